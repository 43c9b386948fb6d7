#include "algorithms/layers/output/layer_writer.h"
#include "algorithms/layers/output/raster_writer.h"
#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

#include <QImage>

namespace airportrisk::test {

class PeopleTest : public QObject {
    Q_OBJECT

    QVariantMap mFields{{"DAY_FIELD", "day"}, {"NIGHT_FIELD", "night"}, {"FN_TABLE", "TEMPORARY_OUTPUT"}};

private slots:
    void regionalCaseAgreesWithIndependentValues() {
        const Workspace work;
        const QJsonObject expected = caseSummary("regional");
        for (const QVariant &extent : {caseParameters("regional")["EXTENT"], QVariant()}) {
            const Outcome outcome =
                work.run("societalrisk", caseParameters("regional") + mFields +
                                             QVariantMap{{"EXTENT", extent}, {"FN_PLOT", work.path("fn.png")}});
            COMPARE_RELATIVE(outcome.number("EXPECTED_DEATHS"), expected["expected_deaths"].toDouble(), 1e-3);
            const QJsonObject curve = expected["fn"].toObject();
            double worst = 0;
            for (const QString &n : curve.keys())
                worst = std::max(
                    worst, std::abs(outcome.row("FN_TABLE", {{"n", n}}).number("frequency") - curve[n].toDouble()) /
                               (5e-3 * curve[n].toDouble() + 1e-15));
            COMPARE_WITHIN(worst, 0, 1);
            qInfo("case regional, societal: F(n) %.2g", worst);
            QCOMPARE(QImage(outcome.path("FN_PLOT")).width(), 1280);
        }
    }

    void noReceptorsIsNoQuietZero() {
        const Workspace work;
        const QVariantMap houses{{"RECEPTORS", work.layer("houses.csv", "name;x;y\n")}};
        VERIFY_CONTAINS(work.run("riskatreceptors", work.smallAirport(houses)).warnings, "it has no rows that count");
    }

    void pointsPolygonsAndRastersGiveOneCurve() {
        // Squares of 100 m, as CBS has them; the second is withheld.
        const Workspace work;
        Grid raster({1563, 4630, 3, 1}, 100);
        raster.values = {320, -99997, 48};
        QString points = "day,night,x,y\n";
        QString squares = "day,night,WKT\n";
        for (int square = 0; square < 3; ++square) {
            const int west = 156300 + 100 * square;
            squares += QStringLiteral("%1,%1,\"POLYGON((%2 463000,%3 463000,%3 463100,%2 463100,%2 463000))\"\n")
                           .arg(raster.values[square])
                           .arg(west)
                           .arg(west + 100);
            for (int cell = 0; cell < 16 && square != 1; ++cell)
                points += QStringLiteral("%1,%1,%2,%3\n")
                              .arg(raster.values[square] / 16)
                              .arg(west + cell % 4 * 25 + 3)
                              .arg(463000 + cell / 4 * 25 + 20);
        }
        writeRaster(work.path("people.tif"), raster, QgsCoordinateReferenceSystem("EPSG:28992"), {}, {});
        const QVariantMap inputs =
            work.smallAirport(
                {{"TRAFFIC", work.traffic("09,takeoff,,Pax Gen.3,79000,9000\n27,landing,,Licht1500,900,9000")}}) +
            mFields;
        const Outcome byPoints =
            work.run("societalrisk", inputs + QVariantMap{{"POPULATION", work.layer("points.csv", points)}});
        VERIFY_CONTAINS(byPoints.warnings, "18000 movements have no period");
        for (const QVariantMap &people : {QVariantMap{{"POPULATION", work.layer("squares.csv", squares)}},
                                          QVariantMap{{"DAY_RASTER", work.path("people.tif")}}}) {
            const Outcome other = work.run("societalrisk", inputs + people);
            VERIFY_CONTAINS(other.warnings, "withheld");
            QCOMPARE(other.rows("FN_TABLE").size(), byPoints.rows("FN_TABLE").size());
            for (const int n : {1, 10, 60})
                COMPARE_RELATIVE(other.row("FN_TABLE", {{"n", n}}).number("frequency"),
                                 byPoints.row("FN_TABLE", {{"n", n}}).number("frequency"), 1e-6);
        }
    }

