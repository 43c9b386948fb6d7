#include "algorithms/tables/date_reader.h"

namespace airportrisk {

DateReader::DateReader(const Table &table, const Field &field, DateOrder order) : mField(field), mOrder(order) {
    const Column *column = table.column(field);
    if (order != DateOrder::FromColumn || column == nullptr)
        return;
    for (const std::size_t record : table.layout().records) {
        const DateReadings readings = readDate(table.sheet().cell(record, column->index));
        if (readings.dayFirst.isValid() == readings.monthFirst.isValid())
            continue;
        std::optional<qint64> &firstRow = readings.dayFirst.isValid() ? mRowWithDayFirst : mRowWithMonthFirst;
        if (!firstRow)
            firstRow = table.sheet().record(record).number;
    }
    if (mRowWithDayFirst.has_value() != mRowWithMonthFirst.has_value())
        mOrder = mRowWithDayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
}

void DateReader::reportUnknownOrder(const Row &row) {
    if (mHasReportedOrder)
        return;
    mHasReportedOrder = true;
    if (mRowWithDayFirst && mRowWithMonthFirst)
        row.error(mField, tr("the column has the day first in row %1, and the month first in row %2. Write all dates "
                             "as 2024-12-31.",
                             *mRowWithDayFirst, *mRowWithMonthFirst));
    else
        row.error(mField, tr("the column does not show whether the day or the month comes first. Set DATE_ORDER, "
                             "or write dates as 2024-12-31."));
}

std::optional<Moment> DateReader::momentIn(const Row &row) {
    const DateReadings readings = readDate(row.raw(mField));
    if (!readings.dayFirst.isValid() && !readings.monthFirst.isValid()) {
        row.error(mField, tr("this is not a date such as 2024-12-31 or 31-12-2024, with the year in four digits."));
        return {};
    }
    if (mOrder == DateOrder::FromColumn && readings.dayFirst != readings.monthFirst) {
        reportUnknownOrder(row);
        return {};
    }
    const QDate date = mOrder == DateOrder::MonthFirst ? readings.monthFirst : readings.dayFirst;
    if (!date.isValid()) {
        if (mOrder == DateOrder::MonthFirst)
            row.error(mField, tr("this is no date with the month first. Write it as 2024-12-31."));
        else
            row.error(mField, tr("this is no date with the day first. Write it as 2024-12-31."));
        return {};
    }
    const auto daysSince1970 = static_cast<double>(QDate(1970, 1, 1).daysTo(date));
    return Moment{date, daysSince1970 * 24 * 3600 + readings.time};
}

} // namespace airportrisk
