#include "engine/zones/likely_cuts.h"

#include "engine/risk/individual_risk.h"
#include "engine/zones/comparison.h"

namespace airportrisk {

std::map<double, Shape> likelyCutsOf(const std::vector<Contour> &zones, const Scenario &scenario, StylizeRules rules,
                                     double cellSize, const Progress &progress) {
    constexpr double widestFactor = 1000; // on the traffic, and its inverse is the smallest
    constexpr double precision = 1.0002;  // of the factor; the room for growth is given to 0.1 %
    constexpr double negligibleArea = 1;  // in m², as in the five-yearly check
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

    // Risk is linear in movements, and a stylised zone grows with it, so halving finds the factor.
    std::map<double, Shape> cuts;
    double fits = 1 / widestFactor;
    double exceeds = widestFactor;
    while (exceeds / fits > precision) {
        const double factor = std::sqrt(fits * exceeds);
        std::map<double, Shape> found;
        const auto fitsZone = [&](const Contour &zone) {
            const Contour contour = traceContour(risk, zone.level / factor);
            const Contour stylised = stylize({contour}, scenario, rules, progress.silent()).front().zone;
            found[zone.level] = Shape(partOutside(contour, stylised).polygons);
            return exceedingPartOf(stylised, zone, {}).area() <= negligibleArea;
        };
        if (std::all_of(zones.begin(), zones.end(), fitsZone)) {
            fits = factor;
            cuts = std::move(found);
        } else {
            exceeds = factor;
        }
    }
    return cuts;
}

} // namespace airportrisk
