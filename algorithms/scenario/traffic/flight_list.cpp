#include "algorithms/scenario/traffic/flight_list.h"

#include "algorithms/scenario/schema/traffic_tables.h"

#include <QRegularExpression>

namespace airportrisk {
namespace {

/// Counts, for each code, the rows that have it as their departure, their destination or both.
std::map<QString, std::size_t> rowsByCode(const Table &traffic, Findings &findings) {
    std::map<QString, std::size_t> counts;
    for (const Row &row : traffic.rows(findings)) {
        const QString from = row.text(fields::origin).toUpper();
        const QString to = row.text(fields::destination).toUpper();
        ++counts[from];
        if (to != from)
            ++counts[to];
    }
    counts.erase(QString());
    return counts;
}

} // namespace

bool FlightList::is(const Table &traffic) {
    return !traffic.has(fields::phase) && traffic.has(fields::origin) && traffic.has(fields::destination);
}

FlightList::FlightList(const Table &traffic, const QString &airport, Findings &findings) {
    static const QRegularExpression airportCode(QStringLiteral("^[A-Z]{3,4}$"));
    constexpr int mostListed = 5;
    const std::map<QString, std::size_t> counts = rowsByCode(traffic, findings);
    std::vector<std::pair<QString, std::size_t>> busiest(counts.begin(), counts.end());
    std::stable_sort(busiest.begin(), busiest.end(), [](const auto &a, const auto &b) { return a.second > b.second; });
    const auto isInEveryRow = [&](std::size_t rank) {
        return rank < busiest.size() && busiest[rank].second == traffic.size();
    };
    if (counts.count(airport.toUpper()) > 0) {
        mCode = airport.toUpper();
    } else if (isInEveryRow(0) && !isInEveryRow(1) && !airport.contains(airportCode)) {
        mCode = busiest.front().first;
    } else {
        QStringList codes;
        for (const auto &entry : busiest)
            codes << entry.first;
        traffic.report(findings, Severity::Error,
                       tr("it lists flights by their airports of departure and destination, and it is not clear which "
                          "of those is meant. Give its code as AIRPORT. The most frequent are: %1.",
                          listOfFirst(codes, mostListed)));
        return;
    }
    traffic.report(findings, Severity::Note,
                   tr("a flight from %1 counts as a take-off, a flight to it as a landing, and a flight from and to it "
                      "as both.",
                      mCode));
    warnOfOtherCode(traffic, findings);
}

void FlightList::warnOfOtherCode(const Table &traffic, Findings &findings) const {
    constexpr std::size_t fewestFlights = 3; // fewer may share an airport by chance
    const QString reason = QStringLiteral("here");
    const Table elsewhere =
        traffic.without([&](const Row &row) { return phasesOf(row).empty() ? QString() : reason; }, findings);
    for (const auto &[code, rows] : rowsByCode(elsewhere, findings))
        if (rows == elsewhere.size() && rows >= fewestFlights)
            traffic.warn(
                findings, Gravity::RowsInDoubt,
                tr("all %1 flights that are left out go from or to %2. If that is another code for %3, replace it.",
                   elsewhere.rowCount(), code, mCode));
}

bool FlightList::isAirport(std::string_view cell) const {
    return toQString(cell).compare(mCode, Qt::CaseInsensitive) == 0;
}

std::vector<Phase> FlightList::phasesOf(const Row &row) const {
    std::vector<Phase> phases;
    if (isAirport(row.raw(fields::origin)))
        phases.push_back(Phase::Takeoff);
    if (isAirport(row.raw(fields::destination)))
        phases.push_back(Phase::Landing);
    return phases;
}

bool FlightList::returns(const Row &row) const {
    return isAirport(row.raw(fields::origin)) && isAirport(row.raw(fields::destination));
}

} // namespace airportrisk
