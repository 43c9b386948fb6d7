#include "algorithms/calibration/accidents.h"

#include "algorithms/scenario/aircraft/mtow.h"
#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/accident_tables.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/tables/row_account.h"

namespace airportrisk {
namespace {

std::optional<Accident> accidentIn(const Row &row) {
    const QString key = headerKey(row.text(fields::accidentType));
    if (isOneOf(key, "takeoffovershoot startovershoot overshoot"))
        return Accident::TakeoffOvershoot;
    if (isOneOf(key, "takeoffoverrun startoverrun"))
        return Accident::TakeoffOverrun;
    if (isOneOf(key, "landingundershoot undershoot"))
        return Accident::LandingUndershoot;
    if (key == QLatin1String("landingoverrun"))
        return Accident::LandingOverrun;
    row.error(fields::accidentType,
              tr("this must be take-off overshoot, take-off overrun, landing undershoot or landing overrun."));
    return {};
}

/// Collects the numbers of the rows that are dropped for one reason, to report them in one warning.
class DroppedRows {
public:
    void add(const Row &row) { mRows.push_back(row.rowNumber()); }
    void report(const Table &table, const QString &reason, Findings &findings) const {
        if (!mRows.empty())
            table.report(findings, Severity::Warning,
                         tr("%1 row(s) are dropped: %2. Rows: %3.", mRows.size(), reason, listOfRows(mRows)));
    }

private:
    std::vector<qint64> mRows;
};

/// Adds a row's dead, injured and people present to each of the sets.
void addToll(const Row &row, const std::vector<Consequences *> &sets) {
    const auto people = [&row](const Field &field) { return row.numberOr(field, 0).value_or(std::nan("")); };
    const double deaths = people(fields::deathToll);
    const double present = people(fields::peoplePresent);
    const double injured = people(fields::peopleInjured);
    if (row.has(fields::peoplePresent) && deaths + injured > present)
        row.error(fields::peoplePresent, tr("this is fewer than the dead and injured."));
    for (Consequences *set : sets) {
        if (row.has(fields::peoplePresent)) {
            set->tolls.push_back({present, deaths});
            set->deaths += deaths;
            set->present += present;
        }
        if (row.has(fields::peopleInjured)) {
            set->deathsWhereInjuriesAreKnown += deaths;
            set->injured += injured;
            ++set->withInjuries;
        }
    }
}

} // namespace

std::map<Accident, AccidentLocations> readAccidentLocations(const Table &table, Findings &findings) {
    std::map<Accident, AccidentLocations> byType;
    DroppedRows incomplete;
    DroppedRows notPastRunway;
    RowAccount account(table, findings);
    for (const Row &row : table.rows(findings)) {
        std::optional<Accident> accident;
        if (row.has(fields::accidentType))
            accident = accidentIn(row);
        if (!row.has(fields::accidentType) || !row.has(fields::accidentX) || !row.has(fields::accidentY)) {
            incomplete.add(row);
            account.leaveOut(row, tr("without a type, x or y"));
            if (accident)
                ++byType[*accident].incomplete;
            continue;
        }
        const std::optional<double> x = row.number(fields::accidentX);
        const std::optional<double> y = row.number(fields::accidentY);
        if (!accident || !x || !y)
            continue;
        if (*x > 0) {
            byType[*accident].places.push_back({*x, *y});
            account.use(row);
        } else {
            notPastRunway.add(row);
            account.leaveOut(row, tr("with an x of 0 or less"));
            ++byType[*accident].notPastRunway;
        }
    }
    account.close();
    incomplete.report(table, tr("the type, x or y is empty"), findings);
    notPastRunway.report(table, tr("x is 0 or less; it counts away from the runway, for undershoots too"), findings);
    if (table.isComplete() && byType.empty() && findings.count(Severity::Error) == 0)
        table.report(findings, Severity::Error, tr("it has no rows."));
    return byType;
}

AccidentConsequences readAccidentConsequences(Table table, Findings &findings) {
    settleMtow(table, {}, findings);
    AccidentConsequences found;
    DroppedRows withoutArea;
    DroppedRows withoutToll;
    RowAccount account(table, findings);
    for (const Row &row : table.rows(findings)) {
        const std::optional<bool> isOutlier = parseYesNo(row.text(fields::outlierMark));
        if (!isOutlier)
            row.error(fields::outlierMark, tr("this must be 0 or 1."));
        std::vector<Consequences *> sets{&found.all};
        if (isOutlier == true)
            found.hasOutliers = true;
        else
            sets.push_back(&found.withoutOutliers);

        const bool hasToll =
            row.has(fields::deathToll) && (row.has(fields::peoplePresent) || row.has(fields::peopleInjured));
        const bool hasArea = row.has(fields::mtow) && row.has(fields::consequenceArea);
        if (hasToll || hasArea)
            account.use(row);
        else
            account.leaveOut(row, tr("that give neither a lethality nor an area"));
        if (row.has(fields::deathToll))
            addToll(row, sets);
        if (table.has(fields::deathToll) && (!row.has(fields::deathToll) || !row.has(fields::peoplePresent)))
            withoutToll.add(row);
        if (hasArea) {
            const Point point{row.number(fields::mtow).value_or(0) / 1000,
                              row.number(fields::consequenceArea).value_or(0)};
            for (Consequences *set : sets)
                set->areas.push_back(point);
            if (isOutlier == true)
                found.outlyingAreas.push_back(point);
        } else if (table.has(fields::consequenceArea)) {
            withoutArea.add(row);
        }
    }
    account.close();
    withoutToll.report(table, tr("for the lethality only, as deaths or present is empty"), findings);
    withoutArea.report(table, tr("for the area only, as the MTOW or the area is empty"), findings);
    if (table.isComplete() && found.all.areas.empty() && found.all.tolls.empty() &&
        findings.count(Severity::Error) == 0)
        table.report(findings, Severity::Error,
                     tr("no row has deaths and present, or mtow_t and area_m2. Columns not recognised: %1.",
                        table.unrecognisedColumns()));
    return found;
}

} // namespace airportrisk
