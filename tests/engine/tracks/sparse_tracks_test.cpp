#include "engine/tracks/centre_line.h"
#include "engine/tracks/routes_from_tracks.h"
#include "engine/tracks/turning.h"
#include "tests/support/synthetic_tracks.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

/// Tests the routes that are fitted to tracks with few points. The runway runs from x = 0 to 2000.
class SparseTracksTest : public QObject {
    Q_OBJECT

    static Turtle outward() { return {{2000, 0}, {1, 0}}; }

    /// Makes forty thinned tracks along a route.
    static std::vector<Track> tracksAlong(const Path &route, Phase phase, const Sampling &sampling, unsigned seed) {
        Dice dice(seed);
        std::vector<Track> tracks(40);
        for (Track &track : tracks)
            track = thinned(trackAlong(route, phase, {10, 0.01}, dice), sampling, dice);
        return tracks;
    }

    static double degreesOf(const Path &route) {
        double sum = 0;
        for (const Segment &segment : route)
            sum += std::abs(segment.sweep) / degree;
        return sum;
    }

    /// Returns how far a route gets from the true one.
    static double widestGap(const Path &route, const Path &truth) {
        double widest = 0;
        for (const Point point : pointsAlong(route, 200)) {
            double gap = infinity;
            for (const Segment &segment : truth)
                gap = std::min(gap, segment.distanceTo(point));
            widest = std::max(widest, gap);
        }
        return widest;
    }

private slots:
    void aRouteTurnsAsItsFlightsDid_data() {
        QTest::addColumn<int>("shape");
        QTest::addColumn<int>("radar");
        for (int shape = 0; shape < 4; ++shape)
            for (int radar = 0; radar < 4; ++radar)
                QTest::addRow("shape %d, radar %d", shape, radar) << shape << radar;
    }
    void aRouteTurnsAsItsFlightsDid() {
        QFETCH(int, shape);
        QFETCH(int, radar);
        const std::vector<std::pair<Path, double>> shapes{
            {outward().straight(24000).path, 0},
            {outward().straight(2300).turn(1800, 90).straight(19000).path, 90},
            {outward().straight(2000).turn(2200, -100).straight(2500).turn(3000, 60).straight(12000).path, 160},
            {outward().straight(3000).turn(1500, 270).straight(14000).path, 270}};
        const std::vector<Sampling> radars{{5, 12, 1, 50}, {15, 30, 1, 30}, {30, 60, 1, 30}, {30, 60, 3, 30}};
        const auto &[truth, degrees] = shapes[shape];
        const Phase phase = (shape + radar) % 2 == 0 ? Phase::Takeoff : Phase::Landing;
        const TrackAnalysis found =
            analyseTracks(tracksAlong(truth, phase, radars[radar], 4 * shape + radar), eastWestRunway(), {});
        QCOMPARE(found.routes.size(), std::size_t{1});
        QVERIFY(found.spreads[0].tracks >= 32);
        COMPARE_WITHIN(degreesOf(found.routes[0].path), degrees, 15);
        COMPARE_WITHIN(widestGap(found.routes[0].path, truth), 0, 150); // one sigma of the tracks at 14 km
        COMPARE_RELATIVE(lengthOf(found.routes[0].path), 15000,
                         0.1); // straights between points are shorter than the turns
    }

    void whatAPointAMinuteHidesIsReported() {
        // The first turn falls between two points, and all tracks have their points at about the same places.
        const Path truth = outward().straight(1500).turn(2200, -120).straight(2500).turn(3000, 70).straight(12000).path;
        const TrackAnalysis found =
            analyseTracks(tracksAlong(truth, Phase::Takeoff, {57, 60, 1, 30}, 40), eastWestRunway(), {});
        QVERIFY(!found.movements.empty() && !found.tracksWithoutMovement.empty());
        for (const NoMovement &refusal : found.tracksWithoutMovement)
            QVERIFY(refusal.isDoubtful());
        for (const Movement &movement : found.movements)
            QVERIFY(movement.isRouteRejected || degreesOf(found.routes.at(movement.route).path) < 190 + 45);
    }

    void aCircuitStays() {
        const Path circuit = outward().straight(1500).turn(900, 180).straight(6000).turn(900, 180).straight(3800).path;
        Dice dice(1);
        std::vector<Track> tracks(30);
        for (Track &track : tracks) {
            track = thinned(trackAlong(circuit, Phase::Takeoff, {20, 0}, dice), {15, 30, 1, 20}, dice);
            for (TrackPoint &point : track)
                point.height =
                    std::min(250.0, 0.06 * distance(point.place, {std::clamp(point.place.x, 200.0, 1800.0), 0}));
        }
        const TrackAnalysis found = analyseTracks(tracks, eastWestRunway(), {});
        QCOMPARE(found.routes.size(), std::size_t{2});
        for (const Route &route : found.routes)
            COMPARE_WITHIN(degreesOf(route.path), 360, 25);
        COMPARE_WITHIN(widestGap(found.routes[0].path, circuit), 0, 150);
    }

    void aSharpTurnBetweenSparsePointsIsNoSpike() {
        // At 60 m/s with a point every 40 s, it flies out and turns back.
        Track track;
        for (const Point place :
             Line{{-7200, 0}, {-4800, 0}, {-2400, 0}, {0, 0}, {-1800, 1200}, {-4200, 1200}, {-6600, 1200}})
            track.push_back({place, 40.0 * static_cast<double>(track.size())});
        QCOMPARE(cleanTrack(track).strayPoints, std::size_t{0});
        track[3].place = {6000, 0};
        QCOMPARE(cleanTrack(track).strayPoints, std::size_t{1});
    }

    void theMeanDoesNotHopBetweenLinesThatAreSeenInTurn() {
        Line left;
        Line right;
        const Point unknown{std::nan(""), std::nan("")};
        for (int station = 0; station <= 60; ++station) {
            left.push_back(station % 20 == 0 ? Point{100.0 * station, 10.0 * station} : unknown);
            right.push_back(station % 15 == 0 ? Point{100.0 * station, -10.0 * station} : unknown);
        }
        for (const Point point : centreLineOf({&left, &right}))
            COMPARE_WITHIN(point.y, 0, 1e-9);
    }

    void aLoopThatNoTrackFliesIsRejected() {
        Movement movement;
        const Path flown = outward().straight(3000).turn(2000, 90).straight(9000).path;
        movement.sightings = pointsAlong(flown, stationSpacing);
        const double turning = turningOf({&movement}, {{2000, 0}, {1, 0}}, 15000);
        COMPARE_WITHIN(turning / degree, 90, 5);
        QVERIFY(turnsAsFlown(flown, turning));
        QVERIFY(!turnsAsFlown(outward().straight(3000).turn(200, -270).straight(9000).path, turning));
    }
};

REGISTER_TEST(SparseTracksTest);

} // namespace airportrisk::test

#include "sparse_tracks_test.moc"
