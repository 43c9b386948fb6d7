#include "algorithms/tables/values/dates.h"

#include <array>
#include <cctype>

namespace airportrisk {
namespace {

/// A cursor over a cell. Logs have millions of dates, too many for regular expressions.
class DateScanner {
public:
    explicit DateScanner(std::string_view text) : mText(text) {}

    struct Part {
        int value = 0;
        int digits = 0; ///< 0 for a month's name, or for nothing if the value is 0 too
    };

    Part number() {
        Part part;
        for (; part.digits < 9 && !mText.empty() && std::isdigit(next()) != 0; ++part.digits, mText.remove_prefix(1))
            part.value = part.value * 10 + (next() - '0');
        return part;
    }

    Part numberOrMonth() {
        if (mText.empty() || std::isalpha(next()) == 0)
            return number();
        std::string name;
        for (; !mText.empty() && std::isalpha(next()) != 0; mText.remove_prefix(1))
            name += static_cast<char>(std::tolower(next()));
        constexpr std::array<std::string_view, 12> months{"jan", "feb", "mar maa mrt", "apr",     "may mei", "jun",
                                                          "jul", "aug", "sep",         "oct okt", "nov",     "dec"};
        for (int month = 0; month < 12; ++month)
            if (name.size() >= 3 && months[month].find(name.substr(0, 3)) != std::string_view::npos)
                return {month + 1, 0};
        return {};
    }

    bool skipAny(std::string_view letters) {
        const std::size_t count = std::min(mText.find_first_not_of(letters), mText.size());
        mText.remove_prefix(count);
        return count > 0;
    }

    /// The rest as a time of day with an optional zone, in seconds.
    std::optional<double> time() {
        if (mText.empty())
            return 0.0;
        return skipAny("T ,") ? clock() : std::nullopt;
    }

    std::optional<double> clock() {
        int hours = number().value;
        const Part minutes = skipAny(":") ? number() : Part();
        double seconds = skipAny(":") ? number().value : 0;
        if (skipAny(".,")) {
            const Part fraction = number();
            seconds += fraction.value / std::pow(10, fraction.digits);
        }
        if (minutes.digits != 2 || hours > 24 || minutes.value > 59 || seconds >= 61)
            return {};
        skipAny(" ");
        if (const bool afternoon = skipAny("Pp"); (afternoon || skipAny("Aa")) && skipAny("Mm"))
            hours = hours % 12 + (afternoon ? 12 : 0);
        if (const bool ahead = skipAny("+"); ahead || skipAny("-")) {
            const Part zone = number();
            const int zoneHours = zone.digits == 4 ? zone.value / 100 : zone.value;
            const int zoneMinutes = zone.digits == 4 ? zone.value % 100 : skipAny(":") ? number().value : 0;
            if (zoneHours > 14 || zoneMinutes > 59)
                return {};
            const int offset = zoneHours * 60 + zoneMinutes;
            seconds -= 60 * (ahead ? offset : -offset);
        }
        return mText.empty() || mText == "Z" || mText == "UTC"
                   ? std::optional(hours * 3600 + minutes.value * 60 + seconds)
                   : std::nullopt;
    }

private:
    int next() const { return static_cast<unsigned char>(mText.front()); }

    std::string_view mText;
};

struct DateReadings {
    QDate dayFirst;
    QDate monthFirst;
    double time = 0;
};

DateReadings readDate(std::string_view text) {
    DateScanner scanner(text);
    std::array<DateScanner::Part, 3> parts{scanner.numberOrMonth()};
    if (parts[0].digits == 8) {
        parts = {{{parts[0].value / 10000, 4}, {parts[0].value / 100 % 100, 2}, {parts[0].value % 100, 2}}};
    } else {
        for (const std::size_t index : {1, 2}) {
            scanner.skipAny("-/., ");
            parts[index] = scanner.numberOrMonth();
        }
    }
    const std::optional<double> time = scanner.time();
    const bool yearFirst = parts[0].digits == 4;
    const DateScanner::Part year = parts[yearFirst ? 0 : 2];
    if (!time || year.digits != 4 || year.value < 1900 || year.value > 2200)
        return {};
    const QDate dayFirst = yearFirst ? QDate(year.value, parts[1].value, parts[2].value)
                                     : QDate(year.value, parts[1].value, parts[0].value);
    const QDate monthFirst(year.value, parts[0].value, parts[1].value);
    if (yearFirst || parts[1].digits == 0)
        return {dayFirst, dayFirst, *time};
    return {parts[0].digits == 0 ? monthFirst : dayFirst, monthFirst, *time};
}

} // namespace

std::optional<double> timeOfDayIn(std::string_view text) {
    return DateScanner(text).clock();
}

std::optional<std::array<qint32, 2>> possibleDaysIn(std::string_view text) {
    const DateReadings readings = readDate(text);
    const auto dayOf = [](const QDate &date) { return date.isValid() ? static_cast<qint32>(date.toJulianDay()) : 0; };
    const std::array days{dayOf(readings.dayFirst), dayOf(readings.monthFirst)};
    return days[0] + days[1] > 0 ? std::optional(days) : std::nullopt;
}

DateReader::DateReader(const Table &table, const Field &field, DateOrder order) : mField(field), mOrder(order) {
    const Column *column = table.column(field);
    if (order != DateOrder::FromColumn || column == nullptr)
        return;
    for (const std::size_t record : table.layout().records) {
        const DateReadings readings = readDate(table.sheet().cell(record, column->index));
        if (std::optional<qint64> &row = readings.dayFirst.isValid() ? mRowWithDayFirst : mRowWithMonthFirst;
            !row && readings.dayFirst.isValid() != readings.monthFirst.isValid())
            row = table.sheet().record(record).number;
    }
    if (mRowWithDayFirst.has_value() != mRowWithMonthFirst.has_value())
        mOrder = mRowWithDayFirst ? DateOrder::DayFirst : DateOrder::MonthFirst;
}

std::optional<Moment> DateReader::momentIn(const Row &row) {
    const DateReadings readings = readDate(row.raw(mField));
    const bool couldBeRead = readings.dayFirst.isValid() || readings.monthFirst.isValid();
    if (mOrder == DateOrder::FromColumn && couldBeRead && readings.dayFirst != readings.monthFirst) {
        if (!std::exchange(mHasReportedDoubt, true))
            row.error(mField,
                      mRowWithDayFirst && mRowWithMonthFirst
                          ? tr("the column has the day first in row %1, and the month first in row %2. Write all dates "
                               "as 2024-12-31.",
                               *mRowWithDayFirst, *mRowWithMonthFirst)
                          : tr("the column does not show whether the day or the month comes first. Set DATE_ORDER, "
                               "or write dates as 2024-12-31."));
        return {};
    }
    const QDate date = mOrder == DateOrder::MonthFirst ? readings.monthFirst : readings.dayFirst;
    if (!date.isValid()) {
        row.error(mField,
                  couldBeRead
                      ? (mOrder == DateOrder::MonthFirst
                             ? tr("this is no date with the month first. Write it as 2024-12-31.")
                             : tr("this is no date with the day first. Write it as 2024-12-31."))
                      : tr("this is not a date such as 2024-12-31 or 31-12-2024, with the year in four digits."));
        return {};
    }
    return Moment{date, static_cast<double>(QDate(1970, 1, 1).daysTo(date)) * 86400 + readings.time};
}

} // namespace airportrisk
