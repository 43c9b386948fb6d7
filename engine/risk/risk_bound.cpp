#include "engine/risk/risk_bound.h"

#include "engine/risk/sampling/term.h"
#include "engine/risk/stencil.h"

#include <memory>
#include <queue>

namespace airportrisk {
namespace {

/// One term on one piece, which may add to the risk in a square.
struct Contributor {
    Term term;
    const Piece *piece;
    double weight; ///< its risk as a share of the level, under a density of 1 per m²
    double reach;  ///< how far from a cell its sample points still add to it, in metres
};

/// A square of the plane that the search has yet to rule out. The greatest is the one to look at next.
struct Square {
    double frontier; ///< how far it extends in the direction of the search
    Point centre;
    double halfSize;
    std::shared_ptr<const std::vector<const Contributor *>> active; ///< the contributors that may still matter in it
    double settled; ///< the bound on the contributors that are no longer followed

    bool operator<(const Square &other) const {
        return frontier != other.frontier ? frontier < other.frontier : halfSize > other.halfSize;
    }
};

/// Returns the distance from a cell centre to the farthest sample point that adds to it, along either axis. Half a cell
/// is for the subcells, and a whole one for the neighbours of an arc's centre (3.4.3).
double samplingReach(const Source &source, double cellSize) {
    return (reachOf(source.largestArea(), cellSize) + 1.5) * cellSize;
}

/// Returns an upper bound on the density of one term on one piece within a square.
double densityBound(const Term &term, const Piece &piece, Point centre, double halfSize) {
    const Span span = spanOf(piece, centre, halfSize);
    return span.cover == Span::None ? 0 : piece.weight * std::exp(term.estimate(span).logMost);
}

std::vector<Contributor> contributorsOf(const RiskModel &model, double level, double meteoLevel) {
    std::vector<Contributor> contributors;
    for (const Source &source : model.sources) {
        const double weight = source.strength() * std::max(1 / level, source.meteoFactor / meteoLevel);
        const double reach = samplingReach(source, model.cellSize);
        for (const Term &term : termsOf(source.density))
            for (const Piece &piece : source.frame.pieces)
                contributors.push_back({term, &piece, weight, reach});
    }
    return contributors;
}

/// Tightens the square's bound, and returns false if it shows that the level is not reached there. A contributor under
/// `settlingShare` of the level keeps its present bound in all parts of the square.
bool mayReachLevel(Square &square, double settlingShare) {
    auto active = std::make_shared<std::vector<const Contributor *>>();
    double bound = square.settled;
    for (const Contributor *contributor : *square.active) {
        const double most = contributor->weight * densityBound(contributor->term, *contributor->piece, square.centre,
                                                               square.halfSize + contributor->reach);
        bound += most;
        if (most < settlingShare)
            square.settled += most;
        else
            active->push_back(contributor);
    }
    square.active = std::move(active);
    // The sampled risk may lie its tolerance of 0.1 % above the true one; this leaves room for twice that.
    constexpr double leastShareOfLevel = 0.998;
    return bound > leastShareOfLevel;
}

/// Returns the square from which a search starts. The model has sources, and the contributors outlive the square.
Square wholePlane(const RiskModel &model, const std::vector<Contributor> &contributors) {
    auto all = std::make_shared<std::vector<const Contributor *>>();
    all->reserve(contributors.size());
    for (const Contributor &contributor : contributors)
        all->push_back(&contributor);
    const Point anchor = model.sources.front().frame.anchor.point;
    // In metres. A power of two in kilometres, so that halving gives squares on whole kilometres.
    constexpr double halfSize = 4096e3;
    return {infinity, {1000 * std::round(anchor.x / 1000), 1000 * std::round(anchor.y / 1000)}, halfSize, all, 0};
}

/// Returns the share of the level under which a contributor's bound is no longer tightened in a search from `root`.
double settlingShareIn(const Square &root) {
    constexpr double mostSettled = 0.02; // of the level: all such bounds sum to less
    return mostSettled / static_cast<double>(root.active->size());
}

/// Splits a square in four, which take over its bounds.
std::array<Square, 4> quartersOf(const Square &square) {
    const double half = square.halfSize / 2;
    const auto at = [&](double x, double y) {
        return Square{square.frontier, square.centre + Point{x, y}, half, square.active, square.settled};
    };
    return {at(-half, -half), at(half, -half), at(-half, half), at(half, half)};
}

/// Searches the plane, as a quadtree, for the outermost cell above a level.
struct Search {
    const RiskCalculator &calculator;
    double level;
    double meteoLevel;

