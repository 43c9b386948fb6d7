#pragma once

#include "algorithms/tables/table.h"
#include "algorithms/tables/values/dates.h"

namespace airportrisk {

/// How to read a date such as 01/02/2024. With FromColumn, the other dates of its column decide.
enum class DateOrder : std::uint8_t { FromColumn, DayFirst, MonthFirst };

/// A date with its time of day, which is midnight if none is written.
struct Moment {
    QDate date;         ///< as written, whatever the time zone
    double seconds = 0; ///< since 1970, in UTC if a zone is written
};

/// Reads a table's column of dates, in the forms that `readDate` knows. Unless the order is given, whether 01/02/2024
/// is day first follows from the other values, and it is an error if it does not.
class DateReader {
public:
    DateReader(const Table &table, const Field &field, DateOrder order);

    /// Reads the row's date. Returns nothing, with the cause reported, unless the cell is one clear date.
    std::optional<Moment> momentIn(const Row &row);

private:
    /// Reports that the column does not settle the order. It does so once, as every such row has the same cause.
    void reportUnknownOrder(const Row &row);

    const Field &mField;
    DateOrder mOrder;
    std::optional<qint64> mRowWithDayFirst;   ///< the first whose date can only be day first
    std::optional<qint64> mRowWithMonthFirst; ///< the first whose date can only be month first
    bool mHasReportedOrder = false;
};

} // namespace airportrisk
