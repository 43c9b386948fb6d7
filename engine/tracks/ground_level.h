#pragma once

#include <limits>
#include <vector>

namespace airportrisk {

/// The height at which one take-off or landing has the runway.
struct GroundReading {
    double time;
    double height;
    bool isAtRunway; ///< it was seen over the runway itself
};

/// The height of the airport in a set of tracks. Pressure altitudes move it by 8 m per hPa, from hour to hour.
class GroundLevel {
public:
    /// In metres: the weather moves a pressure altitude by less than this.
    static constexpr double widestSwing = 450;

    /// Makes a level that knows nothing, and lets any flight have the ground at any height.
    GroundLevel() = default;
    /// Finds the level from the readings. With `isGiven`, heights count from the airport's true elevation.
    GroundLevel(std::vector<GroundReading> readings, bool isGiven);

    /// Returns the median of the readings, whatever was given. It is NaN if there are none.
    double measured() const { return mMeasured; }
    /// Returns the level that flights are held against: the measured one, or 0 if it was given or nothing was measured.
    double usual() const { return mUsual; }
    /// Returns the readings that fit the usual level, in order of time.
    const std::vector<GroundReading> &readings() const { return mReadings; }

    /// Returns the level by the flights within an hour of this time, or NaN if there are fewer than `fewest`.
    double around(double time, std::size_t fewest) const;
    /// Tells whether a flight at this time can have the ground this high.
    bool allows(double height, double time) const;

private:
    std::vector<GroundReading> mReadings;
    double mMeasured = std::numeric_limits<double>::quiet_NaN();
    double mUsual = std::numeric_limits<double>::quiet_NaN();
};

} // namespace airportrisk
