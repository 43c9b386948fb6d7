#include "algorithms/layers/gdal_support.h"
#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

/// Runway 09/27 with 27 preferred, so that an east wind of over 5 kt puts 09 in use.
class WindTablesTest : public QObject {
    Q_OBJECT

    /// Returns the lines that `linesOf` gives for each day of these years.
    static QByteArray daysOf(int firstYear, int lastYear, const std::function<QString(const QDate &)> &linesOf) {
        QString text;
        for (QDate day(firstYear, 1, 1); day.year() <= lastYear; day = day.addDays(1))
            text += linesOf(day);
        return text.toUtf8();
    }

    /// Returns the same lines for each day of 2021, with the date in the place of each @.
    static QByteArray everyDay(const QString &header, const QString &lines) {
        return (header + '\n').toUtf8() + daysOf(2021, 2021, [&](const QDate &day) {
                   return QString(lines).replace('@', day.toString(Qt::ISODate)) + '\n';
               });
    }

    /// From 2019 to 2021, the last 6, 12 and 3 hours of each day have an east wind of 2 m/s, with gusts of 4 m/s. Hour
    /// 1 is calm and hour 2 variable, both with strong gusts.
    static QByteArray fileOfKnmi() {
        const std::map<int, int> eastHours{{2019, 6}, {2020, 12}, {2021, 3}};
        return "An invented station, in the layout of KNMI\r\n\r\nHH = hour, in UT\r\n\r\n"
               "# STN,YYYYMMDD,   HH,   DD,   FH,   FF,   FX,    T\r\n\r\n" +
               daysOf(2019, 2021, [&](const QDate &day) {
                   const QString start = "  999," + day.toString("yyyyMMdd");
                   QString lines = start + ",    1,    0,   10,    0,  200,   52\r\n" + start +
                                   ",    2,  990,   10,   10,  200,   52\r\n";
                   for (int hour = 3; hour <= 24; ++hour)
                       lines += start + QString(",%1,%2,   20,   90,   40,     \r\n")
                                            .arg(hour, 5)
                                            .arg(hour > 24 - eastHours.at(day.year()) ? 90 : 270, 5);
                   return lines;
               });
    }

    Outcome runOn(const QString &path, const QVariantMap &changes) const {
        return mWork.run("runwayusefromwind", QVariantMap{{"WIND", path},
                                                          {"RUNWAYS", mWork.smallAirport()["RUNWAYS"]},
                                                          {"PREFERENCE", "27, 9"},
                                                          {"OUTPUT", "TEMPORARY_OUTPUT"}} +
                                                  changes);
    }

    /// Runs on the mean speed from 12:00 to 14:00, which keeps the tables short.
    Outcome runAtNoon(const QByteArray &table, const QVariantMap &changes = {}) const {
        return runOn(mWork.write("wind.csv", table),
                     QVariantMap{{"FIRST_HOUR", 12}, {"LAST_HOUR", 14}, {"GUSTS", false}} + changes);
    }

    static double shareOf(const Outcome &outcome, const char *runway = "09", int year = 2021) {
        return outcome.row("OUTPUT", {{"year", year}, {"runway", runway}}).number("share");
    }

    static QByteArray halfEast() { return everyDay("time,direction,speed_kt", "@ 12:00,90,10\n@ 13:00,270,10"); }

