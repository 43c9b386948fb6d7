#include "tests/algorithms/workspace.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

/// Traffic that is given as a fleet with shares, or as the lists of other programs.
class SharesTest : public QObject {
    Q_OBJECT

    /// The accidents per take-off and per landing of Pax Gen.3, by Table 3.
    static constexpr double takeoffRate = 9.5e-8;
    static constexpr double landingRate = 9.0e-7;

    static QString table(const Workspace &work, const char *name, const QString &text) {
        return work.write(name, text.toUtf8());
    }

    /// The small airport, with two routes for take-offs from 09.
    static QVariantMap airport(const Workspace &work, const QString &traffic, const QString &runwayUse = {},
                               const QString &routeUse = {}) {
        QVariantMap inputs = work.smallAirport(
            {{"TRAFFIC", table(work, "fleet.csv", traffic)},
             {"ROUTES", work.layer("two_routes.csv",
                                   "route,runway,phase,WKT\n"
                                   "EAST,09,takeoff,\"LINESTRING(156000 463000,186000 463000)\"\n"
                                   "NORTH,09,takeoff,\"LINESTRING(156000 463000,157000 463000,186000 468000)\"")}});
        if (!runwayUse.isEmpty())
            inputs["RUNWAY_USE"] = table(work, "runway_use.csv", runwayUse);
        if (!routeUse.isEmpty())
            inputs["ROUTE_USE"] = table(work, "route_use.csv", routeUse);
        return inputs;
    }

    /// Returns the movements by runway, phase and route, as in "09 takeoff EAST 30; 27 landing 70", or else the errors.
    static QString spread(const QString &traffic, const QString &runwayUse, const QString &routeUse = {},
                          const QVariantMap &more = {}) {
        const Workspace work;
        const Outcome outcome = work.run("checkinputs", airport(work, traffic, runwayUse, routeUse) + more +
                                                            QVariantMap{{"FULL_TRAFFIC", "TEMPORARY_OUTPUT"}});
        if (outcome.number("ERRORS") > 0)
            return outcome.warnings;
        std::map<QString, double> sums;
        for (const Record &row : outcome.rows("FULL_TRAFFIC"))
            sums[QStringList{row["runway"].toString(), row["phase"].toString(), row["route"].toString()}
                     .join(' ')
                     .trimmed()] += row.number("movements");
        QStringList parts;
        for (const auto &[name, sum] : sums)
            parts << name + ' ' + QString::number(sum, 'g', 9);
        return parts.join("; ");
    }

    static inline const QString jets = "category,mtow_kg,movements\nPax Gen.3,70000,1000";

private slots:
    void aFleetIsSpreadOverPhasesRunwaysAndRoutes() {
        QCOMPARE(
            spread(jets, "runway,share\n09,30\n27,70",
                   "runway,phase,route,share\n09,takeoff,EAST,60\n09,takeoff,NORTH,30\n09,takeoff,,10"),
            "09 landing 150; 09 takeoff 15; 09 takeoff EAST 90; 09 takeoff NORTH 45; 27 landing 350; 27 takeoff 350");
    }

    void whatARowNamesIsNotSpread() {
        QCOMPARE(spread("runway,phase,route,category,mtow_kg,movements\n09,takeoff,NORTH,Pax Gen.3,70000,7\n"
                        ",landing,,Pax Gen.3,70000,10\n09,takeoff,,Pax Gen.3,70000,3",
                        "runway,share\n09,30\n27,70", "runway,phase,route,share\n09,takeoff,EAST,100"),
                 "09 landing 3; 09 takeoff EAST 3; 09 takeoff NORTH 7; 27 landing 7");
    }

    void theGroupThatFillsMostColumnsWins() {
        const QString fleet = "phase,category,mtow_kg,period,movements\nlanding,Pax Gen.3,70000,day,1000\n"
                              "landing,Pax Gen.3,70000,evening,100\nlanding,Licht1500,900,night,10";
        const QString use = "runway,share,category,period\n09,50,,\n27,50,,\n27,100,,night\n";
        QCOMPARE(spread(fleet, use + "09,100,Licht1500,night"), "09 landing 510; 27 landing 600");
        QCOMPARE(spread(fleet, use + "09,100,,evening"), "09 landing 600; 27 landing 510");
        VERIFY_CONTAINS(spread(fleet, use + "09,100,Licht1500,"),
                        "row 4, movements '10': the groups 'night' and 'Licht1500' of RUNWAY_USE tie");
    }