    /// Calculates the cells of a small square, and returns how far those above the level reach in a direction.
    double farthestIn(const Square &square, Point direction) const {
        const double cellSize = calculator.model().cellSize;
        const auto firstFrom = [cellSize](double edge) { return cellIndex(edge + cellSize / 2, cellSize); };
        const int column = firstFrom(square.centre.x - square.halfSize);
        const int row = firstFrom(square.centre.y - square.halfSize);
        const Window cells{column, row, firstFrom(square.centre.x + square.halfSize) - column,
                           firstFrom(square.centre.y + square.halfSize) - row};
        double farthest = -infinity;
        if (cells.isEmpty())
            return farthest;
        const RiskGrids grids = calculator.calculateTile(cells);
        for (int r = cells.row; r < cells.endRow(); ++r)
            for (int c = cells.column; c < cells.endColumn(); ++c)
                if (grids.risk.at(c, r) > level || grids.withMeteo.at(c, r) > meteoLevel)
                    farthest = std::max(farthest, dot(cellCentre(c, r, cellSize), direction));
        return farthest;
    }

    /// Returns how far the cells above the level reach in a direction. It splits the outermost square first, until no
    /// open square reaches past the farthest cell found.
    double farthestAlong(Point direction, Square root, const Progress &progress) const {
        constexpr double sampledHalfSize = 125; // in metres: a square this small is calculated and not split again
        const double settlingShare = settlingShareIn(root);
        double farthest = -infinity;
        std::priority_queue<Square> open;
        open.push(std::move(root));
        while (!open.empty() && open.top().frontier > farthest) {
            progress.throwIfCancelled();
            Square square = open.top();
            open.pop();
            if (!mayReachLevel(square, settlingShare))
                continue;
            if (square.halfSize <= sampledHalfSize) {
                farthest = std::max(farthest, farthestIn(square, direction));
                continue;
            }
            for (Square &quarter : quartersOf(square)) {
                quarter.frontier = dot(quarter.centre, direction) + quarter.halfSize;
                open.push(std::move(quarter));
            }
        }
        return farthest;
    }
};

} // namespace

double mostAccidentsOn(const RiskModel &model, const Box &box) {
    double most = 0;
    for (const Source &source : model.sources) {
        const double halfSize = std::max(box.width(), box.height()) / 2 + samplingReach(source, model.cellSize);
        double density = 0;
        for (const Term &term : termsOf(source.density))
            for (const Piece &piece : source.frame.pieces)
                density += densityBound(term, piece, box.centre(), halfSize);
        for (const Disc &disc : source.discs)
            most += disc.frequency * density * 4 * halfSize * halfSize;
    }
    return most;
}

std::vector<Box> squaresChangedBy(const RiskModel &added, const RiskModel &model, double level, double meteoLevel) {
    constexpr double leastChange = 0.01;  // of the level
    constexpr double finalHalfSize = 250; // in metres
    constexpr double telltaleHalfSize =
        8e3; // in metres; a larger square mostly holds the airport, and reaches any level
    if (added.sources.empty())
        return {};
    const std::vector<Contributor> ofAdded = contributorsOf(added, leastChange * level, leastChange * meteoLevel);
    std::vector<Contributor> ofBoth = contributorsOf(model, level, meteoLevel);
    const std::vector<Contributor> more = contributorsOf(added, level, meteoLevel);
    ofBoth.insert(ofBoth.end(), more.begin(), more.end());

    // Each square is followed twice: for what is added to it, and for all of its risk.
    std::vector<std::pair<Square, Square>> open{{wholePlane(added, ofAdded), wholePlane(added, ofBoth)}};
    const double settlingOfAdded = settlingShareIn(open.front().first);
    const double settlingOfBoth = settlingShareIn(open.front().second);
    std::vector<Box> squares;
    while (!open.empty()) {
        auto [change, whole] = std::move(open.back());
        open.pop_back();
        if (!mayReachLevel(change, settlingOfAdded) ||
            (whole.halfSize <= telltaleHalfSize && !mayReachLevel(whole, settlingOfBoth)))
            continue;
        if (whole.halfSize <= finalHalfSize) {
            squares.push_back(
                Box{whole.centre.x, whole.centre.y, whole.centre.x, whole.centre.y}.expandedBy(whole.halfSize));
            continue;
        }
        const std::array<Square, 4> changes = quartersOf(change);
        const std::array<Square, 4> wholes = quartersOf(whole);
        for (std::size_t quarter = 0; quarter < wholes.size(); ++quarter)
            open.emplace_back(changes[quarter], wholes[quarter]);
    }
    return squares;
}

Box boxAbove(const RiskCalculator &calculator, double level, double meteoLevel, const Progress &progress) {
    const RiskModel &model = calculator.model();
    if (model.sources.empty())
        return {};
    const std::vector<Contributor> contributors = contributorsOf(model, level, meteoLevel);
    const Square root = wholePlane(model, contributors);
    const Search search{calculator, level, meteoLevel};
    constexpr std::array<Point, 4> directions{{{-1, 0}, {0, -1}, {1, 0}, {0, 1}}};
    std::array<double, 4> farthest{};
    parallelFor(directions.size(), progress,
                [&](std::size_t side) { farthest[side] = search.farthestAlong(directions[side], root, progress); });
    return {-farthest[0], -farthest[1], farthest[2], farthest[3]};
}

} // namespace airportrisk
