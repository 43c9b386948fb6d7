#include "algorithms/scenario/plausibility/plausibility.h"

#include "algorithms/scenario/plausibility/near_names.h"
#include "algorithms/scenario/plausibility/repeated_rows.h"
#include "algorithms/scenario/plausibility/scenario_column.h"
#include "algorithms/scenario/plausibility/stated_totals.h"
#include "algorithms/scenario/plausibility/total_rows.h"
#include "algorithms/scenario/schema/fields.h"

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

/// Where 3.120 is read as a little over three, no count reaches a thousand, those under a hundred have decimals, and
/// the others have none. A table in thousands looks the same.
void checkForLostThousands(const Table &table, Findings &findings) {
    constexpr double thousand = 1000;
    constexpr double leastWholeCount = 100;
    // No airfield that needs a study has fewer movements, so then the decimals are sign enough.
    constexpr double fewestMovements = 50;
    Findings saidBefore;
    std::optional<Row> suspect;
    bool hasWholeCounts = false;
    bool hasHundredths = false;
    double total = 0;
    for (const Row &row : table.rows(saidBefore)) {
        const double count = movementsIn(row);
        const auto isWhole = [count](double factor) {
            return qgsDoubleNear(count * factor, std::round(count * factor), 1e-6);
        };
        const bool fits = count >= leastWholeCount ? isWhole(1) : !isWhole(1);
        if (count >= thousand || !isWhole(thousand) || (count > 0 && !fits))
            return;
        total += count;
        hasWholeCounts = hasWholeCounts || count >= leastWholeCount;
        hasHundredths = hasHundredths || !isWhole(10);
        if (!suspect && !isWhole(1))
            suspect = row;
    }
    if (suspect && (total < fewestMovements || (hasWholeCounts && hasHundredths)))
        table.warn(findings, Gravity::RowsInDoubt,
                   tr("its counts may have lost their thousands: '%1' in row %2 is read as %3 movements, and all rows "
                      "have %4. Write whole movements per year, without a thousands mark.",
                      suspect->text(fields::movements), suspect->rowNumber(), movementsIn(*suspect),
                      amountInWords(total)));
}

} // namespace

void checkTrafficMakesSense(const LoadedScenario &loaded, const Table &allRows, const QString &wantedScenario,
                            Findings &findings) {
    if (!loaded.tables.traffic)
        return;
    const Table &table = *loaded.tables.traffic;
    checkForNearNames(table, allRows, findings);
    checkScenarioColumn(allRows, wantedScenario, findings);
    checkStatedTotals(allRows, findings);
    checkForTotalRows(table, loaded.workingCrs.crs.isValid(), findings);
    checkForRepeatedRows(table, findings);
    checkForLostThousands(table, findings);
    checkBalance(loaded, table, findings);
}

} // namespace airportrisk
