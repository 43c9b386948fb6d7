#include "algorithms/layers/output/raster_writer.h"
#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class DecreedZonesTest : public QObject {
    Q_OBJECT

    static Outcome stylisedExample(const Workspace &work, const QVariantMap &changes = {}) {
        work.run("individualrisk", exampleParameters() + QVariantMap{{"CONTOURS", work.path("contours.gpkg")}});
        return work.run("stylizecontours", exampleParameters() +
                                               QVariantMap{{"CONTOURS", work.path("contours.gpkg")},
                                                           {"OUTPUT", work.path("zones.gpkg")},
                                                           {"CHANGES", work.path("cuts.shp")}} +
                                               changes);
    }

    static Outcome evaluate(const Workspace &work, double growth, const QVariantMap &more = {}) {
        work.run("individualrisk",
                 exampleParameters() +
                     QVariantMap{{"TRAFFIC", work.exampleTraffic([growth](const QString &) { return growth; })},
                                 {"RISK", work.path("risk.tif")}});
        return work.run("comparescenarios", QVariantMap{{"RISK", work.path("risk.tif")},
                                                        {"ZONE", work.path("zones.gpkg")},
                                                        {"TABLE", "TEMPORARY_OUTPUT"}} +
                                                more);
    }

    static QString box(int west, int east) {
        return QStringLiteral("\"POLYGON((%1 462900,%2 462900,%2 463100,%1 463100,%1 462900))\"").arg(west).arg(east);
    }

