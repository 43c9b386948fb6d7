#include "algorithms/study/shrinking.h"

#include "engine/zones/comparison.h"

namespace airportrisk {
namespace {

/// Returns the risk at a place as it counts for a zone, which is 0 outside the study area.
float riskFor(Zone zone, const RiskGrids &grids, Point place) {
    const Grid &grid = zone == Zone::Demolition ? grids.withMeteo : grids.risk;
    const Window cell = cellsOf({place.x, place.y, place.x, place.y}, grid.cellSize).clippedTo(grid.window);
    return cell.isEmpty() ? 0 : grid.at(cell.column, cell.row);
}

void warnOfBuildings(const StudiedScenario &actual, const StudiedScenario &reference,
                     const BuildingAssessment &buildings, Findings &findings) {
    int objects = 0;
    int dwellings = 0;
    for (const AssessedObject &one : buildings.listed) {
        if (one.zone >= one.before)
            continue;
        const Point place = one.object->footprint.box().centre();
        if (riskFor(one.before, actual.risk.grids, place) >= riskFor(one.before, reference.risk.grids, place)) {
            ++objects;
            dwellings += one.dwellings + one.plannedDwellings;
        }
    }
    if (objects > 0)
        findings.warn(
            tr("%1 building(s) with %2 dwelling(s), standing or planned, leave a zone although their risk has "
               "not fallen. That comes from stylising: see the layer zone_changes.",
               objects, dwellings));
}

} // namespace

void warnOfShrinking(const StudiedScenario &actual, const StudiedScenario &reference,
                     const std::optional<BuildingAssessment> &buildings, Findings &findings) {
    constexpr double leastToMention = 625; // in m², which is one cell
    const std::vector<Contour> now = actual.legalContours();
    const std::vector<Contour> before = reference.legalContours();
    for (std::size_t index = 0; index < now.size(); ++index) {
        const double lost =
            lostToStylising(reference.stylized[index].zone, before[index], actual.stylized[index].zone, now[index])
                .area();
        if (now[index].area() > before[index].area() && lost > leastToMention)
            findings.warn(tr("The %1 contour grows, yet its zone shrinks by %2 m² where the contour still lies. "
                             "That comes from stylising, not from less risk: see the layer zone_changes.",
                             now[index].level, std::round(lost)));
    }
    if (buildings)
        warnOfBuildings(actual, reference, *buildings, findings);
}

} // namespace airportrisk
