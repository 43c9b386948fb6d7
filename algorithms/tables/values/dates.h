#pragma once

#include <QDate>

#include <array>
#include <optional>
#include <string_view>

namespace airportrisk {

/// A text read as a date in both orders, since 01/02/2024 may be either. A reading that gives no date is invalid. The
/// two are equal where the text leaves no doubt: with the year first, or with a month's name.
struct DateReadings {
    QDate dayFirst;
    QDate monthFirst;
    double time = 0; ///< in seconds since that day's midnight, less the zone's offset if one is written
    bool isUnixTime = false;
};

/// Reads a date with or without a time: ISO, or with the year last, or with a month's name in English or Dutch. The
/// year must have four digits. A number is read as Unix time, in seconds or milliseconds, from 1990 to 2099.
DateReadings readDate(std::string_view text);

/// Reads a text that is only a time of day, such as 14:30, as seconds since midnight.
std::optional<double> timeOfDayIn(std::string_view text);

/// Returns the Julian day with the day first and with the month first, 0 where that is no date. Nothing if neither is.
std::optional<std::array<qint32, 2>> possibleDaysIn(std::string_view text);

} // namespace airportrisk
