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

    /// Knows nothing, and lets any flight have the ground at any height.
    GroundLevel() = default;
    /// With `isGiven`, heights count from the airport's true elevation.
    GroundLevel(std::vector<GroundReading> readings, bool isGiven);

    /// The median of the readings, whatever was given; NaN if there are none.
    double measured() const { return mMeasured; }
    double usual() const { return mUsual; }
    /// Those that fit the usual level, by time.
    const std::vector<GroundReading> &readings() const { return mReadings; }

    /// By the flights within an hour of this time; NaN if there are fewer than `fewest`.
    double around(double time, std::size_t fewest) const;
    /// Whether a flight at this time can have the ground this high.
    bool allows(double height, double time) const;

private:
    std::vector<GroundReading> mReadings;
    double mMeasured = std::numeric_limits<double>::quiet_NaN();
    double mUsual = std::numeric_limits<double>::quiet_NaN();
};

} // namespace airportrisk
