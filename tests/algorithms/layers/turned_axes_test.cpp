#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

#include <qgscoordinatetransform.h>

namespace airportrisk::test {

class TurnedAxesTest : public QObject {
    Q_OBJECT

    /// An airport that is the same on earth in any CRS, and has no symmetry: take-offs from 09 turn left, and
    /// helicopters keep to the north-east. It is laid out in metres from `origin` in the UTM zone.
    static QVariantMap airportIn(const Workspace &work, const QString &crs, const QString &utm, QPointF origin) {
        const QgsCoordinateTransform transform(QgsCoordinateReferenceSystem(utm), QgsCoordinateReferenceSystem(crs),
                                               QgsCoordinateTransformContext{});
        const auto layer = [&](const QString &name, const QString &start, const char *wkt) {
            QgsGeometry geometry = QgsGeometry::fromWkt(wkt);
            geometry.translate(origin.x(), origin.y());
            geometry.transform(transform);
            return work.layer(crs.mid(5) + name, start + '"' + geometry.asWkt(6) + '"', qPrintable(crs));
        };
        return {{"RUNWAYS", layer("runways.csv", "runway,WKT\n09/27,", "LINESTRING(0 0,1000 0)")},
                {"ROUTES", layer("routes.csv", "route,runway,phase,WKT\nLEFT,09,takeoff,",
                                 "COMPOUNDCURVE((1000 0,1200 0),CIRCULARSTRING(1200 0,1500 100,1700 500),"
                                 "(1700 500,1700 9000))")},
                {"HELIPADS", layer("helipads.csv", "helipad,WKT\nH1,", "POINT(300 600)")},
                {"SECTORS", work.write("sectors.csv", "helipad,from_deg,to_deg,share\nH1,20,70,100")},
                {"TRAFFIC", work.traffic("09,takeoff,LEFT,Licht1500,1000,20000\nH1,takeoff,,MET,3000,5000")},
                {"LEVELS", "1e-7"},
                {"CONTOURS", "TEMPORARY_OUTPUT"},
                {"RISK", work.path(crs.mid(5) + ".tif")}};
    }

private slots:
    void layersInSuchACrsGiveTheSameRisk_data() {
        QTest::addColumn<QString>("crs");
        QTest::addColumn<QString>("utm");
        QTest::addColumn<QPointF>("origin");
        QTest::newRow("west and south") << "EPSG:2053"
                                        << "EPSG:32735" << QPointF(690000, 7120000);
        QTest::newRow("south and west, mirrored") << "EPSG:5513"
                                                  << "EPSG:32633" << QPointF(570000, 5480000);
        QTest::newRow("polar, a quarter turned") << "EPSG:3031"
                                                 << "EPSG:32746" << QPointF(500000, 2120000);
    }
    void layersInSuchACrsGiveTheSameRisk() {
        QFETCH(QString, crs);
        QFETCH(QString, utm);
        QFETCH(QPointF, origin);
        const Workspace work;
        const QVariantMap turned = airportIn(work, crs, utm, origin);
        const Outcome expected = work.run("individualrisk", airportIn(work, utm, utm, origin));
        const Outcome outcome = work.run("individualrisk", turned);
        const QgsGeometry wanted = expected.rows("CONTOURS").front().geometry();
        QVERIFY(wanted.symDifference(outcome.rows("CONTOURS").front().geometry()).area() < 1e-3 * wanted.area());
        QCOMPARE(readGrid(outcome.path("RISK")).crs.authid(), utm);
        QVERIFY2(outcome.notes.contains("the axes of " + crs), qPrintable(outcome.notes));

        const QString refusal = work.run("individualrisk", turned + QVariantMap{{"CRS", crs}}).error;
        QVERIFY2(refusal.contains("the axes of " + crs), qPrintable(refusal));
    }
};

REGISTER_TEST(TurnedAxesTest);

} // namespace airportrisk::test

#include "turned_axes_test.moc"