    void aScenarioMayHaveSharesOfItsOwn() {
        const QString use = "scenario,runway,share\n,09,100\nwest,27,100\nboth,09,50\nboth,27,50";
        QCOMPARE(spread(jets, use, {}, {{"SCENARIO", "west"}}), "27 landing 500; 27 takeoff 500");
        const QString fleet = "scenario,phase,category,mtow_kg,movements\nwest,landing,Pax "
                              "Gen.3,70000,10\nother,landing,Pax Gen.3,70000,1";
        QCOMPARE(spread(fleet, use, {}, {{"SCENARIO", "other"}}), "09 landing 1");
        QCOMPARE(spread(fleet, use), "09 landing 1; 27 landing 10");
    }

    void sharesMustAddUp() {
        QCOMPARE(spread(jets, "runway,share\n09,33\n27,66"),
                 "09 landing 166.666667; 09 takeoff 166.666667; 27 landing 333.333333; 27 takeoff 333.333333");
        VERIFY_CONTAINS(spread(jets, "runway,share,phase\n09,100,takeoff\n09,30,landing\n27,68.9,landing"),
                        "the group 'landing' sum to 98.9 % instead of 100. Its rows: 3, 4.");
        VERIFY_CONTAINS(spread(jets, "runway,share\n09,100", "runway,phase,route,share\n09,takeoff,EAST,60"),
                        "the group '09, take-off' sum to 60 %");
        VERIFY_CONTAINS(spread(jets, "runway,share\n09,50\n9,50"), "row 2 already gives its share");
        VERIFY_CONTAINS(spread(jets, "runway,share\n09,50\n18,50"), "there is no such direction");
    }

    void trafficThatNothingServesIsRefused() {
        VERIFY_CONTAINS(spread(jets, "runway,share,phase\n09,100,takeoff"), "serves this traffic (landing, Pax Gen.3)");
        VERIFY_CONTAINS(
            spread(jets, "runway,share\n09,100", "runway,phase,route,share,period\n09,takeoff,EAST,100,night"),
            "no group of ROUTE_USE");
        VERIFY_CONTAINS(spread(jets, {}), "Give RUNWAY_USE");
        VERIFY_CONTAINS(spread(jets, "runway,share\nH1,100"), "RUNWAY_USE puts this row on H1");
    }

    void aColumnUnderAnotherNameIsNotSpreadOver() {
        VERIFY_CONTAINS(spread("kind,category,mtow_kg,movements\nstart,Pax Gen.3,70000,9\nlanding,Pax Gen.3,70000,1",
                               "runway,share\n09,100"),
                        "COLUMNS: phase=kind");
        VERIFY_CONTAINS(spread("strip,category,mtow_kg,movements\n27,Pax Gen.3,70000,9", "runway,share\n09,100"),
                        "COLUMNS: runway=strip");
    }

    void sharesThatSpreadNothingGetAWarning() {
        const Workspace work;
        VERIFY_CONTAINS(
            work.run("checkinputs", work.smallAirport({{"RUNWAY_USE", table(work, "u.csv", "runway,share\n09,100")}}))
                .warnings,
            "it is not used");
    }

    void whatMayBeMeantOtherwiseGetsAWarning() {
        const auto warningsOf = [](const QString &traffic, const QString &runwayUse, const QVariantMap &more = {}) {
            const Workspace work;
            QVariantMap inputs = airport(work, traffic, runwayUse) + more;
            inputs.remove("ROUTES");
            return work.run("checkinputs", inputs).warnings;
        };
        const QString even = "runway,share\n09,50\n27,50";
        const QString jet = "Pax Gen.3,70000,1000";
        QCOMPARE(warningsOf(jets, even), "");
        VERIFY_CONTAINS(
            warningsOf("runway,phase,category,mtow_kg,movements\n09,takeoff," + jet + "\n,landing," + jet, even),
            "under one that has a runway: 3.");
        VERIFY_CONTAINS(
            warningsOf("year,category,mtow_kg,movements\n2040," + jet, "year,runway,share\n2030,09,100\n2040,27,100"),
            "the traffic is of 2040, but takes the mean");
        VERIFY_CONTAINS(warningsOf(jets, "runway,share,share landing\n09,50,10\n27,50,90"),
                        "'share landing' is not read");
        VERIFY_CONTAINS(warningsOf(jets, "runway,share,period\n09,100,\n27,100,night"), "some traffic has no period");
        VERIFY_CONTAINS(warningsOf("scenario,category,mtow_kg,movements\n2040 high," + jet,
                                   "scenario,runway,share\n,09,100\n2040,27,100", {{"SCENARIO", "2040 high"}}),
                        "shares for the scenario '2040'");
        VERIFY_CONTAINS(warningsOf("category,mtow_kg,movements,night\n" + jet + ",300", even),
                        "the column 'night' is not read");
    }

