#include "engine/model/parameter_file.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class ParameterFileTest : public QObject {
    Q_OBJECT

    static const Category &category(const ParameterSet &set, const char *name) {
        return set.categories.at(set.findCategory(name));
    }

private slots:
    void clause_4_2_helicoptersLandAtTheRunwayEnd() {
        Scenario scenario = eastWestRunway();
        scenario.places[0].displacement = 300;
        QCOMPARE(scenario.helicopterAnchorOf(0, Phase::Landing).point.x, 0.0);
        QCOMPARE(scenario.helicopterAnchorOf(0, Phase::Takeoff).point.x, 2000.0);
        scenario.parameters = loadParameters(
            BuiltInSet::Regulation2015, R"({"format_version": 1, "location": {"helicopter_origin": "threshold"}})");
        QCOMPARE(scenario.helicopterAnchorOf(0, Phase::Landing).point.x, 300.0);
    }

    void clause_3_3_set1And2ReplaceOnlyTheirOwnValues() {
        const ParameterSet nlr = loadParameters(BuiltInSet::Nlr2025);
        QCOMPARE(nlr.overshootRouteShare, 0.4739);
        QCOMPARE(nlr.undershootRouteShare, 0.7629);
        QCOMPARE(nlr.undershootSigma1AtFiveAirports, 0.031);
        QCOMPARE(nlr.density(DensityId::UndershootRoute).across.at(0).scale1, 0.0049);
        QCOMPARE(std::exp(nlr.density(DensityId::OvershootRunway).along.logScale), 1323.0);
        QCOMPARE(category(nlr, "Cargo Gen.2").lethality, 0.274);
        QCOMPARE(category(nlr, "Licht5700").lethality, 0.13);
        const ParameterSet schiphol = loadParameters(BuiltInSet::Schiphol2014);
        QCOMPARE(category(schiphol, "Cargo Gen.2").rateIn(Phase::Landing) * 1e6, 0.200 + 0.145);
        QCOMPARE(category(schiphol, "Pax Gen.1").rateIn(Phase::Takeoff) * 1e6, 0.377 + 0.126);
        QCOMPARE(category(schiphol, "Licht1500").rateIn(Phase::Landing) * 1e6, 6.71);
        QCOMPARE(category(schiphol, "Business Jet").treatment, Category::NeedsGeneration);
        QCOMPARE(category(schiphol, "MET").treatment, Category::LeaveOut);
    }

    void everyValueHasASourceAndSurvivesExport() {
        for (const BuiltInSet set : builtInSets) {
            const ParameterSet builtIn = loadParameters(set);
            const ParameterSet copy = loadParameters(BuiltInSet::Regulation2015, exportParameters(set));
            QCOMPARE(copy.basedOn, set);
            QCOMPARE(copy.records.size(), builtIn.records.size());
            for (std::size_t index = 0; index < builtIn.records.size(); ++index) {
                QVERIFY2(!builtIn.records[index].source.empty(), builtIn.records[index].key.c_str());
                QCOMPARE(copy.records[index].value, builtIn.records[index].value);
            }
        }
    }

    void fileReplacesTheDiracWidthAndTheTakeoffOrigin() {
        Scenario scenario = eastWestRunway();
        scenario.places[0].displacement = 300;
        scenario.parameters = loadParameters(
            BuiltInSet::Regulation2015,
            R"({"format_version": 1, "location": {"dirac_width_m": 40, "takeoff_origin": "threshold"}})");
        QCOMPARE(scenario.parameters.density(DensityId::LightTakeoffRoute).across.at(0).scale0, 40.0);
        QCOMPARE(scenario.anchorOf(0, Phase::Takeoff).point.x, 300.0);
        const auto &records = scenario.parameters.records;
        QCOMPARE(static_cast<int>(std::count_if(records.begin(), records.end(),
                                                [](const ParameterRecord &record) { return record.overridden; })),
                 2);
    }

    void addedCategoryMayHaveAnAreaPerAccidentType() {
        Scenario scenario = eastWestRunway();
        scenario.parameters =
            loadParameters(BuiltInSet::Regulation2015,
                           R"({"format_version": 1, "categories": {"Fighter": {"kind": "heavy", "lethality": 0.5,
            "rates": {"takeoff_overrun": 1e-6, "takeoff_overshoot": 2e-6, "landing_overrun": 0, "landing_undershoot": 0},
            "area": {"fixed_m2": 3000}, "area_by_accident": {"takeoff_overrun": {"fixed_m2": 400}}}}})");
        addTraffic(scenario, 0, Phase::Takeoff, "Fighter", 20000, 1000);
        double strength = 0;
        for (const Source &source : riskModelOf(scenario).sources)
            strength += source.strength();
        COMPARE_RELATIVE(strength, 1000 * 0.5 * (1e-6 * 400 + 2e-6 * 3000), 1e-12);
    }

    void badFileIsNamed_data() {
        QTest::addColumn<QString>("json");
        QTest::addColumn<QString>("named");
        const auto row = [](const char *content, const char *named) {
            QTest::newRow(named) << QStringLiteral(R"({"format_version": 1, %1})").arg(content) << named;
        };
        row(R"("location": {"dirac_with_m": 40})", "'location/dirac_with_m' is unknown");
        row(R"("categories": {"MET": {"lethality": 1.7}})", "'categories/MET/lethality' is '1.7'");
        row(R"("categories": {"MET": {"rates": {"landing": -1e-6}}})", "'categories/MET/rates/landing' is '-1e-06'");
        row(R"("categories": {"MET": {"rates": {"landing_overrun": 1e-6}}})",
            "'categories/MET/rates/landing_overrun' is unknown");
        row(R"("categories": {"New": {"kind": "light"}})", "'categories/New/lethality' is missing");
        row(R"("location": {"takeoff_origin": "middle"})", "far_end, threshold");
        row(R"("location": {"landing_overrun": {"eta": "135"}})", "'location/landing_overrun/eta' is '135'");
        row(R"("location": {"landing_overrun": {"eta": null}})", "cannot be null");
        row(R"("refinement": {"subcells": 2.5})", "cannot be 2.5");
        row(R"("refinement": {"subcells": 5, "subcells": 6})", "appears twice");
        row(R"("refinement": {"along_m": 1e999})", "not valid JSON");
        QTest::newRow("no version") << "{}"
                                    << "no 'format_version'";
        QTest::newRow("later version") << R"({"format_version": 2})"
                                       << "reads version 1";
    }
    void badFileIsNamed() {
        QFETCH(QString, json);
        QFETCH(QString, named);
        VERIFY_CONTAINS(
            QString::fromStdString(errorOf([&] { loadParameters(BuiltInSet::Regulation2015, json.toStdString()); })),
            named);
    }
};

REGISTER_TEST(ParameterFileTest);

} // namespace airportrisk::test

#include "parameter_file_test.moc"
