#include "algorithms/scenario/traffic/traffic.h"

#include "algorithms/scenario/aircraft/fleet.h"
#include "algorithms/scenario/aircraft/mtow.h"
#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/scenario/schema/traffic_tables.h"
#include "algorithms/tables/row_account.h"

#include <cctype>
#include <set>

namespace airportrisk {
namespace {

/// In m². The heaviest aeroplane has a twentieth of this, so more means a wrong unit in a parameter file.
constexpr double largestConsequenceArea = 1e6;

/// Where a row's movements go: to an entry of the scenario's traffic, to those left out, or after an error nowhere.
struct RowOutcome {
    int traffic = -1;
    QString reasonToLeaveOut = {};
};

/// Reads the rows of one traffic table into a draft.
class TrafficReader {
public:
    TrafficReader(const Table &table, const AircraftSources &aircraft, Draft &draft, Findings &findings)
        : mTable(table), mDraft(draft), mScenario(draft.scenario), mFindings(findings),
          mFleet(aircraft, draft.scenario, findings), mAccount(table, findings, {tr("movements"), movementsIn}) {}

    TrafficRows read(const Progress &progress, const TrafficListener &listener) {
        const bool isLog = !mTable.has(fields::movements);
        // A table with dates and nothing else that could be a count is plainly a list of flights.
        const bool isPlainList = isLog && mTable.has(fields::date) && mTable.layout().unrecognised.isEmpty();
        if (isPlainList)
            mTable.report(mFindings, Severity::Note,
                          tr("each of its %1 rows counts as one movement.", mTable.rowCount()));
        else if (isLog && mTable.size() > 0)
            mTable.warn(
                mFindings, Gravity::RowsInDoubt,
                tr("it has no movements column, so each of its %1 rows counts as one movement. Columns not recognised: "
                   "%2.",
                   mTable.rowCount(), mTable.unrecognisedColumns()) +
                    ' ' + tr("If one has another name, say so in COLUMNS: %1=name.", fields::movements.name));
        if (mTable.rowCount() > static_cast<qint64>(mTable.size()))
            mTable.report(
                mFindings, Severity::Note,
                tr("rows that repeat an earlier one are counted with it, so a message does not name them all."));
        for (const Row &row : mTable.rows(mFindings)) {
            progress.throwIfCancelled();
            count(row, outcomeOf(row), listener);
        }
        return finish();
    }

private:
    /// The row's cells as one key, without those of some columns.
    const std::string &cellsOf(const Row &row, std::initializer_list<const Field *> passedOver) {
        mKey.clear();
        for (const Column &column : mTable.layout().columns)
            if (std::find(passedOver.begin(), passedOver.end(), column.field) == passedOver.end())
                mKey.append(mTable.sheet().cell(row.record(), column.index)).push_back('\0');
        return mKey;
    }

    /// A log has the same flight on many days, so what a row means is worked out, and reported, only once.
    RowOutcome outcomeOf(const Row &row) {
        // With more kinds of rows than this, they hardly repeat, and remembering them costs more than it saves.
        constexpr std::size_t mostRemembered = 50000;
        const std::initializer_list<const Field *> ofRowAlone{&fields::movements, &fields::date};
        if (const auto known = mOutcomes.find(cellsOf(row, ofRowAlone)); known != mOutcomes.end())
            return known->second;
        RowOutcome outcome = interpret(row);
        if (mOutcomes.size() < mostRemembered)
            mOutcomes.emplace(cellsOf(row, ofRowAlone), outcome);
        return outcome;
    }

    void count(const Row &row, const RowOutcome &outcome, const TrafficListener &listener) {
        const double given = movementsIn(row);
        if (!outcome.reasonToLeaveOut.isEmpty())
            mAccount.leaveOut(row, outcome.reasonToLeaveOut);
        if (outcome.traffic < 0)
            return;
        mAccount.use(row, given);
        Traffic own = mScenario.traffic[outcome.traffic];
        own.movements = given * mDraft.growth;
        mScenario.traffic[outcome.traffic].movements += own.movements;
        mRows.counted.push_back({row.record(), outcome.traffic, own.movements});
        if (listener)
            listener(row, own, mScenario.categoryOf(own));
    }

    /// Why the method does not count this aircraft; empty if it does.
    QString reasonToLeaveOut(const AircraftChoice &aircraft) const {
        if (aircraft.category == excludedCategory)
            return tr("of the category Excluded (2.6.3 B)");
        const Category &category = mScenario.parameters.categories[aircraft.category];
        if (category.treatment == Category::LeaveOut)
            return tr("of %1, for which this parameter set has no rates", category.name);
        return aircraft.mtowKg > category.leaveOutAboveKg
                   ? tr("of %1 over %2 kg (2.6.3 B)", category.name, category.leaveOutAboveKg)
                   : QString();
    }

