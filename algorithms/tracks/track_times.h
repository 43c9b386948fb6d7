#pragma once

#include "algorithms/tables/date_reader.h"

namespace airportrisk {

constexpr double secondsPerDay = 86400;

/// Spreadsheets store a date as a number of days. This is that of 1 January 1970.
constexpr double spreadsheetDayOf1970 = 25569;
/// A number is only taken for a spreadsheet's date between these, which lie in the years 1954 and 2119.
constexpr double firstSpreadsheetDay = 20000;
constexpr double lastSpreadsheetDay = 80000;

/// Reads the time of a track's point, from one column or from a date and a time of day in two.
class TimeReader {
public:
    TimeReader(const Table &table, DateOrder order);

    /// Returns the column that holds the times, or null if the table has none.
    const Column *column() const { return mColumn; }
    /// Whether the row has a time. It has none if its time or its date is blank or a failed number.
    bool has(const Row &row) const;
    /// Returns a row's time in seconds, since 1970 if it has a date. If the cell is no time, it reports that and
    /// returns nothing. `has` must be true for the row.
    std::optional<double> secondsIn(const Row &row);
    /// Whether any point had a time of day and no date.
    bool lacksDates() const { return mLacksDates; }

private:
    /// Returns the seconds since midnight that a cell stands for, if any. `number` is its value, if it is a number.
    std::optional<double> timeOfDayOf(std::string_view text, std::optional<double> number) const;
    /// Reads the column of dates. If the cell is no date, it reports that and returns nothing.
    std::optional<double> daysSince1970In(const Row &row);

    const Column *mColumn;
    DateReader mMoments;
    DateReader mDays;
    bool mHasDays;         ///< the date and the time of day are in two columns
    bool mIsClockAsNumber; ///< the time of day is written as 134500 for 13:45:00
    bool mLacksDates = false;
};

} // namespace airportrisk
