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

/// Where a row's movements go: to some entries of the scenario's traffic, to those left out, or after an error nowhere.
struct RowOutcome {
    int firstEntry = 0;
    int entries = 0;
    QString reasonToLeaveOut = {};
};

/// Reads the rows of one traffic table into a draft.
class TrafficReader {
public:
    TrafficReader(const Table &table, const AircraftSources &aircraft, const SpreadingSources &spreading, Draft &draft,
                  Findings &findings)
        : mTable(table), mDraft(draft), mScenario(draft.scenario), mFindings(findings),
          mFleet(aircraft, draft.scenario, findings), mSpreader(table, spreading, draft, findings),
          mAccount(table, findings, {tr("movements"), [this](const Row &row) { return yearlyMovementsIn(row); }}) {}

    TrafficRows read(const Progress &progress, const TrafficListener &listener) {
        if (!mSpreader.isReady())
            return {};
        const bool isLog = !mTable.has(fields::movements);
        // A table with dates and nothing else that could be a count is plainly a list of flights.
        const bool isPlainList = isLog && mTable.has(fields::date) && mTable.layout().unrecognised.isEmpty();
        if (isLog && FlightList::is(mTable))
            mTable.report(mFindings, Severity::Note, tr("each of its %1 rows is one flight.", mTable.rowCount()));
        else if (isPlainList)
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
    double yearlyMovementsIn(const Row &row) const { return movementsIn(row) * mSpreader.weightOf(row); }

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
        const double given = yearlyMovementsIn(row);
        if (!outcome.reasonToLeaveOut.isEmpty())
            mAccount.leaveOut(row, outcome.reasonToLeaveOut);
        if (outcome.entries == 0)
            return;
        mAccount.use(row, given);
        for (int entry = outcome.firstEntry; entry < outcome.firstEntry + outcome.entries; ++entry) {
            Traffic own = mScenario.traffic[entry];
            own.movements = given * mDraft.growth * mFractions[entry];
            mScenario.traffic[entry].movements += own.movements;
            mRows.counted.push_back({row.record(), entry, own.movements});
            if (listener)
                listener(row, own, mScenario.categoryOf(own));
        }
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

    /// Checks all of a row but its date and number, and gives it its entries, without movements.
    RowOutcome interpret(const Row &row) {
        if (mSpreader.isElsewhere(row))
            return {0, 0, tr("of flights between other airports")};
        const std::optional<AircraftChoice> aircraft = mFleet.resolve(row);
        if (const QString reason = aircraft ? reasonToLeaveOut(*aircraft) : QString(); !reason.isEmpty())
            return {0, 0, *mReasonsOfMethod.insert(reason)};
        if (!aircraft || !fitsCategory(row, *aircraft)) {
            mSpreader.partsOf(row, {}); // so that the user hears of its other faults too
            return {};
        }
        // Some logs give each flight a weight of its own.
        std::vector<TrafficPart> &parts = mParts[cellsOf(row, {&fields::movements, &fields::date, &fields::mtow})];
        if (parts.empty() || parts.front().traffic.category != aircraft->category)
            parts = mSpreader.partsOf(row, aircraft->category);
        const auto firstEntry = static_cast<int>(mScenario.traffic.size());
        for (const TrafficPart &part : parts) {
            mScenario.traffic.push_back(part.traffic);
            mScenario.traffic.back().mtowKg = aircraft->mtowKg;
            mFractions.push_back(part.fraction);
        }
        return {firstEntry, static_cast<int>(parts.size())};
    }

    TrafficRows finish() {
        mFleet.reportGaps(mTable);
        mSpreader.finish();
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
    Spreader mSpreader;
    std::vector<double> mFractions; ///< for each entry of the scenario's traffic, its part of the rows that feed it
    std::unordered_map<std::string, RowOutcome> mOutcomes;            ///< by the cells that decide them
    std::unordered_map<std::string, std::vector<TrafficPart>> mParts; ///< likewise, without the weight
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

TrafficRows readTraffic(Table table, const AircraftSources &aircraft, const SpreadingSources &spreading, Draft &draft,
                        Findings &findings, const Progress &progress, const TrafficListener &listener) {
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
    if (!FlightList::is(table)) { // they would only keep rows apart that are alike
        table.ignore(fields::origin);
        table.ignore(fields::destination);
    }
    checkPhaseLetters(table, findings);
    settleMtow(table, draft.scenario.parameters.categories, findings);
    return TrafficReader(table, aircraft, spreading, draft, findings).read(progress, listener);
}

} // namespace airportrisk
