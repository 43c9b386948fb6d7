#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class RealTablesTest : public QObject {
    Q_OBJECT

private slots:
    void lettersArePhasesAndPeriods() {
        const Workspace work;
        const auto weigh = [&](const QByteArray &header, const QByteArray &letters) {
            QByteArray rows = "runway_time;aircraft_registration;" + header + ";runway;period;category;mtow_t\n";
            for (int index = 0; index < letters.size(); ++index)
                rows += QByteArray("2024-01-01 05:10:00;;") + letters[index] + ";09;" + "DEN"[index % 3] +
                        ";Pax Gen.3;70\n";
            return work.run("totalriskweight",
                            {{"TRAFFIC", work.write("log.csv", rows)}, {"TRG_TABLE", "TEMPORARY_OUTPUT"}});
        };
        for (const char *letters : {"ADD", "ltt", "LSS"}) {
            const Outcome outcome = weigh("departure_arrival", letters);
            QCOMPARE(outcome.row("TRG_TABLE", {{"name", "takeoff"}}).number("movements"), 2.0);
            QCOMPARE(outcome.row("TRG_TABLE", {{"name", "landing"}}).number("movements"), 1.0);
            VERIFY_CONTAINS(outcome.notes, "evening traffic counts as night");
            VERIFY_CONTAINS(outcome.warnings, "its dates span 1 day(s)");
        }
        VERIFY_CONTAINS(weigh("A/D", "ADT").error, "row 4, A/D 'T': beside the column's other values");
        VERIFY_CONTAINS(work.run("totalriskweight",
                                 {{"TRAFFIC", work.traffic("09,T,,Pax Gen.3,70000,1\n09,start,,Pax Gen.3,70000,1")}})
                            .error,
                        "may be a touch-and-go");
        VERIFY_CONTAINS(weigh("phase", "ADLT").warnings, "read as a take-off, not as a touch-and-go");
    }

    void openStreetMapWaysAreTheSameRunway() {
        const Workspace work;
        const auto riskWith = [&](const QString &runways) {
            return work.run(
                "individualrisk",
                {{"RUNWAYS", work.layer("runways.csv", runways)},
                 {"TRAFFIC", work.traffic("09,landing,,Pax Gen.3,70000,9000\n27,landing,,Pax Gen.3,70000,4000")},
                 {"RISK", work.path("risk.tif")}});
        };
        const auto cellsOf = [](const Outcome &outcome) { return readGrid(outcome.path("RISK")).grid.values; };
        const auto way = [](const char *tags, int from, int to, int y = 463000) {
            return QStringLiteral("%1,\"LINESTRING(%2 %4,%3 %4)\"\n")
                .arg(tags)
                .arg(154000 + from)
                .arg(154000 + to)
                .arg(y);
        };
        const std::vector<float> plain =
            cellsOf(riskWith("runway,displace1,displace2,WKT\n" + way("09/27,300,150", 0, 2500)));
        const QString head = "aeroway,ref,runway,WKT\n";
        const QString middle = way("runway,27/09,", 1800, 1000) + way("runway,09/27,", 300, 1000);
        const Outcome joined = riskWith(head + way("runway,,displaced_threshold", 2500, 2350) + middle +
                                        way("runway,,", 1800, 2350) + way("runway,09/27,displaced_threshold", 0, 300) +
                                        way("runway,,blast_pad", -60, 0) + way("taxiway,A,", 0, 900, 463200));
        const std::vector<float> cells = cellsOf(joined);
        QVERIFY(!plain.empty() && std::equal(plain.begin(), plain.end(), cells.begin(), cells.end(),
                                             [](float a, float b) { return std::abs(a - b) <= 1e-4F * a + 1e-14F; }));
        VERIFY_CONTAINS(joined.notes, "the threshold of 27 is displaced by 150 m");
        VERIFY_CONTAINS(joined.notes, "2 row(s) that are no runway");
        const Outcome byGdal =
            riskWith("other_tags,WKT\n" + way(R"("""aeroway""=>""runway"",""ref""=>""09/27""")", 300, 2500) +
                     way(R"("""aeroway""=>""runway"",""runway""=>""displaced_threshold""")", 0, 300) +
                     way(R"("""ref""=>""A4""")", 0, 900, 464000));
        VERIFY_CONTAINS(byGdal.notes, "the threshold of 09 is displaced by 300 m");
        VERIFY_CONTAINS(riskWith("ref,WKT\n" + way("09/27", 0, 300) + way("09/27", 300, 2500)).warnings,
                        "it lacks the tag runway");
        VERIFY_CONTAINS(riskWith(head + middle + way("runway,09/27,", 1900, 2500)).error,
                        "its ways do not join end to end. Rows: 2, 3, 4");
        VERIFY_CONTAINS(riskWith(head + middle + way("runway,,displaced_threshold", 0, 280)).error,
                        "this displaced threshold continues no runway");
        VERIFY_CONTAINS(riskWith(head + way("runway,main,", 0, 2500)).error,
                        "ref 'main': this must be the two opposite designators");
    }

    void sharpCornerIsLocated() {
        const Workspace work;
        const auto warningsFor = [&](const QString &vertices) {
            const QString routes = work.layer(
                "corner.csv", "route,runway,phase,WKT\nEAST,09,takeoff,\"LINESTRING(154000 463000," + vertices + ")\"");
            const QString traffic = work.traffic("09,takeoff,EAST,Licht1500,1000,5000");
            return work.run("checkinputs", work.smallAirport({{"ROUTES", routes}, {"TRAFFIC", traffic}})).warnings;
        };
        VERIFY_CONTAINS(warningsFor("159000 463000,159000 483000"),
                        "it turns 90° in one point, 3000 m from the runway, at x 159000, y 463000");
        VERIFY_CONTAINS(warningsFor("156000 463000,147548 481126"), "it turns 115° in one point, 0 m from the runway");
        QVERIFY(!warningsFor("159000 463000,179000 478000").contains("in one point"));
        VERIFY_CONTAINS(warningsFor("156000 463000,156001.5 463001.2,176000 463000"),
                        "Most comes from the one 2 m from the runway");
    }

    void missingCoordinatesAreNotAMissingCrs() {
        const Workspace work;
        for (const char *table : {"runway,where\n09/27,here\n", "runway,where,lon\n09/27,here,5\n"}) {
            const QString error =
                work.run("individualrisk", work.smallAirport({{"RUNWAYS", work.write("bare.csv", table)}})).error;
            VERIFY_CONTAINS(error, "RUNWAYS (bare.csv): it has no coordinates");
            VERIFY_CONTAINS(error, "not recognised: where");
            QVERIFY2(!error.contains("CRS") && !error.contains("has no geometry"), qPrintable(error));
        }
    }
};

REGISTER_TEST(RealTablesTest);

} // namespace airportrisk::test

#include "real_tables_test.moc"
