#pragma once

#include "algorithms/layers/airport_scenario.h"
#include "algorithms/layers/geo/working_crs.h"
#include "algorithms/scenario/package.h"
#include "algorithms/scenario/plausibility/one_year.h"
#include "algorithms/scenario/scenario_choice.h"
#include "algorithms/scenario/traffic/traffic.h"
#include "algorithms/scenario/traffic/year_choice.h"
#include "algorithms/tables/date_reader.h"

namespace airportrisk {

/// The input layers of the interface, for one airport or several.
struct InputTables {
    std::optional<Table> runways, routes, helipads, sectors, traffic, aircraft, meteo;
    std::optional<Table> runwayUse = {};
    std::optional<Table> routeUse = {};

    /// The tables that the user gave.
    std::vector<const Table *> given() const;
    /// Those of RUNWAY_USE and ROUTE_USE that the user gave.
    std::vector<const Table *> shares() const;
    /// Every name in an `airport` column, AIRCRAFT apart.
    QStringList airports() const;
    /// The rows of each table that belong to this airport.
    InputTables forAirport(const QString &airport, Findings &findings) const;
    /// The rows of each table that belong to this scenario or to all.
    InputTables forScenario(const QString &scenario, Findings &findings) const;
    /// Makes every row serve all scenarios.
    void forgetScenarios();
};

/// All that decides a scenario apart from its tables.
struct ScenarioSettings {
    ParameterSet parameters;
    std::optional<bool> atFiveAirports; ///< nothing where the class has no bearing on the result
    double meteoPercent = 20;
    MeteoMethod meteoMethod = MeteoMethod::Surcharge;
    bool isReference = false; ///< a reference without weather years gets the surcharge, whatever the method
    bool needsGeometry = true;
    bool needsRunways = true; ///< false for a figure that is the same on any runway
    bool usesAircraftList = false;
    DateOrder dateOrder = DateOrder::FromColumn;
    QString airport;
    std::vector<PackageAirport> packageAirports; ///< the name if `airport` is empty, and a class that wins
    WantedScenario scenario;
    WantedYear year;
    double growth = 1;
    QString columns;                  ///< as given; the tables have been read by it
    QgsCoordinateReferenceSystem crs; ///< invalid for the default
    QgsCoordinateTransformContext transformContext;
};

/// A scenario with what the outputs need to know of its origin. Only fit for the engine if no error was found.
struct LoadedScenario {
    Scenario scenario;
    QString airport;
    QString scenarioName;       ///< with the year and the growth, if any
    bool sumsScenarios = false; ///< because the tables hold several and none was picked
    YearCover yearCover = YearCover::OneYear;
    double growth = 1;
    DateOrder dateOrder = DateOrder::FromColumn;
    WorkingCrs workingCrs;
    InputTables tables;
    std::vector<CountedRow> countedRows; ///< of `tables.traffic`
    Account trafficAccount;              ///< in movements, before the growth
    std::set<int> placesWithoutGeometry;
    QStringList readingChoices; ///< what else decides how the tables are understood

    AirportScenario airportScenario() const { return {airport, scenarioName}; }
    /// With the growth.
    double movementsCounted() const;
    /// SHA-256, in hexadecimal, of the input tables, the parameters and the settings.
    QString checksum() const;
};

/// The airport that the settings ask for, among those that the tables name; may be empty.
QString wantedAirport(const ScenarioSettings &settings, const QStringList &named);

/// Makes the tables into the scenario of one airport. It checks everything, and reports all that is wrong.
LoadedScenario readScenario(const InputTables &tables, const ScenarioSettings &settings, Findings &findings,
                            const Progress &progress, const TrafficListener &listener = {});

} // namespace airportrisk
