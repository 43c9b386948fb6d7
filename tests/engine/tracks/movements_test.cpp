#include "engine/tracks/profile.h"
#include "engine/tracks/survey.h"
#include "tests/support/synthetic_tracks.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

/// Tests which movements are found in made-up tracks. The runway runs from x = 0 to 2000.
class MovementsTest : public QObject {
    Q_OBJECT

    using Heights = std::function<double(double x)>;

    static double glide(double x) { return 0.0524 * std::max(300 - x, 0.0); }
    static double climb(double x) { return 0.1 * std::max(x - 1200, 0.0); }

    /// Makes a track that flies east along the axis at 70 m/s, with a point every 2 s.
    static Track flown(double from, double to, const Heights &heights, double ground = 0, double start = 0) {
        Track track;
        for (int index = 0; from + 140 * index <= to; ++index)
            track.push_back({{from + 140 * index, 0}, start + 2 * index, ground + heights(from + 140 * index)});
        return track;
    }
    static Track landing(double ground = 0, double start = 0) { return flown(-12000, 1500, glide, ground, start); }
    static Track takeoff(double ground = 0, double start = 0) { return flown(0, 12000, climb, ground, start); }
    /// Makes a track that descends to this height over the runway, and climbs away again.
    static Track dipTo(double lowest, double ground = 0, double start = 0) {
        return flown(
            -12000, 12000, [lowest](double x) { return std::max(glide(x), lowest) + climb(x); }, ground, start);
    }

    static Track joined(Track first, const Track &second) {
        first.insert(first.end(), second.begin(), second.end());
        return first;
    }

    static Survey surveyOf(std::vector<Track> tracks, bool isElevationGiven = false) {
        return surveyTracks(std::move(tracks), eastWestRunway(), {15000, 3000, isElevationGiven}, {});
    }
    /// Spells the movements of each track, with T for a take-off and L for a landing.
    static QString lettersOf(const std::vector<Track> &tracks, bool isElevationGiven = false) {
        QStringList letters = QString(static_cast<int>(tracks.size()) - 1, ' ').split(' ');
        for (const Movement &movement : surveyOf(tracks, isElevationGiven).movements)
            letters[static_cast<int>(movement.track)] += movement.phase == Phase::Takeoff ? 'T' : 'L';
        return letters.join(',');
    }

private slots:
    void theGroundIsFoundAtAnyHeight() {
        for (const double ground : {-250.0, 0.0, 183.0, 400.0, 2500.0}) {
            QCOMPARE(lettersOf({landing(ground), takeoff(ground), dipTo(0, ground), dipTo(140, ground),
                                flown(-12000, -2000, glide, ground), flown(4000, 12000, climb, ground)}),
                     "L,T,LT,,L,T");
            COMPARE_WITHIN(surveyOf({landing(ground)}).movements.at(0).ground, ground, 1);
            COMPARE_WITHIN(surveyOf({flown(-12000, -2000, glide, ground)}).movements.at(0).ground, ground, 10);
        }
    }

    void pressureDriftsFromDayToDay() {
        constexpr double day = 86400;
        // A go-around on a day of high pressure reads lower than a touch-and-go on a day of low pressure.
        QCOMPARE(lettersOf({landing(-150), dipTo(140, -150, 900), takeoff(200, day), dipTo(0, 200, day + 900),
                            dipTo(0, 100, 2 * day), dipTo(140, -100, 3 * day), landing(0, 4 * day)}),
                 "L,,T,LT,LT,,L");
    }

