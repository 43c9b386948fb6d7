#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

#include <QImage>

namespace airportrisk::test {

class EnforcementTest : public QObject {
    Q_OBJECT

private slots:
    void aviv_3_1_and_4_massIsAProductOfMeans() {
        const Workspace work;
        const QVariantMap inputs{
            {"REFERENCE_TRAFFIC",
             work.traffic("06,landing,,Pax Gen.3,100000,1000\n18L,landing,,Licht1500,1000,3000", "reference.csv")},
            {"TRAFFIC", work.traffic("24,landing,,Pax Gen.3,100000,1000\n36R,landing,,Licht1500,1000,1000")},
            {"OUTPUT", "TEMPORARY_OUTPUT"}};
        const Outcome outcome = work.run("riskmass", inputs);
        COMPARE_RELATIVE(outcome.number("REFERENCE_RISK_MASS"), (0.9e-3 + 3 * 5.53e-3) * 25.75, 1e-12);
        COMPARE_RELATIVE(outcome.number("RISK_MASS"), (0.9e-3 + 5.53e-3) * 50.5, 1e-12);
        COMPARE_RELATIVE(outcome.number("EXPECTED_AREA"), 83 * outcome.number("RISK_MASS"), 1e-12);
        COMPARE_RELATIVE(work.run("riskmass", inputs + QVariantMap{{"MODEL", 1}}).number("EXPECTED_AREA"),
                         65 * outcome.number("RISK_MASS"), 1e-12);
        COMPARE_RELATIVE(work.run("riskmass", inputs + QVariantMap{{"AREA_PER_TONNE", 89}}).number("EXPECTED_AREA"),
                         89 * outcome.number("RISK_MASS"), 1e-12);
        // The airport is within; the main runway is not, since it takes the airport's higher g.
        const Record total = outcome.row("OUTPUT", {{"scope", "total"}, {"within", true}});
        COMPARE_RELATIVE(total.number("o"), (0.9e-6 + 5.53e-6) / 2, 1e-12);
        COMPARE_RELATIVE(total.number("trg_t"), 0.09 + 5.53e-3, 1e-12);
        COMPARE_RELATIVE(outcome.row("OUTPUT", {{"name", "06/24"}, {"within", false}}).number("ratio"), 50.5 / 25.75,
                         1e-12);
        QCOMPARE(outcome.results["WITHIN_LIMIT"], QVariant(false));
    }

    void aviv_3_3_limitsAndRunwaysOfOneScenario() {
        const Workspace work;
        const QVariantMap inputs{
            {"REFERENCE_TRAFFIC",
             work.traffic("06,landing,,MET,3000,1000\nRoof,landing,,MET,3000,10\n09,landing,,MET,3000,10",
                          "reference.csv")},
            {"TRAFFIC", work.traffic("06,landing,,MET,3000,600\n24,landing,,MET,3000,400\nROOF,landing,,MET,3000,10")},
            {"OUTPUT", "TEMPORARY_OUTPUT"}};
        const auto within = [&](const QVariantMap &more) {
            return work.run("riskmass", inputs + more).number("WITHIN_LIMIT") == 1;
        };
        const auto limits = [&](const char *rows) {
            return QVariantMap{
                {"LIMITS", work.write("limits.csv", QByteArray("runway,max_movements,max_risk_mass\n") + rows)}};
        };
        QVERIFY(within({}) && within(limits("24-06,1000,\n24,400,")));
        QVERIFY(!within({{"BY_DIRECTION", true}}) && !within(limits("24,399,")) && !within(limits("06/24,,0.0048")));
        QVERIFY(within(limits("27,0,")));
        VERIFY_CONTAINS(work.run("riskmass", inputs + limits("24,399,")).warnings,
                        "24 has 400 movements, over its limit of 399.");
        VERIFY_CONTAINS(work.run("riskmass", inputs + limits("18,5,")).error, "row 2, runway '18': neither scenario");
        const Outcome reversed = work.run("riskmass", inputs + QVariantMap{{"TRAFFIC", inputs["REFERENCE_TRAFFIC"]},
                                                                           {"REFERENCE_TRAFFIC", inputs["TRAFFIC"]}});
        QVERIFY(std::isnan(reversed.row("OUTPUT", {{"name", "09/27"}, {"within", false}}).number("ratio")));
        VERIFY_CONTAINS(reversed.warnings, "09/27 is used in only one");
    }

