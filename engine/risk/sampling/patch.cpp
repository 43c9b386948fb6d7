#include "engine/risk/sampling/patch.h"

namespace airportrisk {

Patch::Patch(const Window &window)
    : mWindow(window), mStride(floorTo(window.columns + lineLength - 1, lineLength) + padding),
      mValues((padding + mStride * window.rows) / lineLength), mUsed(window.rows) {}

Patch::Patch(const Window &window, const Grid &grid) : Patch(window) {
    const Window shared = window.clippedTo(grid.window);
    for (int row = shared.row; row < shared.endRow(); ++row) {
        for (int column = shared.column; column < shared.endColumn(); ++column) {
            if (grid.at(column, row) != 0) {
                *at(column, row) = grid.at(column, row);
                markUsed(row, {column, column + 1});
            }
        }
    }
}

void Patch::clear() {
    if (mIsEmpty)
        return;
    for (int row = mWindow.row; row < mWindow.endRow(); ++row)
        if (const Stretch &stretch = used(row); !stretch.isEmpty())
            std::fill(at(stretch.first, row), at(stretch.end, row), 0.0F);
    std::fill(mUsed.begin(), mUsed.end(), Stretch());
    mIsEmpty = true;
}

void Patch::copyTo(Grid &grid, float factor) const {
    for (int row = mWindow.row; row < mWindow.endRow(); ++row)
        if (const Stretch &stretch = used(row); !stretch.isEmpty())
            std::transform(at(stretch.first, row), at(stretch.end, row), &grid.at(stretch.first, row),
                           [factor](float value) { return factor * value; });
}

void Patch::raise(Grid &grid) const {
    const Window shared = mWindow.clippedTo(grid.window);
    for (int row = shared.row; row < shared.endRow(); ++row) {
        const Stretch stretch{std::max(used(row).first, shared.column), std::min(used(row).end, shared.endColumn())};
        if (stretch.isEmpty())
            continue;
        float *cells = &grid.at(stretch.first, row);
        std::transform(at(stretch.first, row), at(stretch.end, row), cells, cells,
                       [](float own, float other) { return std::max(own, other); });
    }
}

} // namespace airportrisk
