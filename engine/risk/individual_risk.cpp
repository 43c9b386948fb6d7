#include "engine/risk/individual_risk.h"

#include "engine/risk/checks/alignment.h"
#include "engine/risk/risk_bound.h"
#include "engine/risk/risk_contours.h"

namespace airportrisk {
namespace {

Box boxOf(const std::vector<Contour> &contours) {
    Box box;
    for (const Contour &contour : contours)
        box.include(contour.box());
    return box;
}

Box boxOfCellsAbove(const Grid &grid, double level) {
    Box box;
    for (int row = grid.window.row; row < grid.window.endRow(); ++row)
        for (int column = grid.window.column; column < grid.window.endColumn(); ++column)
            if (grid.at(column, row) > level)
                box.include(grid.centreOf(column, row));
    return box;
}

} // namespace

void checkStudyArea(const Scenario &scenario, const RiskModel &model, const Window &window, double level, double reach,
                    const Progress &progress) {
    const Box area = window.box(model.cellSize);
    const auto touches = [&area](const Box &box) {
        return !box.isEmpty() && box.west <= area.east && box.east >= area.west && box.south <= area.north &&
               box.north >= area.south;
    };
    Box airport;
    for (const Place &place : scenario.places) {
        airport.include(place.nearEnd);
        airport.include(place.farEnd);
    }
    if (airport.isEmpty() || touches(airport.expandedBy(reach)) ||
        touches(boxAbove(RiskCalculator(model, progress), level, demolitionLevel, progress)))
        return;
    throw Error(message("EXTENT does not touch the airport or its %1 contour: it lies around (%2, %3), and the airport "
                        "at (%4, %5). Check its CRS, or leave it empty to have it found.",
                        level, std::round(area.centre().x), std::round(area.centre().y), std::round(airport.centre().x),
                        std::round(airport.centre().y)));
}

Window windowAround(const RiskCalculator &calculator, double level, const Progress &progress) {
    const RiskModel &model = calculator.model();
    if (model.sources.empty())
        throw Error(message("No traffic is left that causes any risk, so there is no study area to find."));
    Box box = boxAbove(calculator, level, demolitionLevel, progress);
    if (box.isEmpty())
        for (const Source &source : model.sources)
            box.include(source.frame.anchor.point);
    return wholeKilometres(box.expandedBy(edgeMargin + model.cellSize), model.cellSize);
}

IndividualRisk individualRisk(const Scenario &scenario, const std::vector<double> &levels,
                              const std::optional<Box> &extent, double cellSize, const Progress &progress,
                              Checks checks) {
    const RiskModel model = riskModelOf(scenario, cellSize);
    return individualRisk(scenario, RiskCalculator(model, progress), levels, extent, progress, checks);
}

IndividualRisk individualRisk(const Scenario &scenario, const RiskCalculator &calculator,
                              const std::vector<double> &levels, const std::optional<Box> &extent,
                              const Progress &progress, Checks checks) {
    const RiskModel &model = calculator.model();
    const double cellSize = model.cellSize;
    const double lowest = std::min(restrictionLevel, *std::min_element(levels.begin(), levels.end()));
    const Window window =
        extent ? wholeKilometres(*extent, cellSize) : windowAround(calculator, lowest, progress.part(0, 0.05));
    if (extent)
        checkStudyArea(scenario, model, window, lowest, 0, progress.silent());

    IndividualRisk result;
    result.grids = gridsForContours(calculator, window, progress.part(0.05, 0.9));
    if (checks == Checks::All)
        result.warnings = riskWarnings(scenario, calculator, progress.silent());

    // The 1e-6 contour has a say in the study area even when it is not asked for.
    std::vector<double> traced = levels;
    if (std::find(levels.begin(), levels.end(), lowest) == levels.end())
        traced.push_back(lowest);
    result.contours = traceContours(result.grids, traced, progress.part(0.9, 0.95));
    result.grids.years.clear();
    const Box needed = boxOf(result.contours).expandedBy(edgeMargin);
    result.contours.resize(levels.size());

    // A given extent may miss an island altogether, so the reach is searched for outside the window too.
    const auto reachOfLevel = [&](double level) {
        return boxAbove(calculator, level, demolitionLevel, progress.silent());
    };
    const Box ofLowest = extent ? reachOfLevel(lowest) : Box();
    const bool losesLowest = !window.box(cellSize).contains(ofLowest);
    const bool isTooSmall = losesLowest || (extent && !window.box(cellSize).contains(needed));
    if (!losesLowest)
        result.reach = boxOfCellsAbove(result.grids.risk, restrictionLevel);
    else if (lowest == restrictionLevel)
        result.reach = ofLowest;
    else
        result.reach = reachOfLevel(restrictionLevel);
    if (result.isCutOff())
        result.warnings.push_back(
            message("The study area is too small: it cuts off the 1e-6 contour, so the legal zones, their areas and "
                    "all that is counted in them are too small. Enlarge EXTENT, or leave it empty to have it found."));
    else if (checks == Checks::All)
        for (Message &warning : alignmentWarnings(scenario, model, result.contours, result.grids, progress))
            result.warnings.push_back(std::move(warning));
    if (isTooSmall) {
        result.warnings.push_back(
            message("The study area is too small: the %1 contour must stay 200 m from its edge (2.1), and contours and "
                    "areas may be cut off. Enlarge EXTENT, or leave it empty to have it found.",
                    lowest));
    } else if (!extent && !needed.isEmpty()) {
        const Window smallest = wholeKilometres(needed, cellSize);
        if (smallest.size() < window.size()) {
            result.grids = result.grids.cut(smallest);
            for (Contour &contour : result.contours)
                orderLines(contour.lines, result.grids.risk);
        }
    }
    return result;
}

} // namespace airportrisk
