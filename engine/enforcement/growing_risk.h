#pragma once

#include "engine/contours/contour.h"
#include "engine/enforcement/growth.h"
#include "engine/risk/risk_grid.h"

namespace airportrisk {

/// The risk of a growing traffic at any factor, without the meteo surcharge. Risk is linear in movements, so each cell
/// is calculated once for the group and once for the rest. The area grows with the factors that are asked for.
class GrowingRisk {
public:
    /// Calculates the area that the traffic needs as it is. `progress` is only asked about cancelling.
    GrowingRisk(GrowingTraffic traffic, double cellSize, const Progress &progress);

    /// Returns the risk with a factor on the group, on an area that holds all of its 1e-6 contour. Throws Error if
    /// that has too many cells.
    Grid at(double factor);
    /// Returns a box around the cells above 1e-6 at every factor that was asked for so far.
    const Box &reach() const { return mReach; }
    /// Estimates the lowest factor at which a contour meets the outline of its zone. The zones have legal levels.
    /// There is no estimate if that takes far more than the traffic as it is.
    std::optional<double> factorAtOutlineOf(const std::vector<Contour> &zones);

private:
    /// Widens the area as far as this factor needs.
    void cover(double factor);
    /// Returns the factor at which the risk at a point reaches a level. It is infinite outside the area.
    double factorAt(Point point, double level) const;

    GrowingTraffic mTraffic;
    Progress mProgress;
    RiskModel mRestModel;
    RiskModel mGroupModel;
    Grid mRest;
    Grid mGroup;
    Box mReach;
    double mCoveredFactor = 0;
};

} // namespace airportrisk
