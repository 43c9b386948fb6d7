#pragma once

#include "engine/contours/contour.h"
#include "engine/risk/risk_grid.h"

// A runway end is known by the place that starts there: end 06 is the near end of direction 06. A helipad is its own
// end.
namespace airportrisk {

/// Returns the end beyond which a source's accidents fall.
int endOf(const Scenario &scenario, const Source &source);

/// Returns a model with only the sources that belong.
RiskModel partOf(const RiskModel &model, const std::function<bool(const Source &)> &belongs);

/// The part of a zone that belongs to one end.
struct EndShare {
    double area = 0;  ///< m²
    double reach = 0; ///< the greatest distance from the end, in metres
};

/// Gives each cell to the end that adds the most risk to it, so that overlapping zones are counted once.
class EndOwnership {
public:
    /// Calculates each end's own risk on the window. If contours are given, only the cells in and beside them are sure
    /// to get their owner.
    EndOwnership(const Scenario &scenario, const RiskModel &model, const Window &window, const Progress &progress = {},
                 const std::vector<Contour> &within = {});

    /// Returns the end that owns a cell, or -1 for a cell without risk or outside the window.
    int ownerOf(int column, int row) const {
        return mWindow.contains(column, row) ? mOwners[mWindow.indexOf(column, row)] : -1;
    }
    /// Returns the end that owns a contour's vertex. That lies between two cell centres, and belongs with the one
    /// inside.
    int ownerOfVertex(Point vertex) const;
    /// Divides polygons over the ends, by the index of their place. The areas sum to that of the polygons, if those are
    /// contours within the window.
    std::vector<EndShare> split(const std::vector<Polygon> &polygons) const;

private:
    /// Returns the owner of the cell with the highest risk among these.
    int ownerAmong(const Window &cells) const;

    std::vector<Point> mEnds;
    Window mWindow;
    double mCellSize;
    std::vector<int> mOwners;
    std::vector<float> mHighest; ///< the owner's own risk
};

} // namespace airportrisk