    void rasterInDegreesKeepsItsTotal() {
        const Workspace work;
        Grid raster({5400, 52150, 20, 10}, 0.001);
        std::fill(raster.values.begin(), raster.values.end(), 7.0F);
        writeRaster(work.path("people.tif"), raster, QgsCoordinateReferenceSystem("EPSG:4326"), {}, {});
        const QVariantMap inputs = work.smallAirport({{"DAY_RASTER", work.path("people.tif")}});
        VERIFY_CONTAINS(work.run("societalrisk", inputs).notes,
                        "holds 1400 people by day and 1400 by night; 0 and 0 lie outside");
        COMPARE_RELATIVE(
            work.run("societalrisk", inputs + QVariantMap{{"EXTENT", "150000,151000,463000,464000 [EPSG:28992]"}})
                .number("PEOPLE_OUTSIDE"),
            1400, 1e-9);
    }

    void negativePeopleAreAnError() {
        const Workspace work;
        VERIFY_CONTAINS(
            work.run("societalrisk",
                     work.smallAirport({{"POPULATION", work.layer("p.csv", "day,night,x,y\n3,-4,156300,463000")}}) +
                         mFields)
                .error,
            "POPULATION (p.csv), row 2, night '-4'");
    }

    void receptorsKeepTheirFieldsAndGetTheCasesRisk() {
        const Workspace work;
        const QList<Record> cells = readFeatures(casePath("regional", "expected/risk.csv"));
        LayerWriter file(LayerLayout{{}, compat::Wkb::Point, QgsCoordinateReferenceSystem("EPSG:28992")}
                             .real("risk", {})
                             .integer("residents", {})
                             .text("use", {}));
        file.openFile(work.path("houses.gpkg"), {});
        for (const Record &cell : cells)
            file.add({cell.number("risk"), 3, "airport"},
                     QgsGeometry::fromPointXY({cell.number("x") + 4, cell.number("y") - 9}));
        file.closeFile();
        const Outcome outcome = work.run("riskatreceptors", caseParameters("regional") +
                                                                QVariantMap{{"RECEPTORS", work.path("houses.gpkg")},
                                                                            {"SUM_FIELD", "residents"},
                                                                            {"OUTPUT", work.path("out.gpkg")},
                                                                            {"ZONES", "TEMPORARY_OUTPUT"},
                                                                            {"ATTRIBUTION", "TEMPORARY_OUTPUT"}});
        QCOMPARE(outcome.rows("OUTPUT").size(), cells.size());
        QMap<int, double> attributed;
        for (const Record &part : outcome.rows("ATTRIBUTION"))
            attributed[part["receptor"].toInt()] += part.number("risk");
        int inDemolition = 0;
        for (const Record &house : outcome.rows("OUTPUT")) {
            COMPARE_WITHIN(house.number("risk"), house.number("risk_1"), 1e-3 * expectedValue + 1e-13);
            COMPARE_RELATIVE(attributed[house["receptor"].toInt()], house.number("risk"), 1e-12);
            COMPARE_RELATIVE(house.number("room_1e5"), 1e-5 / 1.2 / house.number("risk"), 1e-5);
            inDemolition += house["zone"] == "1e-5" ? 1 : 0;
        }
        QVERIFY(inDemolition > 0);
        QCOMPARE(outcome.row("ZONES", {{"zone", "1e-5"}, {"receptors", inDemolition}}).number("sum"),
                 3.0 * inDemolition);
    }

    void pointsOfVerblijfsobjectenGetAWarning() {
        const Workspace work;
        for (const QByteArray column : {"pandidentificatie", "name"}) {
            const QVariantMap homes{
                {"RECEPTORS", work.layer("homes.csv", column + ";x;y\n0363100012345678;156010;463000")}};
            QCOMPARE(work.run("riskatreceptors", work.smallAirport(homes)).warnings.contains("judged by their point"),
                     column != "name");
        }
    }

    void receptorsFromATextFile() {
        const Workspace work;
        const Outcome outcome =
            work.run("riskatreceptors",
                     work.smallAirport(
                         {{"RECEPTORS", work.layer("houses.csv", "name;x;y\nNear;156010,5;463000\nFar;150000;463000")},
                          {"OUTPUT", "TEMPORARY_OUTPUT"}}));
        QCOMPARE(outcome.row("OUTPUT", {{"name", "Near"}, {"zone", "1e-6"}}).geometry().asWkt(),
                 "Point (156010.5 463000)");
        QVERIFY(
            std::isnan(outcome.row("OUTPUT", {{"name", "Far"}, {"zone", "outside"}, {"risk", 0}}).number("room_1e6")));
    }
};

REGISTER_TEST(PeopleTest);

} // namespace airportrisk::test

#include "people_test.moc"
