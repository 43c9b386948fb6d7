#include "algorithms/scenario/plausibility/stated_totals.h"

#include "algorithms/scenario/schema/fields.h"
#include "algorithms/scenario/traffic/traffic.h"

namespace airportrisk {

namespace {

/// The sums that a total row may stand for.
class PossibleTotals {
public:
    explicit PossibleTotals(const Table &table) : mRecords(table.layout().records) {
        Findings saidBefore;
        std::map<std::pair<std::size_t, std::string_view>, double> byValue; // by column and cell
        for (const Row &row : table.rows(saidBefore)) {
            const double movements = movementsIn(row);
            mSumsBefore.push_back(mSumsBefore.back() + movements);
            for (std::size_t column = 0; column < table.sheet().width(row.record()); ++column)
                byValue[{column, table.sheet().cell(row.record(), column)}] += movements;
        }
        for (const auto &[value, sum] : byValue)
            mSumsOfKinds.push_back(sum);
        mSumsOfKinds.push_back(mSumsBefore.back());
        std::sort(mSumsOfKinds.begin(), mSumsOfKinds.end());
    }

    /// Whether the total in that record is the sum of some rows right above or below it, of all rows, or of the rows
    /// that share one cell, such as all take-offs.
    bool explain(double total, std::size_t record) const {
        // A total may be of the unrounded figures, or be rounded itself.
        const double rounding = std::max(2.0, 0.002 * total);
        const auto holds = [rounding](const std::vector<double> &sorted, double value) {
            const auto nearest = std::lower_bound(sorted.begin(), sorted.end(), value - rounding);
            return nearest != sorted.end() && *nearest <= value + rounding;
        };
        const double before =
            mSumsBefore[std::lower_bound(mRecords.begin(), mRecords.end(), record) - mRecords.begin()];
        return holds(mSumsBefore, before - total) || holds(mSumsBefore, before + total) || holds(mSumsOfKinds, total);
    }

    double ofAllRows() const { return mSumsBefore.back(); }

private:
    const std::vector<std::size_t> &mRecords;
    std::vector<double> mSumsBefore{0}; ///< of the rows before each row, and last of all rows
    std::vector<double> mSumsOfKinds;   ///< sorted
};

} // namespace

void checkStatedTotals(const Table &allRows, Findings &findings) {
    if (allRows.layout().totals.empty() || !allRows.has(fields::movements))
        return;
    const PossibleTotals sums(allRows);
    for (const std::size_t record : allRows.layout().totals) {
        Findings unheard;
        const Row row(allRows, record, unheard);
        const std::optional<double> total = row.number(fields::movements);
        if (!total || sums.explain(*total, record))
            continue;
        Finding warning{
            Severity::Warning,
            tr("this total is not counted, and is not the sum of the rows: it says %1, and all rows have %2 "
               "movements. Check whether rows are missing, or whether this is traffic of its own.",
               amountInWords(*total), amountInWords(sums.ofAllRows())),
            allRows.label(), row.rowNumber()};
        warning.gravity = Gravity::RowsInDoubt;
        findings.add(warning);
    }
}

} // namespace airportrisk