    void eachTrackWithoutAMovementHasItsReason() {
        const auto level = [](double) { return 900; };
        const auto moved = [](Track track, const std::function<Point(Point)> &move) {
            for (TrackPoint &point : track)
                point.place = move(point.place);
            return track;
        };
        const Survey survey = surveyOf({landing(),
                                        takeoff(),
                                        {},
                                        moved(landing(),
                                              [](Point at) {
                                                  return at + Point{0, 40000};
                                              }),
                                        moved(dipTo(0),
                                              [](Point at) {
                                                  return leftOf(at) + Point{1000, 0};
                                              }),
                                        flown(0, 1900, [](double) { return 0; }),
                                        flown(-12000, 12000, [](double) { return std::nan(""); }),
                                        dipTo(140),
                                        flown(-12000, 1000, level),
                                        landing(1500)});
        QCOMPARE(survey.movements.size(), std::size_t{2});
        const std::vector expected{NoMovement::NoPoints,   NoMovement::FarAway,   NoMovement::OffAxis,
                                   NoMovement::SeenInPart, NoMovement::NoHeights, NoMovement::PassesLow,
                                   NoMovement::FliesLevel, NoMovement::TooHigh};
        QCOMPARE(survey.tracksWithoutMovement.size(), expected.size());
        for (std::size_t index = 0; index < expected.size(); ++index)
            QCOMPARE(int{survey.tracksWithoutMovement[index].reason}, int{expected[index]});
        COMPARE_WITHIN(survey.tracksWithoutMovement[5].metres, 140, 1);
        COMPARE_WITHIN(survey.tracksWithoutMovement[7].metres, 1500, 1);
        QCOMPARE(lettersOf({landing(1500)}, true), "");
    }

    void faultsOfAFeedNeitherAddNorLoseAMovement_data() {
        QTest::addColumn<int>("fault");
        int fault = 0;
        for (const char *name : {"stale run", "stale to the end", "old positions", "jumps", "run of jumps",
                                 "altitude spikes", "run of altitudes", "jitter", "gap"})
            QTest::newRow(name) << fault++;
    }
    void faultsOfAFeedNeitherAddNorLoseAMovement() {
        QFETCH(int, fault);
        Dice dice(7);
        const auto spoiled = [&](const Track &clean) {
            Track track = clean;
            const auto size = static_cast<int>(track.size());
            const int first = 8 + dice.below(size - 30);
            for (int index = 0; index < size; ++index) {
                TrackPoint &point = track[index];
                const bool isInRun = index >= first && index < first + 20;
                const bool isStruck = index > 3 && dice.unit() < 0.06;
                if (fault == 0 && isInRun)
                    point = {clean[first].place, point.time, clean[first].height};
                if (fault == 2 && isStruck)
                    point.place = clean[index - 1 - dice.below(4)].place;
                if ((fault == 3 && isStruck) || (fault == 4 && isInRun))
                    point.place = point.place + 6000 * fromBearing(fault == 3 ? dice.between(0, 360) : 10);
                if ((fault == 5 && isStruck) || (fault == 6 && isInRun))
                    point.height = fault == 6 || dice.unit() < 0.5 ? 11000 : 0;
                if (fault == 7 && dice.unit() < 0.2)
                    point.height += dice.between(0, 200);
            }
            for (int repeat = 0; fault == 1 && repeat < 150; ++repeat)
                track.push_back({track.back().place, track.back().time + 2, track.back().height});
            if (fault == 8)
                track.erase(track.begin() + first, track.begin() + first + 10);
            return track;
        };
        for (int trial = 0; trial < 100; ++trial)
            QCOMPARE(lettersOf({spoiled(landing(400)), spoiled(takeoff(400)), spoiled(dipTo(250, 400)),
                                spoiled(flown(-12000, 12000, [](double) { return 900; }))}),
                     "L,T,,");
    }

    void whatIsLostIsReportedBesideWhatIsFound() {
        const Track day = joined(takeoff(), flown(-14000, -5000, glide, 0, 7200));
        const Survey survey = surveyOf({day});
        QCOMPARE(survey.movements.size(), std::size_t{1});
        QCOMPARE(int{survey.doubts.at(0).reason}, int{NoMovement::UnseenNearRunway});
        COMPARE_WITHIN(survey.doubts.at(0).metres, 5000, 250);
        QCOMPARE(surveyTracks({day}, eastWestRunway(), {15000, 6000}, {}).movements.size(), std::size_t{2});
        QVERIFY(surveyOf({joined(takeoff(), landing(0, 7200))}).doubts.empty());
    }

