#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

/// Direction 09 has 20, 30 and 70 % of the traffic in three years. The expected values come from runs of single years.
class WeatherEnvelopeTest : public QObject {
    Q_OBJECT

    static QVariantMap byYears(const Workspace &work) {
        return work.smallAirport(
            {{"TRAFFIC", work.write("fleet.csv", "category,mtow_kg,movements\nLicht5700,4000,20000")},
             {"RUNWAY_USE", work.write("use.csv", "year,runway,share,source\n"
                                                  "2018,09,20,Wind at De Bilt.\n2018,27,80,Wind at De Bilt.\n"
                                                  "2019,09,30,Wind at De Bilt.\n2019,27,70,Wind at De Bilt.\n"
                                                  "2020,09,70,Wind at De Bilt.\n2020,27,30,Wind at De Bilt.")},
             {"METEO_METHOD", 1}});
    }

    /// The same fleet written out, with so many percent on direction 09.
    static QString trafficWith(const Workspace &work, int percent) {
        return work.traffic(QStringLiteral("09,takeoff,,Licht5700,4000,%1\n09,landing,,Licht5700,4000,%1\n"
                                           "27,takeoff,,Licht5700,4000,%2\n27,landing,,Licht5700,4000,%2")
                                .arg(100 * percent)
                                .arg(100 * (100 - percent)));
    }

    static Record contourOf(const Outcome &outcome, double level) {
        return outcome.row("CONTOURS", {{"level", level}});
    }

    /// The study's report with a bar in the place of all markup between two texts.
    static QString reportOf(const Outcome &study) {
        return QString::fromUtf8(readAll(study.path("REPORT"))).replace(QRegularExpression("(\\s*<[^>]*>\\s*)+"), "|");
    }

private slots:
    void onlyTheDemolitionContourIsTheUnionOfTheYears() {
        const Workspace work;
        const QVariantMap outputs{{"CONTOURS", "memory:"}, {"LEVELS", "1e-5,1e-6"}};
        const auto single = [&](int percent) {
            return work.run("individualrisk",
                            work.smallAirport({{"TRAFFIC", trafficWith(work, percent)}, {"METEO_SURCHARGE", 0}}) +
                                outputs);
        };
        const Outcome envelope = work.run("individualrisk", byYears(work) + outputs);
        QVector<QgsGeometry> years;
        for (const int percent : {20, 30, 70})
            years << contourOf(single(percent), 1e-5).geometry();
        COMPARE_RELATIVE(contourOf(envelope, 1e-5).geometry().area(), QgsGeometry::unaryUnion(years).area(), 1e-5);
        const Outcome mean = single(40);
        COMPARE_RELATIVE(contourOf(envelope, 1e-6).geometry().area(), contourOf(mean, 1e-6).geometry().area(), 1e-5);
        COMPARE_RELATIVE(envelope.number("TRG"), mean.number("TRG"), 1e-9);
        QVERIFY(contourOf(envelope, 1e-5)["envelope"].toBool() && !contourOf(envelope, 1e-5)["meteo"].toBool());
        QVERIFY(!contourOf(envelope, 1e-6)["envelope"].toBool());
    }

    void theSurchargeIsNotUsedAndNothingSaysThatItIs() {
        const Workspace work;
        const QVariantMap inputs = byYears(work) + QVariantMap{{"RISK", work.path("risk.tif")},
                                                               {"RISK_METEO", work.path("meteo.tif")},
                                                               {"CONTOURS", work.path("contours.gpkg")},
                                                               {"REPORT", work.path("report.html")}};
        const auto rasterOf = [&](const QVariantMap &changes) {
            return readGrid(work.run("individualrisk", inputs + changes).path("RISK_METEO"));
        };
        const RiskRaster surcharged = rasterOf({{"METEO_METHOD", 0}});
        const RiskRaster plain = rasterOf({});
        QVERIFY(!isEnvelope(surcharged.tags));
        QCOMPARE(plain.tags.value(tags::envelope), "2018, 2019, 2020");
        QVERIFY(plain.tags.value(tags::checksum) != surcharged.tags.value(tags::checksum));

        const Outcome outcome = work.run(
            "individualrisk", inputs + QVariantMap{{"METEO_SURCHARGE", 50},
                                                   {"METEO", work.write("meteo.csv", "runway,surcharge\n09,15")}});
        QVERIFY(readGrid(outcome.path("RISK_METEO")).grid.values == plain.grid.values);
        VERIFY_CONTAINS(outcome.notes, "METEO and METEO_SURCHARGE are not used");
        QVERIFY2(!outcome.warnings.contains("surcharge", Qt::CaseInsensitive), qPrintable(outcome.warnings));
        for (const char *file : {"report.html", "meteo.tif", "contours.gpkg"})
            QVERIFY2(!readAll(work.path(file)).contains("with meteo surcharge"), file);
        QVERIFY(readAll(work.path("contours.gpkg")).contains("per year, envelope of weather years"));

        const Outcome zones = work.run(
            "stylizecontours", work.smallAirport({{"CONTOURS", work.path("contours.gpkg")}, {"OUTPUT", "memory:"}}));
        QVERIFY(zones.row("OUTPUT", {{"level", 1e-5}})["envelope"].toBool());
        QVERIFY2(!zones.warnings.contains("surcharge"), qPrintable(zones.warnings));
        const Outcome joined =
            work.run("envelope", {{"INPUTS", QVariantList{work.path("contours.gpkg")}}, {"OUTPUT", "memory:"}});
        QCOMPARE(joined.warnings, "");
        QVERIFY(joined.row("OUTPUT", {{"level", 1e-5}})["envelope"].toBool());
        const Outcome traced = work.run(
            "contours",
            {{"RISK", work.path("risk.tif")}, {"RISK_METEO", work.path("meteo.tif")}, {"CONTOURS", "memory:"}});
        QVERIFY(contourOf(traced, 1e-5)["envelope"].toBool());
        VERIFY_CONTAINS(traced.notes, "slightly larger");
    }

