#include "algorithms/scenario/plausibility/one_year.h"

#include "algorithms/scenario/schema/traffic_tables.h"
#include "algorithms/scenario/traffic/traffic.h"
#include "algorithms/scenario/traffic/year_choice.h"
#include "algorithms/tables/values/dates.h"

#include <QRegularExpression>

#include <set>

namespace airportrisk {

namespace {

using MovementsByYear = std::map<int, double>;

void warnOfSeveralYears(const Table &traffic, const QString &header, const MovementsByYear &years,
                        const QString &remedy, Findings &findings) {
    QStringList parts;
    for (const auto &[year, movements] : years)
        parts << tr("%1 with %2 movements", year, amountInWords(movements));
    traffic.warn(
        findings, Gravity::RowsInDoubt,
        tr("it holds several years, which are summed as if they were one. The column '%1' has %2.", header, parts) +
            ' ' + remedy);
}

/// The days that have traffic, with their movements. Nothing, with a warning, unless all dates can be read.
std::optional<std::map<QDate, double>> movementsByDay(const Table &traffic, DateOrder order, Findings &findings) {
    Findings ofDates;
    Findings saidBefore;
    DateReader dates(traffic, fields::date, order);
    std::map<QDate, double> days;
    for (const Row &row : traffic.rows(ofDates)) {
        const double movements = movementsIn(Row(traffic, row.record(), saidBefore));
        if (!row.has(fields::date) || movements == 0)
            continue;
        if (const std::optional<Moment> moment = dates.momentIn(row))
            days[moment->date] += movements;
    }
    if (ofDates.all().empty())
        return days;
    const Finding &first = ofDates.all().front();
    findings.add({Severity::Warning, tr("not all dates can be read, so it is not checked that the rows cover a year."),
                  first.layer, first.row, first.field, first.value});
    return {};
}

/// `days` is not empty.
void checkDays(const Table &traffic, const std::map<QDate, double> &days, Findings &findings) {
    constexpr qint64 fewestDays = 350;       // a small field may be closed for a holiday at either end
    constexpr qint64 longestQuietSpell = 30; // days
    constexpr qint64 quarter = 92;           // days
    const QDate first = days.begin()->first;
    const QDate last = days.rbegin()->first;
    std::vector<std::pair<qint64, QDate>> gaps;
    MovementsByYear years;
    for (auto day = days.begin(); day != days.end(); ++day) {
        years[day->first.year()] += day->second;
        if (std::next(day) != days.end())
            gaps.emplace_back(day->first.daysTo(std::next(day)->first), day->first);
    }
    std::sort(gaps.begin(), gaps.end());
    // In a table by month or quarter, a date stands for that long.
    const qint64 step = gaps.empty() ? 1 : std::min(gaps[gaps.size() / 2].first, quarter);
    const auto text = [](const QDate &day) { return day.toString(Qt::ISODate); };
    const QString span = tr("its dates span %1 day(s), from %2 to %3, but all rows count as one year's traffic.",
                            first.daysTo(last) + 1, text(first), text(last));
    if (last >= first.addYears(1)) {
        warnOfSeveralYears(traffic, traffic.column(fields::date)->header, years,
                           tr("Its dates run from %1 to %2. Pick one year with YEAR.", text(first), text(last)),
                           findings);
    } else if (first.daysTo(last) + step < fewestDays) {
        traffic.warn(findings, Gravity::RowsInDoubt, span);
    } else if (const auto [length, from] = gaps.back(); length > longestQuietSpell + step / 2) {
        traffic.warn(findings, Gravity::RowsInDoubt,
                     tr("it has no traffic between %1 and %2, but all rows count as one year's traffic.", text(from),
                        text(from.addDays(length))));
    }
}

/// The movements by the year that a column gives them. It is empty unless every cell is a recent year or a date, and
/// for dates that lie within one year's time.
MovementsByYear yearsInColumn(const Table &traffic, std::size_t column) {
    constexpr Range recentYears{1980, 2080};
    constexpr qint64 daysOfLeapYear = 366;
    Findings saidBefore;
    MovementsByYear years;
    std::set<QDate> days;
    for (const std::size_t record : traffic.layout().records) {
        const std::string_view cell = traffic.sheet().cell(record, column);
        if (cell.empty())
            continue;
        const DateReadings date = readDate(cell);
        const QDate day = date.dayFirst.isValid() ? date.dayFirst : date.monthFirst;
        const int year = day.isValid() ? day.year() : yearIn(cell).value_or(0);
        if (year < recentYears.least || year > recentYears.most)
            return {};
        if (day.isValid())
            days.insert(day);
        if (const double movements = movementsIn(Row(traffic, record, saidBefore)); movements > 0)
            years[year] += movements;
    }
    if (!days.empty() && days.begin()->daysTo(*days.rbegin()) < daysOfLeapYear)
        return {};
    return years;
}

/// Looks for years and dates in the columns that were not recognised.
void checkOtherColumns(const Table &traffic, Findings &findings) {
    // These are about the aircraft or the row, and not about when the flight took place.
    static const QRegularExpression ofSomethingElse(
        QStringLiteral("buil|bouw|manuf|regist|deliver|certif|valid|creat|modif|updat|edit|mutat|wijzig|source|bron"));
    const QStringList headers = traffic.sheet().cells(traffic.layout().header);
    for (const QString &header : traffic.layout().unrecognised) {
        if (headerKey(header).contains(ofSomethingElse) || isOneOf(headerKey(header), "fid ogcfid objectid id nr"))
            continue;
        const MovementsByYear years = yearsInColumn(traffic, headers.indexOf(header));
        if (years.size() > 1) {
            warnOfSeveralYears(traffic, header, years,
                               tr("Pick one with YEAR, and name the column in COLUMNS as year= or date=."), findings);
            return;
        }
    }
}

} // namespace

void checkCoversOneYear(const Table &traffic, DateOrder order, Findings &findings) {
    // Dates tell most, since an operating year may lie in two calendar years.
    if (traffic.has(fields::date)) {
        const std::optional<std::map<QDate, double>> days = movementsByDay(traffic, order, findings);
        if (days && !days->empty()) {
            checkDays(traffic, *days, findings);
            return;
        }
    }
    const Column *column = traffic.column(fields::trafficYear);
    const MovementsByYear years = column != nullptr ? yearsInColumn(traffic, column->index) : MovementsByYear();
    if (years.size() > 1)
        warnOfSeveralYears(traffic, column->header, years, tr("Pick one with YEAR."), findings);
    else if (years.empty())
        checkOtherColumns(traffic, findings);
}

} // namespace airportrisk
