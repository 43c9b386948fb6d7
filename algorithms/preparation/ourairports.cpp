#include "algorithms/preparation/ourairports.h"

#include "algorithms/layers/geo/working_crs.h"
#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/fields.h"

namespace airportrisk {
namespace {

struct EndFields {
    Field ident, latitude, longitude, displacement;
};

constexpr EndFields lowEnd{{"le_ident", "leident"},
                           {"le_latitude_deg", "lelatitude", Quantity::Degrees},
                           {"le_longitude_deg", "lelongitude", Quantity::Degrees},
                           {"le_displaced_threshold_ft", "ledisplacedthreshold", Quantity::Metres}};
constexpr EndFields highEnd{{"he_ident", "heident"},
                            {"he_latitude_deg", "helatitude", Quantity::Degrees},
                            {"he_longitude_deg", "helongitude", Quantity::Degrees},
                            {"he_displaced_threshold_ft", "hedisplacedthreshold", Quantity::Metres}};
constexpr Field isClosedField{"closed", "closed"};
constexpr Field listedLength{"length_ft", "length", Quantity::Metres};

Point placeOfEnd(const Row &row, const EndFields &end) {
    const double longitude = row.number(end.longitude, {-180, 180}).value_or(0);
    return {longitude, row.number(end.latitude, {-90, 90}).value_or(0)};
}

std::optional<ListedRunway> runwayIn(const Row &row) {
    const QString airport = row.text(fields::airport);
    const QString name = row.text(lowEnd.ident) + '/' + row.text(highEnd.ident);
    const std::optional<bool> closed = parseYesNo(row.text(isClosedField));
    if (!closed)
        row.error(isClosedField, tr("this must be 0 or 1."));
    if (closed.value_or(true)) {
        row.report(Severity::Note, fields::airport, tr("%1 is closed and left out.", name));
        return {};
    }
    const auto designators = Designator::parsePair(name);
    if (!designators) {
        row.warn(fields::airport, tr("%1 is not a pair of runway designators and is left out.", name));
        return {};
    }
    if (!row.has(lowEnd.latitude) || !row.has(lowEnd.longitude) || !row.has(highEnd.latitude) ||
        !row.has(highEnd.longitude)) {
        row.warn(fields::airport, tr("%1 lacks the coordinates of one or both ends and is left out.", name));
        return {};
    }
    const ListedRunway runway{airport,
                              designators->first.text() + '/' + designators->second.text(),
                              placeOfEnd(row, lowEnd),
                              placeOfEnd(row, highEnd),
                              row.numberOr(lowEnd.displacement, {0, 1e4}, 0).value_or(0),
                              row.numberOr(highEnd.displacement, {0, 1e4}, 0).value_or(0)};
    const double measured = metresBetween(runway.firstEnd, runway.secondEnd);
    if (const double listed = row.numberOr(listedLength, {0, 1e5}, measured).value_or(measured);
        std::abs(measured - listed) > 50)
        row.warn(fields::airport,
                 tr("the ends of %1 are %2 m apart, but its length is listed as %3 m. Check them against the AIP.",
                    name, std::round(measured), std::round(listed)));
    return runway;
}

} // namespace

const Schema &ourAirportsSchema() {
    static const Schema schema{{&fields::airport, &isClosedField, &lowEnd.ident, &lowEnd.latitude, &lowEnd.longitude,
                                &lowEnd.displacement, &highEnd.ident, &highEnd.latitude, &highEnd.longitude,
                                &highEnd.displacement},
                               {&listedLength}};
    return schema;
}

std::vector<ListedRunway> readOurAirports(const Table &table, const QStringList &codes, Findings &findings) {
    std::map<QString, int> rowsByCode;
    for (const QString &code : codes)
        rowsByCode[code.toUpper()] = 0;
    std::vector<ListedRunway> runways;
    for (const Row &row : table.rows(findings)) {
        const QString code = row.text(fields::airport).toUpper();
        if (!codes.isEmpty() && rowsByCode.count(code) == 0)
            continue;
        ++rowsByCode[code];
        if (const std::optional<ListedRunway> runway = runwayIn(row))
            runways.push_back(*runway);
    }
    for (const auto &[code, rows] : rowsByCode)
        if (rows == 0 && table.isComplete())
            table.report(findings, Severity::Error, tr("it has no airport '%1'.", code));
    if (runways.empty() && findings.count(Severity::Error) == 0)
        table.report(findings, Severity::Error, tr("no open runway with coordinates is left."));
    return runways;
}

} // namespace airportrisk
