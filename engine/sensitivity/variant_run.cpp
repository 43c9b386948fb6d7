#include "engine/sensitivity/variant_run.h"

namespace airportrisk {
namespace {

void moveBy(Point offset, std::vector<Polygon> &polygons) {
    for (Polygon &polygon : polygons)
        for (Line &ring : polygon)
            for (Point &point : ring)
                point = point + offset;
}

} // namespace

VariantResult runVariant(const Scenario &scenario, Point offset, const VariantTask &task, Checks checks,
                         const Progress &progress) {
    const Scenario moved = scenario.movedBy(offset);
    const RiskModel model = riskModelOf(moved, task.cellSize);
    const RiskCalculator calculator(model, progress);
    IndividualRisk risk = individualRisk(moved, calculator, task.levels, task.extent, progress.part(0, 0.7), checks);
    VariantResult result{std::move(risk.contours), {}, std::move(risk.warnings)};
    for (Contour &contour : result.contours) {
        contour.lines.clear();
        moveBy(-offset, contour.polygons);
    }
    if (task.receptors.empty())
        return result;
    std::vector<Footprint> receptors = task.receptors;
    for (Footprint &receptor : receptors) {
        moveBy(offset, receptor.polygons);
        for (Point &point : receptor.points)
            point = point + offset;
    }
    result.receptors = assessReceptors(calculator, receptors, progress.part(0.7, 1));
    return result;
}

} // namespace airportrisk
