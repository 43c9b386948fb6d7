#include "algorithms/preparation/wind_reader.h"

#include "algorithms/preparation/wind_times.h"
#include "algorithms/preparation/wind_values.h"
#include "algorithms/scenario/airport_choice.h"
#include "algorithms/scenario/schema/wind_table.h"
#include "algorithms/tables/row_account.h"

#include <map>
#include <unordered_map>

namespace airportrisk {
namespace {

/// A row with a measurement in the hours that are asked.
struct MeasuredRow {
    Row row;
    WindTime time;
    Wind wind;
};

/// Narrows the table to one station, and returns its name. Reports an error unless it is clear which is meant.
std::optional<QString> narrowToStation(Table &table, const QString &wanted, Findings &findings) {
    const QStringList stations = namesIn(table, fields::windStation);
    if (wanted.isEmpty() && stations.size() <= 1)
        return stations.value(0);
    if (wanted.isEmpty()) {
        table.report(findings, Severity::Error, tr("it holds the stations %1. Choose one with STATION.", stations));
        return {};
    }
    const auto isWanted = [key = nameKey(wanted)](const QString &name) { return nameKey(name) == key; };
    const auto station = std::find_if(stations.begin(), stations.end(), isWanted);
    if (station == stations.end()) {
        table.report(
            findings, Severity::Error,
            tr("it has no station '%1'. There are: %2.", wanted, stations.isEmpty() ? tr("none") : asText(stations)));
        return {};
    }
    if (stations.size() == 1)
        return *station;
    const QString ofOthers = tr("of other stations");
    std::unordered_map<std::string_view, QString> reasons;
    const auto reasonToLeaveOut = [&](const Row &row) {
        const auto [reason, isNew] = reasons.try_emplace(row.raw(fields::windStation));
        if (isNew && !isWanted(row.requiredText(fields::windStation)))
            reason->second = ofOthers;
        return reason->second;
    };
    table = table.without(reasonToLeaveOut, findings);
    return *station;
}

/// Returns the rows that have a measurement in the hours that are asked, in the order of time.
std::vector<MeasuredRow> measuredRowsOf(const Table &table, const WantedWind &wanted, RowAccount &account,
                                        Findings &findings) {
    const QString outsideHours = tr("outside the hours from %1 to %2 UT", wanted.hours.first, wanted.hours.last);
    const QString notMeasured = tr("without a measurement");
    WindTimeReader times(table, wanted.dateOrder, findings);
    WindValueReader values(table, findings);
    std::vector<MeasuredRow> measured;
    measured.reserve(table.size());
    for (const Row &row : table.rows(findings)) {
        const std::optional<WindTime> time = times.timeIn(row);
        if (!time)
            continue;
        if (!wanted.hours.contains(time->hourOfDay))
            account.leaveOut(row, outsideHours);
        else if (!values.isMeasured(row))
            account.leaveOut(row, notMeasured);
        else if (const std::optional<Wind> wind = values.windIn(row))
            measured.push_back({row, *time, *wind});
    }
    values.finish(table, findings);
    std::stable_sort(measured.begin(), measured.end(),
                     [](const MeasuredRow &a, const MeasuredRow &b) { return a.time.second < b.time.second; });
    return measured;
}

/// Keeps one row for each time. Reports the first time that has two different winds.
std::vector<MeasuredRow> withoutRepeatedTimes(const std::vector<MeasuredRow> &rows, RowAccount &account) {
    const QString repeated = tr("that repeat the time and the wind of an earlier row");
    bool hasReportedClash = false;
    std::vector<MeasuredRow> distinct;
    distinct.reserve(rows.size());
    for (const MeasuredRow &one : rows) {
        if (distinct.empty() || distinct.back().time.second != one.time.second)
            distinct.push_back(one);
        else if (distinct.back().wind.from == one.wind.from && distinct.back().wind.knots == one.wind.knots)
            account.leaveOut(one.row, repeated);
        else if (!std::exchange(hasReportedClash, true))
            one.row.error(
                tr("row %1 has the same time and another wind. Keep one of them. If the times are local, give "
                   "them in UT; if there are several stations, add a column station.",
                   distinct.back().row.rowNumber()));
    }
    return distinct;
}

/// Returns the winds of the years that are complete enough, each with its part of an hour. Reports an error if there
/// is no such year.
std::vector<Wind> windsOfWholeYears(const std::vector<MeasuredRow> &rows, const HoursOfDay &hours, const Table &table,
                                    RowAccount &account, Findings &findings) {
    std::unordered_map<qint64, int> rowsInHour;
    std::map<int, int> measuredHours;
    for (const MeasuredRow &one : rows)
        if (++rowsInHour[one.time.hour] == 1)
            ++measuredHours[one.time.date.year()];
    if (rowsInHour.size() < rows.size())
        table.report(
            findings, Severity::Note,
            tr("some hours have several measurements. Those share their hour, so that all hours weigh the same."));

    std::map<int, QString> reasonsOfShortYears;
    QStringList shortYears;
    int hoursLacking = 0;
    for (const auto &[year, measured] : measuredHours) {
        const int inYear = QDate(year, 1, 1).daysInYear() * hours.count();
        if (lacksTooManyHours(measured, inYear)) {
            reasonsOfShortYears[year] = tr("of %1, which lacks over a tenth of its %2 hours", year, inYear);
            shortYears << tr("%1 has %2 of %3", year, measured, inYear);
        } else {
            hoursLacking += inYear - measured;
        }
    }
    if (hoursLacking > 0)
        table.report(
            findings, Severity::Note,
            tr("the years that count lack %1 hour(s). The shares are those of the other hours.", hoursLacking));

    std::vector<Wind> winds;
    winds.reserve(rows.size());
    for (const MeasuredRow &one : rows) {
        const int year = one.time.date.year();
        if (const auto reason = reasonsOfShortYears.find(year); reason != reasonsOfShortYears.end()) {
            account.leaveOut(one.row, reason->second);
            continue;
        }
        account.use(one.row);
        winds.push_back({one.wind.from, one.wind.knots, year, 1.0 / rowsInHour.at(one.time.hour)});
    }
    if (winds.empty() && findings.count(Severity::Error) == 0)
        table.report(
            findings, Severity::Error,
            tr("no calendar year has a measurement in nine tenths of the hours that are asked (%1). Give at least "
               "one whole year, with a row for each hour.",
               shortYears.isEmpty() ? tr("none") : asText(shortYears)));
    return winds;
}

} // namespace

WindRecord readWind(Table table, const WantedWind &wanted, Findings &findings) {
    table.requireRows(findings);
    if (table.size() == 0)
        return {};
    if (!table.has(fields::windTime) && !table.has(fields::windDate)) {
        table.report(findings, Severity::Error,
                     tr("it has no column named %1. Its columns are: %2.", fields::windTime.name,
                        listOfHeaders(table.sheet().cells(table.layout().header))) +
                         ' ' + tr("If one has another name, say so in COLUMNS: %1=name.", fields::windTime.name));
        return {};
    }
    const std::optional<QString> station = narrowToStation(table, wanted.station, findings);
    windTable().dropEmptyColumns(table);
    if (!wanted.usesGusts)
        table.ignore(fields::windGust);
    else if (!table.has(fields::windGust))
        table.report(
            findings, Severity::Warning,
            tr("it has no gusts, so the limits are held against the mean speed, which favours the first direction. "
               "Add a column gust, or switch GUSTS off."));
    if (!settleWindUnits(table, findings) || !station)
        return {};

    RowAccount account(table, findings);
    const std::vector<MeasuredRow> rows =
        withoutRepeatedTimes(measuredRowsOf(table, wanted, account, findings), account);
    WindRecord record{windsOfWholeYears(rows, wanted.hours, table, account, findings), *station,
                      table.has(fields::windGust)};
    account.close();
    return record;
}

} // namespace airportrisk
