#include "engine/risk/risk_contours.h"

#include "engine/contours/envelope.h"
#include "engine/risk/risk_bound.h"

namespace airportrisk {

RiskGrids gridsForContours(const RiskCalculator &calculator, const Window &window, const Progress &progress) {
    const RiskModel &model = calculator.model();
    const Box above = model.usesEnvelope() ? boxAbove(calculator, infinity, demolitionLevel, progress.silent()) : Box();
    // A contour runs between the last cell above its level and the next.
    const Window cells = above.isEmpty() ? Window() : cellsOf(above, model.cellSize).expandedBy(1).clippedTo(window);
    return calculator.calculate(window, progress, cells.isEmpty() ? Window() : cells);
}

std::vector<Contour> traceContours(const RiskGrids &grids, const std::vector<double> &levels,
                                   const Progress &progress) {
    if (grids.years.empty())
        return traceContours(grids.risk, &grids.withMeteo, levels, progress);
    std::vector<Contour> contours(levels.size());
    parallelFor(levels.size(), progress, [&](std::size_t index) {
        const double level = levels[index];
        contours[index] =
            takesMeteoSurcharge(level) ? traceEnvelope(grids.years, level) : traceContour(grids.risk, level);
        if (takesMeteoSurcharge(level))
            orderLines(contours[index].lines, grids.risk);
    });
    return contours;
}

} // namespace airportrisk
