#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

#include <QRegularExpression>
#include <set>

namespace airportrisk::test {

class SensitivityTest : public QObject {
    Q_OBJECT

    const QVariantMap mOutputs{{"VARIANTS", "TEMPORARY_OUTPUT"},
                               {"BANDS", "TEMPORARY_OUTPUT"},
                               {"OUTPUT", "TEMPORARY_OUTPUT"},
                               {"LEVELS", "1e-5,1e-6"}};

    /// All Readings matter here. Its coordinates are moved by (x, y).
    static QVariantMap airport(const Workspace &work, double x = 0, double y = 0) {
        const auto at = [x, y](double east, double north) {
            return QStringLiteral("%1 %2").arg(east + x, 0, 'f', 6).arg(north + y, 0, 'f', 6);
        };
        QString houses = "WKT,name\n";
        for (int house = 0; house < 120; ++house)
            houses += QStringLiteral("POINT (%1),h%2\n")
                          .arg(at(152903.7 + 37.1 * house, 462811.3 + 9.1 * house + 20 * (house % 7)))
                          .arg(house);
        return {{"RUNWAYS", work.layer("runways.csv", "WKT,runway,displace1\n\"LINESTRING (" + at(154003.3, 463004.1) +
                                                          ", " + at(155911.9, 463570.6) + ")\",07/25,300\n")},
                {"ROUTES", work.layer("routes.csv", "WKT,route,runway,phase\n\"LINESTRING (" + at(155911.9, 463570.6) +
                                                        ", " + at(156391.2, 463712.9) + ", " + at(156290, 464100) +
                                                        ", " + at(149000, 462100) + ")\",BACK,07,takeoff\n")},
                {"SECTORS", work.write("sectors.csv", "helipad,from_deg,to_deg,share\n07,10,70,100\n")},
                {"TRAFFIC",
                 work.traffic("07,takeoff,BACK,Licht1500,1000,40000\n07,landing,,Licht1500,1000,40000\n07,takeoff,,Pax "
                              "Gen.3,70000,9000\n07,landing,,Pax Gen.3,70000,9000\n07,landing,,MET,3000,9000\n")},
                {"RECEPTORS", work.layer("houses.csv", houses)}};
    }

    static QVariantMap withFile(const Workspace &work, const QString &json) {
        return {{"MODEL_FILE",
                 work.write("model.json", QString("{'format_version': 1, " + json + '}').replace('\'', '"').toUtf8())}};
    }

    /// What a user would give for the variant, going by its name and setting.
    static QVariantMap singleRunOf(const Workspace &work, const Record &variant, QPointF &offset) {
        const QString setting = variant["setting"].toString();
        const QString group = variant["group"].toString();
        offset = group == "grid" ? QPointF(setting.section(' ', 2, 2).toDouble(), setting.section(' ', 6, 6).toDouble())
                                 : QPointF();
        QVariantMap inputs = airport(work, offset.x(), offset.y());
        if (group == "reading")
            return inputs +
                   withFile(work, "'location': {" +
                                      QString(setting)
                                          .replace(QRegularExpression("location/(\\w+)=(\\w+)"), "'\\1': '\\2'")
                                          .replace("'25'", "25") +
                                      '}');
        if (group == "lethality")
            return inputs +
                   withFile(work, "'categories': {'Pax Gen.3': {'lethality': " +
                                      QString(variant["variant"] == "lethality_low" ? "0.253" : "0.296") + "}}");
        if (group == "set" || group == "traffic")
            inputs[setting.section('=', 0, 0)] = setting.section('=', 1).toDouble();
        return inputs;
    }

