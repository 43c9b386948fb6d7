#include "engine/risk/sampling/cell_rules.h"
#include "engine/risk/sampling/location_sampler.h"
#include "tests/reference/formulas.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

/// Tests the ways in which the engine samples fewer points than the method names.
class ShortcutsTest : public QObject {
    Q_OBJECT

    static double meanOfPower(const std::vector<SamplePoint> &points, int power) {
        double sum = 0;
        for (const SamplePoint &point : points)
            sum += point.weight * std::pow(1 + point.offset.x, power) * std::pow(1 - point.offset.y, power);
        return sum;
    }

    static double logUniform(Dice &dice, double least, double most) {
        return least * std::pow(most / least, dice.unit());
    }

    static Density randomDensity(Dice &dice) {
        const Longitudinal along{dice.below(2) == 0 ? Longitudinal::Weibull : Longitudinal::LogNormal,
                                 logUniform(dice, 0.1, 10), std::log(logUniform(dice, 30, 30000))};
        const Lateral across{dice.below(2) == 0 ? Lateral::Gauss : Lateral::Laplace, 1, logUniform(dice, 1, 3000),
                             logUniform(dice, 1e-4, 3), logUniform(dice, 0.1, 10)};
        return {along, {across}};
    }

    /// Returns a cell's location probability by 3.4.4 as written, for an axis that leaves the origin in the given
    /// direction.
    static double literalProbability(const Density &density, Point direction, Point centre) {
        const auto &[kind, shape, logScale] = density.along;
        const Lateral &across = density.across.front();
        const double gammaOfB = std::tgamma(across.shape);
        const int subcells = dot(direction, centre) < 10000 && std::abs(cross(direction, centre)) < 1000 ? 10 : 1;
        double sum = 0;
        for (int i = 0; i < subcells; ++i) {
            for (int j = 0; j < subcells; ++j) {
                const Point point = centre + 25 * Point{(i + 0.5) / subcells - 0.5, (j + 0.5) / subcells - 0.5};
                const double s = dot(direction, point);
                const double t = cross(direction, point);
                if (s <= 0)
                    continue;
                const double scale = across.scale0 + across.scale1 * s;
                double longitudinal = 0;
                if (kind == Longitudinal::Weibull)
                    longitudinal = reference::weibull(s, shape, std::exp(logScale));
                else
                    longitudinal = reference::logNormal(s, logScale, shape);
                if (across.kind == Lateral::Gauss)
                    sum += longitudinal * reference::gauss(t, scale);
                else
                    sum += longitudinal * reference::laplace(t, scale, across.shape, gammaOfB);
            }
        }
        return sum * 25 * 25 / (subcells * subcells);
    }

private slots:
    void gaussRulesGiveTheMeanOverAllSubcells() {
        for (int subcells = 1; subcells <= 50; ++subcells) {
            const auto points = samplePoints(1, subcells);
            for (const auto &[rule, highest] :
                 {std::pair(TwoByTwo, 3), std::pair(ThreeByThree, 5), std::pair(FiveByFive, 9)}) {
                for (int power = 0; power <= highest; ++power) {
                    double alongOneSide = 0;
                    for (int index = 0; index < subcells; ++index)
                        alongOneSide += std::pow(0.5 + (index + 0.5) / subcells, power) / subcells;
                    COMPARE_RELATIVE(meanOfPower(points[rule], power), alongOneSide * alongOneSide, 2e-7);
                }
            }
        }
    }

    /// There is so much traffic here that the absolute tolerance hides nothing.
    void smoothTailsAgreeWithTheReference() {
        const int seeds = std::max(4, qEnvironmentVariableIntValue("AIRPORTRISK_SEEDS"));
        for (int seed = 1; seed <= seeds; ++seed) {
            Scenario drawn = randomAirport(seed);
            for (Traffic &row : drawn.traffic)
                row.movements *= 1e6;
            Dice dice(seed);
            const Point place = dice.between(1500, 20000) * rotated({1, 0}, dice.between(0, 2 * pi));
            const Window window = cellOf(place, 25).expandedBy(35);
            const RiskModel model = riskModelOf(withAnchoredRoutes(drawn));
            COMPARE_WITHIN(
                worstDeviation(RiskCalculator(model).calculate(window), reference::individualRisk(drawn, window)), 0,
                0.2);
        }
    }

    /// A parameter file can hold shapes that are far from those of the regulation.
    void anyShapeOfDensityKeepsTheTolerance() {
        const int seeds = 25 * std::max(4, qEnvironmentVariableIntValue("AIRPORTRISK_SEEDS"));
        double worst = 0;
        for (int seed = 1; seed <= seeds; ++seed) {
            Dice dice(seed);
            const Point direction = rotated({1, 0}, dice.between(0, 2 * pi));
            Source source;
            source.density = randomDensity(dice);
            source.frame = Frame::alongAxis({{0, 0}, direction});
            source.discs = {{1000, 1, 1}}; // a yearly accident that kills all on 1,000 m²
            const RiskModel model{{source}, {}, 25};
            const double along = std::exp(source.density.along.logScale) * logUniform(dice, 0.3, 3);
            const Point place = along * direction + logUniform(dice, 10, 5000) * rotated(direction, pi / 2);
            const Window window = cellOf(place, 25).expandedBy(32);
            Patch probabilities(window);
            LocationSampler(model).sample(0, probabilities);
            for (int row = window.row; row < window.endRow(); ++row) {
                for (int column = window.column; column < window.endColumn(); ++column) {
                    const double expected = literalProbability(source.density, direction, cellCentre(column, row, 25));
                    const double tolerance = 1e-3 * expected + 1e-13 * 25 * 25 / 1000;
                    worst = std::max(worst, std::abs(*probabilities.at(column, row) - expected) / tolerance);
                    QVERIFY(std::isfinite(*probabilities.at(column, row)));
                }
            }
        }
        COMPARE_WITHIN(worst, 0, 0.3);
    }

    void theWindowChangesNoBit() {
        const RiskModel model = riskModelOf(withAnchoredRoutes(randomAirport(3)));
        const RiskCalculator calculator(model);
        const RiskGrids whole = calculator.calculate({-300, -300, 600, 600});
        Dice dice(1);
        for (int part = 0; part < 30; ++part) {
            const Window window{dice.below(550) - 300, dice.below(550) - 300, 1 + dice.below(40), 1 + dice.below(40)};
            QVERIFY(calculator.calculate(window).risk.values == whole.risk.cut(window).values);
        }
    }
};

REGISTER_TEST(ShortcutsTest);

} // namespace airportrisk::test

#include "shortcuts_test.moc"
