#pragma once

#include "engine/grid/grid.h"

#include <array>

namespace airportrisk {

/// Working values on a small window, mostly 0. It knows which stretch of each row is in use, and its rows have room for
/// whole vectors to run past either end.
class Patch {
public:
    static constexpr int padding = 64;
    /// The first cell of each row starts a cache line of this many values.
    static constexpr int lineLength = 16;

    /// Columns [first, end).
    struct Stretch {
        int first = std::numeric_limits<int>::max();
        int end = std::numeric_limits<int>::min();

        bool isEmpty() const { return first >= end; }
        void include(const Stretch &other) { *this = {std::min(first, other.first), std::max(end, other.end)}; }
    };

    explicit Patch(const Window &window);
    /// The part of a grid in `window`.
    Patch(const Window &window, const Grid &grid);

    const Window &window() const { return mWindow; }
    std::ptrdiff_t stride() const { return mStride; }
    float *at(int column, int row) { return reinterpret_cast<float *>(mValues.data()) + offsetOf(column, row); }
    const float *at(int column, int row) const {
        return reinterpret_cast<const float *>(mValues.data()) + offsetOf(column, row);
    }

    const Stretch &used(int row) const { return mUsed[row - mWindow.row]; }
    void markUsed(int row, const Stretch &stretch) {
        mUsed[row - mWindow.row].include(stretch);
        mIsEmpty = false;
    }
    bool isEmpty() const { return mIsEmpty; }
    void clear();
    /// Writes the used cells into a grid that covers this window.
    void copyTo(Grid &grid, float factor = 1) const;

private:
    struct alignas(64) CacheLine {
        std::array<float, lineLength> values;
    };

    std::ptrdiff_t offsetOf(int column, int row) const {
        return padding + (row - mWindow.row) * mStride + (column - mWindow.column);
    }

    Window mWindow;
    std::ptrdiff_t mStride;
    std::vector<CacheLine> mValues;
    std::vector<Stretch> mUsed;
    bool mIsEmpty = true;
};

} // namespace airportrisk
