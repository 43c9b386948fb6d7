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
YearCover checkDays(const Table &traffic, const std::map<QDate, double> &days, Findings &findings) {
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
    const bool hasGap = !gaps.empty() && gaps.back().first > std::max(longestQuietSpell, step) + step / 2;
    const auto text = [](const QDate &day) { return day.toString(Qt::ISODate); };
    const QString span = tr("its dates span %1 day(s), from %2 to %3, but all rows count as one year's traffic.",
                            first.daysTo(last) + 1, text(first), text(last));
    if (last >= first.addYears(1)) {
        warnOfSeveralYears(traffic, traffic.column(fields::date)->header, years,
                           tr("Its dates run from %1 to %2. Pick one year with YEAR.", text(first), text(last)),
                           findings);
        return hasGap ? YearCover::PartsOfSeveralYears : YearCover::SeveralYears;
    }
    if (first.daysTo(last) + step < fewestDays) {
        traffic.warn(findings, Gravity::RowsInDoubt, span);
        return YearCover::PartOfYear;
    }
    if (hasGap) {
        const auto [length, from] = gaps.back();
        traffic.warn(findings, Gravity::RowsInDoubt,
                     tr("it has no traffic between %1 and %2, but all rows count as one year's traffic.", text(from),
                        text(from.addDays(length))));
        return YearCover::PartOfYear;
    }
    return YearCover::OneYear;
}

/// The year of a month such as Jan-24, January 2024 or 01-2024, or 0.
int yearOfMonth(std::string_view cell) {
    static const QRegularExpression form(
        QStringLiteral(R"(^(?:(\p{L}{3,9})\.?[-/ ]'?(\d\d)|(\w{1,9})\.?[-/ ](\d{4}))$)"));
    const QRegularExpressionMatch parts = form.match(toQString(cell));
    const QString month = parts.captured(1) + parts.captured(3);
    const QString year = parts.captured(2).isEmpty() ? parts.captured(4) : "20" + parts.captured(2);
    const QDate first = readDate(QStringLiteral("1 %1 %2").arg(month, year).toStdString()).dayFirst;
    return first.isValid() ? first.year() : 0;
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
        const int year = day.isValid() ? day.year() : yearIn(cell).value_or(yearOfMonth(cell));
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

/// Looks for years and dates in the columns that were not recognised, and returns whether one has several years.
bool checkOtherColumns(const Table &traffic, Findings &findings) {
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
                               tr("Keep the rows of one year, or give the table a column year and pick one with YEAR."),
                               findings);
            return true;
        }
    }
    return false;
}

/// The movements by the text in a column.
std::map<QString, double> movementsByText(const Table &traffic, std::size_t column) {
    Findings saidBefore;
    std::unordered_map<std::string_view, double> byCell;
    for (const Row &row : traffic.rows(saidBefore))
        byCell[traffic.sheet().cell(row.record(), column)] += movementsIn(row);
    std::map<QString, double> byText;
    for (const auto &[cell, movements] : byCell)
        if (!cell.empty() && movements > 0)
            byText[nameKey(toQString(cell))] += movements;
    return byText;
}

/// Only the number counts in a cell of the column year, so "2030 low" and "2030 high" would be summed unnoticed.
void checkYearTexts(const Table &traffic, const Column &column, Findings &findings) {
    static const QRegularExpression plainYear(QStringLiteral(R"(^\d{4}([.,]0+)?$)"));
    static const QRegularExpression twoYears(QStringLiteral(R"(^\d{4} ?[-/] ?\d{2,4}$)"));
    const std::map<QString, double> texts = movementsByText(traffic, column.index);
    QStringList parts;
    bool arePlain = true;
    for (const auto &[text, movements] : texts) {
        parts << tr("%1 with %2 movements", '\'' + text + '\'', amountInWords(movements));
        arePlain = arePlain && (text.contains(plainYear) || (texts.size() == 1 && text.contains(twoYears)));
    }
    if (!arePlain)
        traffic.warn(findings, Gravity::RowsInDoubt,
                     tr("the column '%1' says more than a year, but all of this counts as one whole year: %2. Put "
                        "variants in a column scenario.",
                        column.header, parts));
}