private slots:
    void clause_2_7_trafficOfTheDecreeIsWithinItsOwnZone() {
        const Workspace work;
        const Outcome zones = stylisedExample(work);
        double removed = 0;
        for (const Record &piece : zones.rows("CHANGES"))
            removed +=
                piece.number("level") == 1e-6 && piece["change"] == "removed" ? piece.geometry().area() / 1e6 : 0;
        const QVariantMap cuts{{"CUTS", zones.path("CHANGES")}};
        const Outcome same = evaluate(work, 1, cuts);
        QCOMPARE(same.number("WITHIN_ZONE"), 1.0);
        QCOMPARE(same.warnings, "");
        QVERIFY(removed > 0.01);
        COMPARE_RELATIVE(same.row("TABLE", {{"level", 1e-6}}).number("cut_km2"), removed, 1e-6);
        VERIFY_CONTAINS(same.notes, "1e-05 contour is held against its zone without the meteo surcharge");
        QCOMPARE(evaluate(work, 0.7, cuts).number("WITHIN_ZONE"), 1.0);
        QCOMPARE(evaluate(work, 1.1, cuts).number("WITHIN_ZONE"), 0.0);

        const Outcome withoutCuts = evaluate(work, 1);
        const Record row = withoutCuts.row("TABLE", {{"level", 1e-6}});
        COMPARE_RELATIVE(row.number("out_km2"), removed, 1e-4);
        QVERIFY(row.number("narrow_km2") > 0 && row.number("narrow_km2") <= row.number("out_km2"));
        VERIFY_CONTAINS(withoutCuts.warnings, "give its CUTS");
    }

    void aPartOfTheRiskCannotPassTheCheck() {
        const Workspace work;
        const QVariantMap cuts{{"CUTS", stylisedExample(work).path("CHANGES")}};
        QCOMPARE(evaluate(work, 1, cuts).number("WITHIN_ZONE"), 1.0);
        const RiskRaster whole = readGrid(work.path("risk.tif"));
        const auto checkOf = [&](const Window &cells, const RasterTags &tags) {
            writeRaster(work.path("part.tif"), whole.grid.cut(cells), whole.crs, tags, {});
            return evaluate(work, 1, cuts + QVariantMap{{"RISK", work.path("part.tif")}});
        };
        const Window all = whole.grid.window;
        const Window corner{all.column, all.row, 4, 4};
        const Window western{all.column, all.row,
                             static_cast<int>(whole.reach().value_or(Box()).west / 25) + 20 - all.column, all.rows};
        VERIFY_CONTAINS(checkOf(corner, whole.tags).error, "holds only a part of the contours");

        VERIFY_CONTAINS(checkOf(western, {}).error, "holds only a part of the contours");
        VERIFY_CONTAINS(checkOf(corner, {}).warnings, "does not cover the whole 1e-06 zone");
        QCOMPARE(checkOf(corner, {}).path("VERDICT"), "not tested");
        QCOMPARE(checkOf(all.expandedBy(-4), whole.tags).number("WITHIN_ZONE"), 1.0);

        const QVariantMap fewFlights =
            exampleParameters() + QVariantMap{{"EXTENT", "163000,164000,496000,497000 [EPSG:28992]"}};
        work.run("individualrisk", fewFlights + QVariantMap{{"RISK", work.path("small.tif")}}).number("TRG");
        VERIFY_CONTAINS(evaluate(work, 1, cuts + QVariantMap{{"RISK", work.path("small.tif")}}).error,
                        "holds only a part");
        VERIFY_CONTAINS(work.run("contours", {{"RISK", work.path("small.tif")}}).warnings, "lacks a part of the risk");
        VERIFY_CONTAINS(work.run("study", fewFlights + QVariantMap{{"OUTPUT_FOLDER", work.path("study")}}).error,
                        "EXTENT cuts off the 1e-6 contour");
        QVERIFY(!QFileInfo::exists(work.path("study/report.html")));
    }

    void whatCouldNotBeCheckedNeverPasses() {
        const Workspace work;
        // All traffic takes off from 09, so both contours lie just past x = 156000.
        const auto riskOf = [&work](const QString &movements) {
            const QVariantMap traffic{{"TRAFFIC", work.traffic("09,takeoff,,Licht5700,5000," + movements)}};
            return work
                .run("individualrisk",
                     work.smallAirport(traffic + QVariantMap{{"RISK", work.path(movements + ".tif")}}))
                .path("RISK");
        };
        const QString busy = riskOf("50000");
        const auto check = [&work](const QString &risk, const QString &zones) {
            const Outcome outcome =
                work.run("comparescenarios", {{"RISK", risk}, {"ZONE", work.layer("z.csv", "level,WKT\n" + zones)}});
            return outcome.path("VERDICT") + ' ' + outcome.path("WITHIN_ZONE");
        };
        const QString all = "(150000 460000,170000 460000,170000 466000,150000 466000,150000 460000)";
        const QString hole = "(155000 462000,157000 462000,157000 464000,155000 464000,155000 462000)";
        const QString inner = "1e-5,\"POLYGON(" + hole + ")\"\n";
        const QString outer = "1e-6,\"POLYGON(" + all + ")\"\n";
        const QString ring = "1e-6,\"POLYGON(" + all + ',' + hole + ")\"\n";
        QCOMPARE(check(busy, inner + outer), "within true");
        QCOMPARE(check(busy, inner + ring), "within true");
        QCOMPARE(check(busy, inner), "not tested false");
        QCOMPARE(check(busy, outer), "not tested false");
        QCOMPARE(check(busy, ring), "not tested false");
        QCOMPARE(check(busy, "1e-6," + box(156000, 156100)), "exceeded false");
        QCOMPARE(check(riskOf("200"), outer), "within true"); // there is no 1e-5 contour to hold against a zone

        const Outcome noZone = work.run("comparescenarios", {{"RISK", busy}, {"REFERENCE", work.path("200.tif")}});
        QCOMPARE(noZone.path("VERDICT") + ' ' + noZone.path("WITHIN_ZONE"), "not tested true");
        VERIFY_CONTAINS(noZone.warnings, "although WITHIN_ZONE is true");
    }

    void clause_6_1_rule6ProtectsTheLessVulnerableAndThePlanned() {
        const Workspace work;
        // The tail is 2 % of its distance wide at 3,500 m from the runway end, and 60 m wide at 3,750 m.
        const QString tail = "level,WKT\n1e-6,\"POLYGON((156000 462895,161250 463000,156000 463105,156000 462895))\"";
        const auto lengthWith = [&](const QString &useAndStatus) {
            const Outcome zones = work.run(
                "stylizecontours",
                work.smallAirport(
                    {{"CONTOURS", work.layer("c.csv", tail)},
                     {"BUILDINGS", work.layer("b.csv", "use,status,WKT\n" + useAndStatus + ",POINT(159650 463000)")},
                     {"TAILS", 1},
                     {"OUTPUT", "TEMPORARY_OUTPUT"}}));
            return zones.rows("OUTPUT").at(0).geometry().boundingBox().xMaximum() - 156000;
        };
        COMPARE_WITHIN(lengthWith("winkelfunctie,"), 3500, 10);
        COMPARE_WITHIN(lengthWith("kantoorfunctie,"), 3750, 10);
        COMPARE_WITHIN(lengthWith("logiesfunctie,Bouwvergunning verleend"), 3750, 10);
    }

    void aZoneThatIsMostlyCutAwayOrMayShrinkSaysSo() {
        const Workspace work;
        const auto stylised = [&work](int tails) {
            const QString narrow =
                "level,WKT\n1e-5,\"POLYGON((156000 462980,156500 462980,156500 463020,156000 463020,156000 462980))\"";
            return work.run("stylizecontours", work.smallAirport({{"CONTOURS", work.layer("c.csv", narrow)},
                                                                  {"TAILS", tails},
                                                                  {"OUTPUT", "TEMPORARY_OUTPUT"}}));
        };
        VERIFY_CONTAINS(stylised(0).warnings, "100 % of the contour is so narrow");
        VERIFY_CONTAINS(stylised(1).notes, "can shrink as traffic grows");
    }

    void compareSaysWhatItLeavesOut() {
        const Workspace work;
        const Outcome zones = stylisedExample(work);
        VERIFY_CONTAINS(evaluate(work, 1, {{"REFERENCE", work.path("risk.tif")}}).warnings,
                        "compared without the meteo surcharge");
        VERIFY_CONTAINS(
            evaluate(work, 1, {{"CUTS", work.layer("gained.csv", "level,change,WKT\n1e-6,gained," + box(0, 9))}}).error,
            "row 2, change 'gained': this must be removed, added or kept");
        VERIFY_CONTAINS(evaluate(work, 1, {{"ZONE", zones.path("CHANGES")}}).error, "not contours or zones");
        VERIFY_CONTAINS(zones.warnings, "The 1e-07 contour is stylised too, but is no restriction zone");
        VERIFY_CONTAINS(zones.notes, "circuits (rule 7): CIRCUIT (05, take-off), CIRCUIT (05, landing), CIRCUIT (23, "
                                     "take-off), CIRCUIT (23, landing).");
        VERIFY_CONTAINS(stylisedExample(work, {{"ROUTES", ""}}).warnings, "Without ROUTES, no circuit is cut");
    }

    void fieldOnTheRoutesDecidesWhatIsACircuit() {
        const Workspace work;
        const auto circuitsWith = [&](const char *flag) {
            const QString routes =
                work.layer("r.csv", QStringLiteral("route,runway,phase,circuit,WKT\nBACK,09,takeoff,%1,\"LINESTRING("
                                                   "156000 463000,157000 463000,157000 464000,140000 464000)\"")
                                        .arg(flag));
            return work
                .run("stylizecontours",
                     work.smallAirport({{"ROUTES", routes},
                                        {"OUTPUT", "TEMPORARY_OUTPUT"},
                                        {"CONTOURS", work.layer("c.csv", "level,WKT\n1e-6," + box(156000, 157000))}}))
                .notes;
        };
        VERIFY_CONTAINS(circuitsWith("ja"), "circuits (rule 7): BACK");
        VERIFY_CONTAINS(circuitsWith(""), "do not return to the runway");
    }

    void heliportIsStylisedWithoutRunways() {
        const Workspace work;
        const Outcome risk =
            work.run("individualrisk", caseParameters("heliport") +
                                           QVariantMap{{"LEVELS", "1e-5,1e-6"}, {"CONTOURS", work.path("c.gpkg")}});
        const Outcome zones =
            work.run("stylizecontours", caseParameters("heliport") + QVariantMap{{"CONTOURS", risk.path("CONTOURS")},
                                                                                 {"TAILS", 1},
                                                                                 {"OUTPUT", "TEMPORARY_OUTPUT"}});
        COMPARE_WITHIN(risk.rows("CONTOURS").at(1).geometry().difference(zones.rows("OUTPUT").at(1).geometry()).area(),
                       0, 0.01);
        QCOMPARE(zones.warnings.count('\n'), 1);
        VERIFY_CONTAINS(zones.warnings, "give a shorter TOOTH_LENGTH");
    }

    void clause_6_1_rule1DecreedZonesDecideAReceptorsZone() {
        // The first lies at the runway end, inside the computed contours; the others far outside them.
        const Workspace work;
        const QVariantMap inputs = work.smallAirport(
            {{"RECEPTORS", work.layer("homes.csv", "x,y\n156010,463010\n159000,463100\n161000,463000")},
             {"OUTPUT", "TEMPORARY_OUTPUT"},
             {"ZONE", work.layer("zones.csv", "level,WKT\n1e-5," + box(158000, 159000) + "\n1e-6," +
                                                  box(156050, 162000) + "\n1e-7," + box(150000, 170000))}});
        const Outcome decreed = work.run("riskatreceptors", inputs);
        QStringList zones;
        for (const Record &row : decreed.rows("OUTPUT"))
            zones << row["zone"].toString();
        QCOMPARE(zones, QStringList({"outside", "1e-5", "1e-6"}));
        QCOMPARE(std::pair(decreed.number("INSIDE_1E5"), decreed.number("INSIDE_1E6")), std::pair(1.0, 2.0));
        VERIFY_CONTAINS(decreed.notes, "1 receptor(s) lie inside a computed contour but outside its decreed zone");
        VERIFY_CONTAINS(work.run("riskatreceptors", inputs + QVariantMap{{"ZONE", ""}}).notes,
                        "The zones here are the computed contours");
    }
};

REGISTER_TEST(DecreedZonesTest);

} // namespace airportrisk::test

#include "decreed_zones_test.moc"