    void withoutTwoYearsItIsRefused() {
        const Workspace work;
        const QVariantMap oneYear{{"RUNWAY_USE", work.write("one.csv", "year,runway,share\n2018,09,20\n2018,27,80")}};
        for (const QVariantMap &inputs : {work.smallAirport({{"METEO_METHOD", 1}}), byYears(work) + oneYear})
            VERIFY_CONTAINS(work.run("individualrisk", inputs).error, "RUNWAY_USE with a column year");
    }

    void aStudyMotivatesTheEnvelopeAndWarnsOfAReferenceWithoutYears() {
        const Workspace work;
        const Outcome study =
            work.run("study", byYears(work) + QVariantMap{{"REFERENCE_TRAFFIC", trafficWith(work, 40)},
                                                          {"OUTPUT_FOLDER", work.path("study")}});
        const QString report = reportOf(study);
        for (const char *part : {"No surcharge is added", "Wind at De Bilt.", "|09|40.0|20.0|2018|70.0|2020|",
                                 "|27|60.0|30.0|2020|80.0|2018|"})
            VERIFY_CONTAINS(report, part);
        QVERIFY(!report.contains("reason for this split"));
        QVERIFY(!study.warnings.contains("There is no meteo surcharge"));
        VERIFY_CONTAINS(study.warnings, "gets the meteo surcharge (20 %)");
        QVERIFY(readFeatures(work.path("study/results.gpkg|layername=zones")).front()["envelope"].toBool());
        QVERIFY(readFeatures(work.path("study/results.gpkg|layername=reference_zones")).front()["meteo"].toBool());

        const Outcome again =
            work.run("individualrisk",
                     {{"PACKAGE", work.path("study/results.gpkg")}, {"METEO_METHOD", 1}, {"CONTOURS", "memory:"}});
        COMPARE_RELATIVE(contourOf(again, 1e-5).number("area_km2"),
                         readFeatures(work.path("study/results.gpkg|layername=contours")).front().number("area_km2"),
                         1e-6);
    }

    void aStudyMotivatesASplitOnlyIfItFollowsTheWind() {
        const Workspace work;
        const auto reportWith = [&](int on09) {
            const QString table = QStringLiteral("runway,surcharge,mean_share,max_share,max_year,source\n"
                                                 "09,%1,40,70,2020,Wind at De Bilt.\n27,%2,60,80,2018,Wind at De Bilt.")
                                      .arg(on09)
                                      .arg(20 - on09);
            return reportOf(work.run("study", work.smallAirport({{"TRAFFIC", trafficWith(work, 40)},
                                                                 {"METEO", work.write("meteo.csv", table.toUtf8())},
                                                                 {"OUTPUT_FOLDER", work.path("study")}})));
        };
        const QString report = reportWith(12); // the highest shares exceed their means by 30 and 20
        for (const char *part : {"exceeds its mean", "Wind at De Bilt.", "|09|40.0|70.0|2020|"})
            VERIFY_CONTAINS(report, part);
        QVERIFY(!report.contains("reason for this split"));
        VERIFY_CONTAINS(reportWith(10), "reason for this split");

        const Outcome again =
            work.run("individualrisk", {{"PACKAGE", work.path("study/results.gpkg")}, {"METEO_METHOD", 1}});
        VERIFY_CONTAINS(again.notes, "METEO_METHOD is given, so the package's layer meteo is not used");
    }
};

REGISTER_TEST(WeatherEnvelopeTest);

} // namespace airportrisk::test

#include "weather_envelope_test.moc"
