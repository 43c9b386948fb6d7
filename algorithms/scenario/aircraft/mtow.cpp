#include "algorithms/scenario/aircraft/mtow.h"

#include "algorithms/scenario/aircraft/known_types.h"
#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/tables/values/units.h"

#include <set>

namespace airportrisk {
namespace {

/// An MTOW cell, with the range in kg that its row's category allows.
struct Weight {
    NumberReadings readings;
    Range range;
    std::optional<double> unit; ///< written in the cell
};

/// One way to read the MTOW column, with the weights that it gives and how many of them are out of range.
struct Reading {
    DecimalMark mark;
    double unit;
    std::vector<double> kilograms = {};
    int misfits = 0;
};

/// Returns a weight for each distinct pair of MTOW and category in the table, if that MTOW is a number.
std::vector<Weight> distinctWeights(const Table &table, const std::vector<Category> &categories) {
    Findings reportedByReader;
    std::set<std::pair<std::string_view, std::string_view>> seen;
    std::vector<Weight> weights;
    for (const Row &row : table.rows(reportedByReader)) {
        const bool isNew = seen.emplace(row.raw(fields::mtow), row.raw(fields::category)).second;
        if (!isNew || !row.readings(fields::mtow).isNumber())
            continue;
        Range range = fields::possibleMtow;
        if (const int index = parseCategory(row.text(fields::category), categories).value_or(-1); index >= 0) {
            const Category &category = categories[index];
            // Helicopters over the limit are left out, but none is five times as heavy.
            constexpr double mostTimesLimit = 5;
            range = {std::max(range.least, category.mtowFromKg),
                     std::min({range.most, category.mtowBelowKg, mostTimesLimit * category.leaveOutAboveKg})};
        }
        weights.push_back(
            {row.readings(fields::mtow), range, measureIn(row.raw(fields::mtow), Quantity::Kilograms).unit});
    }
    return weights;
}

/// Reads all weights with one decimal mark, and in one unit unless a cell has its own.
Reading readingOf(const std::vector<Weight> &weights, DecimalMark mark, double unit) {
    Reading reading{mark, unit};
    for (const Weight &weight : weights) {
        const double kilograms = weight.readings.under(mark).value_or(0) * weight.unit.value_or(unit);
        reading.kilograms.push_back(std::round(kilograms));
        const bool fits = kilograms >= weight.range.least && kilograms <= weight.range.most;
        if (!fits)
            ++reading.misfits;
    }
    return reading;
}

} // namespace

bool fitsWeightRange(const Row &traffic, const Category &category, double mtowKg) {
    if (mtowKg >= category.mtowFromKg && mtowKg < category.mtowBelowKg)
        return true;
    const Field &field = traffic.has(fields::mtow) ? fields::mtow : fields::aircraft;
    if (mtowKg < category.mtowFromKg)
        traffic.error(
            field, tr("%1 kg is too light for %2, which begins at %3 kg.", mtowKg, category.name, category.mtowFromKg));
    else
        traffic.error(
            field, tr("%1 kg is too heavy for %2, which is under %3 kg.", mtowKg, category.name, category.mtowBelowKg));
    return false;
}

bool fitsType(const Row &traffic, double mtowKg, bool takesCategoryFromList) {
    const QString type = traffic.text(fields::aircraft).toUpper();
    const double usual = knownType(type).mtowKg;
    const double factor = usual > 0 ? std::max(mtowKg / usual, usual / mtowKg) : 1;
    // Up to the first factor, a weight passes for that of a variant of the type. From the second, it is too far off
    // to trust the type's category.
    constexpr double factorThatWarns = 1.5;
    constexpr double factorThatFails = 2;
    const bool fits = factor < factorThatFails || !takesCategoryFromList;
    if (factor > factorThatWarns)
        traffic.report(fits ? Severity::Warning : Severity::Error,
                       traffic.has(fields::mtow) ? fields::mtow : fields::aircraft,
                       tr("the MTOW is read as %1 kg, but type %2 has about %3 kg. Check the value and its unit.",
                          mtowKg, type, usual));
    return fits;
}

void settleMtow(Table &table, const std::vector<Category> &categories, Findings &findings) {
    const auto &columns = table.layout().columns;
    if (std::count_if(columns.begin(), columns.end(),
                      [](const Column &column) { return column.field == &fields::mtow; }) != 1)
        return;
    const Column column = *table.column(fields::mtow);
    const bool markIsKnown = column.mark == DecimalMark::Point || column.mark == DecimalMark::Comma;
    // The number cells of a workbook have a decimal point, but weights typed into it as text need not.
    const bool markIsOpen =
        !markIsKnown || (table.sheet().origin == Sheet::Workbook && !table.sheet().isNumeric(column.index));
    if (column.match.unit && !markIsOpen)
        return;

    const std::vector<Weight> weights = distinctWeights(table, categories);
    std::vector<DecimalMark> marks{DecimalMark::Point, DecimalMark::Comma};
    if (!markIsOpen)
        marks = {column.mark};
    std::vector<double> units{1, 1000}; // kilograms and tonnes
    if (column.match.unit)
        units = {*column.match.unit};
    std::vector<Reading> readings;
    for (const DecimalMark mark : marks)
        for (const double unit : units)
            readings.push_back(readingOf(weights, mark, unit));
    std::stable_sort(readings.begin(), readings.end(),
                     [](const Reading &a, const Reading &b) { return a.misfits < b.misfits; });
    const Reading &best = readings.front();
    for (const Reading &other : readings) {
        if (other.misfits == 0 && other.kilograms != best.kilograms) {
            if (other.unit == best.unit) // the rows report their own ambiguous numbers
                return;
            table.report(findings, Severity::Error,
                         tr("the column '%1' may be in kilograms or in tonnes. Name it mtow_kg or mtow_t, in its "
                            "header or in COLUMNS.",
                            column.header));
            break;
        }
    }
    table.reinterpret(fields::mtow, best.mark, best.unit);
    reportThousandsMark(table.sheet(), table.layout().records, *table.column(fields::mtow), table.label(), findings);
    const auto namesUnit = [](const Weight &weight) { return weight.unit.has_value(); };
    if (column.match.unit || std::all_of(weights.begin(), weights.end(), namesUnit))
        return;
    if (best.unit == 1)
        table.report(findings, Severity::Note, tr("the column '%1' is read as kilograms.", column.header));
    else
        table.report(findings, Severity::Note, tr("the column '%1' is read as tonnes.", column.header));
}

} // namespace airportrisk
