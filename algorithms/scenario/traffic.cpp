#include "algorithms/scenario/traffic.h"

#include "algorithms/scenario/fields.h"
#include "algorithms/scenario/fleet.h"
#include "algorithms/scenario/mtow.h"
#include "algorithms/scenario/names.h"

#include <cctype>
#include <unordered_map>

namespace airportrisk {
namespace {

constexpr Field trafficPeriod{"period", "period | periode"};
constexpr Range possibleMovements{0, 1e8};
constexpr double largestConsequenceArea = 1e6;
constexpr std::size_t manyRows = 20000;

class TrafficReader {
public:
    TrafficReader(const Table &table, const AircraftSources &aircraft, Draft &draft, Findings &findings)
        : mTable(table), mDraft(draft), mScenario(draft.scenario), mFindings(findings),
          mFleet(aircraft, draft.scenario, findings) {}

    std::vector<LeftOut> read(const Progress &progress, const TrafficListener &listener) {
        const bool isLog = !mTable.has(fields::movements);
        if (isLog && mTable.size() > 0)
            mTable.report(
                mFindings, Severity::Warning,
                tr("it has no movements column, so each of its %1 rows counts as one movement. Columns not recognised: "
                   "%2.",
                   mTable.rowCount(), mTable.unrecognisedColumns()) +
                    ' ' + tr("If one has another name, say so in COLUMNS: %1=name.", fields::movements.name));
        if (mTable.rowCount() > static_cast<qint64>(mTable.size()))
            mTable.report(
                mFindings, Severity::Note,
                tr("rows that repeat an earlier one are counted with it, so a message does not name them all."));
        const std::vector<Row> rows = mTable.rows(mFindings);
        std::vector<Sorted> sorted;
        sorted.reserve(rows.size());
        for (const Row &row : rows) {
            progress.throwIfCancelled();
            sorted.push_back(
                {&kindOf(row), row.has(fields::mtow)
                                   ? Row(mTable, row.record(), mSaidLater).number(fields::mtow, possibleMtow)
                                   : std::nullopt});
        }
        if (rows.size() > manyRows)
            interpretExtremes(rows, sorted);
        for (std::size_t index = 0; index < rows.size(); ++index) {
            progress.throwIfCancelled();
            const Row &row = rows[index];
            const Outcome outcome = outcomeOf(row, sorted[index]);
            const double movements = isLog ? 1 : row.number(fields::movements, possibleMovements).value_or(0);
            count(row, outcome, movements * static_cast<double>(row.count()) * mDraft.growth, listener);
        }
        return finish();
    }

private:
    struct Outcome {
        int traffic = -1;
        LeftOut *leftOut = nullptr;
    };

    /// The rows that differ at most in MTOW, date and number. A log repeats a few a million times, so each is
    /// interpreted, and reported, once.
    struct Kind {
        std::vector<std::pair<double, Outcome>> byWeight; ///< the first few
        /// By category, the lightest and the heaviest that were counted. All rules on MTOW are limits, so any weight
        /// between those counts alike.
        std::map<int, std::pair<Traffic, Traffic>> counted;
    };
    struct Sorted {
        Kind *kind;
        std::optional<double> weight;
    };

    Kind &kindOf(const Row &row) {
        mKey.clear();
        for (const Column &column : mTable.layout().columns)
            if (column.field != &fields::movements && column.field != &fields::date && column.field != &fields::mtow)
                mKey.append(mTable.sheet().cell(row.record(), column.index)).push_back('\0');
        return mKinds[mKey];
    }

    Outcome outcomeOf(const Row &row, const Sorted &sorted) {
        constexpr std::size_t fewWeights = 16;
        Kind &kind = *sorted.kind;
        const std::optional<double> &weight = sorted.weight;
        if (!weight && row.has(fields::mtow))
            return interpret(row);
        for (const auto &[known, outcome] : kind.byWeight)
            if (known == weight.value_or(0))
                return outcome;
        for (const auto &[category, ends] : kind.counted) {
            if (mTable.size() > manyRows && weight >= ends.first.mtowKg && weight <= ends.second.mtowKg) {
                Traffic alike = ends.first;
                alike.mtowKg = weight.value_or(0);
                alike.movements = 0;
                if (kind.byWeight.size() < fewWeights)
                    return kind.byWeight.emplace_back(alike.mtowKg, merged(alike)).second;
                mScenario.traffic.push_back(
                    alike); // among so many weights, looking for its like costs more than it saves
                return {static_cast<int>(mScenario.traffic.size()) - 1};
            }
        }
        const Outcome outcome = interpret(row);
        if (kind.byWeight.size() < fewWeights)
            kind.byWeight.emplace_back(weight.value_or(0), outcome);
        if (weight && outcome.traffic >= 0) {
            const Traffic &own = mScenario.traffic[outcome.traffic];
            auto &[lightest, heaviest] = kind.counted.try_emplace(own.category, own, own).first->second;
            lightest.mtowKg = std::min(lightest.mtowKg, own.mtowKg);
            heaviest.mtowKg = std::max(heaviest.mtowKg, own.mtowKg);
        }
        return outcome;
    }

