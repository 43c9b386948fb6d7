#include "algorithms/presentation/readings.h"
#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class DecisionTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { setLanguage("en"); }

    void stylisedZonesHaveTheFieldsOfContoursAndBalance() {
        const Workspace work;
        const Outcome risk = work.run(
            "individualrisk", caseParameters("regional") +
                                  QVariantMap{{"LEVELS", "0.1,1e-5,1e-6"}, {"CONTOURS", work.path("contours.shp")}});
        const Outcome zones =
            work.run("stylizecontours", caseParameters("regional") + QVariantMap{{"CONTOURS", risk.path("CONTOURS")},
                                                                                 {"OUTPUT", "TEMPORARY_OUTPUT"},
                                                                                 {"CHANGES", "TEMPORARY_OUTPUT"}});
        QCOMPARE(zones.rows("OUTPUT").size(), 3);
        QCOMPARE(zones.rows("OUTPUT")[0].feature.fields().names(), risk.rows("CONTOURS")[0].feature.fields().names());
        QVERIFY(zones.rows("OUTPUT")[1]["meteo"].toBool());
        double area = risk.rows("CONTOURS")[2].number("area_km2") * 1e6;
        for (const Record &piece : zones.rows("CHANGES"))
            area += piece.number("level") != 1e-6 ? 0
                    : piece["change"] == "added"  ? piece.number("area_m2")
                                                  : -piece.number("area_m2");
        COMPARE_WITHIN(zones.rows("OUTPUT")[2].geometry().area(), area, 0.01);
        QCOMPARE(zones.row("CHANGES", {{"rule", "tail"}})["rule_no"].toInt(), 4);
    }

    void clause_6_1_rule6TakesParcelsFromALayer() {
        const Workspace work;
        // The parcel sticks out of the contour by 100 m by 40 m.
        const QString contour =
            "1e-6,\"POLYGON((155900 462900,157000 462900,157000 463100,155900 463100,155900 462900))\"";
        const QString parcel = "A,\"POLYGON((156100 463050,156200 463050,156200 463140,156100 463140,156100 463050))\"";
        const Outcome outcome =
            work.run("stylizecontours", work.smallAirport({{"CONTOURS", work.layer("c.csv", "level,WKT\n" + contour)},
                                                           {"BOUNDARIES", work.layer("b.csv", "name,WKT\n" + parcel)},
                                                           {"OUTPUT", "TEMPORARY_OUTPUT"}}));
        COMPARE_RELATIVE(outcome.rows("OUTPUT").at(0).geometry().area(), 1100 * 200 + 100 * 40, 1e-6);
        VERIFY_CONTAINS(outcome.notes, "BOUNDARIES (b.csv): 1 of 1 row(s) are used");
    }

    void clause_6_1_envelopeJoinsPerLevel() {
        const Workspace work;
        const auto square = [](const char *level, int west) {
            return QStringLiteral("%1,\"POLYGON((%2 463000,%3 463000,%3 464000,%2 464000,%2 463000))\"\n")
                .arg(level)
                .arg(west)
                .arg(west + 1000);
        };
        const QVariantList layers{work.layer("a.csv", "level,WKT\n" + square("1e-5", 155000) + square("1e-6", 155000)),
                                  work.layer("b.csv", "level,WKT\n" + square("0.00001", 155400))};
        const Outcome outcome = work.run("envelope", {{"INPUTS", layers}, {"OUTPUT", "TEMPORARY_OUTPUT"}});
        QCOMPARE(outcome.rows("OUTPUT").at(0).number("area_km2"), 1.4);
        QCOMPARE(outcome.rows("OUTPUT").at(1).number("area_km2"), 1.0);
        VERIFY_CONTAINS(outcome.warnings, "Only 1 of the 2 layers have the level 1e-06");
    }

    void comparesRastersOfDifferentExtentsAndChecksTheZone() {
        const Workspace work;
        const auto calculate = [&](const QString &name, int movements, const QVariantMap &more = {}) {
            return work.run("individualrisk",
                            work.smallAirport(
                                {{"TRAFFIC", work.traffic("09,takeoff,,Licht1500,1000," + QString::number(movements))},
                                 {"LEVELS", "1e-6"},
                                 {"RISK", work.path(name + ".tif")},
                                 {"CONTOURS", work.path(name + ".gpkg")}}) +
                                more);
        };
        const Outcome before = calculate("before", 10000, {{"EXTENT", "150000,160000,460000,466000 [EPSG:28992]"}});
        const Outcome after = calculate("after", 15000);
        const QVariantMap outputs{{"LEVELS", "1e-6"},
                                  {"RATIO", work.path("ratio.tif")},
                                  {"DIFFERENCE", work.path("difference.tif")},
                                  {"TABLE", "TEMPORARY_OUTPUT"},
                                  {"CHANGES", "TEMPORARY_OUTPUT"},
                                  {"OUTSIDE", "TEMPORARY_OUTPUT"}};
        const Outcome grown = work.run("comparescenarios", outputs + QVariantMap{{"RISK", after.path("RISK")},
                                                                                 {"REFERENCE", before.path("RISK")},
                                                                                 {"ZONE", before.path("CONTOURS")}});
        const double gain =
            after.rows("CONTOURS")[0].number("area_km2") - before.rows("CONTOURS")[0].number("area_km2");
        COMPARE_RELATIVE(grown.row("CHANGES", {{"change", "gained"}}).geometry().area() / 1e6, gain, 1e-9);
        COMPARE_WITHIN(grown.rows("TABLE")[0].number("lost_km2"), 0, 1e-12);
        COMPARE_RELATIVE(grown.rows("OUTSIDE").at(0).number("area_km2"), gain, 1e-9);
        QCOMPARE(grown.results["WITHIN_ZONE"], QVariant(false));
        COMPARE_RELATIVE(readGrid(grown.path("DIFFERENCE")).grid.at(6250, 18521),
                         readGrid(before.path("RISK")).grid.at(6250, 18521) / 2, 1e-5);

        const Outcome shrunk = work.run("comparescenarios", outputs + QVariantMap{{"RISK", before.path("RISK")},
                                                                                  {"REFERENCE", after.path("RISK")},
                                                                                  {"ZONE", after.path("CONTOURS")}});
        COMPARE_RELATIVE(readGrid(shrunk.path("RATIO")).grid.at(6250, 18521), 2.0 / 3, 1e-5);
        QCOMPARE(shrunk.results["WITHIN_ZONE"], QVariant(true));
        VERIFY_CONTAINS(
            work.run("comparescenarios", {{"RISK", before.path("RISK")},
                                          {"REFERENCE", calculate("coarse", 10000, {{"CELL_SIZE", 50}}).path("RISK")}})
                .error,
            "cell size or cell edges differ");
    }

    void reportEscapesUsersTextAndMarksOverrides() {
        const Workspace work;
        const QVariantMap inputs = work.smallAirport(
            {{"AIRPORT", "<script>%1&"},
             {"REPORT", work.path("report.html")},
             {"RISK", work.path("risk.tif")},
             {"HELIPADS",
              work.layer("pads.csv", "helipad,WKT\nH1,POINT(155003 463407)\n<img src=x>,POINT(155100 463500)")},
             {"TRAFFIC", work.traffic("09,takeoff,,Licht1500,1000,5000\n09,takeoff,,Excluded,,12")},
             {"MODEL_FILE",
              work.write(
                  "own.json",
                  R"({"format_version": 1, "location": {"dirac_width_m": {"value": 90, "source": "<b>mine"}}})")}});
        const QString page = readAll(work.run("individualrisk", inputs).path("REPORT"));
        QVERIFY(!page.contains("<script") && !page.contains("<img") && !page.contains("<b>") && !page.contains("http"));
        for (const QString &part :
             QStringList{"&lt;script&gt;%1&amp;", "90</td><td>OVERRIDDEN by the parameter file. &lt;b&gt;mine",
                         "0.007900", "category Excluded", "Table 3", "<td>27</td>", AIRPORTRISK_VERSION,
                         readGrid(work.path("risk.tif")).tags.value(tags::checksum)})
            VERIFY_CONTAINS(page, part);
        setLanguage("nl");
        VERIFY_CONTAINS(readAll(work.run("individualrisk", inputs).path("REPORT")), "Totaal risicogewicht");
    }

    void reportAndManualGiveTheSameReadings() {
        QString table = "|---|---|\n";
        for (const auto &[clause, text] : readings())
            table += "| " + clause + " | " + text + " |\n";
        VERIFY_CONTAINS(readAll(sourcePath("docs/method.md")), table + '\n');
    }
};

REGISTER_TEST(DecisionTest);

} // namespace airportrisk::test

#include "decision_test.moc"
