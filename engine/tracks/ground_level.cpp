#include "engine/tracks/ground_level.h"

#include "engine/tracks/median.h"

#include <algorithm>

namespace airportrisk {

namespace {

/// Returns the key by which readings are sorted. Those without a time come first.
double orderOf(double time) {
    return std::isnan(time) ? -std::numeric_limits<double>::infinity() : time;
}

bool isEarlier(const GroundReading &reading, double time) {
    return orderOf(reading.time) < time;
}

} // namespace

GroundLevel::GroundLevel(std::vector<GroundReading> readings, bool isGiven) : mReadings(std::move(readings)) {
    const bool anyAtRunway = std::any_of(mReadings.begin(), mReadings.end(),
                                         [](const GroundReading &reading) { return reading.isAtRunway; });
    std::vector<double> heights;
    for (const GroundReading &reading : mReadings)
        if (reading.isAtRunway || !anyAtRunway)
            heights.push_back(reading.height);
    // The lower of two middle values, since what is no movement lies above the ground and not under it.
    std::sort(heights.begin(), heights.end());
    if (!heights.empty())
        mMeasured = heights[(heights.size() - 1) / 2];
    mUsual = isGiven || heights.empty() ? 0 : mMeasured;
    mReadings.erase(std::remove_if(mReadings.begin(), mReadings.end(),
                                   [this](const GroundReading &reading) {
                                       return std::abs(reading.height - mUsual) > widestSwing;
                                   }),
                    mReadings.end());
    std::sort(mReadings.begin(), mReadings.end(),
              [](const GroundReading &a, const GroundReading &b) { return isEarlier(a, orderOf(b.time)); });
}

double GroundLevel::around(double time, std::size_t fewest) const {
    constexpr double hour = 3600;
    constexpr std::ptrdiff_t enough = 25; // readings for a median; of more, an even selection is taken
    if (std::isnan(time))
        return std::nan("");
    const auto first = std::lower_bound(mReadings.begin(), mReadings.end(), time - hour, isEarlier);
    const std::ptrdiff_t count = std::lower_bound(first, mReadings.end(), time + hour, isEarlier) - first;
    std::vector<double> heights;
    for (std::ptrdiff_t index = 0; index < count; index += count / enough + 1)
        heights.push_back(first[index].height);
    return heights.size() >= fewest ? medianOf(heights) : std::nan("");
}

bool GroundLevel::allows(double height, double time) const {
    // In metres. Within an hour, only a mix of pressure and satellite altitudes is left.
    constexpr double swingInAnHour = 250;
    constexpr std::size_t fewestReadings = 3; // the fewest whose median outvotes a wrong one
    const double now = around(time, fewestReadings);
    const double highest = std::isnan(now) ? mUsual + widestSwing : now + swingInAnHour;
    return !(height > highest);
}

} // namespace airportrisk
