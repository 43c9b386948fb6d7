#include "algorithms/scenario/schema/airfield_tables.h"
#include "algorithms/scenario/schema/track_table.h"
#include "algorithms/shared/fit_outputs.h"
#include "algorithms/shared/plot_output.h"
#include "algorithms/shared/shared_parameters.h"
#include "algorithms/side_job.h"
#include "algorithms/tracks/altitudes.h"
#include "algorithms/tracks/track_findings.h"
#include "algorithms/tracks/track_folder.h"
#include "algorithms/tracks/track_results.h"

namespace airportrisk {

namespace param {
constexpr ParameterName trackFolder{"TRACK_FOLDER"};
constexpr ParameterName defaultType{"DEFAULT_TYPE"};
constexpr ParameterName yearMovements{"YEAR_MOVEMENTS"};
constexpr ParameterName altitudeUnit{"ALTITUDE_UNIT"};
constexpr ParameterName elevation{"ELEVATION"};
constexpr ParameterName length{"LENGTH"};
constexpr ParameterName minTracks{"MIN_TRACKS"};
constexpr ParameterName separation{"SEPARATION"};
constexpr ParameterName unseen{"UNSEEN"};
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
                   "Each track without a movement gets its reason.\n"
                   "With the movements per year and the built-in aircraft list, the routes and the traffic are ready "
                   "for a calculation. "
                   "The parameter file sets the spread of heavy aeroplanes, so fit it to their tracks only.")};
    }

    void declare(Declarations &add) const override {
        add.input(param::tracks, trackTable()).optional();
        add.folder(param::trackFolder, tr("Folder of tracks"),
                   tr("For a file per flight or per day: every table and layer of tracks in it is read."))
            .optional();
        declareRunways(add);
        add.text(param::defaultType, tr("Aircraft type, where a track has none"),
                 tr("An ICAO type such as B738. Most ADS-B files name no type."))
            .optional();
        add.number(param::yearMovements, tr("Movements per year"),
                   tr("The traffic is scaled to this total. Left empty, it counts the tracks given."), {}, {1e-3, 1e8})
            .optional();
        add.choice(param::altitudeUnit, tr("Unit of altitudes"),
                   tr("For Z values, and for an altitude column whose header names no unit."),
                   {tr("Feet"), tr("Metres"), tr("As the glide slope shows")}, 2);
        add.number(param::elevation, tr("Elevation of the airport (m)"),
                   tr("With 0, the ground is found in the tracks. Give it if few of them come down to the runway."), 0,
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
        add.number(param::unseen, tr("Farthest unseen from the runway (km)"),
                   tr("A take-off may be first seen, and a landing last seen, this far out. Raise it where reception "
                      "near the ground is poor."),
                   3, {0.5, 15})
            .optional()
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
                        tr("What was found in each track; a track without any movement has a row with the reason."))
            .offByDefault();
        declareFitOutputs(add).offByDefault();
        add.result<QgsProcessingOutputNumber>(param::assigned, tr("Movements on a route"));
        add.result<QgsProcessingOutputNumber>(param::unassigned, tr("Movements without a route"));
        add.result<QgsProcessingOutputNumber>(param::withoutMovement, tr("Tracks without a take-off or landing"));
    }

    /// Writes STATISTICS, sets the three counts that the run returns, and logs them.
    static void writeStatistics(Run &run, const Scenario &scenario, const TrackAnalysis &analysis) {
        StatisticsTable table(run);
        const auto addSpread = [&table](const QString &subject, Phase phase, const Spread &spread) {
            const QString part = asText(nameOf(phase));
            table.add(subject, part, "tracks", static_cast<double>(spread.tracks));
            table.add(subject, part, "sigma0", spread.sigma ? spread.sigma->at0 : std::nan(""));
            table.add(subject, part, "sigma1", spread.sigma ? spread.sigma->slope : std::nan(""));
            if (!spread.sigma)
                return;
            table.add(subject, part, "fitted_to_m", spread.sigma->upTo);
            table.add(subject, part, "misfit_pct", 100 * spread.sigma->misfit);
            table.add(subject, part, "left_out_pct", 100 * spread.sigma->leftOut);
            table.add(subject, part, "fits", spread.sigma->holds ? 1 : 0);
        };
        const auto count = [&analysis](bool (*counts)(const Movement &)) {
            return static_cast<double>(std::count_if(analysis.movements.begin(), analysis.movements.end(), counts));
        };
        const double assigned = count([](const Movement &movement) { return movement.route >= 0; });
        const double unassigned = static_cast<double>(analysis.movements.size()) - assigned;
        // A touch-and-go is two movements: a landing and a take-off.
        const double touchAndGoes = count([](const Movement &movement) { return movement.isTouchAndGo; }) / 2;
        const auto withoutMovement = static_cast<double>(analysis.tracksWithoutMovement.size());
        for (const auto &[name, value] :
             {std::pair("assigned", assigned), std::pair("unassigned", unassigned),
              std::pair("without_movement", withoutMovement), std::pair("touch_and_go", touchAndGoes),
              std::pair("doubtful_parts", static_cast<double>(analysis.doubts.size())),
              std::pair("stale_points", static_cast<double>(analysis.stalePoints)),
              std::pair("stray_altitudes", static_cast<double>(analysis.strayHeights)),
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
                             "landing here.",
                             assigned, analysis.routes.size(), unassigned, withoutMovement)});
    }

    /// Reads TRACKS and TRACK_FOLDER, with altitudes in metres. It also returns where they came from, for the parameter
    /// file.
    static std::pair<NamedTracks, FitOrigin> readAllTracks(Run &run, const RunwaysAlone &runways) {
        if (!run.has(param::tracks) && !run.has(param::trackFolder))
            fail(tr("%1 is needed.", either(param::tracks, param::trackFolder)));
        TrackFolder folder(run, param::trackFolder);
        NamedTracks tracks;
        FitOrigin origin;
        const double share = 0.4 / static_cast<double>(folder.size() + (run.has(param::tracks) ? 1 : 0));
        double done = 0.1;
        const auto add = [&](const Table &table) {
            SideJob checksum([&] { origin.add(table); });
            readTracks(table, static_cast<DateOrder>(run.choice(param::dateOrder)), runways.workingCrs, tracks,
                       run.findings, run.progress.part(done, done + share));
            checksum.finish();
            done += share;
        };
        if (run.has(param::tracks))
            add(run.table(param::tracks, trackTable().schema()));
        for (std::size_t index = 0; index < folder.size(); ++index)
            if (const std::optional<Table> table = folder.read(index))
                add(*table);
        folder.requireTracks();
        run.finishReading();
        const std::array<std::optional<double>, 3> units{metresPerFoot, 1, std::nullopt}; // as in ALTITUDE_UNIT
        settleAltitudes(tracks, units.at(run.choice(param::altitudeUnit)), run.number(param::elevation),
                        runways.draft.scenario, run.findings);
        return {std::move(tracks), origin};
    }

    /// Gives DEFAULT_TYPE to the tracks that have no aircraft type, and returns the factor from the movements found to
    /// those of a year.
    static double completeTraffic(Run &run, NamedTracks &tracks, const TrackAnalysis &analysis) {
        const auto found = static_cast<double>(analysis.movements.size());
        const auto withoutType =
            std::count_if(analysis.movements.begin(), analysis.movements.end(), [&tracks](const Movement &movement) {
                return tracks.facts[movement.track].aircraft.isEmpty();
            });
        const QString type = run.text(param::defaultType).toUpper();
        for (TrackFacts &facts : tracks.facts)
            if (facts.aircraft.isEmpty())
                facts.aircraft = type;
        if (found == 0 || !run.outputs.wants(param::traffic))
            return 1;
        if (withoutType > 0 && type.isEmpty())
            run.findings.warn(
                tr("%1 movement(s) have no aircraft type. Give DEFAULT_TYPE, or fill in their category and MTOW.",
                   withoutType));
        else if (withoutType > 0)
            run.findings.warn(tr("%1 movement(s) have no aircraft type, and count as %2.", withoutType, type));
        if (!run.has(param::yearMovements)) {
            run.findings.warn(tr("TRAFFIC holds the %1 movement(s) found, and a calculation takes them for a whole "
                                 "year. Give YEAR_MOVEMENTS unless they are.",
                                 found));
            return 1;
        }
        const double factor = run.number(param::yearMovements) / found;
        run.findings.warn(tr("Each of the %1 movement(s) found counts %2 times in TRAFFIC. Runway use follows the "
                             "wind, so a short period does not stand for a year.",
                             found, std::round(100 * factor) / 100));
        return factor;
    }

    void execute(Run &run) const override {
        const RunwaysAlone runways = readRunwaysAlone(run.table(param::runways, runwayTable().schema()), nullptr,
                                                      readSettings(run), run.findings);
        run.findings.failOnErrors();
        auto [tracks, origin] = readAllTracks(run, runways);

        const Scenario &scenario = runways.draft.scenario;
        const double elevation = run.number(param::elevation);
        const TrackOptions options{1000 * run.number(param::length), run.number(param::separation),
                                   static_cast<std::size_t>(run.number(param::minTracks)), elevation != 0,
                                   1000 * run.number(param::unseen)};
        const TrackAnalysis analysis =
            analyseTracks(std::move(tracks.tracks), scenario, options, run.progress.part(0.5, 0.9));

        run.outputs.setAirportScenario({runways.airport, run.text(param::scenario)});
        reportSurvey(analysis, tracks, elevation, run.findings);
        writeStatistics(run, scenario, analysis);
        reportRejectedRoutes(analysis, tracks, run.findings);
        reportSpread(analysis, run.findings);
        const double countFactor = completeTraffic(run, tracks, analysis);
        run.logNotes();
        writeTrackLayers(run.outputs, runways, tracks, analysis, {elevation, countFactor});
        if (run.outputs.wants(param::plot))
            writePlots(run.outputs, param::plot, trackPlots(scenario, analysis), 2);
        writeModelFile(run, origin, [&analysis](const std::string &source, ParameterTree &tree) {
            storeSpread(analysis, source, tree);
        });
    }
};

const Registration<RoutesFromTracksAlgorithm> routesFromTracksRegistration;

} // namespace
} // namespace airportrisk
