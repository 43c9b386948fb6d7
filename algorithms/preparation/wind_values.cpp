#include "algorithms/preparation/wind_values.h"

#include "algorithms/preparation/wind_times.h"
#include "algorithms/presentation/figures.h"
#include "algorithms/scenario/schema/wind_table.h"
#include "algorithms/tables/values/units.h"

namespace airportrisk {
namespace {

/// Whether a cell is one of some words. Most cells are numbers, which are spared the slow comparison.
bool windCellSays(const Row &row, const Field &field, const char *words) {
    return row.raw(field).find_first_of("0123456789") == std::string_view::npos &&
           isOneOf(headerKey(row.text(field)), words);
}

/// Whether a cell is empty, or has a dash or another usual sign for a missing value.
bool lacksWindValue(const Row &row, const Field &field) {
    return !row.has(field) || row.raw(field) == "-" || windCellSays(row, field, "m na nan null none");
}

bool hasKnmisCodeForVariable(const Row &row) {
    return row.readings(fields::windDirection).under(DecimalMark::Point) == 990.0;
}

/// Whether a column has the name of one of KNMI's speeds, and whole numbers as those are. Someone who has converted
/// them and kept the name will have decimals.
bool isSpeedOfKnmi(const Table &table, const Column &column, const std::vector<Row> &rows) {
    const auto hasFraction = [&column](const Row &row) {
        const double value = row.readings(*column.field).under(column.mark).value_or(0);
        return value != std::floor(value);
    };
    return hasTimesOfKnmi(table) && isOneOf(headerKey(column.header), "fh ff fx") &&
           std::none_of(rows.begin(), rows.end(), hasFraction);
}

} // namespace

bool settleWindUnits(Table &table, Findings &findings) {
    const std::vector<Row> rows = table.rows(findings);
    bool isSettled = true;
    for (const Field *field : {&fields::windSpeed, &fields::windGust}) {
        const Column *column = table.column(*field);
        if (column == nullptr || column->match.unit)
            continue;
        const auto lacksUnit = [field](const Row &row) {
            return !lacksWindValue(row, *field) && !measureIn(row.raw(*field), Quantity::Knots).unit;
        };
        if (isSpeedOfKnmi(table, *column, rows)) {
            table.reinterpret(*field, column->mark,
                              factorOfUnit(headerKey(QStringLiteral("0.1 m/s")), Quantity::Knots).value_or(0));
            table.report(findings, Severity::Note,
                         tr("the column '%1' is read in 0.1 m/s, as KNMI gives it.", column->header));
        } else if (std::any_of(rows.begin(), rows.end(), lacksUnit)) {
            table.report(
                findings, Severity::Error,
                tr("the column '%1' has no unit. Put kt, m/s, km/h, mph or 0.1 m/s in its header, or say so in "
                   "COLUMNS: %2 (kt)=%1.",
                   column->header, field->name));
            isSettled = false;
        }
    }
    return isSettled;
}

WindValueReader::WindValueReader(const Table &table, Findings &findings)
    : mNeedsGust(table.has(fields::windGust) && hasTimesOfKnmi(table)), mZeroIsCalm(hasTimesOfKnmi(table)) {
    const std::vector<Row> rows = table.rows(findings);
    mZeroIsCalm = mZeroIsCalm || std::any_of(rows.begin(), rows.end(), hasKnmisCodeForVariable);
    if (mZeroIsCalm)
        table.report(findings, Severity::Note,
                     tr("the directions are read as KNMI's: 0 is calm, 360 north and 990 variable."));
}

bool WindValueReader::isMeasured(const Row &row) const {
    if (lacksWindValue(row, fields::windSpeed) || (mNeedsGust && lacksWindValue(row, fields::windGust)))
        return false;
    const bool isStill = row.readings(fields::windSpeed).under(DecimalMark::Point) == 0.0;
    return isStill || !lacksWindValue(row, fields::windDirection);
}

std::optional<Wind> WindValueReader::windIn(const Row &row) {
    const bool hasDirection =
        !lacksWindValue(row, fields::windDirection) && !hasKnmisCodeForVariable(row) &&
        !windCellSays(row, fields::windDirection, "vrb var variable calm variabel veranderlijk windstil");
    const std::optional<double> direction = hasDirection ? row.number(fields::windDirection) : 0;
    const std::optional<double> speed = row.number(fields::windSpeed);
    const std::optional<double> gust = lacksWindValue(row, fields::windGust) ? 0 : row.number(fields::windGust);
    if (!direction || !speed || !gust)
        return {};
    ++mRows;
    mRowsWithoutGust += *gust < *speed ? 1 : 0;
    mSumOfSpeeds += *speed;
    mLargestDirection = std::max(mLargestDirection, *direction);

    Wind wind;
    wind.knots = std::max(*speed, *gust);
    const bool isCalm = *direction == 0 && (mZeroIsCalm || *speed == 0);
    if (hasDirection && !isCalm)
        wind.from = direction;
    return wind;
}

void WindValueReader::finish(const Table &table, Findings &findings) const {
    // The mean wind of an airfield lies well between these, in knots. A unit that is ten times off does not.
    constexpr double leastMeanSpeed = 2;
    constexpr double mostMeanSpeed = 35;
    constexpr double fullCircleInTens = 36;
    if (mRows == 0)
        return;
    if (table.has(fields::windGust) && mRowsWithoutGust > 0)
        table.report(findings, Severity::Note,
                     tr("%1 row(s) have no gust, or one below their mean speed, so the mean speed counts there.",
                        mRowsWithoutGust));
    if (const double mean = mSumOfSpeeds / static_cast<double>(mRows); mean < leastMeanSpeed || mean > mostMeanSpeed)
        table.warn(findings, Gravity::RowsInDoubt,
                   tr("the mean wind speed is %1 kt, which is unlikely. Check the unit.", fixed(mean, 1)));
    if (mLargestDirection > 0 && mLargestDirection <= fullCircleInTens)
        table.warn(
            findings, Gravity::RowsInDoubt,
            tr("no direction is over %1°. If they are in tens of degrees or in radians, convert them to degrees.",
               mLargestDirection));
}

} // namespace airportrisk
