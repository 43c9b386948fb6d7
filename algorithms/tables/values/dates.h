#pragma once

#include "algorithms/tables/table.h"

#include <QDate>
#include <array>

namespace airportrisk {

enum class DateOrder : std::uint8_t { FromColumn, DayFirst, MonthFirst };

struct Moment {
    QDate date;         ///< as written, whatever the time zone
    double seconds = 0; ///< since 1970, in UTC if a zone is written
};

/// In seconds since midnight, for a text that is only a time of day.
std::optional<double> timeOfDayIn(std::string_view text);

/// The Julian day with the day first and with the month first, 0 where that is no date. Nothing if neither is.
std::optional<std::array<qint32, 2>> possibleDaysIn(std::string_view text);

/// Reads a column of dates, with or without a time: ISO, or with the year last, or with a month's name in English or
/// Dutch. Whether 01/02/2024 is day first follows from the other values, and is an error if it does not.
class DateReader {
public:
    DateReader(const Table &table, const Field &field, DateOrder order);

    /// Nothing, with the cause reported, unless the cell is one clear date.
    std::optional<Moment> momentIn(const Row &row);

private:
    const Field &mField;
    DateOrder mOrder;
    std::optional<qint64> mRowWithDayFirst;
    std::optional<qint64> mRowWithMonthFirst;
    bool mHasReportedDoubt = false;
};

} // namespace airportrisk