    static QString namesIn(const Outcome &outcome) {
        QStringList names;
        for (const Record &row : outcome.rows("VARIANTS"))
            names << row["variant"].toString();
        names.removeDuplicates();
        return names.join(' ');
    }

private slots:
    void eachVariantEqualsItsOwnSingleRun() {
        const Workspace work;
        const Outcome all = work.run("sensitivity", airport(work) + mOutputs);
        QCOMPARE(
            namesIn(all),
            "base takeoff_origin projections landing_sectors helicopter_origin dirac_width all_readings offset_1 "
            "offset_2 offset_3 offset_4 offset_5 set_1 set_3 lethality_low lethality_high traffic_down traffic_up");
        const QList<Record> houses = all.rows("OUTPUT");
        std::map<QString, QList<Record>> housesIn;
        std::map<double, std::pair<QgsGeometry, QgsGeometry>> bands;
        for (const Record &variant : all.rows("VARIANTS")) {
            QPointF offset;
            const Workspace own;
            QVariantMap inputs = singleRunOf(own, variant, offset);
            const double level = variant.number("level");
            if (level == 1e-6)
                housesIn[variant["variant"].toString()] =
                    own.run("riskatreceptors", inputs + QVariantMap{{"OUTPUT", "TEMPORARY_OUTPUT"}}).rows("OUTPUT");
            inputs.remove("RECEPTORS");
            const Record single = own.run("individualrisk", inputs + QVariantMap{{"CONTOURS", "TEMPORARY_OUTPUT"}})
                                      .row("CONTOURS", {{"level", level}});
            const double base = all.row("VARIANTS", {{"variant", "base"}, {"level", level}}).number("area_km2");
            COMPARE_WITHIN(variant.number("area_km2") / single.number("area_km2"), 1, 1e-5);
            COMPARE_WITHIN(variant.number("change_pct"), 100 * (single.number("area_km2") / base - 1), 2e-3);
            QVERIFY2(level != 1e-6 || (variant["variant"] == "base") == (variant.number("change_pct") == 0),
                     qPrintable(variant["variant"].toString()));
            QgsGeometry contour = single.geometry();
            contour.translate(-offset.x(), -offset.y());
            auto &[certain, possible] = bands.try_emplace(level, contour, contour).first->second;
            certain = certain.intersection(contour);
            possible = possible.combine(contour);
        }
        for (const auto &[level, expected] : bands)
            for (const auto &[band, shape] :
                 {std::pair("certain", expected.first), std::pair("possible", expected.second)})
                COMPARE_WITHIN(
                    all.row("BANDS", {{"level", level}, {"band", band}}).geometry().symDifference(shape).area(), 0,
                    1e-4 * shape.area());

        std::map<QString, int> inBand;
        for (int house = 0; house < houses.size(); ++house) {
            std::set<double> risks;
            QStringList differing;
            const auto isInside = [&](const QString &variant) {
                return housesIn.at(variant)[house]["zone"] != "outside";
            };
            for (const auto &[variant, rows] : housesIn) {
                risks.insert(rows[house].number("risk"));
                if (isInside(variant) != isInside("base"))
                    differing << variant;
            }
            const Record &got = houses[house];
            COMPARE_WITHIN(got.number("risk_min") / *risks.begin(), 1, 1e-4);
            COMPARE_WITHIN(got.number("risk_max") / *risks.rbegin(), 1, 1e-4);
            QCOMPARE(got["band"].toString(), !differing.isEmpty() ? "possible"
                                             : isInside("base")   ? "certain"
                                                                  : "outside");
            QStringList listed = got["differs_in"].toString().split(',', Qt::SkipEmptyParts);
            listed.sort();
            QCOMPARE(listed, differing);
            if (differing.isEmpty())
                COMPARE_WITHIN(housesIn.at(got["decided_by"].toString())[house].number("risk") /
                                   (isInside("base") ? *risks.begin() : *risks.rbegin()),
                               1, 1e-4);
            else
                QVERIFY(differing.contains(got["decided_by"].toString()));
            ++inBand[got["band"].toString()];
        }
        QCOMPARE(inBand.size(), 3U);
        QCOMPARE(all.number("CERTAIN_1E6"), inBand["certain"]);
        QCOMPARE(all.number("POSSIBLE_1E6"), inBand["certain"] + inBand["possible"]);
        VERIFY_CONTAINS(all.notes, "not a confidence interval");
    }