    Workspace mWork;

private slots:
    void aZippedFileOfKnmiGivesUseSurchargeAndPlot() {
        const QString zip = mWork.path("uurgeg.zip");
        QVERIFY(writeGdalFile("/vsizip/" + zip + "/uurgeg.txt", fileOfKnmi().toStdString()));
        const Outcome outcome = runOn(zip, {{"OUTPUT", mWork.path("use.csv")},
                                            {"METEO_TABLE", mWork.path("meteo.csv")},
                                            {"PLOT", mWork.path("wind.svg")}});
        QCOMPARE(outcome.error + outcome.warnings, QString());
        QCOMPARE(outcome.rows("OUTPUT").size(), 6);
        QCOMPARE(shareOf(outcome, "09", 2019), 25.0);
        QCOMPARE(shareOf(outcome, "09", 2020), 50.0);
        QCOMPARE(shareOf(outcome, "27", 2021), 87.5);
        // The mean of 09 is 175/6. Its highest share exceeds that by 125/6, and that of 27 its mean by 100/6.
        const Record east = outcome.row("METEO_TABLE", {{"runway", "09"}});
        COMPARE_WITHIN(east.number("surcharge"), 20.0 * 125 / 225, 1e-9);
        COMPARE_WITHIN(east.number("mean_share"), 175.0 / 6, 1e-9);
        QCOMPARE(east.number("max_share"), 50.0);
        QCOMPARE(east.number("max_year"), 2020.0);
        VERIFY_CONTAINS(east["source"].toString(), QString("station 999 (uurgeg.zip) in 2019–2021, from 0 to 24 UT"));
        VERIFY_CONTAINS(readAll(outcome.path("PLOT")), "Runway 09/27");

        const QString fleet = mWork.write("fleet.csv", "category,mtow_kg,movements\nLicht1500,1000,3000");
        const Outcome check = mWork.run("checkinputs", mWork.smallAirport({{"TRAFFIC", fleet},
                                                                           {"RUNWAY_USE", outcome.path("OUTPUT")},
                                                                           {"METEO", outcome.path("METEO_TABLE")}}));
        QCOMPARE(check.number("ERRORS"), 0.0);
        VERIFY_CONTAINS(check.notes, "METEO (meteo.csv)");
        QVERIFY2(!check.warnings.contains("METEO") && !check.warnings.contains("RUNWAY_USE"),
                 qPrintable(check.warnings));

        const QByteArray whole = readAll(zip);
        VERIFY_CONTAINS(runOn(mWork.write("cut.zip", whole.left(whole.size() / 2)), {}).error, "cut off or damaged");
        QByteArray changed = whole;
        changed[changed.lastIndexOf("PK\1\2") + 16] = 'x'; // the checksum, in both of its places
        changed[14] = 'x';
        VERIFY_CONTAINS(runOn(mWork.write("changed.zip", changed), {}).error, "cut off or damaged");
        QVERIFY(writeGdalFile("/vsizip/" + mWork.write("two.zip", whole) + "/other.txt", "more"));
        VERIFY_CONTAINS(runOn(mWork.path("two.zip"), {}).error, "several files");
    }

    void knmiNumbersAnHourByItsEnd() {
        const QString file = mWork.write("uurgeg.txt", fileOfKnmi());
        // These are the hours 21 to 24 and 1 to 4, and in 2021 the wind is east in 22 to 24.
        const Outcome night = runOn(file, {{"FIRST_HOUR", 20}, {"LAST_HOUR", 4}});
        QCOMPARE(shareOf(night), 37.5);
        VERIFY_CONTAINS(night.notes, "outside the hours from 20 to 4 UT");
        QVERIFY(!night.notes.contains("2022"));

        // The mean of 2 m/s is 3.9 kt, so 09 is never in use, and METEO could not have a row for it.
        const Outcome onMean = runOn(file, {{"GUSTS", false}, {"METEO_TABLE", "TEMPORARY_OUTPUT"}});
        QCOMPARE(onMean.rows("METEO_TABLE").size(), 1);
        COMPARE_WITHIN(onMean.row("METEO_TABLE", {{"runway", "27"}}).number("surcharge"), 20, 1e-9);
        VERIFY_CONTAINS(onMean.warnings, "No year's runway use exceeds the mean");
    }

    void otherTablesGiveTheirShare_data() {
        QTest::addColumn<QString>("header");
        QTest::addColumn<QString>("lines");
        QTest::addColumn<double>("share");
        // Each pair of speeds lies just over and just under 5 kt.
        QTest::newRow("m/s") << "time,direction,speed (m/s)"
                             << "@ 12:00,90,2.6\n@ 13:00,90,2.5" << 50.0;
        QTest::newRow("km/h") << "time,direction,wind_speed_10m (km/h)"
                              << "@T12:00,90,9.3\n@T13:00,90,9.2" << 50.0;
        QTest::newRow("0.1 m/s") << "time,direction,speed [0.1 m/s]"
                                 << "@ 12:00,90,26\n@ 13:00,90,25" << 50.0;
        QTest::newRow("mph") << "time,direction,speed_mph"
                             << "@ 12:00,90,5.8\n@ 13:00,90,5.7" << 50.0;
        QTest::newRow("units in cells") << "time,direction,speed"
                                        << "@ 12:00,90°,3 m/s\n@ 13:00,90°,3 kt" << 50.0;
        QTest::newRow("Dutch") << "datum;tijd;windrichting;windsnelheid (m/s)"
                               << "@;12:00;90;2,6\n@;13:00;90;2,5" << 50.0;
        QTest::newRow("zones") << "time,direction,speed_kt"
                               << "@ 12:00+02:00,270,9\n@ 14:00+02:00,90,9\n@ 08:00-05:00,90,9" << 100.0;
        QTest::newRow("hours from 0") << "date,hour,direction,speed_kt"
                                      << "@,12,90,9\n@,13,90,9\n@,14,270,9" << 100.0;
        QTest::newRow("hours to 24") << "date,hour,direction,speed_kt"
                                     << "@,12,270,9\n@,13,90,9\n@,14,90,9\n@,24,270,9" << 100.0;
        QTest::newRow("an hour is shared") << "time,direction,speed_kt"
                                           << "@ 12:25,90,9\n@ 12:55,270,9\n@ 13:25,270,9" << 25.0;
        QTest::newRow("repeats") << "time,direction,speed_kt"
                                 << "@ 12:25,90,9\n@ 12:55,270,9\n@ 13:00,90,9\n@ 12:25,90,9" << 75.0;
        QTest::newRow("variable, still") << "time,direction,speed_kt"
                                         << "@ 12:00,VRB,20\n@ 12:30,,0\n@ 13:00,90,9\n@ 13:30,M,M" << 50.0;
    }

