#pragma once

#include "algorithms/scenario/schema/input_table.h"

#include <qgsmaplayer.h>
#include <qgsprocessingparameters.h>

#include <vector>

namespace airportrisk {

/// A layer of the project that could serve a parameter.
struct Candidate {
    QgsMapLayer *layer = nullptr;
    QString path = {};
    AirportScenario airportScenario = {};
    QString checksum = {}; ///< of a raster's inputs
    bool isLikely = true;  ///< if not, it has the fields, but only the user can know whether it is meant
};

/// The project's layers that have the columns and the geometry that the parameter needs. `table` is null for a
/// parameter that takes a raster.
std::vector<Candidate> candidatesFor(const QgsProcessingParameterDefinition &parameter, const InputTable *table,
                                     const QgsProject &project);

/// The field's name in the layer, or an empty text. Names that could mean something else do not count.
QString fieldIn(const QgsMapLayer *layer, const Field &field);

} // namespace airportrisk
