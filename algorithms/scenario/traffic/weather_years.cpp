#include "algorithms/scenario/traffic/weather_years.h"

#include "algorithms/scenario/schema/traffic_tables.h"
#include "algorithms/scenario/traffic/traffic.h"

namespace airportrisk {

std::optional<int> weatherYearIn(const Row &row, const Field &field) {
    constexpr double latestYear = 9999;
    bool isNumber = false;
    const double year = row.text(field).toDouble(&isNumber);
    if (isNumber && year >= 0 && year <= latestYear && year == std::floor(year))
        return static_cast<int>(year);
    row.error(field, tr("this must be a year, such as 2018."));
    return {};
}

int indexOfPattern(const std::vector<double> &pattern, WeatherYears &weather) {
    if (pattern.empty())
        return -1;
    auto known = std::find(weather.patterns.begin(), weather.patterns.end(), pattern);
    if (known == weather.patterns.end())
        known = weather.patterns.insert(known, pattern);
    return static_cast<int>(known - weather.patterns.begin());
}

WeatherYearColumn::WeatherYearColumn(const Table &traffic, Findings &findings) {
    const Column *column = traffic.column(fields::weatherYear);
    if (column == nullptr)
        return;
    std::map<int, double> movements;
    for (const Row &row : traffic.rows(findings))
        if (row.has(fields::weatherYear))
            if (const std::optional<int> year = weatherYearIn(row, fields::weatherYear))
                movements[*year] += movementsIn(row);
    if (movements.size() < 2)
        return;
    for (const auto &entry : movements)
        mYears.push_back(entry.first);
    traffic.report(
        findings, Severity::Note,
        tr("the column '%1' has %2 weather years, from %3 to %4. Each holds a whole year's traffic, so their "
           "mean counts.",
           column->header, mYears.size(), mYears.front(), mYears.back()));
    // The weather moves flights between runways, and cancels only a few.
    constexpr double toleratedShare = 0.05;
    const auto [least, most] = std::minmax_element(movements.begin(), movements.end(),
                                                   [](const auto &a, const auto &b) { return a.second < b.second; });
    if (least->second < (1 - toleratedShare) * most->second)
        traffic.warn(findings, Gravity::RowsInDoubt,
                     tr("its weather years do not hold the same traffic: %1 has %2 movements, and %3 has %4. Look for "
                        "rows that are missing, since the mean of the years counts.",
                        least->first, amountInWords(least->second), most->first, amountInWords(most->second)));
}

double WeatherYearColumn::weightOf(const Row &row) const {
    return mYears.empty() || !row.has(fields::weatherYear) ? 1 : 1 / static_cast<double>(mYears.size());
}

std::vector<double> WeatherYearColumn::patternOf(const Row &row) const {
    if (mYears.empty() || !row.has(fields::weatherYear))
        return {};
    const std::optional<int> own = weatherYearIn(row, fields::weatherYear);
    std::vector<double> pattern;
    pattern.reserve(mYears.size());
    for (const int year : mYears)
        pattern.push_back(year == own ? static_cast<double>(mYears.size()) : 0);
    return pattern;
}

} // namespace airportrisk
