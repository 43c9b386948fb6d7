#include "engine/model/parameter_file.h"
#include "engine/societal/binomial.h"
#include "engine/societal/societal_risk.h"
#include "tests/reference/formulas.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

#include <numeric>

namespace airportrisk::test {

class SocietalRiskTest : public QObject {
    Q_OBJECT

    static double tailByLogarithms(int exposed, int least, double p) {
        double sum = 0;
        for (int n = least; n <= exposed; ++n)
            sum += std::exp(std::lgamma(exposed + 1) - std::lgamma(n + 1) - std::lgamma(exposed - n + 1) +
                            n * std::log(p) + (exposed - n) * std::log1p(-p));
        return sum;
    }

private slots:
    void rivm_2_fortyOfAHundredPeopleAtLethality027() {
        // The note's examples together: 0.4 ha in a cell of 1 ha with 100 people exposes 40, who each die at 0.27.
        Scenario scenario = eastWestRunway();
        scenario.parameters = loadParameters(
            BuiltInSet::Regulation2015,
            R"({"format_version": 1, "categories": {"Licht1500": {"lethality": 0.27, "area": {"fixed_m2": 4000}}}})");
        addTraffic(scenario, 0, Phase::Takeoff, "Licht1500", 1000, 1e6);
        const RiskModel model = riskModelOf(scenario, 100);
        Population population(model, {});
        population.add({{{2550, 1250}}, {}}, {100, 0});
        const SocietalRisk risk = societalRisk(model, population);
        const double accidents = 1.58 * 1e4 * reference::aeroplaneDensity(12, 550, 1250, false);
        COMPARE_RELATIVE(risk.expectedDeaths, accidents * 40 * 0.27, 1e-4);
        COMPARE_RELATIVE(risk.frequency(1), accidents * (1 - std::pow(0.73, 40)), 1e-4);
        COMPARE_RELATIVE(risk.frequency(10), accidents * tailByLogarithms(40, 10, 0.27), 1e-4);
        COMPARE_RELATIVE(risk.frequency(20), accidents * tailByLogarithms(40, 20, 0.27), 1e-4);
    }

    void tailsStayAccurateForCrowds() {
        std::vector<double> exposures(60001);
        exposures.back() = 1;
        std::vector<double> deaths;
        addDeaths(exposures, 0.278, deaths);
        for (const int n : {1, 16000, 16680, 17100, 17600})
            COMPARE_RELATIVE(std::accumulate(deaths.begin() + n, deaths.end(), 0.0), tailByLogarithms(60000, n, 0.278),
                             1e-8);
        COMPARE_RELATIVE(chancesOfAtLeast(17100, 0.278, 60000).back(), tailByLogarithms(60000, 17100, 0.278), 1e-8);
        deaths.clear();
        addDeaths({0, 0, 0, 2}, 1, deaths);
        QCOMPARE(deaths, (std::vector<double>{0, 0, 0, 2}));
    }

    void sumOfCurveIsExpectedDeathsIsRiskTimesPeople() {
        const Scenario drawn = randomAirport(4);
        const RiskModel model = riskModelOf(withAnchoredRoutes(drawn));
        const Window window{-30, -30, 60, 60};
        const std::vector<double> individual = reference::individualRisk(drawn, window).plain;
        Population population(model, {});
        Dice dice(1);
        double expected = 0;
        for (int house = 0; house < 500; ++house) {
            const int cell = dice.below(3600);
            const double people = dice.between(0, 90);
            population.add({{cellCentre(cell % 60 - 30, cell / 60 - 30, 25)}, {}}, {people, 1000});
            expected += people * individual[cell];
        }
        const SocietalRisk risk = societalRisk(model, population, 10);
        COMPARE_RELATIVE(risk.expectedDeaths, expected, 1e-4);
        COMPARE_RELATIVE(std::accumulate(risk.frequencies[0].begin(), risk.frequencies[0].end(), 0.0),
                         risk.expectedDeaths, 1e-9);
        QCOMPARE(risk.frequencies[1].front(), 0.0);
        COMPARE_RELATIVE(std::accumulate(risk.origins.values.begin(), risk.origins.values.end(), 0.0),
                         risk.frequency(10), 1e-5);
    }

