#include "engine/geometry/shape.h"
#include "engine/receptors/receptors.h"
#include "engine/risk/checks/route_ends.h"
#include "engine/risk/individual_risk.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

/// The expected values come from single years, whose traffic is scaled by hand and calculated without weather years.
class WeatherYearsTest : public QObject {
    Q_OBJECT

    static IndividualRisk riskOf(const Scenario &scenario, const std::optional<Box> &extent = {}) {
        return individualRisk(scenario, {demolitionLevel, restrictionLevel}, extent, 25, {}, Checks::StudyArea);
    }

    static Shape joinedYears(const Scenario &scenario, const std::optional<Box> &extent = {}) {
        std::vector<Shape> shapes;
        shapes.reserve(scenario.weather.years.size());
        for (std::size_t year = 0; year < scenario.weather.years.size(); ++year)
            shapes.emplace_back(riskOf(singleYear(scenario, year), extent).contours[0].polygons);
        return Shape::unionOf(shapes);
    }

    /// Light aircraft on a slanting runway. Direction 06 has 15, 30 and 45 % of them in three years.
    static Scenario smallAirfield() {
        Scenario scenario = eastWestRunway();
        scenario.places.clear();
        addRunway(scenario, "06", "24", {13, 7}, {1500, 911});
        for (const int place : {0, 1})
            for (const Phase phase : bothPhases)
                addTraffic(scenario, place, phase, "Licht5700", 4000, place == 0 ? 1500 : 3500).yearPattern = place;
        scenario.weather = {{2018, 2019, 2020}, {{0.5, 1, 1.5}, {85.0 / 70, 1, 55.0 / 70}}};
        scenario.meteo.method = MeteoMethod::Envelope;
        return scenario;
    }

private slots:
    void eachCellHasItsHighestYearAndThePlainRiskTheMean_data() {
        QTest::addColumn<int>("alike");
        QTest::addColumn<int>("years");
        QTest::newRow("a pattern per source") << static_cast<int>(Alike::ByDirection) << 3;
        QTest::newRow("up to two patterns") << static_cast<int>(Alike::ByDirectionPhaseAndPeriod) << 2;
        QTest::newRow("a stencil per year") << static_cast<int>(Alike::None) << 5;
    }
    void eachCellHasItsHighestYearAndThePlainRiskTheMean() {
        QFETCH(int, alike);
        QFETCH(int, years);
        Scenario drawn = randomAirport(3); // it has a surcharge, which must not count
        for (const double mtow : {20000, 150000, 400000})
            addTraffic(drawn, 0, Phase::Landing, "Pax Gen.2", mtow, 2000).period = Period::Night;
        drawn = withWeatherYears(drawn, years, static_cast<Alike>(alike), 0.9);
        const Window window{-70, -20, 140, 40};
        reference::Risk expected{std::vector<double>(window.size()), std::vector<double>(window.size())};
        for (int year = 0; year < years; ++year) {
            const std::vector<double> own = reference::individualRisk(singleYear(drawn, year), window).plain;
            for (std::size_t cell = 0; cell < own.size(); ++cell) {
                expected.plain[cell] += own[cell] / years;
                expected.withMeteo[cell] = std::max(expected.withMeteo[cell], own[cell]);
            }
        }
        const RiskModel model = riskModelOf(withAnchoredRoutes(drawn));
        COMPARE_WITHIN(worstDeviation(RiskCalculator(model).calculate(window), expected), 0, 1);
    }

    /// Small cells give wide stencils, and the window is no whole number of cache lines.
    void manyPatternsGiveEachYearItsOwnRisk() {
        Scenario scenario = eastWestRunway();
        for (const double mtow : {6000, 30000, 150000, 400000})
            addTraffic(scenario, 0, Phase::Landing, "Pax Gen.3", mtow, 2000);
        scenario = withWeatherYears(scenario, 4, Alike::None, 0.9);
        const Window window{-31, -9, 53, 18};
        const RiskModel model = riskModelOf(scenario, 5);
        const RiskGrids grids = RiskCalculator(model).calculateYears(window);
        QCOMPARE(grids.years.size(), std::size_t(4));
        for (std::size_t year = 0; year < grids.years.size(); ++year) {
            const RiskModel own = riskModelOf(singleYear(scenario, year), 5);
            const Grid expected = RiskCalculator(own).calculateTile(window).risk;
            for (std::size_t cell = 0; cell < window.size(); ++cell)
                COMPARE_RELATIVE(grids.years[year].values[cell], expected.values[cell], 1e-5);
        }
    }

    void theContourIsTheUnionOfTheYears() {
        for (const Scenario &scenario :
             {smallAirfield(), withWeatherYears(withAnchoredRoutes(randomAirport(2)), 4, Alike::None)}) {
            const IndividualRisk risk = riskOf(scenario);
            const Shape envelope(risk.contours[0].polygons);
            const Shape expected = joinedYears(scenario);
            QVERIFY(envelope.isValid());
            COMPARE_WITHIN((envelope - expected).area() + (expected - envelope).area(), 0, 1e-5 * expected.area());
            QVERIFY(risk.contours[0].allowance == Allowance::Envelope && risk.contours[1].allowance == Allowance::None);
            QVERIFY(std::all_of(risk.contours[0].lines.begin(), risk.contours[0].lines.end(), isClosed));
            Scenario mean = scenario;
            mean.meteo = {};
            COMPARE_RELATIVE(risk.contours[1].area(), riskOf(mean).contours[1].area(), 1e-5);
        }
    }

