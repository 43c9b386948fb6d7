#pragma once

#include "algorithms/layers/plane.h"
#include "algorithms/scenario/traffic.h"
#include "algorithms/tables/dates.h"

namespace airportrisk {

/// The input layers of the interface, for one airport or several.
struct InputTables {
    std::optional<Table> runways, routes, helipads, sectors, traffic, aircraft, meteo;

    std::vector<const Table *> given() const;
    /// Every name in an `airport` column, AIRCRAFT apart.
    QStringList airports() const;
    InputTables forAirport(const QString &airport, Findings &findings) const;
};

struct ScenarioSettings {
    ParameterSet parameters;
    std::optional<bool> atFiveAirports; ///< nothing where the class has no bearing on the result
    double meteoPercent = 20;
    bool needsGeometry = true;
    bool usesAircraftList = false;
    DateOrder dateOrder = DateOrder::FromColumn;
    QString airport;
    QString columns;                  ///< as given; the tables have been read by it
    QgsCoordinateReferenceSystem crs; ///< invalid for the default
    QgsCoordinateTransformContext transformContext;
};

/// A scenario with what the outputs need to know of its origin. Only fit for the engine if no error was found.
struct LoadedScenario {
    Scenario scenario;
    QString airport;
    Plane plane;
    InputTables tables;
    std::vector<LeftOut> leftOut;
    std::set<int> placesWithoutGeometry;
    QStringList readingChoices; ///< what else decides how the tables are understood

    /// SHA-256, in hexadecimal, of the input tables, the parameters and the settings.
    QString checksum() const;
};

/// Checks everything and reports all that is wrong.
LoadedScenario readScenario(const InputTables &tables, const ScenarioSettings &settings, Findings &findings,
                            const Progress &progress, const TrafficListener &listener = {});

} // namespace airportrisk
