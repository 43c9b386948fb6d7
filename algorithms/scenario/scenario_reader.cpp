#include "algorithms/scenario/scenario_reader.h"

#include "algorithms/scenario/airfield/helipads.h"
#include "algorithms/scenario/airfield/routes.h"
#include "algorithms/scenario/airfield/runways.h"
#include "algorithms/scenario/airport_choice.h"
#include "algorithms/scenario/names.h"
#include "algorithms/scenario/plausibility/idle_routes.h"
#include "algorithms/scenario/plausibility/plausibility.h"
#include "algorithms/scenario/plausibility/spread_rows.h"
#include "algorithms/scenario/schema/share_tables.h"
#include "algorithms/scenario/traffic/meteo.h"
#include "algorithms/tables/row_account.h"
#include "engine/geometry/netherlands.h"
#include "engine/risk/checks/corner_excess.h"

#include <QCryptographicHash>

namespace airportrisk {
namespace {

constexpr std::array allTables{&InputTables::runways, &InputTables::routes,    &InputTables::helipads,
                               &InputTables::sectors, &InputTables::traffic,   &InputTables::aircraft,
                               &InputTables::meteo,   &InputTables::runwayUse, &InputTables::routeUse};

/// The surcharge and the shares may well be given for some airports or scenarios only. The others do without them.
void dropIfEmptied(const InputTables &whole, InputTables &part, Findings &findings) {
    for (const auto member : {&InputTables::meteo, &InputTables::runwayUse, &InputTables::routeUse}) {
        const std::optional<Table> &all = whole.*member;
        std::optional<Table> &own = part.*member;
        if (all && all->size() > 0 && own && own->size() == 0) {
            RowAccount(*own, findings).close();
            own.reset();
        }
    }
}

/// Keeps the traffic of the wanted year, and adds that year to the scenario's name.
void narrowToYear(LoadedScenario &loaded, const ScenarioSettings &settings, Findings &findings) {
    if (!loaded.tables.traffic || !settings.year.year)
        return;
    const QString before = loaded.tables.traffic->purpose();
    Table ofYear = rowsOfYear(*loaded.tables.traffic, settings.year, settings.dateOrder, findings);
    const QString year = asText(*settings.year.year);
    if (ofYear.purpose() != before && !loaded.scenarioName.contains(year))
        loaded.scenarioName = (loaded.scenarioName + ' ' + year).trimmed();
    loaded.readingChoices << ofYear.purpose();
    loaded.tables.traffic = std::move(ofYear);
}

/// Puts the envelope of the weather years in the place of the surcharge, or says why that cannot be done.
void chooseEnvelope(LoadedScenario &loaded, const ScenarioSettings &settings, Scenario &scenario, Findings &findings) {
    const std::vector<int> &years = scenario.weather.years;
    const bool trafficIsKnown = loaded.tables.traffic && findings.count(Severity::Error) == 0;
    if (years.size() > 1) {
        findings.note(tr("Contours of 1e-5 and above are the envelope of %1 weather years, from %2 to %3. They get no "
                         "surcharge, so METEO and METEO_SURCHARGE are not used for them.",
                         years.size(), asText(years.front()), asText(years.back())));
    } else if (trafficIsKnown && settings.isReference) {
        const QString surcharge =
            loaded.tables.meteo ? QStringLiteral("METEO") : asText(settings.meteoPercent) + QStringLiteral(" %");
        findings.warn(tr("The reference has fewer than two weather years, so it gets the meteo surcharge (%1) and no "
                         "envelope. A part of the difference at 1e-5 comes from the two methods.",
                         surcharge));
        return;
    } else if (trafficIsKnown) {
        findings.error(tr("METEO_METHOD asks for the envelope of weather years, which needs at least two. Give "
                          "RUNWAY_USE with a column year and traffic rows without a runway, or give the traffic a "
                          "column meteo_year. 'Runway use from wind' makes such a RUNWAY_USE."));
    }
    scenario.meteo = {};
    scenario.meteo.method = MeteoMethod::Envelope;
    loaded.readingChoices << QStringLiteral("envelope of weather years");
    if (loaded.tables.meteo) {
        const auto reason = [](const Row &) { return tr("of a surcharge that the envelope replaces"); };
        const Table unused = loaded.tables.meteo->without(reason, findings);
        RowAccount(unused, findings).close();
        loaded.tables.meteo.reset();
    }
}

/// Fails unless the engine gets just the movements that the account calls used.
void requireAllMovements(const LoadedScenario &loaded) {
    constexpr double roundingOfSums = 1e-7; // relative, for up to a hundred million rows
    const double used = loaded.trafficAccount.used.amount * loaded.growth;
    if (std::abs(loaded.movementsCounted() - used) > roundingOfSums * used)
        fail(
            tr("%1: its account does not balance, so the result cannot be trusted. Its rows have %2 movements, and the "
               "calculation has %3. Please report this.",
               loaded.trafficAccount.label, used, loaded.movementsCounted()));
}

/// Checks that the places belong to one airport, and that it is of the class given.
void checkLocation(const Draft &draft, const WorkingCrs &workingCrs, Findings &findings) {
    constexpr double widestAirport = 20000; // metres; Schiphol spans about 10 km
    const Place *first = nullptr;
    for (std::size_t index = 0; index < draft.scenario.places.size(); ++index) {
        const Place &place = draft.scenario.places[index];
        if (draft.placesWithoutGeometry.count(static_cast<int>(index)) > 0)
            continue;
        if (first == nullptr)
            first = &place;
        if (const double apart = distance(place.nearEnd, first->nearEnd); apart > widestAirport) {
            findings.warn(
                tr("'%1' and '%2' lie %3 km apart. Check that they belong to one airport, and their layers' CRS.",
                   first->name, place.name, std::round(apart / 1000)));
            break;
        }
    }
    const std::optional<Point> degrees =
        first != nullptr && !first->isHelipad ? workingCrs.toDegrees(first->nearEnd) : std::nullopt;
    if (!degrees)
        return;
    const std::optional<std::string> oneOfFive = oneOfFiveAirports(*degrees);
    if (oneOfFive && !draft.scenario.atFiveAirports)
        findings.warn(tr("The runways lie at %1, but AIRPORT_CLASS is 'Any other airport', which has a narrower spread "
                         "of landings (eq. 13).",
                         *oneOfFive));
    if (!oneOfFive && draft.scenario.atFiveAirports)
        findings.warn(tr("AIRPORT_CLASS names Maastricht, Eelde, Lelystad, Rotterdam or Twente, but the runways lie at "
                         "none of them."));
}

/// Whether the airport is one of the five of eq. 13. The package's table wins over AIRPORT_CLASS.
std::optional<bool> classOf(const QString &airport, bool isOnlyAirport, const ScenarioSettings &settings,
                            Findings &findings) {
    const std::vector<PackageAirport> &known = settings.packageAirports;
    const auto own = std::find_if(known.begin(), known.end(), [&](const PackageAirport &one) {
        return nameKey(one.name) == nameKey(airport) || (known.size() == 1 && isOnlyAirport);
    });
    if (!settings.atFiveAirports || known.empty())
        return settings.atFiveAirports;
    if (own == known.end())
        findings.warn(tr("The package's table airport has no row for '%1', so AIRPORT_CLASS is used.", airport));
    if (own == known.end() || !own->atFiveAirports)
        return settings.atFiveAirports;
    // A dialog always gives a class, so the first choice cannot be told from none.
    if (own->atFiveAirports != settings.atFiveAirports)
        findings.add({settings.atFiveAirports == true ? Severity::Warning : Severity::Note,
                      tr("The class '%1' comes from the package's table airport; AIRPORT_CLASS is not used.",
                         nameOfClass(own->atFiveAirports == true))});
    return own->atFiveAirports;
}

/// Reads the runways, helipads, routes and sectors, and returns the CRS that they were brought into.
WorkingCrs readGeometry(const InputTables &tables, const ScenarioSettings &settings, Draft &draft, Findings &findings) {
    const bool byRunways = tables.runways && (tables.runways->size() > 0 || !tables.helipads);
    const std::optional<Table> &leading = byRunways ? tables.runways : tables.helipads;
    if (!leading) {
        findings.error(tr("RUNWAYS or HELIPADS is needed, to say where the traffic flies."));
        draft.placesAreKnown = false;
        return {};
    }
    WorkingCrs workingCrs = chooseWorkingCrs(settings.crs, settings.transformContext, *leading, findings);
    draft.missing = {!tables.runways, !tables.routes, !tables.sectors};
    if (tables.runways)
        readRunways(*tables.runways, workingCrs, draft, findings);
    if (tables.helipads)
        readHelipads(*tables.helipads, workingCrs, draft, findings);
    if (tables.routes)
        readRoutes(*tables.routes, workingCrs, draft, findings);
    if (tables.sectors)
        readSectors(*tables.sectors, draft, findings);
    if (settings.atFiveAirports)
        checkLocation(draft, workingCrs, findings);
    return workingCrs;
}

} // namespace

std::vector<const Table *> InputTables::given() const {
    std::vector<const Table *> present;
    for (const auto member : allTables)
        if (const std::optional<Table> &table = this->*member)
            present.push_back(&*table);
    return present;
}

std::vector<const Table *> InputTables::shares() const {
    std::vector<const Table *> present;
    for (const std::optional<Table> *table : {&runwayUse, &routeUse})
        if (*table)
            present.push_back(&**table);
    return present;
}

QStringList InputTables::airports() const {
    std::vector<const Table *> tables = given();
    if (aircraft)
        tables.erase(std::find(tables.begin(), tables.end(), &*aircraft));
    return airportsIn(tables);
}

InputTables InputTables::forAirport(const QString &airport, Findings &findings) const {
    InputTables part;
    for (const auto member : allTables) {
        const std::optional<Table> &table = this->*member;
        if (!table)
            continue;
        part.*member = rowsOfAirport(*table, airport, findings, member == &InputTables::aircraft);
    }
    dropIfEmptied(*this, part, findings);
    return part;
}

InputTables InputTables::forScenario(const QString &scenario, Findings &findings) const {
    InputTables part;
    for (const auto member : allTables)
        if (const std::optional<Table> &table = this->*member)
            part.*member = rowsOfScenario(*table, scenario, findings);
    dropIfEmptied(*this, part, findings);
    const bool hasOwnShares = !scenariosIn(part.shares()).isEmpty();
    if (!hasOwnShares && traffic && part.traffic && !namesIn(*traffic, fields::scenario).isEmpty() &&
        part.traffic->size() > 0 && namesIn(*part.traffic, fields::scenario).isEmpty())
        traffic->warn(findings, Gravity::RowsInDoubt,
                      tr("it has no rows of %1, so only those that serve every scenario count.", scenario));
    return part;
}

void InputTables::forgetScenarios() {
    // A group of shares that names the scenario must still go before one that does not.
    for (std::optional<Table> *shares : {&runwayUse, &routeUse})
        if (*shares)
            (*shares)->readAs(fields::scenario, fields::pickedScenario);
    for (const auto member : allTables)
        if (std::optional<Table> &table = this->*member)
            table->ignore(fields::scenario);
}

QString wantedAirport(const ScenarioSettings &settings, const QStringList &named) {
    if (!settings.airport.isEmpty() || settings.packageAirports.size() != 1 || !named.isEmpty())
        return settings.airport;
    return settings.packageAirports.front().name;
}

double LoadedScenario::movementsCounted() const {
    double movements = 0;
    for (const Traffic &row : scenario.traffic)
        movements += row.movements;
    // A model may compare this with a whole number, so the noise of a long sum must go.
    constexpr int significantDigits = 12;
    return QString::number(movements, 'g', significantDigits).toDouble();
}

QString LoadedScenario::checksum() const {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const Table *table : tables.given())
        hash.addData(table->sheet().checksum() + table->crs().authid().toUtf8());
    for (const ParameterRecord &record : scenario.parameters.records)
        hash.addData(QByteArray::fromStdString(record.key + '=' + record.value + '\n'));
    hash.addData(asText(QStringList{airport, workingCrs.crs.authid(), asText(scenario.atFiveAirports),
                                    asText(scenario.meteo.percent)})
                     .toUtf8());
    hash.addData(asText(readingChoices).toUtf8());
    return QString::fromLatin1(hash.result().toHex());
}

