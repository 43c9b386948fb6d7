#pragma once

#include "algorithms/layers/styles/appearance.h"
#include "algorithms/tables/columns.h"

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

/// The layers with rows, and with the fields and the geometry that the parameter needs. `schema` is for a parameter
/// that is not one of the shared ones.
std::vector<Candidate> candidatesFor(const QgsProcessingParameterDefinition &parameter, const Schema *schema,
                                     const QgsProject &project);

/// The field's name in the layer, or an empty text. Names that could mean something else do not count.
QString fieldIn(const QgsMapLayer *layer, const Field &field);

} // namespace airportrisk
