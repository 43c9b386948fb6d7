#pragma once

#include "engine/calibration/distribution_fits.h"
#include "engine/common/message.h"
#include "engine/common/progress.h"
#include "engine/geometry/polygon.h"
#include "engine/model/parameter_tree.h"

// Chapters 3 and 4 of NLR-CR-2024-299.
namespace airportrisk {

/// The fewest points that one distribution is fitted to.
constexpr std::size_t fewestLocations = 10;

/// A fitted distribution beside the values it came from.
template <typename Fit>
struct Tested {
    Fit fit;
    Sample values; ///< sorted; for the lateral one, y over its scale
    KolmogorovSmirnov test;
};

/// The distributions that were fitted to the crash sites of one accident type. x runs along the runway's axis, away
/// from the runway, and y to its side.
struct LocationFit {
    Accident accident = Accident::TakeoffOverrun;
    std::size_t count = 0;
    std::size_t onAxisCount = 0;                    ///< the sites with y = 0
    double weight = 0;                              ///< see `weightFactor`
    double correlation = 0;                         ///< of x and y
    double absoluteCorrelation = 0;                 ///< of x and |y|
    Tested<WeibullFit> along;                       ///< of y = 0 for overshoots and undershoots; of all for overruns
    std::optional<Tested<WeibullFit>> alongOffAxis; ///< not for overruns
    Tested<LaplaceFit> across;
    double logLikelihood = 0;
    double aic = 0; ///< Akaike's information criterion; lower is better

    /// The alternative of chapter 4: one Weibull for x, and an independent one for |y|.
    Tested<WeibullFit> independentAlong;
    Tested<WeibullFit> independentAcross;
    double independentLogLikelihood = 0;
    double independentAic = 0;

    double shareOnAxis() const { return static_cast<double>(onAxisCount) / static_cast<double>(count); }
};

/// Is thrown for sound data whose likelihood has no maximum at usable parameters, as now and then a sample has.
class NoFit : public Error {
    using Error::Error;
};

/// Returns the share of places with y = 0, less what the Laplace distribution itself puts in the metre around the axis
/// at x = 0, but never below 0. This gives the four values that the report prints.
double weightFactor(double shareOnAxis, double a0, double b);

/// Fits the distributions of one of the four heavy accident types to places with x above 0. Throws Error for too few
/// places, and NoFit if a fit fails.
LocationFit fitLocations(Accident accident, const std::vector<Point> &places, const Progress &progress = {});

/// Stores a fit as parameters. Those of the Gauss distributions are left as they are: they come from traffic, not from
/// accidents.
void storeFit(const LocationFit &fit, const std::string &source, ParameterTree &tree);

} // namespace airportrisk