LoadedScenario readScenario(const InputTables &tables, const ScenarioSettings &settings, Findings &findings,
                            const Progress &progress, const TrafficListener &listener) {
    LoadedScenario loaded;
    const QStringList named = tables.airports();
    const std::optional<QString> airport = chooseAirport(named, wantedAirport(settings, named), findings);
    if (!airport)
        return loaded;
    loaded.airport = *airport;
    const InputTables own = tables.forAirport(*airport, findings);
    const std::optional<QString> scenario = chooseScenario(own.given(), settings.scenario, findings);
    if (!scenario)
        return loaded;
    loaded.tables = own.forScenario(settings.scenario.name.isEmpty() ? QString() : *scenario, findings);
    loaded.scenarioName = *scenario;
    loaded.sumsScenarios = settings.scenario.name.isEmpty() && scenariosIn(own.given()).size() > 1;
    narrowToYear(loaded, settings, findings);
    loaded.growth = settings.growth;
    loaded.dateOrder = settings.dateOrder;
    if (settings.growth != 1) {
        loaded.scenarioName = (loaded.scenarioName + QStringLiteral(" × ") + asText(settings.growth)).trimmed();
        findings.note(tr("All movements are multiplied by %1.", settings.growth));
    }

    loaded.readingChoices << loaded.scenarioName << settings.columns
                          << (settings.usesAircraftList ? QStringLiteral("built-in aircraft list") : QString());
    loaded.readingChoices.removeAll(QString());

    Draft draft;
    draft.scenario.parameters = settings.parameters;
    draft.scenario.atFiveAirports = classOf(*airport, named.size() < 2, settings, findings).value_or(false);
    draft.growth = settings.growth;
    draft.scenario.meteo.percent = settings.meteoPercent;
    draft.hasGeometry = settings.needsGeometry;
    if (settings.needsGeometry)
        loaded.workingCrs = readGeometry(loaded.tables, settings, draft, findings);
    if (loaded.tables.traffic) {
        const SpreadingSources spreading{loaded.tables.runwayUse, loaded.tables.routeUse, loaded.airport,
                                         !loaded.sumsScenarios, settings.needsRunways};
        TrafficRows rows = readTraffic(*loaded.tables.traffic, {loaded.tables.aircraft, settings.usesAircraftList},
                                       spreading, draft, findings, progress, listener);
        loaded.countedRows = std::move(rows.counted);
        loaded.trafficAccount = std::move(rows.account);
    }
    if (settings.meteoMethod == MeteoMethod::Envelope)
        chooseEnvelope(loaded, settings, draft.scenario, findings);
    if (loaded.tables.meteo)
        readMeteo(*loaded.tables.meteo, draft, findings);
    if (settings.needsGeometry && findings.count(Severity::Error) == 0)
        for (const Message &warning : cornerWarnings(draft.scenario))
            findings.warn(asText(warning));
    loaded.scenario = std::move(draft.scenario);
    loaded.placesWithoutGeometry = draft.placesWithoutGeometry;
    if (tables.traffic && findings.count(Severity::Error) == 0) {
        requireAllMovements(loaded);
        checkSpreading(loaded, own, findings);
        checkRoutesAreFlown(loaded, findings);
        checkTrafficMakesSense(loaded, *tables.traffic, settings.scenario.name, findings);
        if (loaded.tables.traffic)
            loaded.yearCover = checkCoversOneYear(*loaded.tables.traffic, loaded.dateOrder, findings);
    }
    return loaded;
}

} // namespace airportrisk
