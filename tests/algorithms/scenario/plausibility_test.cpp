#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class PlausibilityTest : public QObject {
    Q_OBJECT

    /// The rates of Licht1500 (table 3) for a take-off and a landing of one tonne.
    static constexpr double perPair = 1.58e-6 + 5.53e-6;

    /// `rows` have the columns in `header`, and all are of a Licht1500 of one tonne.
    static Outcome weigh(const QString &header, const QString &rows, const QVariantMap &more = {}) {
        const Workspace work;
        QString table = header + ",category,mtow_kg\n";
        for (const QString &row : rows.split(';', Qt::SkipEmptyParts))
            table += row + ",Licht1500,1000\n";
        return work.run("totalriskweight", QVariantMap{{"TRAFFIC", work.write("t.csv", table.toUtf8())}} + more);
    }

    /// The same rows, once as take-offs and once as landings.
    static QString bothWays(const QString &rows) {
        return QString(rows).replace('@', "takeoff") + ';' + QString(rows).replace('@', "landing");
    }

    /// A take-off and a landing every few hours through a year, at a time that is written in that format.
    static QString flightList(int pairs, const QString &format) {
        QString rows;
        for (qint64 pair = 0; pair < pairs; ++pair) {
            const QDateTime time = QDateTime({2024, 1, 1}, {8, 7, 5}, Qt::UTC).addSecs(pair * 365 * 86400 / pairs);
            rows += time.toString(format) + ",06,takeoff;" + time.addSecs(610).toString(format) + ",06,landing;";
        }
        return rows;
    }