    /// Whether the method can calculate this aircraft. Reports why not, and a category that is odd at this airport.
    bool fitsCategory(const Row &row, const AircraftChoice &aircraft) {
        const Category &category = mScenario.parameters.categories[aircraft.category];
        const Field &blamed = row.has(fields::mtow) ? fields::mtow : fields::aircraft;
        if (category.treatment == Category::NeedsGeneration) {
            row.error(row.has(fields::category) ? fields::category : fields::aircraft,
                      tr("this parameter set has rates by generation only; instead of %1, use Pax Gen.1 to 3 or Cargo "
                         "Gen.1 to 3.",
                         category.name));
            return false;
        }
        if (!fitsWeightRange(row, category, aircraft.mtowKg))
            return false;
        for (const AccidentRisk &risk : category.risks) {
            if (const double area = risk.area.at(aircraft.mtowKg); !(area > 0 && area <= largestConsequenceArea)) {
                row.error(blamed,
                          tr("%1 kg gives %2 a consequence area of %3 m², which must be above 0 and at most 1 km².",
                             aircraft.mtowKg, category.name, std::round(area)));
                return false;
            }
        }
        if (category.fiveAirportsOnly && !mScenario.atFiveAirports &&
            mWarnedCategories.insert(aircraft.category).second)
            row.warn(fields::category, tr("2.6.1 gives cargo a generation only at Maastricht, Eelde, Lelystad, "
                                          "Rotterdam and Twente; elsewhere the category is Cargo."));
        if (category.name == "Cargo" && mScenario.atFiveAirports && mWarnedCategories.insert(aircraft.category).second)
            row.warn(row.has(fields::category) ? fields::category : fields::aircraft,
                     tr("at Maastricht, Eelde, Lelystad, Rotterdam and Twente, 2.6.1 gives cargo a generation: Cargo "
                        "Gen.1 to 3."));
        return true;
    }

    /// The route's index, or -1 for none. Nothing if the movement cannot be flown from this place.
    std::optional<int> routeFor(const Row &row, int placeIndex, Phase phase, const Category &category) const {
        if (!mDraft.hasGeometry)
            return -1;
        const Place &place = mScenario.places[placeIndex];
        const bool helicopter = category.kind == AircraftKind::Helicopter;
        if (!helicopter && place.isHelipad) {
            row.error(fields::place, tr("this is a helipad, but %1 is a category of aeroplanes.", category.name));
            return {};
        }
        if (helicopter && place.sectorsFor(phase).empty()) {
            if (mDraft.missing.sectors)
                mDraft.reportOnce(row, fields::place, tr("SECTORS is not given, but helicopters need it."));
            else if (mDraft.sectorsAreKnown)
                row.error(fields::place,
                          tr("SECTORS has no sectors for its helicopters' %1.", labelOf(phase).toLower()));
            return {};
        }
        const std::optional<int> route = row.has(fields::route) ? mDraft.routeOf(row, placeIndex, phase) : -1;
        if (helicopter && route.value_or(-1) >= 0) {
            row.warn(fields::route, tr("helicopters follow their sectors; the route is not used."));
            return -1;
        }
        return route == Draft::faultyRoute ? std::nullopt : route;
    }

    /// Where, how and when a row flies. Nothing, with the cause reported, if a cell is wrong or the category unknown.
    std::optional<Traffic> flightIn(const Row &row, std::optional<int> category) {
        const std::optional<int> place = mDraft.placeOf(row, fields::place);
        const std::optional<Phase> phase = phaseOf(row);
        const std::optional<Period> period = parsePeriod(row.text(fields::trafficPeriod));
        if (!period)
            row.error(fields::trafficPeriod, tr("this must be day, evening, night or empty."));
        if (isEvening(row.text(fields::trafficPeriod)))
            mTable.report(mFindings, Severity::Note,
                          tr("evening traffic counts as night: in societal risk it meets the night population."));
        if (!category || !place || !phase || !period)
            return {};
        const std::optional<int> route = routeFor(row, *place, *phase, mScenario.parameters.categories[*category]);
        if (!route)
            return {};
        return Traffic{*place, *phase, *route, *category, 0, *period, 0};
    }

