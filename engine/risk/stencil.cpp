#include "engine/risk/stencil.h"

namespace airportrisk {
namespace {

/// Sums over the discs that hold one corner of the grid, for one of the two lines through it.
struct CornerSums {
    double ofSegments = 0;
    double weight = 0;
    double ofQuarters = 0;
};

/// Returns the area of a quarter disc beyond a line at x from its centre, where its chord is y long.
double segmentBeyond(double x, double y, double radius) {
    return (radius * radius * std::atan2(y, x) - x * y) / 2;
}

} // namespace

int reachOf(double discArea, double cellSize) {
    return static_cast<int>(std::lround(std::sqrt(discArea / pi) / cellSize));
}

// In one quadrant, the part of a disc beyond both x and y is x y - Q + S(x) + S(y) if the disc holds that corner, and
// else 0; Q is the quarter disc, and S its segment. A cell's overlap is the second difference of that over its corners.
// So a disc costs one segment per line of the grid that it crosses, and not one overlap per cell.
std::vector<double> weightedOverlaps(const std::vector<Disc> &discs, int reach, double cellSize) {
    const std::size_t lines = reach + 2;
    const auto lineAt = [cellSize](std::size_t index) {
        return std::max(static_cast<double>(index) - 0.5, 0.0) * cellSize;
    };
    std::vector<CornerSums> sums(lines * lines); // by line, and by the last corner on it that a disc holds
    for (const Disc &disc : discs) {
        const double radius = std::sqrt(disc.area / pi); // eq. 41
        const double weight = disc.frequency * disc.lethality;
        for (std::size_t line = 0; lineAt(line) * lineAt(line) < radius * radius; ++line) {
            const double x = lineAt(line);
            const double y = std::sqrt((radius - x) * (radius + x));
            auto corner = std::min(static_cast<std::size_t>(y / cellSize + 1.5), lines - 1);
            while (corner > 0 && !(x * x + lineAt(corner) * lineAt(corner) < radius * radius))
                --corner; // the other line through that corner must decide alike
            CornerSums &last = sums[line * lines + corner];
            last.ofSegments += weight * (line == 0 ? disc.area / 4 : segmentBeyond(x, y, radius));
            last.weight += weight;
            last.ofQuarters += weight * disc.area / 4;
        }
    }
    // A disc that holds a corner also holds those nearer to the axis.
    for (std::size_t line = 0; line < lines; ++line) {
        for (std::size_t corner = lines - 1; corner > 0; --corner) {
            CornerSums &inner = sums[line * lines + corner - 1];
            const CornerSums &outer = sums[line * lines + corner];
            inner = {inner.ofSegments + outer.ofSegments, inner.weight + outer.weight,
                     inner.ofQuarters + outer.ofQuarters};
        }
    }
    const auto halfBeyond = [&](std::size_t line, std::size_t corner) {
        const CornerSums &own = sums[line * lines + corner];
        return (own.weight * lineAt(line) * lineAt(corner) - own.ofQuarters) / 2 + own.ofSegments;
    };
    const auto beyond = [&](std::size_t column, std::size_t row) {
        return halfBeyond(column, row) + halfBeyond(row, column);
    };
    std::vector<double> overlaps;
    for (std::size_t row = 0; row + 1 < lines; ++row) {
        for (std::size_t column = 0; column + 1 < lines; ++column) {
            const double inQuadrant =
                beyond(column, row) - beyond(column + 1, row) - beyond(column, row + 1) + beyond(column + 1, row + 1);
            overlaps.push_back(std::max(inQuadrant, 0.0) * (row == 0 ? 2 : 1) * (column == 0 ? 2 : 1));
        }
    }
    return overlaps;
}

Stencil riskStencil(const std::vector<Disc> &discs, double cellSize) {
    double largest = 0;
    for (const Disc &disc : discs)
        largest = std::max(largest, disc.area);
    Stencil stencil{reachOf(largest, cellSize), {}};
    for (const double covered : weightedOverlaps(discs, stencil.reach, cellSize))
        stencil.weights.push_back(static_cast<float>(covered / (cellSize * cellSize)));
    return stencil;
}

} // namespace airportrisk