    void otherTablesGiveTheirShare() {
        QFETCH(QString, header);
        QFETCH(QString, lines);
        QFETCH(double, share);
        const Outcome outcome = runAtNoon(everyDay(header, lines));
        QCOMPARE(outcome.error + outcome.warnings, QString());
        COMPARE_WITHIN(shareOf(outcome), share, 1e-9);
    }

    void unclearTablesAreRefused_data() {
        QTest::addColumn<QString>("header");
        QTest::addColumn<QString>("lines");
        QTest::addColumn<QString>("error");
        QTest::newRow("no unit") << "time,direction,speed"
                                 << "@ 12:00,90,9"
                                 << "speed (kt)=speed";
        QTest::newRow("KNMI, converted") << "YYYYMMDD,HH,DD,FH"
                                         << "@,13,90,4.5"
                                         << "'FH' has no unit";
        QTest::newRow("no time") << "when,direction,speed_kt"
                                 << "@ 12:00,90,9"
                                 << "no column named time";
        QTest::newRow("hours 0 and 24") << "date,hour,direction,speed_kt"
                                        << "@,0,90,9\n@,24,90,9"
                                        << "from 1 to 24";
        QTest::newRow("two winds") << "time,direction,speed_kt"
                                   << "@ 12:00,90,9\n@ 12:00,80,9"
                                   << "row 2 has the same time";
        QTest::newRow("half the hours") << "time,direction,speed_kt"
                                        << "@ 12:00,90,9"
                                        << "2021 has 365 of 730";
        QTest::newRow("no direction") << "time,direction,speed_kt"
                                      << "@ 12:00,400,9"
                                      << "from 0 to 360";
        QTest::newRow("negative") << "time,direction,speed_kt"
                                  << "@ 12:00,90,-9999"
                                  << "cannot be negative";
    }

    void unclearTablesAreRefused() {
        QFETCH(QString, header);
        QFETCH(QString, lines);
        QFETCH(QString, error);
        VERIFY_CONTAINS(runAtNoon(everyDay(header, lines)).error, error);
    }

    void columnsGivesTheUnitAndUnlikelyValuesWarn() {
        const QByteArray table = everyDay("time (CET),direction,speed", "@ 12:00,9,60\n@ 13:00,27,60");
        const Outcome outcome = runAtNoon(table, {{"COLUMNS", "speed (kt)=speed"}});
        VERIFY_CONTAINS(outcome.warnings, "60.0 kt, which is unlikely");
        VERIFY_CONTAINS(outcome.warnings, "tens of degrees");
        VERIFY_CONTAINS(outcome.warnings, "seems to name a time zone");
        VERIFY_CONTAINS(outcome.notes, "In 100.00 % of the hours no direction is within the limits");
    }

    void withoutAGustTheMeanCounts() {
        const Outcome some =
            runAtNoon(everyDay("time,direction,speed_kt,gust_kt", "@ 12:00,90,4,9\n@ 13:00,90,6,"), {{"GUSTS", true}});
        QCOMPARE(shareOf(some), 100.0);
        VERIFY_CONTAINS(some.notes, "365 row(s) have no gust");
        const Outcome none = runAtNoon(halfEast(), {{"GUSTS", true}});
        VERIFY_CONTAINS(none.warnings, "it has no gusts");
        VERIFY_CONTAINS(none.rows("OUTPUT").at(0)["source"].toString(), "on the mean speed");
    }

