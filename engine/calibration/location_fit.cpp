#include "engine/calibration/location_fit.h"

#include <boost/math/special_functions/gamma.hpp>

namespace airportrisk {
namespace {

bool isOverrun(Accident accident) {
    return accident == Accident::TakeoffOverrun || accident == Accident::LandingOverrun;
}

/// Tests a fit against its values, or throws NoFit if there is no fit. `part` names it in that message.
template <typename Fit>
Tested<Fit> tested(const std::optional<Fit> &fit, Sample values, Accident accident, const char *part) {
    if (!fit)
        throw NoFit(message("The fit of %1 for %2 does not converge: its likelihood has no maximum at usable "
                            "parameters. Check the data, or add more.",
                            part, nameOf(accident)));
    std::sort(values.begin(), values.end());
    Sample probabilities;
    for (const double value : values)
        probabilities.push_back(fit->cdf(value));
    return {*fit, std::move(values), kolmogorovSmirnov(std::move(probabilities))};
}

Sample absolute(Sample values) {
    for (double &value : values)
        value = std::abs(value);
    return values;
}

/// Returns the log-likelihood of the split itself into places on and off the axis.
double splitLogLikelihood(double onAxis, double offAxis) {
    const auto term = [total = onAxis + offAxis](double count) {
        return count > 0 ? count * std::log(count / total) : 0;
    };
    return term(onAxis) + term(offAxis);
}

} // namespace

double weightFactor(double shareOnAxis, double a0, double b) {
    const double byChance = 1 / (2 * a0 * b * boost::math::tgamma(b));
    return shareOnAxis > byChance ? (shareOnAxis - byChance) / (1 - byChance) : 0;
}

LocationFit fitLocations(Accident accident, const std::vector<Point> &places, const Progress &progress) {
    Sample allX;
    Sample allY;
    Sample onAxisX;
    Sample offAxisX;
    Sample offAxisY;
    for (const Point place : places) {
        allX.push_back(place.x);
        allY.push_back(place.y);
        if (place.y == 0) {
            onAxisX.push_back(place.x);
        } else {
            offAxisX.push_back(place.x);
            offAxisY.push_back(place.y);
        }
    }
    if (offAxisX.size() < fewestLocations || (!isOverrun(accident) && onAxisX.size() < fewestLocations))
        throw Error(message("Too few points for %1: %2 with y = 0 and %3 with y ≠ 0, where each distribution needs %4.",
                            nameOf(accident), onAxisX.size(), offAxisX.size(), fewestLocations));
    const auto weibullOf = [&](const Sample &values, const char *part) {
        return tested(fitWeibull(values), values, accident, part);
    };

    LocationFit result;
    result.accident = accident;
    result.count = places.size();
    result.onAxisCount = onAxisX.size();
    result.correlation = correlation(allX, allY);
    result.absoluteCorrelation = correlation(allX, absolute(allY));
    result.independentAlong = weibullOf(allX, "x");
    result.independentAcross = weibullOf(absolute(offAxisY), "|y|");
    result.along = isOverrun(accident) ? result.independentAlong : weibullOf(onAxisX, "x (y = 0)");
    if (!isOverrun(accident))
        result.alongOffAxis = weibullOf(offAxisX, "x (y ≠ 0)");

    const std::optional<LaplaceFit> laplace = fitLaplace(offAxisX, offAxisY, progress);
    Sample scaled = offAxisY;
    for (std::size_t index = 0; laplace && index < scaled.size(); ++index)
        scaled[index] /= laplace->scale.at(offAxisX[index]);
    result.across = tested(laplace, scaled, accident, "y");
    constexpr double narrowestScale = 1; // in metres; below that, the weight factor's metre is no small part of it
    if (result.across.fit.scale.at0 < narrowestScale)
        throw NoFit(message("The fit of y for %1 has an a0 of nearly 0, which gives no weight factor. Add accidents "
                            "close to the runway.",
                            nameOf(accident)));
    result.weight = weightFactor(result.shareOnAxis(), result.across.fit.scale.at0, result.across.fit.b);

    const auto offAxis = static_cast<double>(offAxisX.size());
    const double split = splitLogLikelihood(static_cast<double>(onAxisX.size()), offAxis);
    result.logLikelihood = split + result.along.fit.logLikelihood +
                           (result.alongOffAxis ? result.alongOffAxis->fit.logLikelihood : 0) +
                           result.across.fit.logLikelihood;
    // The split has one parameter, each Weibull two, and the Laplace distribution three.
    const int parameters = isOverrun(accident) ? 6 : 8;
    constexpr int independentParameters = 5;
    result.aic = 2 * parameters - 2 * result.logLikelihood;
    // The Weibull of |y| is shared between both sides.
    result.independentLogLikelihood = split + result.independentAlong.fit.logLikelihood +
                                      result.independentAcross.fit.logLikelihood - offAxis * std::log(2.0);
    result.independentAic = 2 * independentParameters - 2 * result.independentLogLikelihood;
    return result;
}

void storeFit(const LocationFit &fit, const std::string &source, ParameterTree &tree) {
    const auto store = [&](const std::string &group, const char *name, double value) {
        tree.set({"location", group, name}, value, source, false);
    };
    const auto storeWeibull = [&](const std::string &group, const WeibullFit &weibull) {
        store(group, "beta", weibull.beta);
        store(group, "eta", weibull.eta);
    };
    std::string lateralGroup = nameOf(fit.accident);
    if (fit.alongOffAxis) {
        const char *name = fit.accident == Accident::TakeoffOvershoot ? "overshoot" : "undershoot";
        lateralGroup = std::string(name) + "_runway";
        storeWeibull(std::string(name) + "_route", fit.along.fit);
        storeWeibull(lateralGroup, fit.alongOffAxis->fit);
        store("route_shares", name, fit.weight);
    } else {
        storeWeibull(lateralGroup, fit.along.fit);
        store(lateralGroup, "p", fit.weight);
    }
    store(lateralGroup, "a0", fit.across.fit.scale.at0);
    store(lateralGroup, "a1", fit.across.fit.scale.slope);
    store(lateralGroup, "b", fit.across.fit.b);
}

} // namespace airportrisk
