#include "algorithms/scenario/plausibility/spread_rows.h"

#include "algorithms/scenario/airport_choice.h"
#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/share_tables.h"

namespace airportrisk {
namespace {

/// People often name a runway once, and leave the cells under it empty. A fleet's rows seldom follow a runway's.
void checkForRunwaysAbove(const Table &traffic, Findings &findings) {
    Findings saidBefore;
    std::vector<qint64> rows;
    bool isUnderRunway = false;
    for (const Row &row : traffic.rows(saidBefore)) {
        if (row.has(fields::place))
            isUnderRunway = Designator::parse(row.text(fields::place)).has_value();
        else if (isUnderRunway)
            rows.push_back(row.rowNumber());
    }
    if (!rows.empty())
        traffic.warn(findings, Gravity::RowsInDoubt,
                     tr("rows without a runway are spread over RUNWAY_USE, also where they stand under one that has a "
                        "runway: %1. Fill in the runway if that one is meant, or else move them to the top.",
                        listOfRows(rows)));
}

void checkForForecastYears(const Table &traffic, const Table &runwayUse, Findings &findings) {
    const QStringList weatherYears = namesIn(runwayUse, fields::shareYear);
    for (const QString &year : namesIn(traffic, fields::trafficYear))
        if (weatherYears.size() > 1 && weatherYears.contains(year))
            runwayUse.warn(
                findings, Gravity::RowsInDoubt,
                tr("the traffic is of %1, but takes the mean of all years here, since those are weather years. "
                   "To give each year of a forecast its own shares, use the column scenario.",
                   year));
}

void checkScenariosOfShares(const InputTables &tables, const Table &traffic, Findings &findings) {
    QSet<QString> ofTraffic;
    for (const QString &name : namesIn(traffic, fields::scenario))
        ofTraffic << nameKey(name);
    for (const Table *shares : tables.shares())
        for (const QString &name : namesIn(*shares, fields::scenario))
            if (!ofTraffic.isEmpty() && !ofTraffic.contains(nameKey(name)))
                shares->warn(findings, Gravity::RowsInDoubt,
                             tr("it has shares for the scenario '%1', which the traffic does not have.", name));
}

/// A column of counts per period would hold movements that are not read.
void checkForColumnsOfPeriods(const Table &traffic, Findings &findings) {
    for (const QString &header : traffic.layout().unrecognised)
        if (isOneOf(headerKey(header), "night evening nacht avond") && traffic.has(fields::movements))
            traffic.warn(findings, Gravity::RowsInDoubt,
                         tr("the column '%1' is not read. If it holds movements, give those rows of their own, with a "
                            "column period.",
                            header));
}

} // namespace

void checkSpreading(const LoadedScenario &loaded, const InputTables &allTables, Findings &findings) {
    if (!loaded.tables.traffic || !allTables.traffic)
        return;
    const Table &traffic = *loaded.tables.traffic;
    checkForColumnsOfPeriods(traffic, findings);
    if (loaded.tables.runwayUse) {
        checkForRunwaysAbove(traffic, findings);
        checkForForecastYears(traffic, *loaded.tables.runwayUse, findings);
    }
    if (!loaded.tables.shares().empty())
        checkScenariosOfShares(allTables, *allTables.traffic, findings);
}

} // namespace airportrisk