    void theRunwayUseIsTheMeanOfItsYears() {
        const QString use =
            "year,runway,share,period\n2011,09,10,\n2011,27,90,\n2012,09,50,\n2012,27,50,\n2013,27,100,\n";
        QCOMPARE(spread(jets, use), "09 landing 100; 09 takeoff 100; 27 landing 400; 27 takeoff 400");
        VERIFY_CONTAINS(spread(jets, use + "2011,09,100,night"), "the group 'night' has no rows for 2012");
    }

    void randomSharesGiveTheRiskOfTheTrafficInFull() {
        for (int seed = 1; seed <= std::max(3, qEnvironmentVariableIntValue("AIRPORTRISK_SEEDS")); ++seed) {
            Dice dice(seed);
            QString fleet = "category,mtow_kg,period,movements";
            QString full = "runway,phase,route,category,mtow_kg,period,movements";
            const int dayEast = dice.below(101);
            const int nightEast = dice.below(101);
            const int north = dice.below(101);
            for (const QString aircraft : {"Pax Gen.3,70000", "Licht5700,4000", "Business Jet,12000"}) {
                for (const auto &[period, east] : {std::pair("day", dayEast), std::pair("night", nightEast)}) {
                    const int movements = dice.below(20000);
                    const QString kind = aircraft + ',' + period + ',';
                    fleet += '\n' + kind + QString::number(movements);
                    const double onEast = movements / 2.0 * east / 100;
                    const double onWest = movements / 2.0 - onEast;
                    for (const auto &[use, count] : {std::pair("09,landing,,", onEast),
                                                     {"27,landing,,", onWest},
                                                     {"27,takeoff,,", onWest},
                                                     {"09,takeoff,NORTH,", onEast * north / 100},
                                                     {"09,takeoff,EAST,", onEast * (100 - north) / 100}})
                        full += '\n' + (use + kind) + QString::number(count, 'f', 6);
                }
            }
            const auto riskOf = [](const QString &traffic, const QString &runwayUse, const QString &routeUse) {
                const Workspace work;
                const Outcome outcome =
                    work.run("individualrisk", airport(work, traffic, runwayUse, routeUse) +
                                                   QVariantMap{{"LEVELS", "1e-6"}, {"CONTOURS", "TEMPORARY_OUTPUT"}});
                return std::pair(outcome.number("TRG"), outcome.rows("CONTOURS").at(0).geometry());
            };
            const auto [trg, contour] =
                riskOf(fleet,
                       QString::asprintf("runway,share,period\n09,%d,\n27,%d,\n09,%d,night\n27,%d,night", dayEast,
                                         100 - dayEast, nightEast, 100 - nightEast),
                       QString::asprintf("runway,phase,route,share\n09,takeoff,NORTH,%d\n09,takeoff,EAST,%d", north,
                                         100 - north));
            const auto [fullTrg, fullContour] = riskOf(full, {}, {});
            COMPARE_RELATIVE(trg, fullTrg, 1e-9);
            COMPARE_WITHIN(contour.symDifference(fullContour).area(), 0, 1e-5 * contour.area());
        }
    }