private slots:
    void routesThatNobodyFliesAreNamed() {
        const Workspace work;
        const QString warning = "no traffic flies any of its routes";
        const Outcome forgotten = work.run("checkinputs", work.smallAirport());
        VERIFY_CONTAINS(forgotten.warnings, warning);
        VERIFY_CONTAINS(forgotten.warnings, "EAST (09 take-off)");
        const QVariantMap flown{{"TRAFFIC", work.traffic("09,takeoff,EAST,Licht1500,1000,5000")}};
        QVERIFY(!work.run("checkinputs", work.smallAirport(flown)).warnings.contains(warning));
    }

    void doubtfulTrafficIsNamed_data() {
        QTest::addColumn<QString>("header");
        QTest::addColumn<QString>("rows");
        QTest::addColumn<QString>("warning");
        const QString plain = "runway,phase,movements";
        const QString routed = "runway,phase,route,movements";
        const QString timed = "date,runway,phase";
        const QString toTheSecond = flightList(100, "yyyy-MM-dd HH:mm:ss");
        const QString byDay = flightList(100, "yyyy-MM-dd");
        QTest::newRow("13.000 read as 13") << plain << "06,takeoff,13000;06,landing,13"
                                           << "13000 against 13";
        QTest::newRow("no landings") << plain << "06,takeoff,400"
                                     << "400 against 0";
        QTest::newRow("total below") << plain << bothWays("06,@,3000;24,@,1000;Totaal,@,4000")
                                     << "with 8000 movements: 4, 7. They are labelled 'Totaal'";
        QTest::newRow("all above") << plain << bothWays("All,@,4000;06,@,3000;24,@,1000") << "labelled 'All'";
        QTest::newRow("label in a column that is not read")
            << plain + ",note" << bothWays("06,@,30,;24,@,10,;24,@,41,Subtotal") << "labelled 'Subtotal'";
        QTest::newRow("all routes") << routed << bothWays("06,@,A,600;06,@,B,400;06,@,alle,1000") << "labelled 'alle'";
        QTest::newRow("sum without a route")
            << routed << bothWays("06,@,A,617;06,@,B,419;06,@,,1036") << "Each equals the sum";
        QTest::newRow("sum with the cells above it")
            << plain << bothWays("06,@,3121;24,@,1045;24,@,4166") << "Each equals the sum";
        QTest::newRow("sum of day and night")
            << plain + ",period" << bothWays("06,@,900,day;06,@,100,night;06,@,1000,") << "Each equals the sum";
        QTest::newRow("years") << plain + ",jaar" << bothWays("06,@,10,2023;06,@,20,2024")
                               << "'jaar' has 2023 with 20 movements, 2024 with 40 movements";
        QTest::newRow("years under another name")
            << plain + ",FY" << bothWays("06,@,10,2023/24;06,@,20,2024/25") << "The column 'FY' has";
        QTest::newRow("dates under another name")
            << plain + ",flown on" << bothWays("06,@,10,2022-07-01;06,@,20,2024-07-01") << "The column 'flown on' has";
        QTest::newRow("months of two years")
            << plain + ",when" << bothWays("06,@,10,Jan-24;06,@,20,Dec-25") << "2024 with 20 movements, 2025 with 40";
        QTest::newRow("variants of one year") << plain + ",year" << bothWays("06,@,10,2030 low;06,@,20,2030 high")
                                              << "'2030 high' with 40 movements, '2030 low' with 20";
        QTest::newRow("part of a year") << plain + ",year" << bothWays("06,@,10,2025 to March")
                                        << "says more than a year";
        QTest::newRow("two months") << plain + ",month" << bothWays("06,@,10,1;06,@,20,2") << "has 2 month(s)";
        QTest::newRow("a block for the whole year")
            << plain + ",part"
            << bothWays("06,@,10,Q1") + ';' + bothWays("06,@,20,Q2") + ';' + bothWays("06,@,30,Hele jaar")
            << "labelled 'Hele jaar'";
        QTest::newRow("a total that the rows do not make") << plain << bothWays("06,@,3120") + ";Total,,9900"
                                                           << "it says 9900, and all rows have 6240";
        QTest::newRow("thousands read as units")
            << plain << bothWays("06,@,3.12;24,@,800") << "'3.12' in row 2 is read as 3.12";
        QTest::newRow("counts in thousands") << plain << bothWays("06,@,3.1;24,@,5.2") << "all rows have 16.6";
        QTest::newRow("one flight twice")
            << timed << toTheSecond + toTheSecond.section(';', 7, 7) << "1 row(s) with 1 movements, namely 202";
        QTest::newRow("list by day twice") << timed << byDay + byDay << "200 row(s) with 200 movements";
        QTest::newRow("table twice") << plain << bothWays("06,@,10") + ';' + bothWays("06,@,10")
                                     << "2 row(s) with 20 movements, namely 4, 5";
    }

    void doubtfulTrafficIsNamed() {
        QFETCH(QString, header);
        QFETCH(QString, rows);
        QFETCH(QString, warning);
        VERIFY_CONTAINS(weigh(header, rows).warnings, warning);
    }

    void ordinaryTrafficIsLeftAlone_data() {
        QTest::addColumn<QString>("header");
        QTest::addColumn<QString>("rows");
        const QString plain = "runway,phase,movements";
        const QString routed = "runway,phase,route,movements";
        QTest::newRow("nearly balanced") << plain << "06,takeoff,1000;06,landing,960";
        QTest::newRow("a few flights") << plain << "06,takeoff,9;06,landing,2";
        QTest::newRow("landings in one row") << routed << "06,takeoff,A,617;06,takeoff,B,419;06,landing,,1036";
        QTest::newRow("half straight on") << routed << bothWays("06,@,A,600;06,@,B,400;06,@,,1000");
        QTest::newRow("half on a third route") << routed << bothWays("06,@,A,617;06,@,B,419;06,@,C,1036");
        QTest::newRow("a row split in two") << plain << bothWays("06,@,517;06,@,517;24,@,300");
        QTest::newRow("all operators") << plain + ",operator" << bothWays("06,@,517,KLM;06,@,30,All");
        QTest::newRow("totals alone") << plain + ",kind" << bothWays("06,@,517,total");
        QTest::newRow("a total of the rows") << plain << bothWays("06,@,3120") + ";Total,,6240";
        QTest::newRow("a total of one runway") << plain << bothWays("06,@,3120;24,@,900") + ";Total 06,,6240";
        QTest::newRow("an operating year") << plain + ",year" << bothWays("06,@,10,2024/25");
        QTest::newRow("shares of a small field") << plain << bothWays("06,@,26.25;24,@,123.75");
        QTest::newRow("one year") << plain + ",year" << bothWays("06,@,10,2024");
        QTest::newRow("year of building") << plain + ",bouwjaar" << bothWays("06,@,10,1999;06,@,20,2015");
    }

    void ordinaryTrafficIsLeftAlone() {
        QFETCH(QString, header);
        QFETCH(QString, rows);
        const Outcome outcome = weigh(header, rows);
        QCOMPARE(outcome.warnings, "");
        QCOMPARE(outcome.number("WARNINGS"), 0.0);
    }

    void aCategoryThatDoesNotBalanceIsNamed() {
        const Workspace work;
        const QString traffic = work.traffic("06,takeoff,,Licht1500,1000,90000\n06,landing,,Licht1500,1000,90000\n"
                                             "06,takeoff,,Pax Gen.3,70000,1200\n06,landing,,Pax Gen.3,70000,1.2");
        VERIFY_CONTAINS(work.run("totalriskweight", {{"TRAFFIC", traffic}}).warnings, "in Pax Gen.3: 1200 against 1.2");
    }

    void aListOfDifferentFlightsHasNoRepeats() {
        for (const char *format : {"yyyy-MM-dd HH:mm:ss", "yyyy-MM-dd HH:mm", "yyyy-MM-dd"})
            QVERIFY(!weigh("date,runway,phase", flightList(2000, format)).warnings.contains("repeat"));
    }

    void aDayThatIsTwiceInALongLogIsNamed() {
        const QString log = flightList(60000, "yyyy-MM-dd HH:mm:ss");
        const QString lastDays = log.right(40000).section(';', 1);
        VERIFY_CONTAINS(weigh("date,runway,phase", log + lastDays).warnings, "counted again: at least");
    }

    void aMistypedScenarioIsNamed_data() {
        QTest::addColumn<QString>("chosen");
        QTest::addColumn<QString>("other");
        QTest::addColumn<bool>("isSlip");
        for (const char *slip : {"NULL2030", "203", "2003", "2O30", "2030."})
            QTest::newRow(slip) << "2030" << slip << true;
        QTest::newRow("letters swapped") << "growth"
                                         << "grwoth" << true;
        QTest::newRow("another year") << "2030"
                                      << "2035" << false;
        QTest::newRow("another variant") << "variant 1"
                                         << "variant 2" << false;
        QTest::newRow("another name") << "growth"
                                      << "present" << false;
    }

    void aMistypedScenarioIsNamed() {
        QFETCH(QString, chosen);
        QFETCH(QString, other);
        QFETCH(bool, isSlip);
        const QString header = "scenario,runway,phase,movements";
        const QString rows = bothWays(chosen + ",06,@,9000") + ';';
        const QString warnings = weigh(header, rows + other + ",24,takeoff,70", {{"SCENARIO", chosen}}).warnings;
        QCOMPARE(
            warnings.contains(QStringLiteral("'%1' beside '%2'. Its 70 movements, in row(s) 4").arg(other, chosen)),
            isSlip);
        // A scenario that has the same flights is one of its own, whatever its name.
        QCOMPARE(weigh(header, rows + other + ",06,takeoff,70", {{"SCENARIO", chosen}}).warnings, "");
    }

    void aScenarioThatPicksWronglyIsNamed() {
        const QVariantMap high{{"SCENARIO", "high"}};
        const QString blocks = "low,06,takeoff,10;,06,landing,10;high,06,takeoff,20;,06,landing,20";
        VERIFY_CONTAINS(weigh("scenario,runway,phase,movements", blocks, high).warnings, "30 movements in row(s) 3, 5");
        const QString filled = bothWays("low,06,@,10;high,06,@,20");
        VERIFY_CONTAINS(weigh("variant,runway,phase,movements", filled, high).warnings, "COLUMNS scenario=variant");
        QCOMPARE(weigh("scenario,runway,phase,movements", filled + ';' + bothWays(",24,@,5"), high).warnings, "");
    }

    void tablesOfTwoYearsUnderEachOtherAreNamed() {
        const Workspace work;
        const QByteArray table = "runway,phase,category,mtow_kg,movements\n06,takeoff,Licht1500,1000,";
        const QString path = work.write("t.csv", "Traffic 2024\n" + table + "4\nTraffic 2025\n" + table + "5");
        VERIFY_CONTAINS(work.run("totalriskweight", {{"TRAFFIC", path}}).warnings, "name the years 2024, 2025");
    }

    void yearPicksByColumnOrByDate() {
        const QString years = bothWays("06,@,10,2023;06,@,20,2024");
        const Outcome picked = weigh("runway,phase,movements,year", years, {{"YEAR", 2024}});
        COMPARE_RELATIVE(picked.number("TRG"), 20 * perPair, 1e-12);
        QCOMPARE(picked.warnings, "");
        VERIFY_CONTAINS(picked.notes, "2 row(s) of the year 2023 (20 movements)");
        VERIFY_CONTAINS(weigh("runway,phase,movements,year", years, {{"YEAR", 2024}, {"YEAR_START", 11}}).warnings,
                        "YEAR_START has no effect");

        const QString dated = bothWays("06,@,1,2023-10-31;06,@,10,2023-11-01;06,@,100,2024-10-31;06,@,1000,2024-11-01");
        const QString header = "runway,phase,movements,date";
        QCOMPARE(weigh(header, dated, {{"YEAR", 2023}}).number("MOVEMENTS_COUNTED"), 22.0);
        const Outcome operating = weigh(header, dated, {{"YEAR", 2023}, {"YEAR_START", 11}});
        QCOMPARE(operating.number("MOVEMENTS_COUNTED"), 220.0);
        VERIFY_CONTAINS(operating.notes, "for 2023-11-01 to 2024-10-31");
    }

    void aYearThatCannotBePickedIsAnError() {
        const QVariantMap year{{"YEAR", 2025}};
        VERIFY_CONTAINS(weigh("runway,phase,movements,year", bothWays("06,@,10,2023;06,@,20,2024"), year).error,
                        "only the years 2023, 2024");
        VERIFY_CONTAINS(weigh("runway,phase,movements", bothWays("06,@,10"), year).error, "no column year or date");
        VERIFY_CONTAINS(weigh("runway,phase,movements,year", bothWays("06,@,10,2025;06,@,20,"), year).error,
                        "row 3, year '': a year");
    }

    void theEmptyColumnsOfAPackageCountAsAbsent() {
        const Workspace work;
        const QString traffic =
            work.write("t.csv", "runway,phase,aircraft,movements,cargo,date,year\n06,takeoff,B738,5,,,");
        const QVariantMap inputs{{"TRAFFIC", traffic}, {"REFERENCE_TRAFFIC", traffic}, {"AIRCRAFT_LIST", 1}};
        const Outcome outcome = work.run("riskmass", inputs);
        QCOMPARE(outcome.number("MOVEMENTS_COUNTED"), 5.0);
        VERIFY_CONTAINS(outcome.warnings, "it has no column cargo");
    }

    void aReferenceOfAnotherYearStaysWhole() {
        const Workspace work;
        const QByteArray header = "year,runway,phase,category,mtow_kg,movements\n";
        const Outcome outcome = work.run(
            "riskmass",
            {{"TRAFFIC",
              work.write("t.csv", header + "2024,06,takeoff,Pax Gen.3,70000,5\n2025,06,takeoff,Pax Gen.3,70000,9")},
             {"REFERENCE_TRAFFIC", work.write("r.csv", header + "2015,06,takeoff,Pax Gen.3,70000,7")},
             {"YEAR", 2024}});
        QCOMPARE(outcome.number("MOVEMENTS_COUNTED"), 5.0);
        VERIFY_CONTAINS(outcome.notes, "(r.csv): 1 of 1 row(s) are used (7 movements)");
    }
};

REGISTER_TEST(PlausibilityTest);

} // namespace airportrisk::test

#include "plausibility_test.moc"
