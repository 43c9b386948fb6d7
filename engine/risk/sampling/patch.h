#pragma once

#include "engine/grid/grid.h"

#include <array>

namespace airportrisk {

/// Working values on a small window, mostly 0. It knows which stretch of each row is in use, and its rows have room for
/// whole vectors to run past either end.
class Patch {
public:
    /// The spare values before the first row and after each row.
    static constexpr int padding = 64;
    /// The first cell of each row starts a cache line of this many values.
    static constexpr int lineLength = 16;

    /// The columns [first, end) of one row. The default is empty.
    struct Stretch {
        int first = std::numeric_limits<int>::max();
        int end = std::numeric_limits<int>::min();

        bool isEmpty() const { return first >= end; }
        void include(const Stretch &other) { *this = {std::min(first, other.first), std::max(end, other.end)}; }
    };

    /// Makes a patch of zeros.
    explicit Patch(const Window &window);
    /// Copies the part of a grid that lies in `window`.
    Patch(const Window &window, const Grid &grid);

    const Window &window() const { return mWindow; }
    /// Returns the number of values from one row to the next.
    std::ptrdiff_t stride() const { return mStride; }
    float *at(int column, int row) { return reinterpret_cast<float *>(mValues.data()) + offsetOf(column, row); }
    const float *at(int column, int row) const {
        return reinterpret_cast<const float *>(mValues.data()) + offsetOf(column, row);
    }

    /// Returns the stretch of a row outside which all values are 0.
    const Stretch &used(int row) const { return mUsed[row - mWindow.row]; }
    /// Widens the used stretch of a row. Whoever writes through `at` must call this.
    void markUsed(int row, const Stretch &stretch) {
        mUsed[row - mWindow.row].include(stretch);
        mIsEmpty = false;
    }
    bool isEmpty() const { return mIsEmpty; }
    /// Sets all values to 0 again.
    void clear();
    /// Writes the used cells, times `factor`, into a grid that covers this window.
    void copyTo(Grid &grid, float factor = 1) const;
    /// Raises the cells of a grid to the values here, where those are higher.
    void raise(Grid &grid) const;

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
