#include "algorithms/preparation/ourairports.h"

#include "algorithms/layers/geo/working_crs.h"
#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/airport_tables.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/tables/row_account.h"

namespace airportrisk {
namespace {

Point placeOfEnd(const Row &row, const fields::EndFields &end) {
    const double longitude = row.number(end.longitude).value_or(0);
    return {longitude, row.number(end.latitude).value_or(0)};
}

/// Nothing, with the reason in the account, for a row that gives no runway.
std::optional<ListedRunway> runwayIn(const Row &row, RowAccount &account) {
    const QString airport = row.text(fields::airport);
    const QString name = row.text(fields::lowEnd.ident) + '/' + row.text(fields::highEnd.ident);
    const std::optional<bool> closed = parseYesNo(row.text(fields::isClosedField));
    if (!closed)
        row.error(fields::isClosedField, tr("this must be 0 or 1."));
    if (closed.value_or(true)) {
        row.report(Severity::Note, fields::airport, tr("%1 is closed and left out.", name));
        account.leaveOut(row, tr("of closed runways"));
        return {};
    }
    const auto designators = Designator::parsePair(name);
    if (!designators) {
        row.warn(fields::airport, tr("%1 is not a pair of runway designators and is left out.", name));
        account.leaveOut(row, tr("without a pair of designators"));
        return {};
    }
    if (!row.has(fields::lowEnd.latitude) || !row.has(fields::lowEnd.longitude) || !row.has(fields::highEnd.latitude) ||
        !row.has(fields::highEnd.longitude)) {
        row.warn(fields::airport, tr("%1 lacks the coordinates of one or both ends and is left out.", name));
        account.leaveOut(row, tr("without the coordinates of both ends"));
        return {};
    }
    const ListedRunway runway{airport,
                              designators->first.text() + '/' + designators->second.text(),
                              placeOfEnd(row, fields::lowEnd),
                              placeOfEnd(row, fields::highEnd),
                              row.numberOr(fields::lowEnd.displacement, 0).value_or(0),
                              row.numberOr(fields::highEnd.displacement, 0).value_or(0)};
    const double measured = metresBetween(runway.firstEnd, runway.secondEnd);
    const double listed = row.numberOr(fields::listedLength, measured).value_or(measured);
    constexpr double usualDifference = 50; // metres; more points to a wrong coordinate, and not to rounding
    if (std::abs(measured - listed) > usualDifference)
        row.warn(fields::airport,
                 tr("the ends of %1 are %2 m apart, but its length is listed as %3 m. Check them against the AIP.",
                    name, std::round(measured), std::round(listed)));
    account.use(row);
    return runway;
}

} // namespace

std::vector<ListedRunway> readOurAirports(const Table &table, const QStringList &codes, Findings &findings) {
    std::map<QString, int> rowsByCode;
    for (const QString &code : codes)
        rowsByCode[code.toUpper()] = 0;
    std::vector<ListedRunway> runways;
    RowAccount account(table, findings);
    const QString ofOthers = tr("of other airports");
    for (const Row &row : table.rows(findings)) {
        const QString code = row.text(fields::airport).toUpper();
        if (!codes.isEmpty() && rowsByCode.count(code) == 0) {
            account.leaveOut(row, ofOthers);
            continue;
        }
        ++rowsByCode[code];
        if (const std::optional<ListedRunway> runway = runwayIn(row, account))
            runways.push_back(*runway);
    }
    account.close();
    for (const auto &[code, rows] : rowsByCode)
        if (rows == 0 && table.isComplete())
            table.report(findings, Severity::Error, tr("it has no airport '%1'.", code));
    if (runways.empty() && findings.count(Severity::Error) == 0)
        table.report(findings, Severity::Error, tr("no open runway with coordinates is left."));
    return runways;
}

} // namespace airportrisk
