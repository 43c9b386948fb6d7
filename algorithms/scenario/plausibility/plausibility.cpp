#include "algorithms/scenario/plausibility/plausibility.h"

#include "algorithms/scenario/plausibility/near_names.h"
#include "algorithms/scenario/plausibility/one_year.h"
#include "algorithms/scenario/plausibility/repeated_rows.h"
#include "algorithms/scenario/plausibility/total_rows.h"

namespace airportrisk {

namespace {

/// The take-offs and the landings of some traffic.
struct PhaseTotals {
    double takeoffs = 0;
    double landings = 0;

    double difference() const { return std::abs(takeoffs - landings); }
    bool differByMoreThan(double share) const { return difference() > share * std::max(takeoffs, landings); }
};

/// What takes off has landed before, so over a year both are about equally many. A difference points to rows that are
/// missing or doubled, or to a number such as 13.000 that was read as 13.
void checkBalance(const LoadedScenario &loaded, const Table &table, Findings &findings) {
    // Forecasts are rounded, and a log can end while aircraft are away.
    constexpr double toleratedShare = 0.05;
    constexpr double toleratedMovements = 10;
    // An aeroplane may arrive with cargo and leave with passengers, so one category is allowed more.
    constexpr double toleratedShareOfCategory = 0.25;
    PhaseTotals all;
    std::map<int, PhaseTotals> byCategory;
    for (const Traffic &row : loaded.scenario.traffic) {
        for (PhaseTotals *totals : {&all, &byCategory[row.category]})
            (row.phase == Phase::Takeoff ? totals->takeoffs : totals->landings) += row.movements / loaded.growth;
    }
    const auto warn = [&](const QString &whose, const PhaseTotals &totals) {
        table.warn(findings, Gravity::RowsInDoubt,
                   tr("take-offs and landings do not balance in %1: %2 against %3. Over a year they are about equally "
                      "many, so look for rows that are missing, doubled or mistyped.",
                      whose, amountInWords(totals.takeoffs), amountInWords(totals.landings)));
    };
    if (all.difference() > toleratedMovements && all.differByMoreThan(toleratedShare)) {
        warn(table.purpose().isEmpty() ? tr("all its traffic") : table.purpose(), all);
        return;
    }
    for (const auto &[category, totals] : byCategory)
        if (totals.difference() > toleratedMovements && totals.differByMoreThan(toleratedShareOfCategory))
            warn(asText(loaded.scenario.parameters.categories[category].name), totals);
}

} // namespace

void checkTrafficMakesSense(const LoadedScenario &loaded, const Table &allRows, Findings &findings) {
    if (!loaded.tables.traffic)
        return;
    const Table &table = *loaded.tables.traffic;
    checkForNearNames(table, allRows, findings);
    checkForTotalRows(table, loaded.workingCrs.crs.isValid(), findings);
    checkForRepeatedRows(table, findings);
    checkCoversOneYear(table, loaded.dateOrder, findings);
    checkBalance(loaded, table, findings);
}

} // namespace airportrisk
