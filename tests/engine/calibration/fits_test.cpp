#include "engine/calibration/consequence_fit.h"
#include "engine/calibration/location_fit.h"
#include "engine/model/parameter_file.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

#include <boost/math/special_functions/gamma.hpp>

namespace airportrisk::test {

class FitsTest : public QObject {
    Q_OBJECT

    static double weibull(Dice &dice, double eta, double beta) {
        return eta * std::pow(-std::log(dice.unit()), 1 / beta);
    }

private slots:
    // The expected values of the next four tests were worked out with SciPy 1.10.
    void weibullAndItsTest() {
        Sample x{120, 340, 560, 75, 910, 1500, 2300, 410, 660, 3100, 205, 1250};
        const WeibullFit fit = fitWeibull(x).value();
        COMPARE_RELATIVE(fit.beta, 1.04905724, 1e-6);
        COMPARE_RELATIVE(fit.eta, 971.566529, 1e-6);
        COMPARE_WITHIN(fit.logLikelihood, -94.286977934, 1e-8);
        for (double &value : x)
            value = fit.cdf(value);
        COMPARE_WITHIN(kolmogorovSmirnov(x).statistic, 0.0968099, 1e-6);
    }

    void laplaceWithAGrowingScale() {
        const Sample x{120, 340, 560, 75, 910, 1500, 2300, 410, 660, 3100, 205, 1250, 30, 1800, 95};
        Sample y{85, -40, 220, -5, 130, -610, 180, -75, 12, -950, 48, -95, -160, 30, 9};
        const LaplaceFit fit = fitLaplace(x, y).value();
        COMPARE_RELATIVE(fit.scale.at0, 51.690167, 1e-5);
        COMPARE_RELATIVE(fit.scale.slope, 0.12601002, 1e-5);
        COMPARE_RELATIVE(fit.b, 0.9803344, 1e-5);
        COMPARE_WITHIN(fit.logLikelihood, -98.207774555, 1e-8);
        COMPARE_WITHIN(correlation(x, y), -0.552466646, 1e-9);
        for (std::size_t index = 0; index < y.size(); ++index)
            y[index] = fit.cdf(y[index] / fit.scale.at(x[index]));
        COMPARE_WITHIN(kolmogorovSmirnov(y).statistic, 0.1454007, 1e-5);
    }

    void threeRegressions() {
        const AreaRegressions fit = regressAreas({{10, 900},
                                                  {25, 1200},
                                                  {25, 2600},
                                                  {60, 2600},
                                                  {79, 7000},
                                                  {120, 5100},
                                                  {180, 14000},
                                                  {250, 9000},
                                                  {330, 30000},
                                                  {400, 21000}});
        const std::vector<std::pair<double, double>> pairs{{fit.throughOrigin.slope.value, 62.905922325},
                                                           {fit.throughOrigin.slope.low, 47.248034442},
                                                           {fit.throughOrigin.fit, 0.901743096},
                                                           {fit.withIntercept.slope.value, 62.592054119},
                                                           {fit.withIntercept.slope.low, 37.020813774},
                                                           {fit.withIntercept.intercept.value, 82.635195834},
                                                           {fit.withIntercept.intercept.low, -4963.335789},
                                                           {fit.withIntercept.fit, 0.799300944},
                                                           {fit.theilSen.slope.value, 53.458823529},
                                                           {fit.theilSen.slope.low, 33.684210526},
                                                           {fit.theilSen.slope.high, 91.633466135},
                                                           {fit.theilSen.intercept.value, 730.847058824},
                                                           {fit.theilSen.fit, 0.840909091}};
        for (const auto &[got, wanted] : pairs)
            COMPARE_RELATIVE(got, wanted, 1e-7);
    }

    void lethalityOfTheReport() {
        // 468 of 1,710 is published as 0.274, from 0.253 to 0.296.
        COMPARE_WITHIN(lethalityOf(468, 1710).low, 0.2527924997, 1e-9);
        COMPARE_WITHIN(lethalityOf(468, 1710).high, 0.2956044824, 1e-9);
        QCOMPARE(lethalityOf(0, 20).low, 0.0);
        COMPARE_WITHIN(lethalityOf(0, 20).high, 0.200453345, 1e-9);
    }

