#include "engine/risk/checks/alignment.h"

#include "engine/risk/risk_bound.h"
#include "engine/risk/risk_contours.h"

#include <algorithm>

namespace airportrisk {
namespace {

/// An area that is within this share of its ordinary area gets no warning.
constexpr double toleratedShare = 0.05;
/// A direction this near to the cells' edges or diagonals runs with the grid: it drifts by a cell in three kilometres.
constexpr double withGridAngle = 0.5 * degree;
/// A helicopter sector narrower than this is treated as a flight path, which can run with the grid.
constexpr double narrowSectorWidth = 15 * degree;

/// Sums the terms at one point (s, t), where the bound of each is its density.
double densityAt(const std::vector<Term> &terms, double s, double t) {
    double density = 0;
    for (const Term &term : terms)
        density += std::exp(term.estimate({Span::Full, s, s, t, t}).logMost);
    return density;
}

/// Returns the location probability that the sample points find in the first subcell's length past s = 0, less the true
/// one. It is 0 for a helipad, and for a density that is bounded at s = 0. `spacing` is the distance between sample
/// points.
double excessAtStart(const Source &source, double spacing) {
    // In metres to either side of the axis. It takes in the Dirac block of eq. 9, which reaches 50 m.
    constexpr double halfWidth = 60;
    constexpr double differenceStep = 1e-4; // in metres, to get the density from the cumulative share
    if (source.frame.isRadial || source.density.along.kind != Longitudinal::Weibull || source.density.along.shape >= 1)
        return 0;
    const std::vector<Term> terms = termsOf(source.density);
    const Anchor &anchor = source.frame.anchor;
    const Point end = (halfWidth + spacing) * leftOf(anchor.outward);
    Box strip;
    strip.include(anchor.point + end);
    strip.include(anchor.point - end);
    const Window points = cellsOf(strip.expandedBy(spacing), spacing);
    double found = 0;
    double smooth = 0;
    const double middle = spacing / 2;
    const Longitudinal &along = source.density.along;
    const double atMiddle = (along.shareWithin(middle + differenceStep) - along.shareWithin(middle)) / differenceStep;
    for (int row = points.row; row < points.endRow(); ++row) {
        for (int column = points.column; column < points.endColumn(); ++column) {
            const Point p = cellCentre(column, row, spacing) - anchor.point;
            const double s = dot(anchor.outward, p);
            const double t = std::abs(cross(anchor.outward, p));
            if (s > onBoundary && s <= spacing + onBoundary && t < halfWidth) {
                found += densityAt(terms, s, t);
                smooth += densityAt(terms, middle, t);
            }
        }
    }
    return spacing * spacing * (found - smooth / atMiddle * along.shareWithin(spacing) / spacing);
}

/// Tells whether a direction runs along the cells' edges or diagonals, give or take `leeway` radians.
bool runsWithGrid(Point direction, double leeway = 0) {
    return std::abs(std::remainder(std::atan2(direction.y, direction.x), pi / 4)) < withGridAngle + leeway;
}

/// Returns the share of a source's accidents that falls on straight pieces, or in narrow sectors, that run with the
/// grid.
double alignedShare(const Source &source) {
    double share = 0;
    for (const Piece &wedge : source.frame.pieces) {
        const double width = std::abs(angleBetween(wedge.start.normal, wedge.end.normal));
        if (source.frame.isRadial && width < narrowSectorWidth &&
            runsWithGrid(wedge.start.normal + wedge.end.normal, width / 2))
            share += wedge.weight * width;
    }
    const Longitudinal &along = source.density.along;
    for (const Piece &piece : source.frame.pieces)
        if (piece.kind == Piece::Straight && runsWithGrid(piece.direction))
            share += along.shareWithin(piece.s0 + piece.length) - along.shareWithin(piece.s0);
    return share;
}

/// Tells whether a sector's edge passes through one of the 5 × 5 sample points around the helipad.
bool hasEdgeOnPoints(const Source &source, double spacing) {
    constexpr double onEdge = 0.01; // in metres: a point this near changes sides when coordinates are rounded
    if (!source.frame.isRadial)
        return false;
    const Window points = cellOf(source.frame.anchor.point, spacing).expandedBy(2);
    for (const Piece &wedge : source.frame.pieces)
        for (int row = points.row; row < points.endRow(); ++row)
            for (int column = points.column; column < points.endColumn(); ++column)
                for (const HalfPlane &edge : {wedge.start, wedge.end})
                    if (std::abs(edge.at(cellCentre(column, row, spacing) - wedge.origin)) < onEdge)
                        return true;
    return false;
}

/// Words the warning for a contour that is off its ordinary area, naming the strongest source that can explain it.
Message warningFor(const Scenario &scenario, const RiskModel &model, const Contour &contour, double ordinary) {
    // The share of a source's accidents that must be misplaced at s = 0 before that is named as the cause.
    constexpr double leastExcessToBlame = 0.015;
    const double spacing = model.cellSize / model.refinement.subcells;
    const auto strongest = [&model](const std::function<double(const Source &)> &share) {
        const Source *found = nullptr;
        double most = 0;
        for (const Source &source : model.sources) {
            if (const double own = source.strength() * share(source); own > most) {
                most = own;
                found = &source;
            }
        }
        return found;
    };
    const double level = contour.level;
    const double area = std::round(contour.area());
    const double usual = std::round(ordinary);
    const double sign = contour.area() > ordinary ? 1 : -1;
    const Source *start =
        strongest([&](const Source &source) { return sign * excessAtStart(source, spacing) - leastExcessToBlame; });
    const Source *edge = strongest([&](const Source &source) { return hasEdgeOnPoints(source, spacing) ? 1 : 0; });
    const Source *axis = strongest(alignedShare);
    const auto nameOfPlace = [&scenario](const Source *source) { return scenario.places[source->place].name; };
    if (edge != nullptr && (start == nullptr || edge->strength() > start->strength()))
        return message(
            "The %1 contour covers %2 m², but %3 m² when the airport lies elsewhere on the grid: a sector edge of '%4' "
            "runs through the prescribed sample points. Check whether its coordinates and sectors were rounded.",
            level, area, usual, nameOfPlace(edge));
    if (start != nullptr)
        return message("The %1 contour covers %2 m², but %3 m² when the airport lies elsewhere on the grid: the "
                       "prescribed sample points line up with the runway end or threshold where distances start for "
                       "'%4'. Check whether its coordinates were rounded.",
                       level, area, usual, nameOfPlace(start));
    if (axis != nullptr)
        return message(
            "The %1 contour covers %2 m², but %3 m² when the airport lies elsewhere on the grid: the flight path of "
            "'%4' runs along the cells or their diagonals. Check whether its coordinates were rounded.",
            level, area, usual, nameOfPlace(axis));
    return message("The %1 contour covers %2 m², but %3 m² when the airport lies elsewhere on the grid: it is so small "
                   "that single cells decide.",
                   level, area, usual);
}

} // namespace

bool mayBeAligned(const RiskModel &model, const std::vector<Contour> &contours, const RiskGrids &grids) {
    // These are rules of thumb, which the tests hold against random airports.
    constexpr double fewCells = 150;            // in a smaller contour, single cells weigh in the area
    constexpr double mostAlignedShare = 0.1;    // of the risk, from helicopters or paths that run with the grid
    constexpr double mostMisplacedShare = 0.01; // of the risk, gained or lost by the sample points at s = 0
    constexpr double widestJump = 10;           // an absent contour may appear if the peak is within this factor
    const double spacing = model.cellSize / model.refinement.subcells;
    double strength = 0;
    double aligned = 0;
    double misplaced = 0;
    for (const Source &source : model.sources) {
        strength += source.strength();
        aligned += source.strength() * (source.frame.isRadial ? 1 : alignedShare(source));
        misplaced += source.strength() * std::abs(excessAtStart(source, spacing));
    }
    return std::any_of(contours.begin(), contours.end(), [&](const Contour &contour) {
        if (contour.polygons.empty())
            return *std::max_element(grids.withMeteo.values.begin(), grids.withMeteo.values.end()) >
                   contour.level / widestJump;
        return contour.area() < fewCells * model.cellSize * model.cellSize || aligned > mostAlignedShare * strength ||
               misplaced > mostMisplacedShare * strength;
    });
}

std::vector<double> ordinaryAreas(const Scenario &scenario, const std::vector<double> &levels, const Window &window,
                                  double cellSize, const Progress &progress) {
    std::vector<std::vector<double>> areas(levels.size());
    for (const Point offset : ordinaryOffsets) {
        const RiskModel model = riskModelOf(scenario.movedBy(cellSize * offset), cellSize);
        const RiskCalculator calculator(model, progress);
        const Box box =
            boxAbove(calculator, *std::min_element(levels.begin(), levels.end()), demolitionLevel, progress.silent());
        const Window cells = box.isEmpty() ? Window() : cellsOf(box, cellSize).expandedBy(1).clippedTo(window);
        std::vector<Contour> contours(levels.size());
        if (!cells.isEmpty())
            contours = traceContours(gridsForContours(calculator, cells, progress.silent()), levels, progress.silent());
        for (std::size_t level = 0; level < levels.size(); ++level)
            areas[level].push_back(contours[level].area());
    }
    std::vector<double> medians;
    for (std::vector<double> &own : areas) {
        std::sort(own.begin(), own.end());
        medians.push_back(own[own.size() / 2]);
    }
    return medians;
}

std::vector<Message> alignmentWarnings(const Scenario &scenario, const RiskModel &model,
                                       const std::vector<Contour> &contours, const RiskGrids &grids,
                                       const Progress &progress) {
    std::vector<Contour> legal;
    std::vector<double> levels;
    for (const Contour &contour : contours) {
        if (isLegalLevel(contour.level)) {
            legal.push_back(contour);
            levels.push_back(contour.level);
        }
    }
    if (!mayBeAligned(model, legal, grids))
        return {};
    const std::vector<double> ordinary = ordinaryAreas(scenario, levels, grids.risk.window, model.cellSize, progress);
    std::vector<Message> warnings;
    for (std::size_t index = 0; index < legal.size(); ++index)
        if (std::abs(legal[index].area() - ordinary[index]) >
            std::max(toleratedShare * ordinary[index], model.cellSize * model.cellSize))
            warnings.push_back(warningFor(scenario, model, legal[index], ordinary[index]));
    return warnings;
}

} // namespace airportrisk