    void datesInAnyForm_data() {
        QTest::addColumn<QString>("dates");
        QTest::addColumn<int>("order");
        QTest::addColumn<QString>("error");
        QTest::newRow("ISO") << "2024-01-01T23:30:00+02:00;2024/01/10 08:00;20240301" << 0 << "";
        QTest::newRow("names") << "1 januari 2024;Jan 10, 2024;1-mrt-2024" << 0 << "";
        QTest::newRow("day first, told") << "1-1-2024;10.01.2024;01/03/2024 7:05" << 1 << "";
        QTest::newRow("month first, told") << "1/1/2024;1/10/2024 1:05 PM;3/1/2024" << 2 << "";
        QTest::newRow("day first, shown") << "01-01-2024;13-01-2024;01-03-2024" << 0 << "";
        QTest::newRow("ambiguous") << "01-01-2024;10-01-2024;01-03-2024" << 0
                                   << "row 3, datum '10-01-2024': the column does not show";
        QTest::newRow("both orders") << "01-13-2024;13-01-2024;01-03-2024" << 0
                                     << "the day first in row 3, and the month first in row 2";
        QTest::newRow("two-digit year") << "2024-01-01;13-01-24;2024-03-01" << 0 << "year in four digits";
        QTest::newRow("no such day") << "2024-01-01;2024-02-30;2024-03-01" << 0
                                     << "row 3, datum '2024-02-30': this is not a date";
    }
    void datesInAnyForm() {
        QFETCH(QString, dates);
        QFETCH(int, order);
        QFETCH(QString, error);
        const Workspace work;
        QString log = "datum;baan;vluchtfase;categorie;mtow_kg\n";
        for (const QString &date : dates.split(';'))
            log += date + ";06;start;Licht1500;1000\n";
        const QVariantMap inputs{{"TRAFFIC", work.write("log.csv", log.toUtf8())},
                                 {"DATE_ORDER", order},
                                 {"MONTHLY", "TEMPORARY_OUTPUT"},
                                 {"PLOT", work.path("plot.png")}};
        const Outcome outcome = work.run(
            "riskmass", inputs + QVariantMap{{"REFERENCE_TRAFFIC", work.traffic("06,takeoff,,Licht1500,1000,6")}});
        if (!error.isEmpty()) {
            VERIFY_CONTAINS(outcome.error, error);
            return;
        }
        // Half the limit in the 61 days to 1 March, so all of it in 122, and over it on day 123.
        QCOMPARE(outcome.path("LIMIT_DATE"), "2024-05-02");
        COMPARE_RELATIVE(outcome.row("MONTHLY", {{"month", "2024-02"}, {"movements", 0}}).number("cum_trg"),
                         2 * 1.58e-6, 1e-12);
        COMPARE_RELATIVE(outcome.row("MONTHLY", {{"month", "2024-03"}}).number("mass_pct"), 50, 1e-12);
        QVERIFY(!QImage(outcome.path("PLOT")).isNull());
        QCOMPARE(work.run("riskmass",
                          inputs + QVariantMap{{"REFERENCE_TRAFFIC", work.traffic("06,takeoff,,Licht1500,1000,2")}})
                     .path("TRG_LIMIT_DATE"),
                 "2024-03-01");
    }

    void moreDangerousFleetPassesOnRiskMassButNotOnRiskWeight() {
        const Workspace work;
        const QVariantMap inputs =
            exampleParameters() +
            QVariantMap{{"REFERENCE_TRAFFIC", exampleParameters()["TRAFFIC"]},
                        {"OUTPUT", "TEMPORARY_OUTPUT"},
                        {"TRAFFIC", work.exampleTraffic([](const QString &category) {
                             return category.startsWith("Pax") ? 3 : category == "Business Jet" ? 1 : 0;
                         })}};
        const Outcome mass = work.run("riskmass", inputs);
        QCOMPARE(std::pair(mass.number("WITHIN_LIMIT"), mass.number("TRG_WITHIN_LIMIT")), std::pair(1.0, 0.0));
        VERIFY_CONTAINS(mass.warnings, "THE VERDICTS DISAGREE");
        const Outcome area = work.run("riskzonearea", inputs);
        VERIFY_CONTAINS(area.warnings, "These estimates are far from the exact area: Curve -");
        VERIFY_CONTAINS(area.warnings, "would pass the traffic");
        for (const char *algorithm : {"riskmass", "riskzonearea"})
            VERIFY_CONTAINS(work.run(algorithm, inputs + exampleParameters()).warnings, "hold the same traffic");
    }

