#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

/// Faults in the runways, routes, helipads and aircraft types that docs/inputs.md and docs/aircraft.md promise to name.
class AirfieldFaultsTest : public QObject {
    Q_OBJECT

private slots:
    void aFaultIsNamed_data() {
        QTest::addColumn<QString>("parameter");
        QTest::addColumn<QString>("table");
        QTest::addColumn<bool>("isValid");
        QTest::addColumn<QString>("message");
        const auto runway = [](const char *line) {
            return QStringLiteral("runway,WKT\n09/27,\"LINESTRING(%1)\"").arg(line);
        };
        const auto route = [](const char *cells, const char *line) {
            return QStringLiteral("route,runway,phase,circuit,WKT\nEAST,%1,\"LINESTRING(%2)\"").arg(cells, line);
        };
        const char *const outward = "156000 463000,165000 463000";
        QTest::newRow("runway of 20 m") << "RUNWAYS" << runway("155980 463000,156000 463000") << false
                                        << "20 m apart, which is no runway";
        QTest::newRow("runway with a kink")
            << "RUNWAYS" << runway("154000 463000,155000 463005,156000 463000") << true << "a vertex lies 5 m from";
        QTest::newRow("runway with a bend")
            << "RUNWAYS" << runway("154000 463000,155000 463050,156000 463000") << false << "a vertex lies 50 m from";
        QTest::newRow("displacement under another name")
            << "RUNWAYS"
            << "runway,displaced_09,WKT\n09/27,300,\"LINESTRING(154000 463000,156000 463000)\"" << true
            << "'displaced_09' is not read";
        QTest::newRow("OurAirports' own file")
            << "RUNWAYS"
            << "airport_ident,le_ident,he_ident\nEHLE,05,23" << false << "run 'Import runways from OurAirports'";
        QTest::newRow("route that leads back")
            << "ROUTES" << route("09,takeoff,", "156000 463000,150000 463000") << false << "no part of it leads away";
        QTest::newRow("route of a helipad")
            << "ROUTES" << route("H1,takeoff,", outward) << false << "helicopters follow sectors";
        QTest::newRow("unclear circuit") << "ROUTES" << route("09,takeoff,left", outward) << true
                                         << "this is not yes or no";
        QTest::newRow("helipad far away") << "HELIPADS"
                                          << "helipad,WKT\nH1,POINT(204000 463000)" << true << "lie 50 km apart";
        QTest::newRow("glider with a category")
            << "TRAFFIC"
            << "runway,phase,aircraft,category,mtow_kg,movements\n09,takeoff,GLID,Licht1500,700,5" << true
            << "count because they are given a category";
        QTest::newRow("piston helicopter")
            << "TRAFFIC"
            << "runway,phase,aircraft,mtow_kg,movements\nH1,takeoff,R44,1100,5" << true << "count as 'SEP other'";
        QTest::newRow("heavy without a category") << "TRAFFIC"
                                                  << "runway,phase,mtow_kg,movements\n09,takeoff,70000,5" << false
                                                  << "only the light categories follow from MTOW";
    }

    void aFaultIsNamed() {
        QFETCH(QString, parameter);
        QFETCH(QString, table);
        QFETCH(bool, isValid);
        QFETCH(QString, message);
        const Workspace work;
        const Outcome outcome =
            work.run("checkinputs", work.smallAirport({{parameter, work.layer("given.csv", table)}}));
        VERIFY_CONTAINS(outcome.warnings, message);
        QCOMPARE(outcome.results["VALID"].toBool(), isValid);
    }

    void trafficNeedsAPlaceToFlyFrom() {
        const Workspace work;
        VERIFY_CONTAINS(work.run("individualrisk", {{"TRAFFIC", work.traffic("09,takeoff,,Licht1500,1000,5")}}).error,
                        "RUNWAYS or HELIPADS is needed");
    }
};

REGISTER_TEST(AirfieldFaultsTest);

} // namespace airportrisk::test

#include "airfield_faults_test.moc"
