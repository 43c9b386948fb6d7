#include "algorithms/preparation/wind_plots.h"

#include "algorithms/presentation/figures.h"
#include "algorithms/presentation/plot_axis.h"

#include <array>

namespace airportrisk {
namespace {

/// Returns the points of an arc about the origin, from one bearing clockwise to another.
Line arcOfRose(double radius, double from, double to) {
    constexpr double degreesPerStep = 3;
    const int steps = static_cast<int>(std::ceil((to - from) / degreesPerStep));
    Line arc;
    arc.reserve(static_cast<std::size_t>(steps) + 1);
    for (int step = 0; step <= steps; ++step)
        arc.push_back(radius * fromBearing(from + (to - from) * step / steps));
    return arc;
}

/// Returns one line around all petals. Each is as long as its sector's percentage, and `width` degrees wide.
Line petalsOfRose(const std::vector<double> &percents, double width) {
    Line outline{{0, 0}};
    for (std::size_t sector = 0; sector < percents.size(); ++sector) {
        const double middle = 360.0 * static_cast<double>(sector) / static_cast<double>(percents.size());
        const Line tip = arcOfRose(percents[sector], middle - width / 2, middle + width / 2);
        outline.insert(outline.end(), tip.begin(), tip.end());
        outline.push_back({0, 0});
    }
    return outline;
}

} // namespace

Plot windRosePlot(const WindRecord &record, const std::vector<PreferredDirection> &directions) {
    // Directions are mostly given in tens of degrees, so that each of twelve sectors gets three of them.
    constexpr int sectors = 12;
    constexpr double strongWind = 15; // knots
    constexpr double widePetal = 24;  // degrees
    constexpr double narrowPetal = 14;
    constexpr int mostRings = 5;
    constexpr int black = 0;
    constexpr int lightBlue = 6;
    constexpr int blue = 2;
    constexpr std::array runwayColours{0, 3, 4, 5, 1, 7};

    const std::vector<double> all = windRose(record.winds, sectors, 0);
    const double longest = std::max(1.0, *std::max_element(all.begin(), all.end()));
    const double step = roundStep(longest / mostRings);
    const int rings = static_cast<int>(std::ceil(longest / step));
    Plot plot{tr("Where the wind comes from"), tr("West to east (% of the hours)"),
              tr("South to north (% of the hours)"), Plot::Map};
    for (int ring = 1; ring <= rings; ++ring)
        plot.series.push_back({{}, arcOfRose(ring * step, 0, 360), Series::Faint, black});
    plot.series.push_back({tr("All wind"), petalsOfRose(all, widePetal), Series::Solid, lightBlue});
    plot.series.push_back(
        {record.isOfGusts ? tr("Gusts of %1 kt or more", strongWind) : tr("%1 kt or more", strongWind),
         petalsOfRose(windRose(record.winds, sectors, strongWind), narrowPetal), Series::Solid, blue});
    QStringList drawn;
    for (const PreferredDirection &direction : directions) {
        if (drawn.contains(direction.runway))
            continue;
        const Point end = rings * step * fromBearing(direction.bearing);
        const int colour = runwayColours[static_cast<std::size_t>(drawn.size()) % runwayColours.size()];
        plot.series.push_back({tr("Runway %1", direction.runway), {-end, end}, Series::Solid, colour});
        drawn << direction.runway;
    }
    return plot;
}

Plot yearlyUsePlot(const UseByWind &use, const SurchargeSplit &split,
                   const std::vector<PreferredDirection> &directions) {
    constexpr int mostYearsLabelled = 12;
    const int firstYear = use.sharesByYear.begin()->first;
    const int lastYear = use.sharesByYear.rbegin()->first;
    const double left = firstYear - 0.5;
    const double right = lastYear + 0.5;

    Plot plot{tr("Runway use per year"), tr("Year"), tr("Share of the hours (%)")};
    for (int year = firstYear; year <= lastYear; year += (lastYear - firstYear) / mostYearsLabelled + 1)
        plot.xTicks.emplace_back(year, asText(year));
    plot.series.push_back({{}, {{left, 0}, {right, 0}}, Series::Faint, 0}); // makes the axis start at 0
    for (std::size_t index = 0; index < directions.size(); ++index) {
        Line shares;
        shares.reserve(use.sharesByYear.size());
        for (const auto &[year, ofYear] : use.sharesByYear)
            shares.push_back({static_cast<double>(year), ofYear[index]});
        const double mean = split.directions[index].meanShare;
        const int colour = static_cast<int>(index);
        plot.series.push_back({{}, shares, Series::Solid, colour});
        plot.series.push_back({{}, shares, Series::Dots, colour});
        plot.series.push_back({tr("%1: mean %2 %", directions[index].name, fixed(mean, 1)),
                               {{left, mean}, {right, mean}},
                               Series::Dashed,
                               colour});
    }
    return plot;
}

} // namespace airportrisk
