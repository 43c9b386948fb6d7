#include "algorithms/scenario/traffic/year_choice.h"

#include "algorithms/scenario/schema/traffic_tables.h"

#include <charconv>
#include <set>

namespace airportrisk {

namespace {

/// Tells the year that each row of a traffic table belongs to.
class YearReader {
public:
    YearReader(const Table &table, int firstMonth, DateOrder order) : mFirstMonth(firstMonth) {
        // A column of years cannot be cut at another month than January, but dates can.
        if (table.has(fields::date) && (firstMonth != 1 || !table.has(fields::trafficYear)))
            mDates.emplace(table, fields::date, order);
    }

    /// Nothing, with the cause reported, if the row does not tell.
    std::optional<int> yearOf(const Row &row) {
        if (!mDates) {
            const std::optional<int> year = yearIn(row.raw(fields::trafficYear));
            if (!year)
                row.error(fields::trafficYear, tr("a year such as 2024 is needed here, since YEAR is given."));
            return year;
        }
        const std::optional<Moment> moment = mDates->momentIn(row);
        if (!moment)
            return {};
        return moment->date.year() - (moment->date.month() < mFirstMonth ? 1 : 0);
    }

    /// The year as the account names it.
    QString nameOf(int year) const {
        if (!mDates || mFirstMonth == 1)
            return asText(year);
        const QDate first(year, mFirstMonth, 1);
        return tr("%1 to %2", first.toString(Qt::ISODate), first.addYears(1).addDays(-1).toString(Qt::ISODate));
    }

private:
    int mFirstMonth;
    std::optional<DateReader> mDates;
};

} // namespace

std::optional<int> yearIn(std::string_view cell) {
    constexpr int earliestYear = 1900;
    constexpr int latestYear = 2200;
    int year = 0;
    std::from_chars(cell.data(), cell.data() + cell.size(), year);
    if (year < earliestYear || year > latestYear)
        return {};
    return year;
}

Table rowsOfYear(const Table &traffic, const WantedYear &wanted, DateOrder order, Findings &findings) {
    if (!wanted.year || !traffic.isComplete())
        return traffic;
    if (!traffic.has(fields::trafficYear) && !traffic.has(fields::date)) {
        if (!wanted.mayBeAbsent)
            traffic.report(findings, Severity::Error,
                           tr("YEAR is given, but it has no column year or date. Columns not recognised: %1.",
                              traffic.unrecognisedColumns()));
        return traffic;
    }
    if (wanted.firstMonth != 1 && !traffic.has(fields::date))
        traffic.warn(findings, Gravity::RowsInDoubt,
                     tr("YEAR_START has no effect, since it has no column date. The rows are picked by the column '%1' "
                        "alone, which must then be the operating year.",
                        traffic.column(fields::trafficYear)->header));
    YearReader reader(traffic, wanted.firstMonth, order);
    std::map<int, QString> reasons{{*wanted.year, QString()}};
    std::set<int> years;
    const auto reasonToLeaveOut = [&](const Row &row) {
        const std::optional<int> year = reader.yearOf(row);
        if (!year)
            return tr("without a year");
        years.insert(*year);
        const auto [known, isNew] = reasons.try_emplace(*year);
        if (isNew)
            known->second = tr("of the year %1", reader.nameOf(*year));
        return known->second;
    };
    Findings ofRows;
    Table own = traffic.without(reasonToLeaveOut, ofRows);
    if (own.size() == 0 && wanted.mayBeAbsent)
        return traffic;
    for (const Finding &finding : ofRows.all())
        findings.add(finding);
    if (own.size() == 0) {
        QStringList names;
        for (const int year : years)
            names << asText(year);
        if (!names.isEmpty())
            traffic.report(findings, Severity::Error,
                           tr("YEAR is %1, but it has only the years %2.", *wanted.year, names));
        return traffic;
    }
    own.addPurpose(reader.nameOf(*wanted.year));
    return own;
}

} // namespace airportrisk