    void groupsCanBeSwitchedOff() {
        const Workspace work;
        const QVariantMap none = airport(work) + mOutputs +
                                 QVariantMap{{"VARY_READINGS", false},
                                             {"VARY_GRID", false},
                                             {"VARY_SETS", false},
                                             {"VARY_LETHALITY", false},
                                             {"VARY_TRAFFIC", 0}};
        VERIFY_CONTAINS(work.run("sensitivity", none).error, "No variant is left");
        const Outcome traffic = work.run("sensitivity", none + QVariantMap{{"VARY_TRAFFIC", 25}, {"GROWTH", 2}});
        QCOMPARE(namesIn(traffic), "base traffic_down traffic_up");
        QCOMPARE(traffic.row("VARIANTS", {{"variant", "traffic_up"}})["setting"].toString(), "GROWTH=2.5");
    }

    void whatHasNoBearingIsNamedAndNotRun() {
        const Workspace work;
        const Outcome heliport =
            work.run("sensitivity", caseParameters("heliport") + mOutputs + QVariantMap{{"VARY_GRID", false}});
        QCOMPARE(namesIn(heliport), "base landing_sectors traffic_down traffic_up");
        VERIFY_CONTAINS(heliport.notes,
                        "takeoff_origin, projections, helicopter_origin, dirac_width, set_1, set_2, set_3, lethality");
    }

    void aParameterFileIsTheBase() {
        const Workspace work;
        const Outcome outcome =
            work.run("sensitivity", airport(work) + mOutputs +
                                        withFile(work, "'location': {'takeoff_origin': 'threshold', 'dirac_width_m': "
                                                       "60}, 'categories': {'Pax Gen.3': {'lethality': 0.5}}"));
        QCOMPARE(outcome.row("VARIANTS", {{"variant", "takeoff_origin"}})["setting"].toString(),
                 "location/takeoff_origin=far_end");
        VERIFY_CONTAINS(outcome.warnings, "The variant set_3 is left out");
        VERIFY_CONTAINS(outcome.warnings, "The variant lethality is left out");
    }

    void theSetOf2012SaysWhatItAssumes() {
        const Workspace work;
        const QVariantMap inputs = work.smallAirport({{"CONTOURS", "TEMPORARY_OUTPUT"}});
        const Outcome old = work.run("individualrisk", inputs + QVariantMap{{"MODEL", 3}});
        VERIFY_CONTAINS(old.warnings, "assumed to equal those of 2015");
        const Outcome narrow = work.run("individualrisk", inputs + withFile(work, "'location': {'dirac_width_m': 25}"));
        QCOMPARE(old.rows("CONTOURS").back().number("area_km2"), narrow.rows("CONTOURS").back().number("area_km2"));
    }

    void receptorsAreToldWhenThePlaceOnTheGridMatters() {
        const Workspace work;
        const QVariantMap inputs{
            {"RUNWAYS", work.layer("round.csv", "runway,WKT\n09/27,\"LINESTRING (153998.77 463007, 156000 463007)\"")},
            {"TRAFFIC", work.traffic("09,landing,,Licht1500,1000,20000")},
            {"RECEPTORS", work.layer("home.csv", "WKT\nPOINT (153900 463000)")}};
        VERIFY_CONTAINS(work.run("riskatreceptors", inputs).warnings, "elsewhere on the grid");
    }

    void realRunwaysGiveNoWarningAboutTheGrid() {
        const Workspace work;
        for (const char *name : {"regional", "hub"}) {
            const Outcome outcome = work.run(
                "individualrisk", caseParameters(name) + QVariantMap{{"LEVELS", "1e-5,1e-6"}, {"EXTENT", QVariant()}});
            QVERIFY2(outcome.number("TRG") > 0 && !outcome.warnings.contains("on the grid"),
                     qPrintable(outcome.warnings));
        }
    }
};

REGISTER_TEST(SensitivityTest);

} // namespace airportrisk::test

#include "sensitivity_test.moc"
