#include "engine/tracks/routes_from_tracks.h"
#include "tests/support/synthetic_tracks.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class TracksTest : public QObject {
    Q_OBJECT

    static Track flown(const Path &path, const std::function<double(Point)> &height) {
        Track track;
        for (const Point point : pointsAlong(path, 100))
            track.push_back({point, 2.5 * static_cast<double>(track.size()), height(point)});
        return track;
    }

    /// Lists the runway direction and the phase of each movement. A star marks a touch-and-go.
    static QString summaryOf(const TrackAnalysis &analysis, const Scenario &scenario = eastWestRunway()) {
        QStringList parts;
        for (const Movement &movement : analysis.movements)
            parts << QString::fromStdString(scenario.places[movement.place].name + ' ' + nameOf(movement.phase) +
                                            (movement.isTouchAndGo ? "*" : ""));
        return parts.join(", ");
    }

private slots:
    void recoversRoutesCountsAndSpread_data() {
        QTest::addColumn<unsigned>("seed");
        for (unsigned seed = 1; seed <= 4; ++seed)
            QTest::addRow("seed %u", seed) << seed;
    }
    void recoversRoutesCountsAndSpread() {
        QFETCH(unsigned, seed);
        const std::vector<std::pair<Route, int>> known{
            {{"", 0, Phase::Takeoff, Turtle({2000, 0}, {1, 0}).straight(2000).turn(2500, 90).straight(12000).path},
             700},
            {{"", 0, Phase::Takeoff, Turtle({2000, 0}, {1, 0}).straight(18000).path}, 500},
            {{"", 0, Phase::Takeoff,
              Turtle({2000, 0}, {1, 0})
                  .straight(1000)
                  .turn(2200, -120)
                  .straight(2500)
                  .turn(4000, 50)
                  .straight(8000)
                  .path},
             300},
            {{"", 1, Phase::Landing, Turtle({2000, 0}, {1, 0}).straight(8000).turn(3000, 60).straight(7000).path},
             600}};
        Dice dice(seed);
        std::vector<Track> tracks;
        for (const auto &[route, count] : known)
            for (int index = 0; index < count; ++index)
                tracks.push_back(trackAlong(route.path, route.phase,
                                            {10, route.phase == Phase::Takeoff ? 0.05 : 0.01, 0.01, 0.2}, dice));
        const TrackAnalysis found = analyseTracks(tracks, eastWestRunway(), {});

        QCOMPARE(found.routes.size(), known.size());
        QVERIFY(found.strayPoints > 1000 && found.tracksWithoutMovement.size() <= 5);
        for (std::size_t index = 0; index < known.size(); ++index) {
            const auto &[route, count] = known[index];
            QCOMPARE(found.routes[index].place, route.place);
            COMPARE_RELATIVE(static_cast<double>(found.spreads[index].tracks), count, 0.02);
            QVERIFY(found.routes[index].path.size() <= route.path.size() + 1);
            for (const double s : {500, 3000, 6000, 10000, 14500}) {
                const Point point = partOf(found.routes[index].path, 0, s).back().end;
                double gap = infinity;
                for (const Segment &segment : route.path)
                    gap = std::min(gap, distance(point, segment.pointAt(segment.nearestTo(point))));
                COMPARE_WITHIN(gap, 0, 20 + 0.012 * s); // the mean of 300 tracks is itself 0.003 s off
            }
        }
        COMPARE_RELATIVE(found.overall[0].sigma.value().slope, 0.05, 0.06);
        COMPARE_RELATIVE(found.overall[1].sigma.value().slope, 0.01, 0.1);
        COMPARE_WITHIN(found.overall[0].sigma.value().at0, 10, 3);
    }

    void farJoinsDoNotSetTheSpread() {
        Dice dice(5);
        std::vector<Track> tracks;
        for (int index = 0; index < 300; ++index) {
            // One in ten joins as near as 4 km.
            const double joins = index % 10 == 0 ? dice.between(4000, 9000) : dice.between(9000, 12000);
            const Path path =
                Turtle({0, 0}, {-1, 0}).straight(joins).turn(3000, dice.between(-25, 25)).straight(9000).path;
            tracks.push_back(trackAlong(path, Phase::Landing, {20, 0}, dice));
        }
        const TrackAnalysis found = analyseTracks(tracks, eastWestRunway(), {});
        const SpreadFit fit = found.overall[1].sigma.value();
        QVERIFY(fit.holds && fit.upTo >= 6500 && fit.upTo < 9500); // one in twenty has joined at 6.5 km
        for (const double s : {0, 5000, 8000})
            COMPARE_RELATIVE(fit.at(s), 20, 0.12);
    }

    void aTightAndAWideBundleAreNoGaussian() {
        Dice dice(6);
        std::vector<Track> tracks;
        const Path straight = Turtle({2000, 0}, {1, 0}).straight(18000).path;
        tracks.reserve(100);
        for (int index = 0; index < 100; ++index)
            tracks.push_back(trackAlong(straight, Phase::Takeoff, {10, index % 5 < 3 ? 0.005 : 0.06}, dice));
        const SpreadFit fit = analyseTracks(tracks, eastWestRunway(), {}).overall[0].sigma.value();
        QVERIFY(!fit.holds && fit.leftOut > 0.1);
    }

    void aLineThatDoesNotFitGivesNoParameters() {
        const auto scatterOf = [](const std::function<double(double)> &sigma) {
            std::vector<Scatter> stations;
            for (int station = 0; station <= 150; ++station)
                stations.push_back({500, 500 * std::pow(sigma(100.0 * station), 2)});
            return stations;
        };
        const SpreadFit bent =
            fitSpread(scatterOf([](double s) { return 10 + 0.01 * s + 0.3 * std::max(s - 6000, 0.0); })).value();
        QVERIFY(bent.holds && bent.upTo == 6000);
        COMPARE_RELATIVE(bent.slope, 0.01, 1e-4);

        TrackAnalysis analysis;
        analysis.overall[0] = {500, {}, fitSpread(scatterOf([](double s) { return s < 1500 ? 10 : 300; }))};
        QVERIFY(!analysis.overall[0].sigma.value().holds);
        ParameterTree tree;
        VERIFY_CONTAINS(QString::fromStdString(errorOf([&] { storeSpread(analysis, "", tree); })),
                        "No straight line fits");
        analysis.overall[1] = {500, {}, bent};
        storeSpread(analysis, "", tree);
        QVERIFY(tree.toJson().find("undershoot") != std::string::npos &&
                tree.toJson().find("overshoot") == std::string::npos);
    }

    void aRouteRunsOnWhereSomeTracksEnd() {
        const Path route = Turtle({2000, 0}, {1, 0}).straight(2000).turn(3000, 30).straight(13000).path;
        for (const int ending : {1, 2, 3}) {
            std::vector<Track> tracks;
            for (int index = 0; index < 6; ++index) {
                Track &track = tracks.emplace_back();
                for (int step = -10; step < (index < ending ? 60 : 110); ++step) {
                    const double s = 150.0 * step;
                    const Segment last = partOf(route, 0, std::max(s, 1.0)).back();
                    const double beside = (index - 2.5) * 0.03 * std::clamp(s, 0.0, 6000.0);
                    track.push_back({last.end + std::min(s, 0.0) * Point{1, 0} + beside * leftOf(last.endHeading()),
                                     2.0 * step, 0.1 * std::max(s, 0.0)});
                }
            }
            const Path found = analyseTracks(tracks, eastWestRunway(), {}).routes.at(0).path;
            for (const double s : {7000, 9000, 10000, 12000, 14000})
                COMPARE_WITHIN(route.back().distanceTo(partOf(found, 0, s).back().end), 0, 25);
        }
    }

    void touchAndGoCountsAndAnOverflightDoesNot() {
        Turtle circuits({100, 0}, {1, 0});
        for (int lap = 0; lap < 3; ++lap)
            circuits.straight(lap == 0 ? 2900 : 4000).turn(600, 180).straight(4000).turn(600, 180);
        const Path path = circuits.straight(1800).path;
        const auto pattern = [](Point at) {
            return std::min(250.0, 0.1 * distance(at, {std::clamp(at.x, 0.0, 1500.0), 0}));
        };
        for (const bool withHeights : {true, false}) {
            const TrackAnalysis found =
                analyseTracks({flown(path, [&](Point at) { return withHeights ? pattern(at) : std::nan(""); })},
                              eastWestRunway(), {15000, 0.2, 1});
            QCOMPARE(summaryOf(found), "09 takeoff, 09 landing*, 09 takeoff*, 09 landing*, 09 takeoff*, 09 landing");
            QCOMPARE(found.routes.size(), std::size_t{2});
            COMPARE_RELATIVE(lengthOf(found.routes[0].path), 6000 + 1200 * pi, 0.03);
            COMPARE_WITHIN(norm(found.routes[0].path.back().end), 0, 120);
        }
        const Path across = Turtle({-20000, 0}, {1, 0}).straight(40000).path;
        QCOMPARE(summaryOf(analyseTracks({flown(across, [](Point) { return 600; }),
                                          flown(across, [](Point) { return std::nan(""); }),
                                          flown(partOf(across, 0, 21000), [](Point) { return 3000; })},
                                         eastWestRunway(), {})),
                 "");
        QCOMPARE(summaryOf(analyseTracks({flown(across, pattern)}, eastWestRunway(), {})), "09 landing*, 09 takeoff*");
    }

    void parallelRunwaysTaxiingAndLostSignal() {
        Scenario scenario = eastWestRunway();
        addRunway(scenario, "09L", "27R", {0, 200}, {2000, 200});
        const auto unknown = [](Point) { return std::nan(""); };
        // Taxis out beside the runway and takes off; comes in and is lost 2 km out; lands, stands for a while and
        // leaves.
        const Track taxiing = flown(pathThrough({{1500, 500}, {1500, 300}, {0, 300}, {0, 200}, {20000, 200}}), unknown);
        const Track lost = flown(pathThrough({{20000, 0}, {4000, 0}}), unknown);
        Track turnaround = flown(pathThrough({{-15000, 0}, {1200, 0}}), unknown);
        for (int minute = 0; minute < 20; ++minute)
            turnaround.push_back({{1200, -300}, turnaround.back().time + 60});
        const double leaves = turnaround.back().time + 30;
        for (const TrackPoint &point : flown(pathThrough({{2000, 0}, {-15000, 0}}), unknown))
            turnaround.push_back({point.place, leaves + point.time});
        const TrackAnalysis found = analyseTracks({taxiing, lost, turnaround}, scenario, {});
        QCOMPARE(summaryOf(found, scenario), "09L takeoff, 27 landing, 09 landing, 27 takeoff");
        ParameterTree tree;
        VERIFY_CONTAINS(QString::fromStdString(errorOf([&] { storeSpread(found, "", tree); })), "Too few tracks");
    }
};

REGISTER_TEST(TracksTest);

} // namespace airportrisk::test

#include "tracks_test.moc"
