#include "algorithms/scenario/plausibility/repeated_rows.h"

#include "algorithms/scenario/schema/fields.h"
#include "algorithms/scenario/traffic/traffic.h"
#include "algorithms/tables/values/dates.h"

namespace airportrisk {

namespace {

/// How finely the rows of a table tell when their flights took place.
enum class Timing : std::uint8_t { None, Days, Minutes, Seconds };

/// So many rows are enough to tell how a column writes its times.
constexpr std::size_t rowsSampled = 1000;

/// The time of day may be in the column of dates, or in any other.
Timing timingOf(const Table &table) {
    const Sheet &sheet = table.sheet();
    const std::vector<std::size_t> &records = table.layout().records;
    bool hasDates = false;
    Timing finest = Timing::Days;
    for (std::size_t index = 0; index < std::min(records.size(), rowsSampled); ++index) {
        for (std::size_t column = 0; column < sheet.width(records[index]); ++column) {
            const std::string_view cell = sheet.cell(records[index], column);
            const bool isDateColumn = table.has(fields::date) && table.column(fields::date)->index == column;
            if (!isDateColumn && cell.find_first_of(":-/") == std::string_view::npos)
                continue;
            const DateReadings date = readDate(cell);
            const bool isDate = date.dayFirst.isValid() || date.monthFirst.isValid();
            hasDates = hasDates || isDate;
            const double seconds = isDate ? date.time : timeOfDayIn(cell).value_or(0);
            if (std::fmod(seconds, 60) != 0)
                finest = Timing::Seconds;
            else if (std::fmod(seconds, 3600) != 0)
                finest = std::max(finest, Timing::Minutes);
        }
    }
    return hasDates ? finest : Timing::None;
}

/// For each row, the index of the first row with the same cells; that is its own index if there is no earlier one.
std::vector<std::size_t> firstOccurrences(const Table &table) {
    const Sheet &sheet = table.sheet();
    // A row's number is given anew when rows are appended, so it does not make a copy another flight.
    std::vector<std::size_t> columns;
    const QStringList headers = sheet.cells(table.layout().header);
    for (int column = 0; column < headers.size(); ++column)
        if (!isOneOf(headerKey(headers[column]), "fid ogcfid objectid gid id index nr no row rownumber rij volgnummer"))
            columns.push_back(column);
    // Comparing hashes of 64 bits alone is wrong once in a million tables of six million rows.
    std::vector<std::pair<std::uint64_t, std::size_t>> hashes;
    hashes.reserve(table.size());
    std::string cells;
    for (const std::size_t record : table.layout().records) {
        cells.clear();
        for (const std::size_t column : columns)
            cells.append(sheet.cell(record, column)).push_back('\0');
        hashes.emplace_back(std::hash<std::string>()(cells), hashes.size());
    }
    std::sort(hashes.begin(), hashes.end());
    std::vector<std::size_t> first(hashes.size());
    for (std::size_t index = 0; index < hashes.size(); ++index) {
        const bool isRepeat = index > 0 && hashes[index].first == hashes[index - 1].first;
        first[hashes[index].second] = isRepeat ? first[hashes[index - 1].second] : hashes[index].second;
    }
    return first;
}

std::vector<std::size_t> allRepeats(const std::vector<std::size_t> &first) {
    std::vector<std::size_t> repeats;
    for (std::size_t index = 0; index < first.size(); ++index)
        if (first[index] != index)
            repeats.push_back(index);
    return repeats;
}

/// The rows of each unbroken run of repeats that holds at least so many different rows.
std::vector<std::size_t> repeatedBlocks(const std::vector<std::size_t> &first, std::size_t fewestRows) {
    std::vector<std::size_t> repeats;
    for (std::size_t start = 0; start < first.size();) {
        std::size_t end = start;
        std::unordered_set<std::size_t> different;
        while (end < first.size() && first[end] != end)
            different.insert(first[end++]);
        const bool isWholeTableAgain = different.size() > 1 && different.size() == start && end == first.size();
        if (different.size() >= fewestRows || isWholeTableAgain)
            for (std::size_t index = start; index < end; ++index)
                repeats.push_back(index);
        start = end + 1;
    }
    return repeats;
}

/// The indices of the rows that are copies, as far as the table's timing can prove that.
std::vector<std::size_t> suspectRows(const Table &table) {
    // Two alike aircraft in formation can share a minute, but not one flight in a hundred does.
    constexpr std::size_t rowsPerInnocentRepeat = 100;
    // A forecast may split a row in two equal halves. In a list by day, a few flights come again in the same order.
    constexpr std::size_t shortestBlockOfTotals = 4;
    constexpr std::size_t shortestBlockOfFlights = 40;
    const Timing timing = timingOf(table);
    const bool isList = !table.has(fields::movements);
    if (isList && timing == Timing::None)
        return {};
    const std::vector<std::size_t> first = firstOccurrences(table);
    if (timing >= Timing::Minutes) {
        std::vector<std::size_t> repeats = allRepeats(first);
        if (timing == Timing::Seconds || repeats.size() * rowsPerInnocentRepeat > table.size())
            return repeats;
    }
    return repeatedBlocks(first, isList ? shortestBlockOfFlights : shortestBlockOfTotals);
}

} // namespace

void checkForRepeatedRows(const Table &traffic, Findings &findings) {
    Findings saidBefore;
    std::vector<qint64> numbers;
    double movements = 0;
    for (const std::size_t index : suspectRows(traffic)) {
        const Row row(traffic, traffic.layout().records[index], saidBefore);
        numbers.push_back(row.rowNumber());
        movements += movementsIn(row) / static_cast<double>(row.count());
    }
    if (numbers.empty() || movements == 0)
        return;
    // In a long log, most rows were merged with their like before they could be compared.
    const bool isLongLog = traffic.rowCount() > static_cast<qint64>(traffic.size());
    const QString count = isLongLog ? tr("at least %1", numbers.size()) : asText(numbers.size());
    traffic.warn(findings, Gravity::RowsInDoubt,
                 tr("some rows repeat earlier ones in every cell, and are counted again: %1 row(s) with %2 movements, "
                    "namely %3. If they were pasted twice, delete them.",
                    count, amountInWords(movements), listOfRows(numbers)));
}

} // namespace airportrisk
