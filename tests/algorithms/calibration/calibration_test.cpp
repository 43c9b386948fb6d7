#include "tests/algorithms/workspace.h"
#include "tests/support/synthetic_tracks.h"
#include "tests/support/test_registry.h"

#include <QDateTime>
#include <QImage>

namespace airportrisk::test {

class CalibrationTest : public QObject {
    Q_OBJECT

private slots:
    void consequencesWithAndWithoutOutliersFeedACalculation() {
        const Workspace work;
        const QString table =
            work.write("accidents.csv", "mtow_t,area_m2,deaths,present,injured,outlier\n50,3000,3,10,3,\n100,6000,2,10,"
                                        ",0\n200,12000,5,20,5,\n100,90000,,,,yes\n");
        const Outcome fit = work.run("fitconsequences", {{"ACCIDENTS", table},
                                                         {"STATISTICS", "TEMPORARY_OUTPUT"},
                                                         {"MODEL_FILE", work.path("fit.json")},
                                                         {"PLOT", work.path("fit.png")}});
        QCOMPARE(fit.number("AREA_PER_TONNE"), 60.0);
        QCOMPARE(fit.number("LETHALITY"), 0.25);
        QCOMPARE(fit.row("STATISTICS", {{"statistic", "upper_bound"}}).number("value"), 0.5);
        QCOMPARE(
            fit.row("STATISTICS", {{"subject", "with_outliers"}, {"part", "through_origin"}, {"statistic", "slope"}})
                .number("value"),
            (60 * 52500 + 9e6) / 62500);
        VERIFY_CONTAINS(fit.warnings, "1 row(s) are dropped");
        VERIFY_CONTAINS(readAll(fit.path("MODEL_FILE")), "to ACCIDENTS (accidents.csv), 4 rows, SHA-256");

        const QString traffic = work.traffic("06,landing,,Pax Gen.3,100000,1000");
        const Outcome mass = work.run(
            "riskmass", {{"TRAFFIC", traffic}, {"REFERENCE_TRAFFIC", traffic}, {"MODEL_FILE", fit.path("MODEL_FILE")}});
        COMPARE_RELATIVE(mass.number("EXPECTED_AREA"), 0.09 * 60, 1e-12);
    }

    void typeWhoseA0GoesToZeroFailsAlone() {
        // The overshoots' |y| is a fixed share of x, give or take; the overruns' scale starts at 40 m.
        const Workspace work;
        Dice dice(3);
        QString rows = "type,x,y\n";
        for (int index = 0; index < 600; ++index) {
            const double x = -800 * std::log(dice.unit());
            const double laplace = index % 3 == 0 ? 0 : dice.sign() * std::log(dice.unit());
            rows += QStringLiteral("landing overrun,%1,%2\n").arg(x).arg((40 + 0.1 * x) * laplace);
            rows += QStringLiteral("take-off overshoot,%1,%2\n").arg(x + 20).arg(0.2 * x * laplace);
        }
        const Outcome fit = work.run(
            "fitlocations", {{"ACCIDENTS", work.write("a.csv", rows.toUtf8())}, {"MODEL_FILE", work.path("fit.json")}});
        QCOMPARE(fit.number("FAILED"), 1.0);
        VERIFY_CONTAINS(fit.warnings, "takeoff_overshoot FAILED");
        const QByteArray file = readAll(fit.path("MODEL_FILE"));
        QVERIFY(file.contains("landing_overrun") && !file.contains("overshoot"));
    }

    void badAccidentDataGiveNoParameterFile() {
        const Workspace work;
        const auto errorFor = [&](const char *algorithm, const QByteArray &rows) {
            return work
                .run(algorithm, {{"ACCIDENTS", work.write("a.csv", rows)}, {"MODEL_FILE", work.path("fit.json")}})
                .error;
        };
        VERIFY_CONTAINS(errorFor("fitconsequences", "deaths,present\n30,20\n"),
                        "row 2, present '20': this is fewer than the dead");
        VERIFY_CONTAINS(errorFor("fitconsequences", "mtow_t,area_m2\n50,3000\n60,4000\n"), "but there are 2");
        QVERIFY(!errorFor("fitconsequences", "").isEmpty());
        VERIFY_CONTAINS(errorFor("fitconsequences", "a,b\n1,2\n"), "no row has deaths and present");
        VERIFY_CONTAINS(errorFor("fitlocations", "type,x,y\nveer-off,5,5\n"), "row 2, type 'veer-off'");
        VERIFY_CONTAINS(errorFor("fitlocations", "type,x,y\novershoot,5,5\n"), "Too few points");
        QVERIFY(!QFileInfo::exists(work.path("fit.json")));
    }

    void locationsAreCountedAndAddedToAnEarlierFile() {
        const Workspace work;
        Dice dice(3);
        QByteArray rows = "Ongevaltype;X (m);Y (m)\nLanding overrun;;4\nLanding overrun;-20;0\n";
        for (int index = 0; index < 200; ++index) {
            const double x = -140 * std::log(dice.unit());
            const double y = index % 4 == 0 ? dice.sign() * (15 + 0.1 * x) : 0;
            rows += QStringLiteral("Landing overrun;%1;%2\n")
                        .arg(x, 0, 'f', 2)
                        .arg(y * std::log(dice.unit()), 0, 'f', 2)
                        .replace('.', ',')
                        .toUtf8();
        }
        const Outcome fit = work.run(
            "fitlocations",
            {{"ACCIDENTS", work.write("a.csv", rows)},
             {"STATISTICS", "TEMPORARY_OUTPUT"},
             {"PLOT", work.path("fit.png")},
             {"MODEL_FILE", work.path("fit.json")},
             {"BASE_FILE",
              work.write("base.json",
                         R"({"format_version": 1, "origin": "earlier", "location": {"dirac_width_m": 80}})")}});
        QCOMPARE(fit.row("STATISTICS", {{"statistic", "incomplete"}}).number("value"), 1.0);
        QCOMPARE(fit.row("STATISTICS", {{"statistic", "x_not_positive"}}).number("value"), 1.0);
        QCOMPARE(QImage(fit.path("PLOT")).width(), 2560);
        const QString used =
            work.run("individualrisk", work.smallAirport({{"MODEL_FILE", fit.path("MODEL_FILE")}})).notes;
        const auto fitted = [&fit](const char *name) {
            return fit.row("STATISTICS", {{"statistic", name}}).number("value");
        };
        const double byChance = 1 / (2 * fitted("a0") * fitted("b") * std::tgamma(fitted("b")));
        VERIFY_CONTAINS(used, "location/landing_overrun/p = " + asText((0.75 - byChance) / (1 - byChance)));
        VERIFY_CONTAINS(used, "location/dirac_width_m = 80");
    }

