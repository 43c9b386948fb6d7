#include "algorithms/calibration/accidents.h"

#include "algorithms/scenario/aircraft/mtow.h"
#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/fields.h"

namespace airportrisk {
namespace {

constexpr Field accidentType{"type", "accidenttype type accident | ongevaltype ongevalstype"};
constexpr Field accidentX{"x", "x", Quantity::Metres};
constexpr Field accidentY{"y", "y", Quantity::Metres};
constexpr Field deathToll{"deaths", "deaths fatalities | doden dodelijkeslachtoffers slachtoffers", Quantity::Number};
constexpr Field peoplePresent{"present", "present | aanwezigen aanwezig", Quantity::Number};
constexpr Field peopleInjured{"injured", "injured injuries | gewonden", Quantity::Number};
constexpr Field consequenceArea{"area_m2", "area | ongevalgevolggebied oppervlak oppervlakte", Quantity::SquareMetres};
constexpr Field outlierMark{"outlier", "outlier | uitbijter afwijkend"};

/// Values beyond these are taken for mistakes.
constexpr Range possibleAccidentOffset{-1e6, 1e6}; // metres
constexpr Range possibleAccidentToll{0, 1e6};      // people
constexpr Range possibleAccidentArea{0, 1e8};      // m²

std::optional<Accident> accidentIn(const Row &row) {
    const QString key = headerKey(row.text(accidentType));
    if (isOneOf(key, "takeoffovershoot startovershoot overshoot"))
        return Accident::TakeoffOvershoot;
    if (isOneOf(key, "takeoffoverrun startoverrun"))
        return Accident::TakeoffOverrun;
    if (isOneOf(key, "landingundershoot undershoot"))
        return Accident::LandingUndershoot;
    if (key == QLatin1String("landingoverrun"))
        return Accident::LandingOverrun;
    row.error(accidentType,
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
    const auto people = [&row](const Field &field) {
        return row.numberOr(field, possibleAccidentToll, 0).value_or(std::nan(""));
    };
    const double deaths = people(deathToll);
    const double present = people(peoplePresent);
    const double injured = people(peopleInjured);
    if (row.has(peoplePresent) && deaths + injured > present)
        row.error(peoplePresent, tr("this is fewer than the dead and injured."));
    for (Consequences *set : sets) {
        if (row.has(peoplePresent)) {
            set->tolls.push_back({present, deaths});
            set->deaths += deaths;
            set->present += present;
        }
        if (row.has(peopleInjured)) {
            set->deathsWhereInjuriesAreKnown += deaths;
            set->injured += injured;
            ++set->withInjuries;
        }
    }
}

} // namespace

const Schema &accidentLocationSchema() {
    static const Schema schema{{&accidentType, &accidentX, &accidentY}};
    return schema;
}

std::map<Accident, AccidentLocations> readAccidentLocations(const Table &table, Findings &findings) {
    std::map<Accident, AccidentLocations> byType;
    DroppedRows incomplete;
    DroppedRows notPastRunway;
    for (const Row &row : table.rows(findings)) {
        std::optional<Accident> accident;
        if (row.has(accidentType))
            accident = accidentIn(row);
        if (!row.has(accidentType) || !row.has(accidentX) || !row.has(accidentY)) {
            incomplete.add(row);
            if (accident)
                ++byType[*accident].incomplete;
            continue;
        }
        const std::optional<double> x = row.number(accidentX, possibleAccidentOffset);
        const std::optional<double> y = row.number(accidentY, possibleAccidentOffset);
        if (!accident || !x || !y)
            continue;
        if (*x > 0) {
            byType[*accident].places.push_back({*x, *y});
        } else {
            notPastRunway.add(row);
            ++byType[*accident].notPastRunway;
        }
    }
    incomplete.report(table, tr("the type, x or y is empty"), findings);
    notPastRunway.report(table, tr("x is 0 or less; it counts away from the runway, for undershoots too"), findings);
    if (table.isComplete() && byType.empty() && findings.count(Severity::Error) == 0)
        table.report(findings, Severity::Error, tr("it has no rows."));
    return byType;
}

const Schema &accidentConsequenceSchema() {
    static const Schema schema{
        {}, {&deathToll, &peoplePresent, &peopleInjured, &fields::mtow, &consequenceArea, &outlierMark}};
    return schema;
}

AccidentConsequences readAccidentConsequences(Table table, Findings &findings) {
    settleMtow(table, {}, findings);
    AccidentConsequences found;
    DroppedRows withoutArea;
    DroppedRows withoutToll;
    for (const Row &row : table.rows(findings)) {
        const std::optional<bool> isOutlier = parseYesNo(row.text(outlierMark));
        if (!isOutlier)
            row.error(outlierMark, tr("this must be 0 or 1."));
        std::vector<Consequences *> sets{&found.all};
        if (isOutlier == true)
            found.hasOutliers = true;
        else
            sets.push_back(&found.withoutOutliers);

        if (row.has(deathToll))
            addToll(row, sets);
        if (table.has(deathToll) && (!row.has(deathToll) || !row.has(peoplePresent)))
            withoutToll.add(row);
        if (row.has(fields::mtow) && row.has(consequenceArea)) {
            const Point point{row.number(fields::mtow, possibleMtow).value_or(0) / 1000,
                              row.number(consequenceArea, possibleAccidentArea).value_or(0)};
            for (Consequences *set : sets)
                set->areas.push_back(point);
            if (isOutlier == true)
                found.outlyingAreas.push_back(point);
        } else if (table.has(consequenceArea)) {
            withoutArea.add(row);
        }
    }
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
