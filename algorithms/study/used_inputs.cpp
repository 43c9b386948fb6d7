#include "algorithms/study/used_inputs.h"

#include "algorithms/layers/geo/footprints.h"
#include "algorithms/layers/geo/geometry.h"
#include "algorithms/scenario/aircraft/mtow.h"
#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/package_tables.h"
#include "algorithms/shared/traffic_copy.h"

#include <numeric>

namespace airportrisk {

namespace {

/// The first row of the table whose name in that column is this one, however it is written.
std::optional<Row> rowNamed(const std::optional<Table> &table, const Field &field, const std::string &name,
                            Findings &findings) {
    if (!table)
        return {};
    for (const Row &row : table->rows(findings))
        if (nameKey(placeName(row.text(field))) == nameKey(placeName(asText(name))))
            return row;
    return {};
}

/// The rows stay as they were given, with the names written in the standard way.
void copyShares(const TableCopy::Target &target, ParameterName name, const InputTable &declared,
                const std::optional<Table> &table, const QString &scenario) {
    if (!table)
        return;
    Findings saidBefore;
    TableCopy copy(target, name, declared);
    for (const Row &row : table->rows(saidBefore)) {
        const std::optional<Phase> phase = parsePhase(row.text(fields::phase));
        copy.add(&row, {{&fields::scenario, row.has(fields::scenario) ? scenario : QVariant()},
                        {&fields::place, placeName(row.text(fields::place))},
                        {&fields::phase, phase ? asText(nameOf(*phase)) : QVariant()}});
    }
}

/// Only the types that fly are copied, since the other rows were never checked.
void copyAircraft(const TableCopy::Target &target, const LoadedScenario &loaded) {
    if (!loaded.tables.aircraft || !loaded.tables.traffic)
        return;
    Findings saidBefore;
    QSet<QString> flown;
    for (const CountedRow &counted : loaded.countedRows)
        flown << nameKey(Row(*loaded.tables.traffic, counted.record, saidBefore).text(fields::aircraft));
    Table types = *loaded.tables.aircraft;
    settleMtow(types, loaded.scenario.parameters.categories, saidBefore);
    TableCopy copy(target, param::aircraft, aircraftTable());
    for (const Row &row : types.rows(saidBefore))
        if (row.has(fields::aircraft) && flown.contains(nameKey(row.text(fields::aircraft))))
            copy.add(&row, {});
}

void copyRunways(const TableCopy::Target &target, const LoadedScenario &loaded) {
    const std::vector<Place> &places = loaded.scenario.places;
    Findings saidBefore;
    std::optional<TableCopy> copy;
    for (auto place = places.begin(); place != places.end(); ++place) {
        const auto opposite =
            std::find_if(place + 1, places.end(), [&place](const Place &one) { return one.runway == place->runway; });
        if (opposite == places.end())
            continue;
        if (!copy)
            copy.emplace(target, param::runways, runwayTable());
        const std::optional<Row> source =
            rowNamed(loaded.tables.runways, fields::runwayName, place->runway, saidBefore);
        copy->add(source ? &*source : nullptr,
                  {{&fields::runwayName, asText(place->name + '/' + opposite->name)},
                   {&fields::displace1, place->displacement},
                   {&fields::displace2, opposite->displacement}},
                  toGeometry(Line{place->nearEnd, place->farEnd}));
    }
}

void copyHelipads(const TableCopy::Target &target, const LoadedScenario &loaded) {
    Findings saidBefore;
    std::optional<TableCopy> copy;
    for (const Place &place : loaded.scenario.places) {
        if (!place.isHelipad)
            continue;
        if (!copy)
            copy.emplace(target, param::helipads, helipadTable());
        const std::optional<Row> source = rowNamed(loaded.tables.helipads, fields::helipad, place.name, saidBefore);
        copy->add(source ? &*source : nullptr, {{&fields::helipad, asText(place.name)}}, toGeometry(place.nearEnd));
    }
}

void copySectors(const TableCopy::Target &target, const LoadedScenario &loaded) {
    if (!loaded.tables.sectors || loaded.tables.sectors->size() == 0)
        return;
    Findings saidBefore;
    TableCopy copy(target, param::sectors, sectorTable());
    for (const Row &row : loaded.tables.sectors->rows(saidBefore)) {
        const std::optional<Phase> phase = parsePhase(row.text(fields::phase));
        copy.add(&row, {{&fields::helipad, placeName(row.text(fields::helipad))},
                        {&fields::phase, phase ? asText(nameOf(*phase)) : QVariant()}});
    }
}

/// The lines are those that were calculated with: smoothed, and cut at their anchor.
void copyRoutes(const TableCopy::Target &target, const LoadedScenario &loaded) {
    const Scenario &scenario = loaded.scenario;
    if (!loaded.tables.routes || scenario.routes.empty())
        return;
    Findings saidBefore;
    const std::vector<Row> rows = loaded.tables.routes->rows(saidBefore); // each became one route
    TableCopy copy(target, param::routes, routeTable());
    for (std::size_t index = 0; index < scenario.routes.size(); ++index) {
        const Route &route = scenario.routes[index];
        QVariant circuit;
        if (route.isCircuit)
            circuit = asText(*route.isCircuit ? "yes" : "no");
        copy.add(&rows.at(index),
                 {{&fields::route, asText(route.name)},
                  {&fields::runway, asText(scenario.places[route.place].name)},
                  {&fields::phase, asText(nameOf(route.phase))},
                  {&fields::routeIsCircuit, circuit}},
                 toGeometry(route.path));
    }
}

/// One percentage for the airport is written as each place's share of it, which comes to the same.
void copyMeteo(const TableCopy::Target &target, const LoadedScenario &loaded) {
    const Scenario &scenario = loaded.scenario;
    const std::vector<double> movements = scenario.movementsByPlace();
    const double total = std::accumulate(movements.begin(), movements.end(), 0.0);
    Findings saidBefore;
    // The figures from the wind are no columns of a package, but the report of an update needs them.
    InputTable table = meteoTable();
    for (InputColumn &column : table.columns)
        if (column.isOfOtherProgram() && loaded.tables.meteo && loaded.tables.meteo->has(*column.field))
            column.label = column.name();
    TableCopy copy(target, param::meteo, table);
    for (std::size_t place = 0; place < movements.size(); ++place) {
        if (movements[place] <= 0)
            continue;
        const std::string &name = scenario.places[place].name;
        const double percent = scenario.meteo.percentByPlace ? (*scenario.meteo.percentByPlace)[place]
                                                             : scenario.meteo.percent * movements[place] / total;
        const std::optional<Row> source = rowNamed(loaded.tables.meteo, fields::place, name, saidBefore);
        if (source || percent > 0)
            copy.add(source ? &*source : nullptr, {{&fields::place, asText(name)}, {&fields::surcharge, percent}});
    }
}

bool hasUsualSurcharge(const Scenario &scenario) {
    return !scenario.meteo.percentByPlace && scenario.meteo.percent == MeteoSurcharge().percent;
}

/// Whether two scenarios use the same rows of some tables.
bool haveSameRows(const LoadedScenario &one, const LoadedScenario &other,
                  std::initializer_list<std::optional<Table> InputTables::*> members) {
    return std::all_of(members.begin(), members.end(), [&](const auto member) {
        const std::optional<Table> &own = one.tables.*member;
        const std::optional<Table> &its = other.tables.*member;
        if (own && its)
            return own->layout().records == its->layout().records;
        return own.has_value() == its.has_value();
    });
}

/// Returns the form in which the reference's traffic gives its own result with the copies of the scenario's layers, or
/// nothing if there is none.
std::optional<TrafficForm> formThatServes(const LoadedScenario &loaded, const LoadedScenario &reference) {
    if (!haveSameRows(loaded, reference,
                      {&InputTables::runways, &InputTables::routes, &InputTables::helipads, &InputTables::sectors,
                       &InputTables::meteo}))
        return {};
    // In full, a row on the extended centre line has no route, and the scenario's ROUTE_USE would spread it.
    const auto isOnCentreLine = [&reference](const Traffic &row) {
        return row.route < 0 && reference.scenario.categoryOf(row).kind != AircraftKind::Helicopter;
    };
    const std::vector<Traffic> &traffic = reference.scenario.traffic;
    if (!loaded.tables.routeUse || loaded.sumsScenarios || std::none_of(traffic.begin(), traffic.end(), isOnCentreLine))
        return TrafficForm::InFullByYear;
    if (haveSameRows(loaded, reference, {&InputTables::runwayUse, &InputTables::routeUse}))
        return TrafficForm::AsGiven;
    return {};
}

} // namespace

QString writeUsedInputs(Outputs &outputs, const QString &package, const LoadedScenario &loaded,
                        const LoadedScenario *reference, Findings &findings) {
    const Scenario &scenario = loaded.scenario;
    const TableCopy::Target target{outputs, package, loaded.workingCrs.crs};
    TableCopy(target, param::airport, airportTable())
        .add(nullptr, {{&fields::airportName, loaded.airport},
                       {&fields::airportClass, asText(scenario.atFiveAirports ? 1 : 0)}});
    // The shares of several scenarios could not be told apart under the one name of their sum.
    const bool keepsShares = !loaded.sumsScenarios;
    copyTraffic(TableCopy(target, param::traffic, trafficTable()), loaded,
                keepsShares ? TrafficForm::AsGiven : TrafficForm::InFullByYear);
    if (keepsShares) {
        copyShares(target, param::runwayUse, runwayUseTable(), loaded.tables.runwayUse, loaded.scenarioName);
        copyShares(target, param::routeUse, routeUseTable(), loaded.tables.routeUse, loaded.scenarioName);
    }
    QString layerForUpdate;
    if (reference != nullptr) {
        TableCopy::Target ofReference = target;
        const std::optional<TrafficForm> form = formThatServes(loaded, *reference);
        // The copy of one unusual percentage is split by the scenario's traffic, which does not suit the reference.
        const bool surchargeServes = hasUsualSurcharge(scenario) || scenario.meteo.percentByPlace;
        if (!form || !surchargeServes) {
            // Under its parameter's name, it would be flown wrongly when the file is used as a package.
            ofReference.layerName = QStringLiteral("traffic_of_reference");
            findings.note(tr("The reference has runways, routes or a surcharge of its own, which results.gpkg does not "
                             "hold. As a package, that file has no reference."));
        }
        if (form)
            layerForUpdate = ofReference.layerName;
        InputTable table = trafficTable();
        table.title = tr("Reference traffic");
        copyTraffic(TableCopy(ofReference, param::referenceTraffic, table), *reference,
                    form.value_or(TrafficForm::InFullByYear));
    }
    copyAircraft(target, loaded);
    copyRunways(target, loaded);
    copyHelipads(target, loaded);
    copySectors(target, loaded);
    copyRoutes(target, loaded);
    if (!hasUsualSurcharge(scenario))
        copyMeteo(target, loaded);
    return layerForUpdate;
}

void writeUsedArea(Outputs &outputs, const QString &package, const Shape &area,
                   const QgsCoordinateReferenceSystem &crs) {
    TableCopy({outputs, package, crs}, param::airportArea, airportAreaTable())
        .add(nullptr, {}, toGeometry(area.polygons()));
}

void writeUsedPopulation(Outputs &outputs, const QString &package,
                         const std::vector<std::pair<Footprint, People>> &people, bool areEstimated,
                         const QgsCoordinateReferenceSystem &crs) {
    const bool asPolygons =
        std::any_of(people.begin(), people.end(), [](const auto &row) { return !row.first.polygons.empty(); });
    InputTable table = populationTable();
    table.geometry.inPackage = asPolygons ? compat::Wkb::MultiPolygon : compat::Wkb::MultiPoint;
    TableCopy copy({outputs, package, crs}, param::population, table);
    for (const auto &[footprint, counts] : people)
        copy.add(nullptr,
                 {{&fields::peopleByDay, counts[0]},
                  {&fields::peopleByNight, counts[1]},
                  {&fields::peopleAreEstimated, areEstimated ? asText("yes") : QVariant()}},
                 toGeometry(footprint, asPolygons));
}

} // namespace airportrisk