    void limitDateFollowsTheVerdict() {
        const Workspace work;
        const auto outcomeOf = [&](const char *reference, const char *rows) {
            return work.run(
                "riskmass",
                {{"REFERENCE_TRAFFIC", work.traffic(reference)},
                 {"TRAFFIC",
                  work.write("log.csv", QByteArray("date,runway,phase,category,mtow_kg,movements\n") + rows)}});
        };
        // The limit is 6 x 0.9e-6 x 10 t = 54e-6. The first day gives 90e-6; by the tenth the mean weight is down to 19
        // t, for (0.9 + 9 x 0.095)e-6 x 19 t = 33.345e-6. At that pace the limit lasts 16.2 days.
        const Outcome fallen =
            outcomeOf("06,landing,,Pax Gen.3,10000,6",
                      "2024-01-01,06,landing,Pax Gen.3,100000,1\n2024-01-10,06,takeoff,Pax Gen.3,10000,9");
        QCOMPARE(fallen.number("WITHIN_LIMIT"), 1.0);
        QCOMPARE(fallen.path("LIMIT_DATE"), "2024-01-17");
        // The airport is within, but one runway is not.
        const Outcome shifted = outcomeOf("06,landing,,Pax Gen.3,10000,100\n18,landing,,Pax Gen.3,10000,1",
                                          "2024-01-01,18,landing,Pax Gen.3,10000,1\n2024-02-01,18,landing,Pax "
                                          "Gen.3,10000,1\n2024-03-01,06,landing,Pax Gen.3,10000,1");
        QCOMPARE(shifted.number("WITHIN_LIMIT"), 0.0);
        QCOMPARE(shifted.path("LIMIT_DATE"), "2024-02-01");
    }

    void totalsStandForTheirWholePeriod_data() {
        QTest::addColumn<QString>("dates");
        QTest::addColumn<QString>("over");
        // The limit is four times the three totals, so it lasts four times their days.
        QTest::newRow("ends of months") << "2025-01-31 2025-02-28 2025-03-31"
                                        << "2025-12-27";
        QTest::newRow("firsts of months") << "2025-01-01 2025-02-01 2025-03-01"
                                          << "2025-12-27";
        QTest::newRow("ends of quarters")
            << "2025-03-31 2025-06-30 2025-09-30" << QDate(2025, 1, 1).addDays(1092).toString(Qt::ISODate);
        QTest::newRow("weeks") << "2025-01-07 2025-01-14 2025-01-21"
                               << "2025-03-26";
        QTest::newRow("single days") << "2025-01-07 2025-01-08 2025-01-16"
                                     << "2025-02-16";
    }
    void totalsStandForTheirWholePeriod() {
        QFETCH(const QString, dates);
        QFETCH(const QString, over);
        const Workspace work;
        QString log = "date,runway,phase,category,mtow_kg,movements\n";
        for (const QString &date : dates.split(' '))
            log += date + ",06,landing,Licht1500,1000,1000\n";
        const Outcome outcome =
            work.run("riskmass", {{"TRAFFIC", work.write("log.csv", log.toUtf8())},
                                  {"REFERENCE_TRAFFIC", work.traffic("06,landing,,Licht1500,1000,12000")},
                                  {"PLOT", work.path("plot.png")}});
        QCOMPARE(outcome.path("LIMIT_DATE"), over);
        QCOMPARE(outcome.path("TRG_LIMIT_DATE"), over);
        QCOMPARE(outcome.notes.contains("taken as totals"), !dates.contains("01-08"));
    }

    void zoneAreaOfTheRegionalCase() {
        const Workspace work;
        const Outcome outcome = work.run(
            "riskzonearea", caseParameters("regional") +
                                QVariantMap{{"REFERENCE_TRAFFIC", casePath("regional", "traffic.csv")},
                                            {"TRAFFIC", casePath("messy", "traffic_dutch_excel.csv")},
                                            {"CALIBRATION", work.layer("points.csv", "runway,x,y\n6,88500,440500")},
                                            {"OUTPUT", "TEMPORARY_OUTPUT"},
                                            {"CURVE", "TEMPORARY_OUTPUT"},
                                            {"USED_CALIBRATION", "TEMPORARY_OUTPUT"},
                                            {"PLOT", work.path("curve.svg")}});
        COMPARE_RELATIVE(outcome.number("REFERENCE_AREA_KM2"), 1.6183, 2e-3);
        QCOMPARE(outcome.results["WITHIN_LIMIT"], QVariant(true));
        COMPARE_WITHIN(outcome.row("OUTPUT", {{"runway", "H1"}}).number("hybrid_err"), 0, 1e-4);
        QCOMPARE(outcome.row("CURVE", {{"runway", "total"}, {"level", 1e-6}}).number("area_km2"),
                 outcome.number("REFERENCE_AREA_KM2"));
        QCOMPARE(outcome.row("USED_CALIBRATION", {{"runway", "06"}}).geometry().asWkt(), "Point (88500 440500)");
        QVERIFY(readAll(outcome.path("PLOT")).contains("<svg"));
    }
};

REGISTER_TEST(EnforcementTest);

} // namespace airportrisk::test

#include "enforcement_test.moc"
