#include "engine/model/parameter_file.h"
#include "engine/risk/checks/risk_warnings.h"
#include "engine/risk/individual_risk.h"
#include "engine/risk/sampling/kernels.h"
#include "tests/reference/formulas.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class LocationTest : public QObject {
    Q_OBJECT

    static Frame axis() { return Frame::alongAxis({{0, 0}, {1, 0}}); }

    static double densityAt(const Term &term, const Frame &frame, Point point) {
        Patch cell({0, 0, 1, 1});
        addSampled(term, frame.pieces.front(), {{point, 1}}, {cell.window()}, 0, cell);
        return *cell.at(0, 0);
    }

private slots:
    void clause_3_4_1_eachDensityIntegratesToOne_data() {
        QTest::addColumn<int>("set");
        QTest::addColumn<int>("id");
        for (const int set : {0, 1})
            for (int id = 0; id < static_cast<int>(densityCount); ++id)
                QTest::addRow("set %d, %s", set, nameOf(static_cast<DensityId>(id))) << set << id;
    }
    void clause_3_4_1_eachDensityIntegratesToOne() {
        QFETCH(int, set);
        QFETCH(int, id);
        // The kernel itself is sampled, on a logarithmic lattice in s and t.
        double total = 0;
        for (const Term &term : termsOf(loadParameters(builtInSets.at(set)).densities[id])) {
            constexpr double step = 0.25;
            for (int i = -70; i < 60; ++i) {
                const double s = std::exp(i * step);
                if (term.across.kind == Lateral::Radial) {
                    Term withoutFloor = term;
                    withoutFloor.across.scale0 = 1e-8;
                    total += densityAt(withoutFloor, Frame::aroundHelipad({{}, {0, 1}}, {Sector()}), {0, s}) * 2 * pi *
                             s * s * step;
                } else if (term.across.kind == Lateral::Block) {
                    total += densityAt(term, axis(), {s, 0}) * 100 * s * step;
                } else {
                    for (int j = -40; j < 80; ++j)
                        total +=
                            2 * densityAt(term, axis(), {s, std::exp(j * step)}) * s * std::exp(j * step) * step * step;
                }
            }
        }
        COMPARE_WITHIN(total, 1, 2e-4);
    }

    void clause_3_4_1_densitiesFollowEquations10To18() {
        for (int equation = 10; equation <= 18; ++equation) {
            for (const Point point :
                 {Point{0.001, 3}, Point{120, -50}, Point{120, 50.001}, Point{900, 20}, Point{-1, 0}, Point{0, 0}}) {
                double sum = 0;
                for (const Term &term : termsOf(loadParameters(BuiltInSet::Regulation2015).densities[equation - 10]))
                    sum += densityAt(term, axis(), point);
                COMPARE_WITHIN(sum, reference::aeroplaneDensity(equation, point.x, point.y, false),
                               3e-5 * expectedValue + 1e-25);
            }
        }
    }

    void clause_3_4_2_arcGivesRadiusTimesAngle() {
        const Frame frame = Frame::alongRoute(Turtle({0, 0}, {1, 0}).straight(500).turn(1000, -90).path);
        const Span span = spanOf(frame.pieces.at(1), Point{500, -1000} + 1200 * fromBearing(30), 0);
        COMPARE_WITHIN(span.sLeast, 500 + 1000 * pi / 6, 1e-9);
        COMPARE_WITHIN(span.tLeast, 200, 1e-9);
        QCOMPARE(spanOf(frame.pieces.at(1), {499, 10}, 0).cover, Span::None);
    }

    void clause_3_4_3_cornerFillsTheGapAndItsInsideCountsTwice() {
        const Frame frame = Frame::alongRoute(Turtle({0, 0}, {1, 0}).straight(1000).corner(90).straight(1000).path);
        const auto projections = [&frame](Point point) {
            QList<QPointF> found;
            for (const Piece &piece : frame.pieces)
                if (const Span span = spanOf(piece, point, 0); span.cover != Span::None)
                    found << QPointF(span.sLeast, span.tLeast);
            return found;
        };
        QCOMPARE(projections({1030, -40}), (QList<QPointF>{{1000, 50}}));
        QCOMPARE(projections({900, 200}), (QList<QPointF>{{900, 200}, {1200, 100}}));
        QCOMPARE(projections({1100, 1000}), QList<QPointF>());
    }

    void clause_3_4_3_arcCentreGetsTheMeanOfItsNeighbours() {
        Scenario scenario = eastWestRunway();
        scenario.routes.push_back(
            {"R", 0, Phase::Takeoff, Turtle({2000, 0}, {1, 0}).straight(312.5).turn(412.5, 120).straight(900).path});
        addTraffic(scenario, 0, Phase::Takeoff, "Licht1500", 1000, 1000).route = 0;
        const RiskModel model = riskModelOf(scenario);
        Patch around(Window{92, 16, 1, 1}.expandedBy(1));
        LocationSampler(model).sample(0, around);
        const double centre = *around.at(92, 16);
        QVERIFY(centre > 0);
        COMPARE_RELATIVE(centre, (sumOver(around, around.window()) - centre) / 8, 1e-6);
        COMPARE_WITHIN(worstDeviation(RiskCalculator(model).calculate(around.window()),
                                      reference::individualRisk(scenario, around.window())),
                       0, 1);
    }

    void clause_3_4_4_cellCentreDecidesRefinement() {
        const auto refined = [](Point centre) { return axis().refinedIn(centre, 0, {}) == Span::Full; };
        QVERIFY(refined({9999, 999}) && refined({-50000, -999}) && refined({0, 0}));
        QVERIFY(!refined({10000, 0}) && !refined({500, 1000}) && !refined({-500, -1000}));
    }

    void clause_3_4_4_samplePointsNearTheStartLineWarn() {
        Scenario scenario = eastWestRunway();
        addTraffic(scenario, 0, Phase::Landing, "Licht1500", 1000, 1000);
        QVERIFY(riskWarnings(scenario, RiskCalculator(riskModelOf(scenario)), {}).empty());
        scenario.places[0].displacement = 1.250001;
        VERIFY_CONTAINS(QString::fromStdString(individualRisk(scenario, {1e-6}).warnings.at(0).filledIn()),
                        "light_landing_route at '09' sum to");
    }

    void clause_4_2_sectorEdgesAndHelipadOnSamplePoints() {
        for (const Point pad : {Point{0, 0}, Point{1.25, 1.25}, Point{1.3, 1.2}}) {
            Scenario scenario = eastWestRunway();
            addTraffic(scenario, addHelipad(scenario, pad, {{0, 45, 50}, {135, 270, 50}}), Phase::Landing, "MET", 3000,
                       1000);
            const RiskModel model = riskModelOf(scenario);
            const Window window{-20, -20, 40, 40};
            COMPARE_WITHIN(
                worstDeviation(RiskCalculator(model).calculate(window), reference::individualRisk(scenario, window)), 0,
                1);
        }
    }

    void clause_4_2_sectorsOnARunwayCountFromItsAxis() {
        Scenario scenario = eastWestRunway();
        scenario.places[0].sectors[1] = {{80, 100, 100}}; // landing 09: the axis points west, so this is north
        addTraffic(scenario, 0, Phase::Landing, "SET", 2000, 1000);
        const RiskModel model = riskModelOf(scenario);
        const Grid risk = RiskCalculator(model).calculate({-20, -20, 40, 40}).risk;
        QVERIFY(risk.at(0, 15) > 0);
        QCOMPARE(risk.at(0, -15) + risk.at(15, 0) + risk.at(-15, 0), 0.0F);
    }
};

REGISTER_TEST(LocationTest);

} // namespace airportrisk::test

#include "location_test.moc"
