#include "algorithms/tracks/track_times.h"

#include "algorithms/scenario/schema/track_table.h"

namespace airportrisk {

namespace {

constexpr double secondsPerDay = 86400;

std::optional<double> numberIn(std::string_view text) {
    const bool hasDecimalComma =
        std::count(text.begin(), text.end(), ',') == 1 && text.find('.') == std::string_view::npos;
    return readNumber(text).under(hasDecimalComma ? DecimalMark::Comma : DecimalMark::Point);
}

/// Seconds since midnight would have 60 to 99 as their last digits somewhere.
bool holdsClockNumbers(const Table &table) {
    Findings none;
    const std::vector<Row> rows = table.rows(none);
    double largest = 0;
    for (const Row &row : rows) {
        const double value = numberIn(row.raw(fields::pointTime)).value_or(0);
        if (std::fmod(value, 100) >= 60 || std::fmod(value, 10000) >= 6000)
            return false;
        largest = std::max(largest, value);
    }
    return largest > 100 && largest < 240000;
}

} // namespace

TimeReader::TimeReader(const Table &table, DateOrder order)
    : mColumn(table.column(table.has(fields::pointTime) ? fields::pointTime : fields::pointDate)),
      mMoments(table, mColumn != nullptr ? *mColumn->field : fields::pointTime, order),
      mDays(table, fields::pointDate, order), mHasDays(table.has(fields::pointTime) && table.has(fields::pointDate)),
      mIsClockAsNumber(mHasDays && holdsClockNumbers(table)) {}

std::optional<double> TimeReader::secondsIn(const Row &row) {
    const std::string_view text = row.raw(*mColumn->field);
    std::optional<double> seconds = numberIn(text);
    if (seconds && (!mHasDays || *seconds > 3 * secondsPerDay)) {
        while (*seconds > 1e11) // milliseconds since 1970, or finer
            *seconds /= 1000;
        return seconds;
    }
    if (!seconds)
        seconds = timeOfDayIn(text);
    else if (mIsClockAsNumber)
        seconds = 3600 * std::floor(*seconds / 10000) + 60 * std::floor(std::fmod(*seconds, 10000) / 100) +
                  std::fmod(*seconds, 100);
    else if (*seconds < 1 && text.size() > 6) // a spreadsheet's share of a day
        *seconds *= secondsPerDay;
    if (seconds && !mHasDays) {
        mLacksDates = true;
        return seconds;
    }
    if (const double serial = numberIn(row.raw(fields::pointDate)).value_or(0);
        seconds && serial > 20000 && serial < 80000)
        return (std::floor(serial) - spreadsheetDayOf1970) * secondsPerDay + *seconds;
    const std::optional<Moment> moment = (seconds ? mDays : mMoments).momentIn(row);
    if (!moment)
        return {};
    return seconds ? static_cast<double>(QDate(1970, 1, 1).daysTo(moment->date)) * secondsPerDay + *seconds
                   : moment->seconds;
}

} // namespace airportrisk
