#include "engine/contours/tracer.h"

#include <array>
#include <cstdint>
#include <unordered_map>
#include <unordered_set>

namespace airportrisk {
namespace {

/// A side of the square whose south-west corner is a cell centre. Sides and corners count counter-clockwise, side 0
/// running east from corner 0.
struct Side {
    int column;
    int row;
    int index;
};

constexpr std::array<int, 4> cornerColumn{0, 1, 1, 0};
constexpr std::array<int, 4> cornerRow{0, 0, 1, 1};

/// Follows each line of one level from square to square, as marching squares does.
class Tracer {
public:
    Tracer(const Grid &risk, double level)
        : mRisk(risk),
          mLevel(level), mSquares{risk.window.column, risk.window.row, risk.window.columns - 1, risk.window.rows - 1} {}

    std::vector<Line> traceAll() {
        if (mSquares.isEmpty())
            return {};
        for (int column = mSquares.column; column < mSquares.endColumn(); ++column) {
            traceFrom({column, mSquares.row, 0});
            traceFrom({column, mSquares.endRow() - 1, 2});
        }
        for (int row = mSquares.row; row < mSquares.endRow(); ++row) {
            traceFrom({mSquares.column, row, 3});
            traceFrom({mSquares.endColumn() - 1, row, 1});
        }
        // Every closed line has a south side that it crosses northward.
        const double level = mLevel;
        for (int row = mSquares.row; row < mSquares.endRow(); ++row) {
            const float *values = &mRisk.values[mRisk.window.indexOf(mSquares.column, row)];
            for (int offset = 0; offset < mSquares.columns; ++offset)
                if (values[offset] > level && values[offset + 1] <= level)
                    traceFrom({mSquares.column + offset, row, 0});
        }
        return std::move(mLines);
    }

private:
    double valueAt(const Side &square, int corner) const {
        return mRisk.at(square.column + cornerColumn[corner % 4], square.row + cornerRow[corner % 4]);
    }
    bool isInside(const Side &square, int corner) const { return valueAt(square, corner) > mLevel; }
    bool isEntry(const Side &side) const { return isInside(side, side.index) && !isInside(side, side.index + 1); }
    bool isExit(const Side &side) const { return !isInside(side, side.index) && isInside(side, side.index + 1); }
    std::size_t keyOf(const Side &side) const { return mSquares.indexOf(side.column, side.row) * 4 + side.index; }
    static Side turned(const Side &side, int steps) { return {side.column, side.row, (side.index + steps) % 4}; }

    /// Returns the same side as the neighbouring square has it.
    static Side across(const Side &side) {
        constexpr std::array<int, 4> east{0, 1, 0, -1};
        constexpr std::array<int, 4> north{-1, 0, 1, 0};
        return {side.column + east[side.index], side.row + north[side.index], (side.index + 2) % 4};
    }

    /// Interpolates where the level is crossed on a side.
    Point crossingOn(const Side &side) const {
        const int from = side.index;
        const int to = (from + 1) % 4;
        // Staying a hair off the cell centres keeps rings from touching where a value equals the level.
        constexpr double hair = 1e-7; // of a cell
        const double exact = (mLevel - valueAt(side, from)) / (valueAt(side, to) - valueAt(side, from));
        const double share = std::clamp(exact, hair, 1 - hair);
        const Point start = mRisk.centreOf(side.column + cornerColumn[from], side.row + cornerRow[from]);
        const Point end = mRisk.centreOf(side.column + cornerColumn[to], side.row + cornerRow[to]);
        return start + share * (end - start);
    }

    /// Returns how many sides on from its entry a line leaves a square with four crossings. The first passage picks the
    /// nearest crossing if it starts there, and else the least change of direction. The second passage is left with the
    /// same turn.
    int turnAtSaddle(const Side &entry, const Line &line) {
        const auto [decision, isFirst] = mSaddleTurns.try_emplace(mSquares.indexOf(entry.column, entry.row), 1);
        if (isFirst) {
            const auto cost = [&](int steps) {
                const Point step = crossingOn(turned(entry, steps)) - line.back();
                return line.size() < 2 ? norm(step) : std::abs(angleBetween(line.back() - line[line.size() - 2], step));
            };
            decision->second = cost(1) <= cost(3) ? 1 : 3;
        }
        return decision->second;
    }

    Side exitFor(const Side &entry, const Line &line) {
        if (isExit(turned(entry, 1)) && isExit(turned(entry, 3)))
            return turned(entry, turnAtSaddle(entry, line));
        int steps = 1;
        while (!isExit(turned(entry, steps)))
            ++steps;
        return turned(entry, steps);
    }

    /// Adds the line that enters through this side, if there is one and it has not been traced yet.
    void traceFrom(Side side) {
        if (!isEntry(side) || mEntered.count(keyOf(side)) != 0)
            return;
        Line line{crossingOn(side)};
        while (mSquares.contains(side.column, side.row) && mEntered.insert(keyOf(side)).second) {
            const Side exit = exitFor(side, line);
            line.push_back(crossingOn(exit));
            side = across(exit);
        }
        if (mSquares.contains(side.column, side.row))
            line.back() = line.front();
        mLines.push_back(std::move(line));
    }

    const Grid &mRisk;
    double mLevel;
    Window mSquares;
    std::unordered_set<std::size_t> mEntered;
    std::unordered_map<std::size_t, int> mSaddleTurns;
    std::vector<Line> mLines;
};

} // namespace

std::vector<Line> traceLines(const Grid &risk, double level) {
    return Tracer(risk, level).traceAll();
}

} // namespace airportrisk
