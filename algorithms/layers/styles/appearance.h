#pragma once

#include "algorithms/layers/airport_scenario.h"

#include <qgsfields.h>
#include <qgslayermetadata.h>

#include <cstdint>
#include <set>

namespace airportrisk {

/// What a layer shows, in the order of a group from the top down.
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

/// As its template in metadata/styles is named, if it has one.
QString nameOf(LayerRole role);
inline bool isRaster(LayerRole role) {
    return role > LayerRole::Table;
}

/// A risk level that a layer holds, with the value of its field `change`, `band` or `meteo`.
using LegendEntry = std::pair<double, QString>;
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
    QgsFields fields = {}; ///< with aliases; for an input also with editors and constraints
    QStringList scientificFields = {};
    Legend legend = {};
    bool isInput = false;
    bool startsHidden = false;
};

QgsLayerMetadata metadataOf(const Appearance &appearance);

/// What a layer's metadata tell of the run that wrote it. All is empty for any other layer.
struct StoredOrigin {
    explicit StoredOrigin(const QgsLayerMetadata &metadata);

    bool has(LayerRole other) const { return role == nameOf(other); }

    QString role;
    QString output;
    QString legend;
    AirportScenario airportScenario;
};

} // namespace airportrisk