    void aLineThatTheStudyAreaCutsIsOpen() {
        Scenario scenario = smallAirfield().movedBy({-1500, 0});
        for (Traffic &row : scenario.traffic)
            row.movements *= 30;
        const Box extent{0, -1000, 3000, 3000};
        const Contour envelope = riskOf(scenario, extent).contours[0];
        COMPARE_RELATIVE(envelope.area(), joinedYears(scenario, extent).area(), 1e-5);
        const auto open = std::find_if_not(envelope.lines.begin(), envelope.lines.end(), isClosed);
        QVERIFY(open != envelope.lines.end());
        COMPARE_WITHIN(open->front().x, 12.5, 1e-6);
        COMPARE_WITHIN(open->back().x, 12.5, 1e-6);
        QCOMPARE(std::count_if(open->begin(), open->end(), [](Point point) { return point.x < 12.501; }), 2);
    }

    void theStudyAreaHoldsAYearThatReachesPastTheMean() {
        Scenario scenario = eastWestRunway();
        addTraffic(scenario, 0, Phase::Landing, "Pax Gen.3", 80000, 1000).yearPattern = 0;
        scenario.weather = {std::vector<int>(40), {std::vector<double>(40)}};
        scenario.weather.patterns[0][7] = 40;
        scenario.meteo.method = MeteoMethod::Envelope;
        const IndividualRisk risk = riskOf(scenario);
        QVERIFY(risk.contours[0].box().west < risk.contours[1].box().west - 1000);
        COMPARE_RELATIVE(risk.contours[0].area(), riskOf(singleYear(scenario, 7)).contours[0].area(), 1e-5);
    }

    void receptorsLieInTheUnionOfTheYears() {
        const Scenario scenario = smallAirfield();
        const Shape zone = joinedYears(scenario);
        std::vector<Footprint> receptors;
        for (const Polygon &polygon : zone.polygons()) {
            for (const Point vertex : polygon.front()) {
                const Point at = vertex + Point{-4, 15};
                Footprint &receptor = receptors.emplace_back();
                receptor.polygons = {{{at, at + Point{0, -30}, at + Point{9, -30}, at + Point{9, 0}, at}}};
            }
        }
        const RiskModel model = riskModelOf(scenario);
        const std::vector<ReceptorRisk> found = assessReceptors(RiskCalculator(model), receptors);
        int partlyInside = 0;
        for (std::size_t index = 0; index < receptors.size(); ++index) {
            const double share = (zone & receptors[index].shape()).area() / 270;
            COMPARE_WITHIN(found[index].shares.demolition, share, 1e-4);
            partlyInside += share > 0.01 && share < 0.99 ? 1 : 0;
        }
        QVERIFY(partlyInside > 5);
    }

    /// The route is flown in the first year only, and the axis in the second, so their highest years do not add up.
    void theAreaThatAShortRouteLacksIsThatOfTheEnvelope() {
        Scenario scenario = eastWestRunway();
        const Anchor anchor = scenario.anchorOf(0, Phase::Landing);
        scenario.routes.push_back({"R", 0, Phase::Landing, Turtle(anchor.point, anchor.outward).straight(1500).path});
        Traffic &onRoute = addTraffic(scenario, 0, Phase::Landing, "Pax Gen.3", 3e5, 15000);
        onRoute.route = 0;
        onRoute.yearPattern = 0;
        addTraffic(scenario, 0, Phase::Landing, "Pax Gen.3", 3e5, 10000).yearPattern = 1;
        scenario.weather = {{2019, 2020}, {{2, 0}, {0, 2}}};
        scenario.meteo.method = MeteoMethod::Envelope;
        const RiskModel model = riskModelOf(scenario);
        double told = 0;
        for (const Message &warning : routeEndWarnings(scenario, RiskCalculator(model)))
            if (warning.values.size() > 5 && warning.values[4].text == toText(demolitionLevel))
                told += QString::fromStdString(warning.values[5].text).toDouble();
        const double drawn = joinedYears(scenario).area();
        scenario.routes[0].path = Turtle(anchor.point, anchor.outward).straight(60000).path;
        COMPARE_RELATIVE(told, joinedYears(scenario).area() - drawn, 0.1);
    }

    void anEnvelopeNeedsYears() {
        Scenario scenario = singleYear(smallAirfield(), 0);
        scenario.meteo.method = MeteoMethod::Envelope;
        VERIFY_CONTAINS(QString::fromStdString(errorOf([&] { riskModelOf(scenario); })), "no weather years");
    }
};

REGISTER_TEST(WeatherYearsTest);

} // namespace airportrisk::test

#include "weather_years_test.moc"
