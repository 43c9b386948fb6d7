#include "engine/zones/likely_cuts.h"

#include "engine/risk/individual_risk.h"
#include "engine/zones/comparison.h"

#include <functional>

namespace airportrisk {
namespace {

/// Halves the range between a factor that fits and one that does not, until their ratio is at most `ratio`.
double largestFactorThat(const std::function<bool(double)> &fits, double fitting, double exceeding, double ratio) {
    while (exceeding / fitting > ratio) {
        const double factor = std::sqrt(fitting * exceeding);
        if (fits(factor))
            fitting = factor;
        else
            exceeding = factor;
    }
    return fitting;
}

} // namespace

std::map<double, Shape> likelyCutsOf(const std::vector<Contour> &zones, const Scenario &scenario, StylizeRules rules,
                                     double cellSize, const Progress &progress) {
    constexpr double widestFactor = 1000;      // on the traffic, and its inverse is the smallest
    constexpr double precision = 1.0002;       // of the factor; the room for growth is given to 0.1 %
    constexpr double firstStep = 1.01;         // down from a rough fit; each further step is 1 % longer
    constexpr double negligibleArea = 1;       // in m², as in the five-yearly check
    constexpr double roughShareOutside = 0.02; // of a zone's area, which is more than the stubs of its wings
    // Additions are no part of the contour, so they need not fit.
    rules.longestToothLine = 0;
    rules.boundaries = {};
    Box area;
    for (const Contour &zone : zones)
        area.include(zone.box());
    if (area.isEmpty())
        return {};
    // What was cut off lies outside the zones, and a tail can be as long as the zone that it hangs on.
    const Box withTails = area.expandedBy(std::max(area.width(), area.height()));
    const RiskModel model = riskModelOf(scenario, cellSize);
    const Grid risk = RiskCalculator(model, progress.silent())
                          .calculate(wholeKilometres(withTails, cellSize), progress.part(0, 0.3))
                          .risk;

    // Risk is linear in movements, so one grid serves every factor. The cuts of the last factor that fits are kept.
    std::map<double, Shape> cuts;
    const auto fitsWithin = [&](double factor, double shareOutside) {
        std::map<double, Shape> found;
        for (const Contour &zone : zones) {
            const Contour contour = traceContour(risk, zone.level / factor);
            const Contour stylised = stylize({contour}, scenario, rules, progress.silent()).front().zone;
            if (exceedingPartOf(stylised, zone, {}).area() > negligibleArea + shareOutside * zone.area())
                return false;
            found[zone.level] = Shape(partOutside(contour, stylised).polygons);
        }
        cuts = std::move(found);
        return true;
    };
    const auto fitsRoughly = [&](double factor) { return fitsWithin(factor, roughShareOutside); };
    const auto fitsExactly = [&](double factor) { return fitsWithin(factor, 0); };

    // Far less traffic can stick out of the zones too, with the stub of a wing that is still too short to be cut. So
    // the search first finds the right size while it overlooks such stubs, and from there steps down to an exact fit.
    double exceeds = firstStep * largestFactorThat(fitsRoughly, 1 / widestFactor, widestFactor, firstStep);
    for (double step = firstStep; exceeds > 1 / widestFactor; step *= firstStep) {
        if (fitsExactly(exceeds / step)) {
            largestFactorThat(fitsExactly, exceeds / step, exceeds, precision);
            return cuts;
        }
        exceeds /= step;
    }
    return {};
}

} // namespace airportrisk
