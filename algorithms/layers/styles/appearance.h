#pragma once

#include "algorithms/layers/airport_scenario.h"

#include <qgsfields.h>
#include <qgslayermetadata.h>

#include <cstdint>
#include <set>

namespace airportrisk {

/// What a layer shows, which decides its style. The order is that of the layers in a run's group, from the top down;
/// the rasters come last.
enum class LayerRole : std::uint8_t {
    Helipads,
    Runways,
    Routes,
    Anchors,
    AssessedPoints,
    AssessedAreas,
    ReceptorPoints,
    BandPoints,
    BandAreas,
    Buildings,
    Plain,
    ReceptorAreas,
    Outside,
    AreaChanges,
    ZoneChanges,
    AirportArea,
    ReferenceZones,
    ContourLines,
    Zones,
    Contours,
    Bands,
    Sectors,
    Table,
    Origins,
    Ratio,
    Difference,
    RiskWithMeteo,
    Risk
};

/// Returns the role's name, which is stored in a layer's metadata and also names its template in metadata/styles, if it
/// has one.
QString nameOf(LayerRole role);
inline bool isRaster(LayerRole role) {
    return role > LayerRole::Table;
}

/// A risk level that a layer holds, with the value of its field `change`, `band` or `meteo`.
using LegendEntry = std::pair<double, QString>;
/// Orders legend entries from the highest level down, and those of one level by their text.
struct HighestLevelFirst {
    bool operator()(const LegendEntry &a, const LegendEntry &b) const {
        return std::tie(b.first, a.second) < std::tie(a.first, b.second);
    }
};
using Legend = std::set<LegendEntry, HighestLevelFirst>;

/// All that a layer's style and metadata are made of.
struct Appearance {
    LayerRole role = LayerRole::Table;
    QString output = {}; ///< the parameter's id
    QString title = {};
    QString description = {};
    AirportScenario airportScenario = {};
    QgsFields fields = {};             ///< with aliases; for an input also with editors and constraints
    QStringList scientificFields = {}; ///< those that the attribute table shows in two digits
    Legend legend = {};
    bool isInput = false; ///< a layer of an input package, which the user will edit
    bool startsHidden = false;
};

/// Returns the metadata of a result layer. `StoredOrigin` reads its keywords back.
QgsLayerMetadata metadataOf(const Appearance &appearance);

/// What a layer's metadata tell of the run that wrote it. All members are empty for a layer that is no result of ours.
struct StoredOrigin {
    explicit StoredOrigin(const QgsLayerMetadata &metadata);

    bool has(LayerRole other) const { return role == nameOf(other); }

    QString role;
    QString output;
    QString legend;
    AirportScenario airportScenario;
};

} // namespace airportrisk