    void aStudyShowsTheSharesAndKeepsThem() {
        const Workspace work;
        const QVariantMap inputs = airport(work, jets, "year,runway,share\n2011,09,33\n2011,27,66.5\n2012,27,100",
                                           "runway,phase,route,share\n09,takeoff,NORTH,100");
        const Outcome first = work.run("study", inputs + QVariantMap{{"OUTPUT_FOLDER", work.path("first")}});
        VERIFY_CONTAINS(QString::fromUtf8(readAll(first.path("REPORT"))), "Runway use, as given");
        VERIFY_CONTAINS(QString::fromUtf8(readAll(first.path("REPORT"))), ">66.5<");
        QCOMPARE(readFeatures(work.path("first/results.gpkg|layername=traffic")).size(), 1);
        const Outcome again = work.run(
            "individualrisk", {{"PACKAGE", work.path("first/results.gpkg")}, {"TRG_TABLE", "TEMPORARY_OUTPUT"}});
        COMPARE_RELATIVE(again.row("TRG_TABLE", {{"name", "09"}}).number("movements"), 1000 * 33 / 99.5 / 2, 1e-9);
    }

    void daisysWeatherYearsGiveTheirMean() {
        const Workspace work;
        const QString daisy = "d_lt\td_runway\td_route\td_ac_cat\td_den\td_myear\ttotal\n"
                              "L\t06\tA\t4/3\tD\t2010\t1000\nT\t06\tB\t4/3\tE\t2010\t1000\n"
                              "L\t24\tA\t4/3\tN\t2011\t1020\nT\t24\tB\t4/3\tD\t2011\t1020\n";
        const QVariantMap types{
            {"AIRCRAFT", table(work, "types.csv", "aircraft,category,mtow_kg\n4/3,Pax Gen.3,70000")}};
        const Outcome outcome =
            work.run("totalriskweight", types + QVariantMap{{"TRAFFIC", table(work, "daisy.txt", daisy)}});
        COMPARE_RELATIVE(outcome.number("TRG"), 1010 * 70 * (takeoffRate + landingRate), 1e-9);
        QCOMPARE(outcome.number("MOVEMENTS_COUNTED"), 2020.0);
        QCOMPARE(outcome.warnings, "");
        VERIFY_CONTAINS(
            work.run("totalriskweight",
                     types + QVariantMap{{"TRAFFIC", table(work, "cut.txt", daisy + "L\t24\tA\t4/3\tN\t2012\t5")}})
                .warnings,
            "2012 has 5 movements");
    }

    void aListOfFlightsCountsThoseOfTheAirport() {
        const Workspace work;
        const auto weigh = [&work](const QString &flights, const QVariantMap &more = {}) {
            QString list = "ADEP,ADES,category,mtow_kg";
            for (const QString &flight : flights.split(' '))
                list += '\n' + flight + ",Pax Gen.3,79000";
            return work.run("totalriskweight", QVariantMap{{"TRAFFIC", table(work, "flights.csv", list)}} + more);
        };
        const QString own = "EHRD,LEAL LOWI,EHRD LPFR,ehrd EHRD,EHRD";
        const double expected = 79 * (2 * takeoffRate + 3 * landingRate);
        COMPARE_RELATIVE(weigh(own).number("TRG"), expected, 1e-9);
        COMPARE_RELATIVE(weigh(own, {{"AIRPORT", "Rotterdam"}}).number("TRG"), expected, 1e-9);
        const Outcome picked = weigh(own + " LOWI,LEAL", {{"AIRPORT", "EHRD"}});
        QCOMPARE(picked.number("MOVEMENTS_COUNTED"), 5.0);
        VERIFY_CONTAINS(picked.notes, "of flights between other airports");
        VERIFY_CONTAINS(weigh(own + " RTM,LEAL LOWI,RTM RTM,LPFR", {{"AIRPORT", "EHRD"}}).warnings,
                        "go from or to RTM");
        VERIFY_CONTAINS(weigh(own + " LOWI,LEAL").error, "Give its code as AIRPORT");
        VERIFY_CONTAINS(weigh("EHRD,LEAL LEAL,EHRD").error, "Give its code as AIRPORT");
        VERIFY_CONTAINS(weigh(own, {{"AIRPORT", "EHAM"}}).error, "Give its code as AIRPORT");
    }

    void theTotalRiskWeightNeedsNoRunway() {
        const Workspace work;
        const Outcome outcome = work.run("totalriskweight", {{"TRAFFIC", table(work, "fleet.csv", jets)}});
        COMPARE_RELATIVE(outcome.number("TRG"), 500 * 70 * (takeoffRate + landingRate), 1e-9);
        QCOMPARE(outcome.warnings, "");
    }
};

REGISTER_TEST(SharesTest);

} // namespace airportrisk::test

#include "shares_test.moc"