    void aYearWithManyGapsIsLeftOut() {
        // Of 730 hours, 2021 lacks 73 and 2022 lacks 74.
        const Outcome outcome = runAtNoon(
            "time,direction,speed_kt\n" + daysOf(2021, 2022, [](const QDate &day) {
                const bool hasGap = day.dayOfYear() <= (day.year() == 2021 ? 73 : 74);
                return QString("%1 12:00,90,%2\n%1 13:00,270,9\n").arg(day.toString(Qt::ISODate), hasGap ? "" : "9");
            }));
        QCOMPARE(outcome.rows("OUTPUT").size(), 2);
        COMPARE_WITHIN(shareOf(outcome), 100.0 * 292 / 657, 1e-9);
        VERIFY_CONTAINS(outcome.notes, "without a measurement");
        VERIFY_CONTAINS(outcome.notes, "of 2022, which lacks over a tenth");
    }

    void oneStationIsChosen() {
        const QByteArray table = everyDay("station,time,direction,speed_kt",
                                          "A,@ 12:00,90,9\nA,@ 13:00,90,9\nB,@ 12:00,270,9\nB,@ 13:00,270,9");
        VERIFY_CONTAINS(runAtNoon(table).error, "it holds the stations A, B");
        VERIFY_CONTAINS(runAtNoon(table, {{"STATION", "C"}}).error, "no station 'C'");
        QCOMPARE(shareOf(runAtNoon(table, {{"STATION", "a"}})), 100.0);
    }

    void thePreferenceMustBeClear() {
        const QString runways = mWork.layer("two_runways.csv", "airport,runway,WKT\n"
                                                               "A,09/27,\"LINESTRING(154000 463000,156000 463000)\"\n"
                                                               "A,18/36,\"LINESTRING(155000 464000,155000 462000)\"\n"
                                                               "B,06/24,\"LINESTRING(90000 440000,91700 441000)\"");
        const QByteArray table = everyDay("time,direction,speed_kt", "@ 12:00,90,10\n@ 13:00,0,20");
        const auto preferring = [&](const char *order) {
            return runAtNoon(table, {{"RUNWAYS", runways}, {"AIRPORT", "A"}, {"PREFERENCE", order}});
        };
        QCOMPARE(shareOf(preferring("27, 18, 09, 36"), "18"), 50.0);
        QCOMPARE(shareOf(preferring("27; 09; RWY 18"), "36"), 50.0);
        const Outcome one = preferring("27");
        QCOMPARE(one.rows("OUTPUT").size(), 2);
        VERIFY_CONTAINS(one.notes, "the opposite direction 09");
        VERIFY_CONTAINS(one.notes, "does not name 18, 36");
        VERIFY_CONTAINS(preferring("27, 18").error, "Add 09, 36");
        VERIFY_CONTAINS(preferring("27, 06").error, "'06' is no direction");
        VERIFY_CONTAINS(preferring("27, 27").error, "27 twice");
        VERIFY_CONTAINS(runAtNoon(table, {{"RUNWAYS", runways}}).error, "AIRPORT");
        VERIFY_CONTAINS(runAtNoon(table, {{"LAST_HOUR", 12}}).error, "There are no hours");
    }

    void bearingsAreFromTrueNorth() {
        // The runway lies on a meridian, which in its UTM zone runs 2.5° west of grid north. A wind from 91° therefore
        // is a headwind for 18, and would be a tailwind by the grid.
        const QString runways =
            mWork.layer("meridian.csv", "runway,WKT\n18/36,\"LINESTRING(11.9 60,11.9 60.02)\"", "EPSG:4326");
        const Outcome outcome = runAtNoon(everyDay("time,direction,speed_kt", "@ 12:00,91,10\n@ 13:00,269,10"),
                                          {{"RUNWAYS", runways}, {"PREFERENCE", "18, 36"}, {"TAILWIND", 0}});
        QCOMPARE(shareOf(outcome, "18"), 100.0);
        VERIFY_CONTAINS(outcome.notes, "true bearing of 180.0");
    }

    void aPackageGivesTheRunways() {
        const QString package = mWork.run("createexample", {{"OUTPUT", mWork.path("example.gpkg")}}).path("OUTPUT");
        const Outcome outcome =
            runAtNoon(halfEast(), {{"RUNWAYS", QVariant()}, {"PACKAGE", package}, {"PREFERENCE", "23, 05"}});
        QCOMPARE(shareOf(outcome, "05"), 50.0);
    }
};

REGISTER_TEST(WindTablesTest);

} // namespace airportrisk::test

#include "wind_tables_test.moc"
