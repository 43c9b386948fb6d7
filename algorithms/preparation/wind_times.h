#pragma once

#include "algorithms/tables/date_reader.h"

namespace airportrisk {

/// Whether a table of wind has the columns for the day and the hour that KNMI's hourly files have.
bool hasTimesOfKnmi(const Table &table);

/// When a wind was measured, in UT.
struct WindTime {
    qint64 second = 0; ///< since 1970
    qint64 hour = 0;   ///< since 1970
    int hourOfDay = 0; ///< 0 to 23
    QDate date;
};

/// Reads the times of a table of wind: whole stamps, or a date beside a time of day or the number of an hour.
class WindTimeReader {
public:
    /// Says how the times are read. The table must have a column for the time or the date.
    WindTimeReader(const Table &table, DateOrder order, Findings &findings);

    /// Returns nothing, with the cause reported, unless the row has one clear time. For an hour that is numbered by its
    /// end, it is the start.
    std::optional<WindTime> timeIn(const Row &row);

private:
    /// Returns the row's time in seconds since 1970.
    std::optional<double> secondsIn(const Row &row);

    bool mHasDateBesideTime;
    bool mNumbersHoursByEnd; ///< so that they run from 1 to 24
    DateReader mStamps;
    DateReader mDays;
};

} // namespace airportrisk