    /// So that the rows between them need no interpreting, in whatever order they come.
    void interpretExtremes(const std::vector<Row> &rows, const std::vector<Sorted> &sorted) {
        using Weighed = std::pair<double, std::size_t>;
        std::unordered_map<const Kind *, std::pair<Weighed, Weighed>> extremes;
        for (std::size_t index = 0; index < rows.size(); ++index) {
            if (const std::optional<double> &weight = sorted[index].weight) {
                const Weighed own{*weight, index};
                auto &[lightest, heaviest] = extremes.try_emplace(sorted[index].kind, own, own).first->second;
                lightest = own.first < lightest.first ? own : lightest;
                heaviest = own.first > heaviest.first ? own : heaviest;
            }
        }
        std::set<std::size_t> indices;
        for (const auto &[kind, ends] : extremes)
            if (ends.first != ends.second)
                indices.insert({ends.first.second, ends.second.second});
        for (const std::size_t index : indices)
            outcomeOf(rows[index], sorted[index]);
    }

    Outcome merged(const Traffic &row) {
        const auto [entry, isNew] = mMerged[{row.place, row.phase, row.route, row.category, row.period}].try_emplace(
            row.mtowKg, static_cast<int>(mScenario.traffic.size()));
        if (isNew)
            mScenario.traffic.push_back(row);
        return {entry->second};
    }

    void count(const Row &row, const Outcome &outcome, double movements, const TrafficListener &listener) {
        if (outcome.leftOut != nullptr) {
            outcome.leftOut->rows.push_back(row.rowNumber());
            outcome.leftOut->rowCount += row.count();
            outcome.leftOut->movements += movements;
        } else if (outcome.traffic >= 0) {
            Traffic own = mScenario.traffic[outcome.traffic];
            mScenario.traffic[outcome.traffic].movements += movements;
            own.movements = movements;
            if (listener)
                listener(row, own, mScenario.categoryOf(own));
        }
    }

    QString reasonToLeaveOut(const AircraftChoice &aircraft) const {
        if (aircraft.category == excludedCategory)
            return tr("category Excluded (2.6.3 B)");
        const Category &category = mScenario.parameters.categories[aircraft.category];
        if (category.use == Category::LeaveOut)
            return tr("this parameter set has no rates for %1", category.name);
        return aircraft.mtowKg > category.leaveOutAboveKg
                   ? tr("%1 over %2 kg (2.6.3 B)", category.name, category.leaveOutAboveKg)
                   : QString();
    }

    bool fitsCategory(const Row &row, const AircraftChoice &aircraft) {
        const Category &category = mScenario.parameters.categories[aircraft.category];
        const Field &blamed = row.has(fields::mtow) ? fields::mtow : fields::aircraft;
        if (category.use == Category::NeedsGeneration) {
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

    Outcome interpret(const Row &row) {
        const std::optional<AircraftChoice> aircraft = mFleet.resolve(row);
        if (const QString reason = aircraft ? reasonToLeaveOut(*aircraft) : QString(); !reason.isEmpty())
            return {-1, &mLeftOut.try_emplace(reason, LeftOut{reason, {}}).first->second};

        const std::optional<int> place = mDraft.placeOf(row, fields::place);
        const std::optional<Phase> phase = phaseOf(row);
        const std::optional<Period> period = parsePeriod(row.text(trafficPeriod));
        if (!period)
            row.error(trafficPeriod, tr("this must be day, evening, night or empty."));
        if (isEvening(row.text(trafficPeriod)))
            mTable.report(mFindings, Severity::Note,
                          tr("evening traffic counts as night: in societal risk it meets the night population."));
        if (!aircraft || !fitsCategory(row, *aircraft) || !place || !phase || !period)
            return {};
        const std::optional<int> route =
            routeFor(row, *place, *phase, mScenario.parameters.categories[aircraft->category]);
        if (!route)
            return {};
        return merged({*place, *phase, *route, aircraft->category, aircraft->mtowKg, *period, 0});
    }

    std::vector<LeftOut> finish() {
        mFleet.reportGaps(mTable);
        if (mDraft.hasGeometry && !mScenario.routes.empty() && !mTable.has(fields::route))
            mTable.report(mFindings, Severity::Warning,
                          tr("it has no route column, so all aeroplanes follow the extended centre line and ROUTES is "
                             "not used."));
        std::vector<LeftOut> all;
        for (const auto &[reason, leftOut] : mLeftOut) {
            mTable.report(mFindings, Severity::Warning,
                          tr("%1 row(s) with %2 movements are left out: %3. Rows: %4.", leftOut.rowCount,
                             leftOut.movements, reason, listOfRows(leftOut.rows)));
            all.push_back(leftOut);
        }
        return all;
    }

    const Table &mTable;
    Draft &mDraft;
    Scenario &mScenario;
    Findings &mFindings;
    Fleet mFleet;
    std::unordered_map<std::string, Kind> mKinds;
    std::string mKey;
    Findings mSaidLater;
    std::map<std::tuple<int, Phase, int, int, Period>, std::unordered_map<double, int>> mMerged;
    std::map<QString, LeftOut> mLeftOut;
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

const Schema &trafficSchema() {
    static const Schema schema{{&fields::place, &fields::phase},
                               {&fields::category, &fields::mtow, &fields::movements, &fields::route, &fields::aircraft,
                                &fields::cargo, &trafficPeriod, &fields::date},
                               Schema::NoGeometry,
                               {},
                               &fields::date};
    return schema;
}

std::vector<LeftOut> readTraffic(Table table, const AircraftSources &aircraft, Draft &draft, Findings &findings,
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
