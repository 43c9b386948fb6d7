#include "algorithms/tracks/track_times.h"

#include "algorithms/scenario/schema/track_table.h"
#include "algorithms/tracks/track_values.h"

namespace airportrisk {

namespace {

/// No time is a larger number than this, not even in nanoseconds since 1970.
constexpr double largestTime = 5e18;
/// Above any clock number, which goes up to 235959.
constexpr double largestTimeOfDay = 3 * secondsPerDay;

/// Reads a number with a decimal point or a decimal comma.
std::optional<double> numberIn(std::string_view text) {
    const bool hasDecimalComma =
        std::count(text.begin(), text.end(), ',') == 1 && text.find('.') == std::string_view::npos;
    return readNumber(text).under(hasDecimalComma ? DecimalMark::Comma : DecimalMark::Point);
}

/// Whether the times are numbers such as 134500 for 13:45:00. Seconds since midnight would somewhere have 60 to 99 in
/// the place of the minutes or the seconds.
bool holdsClockNumbers(const Table &table) {
    Findings none;
    const std::vector<Row> rows = table.rows(none);
    double largest = 0;
    for (const Row &row : rows) {
        const double value = numberIn(row.raw(fields::pointTime)).value_or(0);
        if (value < 0 || value > largestTimeOfDay) // a filler says nothing of the other times
            continue;
        if (std::fmod(value, 100) >= 60 || std::fmod(value, 10000) >= 6000)
            return false;
        largest = std::max(largest, value);
    }
    constexpr double oneMinute = 100;
    constexpr double midnight = 240000;
    return largest > oneMinute && largest < midnight;
}

/// Turns a number such as 134500 into the seconds from midnight to 13:45:00.
double secondsOfClockNumber(double number) {
    const double hours = std::floor(number / 10000);
    const double minutes = std::floor(std::fmod(number, 10000) / 100);
    return 3600 * hours + 60 * minutes + std::fmod(number, 100);
}

/// Turns a time since 1970 into seconds, if it is in milliseconds or finer.
double timestampInSeconds(double time) {
    constexpr double latestInSeconds = 1e11; // the year 5138 in seconds, but 1973 in milliseconds
    while (time > latestInSeconds)
        time /= 1000;
    return time;
}

} // namespace

TimeReader::TimeReader(const Table &table, DateOrder order)
    : mColumn(table.column(table.has(fields::pointTime) ? fields::pointTime : fields::pointDate)),
      mMoments(table, mColumn != nullptr ? *mColumn->field : fields::pointTime, order),
      mDays(table, fields::pointDate, order), mHasDays(table.has(fields::pointTime) && table.has(fields::pointDate)),
      mIsClockAsNumber(mHasDays && holdsClockNumbers(table)) {}

bool TimeReader::has(const Row &row) const {
    return mColumn != nullptr && !lacksNumber(row.raw(*mColumn->field), largestTime) &&
           !(mHasDays && row.has(fields::pointDate) && lacksNumber(row.raw(fields::pointDate), largestTime));
}

std::optional<double> TimeReader::secondsIn(const Row &row) {
    const std::string_view text = row.raw(*mColumn->field);
    const std::optional<double> number = numberIn(text);
    if (number && (!mHasDays || *number > largestTimeOfDay))
        return timestampInSeconds(*number);

    const std::optional<double> timeOfDay = timeOfDayOf(text, number);
    if (!timeOfDay) { // so the cell should hold a date and a time together
        const std::optional<Moment> moment = mMoments.momentIn(row);
        return moment ? std::optional<double>(moment->seconds) : std::nullopt;
    }
    if (!mHasDays) {
        mLacksDates = true;
        return timeOfDay;
    }
    const std::optional<double> days = daysSince1970In(row);
    return days ? std::optional(*days * secondsPerDay + *timeOfDay) : std::nullopt;
}

std::optional<double> TimeReader::timeOfDayOf(std::string_view text, std::optional<double> number) const {
    if (!number)
        return timeOfDayIn(text);
    if (mIsClockAsNumber)
        return secondsOfClockNumber(*number);
    // A spreadsheet writes a time as a share of a day, with more decimals than a fraction of a second would have.
    constexpr std::size_t longestFractionOfSecond = 6; // characters
    if (*number < 1 && text.size() > longestFractionOfSecond)
        return *number * secondsPerDay;
    return number;
}

std::optional<double> TimeReader::daysSince1970In(const Row &row) {
    const double serial = numberIn(row.raw(fields::pointDate)).value_or(0);
    if (serial > firstSpreadsheetDay && serial < lastSpreadsheetDay)
        return std::floor(serial) - spreadsheetDayOf1970;
    const std::optional<Moment> moment = mDays.momentIn(row);
    if (!moment)
        return {};
    return static_cast<double>(QDate(1970, 1, 1).daysTo(moment->date));
}

} // namespace airportrisk
