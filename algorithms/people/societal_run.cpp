#include "algorithms/people/societal_run.h"

#include "algorithms/scenario/airport_choice.h"
#include "algorithms/scenario/buildings/repeated_rows.h"
#include "algorithms/scenario/schema/building_tables.h"
#include "algorithms/scenario/schema/fields.h"
#include "engine/risk/individual_risk.h"

namespace airportrisk {

namespace param {
constexpr ParameterName nightRaster{"NIGHT_RASTER"};
constexpr ParameterName guideLine{"GUIDE_LINE"};
} // namespace param

namespace {

/// What differs between reading the people for a scenario and for its reference.
struct PeopleReading {
    ParameterName scenario; ///< the parameter that picks the rows
    PeopleListener listener;
    Progress progress;
    QString airport;
    const PopulationEstimate *estimate = nullptr; ///< takes the place of the layer and the rasters
};

/// One scenario's societal risk, and what is to be said of its people.
struct ScenarioCurve {
    SocietalRisk risk;
    double peopleOutside = 0;
    bool peopleAreEstimated = false;
};

void warnOfNoNight(Run &run) {
    run.findings.warn(tr("No night population is given, so the day's counts at night too."));
}

/// Returns the rows that count on DATE, without repeats and without planned buildings.
Table standingRows(const Run &run, const Table &table, const std::vector<const Field *> &counts, Findings &findings) {
    const ValidRows valid = distinctRows(table, run.date(param::date), counts, findings, run.progress);
    auto isPlanned = valid.isPlanned.begin();
    Table standing = valid.table.without(
        [&](const Row &) { return *isPlanned++ ? tr("of objects that are only planned") : QString(); }, findings);
    if (standing.size() < valid.table.size())
        table.report(findings, Severity::Warning,
                     tr("the people of %1 planned object(s) are left out. To count them, give those another status.",
                        valid.table.size() - standing.size()));
    return standing;
}

bool holdsEstimates(const Table &table) {
    if (!table.has(fields::peopleAreEstimated))
        return false;
    Findings unheard;
    const std::vector<Row> rows = table.rows(unheard);
    return std::any_of(rows.begin(), rows.end(),
                       [](const Row &row) { return parseYesNo(row.text(fields::peopleAreEstimated)) == true; });
}

/// Reads POPULATION, and tells whether it has estimates. Without DAY_FIELD it looks for the fields day and night.
bool readPeopleLayer(Run &run, const PeopleReading &reading, const WorkingCrs &workingCrs, Population &population) {
    const ChosenField day(run.text(param::dayField));
    const ChosenField night(run.text(param::nightField));
    const Field &byDay = run.has(param::dayField) ? day.field() : fields::peopleByDay;
    const Field *byNight = run.has(param::nightField) ? &night.field() : nullptr;
    Schema schema = populationTable().schema();
    schema.comparesRows = true;
    schema.required.push_back(&byDay);
    if (byNight != nullptr)
        schema.required.push_back(byNight);
    else if (!run.has(param::dayField))
        schema.optional.push_back(&fields::peopleByNight);
    const Table ofAirport = rowsServingAirport(run.table(param::population, schema), reading.airport, run.findings);
    const Table table = narrowedToScenario(ofAirport, run.scenario(reading.scenario), run.findings);
    if (!run.has(param::dayField)) {
        if (!table.has(byDay))
            fail(tr("%1 is needed.", param::dayField));
        table.report(run.findings, Severity::Note,
                     tr("no DAY_FIELD is given, so its field '%1' is used.", table.column(byDay)->header));
    }
    if (table.has(fields::peopleByNight))
        byNight = &fields::peopleByNight;
    if (byNight == nullptr)
        warnOfNoNight(run);
    const Field &atNight = byNight != nullptr ? *byNight : byDay;
    readPopulationLayer(standingRows(run, table, {&byDay, &atNight}, run.findings), byDay, atNight, workingCrs,
                        population, run.findings, reading.progress.part(0, 0.2), reading.listener);
    return holdsEstimates(table);
}

void addEstimatedPeople(const PopulationEstimate &estimate, Population &population, const Progress &progress) {
    for (const EstimatedPeople &object : estimate.objects) {
        progress.throwIfCancelled();
        if (!population.add(object.footprint, object.people))
            fail(
                tr("The outline of the building '%1' crosses itself or has no area. Run 'Fix geometries' on its layer.",
                   object.id));
    }
}

/// Adds up the estimate, or else the layer and the rasters. Tells whether any of the people are estimates.
bool readPeople(Run &run, const PeopleReading &reading, const WorkingCrs &workingCrs, Population &population) {
    if (reading.estimate != nullptr) {
        addEstimatedPeople(*reading.estimate, population, reading.progress);
        return true;
    }
    if (!run.has(param::population) && !run.has(param::dayRaster))
        fail(tr("%1 is needed.", either(param::population, param::dayRaster)));
    if (run.has(param::nightRaster) && !run.has(param::dayRaster))
        fail(tr("%1 is needed.", param::dayRaster));
    if (run.has(param::dayRaster) && !run.has(param::nightRaster))
        warnOfNoNight(run);
    const bool areEstimated = run.has(param::population) && readPeopleLayer(run, reading, workingCrs, population);
    if (run.has(param::dayRaster))
        readPopulationRaster(run.raster(param::dayRaster), {1, run.has(param::nightRaster) ? 0.0 : 1.0}, workingCrs,
                             population, run.findings, reading.progress.part(0.2, 0.3));
    if (run.has(param::nightRaster))
        readPopulationRaster(run.raster(param::nightRaster), {0, 1}, workingCrs, population, run.findings,
                             reading.progress.part(0.3, 0.4));
    run.finishReading();
    return areEstimated;
}

/// Says how many people lie inside and outside the study area, and returns the number outside.
double reportCoverage(Run &run, const Scenario &scenario, const Population &population) {
    double withoutPeriod = 0;
    for (const Traffic &row : scenario.traffic)
        if (row.period == Period::Unknown)
            withoutPeriod += row.movements;
    if (withoutPeriod > 0)
        run.findings.warn(tr("%1 movements have no period and count as day traffic.", withoutPeriod));
    const double outside = std::max(population.outside[0], population.outside[1]);
    run.findings.add(
        {outside > 0 && run.has(param::extent) ? Severity::Warning : Severity::Note,
         tr("The study area holds %1 people by day and %2 by night; %3 and %4 lie outside it and are not counted.",
            std::round(population.inside[0]), std::round(population.inside[1]), std::round(population.outside[0]),
            std::round(population.outside[1]))});
    if (population.inside[0] + population.inside[1] == 0)
        run.findings.warn(tr("Nobody is present in the study area. Check the population's CRS and fields."));
    return outside;
}

std::optional<double> guideLineOf(const Run &run) {
    if (!run.has(param::guideLine))
        return {};
    const std::vector<double> given = readLevels(run, param::guideLine);
    if (given.size() > 1)
        fail(tr("%1: give one frequency.", param::guideLine));
    return given.front();
}

/// Warns, before the long wait, of traffic that gives nearly every flight its own maximum take-off weight (MTOW).
void warnOfManyWeights(Run &run, const Scenario &scenario) {
    constexpr std::size_t manyWeights = 2000; // far more than there are types of aircraft in a fleet
    std::set<double> weights;
    for (const Traffic &row : scenario.traffic)
        weights.insert(row.mtowKg);
    if (weights.size() > manyWeights) {
        run.findings.note(tr("The traffic has %1 different MTOWs, and societal risk takes time in proportion. One MTOW "
                             "per aircraft type is far quicker.",
                             weights.size()));
        run.logNotes();
    }
}

/// Reads one scenario's people, and calculates its societal risk.
ScenarioCurve riskOf(Run &run, const LoadedScenario &loaded, const PeopleReading &reading,
                     std::optional<int> leastDeaths) {
    const RiskModel model = riskModelOf(loaded.scenario, run.number(param::cellSize));
    const std::optional<Box> extent = run.extent(param::extent, loaded.workingCrs.crs);
    std::optional<Window> studyArea;
    if (extent) {
        // A town well outside the legal contours may still be worth a curve, so the check is lenient.
        constexpr double remoteRisk = 1e-8;    // per year
        constexpr double surroundings = 10000; // metres from the runways and helipads
        studyArea = wholeKilometres(*extent, model.cellSize);
        checkStudyArea(loaded.scenario, model, *studyArea, remoteRisk, surroundings, run.progress.silent());
    }
    Population population(model, studyArea, run.progress);
    const bool areEstimated = readPeople(run, reading, loaded.workingCrs, population);
    const double outside = reportCoverage(run, loaded.scenario, population);
    warnOfManyWeights(run, loaded.scenario);
    run.warn(riskWarnings(loaded.scenario, RiskCalculator(model, run.progress), run.progress.silent()));

    return {societalRisk(model, population, leastDeaths, reading.progress.part(0.4, 1)), outside, areEstimated};
}

/// Calculates the curves of both scenarios. `people` says how those of `loaded` are read.
FnCurves curvesWith(Run &run, const LoadedScenario &loaded, const LoadedScenario *reference, PeopleReading people,
                    std::optional<int> leastDeaths) {
    FnCurves curves{{}, loaded.airportScenario(), {}, {}, guideLineOf(run)};
    const double split = reference != nullptr ? 0.5 : 1;
    const Progress progress = people.progress;
    people.progress = progress.part(0, split);
    ScenarioCurve own = riskOf(run, loaded, people, leastDeaths);
    curves.risk = std::move(own.risk);
    curves.peopleOutside = own.peopleOutside;
    curves.peopleAreEstimated = own.peopleAreEstimated;
    if (reference != nullptr) {
        const ParameterName scenario = run.has(param::referenceScenario) ? param::referenceScenario : param::scenario;
        ScenarioCurve other =
            riskOf(run, *reference, {scenario, {}, progress.part(split, 1), reference->airport, people.estimate}, {});
        curves.reference = std::move(other.risk);
        curves.referenceName = reference->scenarioName;
        curves.peopleAreEstimated = curves.peopleAreEstimated || other.peopleAreEstimated;
    }
    if (curves.peopleAreEstimated)
        run.findings.note(caveatOnEstimatedPeople());
    return curves;
}

} // namespace

void declarePopulation(Declarations &add) {
    add.input(param::population, populationTable()).optional();
    add.field(param::dayField, tr("People by day"),
              tr("The field of the population layer with the number of people present by day. By default the field "
                 "day, with the field night for the night."),
              param::population)
        .optional();
    add.field(param::nightField, tr("People by night"),
              tr("The same for the night. Without it, the day's numbers count at night too."), param::population)
        .optional();
    add.raster(param::dayRaster, tr("Raster of people by day"),
               tr("People per raster cell, at any resolution. They are added to those of the layer."))
        .optional();
    add.raster(param::nightRaster, tr("Raster of people by night"),
               tr("The same for the night. Without it, the day's numbers count at night too."))
        .optional();
}

void declareGuideLine(Declarations &add) {
    add.text(param::guideLine, tr("Guide line in the plot"),
             tr("Its frequency at 10 deaths, such as 1e-5; it falls a hundredfold for ten times the deaths. The "
                "law sets no such line for airports."))
        .optional();
}

bool hasPopulation(const Run &run) {
    return run.has(param::population) || run.has(param::dayRaster) || run.has(param::nightRaster);
}

FnCurves fnCurvesOf(Run &run, const LoadedScenario &loaded, const LoadedScenario *reference,
                    std::optional<int> leastDeaths, const Progress &progress, const PeopleListener &listener) {
    return curvesWith(run, loaded, reference, {param::scenario, listener, progress, loaded.airport}, leastDeaths);
}

FnCurves fnCurvesOfEstimate(Run &run, const LoadedScenario &loaded, const LoadedScenario *reference,
                            const PopulationEstimate &estimate, const Progress &progress) {
    if (hasPopulation(run))
        fail(tr("People are both given and to be estimated from the buildings. Choose one of the two."));
    return curvesWith(run, loaded, reference, {param::scenario, {}, progress, loaded.airport, &estimate}, {});
}

} // namespace airportrisk