    void aircraftComeDownOutOfSight() {
        const auto above = [](Track track, double lowest) {
            track.erase(std::remove_if(track.begin(), track.end(),
                                       [lowest](const TrackPoint &point) { return point.height < lowest; }),
                        track.end());
            return track;
        };
        Track back = takeoff(0, 600);
        for (TrackPoint &point : back)
            point.place.x = 2000 - point.place.x;
        Track roll = takeoff();
        roll.erase(roll.begin() + 8, roll.begin() + 40);
        for (std::size_t index = 8; index < roll.size(); ++index)
            roll[index].place.y = 3000;
        QCOMPARE(lettersOf({above(joined(landing(), takeoff(0, 600)), 100), above(joined(landing(), back), 30),
                            above(dipTo(0), 90), roll}),
                 "LT,LT,LT,T");
    }

    void aPointAMinuteIsEnough() {
        for (std::size_t first = 0; first < 15; ++first) {
            std::vector<Track> tracks{flown(-25000, 1500, glide), flown(0, 25000, climb),
                                      flown(-25000, 25000, [](double) { return 900; })};
            std::reverse(tracks[0].begin(), tracks[0].end());
            for (Track &track : tracks) {
                Track sparse;
                for (std::size_t index = first; index < track.size(); index += 30)
                    sparse.push_back(track[index]);
                track = sparse;
            }
            std::reverse(tracks[0].begin(), tracks[0].end());
            QCOMPARE(lettersOf(tracks), "L,T,");
        }
    }

    void aParallelRunwayIsNamedWhereItMayBeTheOne() {
        Scenario scenario = eastWestRunway();
        addRunway(scenario, "09L", "27R", {0, 380}, {2000, 380});
        Track turning = flown(3400, 12000, climb);
        for (TrackPoint &point : turning)
            point.place.y = std::tan(15 * degree) * (point.place.x - 2000);
        const Survey survey = surveyTracks({turning, flown(3400, 12000, climb), landing()}, scenario, {}, {});
        QCOMPARE(survey.movements.at(0).otherPossiblePlace, 0);
        QVERIFY(survey.movements.at(1).otherPossiblePlace < 0 && survey.movements.at(2).otherPossiblePlace < 0);
    }

    void whatLiesBesideTheAxisIsADoubt() {
        for (const double offset : {-130.0, 300.0, 800.0}) {
            std::vector<Track> tracks{landing(), takeoff(), dipTo(0), flown(-12000, 12000, [](double) { return 900; })};
            for (Track &track : tracks)
                for (TrackPoint &point : track)
                    point.place.y = offset;
            const Survey survey = surveyOf(tracks);
            QCOMPARE(survey.tracksWithoutMovement.size(), tracks.size());
            for (const NoMovement &refusal : survey.tracksWithoutMovement) {
                QCOMPARE(refusal.reason == NoMovement::BesideAxis, refusal.track < 3);
                QCOMPARE(refusal.isDoubtful(), refusal.track < 3);
            }
            COMPARE_WITHIN(survey.tracksWithoutMovement[0].metres, std::abs(offset), 1);
        }
        Scenario parallel = eastWestRunway();
        addRunway(parallel, "09L", "27R", {0, 380}, {2000, 380});
        QVERIFY(surveyTracks({landing(), takeoff(), dipTo(0)}, parallel, {}, {}).doubts.empty());
    }

    void aLightAircraftTurnsBeforeTheEnd() {
        Track track;
        for (const Point point :
             pointsAlong(Turtle({0, 0}, {1, 0}).straight(1000).turn(300, 90).straight(6000).path, 80))
            track.push_back({point, 2.0 * static_cast<double>(track.size()),
                             8 * std::max(static_cast<double>(track.size()) - 4, 0.0)});
        QCOMPARE(lettersOf({track}), "T");
    }

    void glideSlopeIsInTheTracksOwnUnit() {
        const Track inFeet = flown(-12000, 1500, [](double x) { return glide(x) / 0.3048; });
        const Track level = flown(-12000, 12000, [](double) { return 900; });
        COMPARE_RELATIVE(glideSlopeOf({&inFeet, &level}, eastWestRunway()), 0.0524 / 0.3048, 1e-9);
        const Track departures =
            joined(joined(takeoff(), takeoff(0, 3600)), joined(takeoff(0, 7200), takeoff(0, 10800)));
        QVERIFY(std::isnan(glideSlopeOf({&level, &departures}, eastWestRunway())));
    }
};

REGISTER_TEST(MovementsTest);

} // namespace airportrisk::test

#include "movements_test.moc"
