#include "algorithms/scenario/aircraft/mtow.h"

#include "algorithms/scenario/aircraft/known_types.h"
#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/tables/values/units.h"

#include <set>

namespace airportrisk {
namespace {

struct Weight {
    NumberReadings readings;
    Range range;
    std::optional<double> unit; ///< written in the cell
};

struct Reading {
    DecimalMark mark;
    double unit;
    std::vector<double> kilograms = {};
    int misfits = 0;
};

std::vector<Weight> distinctWeights(const Table &table, const std::vector<Category> &categories) {
    Findings reportedByReader;
    std::set<std::pair<std::string_view, std::string_view>> seen;
    std::vector<Weight> weights;
    for (const Row &row : table.rows(reportedByReader)) {
        if (!seen.emplace(row.raw(fields::mtow), row.raw(fields::category)).second ||
            !row.readings(fields::mtow).isNumber())
            continue;
        Range range = fields::possibleMtow;
        if (const int index = parseCategory(row.text(fields::category), categories).value_or(-1); index >= 0) {
            const Category &category = categories[index];
            // Helicopters over the limit are left out, but none is five times as heavy.
            range = {std::max(range.least, category.mtowFromKg),
                     std::min({range.most, category.mtowBelowKg, 5 * category.leaveOutAboveKg})};
        }
        weights.push_back(
            {row.readings(fields::mtow), range, measureIn(row.raw(fields::mtow), Quantity::Kilograms).unit});
    }
    return weights;
}

} // namespace

bool fitsWeightRange(const Row &traffic, const Category &category, double mtowKg) {
    if (mtowKg >= category.mtowFromKg && mtowKg < category.mtowBelowKg)
        return true;
    traffic.error(
        traffic.has(fields::mtow) ? fields::mtow : fields::aircraft,
        mtowKg < category.mtowFromKg
            ? tr("%1 kg is too light for %2, which begins at %3 kg.", mtowKg, category.name, category.mtowFromKg)
            : tr("%1 kg is too heavy for %2, which is under %3 kg.", mtowKg, category.name, category.mtowBelowKg));
    return false;
}

bool fitsType(const Row &traffic, double mtowKg, bool takesCategoryFromList) {
    const QString type = traffic.text(fields::aircraft).toUpper();
    const double usual = knownType(type).mtowKg;
    const double factor = usual > 0 ? std::max(mtowKg / usual, usual / mtowKg) : 1;
    const bool fits = factor < 2 || !takesCategoryFromList;
    if (factor > 1.5)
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
    std::vector<Reading> readings;
    for (const DecimalMark mark :
         markIsOpen ? std::vector{DecimalMark::Point, DecimalMark::Comma} : std::vector{column.mark}) {
        for (const double unit : column.match.unit ? std::vector{*column.match.unit} : std::vector{1.0, 1000.0}) {
            Reading &reading = readings.emplace_back(Reading{mark, unit});
            for (const Weight &weight : weights) {
                const double kilograms = weight.readings.under(mark).value_or(0) * weight.unit.value_or(unit);
                reading.kilograms.push_back(std::round(kilograms));
                reading.misfits += kilograms >= weight.range.least && kilograms <= weight.range.most ? 0 : 1;
            }
        }
    }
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
    if (!column.match.unit &&
        std::any_of(weights.begin(), weights.end(), [](const Weight &weight) { return !weight.unit; }))
        table.report(findings, Severity::Note,
                     best.unit == 1 ? tr("the column '%1' is read as kilograms.", column.header)
                                    : tr("the column '%1' is read as tonnes.", column.header));
}

} // namespace airportrisk