    void tracksInAnyFormFeedACalculation_data() {
        QTest::addColumn<QString>("form");
        for (const char *form : {"points.csv", "lines.csv", "points.json"})
            QTest::newRow(form) << form;
    }
    void tracksInAnyFormFeedACalculation() {
        QFETCH(QString, form);
        const Workspace work;
        const Path route = Turtle({156000, 463000}, {1, 0}).straight(2000).turn(2500, 70).straight(12000).path;
        Dice dice(4);
        QStringList rows;
        for (int flight = 0; flight < 60; ++flight) {
            const QString type = flight % 3 == 0 ? "E190" : "B738";
            QStringList vertices;
            for (const TrackPoint &point : trackAlong(route, Phase::Takeoff, {}, dice)) {
                const QString x = QString::number(point.place.x, 'f', 1);
                const QString y = QString::number(point.place.y, 'f', 1);
                const qint64 time = 1700000000000 + static_cast<qint64>(point.time * 1000);
                vertices << x + ' ' + y;
                if (form == "points.csv") // the latest first
                    rows.prepend(
                        QStringLiteral("F%1,%2,%3,%4,%5,%6")
                            .arg(flight)
                            .arg(type, QDateTime::fromMSecsSinceEpoch(time).toUTC().toString(Qt::ISODate), x, y)
                            .arg(point.height));
                else if (form == "points.json")
                    rows << QStringLiteral(
                                R"({"callsign":"F%1","typecode":"%2","timestamp":%3,"x":%4,"y":%5,"altitude":null})")
                                .arg(flight)
                                .arg(type)
                                .arg(time)
                                .arg(x, y);
            }
            if (form == "lines.csv")
                rows << QStringLiteral("%1,\"LINESTRING(%2)\"").arg(type, vertices.join(','));
        }
        const QString content =
            form == "points.json"
                ? '[' + rows.join(',') + ']'
                : (form == "lines.csv" ? "aircraft,WKT\n" : "flight,aircraft,time,x,y,altitude (m)\n") +
                      rows.join('\n');
        const Outcome fit =
            work.run("routesfromtracks", work.smallAirport({{"TRACKS", work.write(form, content.toUtf8())},
                                                            {"CRS", "EPSG:28992"},
                                                            {"ROUTES", work.path("routes.gpkg")},
                                                            {"TRAFFIC", work.path("traffic.gpkg")},
                                                            {"MODEL_FILE", work.path("fit.json")},
                                                            {"PLOT", work.path("fit.png")}}));
        QCOMPARE(fit.number("ASSIGNED"), 60.0);
        QCOMPARE(fit.row("TRAFFIC", {{"runway", "09"}, {"route", "DEP1"}, {"aircraft", "E190"}}).number("movements"),
                 20.0);
        VERIFY_CONTAINS(fit.rows("ROUTES").at(0).geometry().asWkt(), "CircularString");
        COMPARE_RELATIVE(fit.rows("ROUTES").at(0).number("sigma1"), 0.05, 0.3);
        const Outcome risk =
            work.run("individualrisk",
                     work.smallAirport(fit.results) +
                         QVariantMap{{"AIRCRAFT",
                                      work.write("types.csv",
                                                 "aircraft,category,mtow_t\nE190,Pax Gen.3,50\nB738,Pax Gen.3,80\n")}});
        COMPARE_RELATIVE(risk.number("TRG"), (20 * 50 + 40 * 80) * 0.095e-6, 1e-12);
    }

    void timesAreSecondsOrDaysAndNothingElse() {
        const Workspace work;
        const auto runWith = [&](double start, double step, int decimals) {
            QString content = "flight;time;x;y\n";
            for (int index = 0; index < 60; ++index)
                content += QStringLiteral("A;%1;%2;463000\n")
                               .arg(QString::number(start + step * index, 'f', decimals).replace('.', ','))
                               .arg(154100 + 300 * index);
            return work.run("routesfromtracks",
                            work.smallAirport({{"TRACKS", work.write("tracks.csv", content.toUtf8())},
                                               {"CRS", "EPSG:28992"},
                                               {"MIN_TRACKS", 1}}));
        };
        QCOMPARE(runWith(12.345, 4, 3).number("ASSIGNED"), 1.0);
        QCOMPARE(runWith(45730.99, 4.0 / 86400, 9).number("ASSIGNED"), 1.0);
        VERIFY_CONTAINS(runWith(0, 4000, 0).error, "a typical speed of 0.075 m/s");
        VERIFY_CONTAINS(runWith(0, 0.0625, 4).error, "a typical speed of 4800 m/s");
    }
};

REGISTER_TEST(CalibrationTest);

} // namespace airportrisk::test

#include "calibration_test.moc"
