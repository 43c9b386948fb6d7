#include "algorithms/shared/shared_parameters.h"

#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/airfield_tables.h"
#include "algorithms/scenario/schema/share_tables.h"
#include "algorithms/shared/levels.h"
#include "algorithms/tables/formats/text_file.h"
#include "engine/model/parameter_file.h"

#include <QFileInfo>

namespace airportrisk {
namespace {

QString labelOfParameterFile(const Run &run) {
    return QStringLiteral("%1 (%2)").arg(asText(param::modelFile), QFileInfo(run.text(param::modelFile)).fileName());
}

/// The parameters of a run, with a note for each value that MODEL_FILE changes, and the warnings that the set calls
/// for.
ParameterSet readParameters(Run &run, BuiltInSet builtIn) {
    const QString label = labelOfParameterFile(run);
    ParameterSet set = parametersOver(run, builtIn);
    std::map<QString, std::string> names;
    for (const Category &category : set.categories)
        if (const auto [other, isNew] = names.emplace(headerKey(asText(category.name)), category.name); !isNew)
            fail(tr("%1: the categories '%2' and '%3' cannot be told apart in a table.", label, other->second,
                    category.name));
    for (const ParameterRecord &record : set.records)
        if (record.overridden)
            run.findings.add(
                {Severity::Note, QStringLiteral("%1 = %2").arg(asText(record.key), asText(record.value)), label});
    if (set.basedOn != builtIn)
        run.findings.add(
            {Severity::Warning,
             tr("it was made from parameter set %1, but MODEL is %2.", numberOf(set.basedOn), numberOf(builtIn)),
             label});
    if (builtIn == BuiltInSet::Nlr2025 || set.basedOn == BuiltInSet::Nlr2025)
        run.findings.warn(tr("The NLR 2025 parameters may be used in official calculations only with the permission of "
                             "the Ministry of Infrastructure and Water Management."),
                          Gravity::Formality);
    if (builtIn == BuiltInSet::Regulation2012 || set.basedOn == BuiltInSet::Regulation2012)
        run.findings.warn(tr("The set of 2012 has that text's rates and its block of 25 m. The constants of its "
                             "equations are assumed to equal those of 2015."),
                          Gravity::Formality);
    return set;
}

/// Returns whether the airport is one of the five of eq. 13, unless a table may give airports a class of their own.
std::optional<bool> classOfAllAirports(const Run &run, const ScenarioSettings &settings) {
    if (run.has(param::airports) || settings.packageAirports.size() > 1)
        return {};
    if (!settings.packageAirports.empty() && settings.packageAirports.front().atFiveAirports)
        return settings.packageAirports.front().atFiveAirports;
    return settings.atFiveAirports;
}

/// Returns a sentence on what a calculation takes from a parameter file.
QString whatIsUsedBy(Calculation calculation) {
    if (calculation == Calculation::SchipholRiskWeight)
        return tr("Schiphol's TRG takes only the rates of its classes, which the log lists; helicopters do not count "
                  "while their 'use' is leave_out.");
    if (calculation == Calculation::Risk)
        return tr("A calculation of risk takes nothing from schiphol_trg or from a category whose 'use' is not "
                  "calculate, and only the sigma1 of the airport's class.");
    return tr("This figure rests on the rates of the categories whose 'use' is calculate, and schiphol_trg is only for "
              "Schiphol's method.");
}

void warnOfUnusedValues(Run &run, const ScenarioSettings &settings, Calculation calculation) {
    QStringList keys;
    for (const std::string &key : unusedValues(settings.parameters, calculation, classOfAllAirports(run, settings)))
        keys << asText(key);
    if (!keys.isEmpty())
        run.findings.add({Severity::Warning,
                          tr("this run cannot use these values, so they change nothing: %1.", keys) + ' ' +
                              whatIsUsedBy(calculation),
                          labelOfParameterFile(run)});
}

} // namespace

void declareTraffic(Declarations &add) {
    add.input(param::traffic, trafficTable());
    add.input(param::runwayUse, runwayUseTable()).optional();
    add.input(param::routeUse, routeUseTable()).optional();
}

Declared declareRunways(Declarations &add) {
    return add.input(param::runways, runwayTable());
}

Declared declareRoutes(Declarations &add) {
    return add.input(param::routes, routeTable());
}

void declareHelipads(Declarations &add) {
    add.input(param::helipads, helipadTable()).optional();
}

void declareAircraft(Declarations &add) {
    add.input(param::aircraft, aircraftTable()).optional().advanced();
    add.choice(
           param::aircraftList, tr("Aircraft list"),
           tr("Fills in what the traffic and the aircraft types leave empty, from the ICAO type. The built-in list is "
              "not RIVM's standard list, which official studies must use."),
           {tr("None"), tr("Built-in list")})
        .optional();
}

void declareAirportLayers(Declarations &add) {
    declareTraffic(add);
    declareAirfieldLayers(add);
}

void declareAirfieldLayers(Declarations &add) {
    declareRunways(add).optional();
    declareRoutes(add).optional();
    declareHelipads(add);
    add.input(param::sectors, sectorTable()).optional();
    declareAircraft(add);
}

void declareDateOrder(Declarations &add) {
    add.choice(param::dateOrder, tr("Order in dates"),
               tr("Only needed for dates such as 01/02/2024, when no other date in the column shows the order."),
               {tr("As the column shows"), tr("Day first"), tr("Month first")})
        .optional()
        .advanced();
}

void declareAirportChoice(Declarations &add) {
    add.text(param::airport, tr("Airport"),
             tr("Picks one airport from layers that have an airport field, and names it in the results."))
        .optional()
        .advanced();
}

void declareAirportClass(Declarations &add) {
    add.choice(param::airportClass, tr("Airport class"),
               tr("At the five named airports, landings spread wider (eq. 13) and cargo has generations (2.6.1)."),
               {nameOfClass(false), nameOfClass(true)});
}

Declared declareParameterSet(Declarations &add) {
    return add.choice(param::model, tr("Parameter set"),
                      tr("The accident rates, locations and consequences. Newer official values may exist; a parameter "
                         "file can supply them."),
                      {tr("Regulation annex 2 (2015)"), tr("NLR 2025 update"), tr("Schiphol rates (2014)"),
                       tr("Regulation annex 2 (2012)")});
}

void declareModel(Declarations &add) {
    declareParameterSet(add);
    add.file(param::modelFile, tr("Parameter file"),
             tr("A JSON file that replaces values of the parameter set or adds categories. 'Export parameter set' "
                "writes one to start from."),
             QStringLiteral("JSON (*.json *.JSON)"))
        .optional()
        .advanced();
}

void declareMeteo(Declarations &add) {
    add.number(param::meteoSurcharge, tr("Meteo surcharge (%)"),
               tr("Extra traffic for contours of 1e-5 and above only (2.7). Use 0 for the five-yearly evaluation."), 20,
               {0, 1000});
    add.input(param::meteo, meteoTable()).optional();
    add.choice(param::meteoMethod, tr("Allowance for the weather"),
               tr("The envelope draws contours of 1e-5 and above around those of the single weather years, without a "
                  "surcharge (end of 6.1). It needs RUNWAY_USE with a column year, or traffic with weather years."),
               {tr("Meteo surcharge"), tr("Envelope of weather years")})
        .optional();
}

MeteoMethod meteoMethodOf(const Run &run) {
    const bool asksEnvelope = run.has(param::meteoMethod) && run.choice(param::meteoMethod) == 1;
    return asksEnvelope ? MeteoMethod::Envelope : MeteoMethod::Surcharge;
}

void declareLevels(Declarations &add) {
    add.text(param::levels, tr("Contour levels"), tr("Risks per year, with commas between them."),
             QStringLiteral("1e-5,1e-6,1e-7"));
}

void declareCrs(Declarations &add) {
    add.crs(param::crs, tr("CRS of the calculation"),
            tr("By default EPSG:28992 in the Netherlands; elsewhere that of the runways if it is in metres and true to "
               "scale, "
               "or else the UTM zone. Layers without a CRS are taken to be in the one given here."))
        .optional()
        .advanced();
}

void declareExtent(Declarations &add) {
    add.extent(param::extent, tr("Study area"), tr("Widened to whole kilometres. Leave it empty to have it found."))
        .optional()
        .advanced();
}

void declareCellSize(Declarations &add) {
    add.number(param::cellSize, tr("Cell size (m)"),
               tr("The regulation prescribes 25 m. Another size must divide a kilometre evenly."), 25, {1, 1000})
        .advanced();
}

void declareContourOutputs(Declarations &add) {
    add.layerOutput(param::contours, tr("Risk contours"),
                    tr("One multipolygon per level, of all that lies above it: airport, level, label, meteo, area_km2 "
                       "and envelope."),
                    compat::polygonSource)
        .optional();
    add.layerOutput(param::contourLines, tr("Contour lines"),
                    tr("The lines with the first point and the direction that chapter 5 prescribes."),
                    compat::lineSource)
        .offByDefault();
}

void declareRiskWeightTable(Declarations &add) {
    add.layerOutput(param::trgTable, tr("Total risk weight"),
                    tr("Movements, expected accidents and TRG in total and per runway direction, phase and category."))
        .optional();
}

std::optional<Table> readTrafficTable(Run &run, ParameterName name) {
    const InputTable declared = trafficTable();
    std::optional<Table> table = run.optionalTable(name, declared.schema());
    if (table)
        declared.dropEmptyColumns(*table);
    return table;
}

namespace {

/// Reads the tables in the order in which the log names them.
InputTables readTablesAround(Run &run, const std::function<std::optional<Table>()> &traffic) {
    return {run.optionalTable(param::runways, runwayTable().schema()),
            run.optionalTable(param::routes, routeTable().schema()),
            run.optionalTable(param::helipads, helipadTable().schema()),
            run.optionalTable(param::sectors, sectorTable().schema()),
            traffic(),
            run.optionalTable(param::aircraft, aircraftTable().schema()),
            run.optionalTable(param::meteo, meteoTable().schema()),
            run.optionalTable(param::runwayUse, runwayUseTable().schema()),
            run.optionalTable(param::routeUse, routeUseTable().schema())};
}

} // namespace

InputTables readInputTables(Run &run) {
    return readTablesAround(run, [&run] { return readTrafficTable(run, param::traffic); });
}

InputTables readInputTables(Run &run, Table traffic) {
    return readTablesAround(run, [&traffic] { return std::move(traffic); });
}

BuiltInSet chosenSet(const Run &run) {
    return builtInSets.at(run.choice(param::model));
}

ParameterSet parametersOver(const Run &run, BuiltInSet builtIn) {
    const QString path = run.text(param::modelFile);
    const QString label = labelOfParameterFile(run);
    try {
        if (path.isEmpty())
            return loadParameters(builtIn);
        return loadParameters(builtIn, readTextFile(path, label, largestParameterFile));
    } catch (const Error &failure) {
        fail(QStringLiteral("%1: %2.").arg(label, asText(failure.reason())));
    }
}

ScenarioSettings readSettings(Run &run, Calculation calculation) {
    ScenarioSettings settings;
    if (calculation == Calculation::SchipholRiskWeight)
        settings.parameters = readParameters(run, BuiltInSet::Schiphol2014);
    else if (run.has(param::model))
        settings.parameters = readParameters(run, chosenSet(run));
    else
        settings.parameters = loadParameters(BuiltInSet::Regulation2015);
    settings.atFiveAirports =
        run.has(param::airportClass) ? std::optional(run.choice(param::airportClass) == 1) : std::nullopt;
    settings.meteoPercent = run.has(param::meteoSurcharge) ? run.number(param::meteoSurcharge) : 0;
    settings.meteoMethod = meteoMethodOf(run);
    settings.dateOrder =
        run.has(param::dateOrder) ? static_cast<DateOrder>(run.choice(param::dateOrder)) : DateOrder::FromColumn;
    settings.usesAircraftList = run.has(param::aircraftList) && run.choice(param::aircraftList) == 1;
    settings.columns = run.text(param::columns);
    settings.airport = run.text(param::airport);
    settings.packageAirports = run.packageAirports();
    settings.scenario = run.scenario();
    if (run.has(param::year))
        settings.year = {static_cast<int>(run.number(param::year)), static_cast<int>(run.number(param::yearStart))};
    settings.growth = run.has(param::growth) ? run.number(param::growth) : 1;
    if (settings.meteoMethod == MeteoMethod::Surcharge && run.has(param::meteo) &&
        settings.meteoPercent != ScenarioSettings().meteoPercent)
        run.findings.warn(tr("METEO replaces the %1 % of METEO_SURCHARGE. Leave it empty to use that percentage.",
                             settings.meteoPercent));
    settings.crs = run.crs(param::crs);
    settings.transformContext = run.transformContext();
    if (run.has(param::cellSize) && run.number(param::cellSize) != 25)
        run.findings.warn(
            tr("CELL_SIZE is %1 m, but the regulation prescribes 25 m (3.1).", run.number(param::cellSize)));
    warnOfUnusedValues(run, settings, calculation);
    return settings;
}

void warnAboutSchipholRates(Run &run, const ParameterSet &parameters) {
    if (parameters.builtIn == BuiltInSet::Schiphol2014)
        run.findings.warn(tr("This TRG is by chapter 7 with Schiphol's rates. It is not the figure that Schiphol's "
                             "limit is on: for that, run 'Total risk weight' with the method of annex 8C1."));
}

LoadedScenario readActualScenario(Run &run, const InputTables &tables, const ScenarioSettings &settings,
                                  const TrafficListener &listener) {
    LoadedScenario loaded = readScenario(tables, settings, run.findings, run.progress, listener);
    run.outputs.value(param::movementsCounted, loaded.movementsCounted());
    return loaded;
}

LoadedScenario loadScenario(Run &run) {
    const ScenarioSettings settings = readSettings(run);
    LoadedScenario loaded = readActualScenario(run, readInputTables(run), settings);
    run.finishReading();
    run.outputs.setAirportScenario(loaded.airportScenario());
    return loaded;
}

std::vector<double> readLevels(const Run &run, ParameterName name) {
    return parseLevels(run.text(name), asText(name));
}

} // namespace airportrisk