/// A table by month without dates can still show that it lacks some. Returns whether it does.
bool checkMonths(const Table &traffic, Findings &findings) {
    constexpr std::size_t monthsOfYear = 12;
    if (traffic.rowCount() > static_cast<qint64>(traffic.size()))
        return false; // a long log was merged without regard to the columns that are not read
    const QStringList headers = traffic.sheet().cells(traffic.layout().header);
    for (const QString &header : traffic.layout().unrecognised) {
        if (!isOneOf(headerKey(header), "month maand monthno maandnr"))
            continue;
        const std::map<QString, double> months = movementsByText(traffic, headers.indexOf(header));
        const auto isQuarter = [](const auto &month) {
            return month.first.startsWith('q') || month.first.startsWith('k');
        };
        if (!months.empty() && months.size() < monthsOfYear && std::none_of(months.begin(), months.end(), isQuarter)) {
            traffic.warn(findings, Gravity::RowsInDoubt,
                         tr("the column '%1' has %2 month(s), but all rows count as one year's traffic.", header,
                            months.size()));
            return true;
        }
    }
    return false;
}

/// Tables that stand under each other are read as one, also if their titles or headers name different years.
/// Returns whether they do.
bool checkYearsInTitles(const Table &traffic, Findings &findings) {
    static const QRegularExpression year(QStringLiteral(R"(\b20\d\d\b)"));
    constexpr std::size_t rowsOfTitle = 2;
    const TableLayout &layout = traffic.layout();
    if (layout.laterHeaders.empty())
        return false;
    std::vector<std::size_t> headers = layout.laterHeaders;
    headers.push_back(layout.header);
    QStringList years;
    for (const std::size_t header : headers) {
        QStringList texts = traffic.sheet().cells(header);
        for (std::size_t above = 1; above <= std::min(rowsOfTitle, header); ++above)
            if (traffic.sheet().filledCells(header - above) == 1)
                texts << traffic.sheet().cells(header - above);
        for (auto found = year.globalMatch(texts.join(' ')); found.hasNext();)
            years << found.next().captured();
    }
    years.sort();
    years.removeDuplicates();
    if (years.size() > 1)
        traffic.warn(findings, Gravity::RowsInDoubt,
                     tr("it has several tables under each other, which are summed, though their titles or headers name "
                        "the years %1.",
                        years) +
                         ' ' +
                         tr("Keep the rows of one year, or give the table a column year and pick one with YEAR."));
    return years.size() > 1;
}

} // namespace

YearCover checkCoversOneYear(const Table &traffic, DateOrder order, Findings &findings) {
    const Column *column = traffic.column(fields::trafficYear);
    const MovementsByYear years = column != nullptr ? yearsInColumn(traffic, column->index) : MovementsByYear();
    if (column != nullptr && years.size() == 1)
        checkYearTexts(traffic, *column, findings);
    // Dates tell most, since an operating year may lie in two calendar years.
    if (traffic.has(fields::date)) {
        const std::optional<std::map<QDate, double>> days = movementsByDay(traffic, order, findings);
        if (days && !days->empty())
            return checkDays(traffic, *days, findings);
    }
    const bool lacksMonths = checkMonths(traffic, findings);
    bool hasSeveralYears = false;
    if (column != nullptr && years.size() > 1) {
        warnOfSeveralYears(traffic, column->header, years, tr("Pick one with YEAR."), findings);
        hasSeveralYears = true;
    } else if (years.empty()) {
        const bool inColumns = checkOtherColumns(traffic, findings);
        hasSeveralYears = checkYearsInTitles(traffic, findings) || inColumns;
    }
    if (hasSeveralYears)
        return YearCover::SeveralYears;
    return lacksMonths ? YearCover::PartOfYear : YearCover::OneYear;
}

} // namespace airportrisk
