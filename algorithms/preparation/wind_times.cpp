#include "algorithms/preparation/wind_times.h"

#include "algorithms/scenario/schema/wind_table.h"

#include <QRegularExpression>

namespace airportrisk {
namespace {

/// Returns the field that holds the whole stamps, if the table has those.
const Field &fieldOfWindStamps(const Table &table) {
    return table.has(fields::windTime) ? fields::windTime : fields::windDate;
}

/// Reads a cell as the number of an hour. A larger number may be Unix time.
std::optional<double> hourNumberIn(const Row &row) {
    constexpr double largestClockNumber = 240000;
    const std::optional<double> number = readNumber(row.raw(fields::windTime)).under(DecimalMark::Point);
    return number && *number <= largestClockNumber ? number : std::nullopt;
}

bool hasHour24(const Table &table) {
    Findings none;
    const std::vector<Row> rows = table.rows(none);
    return std::any_of(rows.begin(), rows.end(), [](const Row &row) { return hourNumberIn(row) == 24.0; });
}

/// Whether a header such as "time (CET)" speaks of another zone than UT.
bool namesLocalTime(const QString &header) {
    static const QRegularExpression zone(
        QStringLiteral(R"(lo[ck]aa?l|(\b|_)(lt|[cew]es?t|met|me[sz]t)\b|[+-]\s*0?[1-9])"),
        QRegularExpression::CaseInsensitiveOption);
    return header.contains(zone);
}

} // namespace

bool hasTimesOfKnmi(const Table &table) {
    const Column *date = table.column(fields::windDate);
    const Column *time = table.column(fields::windTime);
    return date != nullptr && time != nullptr && isOneOf(headerKey(date->header), "yyyymmdd") &&
           isOneOf(headerKey(time->header), "hh h");
}

WindTimeReader::WindTimeReader(const Table &table, DateOrder order, Findings &findings)
    : mHasDateBesideTime(table.has(fields::windDate) && table.has(fields::windTime)),
      mNumbersHoursByEnd(mHasDateBesideTime && (hasTimesOfKnmi(table) || hasHour24(table))),
      mStamps(table, fieldOfWindStamps(table), order), mDays(table, fields::windDate, order) {
    if (mNumbersHoursByEnd)
        table.report(findings, Severity::Note,
                     tr("the hours are numbered 1 to 24, so hour 7 runs from 06:00 to 07:00 UT."));
    else
        table.report(findings, Severity::Note,
                     tr("a time without a zone is read as UT, and counts for the hour in which it falls."));
    if (const QString &header = table.column(fieldOfWindStamps(table))->header; namesLocalTime(header))
        table.report(
            findings, Severity::Warning,
            tr("the header '%1' seems to name a time zone, which is not applied. Give the times in UT, or each "
               "with its zone, as in 2024-12-31 14:00+01:00.",
               header));
}

std::optional<double> WindTimeReader::secondsIn(const Row &row) {
    std::optional<double> sinceMidnight;
    if (const std::optional<double> hour = hourNumberIn(row); hour && mHasDateBesideTime) {
        const int firstHour = mNumbersHoursByEnd ? 1 : 0;
        if (*hour != std::floor(*hour) || *hour < firstHour || *hour > firstHour + 23) {
            row.error(fields::windTime, tr("this must be a whole hour from %1 to %2, or a time such as 14:30.",
                                           firstHour, firstHour + 23));
            return {};
        }
        sinceMidnight = 3600 * (*hour - firstHour);
    } else if (mHasDateBesideTime) {
        sinceMidnight = timeOfDayIn(row.raw(fields::windTime));
    }
    const std::optional<Moment> moment = sinceMidnight ? mDays.momentIn(row) : mStamps.momentIn(row);
    if (!moment)
        return {};
    if (!sinceMidnight)
        return moment->seconds;
    return static_cast<double>(QDate(1970, 1, 1).daysTo(moment->date)) * 24 * 3600 + *sinceMidnight;
}

std::optional<WindTime> WindTimeReader::timeIn(const Row &row) {
    const std::optional<double> seconds = secondsIn(row);
    if (!seconds)
        return {};
    // A spreadsheet may give 06:00 as 05:59:59.999. Times before 1970 are negative, so the rest is rounded down.
    const double second = std::round(*seconds);
    const double hour = std::floor(second / 3600);
    const double day = std::floor(hour / 24);
    return WindTime{static_cast<qint64>(second), static_cast<qint64>(hour), static_cast<int>(hour - 24 * day),
                    QDate(1970, 1, 1).addDays(static_cast<qint64>(day))};
}

} // namespace airportrisk
