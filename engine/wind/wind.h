#pragma once

#include <optional>
#include <vector>

namespace airportrisk {

/// One measurement of the wind.
struct Wind {
    std::optional<double> from; ///< in degrees clockwise from true north; nothing if it is calm or variable
    double knots = 0;
    int year = 0;
    double hours = 1; ///< how long it stands for; the measurements of one hour share that hour
};

/// A part of the day in whole hours, from `first` up to `last`. It runs through midnight if `first` is the later one.
struct HoursOfDay {
    int first = 0;
    int last = 24;

    /// Whether the hour that starts at this time of day, 0 to 23, is one of them.
    bool contains(int hour) const {
        return first <= last ? hour >= first && hour < last : hour >= first || hour < last;
    }
    /// Returns how many hours a day has of them.
    int count() const { return first <= last ? last - first : last + 24 - first; }
};

/// Whether a year lacks over a tenth of its hours. The wind has seasons, so such a year may give a skewed runway use.
inline bool lacksTooManyHours(int measured, int inYear) {
    return 10 * (inYear - measured) > inYear;
}

/// Returns the percentage of all hours in which the wind blows from each sector at `leastKnots` or more. The sectors
/// go clockwise, and the first is centred on north. Calm and variable hours are in none.
std::vector<double> windRose(const std::vector<Wind> &winds, int sectors, double leastKnots);

} // namespace airportrisk