    /// Checks all of a row but its date and number, and gives it an entry without movements.
    RowOutcome interpret(const Row &row) {
        const std::optional<AircraftChoice> aircraft = mFleet.resolve(row);
        if (const QString reason = aircraft ? reasonToLeaveOut(*aircraft) : QString(); !reason.isEmpty())
            return {-1, *mReasonsOfMethod.insert(reason)};
        if (!aircraft || !fitsCategory(row, *aircraft)) {
            flightIn(row, {}); // so that the user hears of its other faults too
            return {};
        }
        // Some logs give each flight a weight of its own.
        std::optional<Traffic> &flight = mFlights[cellsOf(row, {&fields::movements, &fields::date, &fields::mtow})];
        if (!flight || flight->category != aircraft->category)
            flight = flightIn(row, aircraft->category);
        if (!flight)
            return {};
        mScenario.traffic.push_back(*flight);
        mScenario.traffic.back().mtowKg = aircraft->mtowKg;
        return {static_cast<int>(mScenario.traffic.size()) - 1};
    }

    TrafficRows finish() {
        mFleet.reportGaps(mTable);
        if (mDraft.hasGeometry && !mScenario.routes.empty() && !mTable.has(fields::route))
            mTable.report(mFindings, Severity::Warning,
                          tr("it has no route column, so all aeroplanes follow the extended centre line and ROUTES is "
                             "not used."));
        mRows.account = mAccount.close();
        for (const LeftOut &part : mRows.account.leftOut)
            if (mReasonsOfMethod.contains(part.reason))
                mTable.warn(mFindings, Gravity::RowsInDoubt,
                            tr("%1 row(s) with %2 movements are left out: those %3. Rows: %4.", part.tally.rows,
                               amountInWords(part.tally.amount), part.reason, part.rowsInWords()));
        return std::move(mRows);
    }

    const Table &mTable;
    Draft &mDraft;
    Scenario &mScenario;
    Findings &mFindings;
    Fleet mFleet;
    std::unordered_map<std::string, RowOutcome> mOutcomes;            ///< by the cells that decide them
    std::unordered_map<std::string, std::optional<Traffic>> mFlights; ///< likewise, without the weight
    std::string mKey;                                                 ///< a member only so that its memory is reused
    TrafficRows mRows;
    RowAccount mAccount;
    QSet<QString> mReasonsOfMethod; ///< for which the method itself leaves rows out
    std::set<int> mWarnedCategories;
};

/// T is a take-off beside L, but a touch-and-go or a transit in a log that has another name for take-offs.
void checkPhaseLetters(const Table &table, Findings &findings) {
    std::map<char, Row> firstWith;
    std::set<std::string_view> words;
    for (const Row &row : table.rows(findings)) {
        if (const std::string_view cell = row.raw(fields::phase); cell.size() == 1)
            firstWith.try_emplace(static_cast<char>(std::toupper(static_cast<unsigned char>(cell[0]))), row);
        else
            words.insert(cell);
    }
    const bool hasWord = std::any_of(words.begin(), words.end(), [](std::string_view word) {
        return parsePhase(toQString(word)) == Phase::Takeoff;
    });
    const auto has = [&firstWith](char letter) { return firstWith.count(letter) > 0; };
    if (!has('T') || !(has('D') || has('S') || has('A') || hasWord))
        return;
    const bool mixesTwoCodes = has('A') && has('L') && !has('S') && !hasWord;
    firstWith.at('T').report(
        mixesTwoCodes ? Severity::Warning : Severity::Error, fields::phase,
        mixesTwoCodes ? tr("this is read as a take-off, not as a touch-and-go.")
                      : tr("beside the column's other values, this may be a touch-and-go. Write takeoff, or give a "
                           "touch-and-go one row as a landing and one as a take-off."));
}

} // namespace

double movementsIn(const Row &row) {
    const double each = row.table().has(fields::movements) ? row.number(fields::movements).value_or(0) : 1;
    return each * static_cast<double>(row.count());
}

TrafficRows readTraffic(Table table, const AircraftSources &aircraft, Draft &draft, Findings &findings,
                        const Progress &progress, const TrafficListener &listener) {
    if (!table.isComplete())
        return {};
    table.requireRows(findings);
    if (!table.has(fields::mtow) && !(aircraft.any() && table.has(fields::aircraft))) {
        table.report(
            findings, Severity::Error,
            tr("it needs a column mtow_kg or mtow_t, or else a column aircraft with AIRCRAFT or AIRCRAFT_LIST. "
               "Columns not recognised: %1.",
               table.unrecognisedColumns()));
        return {};
    }
    checkPhaseLetters(table, findings);
    settleMtow(table, draft.scenario.parameters.categories, findings);
    return TrafficReader(table, aircraft, draft, findings).read(progress, listener);
}

} // namespace airportrisk
