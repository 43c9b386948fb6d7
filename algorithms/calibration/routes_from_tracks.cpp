#include "algorithms/calibration/fit_outputs.h"
#include "algorithms/calibration/track_results.h"
#include "algorithms/framework/plot_output.h"
#include "algorithms/framework/shared_parameters.h"

namespace airportrisk {

namespace param {
constexpr ParameterName tracks{"TRACKS"};
constexpr ParameterName altitudeUnit{"ALTITUDE_UNIT"};
constexpr ParameterName elevation{"ELEVATION"};
constexpr ParameterName length{"LENGTH"};
constexpr ParameterName minTracks{"MIN_TRACKS"};
constexpr ParameterName separation{"SEPARATION"};
constexpr ParameterName assigned{"ASSIGNED"};
constexpr ParameterName unassigned{"UNASSIGNED"};
constexpr ParameterName withoutMovement{"WITHOUT_MOVEMENT"};
} // namespace param

namespace {

class RoutesFromTracksAlgorithm final : public AlgorithmOf<RoutesFromTracksAlgorithm> {
    Description describe() const override {
        return {"routesfromtracks", Group::Calibration, tr("Routes from flight tracks"),
                tr("Derives routes, movement counts and the lateral spread from ADS-B or radar tracks.\n"
                   "It finds each take-off, landing and touch-and-go with its runway direction, groups similar tracks, "
                   "and fits each group a route of straights and arcs. "
                   "Overflights and tracks that fit no route are counted.\n"
                   "The counts are those of the tracks given: scale them to a year, and add categories and weights. "
                   "The parameter file sets the spread of heavy aeroplanes, so fit it to their tracks only.")};
    }

    void declare(Declarations &add) const override {
        add.table(param::tracks, tr("Flight tracks"),
                  tr("Points with flight and time, and optionally altitude and aircraft; or one line per flight, drawn "
                     "as flown. A table with longitude and latitude will do."));
        declareRunways(add);
        add.choice(param::altitudeUnit, tr("Unit of altitudes"),
                   tr("For Z values, and for an altitude column whose header names no unit."),
                   {tr("Feet"), tr("Metres")});
        add.number(param::elevation, tr("Elevation of the airport (m)"),
                   tr("Altitudes are taken relative to this, to tell a touch-and-go from an overflight."), 0,
                   {-500, 5000});
        add.number(
            param::length, tr("Length of the routes (km)"),
            tr("Tracks are followed this far from the runway. Routes should reach well past the lowest contour."), 15,
            {1, 100});
        add.integer(param::minTracks, tr("Fewest tracks per route"), tr("Movements in a smaller group get no route."),
                    5, {1, 1e6});
        add.number(param::separation, tr("Separation of routes"),
                   tr("Groups stay apart if they are somewhere more than 150 m plus this share of the distance flown "
                      "apart. Lower it to get more routes."),
                   0.2, {0.01, 2})
            .advanced();
        declareDateOrder(add);
        declareAirportChoice(add);
        declareCrs(add);
        add.layerOutput(param::routes, tr("Routes"),
                        tr("Compound curves in the direction of flight, ready for a calculation."), compat::lineSource)
            .optional();
        add.layerOutput(
               param::traffic, tr("Traffic"),
               tr("Movements per runway direction, phase, route and aircraft type. Those that fit no route have none."))
            .optional();
        add.layerOutput(param::movements, tr("Movements per flight"),
                        tr("What was found in each track; a track without any movement has an empty row."))
            .offByDefault();
        declareFitOutputs(add);
        add.result<QgsProcessingOutputNumber>(param::assigned, tr("Movements on a route"));
        add.result<QgsProcessingOutputNumber>(param::unassigned, tr("Movements without a route"));
        add.result<QgsProcessingOutputNumber>(param::withoutMovement, tr("Tracks without a take-off or landing"));
    }

