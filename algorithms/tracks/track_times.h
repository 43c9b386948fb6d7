#pragma once

#include "algorithms/tables/date_reader.h"

namespace airportrisk {

constexpr double spreadsheetDayOf1970 = 25569;

/// The time of a track's point, from one column or from a date and a time of day in two.
class TimeReader {
public:
    TimeReader(const Table &table, DateOrder order);

    /// Null if the table has no times.
    const Column *column() const { return mColumn; }
    bool has(const Row &row) const { return mColumn != nullptr && row.has(*mColumn->field); }
    /// In seconds. Nothing, with the cause reported, if the cell is no time.
    std::optional<double> secondsIn(const Row &row);
    /// Whether any point had a time of day and no date.
    bool lacksDates() const { return mLacksDates; }

private:
    const Column *mColumn;
    DateReader mMoments;
    DateReader mDays;
    bool mHasDays;
    bool mIsClockAsNumber; ///< 134500 for 13:45:00
    bool mLacksDates = false;
};

} // namespace airportrisk