    void agreesWithSimulatedAccidents() {
        // Helicopters at night, drawn straight from eq. 42 and a sector; each exposed person dies by a throw of the
        // dice.
        Scenario scenario = eastWestRunway();
        addTraffic(scenario, addHelipad(scenario, {3, 4}, {{20, 70, 100}}), Phase::Takeoff, "MET", 12000, 1e4).period =
            Period::Night;
        const RiskModel model = riskModelOf(scenario);
        Dice dice(9);
        Grid people({-1, -1, 42, 42}, 25);
        Population population(model, {});
        for (int cell = 0; cell < 900; ++cell) {
            people.at(cell % 30 + 4, cell / 30 + 4) = static_cast<float>(40 * std::pow(dice.unit(), 3));
            population.add({{cellCentre(cell % 30 + 4, cell / 30 + 4, 25)}, {}},
                           {0, people.at(cell % 30 + 4, cell / 30 + 4)});
        }
        const double area = 230 * std::log(12) + 330;
        const std::array<double, 3> shares{reference::discInCell(area, 0, 0, 25) / 625,
                                           reference::discInCell(area, 1, 0, 25) / 625,
                                           reference::discInCell(area, 1, 1, 25) / 625};
        constexpr int trials = 400000;
        std::array<int, 13> atLeast{};
        for (int trial = 0; trial < trials; ++trial) {
            const double range = 611.4669 * std::pow(-std::log(dice.unit()), 1 / 1.03);
            const Point crash = Point{3, 4} + range * fromBearing(dice.between(20, 70));
            if (crash.x >= 1000 || crash.y >= 1000)
                continue;
            double exposed = dice.unit(); // rounds the fraction up by chance
            for (int cell = 0; cell < 9; ++cell)
                exposed += shares[std::abs(cell % 3 - 1) + std::abs(cell / 3 - 1)] *
                           people.at(cellIndex(crash.x, 25) + cell % 3 - 1, cellIndex(crash.y, 25) + cell / 3 - 1);
            std::size_t deaths = 0;
            for (int person = 0; person < static_cast<int>(exposed); ++person)
                if (dice.unit() < 0.17 && ++deaths < atLeast.size())
                    ++atLeast[deaths];
        }
        const SocietalRisk risk = societalRisk(model, population);
        for (std::size_t n = 1; n < atLeast.size(); ++n)
            COMPARE_WITHIN(risk.frequency(n) / (1e4 * 1.051e-6) * trials, atLeast[n], 4 * std::sqrt(expectedValue));
    }

    void polygonsSpreadByExactAreaAndRemotePeopleAreCounted() {
        Scenario scenario = eastWestRunway();
        addTraffic(scenario, 0, Phase::Takeoff, "Licht1500", 1000, 1000);
        const RiskModel model = riskModelOf(scenario);
        Population population(model, {});
        const Polygon holedTriangle{{{3000, 0}, {3050, 0}, {3000, 50}, {3000, 0}},
                                    {{3005, 5}, {3005, 15}, {3015, 15}, {3015, 5}, {3005, 5}}};
        QVERIFY(population.add({{}, {holedTriangle}}, {1150, 0}));
        QCOMPARE(population.cut({120, 0, 2, 2}, 0).values, (std::vector<float>{525, 312.5, 312.5, 0}));
        population.add({{{-50000, 0}, {3e6, 0}}, {}}, {8, 6});
        QCOMPARE(population.outside, (People{8, 6}));
        QVERIFY(!population.add({{}, {Polygon{{{0, 0}, {300, 100}, {300, 0}, {0, 200}, {0, 0}}}}}, {10, 0}));
    }

    void aPolygonThatIsListedTwiceFillsOnlyItsOwnCells() {
        Scenario scenario = eastWestRunway();
        addTraffic(scenario, 0, Phase::Takeoff, "Licht1500", 1000, 1000);
        const RiskModel model = riskModelOf(scenario);
        const auto strip = [](double west, double east) {
            return Polygon{{{west, 0}, {east, 0}, {east, 25}, {west, 25}, {west, 0}}};
        };
        Population population(model, {});
        population.add({{}, {strip(3000, 3025), strip(3000, 3025), strip(3050, 3112.5)}}, {45, 0});
        QCOMPARE(population.cut({120, 0, 5, 1}, 0).values, (std::vector<float>{20, 0, 10, 10, 5}));
    }
};

REGISTER_TEST(SocietalRiskTest);

} // namespace airportrisk::test

#include "societal_risk_test.moc"