    void criticalValuesOfTheReport() {
        COMPARE_WITHIN(kolmogorovSmirnov(Sample(69)).critical, 0.1637, 5e-5);
        COMPARE_WITHIN(kolmogorovSmirnov(Sample(415)).critical, 0.0668, 5e-5);
    }

    void recoversTheParametersOfASample() {
        // Table 3-3 of NLR-CR-2024-299.
        Dice dice(1);
        std::vector<Point> places;
        for (int index = 0; index < 8000; ++index) {
            const bool onAxis = dice.unit() < 0.4739;
            const double x = onAxis ? weibull(dice, 1595, 0.9656) : weibull(dice, 1323, 1.1242);
            const double side = dice.sign();
            double y = 0;
            if (!onAxis)
                y = side * (111.5 + 0.2205 * x) * std::pow(boost::math::gamma_p_inv(1.3158, dice.unit()), 1.3158);
            places.push_back({x, y});
        }
        const LocationFit fit = fitLocations(Accident::TakeoffOvershoot, places);
        ParameterTree tree;
        storeFit(fit, "a sample", tree);
        const ParameterSet set = loadParameters(BuiltInSet::Regulation2015, tree.toJson());
        const Density &route = set.density(DensityId::OvershootRoute);
        const Density &runway = set.density(DensityId::OvershootRunway);
        COMPARE_WITHIN(set.overshootRouteShare, 0.4739, 0.017);
        COMPARE_RELATIVE(std::exp(route.along.logScale), 1595, 0.05);
        COMPARE_RELATIVE(route.along.shape, 0.9656, 0.04);
        COMPARE_RELATIVE(std::exp(runway.along.logScale), 1323, 0.05);
        COMPARE_RELATIVE(runway.along.shape, 1.1242, 0.04);
        COMPARE_RELATIVE(runway.across[0].scale0, 111.5, 0.2);
        COMPARE_RELATIVE(runway.across[0].scale1, 0.2205, 0.2);
        COMPARE_RELATIVE(runway.across[0].shape, 1.3158, 0.08);
        QCOMPARE(route.across[0].scale1, 0.06);
        QVERIFY(fit.across.test.statistic < fit.across.test.critical && fit.aic < fit.independentAic);
    }

    void weightFactorsOfTheReport() {
        COMPARE_WITHIN(weightFactor(69.0 / 145, 111.5, 1.3158), 0.4739, 5e-5);
        COMPARE_WITHIN(weightFactor(104.0 / 160, 84.18, 1.1209), 0.6480, 5e-5);
        COMPARE_WITHIN(weightFactor(415.0 / 540, 10.232, 2.0272), 0.7629, 5e-5);
        COMPARE_WITHIN(weightFactor(287.0 / 413, 9.569, 1.842), 0.6855, 5e-5);
        QCOMPARE(weightFactor(0, 10, 1), 0.0);
    }

    void independentDataFavourTheAlternative() {
        Dice dice(2);
        std::vector<Point> places;
        for (int index = 0; index < 1500; ++index) {
            const double x = weibull(dice, 140, 0.9);
            const double y = dice.sign() * 60;
            places.push_back({x, index % 3 == 0 ? 0 : weibull(dice, y, 1.3)});
        }
        const LocationFit fit = fitLocations(Accident::LandingOverrun, places);
        COMPARE_RELATIVE(fit.independentAcross.fit.beta, 1.3, 0.08);
        QVERIFY(!fit.alongOffAxis && fit.independentAic < fit.aic);
    }

    void tooFewOrDegenerateDataAreErrors() {
        VERIFY_CONTAINS(QString::fromStdString(errorOf([] {
                            fitLocations(Accident::LandingOverrun, std::vector<Point>(9, {100, 5}));
                        })),
                        "Too few points for landing_overrun");
        VERIFY_CONTAINS(QString::fromStdString(errorOf([] {
                            fitLocations(Accident::LandingOverrun, std::vector<Point>(50, {100, 5}));
                        })),
                        "does not converge");
        VERIFY_CONTAINS(QString::fromStdString(errorOf([] {
                            regressAreas({{50, 1}, {50, 2}, {50, 3}});
                        })),
                        "same MTOW");
    }
};

REGISTER_TEST(FitsTest);

} // namespace airportrisk::test

#include "fits_test.moc"
