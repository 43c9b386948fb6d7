#pragma once

#include "algorithms/tables/table.h"
#include "engine/scenario/scenario.h"

// A weather year is the traffic of one year as the wind of some past year would have spread it over the runways.
namespace airportrisk {

/// Reads a cell that must hold a year, and reports one that does not.
std::optional<int> weatherYearIn(const Row &row, const Field &field);

/// Returns the index of a pattern among those of the scenario, and adds it if it is new. An empty one gives -1.
int indexOfPattern(const std::vector<double> &pattern, WeatherYears &weather);

/// The column meteo_year of a traffic table, in which each year holds a whole year's traffic.
class WeatherYearColumn {
public:
    /// Finds the years, says that their mean is taken, and warns if they do not hold about the same traffic.
    WeatherYearColumn(const Table &traffic, Findings &findings);

    /// Returns the years in rising order if there are several, and else none.
    const std::vector<int> &years() const { return mYears; }
    /// Returns what a row's movements count for in the mean. A row without a year is part of every year.
    double weightOf(const Row &row) const;
    /// Returns the row's factor for each year, or nothing if it is part of every year.
    std::vector<double> patternOf(const Row &row) const;

private:
    std::vector<int> mYears;
};

} // namespace airportrisk
