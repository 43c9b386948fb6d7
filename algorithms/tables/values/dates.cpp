#include "algorithms/tables/values/dates.h"

#include "algorithms/tables/values/numbers.h"

#include <algorithm>
#include <cctype>
#include <cmath>
#include <string>

namespace airportrisk {
namespace {

/// Takes the parts of a date from the front of a text. Logs have millions of dates, too many for regular expressions.
class DateScanner {
public:
    explicit DateScanner(std::string_view text) : mText(text) {}

    struct Part {
        int value = 0;
        int digits = 0; ///< 0 for a month's name, or for nothing if the value is 0 too
    };

    Part number() {
        constexpr int mostDigits = 9; // so many always fit an int
        Part part;
        while (part.digits < mostDigits && !mText.empty() && std::isdigit(next()) != 0) {
            part.value = part.value * 10 + (next() - '0');
            ++part.digits;
            mText.remove_prefix(1);
        }
        return part;
    }

    /// Takes a number, or the name of a month, of which the first three letters decide.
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

    /// Skips a run of any of these letters, and returns whether there was one.
    bool skipAny(std::string_view letters) {
        const std::size_t count = std::min(mText.find_first_not_of(letters), mText.size());
        mText.remove_prefix(count);
        return count > 0;
    }

    /// Takes the rest of the text as the time that follows a date, in seconds. It is 0 if there is no rest.
    std::optional<double> timeAfterDate() {
        if (mText.empty())
            return 0.0;
        if (!skipAny("T ,"))
            return {};
        return clock();
    }

    /// Takes the rest of the text as a time of day, with or without AM or PM and a zone, in seconds since midnight.
    std::optional<double> clock() {
        int hours = number().value;
        const Part minutes = numberAfterColon();
        double seconds = numberAfterColon().value;
        if (skipAny(".,")) {
            const Part fraction = number();
            seconds += fraction.value / std::pow(10, fraction.digits);
        }
        if (minutes.digits != 2 || hours > 24 || minutes.value > 59 || seconds >= 61) // 60 is a leap second
            return {};
        skipAny(" ");
        const bool isAfternoon = skipAny("Pp");
        const bool namesHalfOfDay = isAfternoon || skipAny("Aa");
        if (namesHalfOfDay && skipAny("Mm"))
            hours = hours % 12 + (isAfternoon ? 12 : 0);
        const std::optional<int> offset = zoneOffset();
        const bool isAllRead = mText.empty() || mText == "Z" || mText == "UTC";
        if (!offset || !isAllRead)
            return {};
        seconds -= 60 * *offset;
        return hours * 3600 + minutes.value * 60 + seconds;
    }

private:
    Part numberAfterColon() {
        if (!skipAny(":"))
            return {};
        return number();
    }

    /// Takes a zone such as +01, +0100 or -05:30, as minutes ahead of UTC. It is 0 if none is written, and nothing if
    /// there can be no such zone.
    std::optional<int> zoneOffset() {
        constexpr int mostHoursFromUtc = 14; // no zone lies farther
        const bool isAhead = skipAny("+");
        if (!isAhead && !skipAny("-"))
            return 0;
        const Part zone = number();
        int hours = zone.value;
        int minutes = 0;
        if (zone.digits == 4) {
            hours = zone.value / 100;
            minutes = zone.value % 100;
        } else {
            minutes = numberAfterColon().value;
        }
        if (hours > mostHoursFromUtc || minutes > 59)
            return {};
        const int offset = hours * 60 + minutes;
        return isAhead ? offset : -offset;
    }

    int next() const { return static_cast<unsigned char>(mText.front()); }

    std::string_view mText;
};

/// Whether ten digits could as well be a day and an hour, as 2024123114 is.
bool isPackedHour(double number) {
    const auto digits = static_cast<qint64>(number);
    const auto year = static_cast<int>(digits / 1000000);
    const QDate day(year, static_cast<int>(digits / 10000 % 100), static_cast<int>(digits / 100 % 100));
    return year >= 1990 && year < 2100 && day.isValid() && digits % 100 <= 24;
}

/// Reads a number of seconds or milliseconds since 1970.
DateReadings readUnixTime(std::string_view text) {
    // Between these years, seconds and milliseconds cannot be taken for each other, nor for 20241231 or 202412311430.
    constexpr double startOf1990 = 631152000;
    constexpr double startOf2100 = 4102444800;
    constexpr double secondsPerDay = 24 * 3600;
    const double number = readNumber(text).under(DecimalMark::Point).value_or(0);
    const bool isInSeconds = number < startOf2100;
    const double seconds = isInSeconds ? number : number / 1000;
    if (seconds < startOf1990 || seconds >= startOf2100 || (isInSeconds && isPackedHour(number)))
        return {};
    const double days = std::floor(seconds / secondsPerDay);
    static const QDate epoch(1970, 1, 1);
    const QDate date = epoch.addDays(static_cast<qint64>(days));
    return {date, date, seconds - days * secondsPerDay, true};
}

} // namespace

DateReadings readDate(std::string_view text) {
    // A year outside these is taken for a slip, or for a number that is no date.
    constexpr int earliestYear = 1900;
    constexpr int latestYear = 2200;

    DateScanner scanner(text);
    std::array<DateScanner::Part, 3> parts{scanner.numberOrMonth()};
    if (parts[0].digits == 8) { // as in 20241231
        const int packed = parts[0].value;
        parts = {{{packed / 10000, 4}, {packed / 100 % 100, 2}, {packed % 100, 2}}};
    } else {
        for (const std::size_t index : {1, 2}) {
            scanner.skipAny("-/., ");
            parts[index] = scanner.numberOrMonth();
        }
    }
    const std::optional<double> time = scanner.timeAfterDate();
    const bool isYearFirst = parts[0].digits == 4;
    const DateScanner::Part year = parts[isYearFirst ? 0 : 2];
    if (!time || year.digits != 4 || year.value < earliestYear || year.value > latestYear)
        return readUnixTime(text);
    if (isYearFirst) {
        const QDate date(year.value, parts[1].value, parts[2].value);
        return {date, date, *time};
    }
    const QDate dayFirst(year.value, parts[1].value, parts[0].value);
    const QDate monthFirst(year.value, parts[0].value, parts[1].value);
    if (parts[1].digits == 0) // as in 31 Dec 2024
        return {dayFirst, dayFirst, *time};
    if (parts[0].digits == 0) // as in Dec 31, 2024
        return {monthFirst, monthFirst, *time};
    return {dayFirst, monthFirst, *time};
}

std::optional<double> timeOfDayIn(std::string_view text) {
    return DateScanner(text).clock();
}

std::optional<std::array<qint32, 2>> possibleDaysIn(std::string_view text) {
    const DateReadings readings = readDate(text);
    const auto dayOf = [](const QDate &date) { return date.isValid() ? static_cast<qint32>(date.toJulianDay()) : 0; };
    const std::array days{dayOf(readings.dayFirst), dayOf(readings.monthFirst)};
    return days[0] + days[1] > 0 ? std::optional(days) : std::nullopt;
}

} // namespace airportrisk
