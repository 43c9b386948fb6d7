#include "algorithms/tracks/track_results.h"

#include "algorithms/layers/geo/geometry.h"
#include "algorithms/scenario/airfield/route_layer.h"
#include "algorithms/tracks/track_findings.h"
#include "engine/tracks/centre_line.h"

#include <QDateTime>

namespace airportrisk {
namespace {

QString routeNameOf(const TrackAnalysis &analysis, int route) {
    return route < 0 ? QString() : asText(analysis.routes[route].name);
}

/// Returns a time in ISO form, or NULL if it is unknown or has no date.
QVariant timeText(double seconds) {
    if (seconds > earliestDate)
        return QDateTime::fromSecsSinceEpoch(std::llround(seconds)).toUTC().toString(Qt::ISODate);
    return {};
}

/// Says what is uncertain about a movement, or why it has no route. It is NULL if all is well.
QVariant remarkOn(const Movement &movement, const Scenario &scenario) {
    if (movement.otherPossiblePlace >= 0)
        return tr("the runway may be %1", scenario.places[movement.otherPossiblePlace].name);
    if (movement.route >= 0)
        return {};
    if (movement.isRouteRejected)
        return tr("no route was found that turns as its tracks do");
    constexpr std::size_t stationsPerKilometre = 10;
    if (movement.sightings.size() <= stationsPerKilometre)
        return tr("too little is seen beyond the runway for a route");
    return tr("too few tracks are like it for a route");
}

void writeFittedRoutes(Outputs &outputs, const RunwaysAlone &runways, const TrackAnalysis &analysis) {
    LayerWriter &layer = outputs.layer(param::routes, routeLayout(runways.workingCrs.crs)
                                                          .integer("tracks", tr("Number of tracks"))
                                                          .real("sigma0", QStringLiteral("σ₀ (m)"))
                                                          .real("sigma1", QStringLiteral("σ₁"))
                                                          .real("fit_to_m", tr("σ fitted up to (m)"))
                                                          .real("misfit_pct", tr("Misfit of σ (%)"))
                                                          .boolean("fits", tr("The line fits")));
    for (std::size_t index = 0; index < analysis.routes.size(); ++index) {
        const Route &route = analysis.routes[index];
        const Spread &spread = analysis.spreads[index];
        QVector<QVariant> values = routeAttributes(runways.airport, runways.draft.scenario, route);
        values << static_cast<int>(spread.tracks);
        if (const std::optional<SpreadFit> &fit = spread.sigma)
            values << fit->at0 << fit->slope << fit->upTo << std::round(100 * fit->misfit) << fit->holds;
        else
            values << QVariant() << QVariant() << QVariant() << QVariant() << QVariant();
        layer.add(values, toGeometry(route.phase == Phase::Takeoff ? route.path : reversed(route.path)));
    }
}

void writeCountedTraffic(Outputs &outputs, const RunwaysAlone &runways, const NamedTracks &tracks,
                         const TrackAnalysis &analysis, const ResultOptions &options) {
    std::map<std::tuple<int, Phase, int, QString>, double> counts;
    for (const Movement &movement : analysis.movements)
        ++counts[{movement.place, movement.phase, movement.route, tracks.facts[movement.track].aircraft}];
    LayerWriter &table = outputs.layer(param::traffic, LayerLayout()
                                                           .text("airport", tr("Airport"))
                                                           .text("runway", tr("Runway"))
                                                           .word("phase", tr("Phase"))
                                                           .text("route", tr("Route"))
                                                           .text("aircraft", tr("Aircraft type"))
                                                           .text("category", tr("Category"))
                                                           .real("mtow_kg", QStringLiteral("MTOW (kg)"))
                                                           .real("movements", tr("Movements")));
    for (const auto &[key, count] : counts) {
        const auto &[place, phase, route, aircraft] = key;
        table.add({runways.airport, asText(runways.draft.scenario.places[place].name), asText(nameOf(phase)),
                   routeNameOf(analysis, route), aircraft, QVariant(), QVariant(), options.countFactor * count});
    }
}

void writeMovements(Outputs &outputs, const Scenario &scenario, const NamedTracks &tracks,
                    const TrackAnalysis &analysis, const ResultOptions &options) {
    LayerWriter &table = outputs.layer(param::movements, LayerLayout()
                                                             .text("flight", tr("Flight"))
                                                             .text("runway", tr("Runway"))
                                                             .word("phase", tr("Phase"))
                                                             .text("route", tr("Route"))
                                                             .boolean("touch_go", tr("Touch-and-go"))
                                                             .text("aircraft", tr("Aircraft type"))
                                                             .text("time", tr("Time (UTC)"))
                                                             .real("ground_m", tr("Altitude of the ground (m)"))
                                                             .text("reason", tr("Why there is no movement or route")));
    for (const Movement &movement : analysis.movements)
        table.add({tracks.facts[movement.track].nameAt(movement.time), asText(scenario.places[movement.place].name),
                   asText(nameOf(movement.phase)), routeNameOf(analysis, movement.route), movement.isTouchAndGo,
                   tracks.facts[movement.track].aircraft, timeText(movement.time),
                   finiteOrNull(std::round(movement.ground + options.elevation)), remarkOn(movement, scenario)});
    for (const std::vector<NoMovement> *refusals : {&analysis.tracksWithoutMovement, &analysis.doubts}) {
        for (const NoMovement &refusal : *refusals) {
            const TrackFacts &facts = tracks.facts[refusal.track];
            QString runway;
            if (refusal.place >= 0)
                runway = asText(scenario.places[refusal.place].name) + QStringLiteral(": ");
            table.add({facts.nameAt(refusal.time), QVariant(), QVariant(), QVariant(), QVariant(), facts.aircraft,
                       timeText(refusal.time), QVariant(), runway + reasonOf(refusal)});
        }
    }
}

Line inKilometres(const Line &line) {
    Line scaled;
    for (const Point point : line)
        scaled.push_back(0.001 * point);
    return scaled;
}

Plot mapOfPhase(const Scenario &scenario, const TrackAnalysis &analysis, Phase phase, const QString &title) {
    constexpr std::size_t mostDrawn = 600;   // tracks; of more, an even sample is drawn
    constexpr std::size_t mostDistinct = 20; // tracks; more are drawn faintly, so that their density shows
    Plot plot{title, QStringLiteral("x (km)"), QStringLiteral("y (km)"), Plot::Map};
    std::vector<const Movement *> own;
    for (const Movement &movement : analysis.movements)
        if (movement.phase == phase)
            own.push_back(&movement);
    for (std::size_t index = 0; index < own.size(); index += own.size() / mostDrawn + 1)
        plot.series.push_back({{},
                               inKilometres(bridged(own[index]->sightings)),
                               own.size() > mostDistinct ? Series::Faint : Series::Dashed,
                               own[index]->route < 0 ? 1 : 2});
    for (const Route &route : analysis.routes)
        if (route.phase == phase)
            plot.series.push_back({{}, inKilometres(pointsAlong(route.path, 100)), Series::Solid, 3});
    for (const Place &place : scenario.places)
        plot.series.push_back({{}, inKilometres({place.nearEnd, place.farEnd}), Series::Solid, 0});
    plot.series.insert(plot.series.end(), {{tr("Route"), {}, Series::Solid, 3},
                                           {tr("Track on a route"), {}, Series::Solid, 2},
                                           {tr("Track without a route"), {}, Series::Solid, 1}});
    return plot;
}

Plot plotOfSpread(const std::vector<Scatter> &stations, const SpreadFit &sigma, const QString &title) {
    Line inside;
    Line beyond;
    for (std::size_t station = 0; station < stations.size(); ++station) {
        const Point point{stationSpacing * static_cast<double>(station), stations[station].sigma()};
        const bool isMeasured = stations[station].freedom > 0;
        if (!isMeasured)
            continue;
        // Far out, where tracks join the route, the spread is so large that it would flatten the stretch that
        // matters.
        constexpr double mostTimesTheFit = 5;
        if (point.x <= sigma.upTo)
            inside.push_back(point);
        else if (!sigma.holds || point.y < mostTimesTheFit * sigma.at(point.x))
            beyond.push_back(point);
    }
    const QString line = QStringLiteral("%1 + %2 s").arg(sigma.at0, 0, 'f', 1).arg(sigma.slope, 0, 'f', 4);
    Plot plot{title,
              tr("Distance from the runway, s (m)"),
              tr("Lateral spread (m)"),
              Plot::Linear,
              {{tr("Measured"), inside, Series::Dots, 2}}};
    if (!beyond.empty())
        plot.series.push_back({tr("Measured, not fitted"), beyond, Series::Dots, 1});
    plot.series.push_back({sigma.holds ? line : tr("%1 (does not fit)", line),
                           {{0, sigma.at0}, {sigma.upTo, sigma.at(sigma.upTo)}},
                           Series::Solid,
                           3});
    return plot;
}

} // namespace

void writeTrackLayers(Outputs &outputs, const RunwaysAlone &runways, const NamedTracks &tracks,
                      const TrackAnalysis &analysis, const ResultOptions &options) {
    if (outputs.wants(param::routes))
        writeFittedRoutes(outputs, runways, analysis);
    if (outputs.wants(param::traffic))
        writeCountedTraffic(outputs, runways, tracks, analysis, options);
    if (outputs.wants(param::movements))
        writeMovements(outputs, runways.draft.scenario, tracks, analysis, options);
}

std::vector<Plot> trackPlots(const Scenario &scenario, const TrackAnalysis &analysis) {
    std::vector<Plot> plots;
    const auto titleOf = [](Phase phase) { return phase == Phase::Takeoff ? tr("Take-offs") : tr("Landings"); };
    plots.reserve(2 * bothPhases.size());
    for (const Phase phase : bothPhases)
        plots.push_back(mapOfPhase(scenario, analysis, phase, titleOf(phase)));
    for (const Phase phase : bothPhases) {
        const Spread &spread = analysis.overall[static_cast<std::size_t>(phase)];
        if (spread.sigma)
            plots.push_back(plotOfSpread(spread.offsets.stations(), *spread.sigma, titleOf(phase)));
    }
    return plots;
}

} // namespace airportrisk
