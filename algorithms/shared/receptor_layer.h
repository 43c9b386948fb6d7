#pragma once

#include "algorithms/framework/declarations.h"
#include "algorithms/framework/run.h"
#include "algorithms/layers/geo/working_crs.h"
#include "algorithms/scenario/buildings/building_register.h"
#include "algorithms/scenario/schema/building_tables.h"
#include "engine/geometry/footprint.h"

namespace airportrisk {

Declared declareReceptors(Declarations &add);

/// The rows of RECEPTORS that count on DATE.
class ReceptorLayer {
public:
    /// The schema's required fields are amounts, which a repeated row must repeat too.
    ReceptorLayer(Run &run, const WorkingCrs &workingCrs, const Schema &schema = receptorTable().schema());
    ReceptorLayer(const ReceptorLayer &) = delete;
    ReceptorLayer &operator=(const ReceptorLayer &) = delete;

    /// Writes them with their own fields and geometry, and the added fields. The looks are for points and for polygons.
    void write(Run &run, ParameterName name, const LayerLayout &added, std::pair<LayerRole, LayerRole> roles,
               const std::function<QVector<QVariant>(std::size_t)> &addedValuesOf, const Progress &progress) const;

    const ValidRows valid;
    const std::vector<Row> rows;
    std::vector<Footprint> footprints;

private:
    QgsCoordinateReferenceSystem mCrs;
};

} // namespace airportrisk