    static void writeStatistics(Run &run, const Scenario &scenario, const TrackAnalysis &analysis) {
        StatisticsTable table(run);
        const auto addSpread = [&table](const QString &subject, Phase phase, const Spread &spread) {
            table.add(subject, asText(nameOf(phase)), "tracks", static_cast<double>(spread.tracks));
            table.add(subject, asText(nameOf(phase)), "sigma0", spread.sigma ? spread.sigma->at0 : std::nan(""));
            table.add(subject, asText(nameOf(phase)), "sigma1", spread.sigma ? spread.sigma->slope : std::nan(""));
        };
        const auto count = [&analysis](bool (*counts)(const Movement &)) {
            return static_cast<double>(std::count_if(analysis.movements.begin(), analysis.movements.end(), counts));
        };
        const double assigned = count([](const Movement &movement) { return movement.route >= 0; });
        const double unassigned = static_cast<double>(analysis.movements.size()) - assigned;
        const auto withoutMovement = static_cast<double>(analysis.tracksWithoutMovement.size());
        for (const auto &[name, value] :
             {std::pair("assigned", assigned), std::pair("unassigned", unassigned),
              std::pair("without_movement", withoutMovement),
              std::pair("touch_and_go", count([](const Movement &movement) { return movement.isTouchAndGo; }) / 2),
              std::pair("stray_points", static_cast<double>(analysis.strayPoints))})
            table.add(QStringLiteral("all"), QStringLiteral("counts"), name, value);
        for (const Phase phase : bothPhases)
            addSpread(QStringLiteral("all"), phase, analysis.overall[static_cast<std::size_t>(phase)]);
        for (std::size_t index = 0; index < analysis.routes.size(); ++index) {
            const Route &route = analysis.routes[index];
            addSpread(asText(scenario.places[route.place].name + ' ' + route.name), route.phase,
                      analysis.spreads[index]);
        }
        run.outputs.value(param::assigned, assigned);
        run.outputs.value(param::unassigned, unassigned);
        run.outputs.value(param::withoutMovement, withoutMovement);
        run.findings.add({unassigned + withoutMovement > 0 ? Severity::Warning : Severity::Note,
                          tr("%1 movement(s) lie on %2 route(s) and %3 fit none. %4 track(s) have no take-off or "
                             "landing here, and %5 stray point(s) were dropped.",
                             assigned, analysis.routes.size(), unassigned, withoutMovement, analysis.strayPoints)});
    }

    void execute(Run &run) const override {
        const RunwaysAlone runways =
            readRunwaysAlone(run.table(param::runways, runwaySchema()), nullptr, readSettings(run), run.findings);
        run.finishReading();
        const Table table = run.table(param::tracks, trackSchema());
        const TrackSettings settings{run.choice(param::altitudeUnit) == 0 ? 0.3048 : 1, run.number(param::elevation),
                                     static_cast<DateOrder>(run.choice(param::dateOrder))};
        NamedTracks tracks = readTracks(table, settings, runways.plane, run.findings, run.progress.part(0.1, 0.5));
        run.finishReading();

        const Scenario &scenario = runways.draft.scenario;
        const TrackOptions options{1000 * run.number(param::length), run.number(param::separation),
                                   static_cast<std::size_t>(run.number(param::minTracks))};
        const TrackAnalysis analysis =
            analyseTracks(std::move(tracks.tracks), scenario, options, run.progress.part(0.5, 0.9));

        run.outputs.setSubject(runways.airport);
        writeStatistics(run, scenario, analysis);
        run.logFindings();
        writeTrackLayers(run.outputs, runways, tracks, analysis);
        if (run.outputs.wants(param::plot))
            writePlots(run.outputs, param::plot, trackPlots(scenario, analysis), 2);
        writeModelFile(run, table, [&analysis](const std::string &source, ParameterTree &tree) {
            storeSpread(analysis, source, tree);
        });
    }
};

const Registration<RoutesFromTracksAlgorithm> routesFromTracksRegistration;

} // namespace
} // namespace airportrisk
