#pragma once

#include "algorithms/framework/declarations.h"
#include "algorithms/framework/run.h"
#include "algorithms/layers/geo/working_crs.h"
#include "algorithms/scenario/buildings/building_register.h"
#include "algorithms/scenario/schema/building_tables.h"
#include "engine/geometry/footprint.h"

namespace airportrisk {

/// Declares RECEPTORS: the places, such as houses, at which the risk is wanted.
Declared declareReceptors(Declarations &add);

/// Reads the rows of RECEPTORS that count on DATE, and writes them out again with results.
class ReceptorLayer {
public:
    /// Reads the airport's rows. The schema's required fields are amounts: a row only counts as a repeat of another if
    /// those are the same too. With an `amount`, the layer's account says what its rows carry.
    ReceptorLayer(Run &run, const QString &airport, const WorkingCrs &workingCrs,
                  const Schema &schema = receptorTable().schema(), const Amount &amount = {});
    ReceptorLayer(const ReceptorLayer &) = delete;
    ReceptorLayer &operator=(const ReceptorLayer &) = delete;

    /// Writes the receptors with their own fields and geometry, followed by the fields of `added`, whose values
    /// `addedValuesOf` gives for a receptor's index. The first role is for points, the second for polygons.
    void write(Run &run, ParameterName name, const LayerLayout &added, std::pair<LayerRole, LayerRole> roles,
               const std::function<QVector<QVariant>(std::size_t)> &addedValuesOf, const Progress &progress) const;

    const ValidRows valid;
    const std::vector<Row> rows;
    std::vector<Footprint> footprints; ///< by row, in the working CRS

private:
    QgsCoordinateReferenceSystem mCrs; ///< of the layer, and so of the output
};

} // namespace airportrisk
