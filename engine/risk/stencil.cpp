#include "engine/risk/stencil.h"

namespace airportrisk {
namespace {

/// The area under the circle's upper half from 0 to x.
double underCircle(double x, double radius) {
    const double y = std::sqrt((radius - x) * (radius + x));
    return (x * y + radius * radius * std::atan2(x, y)) / 2;
}

/// The disc's area in the rectangle between its centre and (x, y), signed as x * y.
double cornerArea(double x, double y, double radius) {
    const double width = std::min(std::abs(x), radius);
    const double height = std::min(std::abs(y), radius);
    const double fullHeightUpTo = std::min(width, std::sqrt((radius - height) * (radius + height)));
    return std::copysign(fullHeightUpTo * height + underCircle(width, radius) - underCircle(fullHeightUpTo, radius),
                         x * y);
}

} // namespace

double discOverlap(double discArea, int column, int row, double cellSize) {
    const double radius = std::sqrt(discArea / pi); // eq. 41
    const double west = (std::abs(column) - 0.5) * cellSize;
    const double south = (std::abs(row) - 0.5) * cellSize;
    const double east = west + cellSize;
    const double north = south + cellSize;
    if (norm({std::max(west, 0.0), std::max(south, 0.0)}) >= radius)
        return 0;
    if (norm({east, north}) <= radius)
        return cellSize * cellSize;
    return std::max(0.0, cornerArea(east, north, radius) - cornerArea(west, north, radius) -
                             cornerArea(east, south, radius) + cornerArea(west, south, radius));
}

int reachOf(double discArea, double cellSize) {
    return static_cast<int>(std::lround(std::sqrt(discArea / pi) / cellSize));
}

const std::vector<double> &StencilMaker::sharesUnder(double discArea) {
    std::vector<double> &shares = mShares[discArea];
    if (shares.empty()) {
        const int reach = reachOf(discArea, mCellSize);
        for (int row = 0; row <= reach; ++row)
            for (int column = 0; column <= reach; ++column)
                shares.push_back(discOverlap(discArea, column, row, mCellSize) / (mCellSize * mCellSize));
    }
    return shares;
}

Stencil StencilMaker::riskOf(const std::vector<Disc> &discs) {
    int reach = 0;
    for (const Disc &disc : discs)
        reach = std::max(reach, reachOf(disc.area, mCellSize));
    const std::size_t side = reach + 1;
    std::vector<double> sums(side * side);
    for (const Disc &disc : discs) {
        const std::vector<double> &shares = sharesUnder(disc.area);
        const std::size_t ownSide = reachOf(disc.area, mCellSize) + 1;
        for (std::size_t row = 0; row < ownSide; ++row)
            for (std::size_t column = 0; column < ownSide; ++column)
                sums[row * side + column] += disc.frequency * disc.lethality * shares[row * ownSide + column];
    }
    Stencil stencil{reach, {}};
    for (const double sum : sums)
        stencil.weights.push_back(static_cast<float>(sum));
    return stencil;
}

} // namespace airportrisk
