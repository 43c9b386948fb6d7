#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

/// What is said about a route that lies beside its runway, or that is not used quite as it was drawn.
class DrawnRoutesTest : public QObject {
    Q_OBJECT

    /// Checks one route of runway 09, which runs from x 154000 to 156000 at y 463000, with its threshold at x 154300.
    static Outcome checked(const QString &phase, const QString &line) {
        const Workspace work;
        const QString runways = "runway,displace1,WKT\n09/27,300,\"LINESTRING(154000 463000,156000 463000)\"";
        const QString routes = "route,runway,phase,WKT\nKITE,09," + phase + ",\"LINESTRING(" + line + ")\"";
        return work.run(
            "checkinputs",
            work.smallAirport({{"RUNWAYS", work.layer("runways.csv", runways)},
                               {"ROUTES", work.layer("routes.csv", routes)},
                               {"TRAFFIC", work.traffic("09," + phase.toUtf8() + ",KITE,Licht1500,1000,5000")}}));
    }

private slots:
    void anOffsetIsNamed_data() {
        QTest::addColumn<QString>("phase");
        QTest::addColumn<QString>("line");
        QTest::addColumn<QString>("said");
        QTest::newRow("abeam of the threshold") << "landing"
                                                << "130000 463035,154300 463035"
                                                << "35 m beside";
        QTest::newRow("joined at the runway end") << "landing"
                                                  << "130000 462990,154000 462990"
                                                  << "10 m beside";
        QTest::newRow("too far aside to be joined") << "landing"
                                                    << "130000 463070,154000 463070"
                                                    << "70 m beside";
        QTest::newRow("along the runway") << "takeoff"
                                          << "154000 463005,170000 463005"
                                          << "5 m beside";
        QTest::newRow("stops short") << "takeoff"
                                     << "157000 463020,170000 463020"
                                     << "20 m beside";
        QTest::newRow("only its end is snapped") << "takeoff"
                                                 << "156000 463000,156800 463030,170000 463030"
                                                 << "30 m beside";
        QTest::newRow("turns off early") << "takeoff"
                                         << "154000 463000,155940 463000,165940 469000"
                                         << "beside";
        QTest::newRow("rounded") << "takeoff"
                                 << "156000 463001,170000 463001"
                                 << "";
        QTest::newRow("on the axis to the runway end") << "landing"
                                                       << "130000 463000,154000 463000"
                                                       << "";
        QTest::newRow("at an angle, aimed at the threshold") << "landing"
                                                             << "134300 463600,153300 463030"
                                                             << "";
        QTest::newRow("parallel after a turn") << "takeoff"
                                               << "156000 463000,158000 463000,161000 463800,170000 463800"
                                               << "";
    }
    void anOffsetIsNamed() {
        QFETCH(QString, phase);
        QFETCH(QString, line);
        QFETCH(QString, said);
        const QString warnings = checked(phase, line).warnings;
        VERIFY_CONTAINS(warnings, said);
        QVERIFY2(warnings.contains("KITE") != said.isEmpty(), qPrintable(warnings));
    }

    void aRestoredArcIsNoted() {
        // Chords of 10° leave a circle of 2,000 m by 2,000 × (1 - cos 5°) = 7.6 m.
        QString line = "156000 463000";
        for (int angle = 0; angle <= 90; angle += 10)
            line += QString::asprintf(",%.3f %.3f", 158000 + 2000 * std::sin(angle * degree),
                                      465000 - 2000 * std::cos(angle * degree));
        const Outcome outcome = checked("takeoff", line + ",160000 480000");
        VERIFY_CONTAINS(outcome.notes, "up to 7.6 m from the line as drawn");
        QVERIFY(!outcome.warnings.contains("KITE"));
    }
};

REGISTER_TEST(DrawnRoutesTest);

} // namespace airportrisk::test

#include "drawn_routes_test.moc"
