#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class CheckZonesTest : public QObject {
    Q_OBJECT

    /// Makes a row with a box of 200 m wide, from the runway end up to `east`.
    static QString rowUpTo(const char *level, int east) {
        return QStringLiteral("%1,\"POLYGON((156000 462900,%2 462900,%2 463100,156000 463100,156000 462900))\"\n")
            .arg(QLatin1String(level))
            .arg(east);
    }

    static Outcome check(const Workspace &work, const QString &contours, const QString &zones,
                         const QVariantMap &more = {}) {
        return work.run("checkzones",
                        work.smallAirport(QVariantMap{{"CONTOURS", work.layer("c.csv", "level,WKT\n" + contours)},
                                                      {"ZONE", work.layer("z.csv", "level,WKT\n" + zones)},
                                                      {"OUTPUT", "TEMPORARY_OUTPUT"}} +
                                          more));
    }

private slots:
    void clause_6_1_aDecreeInDegreesGetsItsCutsBack() {
        const Workspace work;
        const QVariantMap example = exampleParameters() + QVariantMap{{"CONTOURS", work.path("contours.gpkg")}};
        work.run("individualrisk", example + QVariantMap{{"RISK", work.path("risk.tif")}});
        const Outcome stylised = work.run("stylizecontours", example + QVariantMap{{"OUTPUT", "TEMPORARY_OUTPUT"}});
        const QgsCoordinateTransform toDegrees(readGrid(work.path("risk.tif")).crs,
                                               QgsCoordinateReferenceSystem("EPSG:4289"), &work.project());
        QString rows = "level,WKT\n";
        for (const Record &zone : stylised.rows("OUTPUT")) {
            QgsGeometry geometry = zone.geometry();
            geometry.transform(toDegrees);
            rows += QString::number(zone.number("level")) + ",\"" + geometry.asWkt(9) + "\"\n";
        }
        const QVariantMap decree{{"ZONE", work.layer("decree.csv", rows, "EPSG:4289")}};
        const Outcome checked = work.run(
            "checkzones",
            example + decree + QVariantMap{{"OUTPUT", "TEMPORARY_OUTPUT"}, {"CHANGES", work.path("cuts.gpkg")}});
        QCOMPARE(checked.path("VALID"), "true");
        QCOMPARE(checked.warnings, "");
        QVERIFY(checked.rows("OUTPUT").isEmpty());
        const QVariantMap flown = decree + QVariantMap{{"RISK", work.path("risk.tif")}};
        QCOMPARE(work.run("comparescenarios", flown).path("VERDICT"), "exceeded");
        QCOMPARE(work.run("comparescenarios", flown + QVariantMap{{"CUTS", checked.path("CHANGES")}}).path("VERDICT"),
                 "within");
    }

    void clause_6_1_aShortenedZoneIsShownWithItsArea() {
        const Workspace work;
        const QString outer = rowUpTo("1e-6", 157000);
        const Outcome outcome =
            check(work, rowUpTo("1e-5", 156400) + outer, rowUpTo("1e-5", 156330) + outer,
                  {{"BUILDINGS", work.layer("b.csv", "use,WKT\nwoonfunctie,POINT(156350 463000)")}});
        QCOMPARE(outcome.path("VALID"), "false");
        QCOMPARE(outcome.rows("OUTPUT").size(), 2);
        for (const int rule : {6, 9})
            COMPARE_WITHIN(outcome.row("OUTPUT", {{"level", 1e-5}, {"rule", rule}}).number("area_m2"), 70 * 200, 0.01);
        VERIFY_CONTAINS(outcome.warnings, "breaks rule 9 of 6.1 over 14000 m², most of all near (156365, 463000)");
        VERIFY_CONTAINS(outcome.notes, "leave out 14000 m² that they must hold (rule 6, rule 9)");
    }

    void whatIsMissingOrFarOffIsSaid() {
        const Workspace work;
        const QString inner = rowUpTo("1e-5", 156400);
        const QString outer = rowUpTo("1e-6", 157000);
        QCOMPARE(check(work, inner + outer, outer).row("OUTPUT", {{"level", 1e-5}}).number("rule"), 1.0);
        VERIFY_CONTAINS(check(work, outer, inner + outer).error, "no 1e-05 contour");
        VERIFY_CONTAINS(check(work, outer, outer).warnings, "so it is not checked");
        const Outcome longer = check(work, inner + outer, inner + rowUpTo("1e-6", 157150));
        QCOMPARE(longer.path("VALID"), "true");
        VERIFY_CONTAINS(longer.warnings, "10000 m² of the 1e-06 zone lies over 100 m from its contour");
        VERIFY_CONTAINS(longer.notes, "rule 6 was not tested");
    }
};

REGISTER_TEST(CheckZonesTest);

} // namespace airportrisk::test

#include "check_zones_test.moc"
