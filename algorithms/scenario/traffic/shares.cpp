#include "algorithms/scenario/traffic/shares.h"

#include "algorithms/scenario/aircraft/aircraft_types.h"
#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/share_tables.h"
#include "algorithms/scenario/traffic/weather_years.h"
#include "algorithms/tables/row_account.h"
#include <numeric>

namespace airportrisk {
namespace {

constexpr int faultyTarget = -2; // no place or route has this index

QString scenarioOfShare(const Row &row) {
    return row.text(row.has(fields::scenario) ? fields::scenario : fields::pickedScenario);
}

} // namespace

QString periodKeyOf(const Row &row) {
    const QString text = row.text(fields::trafficPeriod);
    if (isEvening(text))
        return QStringLiteral("evening");
    const Period period = parsePeriod(text).value_or(Period::Unknown);
    if (period == Period::Unknown)
        return {};
    return asText(period == Period::Day ? "day" : "night");
}

int ShareConditions::count() const {
    const std::array isSet{!scenario.isEmpty(), place.has_value(), phase.has_value(), category.has_value(),
                           !period.isEmpty()};
    return static_cast<int>(std::count(isSet.begin(), isSet.end(), true));
}

bool ShareConditions::areMetBy(const ShareConditions &flight) const {
    return (scenario.isEmpty() || scenario == flight.scenario) && (!place || place == flight.place) &&
           (!phase || phase == flight.phase) && (!category || category == flight.category) &&
           (period.isEmpty() || period == flight.period);
}

ShareTable::ShareTable(Kind kind, const Table &table, bool isOfOneScenario, Draft &draft, Findings &findings)
    : mKind(kind), mTable(table), mIsOfOneScenario(isOfOneScenario), mDraft(draft), mFindings(findings),
      mIsSound(table.isComplete()) {
    table.requireRows(findings);
    for (const QString &header : table.layout().unrecognised)
        if (!namesRowNumbers(header) &&
            !isOneOf(headerKey(header), "source note notes remark remarks comment opmerking toelichting bron"))
            table.warn(
                findings, Gravity::RowsInDoubt,
                tr("the column '%1' is not read, so it holds no shares and makes no groups. Those go by scenario, "
                   "phase, category and period.",
                   header));
    for (const Row &row : table.rows(findings))
        read(row);
    std::sort(mYears.begin(), mYears.end());
    mYears.erase(std::unique(mYears.begin(), mYears.end()), mYears.end());
    if (mIsSound)
        for (Group &group : mGroups)
            settle(group);
}

std::optional<ShareConditions> ShareTable::conditionsIn(const Row &row) {
    ShareConditions conditions{nameKey(scenarioOfShare(row)), {}, {}, {}, periodKeyOf(row)};
    bool isValid = true;
    if (mKind == Routes) {
        conditions.place = mDraft.placeOf(row, fields::place);
        isValid = conditions.place.has_value();
    }
    if (mKind == Routes || row.has(fields::phase)) {
        conditions.phase = phaseOf(row);
        isValid = isValid && conditions.phase;
    }
    if (row.has(fields::category)) {
        conditions.category = categoryIn(row, mDraft.scenario.parameters.categories);
        isValid = isValid && conditions.category;
    }
    if (row.has(fields::trafficPeriod) && conditions.period.isEmpty()) {
        row.error(fields::trafficPeriod, tr("this must be day, evening, night or empty."));
        isValid = false;
    }
    return isValid ? std::optional(conditions) : std::nullopt;
}

std::optional<int> ShareTable::targetIn(const Row &row, const ShareConditions &conditions) {
    if (!conditions.place || !conditions.phase)
        return mDraft.placeOf(row, fields::place);
    if (!row.has(fields::route))
        return -1;
    if (!mDraft.hasGeometry)
        return mRouteNames.try_emplace(nameKey(row.text(fields::route)), mRouteNames.size()).first->second;
    const std::optional<int> route = mDraft.routeOf(row, *conditions.place, *conditions.phase);
    return route == Draft::faultyRoute ? std::nullopt : route;
}

void ShareTable::read(const Row &row) {
    const std::optional<ShareConditions> conditions = conditionsIn(row);
    const int target = conditions ? targetIn(row, *conditions).value_or(faultyTarget) : faultyTarget;
    const std::optional<double> percent = row.number(fields::share);
    const bool hasYear = row.has(fields::shareYear);
    const std::optional<int> year = hasYear ? weatherYearIn(row, fields::shareYear) : 0;
    if (!conditions || target == faultyTarget || !percent || !year) {
        mIsSound = false;
        return;
    }
    mHasEvening = mHasEvening || conditions->period == QLatin1String("evening");
    if (hasYear)
        mYears.push_back(*year);
    auto group = std::find_if(mGroups.begin(), mGroups.end(), [&](const Group &one) {
        return one.hasYears == hasYear && one.conditions.areMetBy(*conditions) && conditions->areMetBy(one.conditions);
    });
    if (group == mGroups.end())
        group = mGroups.insert(group, {*conditions, hasYear, describe(*conditions, scenarioOfShare(row)), {}, {}});
    std::vector<GivenShare> &shares = group->byYear[*year];
    const auto earlier =
        std::find_if(shares.begin(), shares.end(), [target](const GivenShare &one) { return one.target == target; });
    if (earlier != shares.end()) {
        row.error(mKind == Runways ? fields::place : fields::route,
                  tr("row %1 already gives its share in the group '%2'. A group is set apart by its scenario, phase, "
                     "category, period or year.",
                     earlier->row.rowNumber(), group->label));
        mIsSound = false;
    }
    shares.push_back({row, target, *percent});
}

std::optional<double> ShareTable::checkedSum(const Group &group, int year) const {
    constexpr double roundingOfTables = 1; // in percent; printed shares seldom sum to exactly 100
    constexpr double roundingOfSum = 1e-9;
    const QString name = group.hasYears ? group.label + QStringLiteral(", ") + asText(year) : group.label;
    const auto shares = group.byYear.find(year);
    if (shares == group.byYear.end()) {
        mTable.report(mFindings, Severity::Error,
                      tr("the group '%1' has no rows for %2, which other groups have. Give all the same years.",
                         group.label, year));
        return {};
    }
    double sum = 0;
    std::vector<qint64> rows;
    for (const GivenShare &share : shares->second) {
        sum += share.percent;
        rows.push_back(share.row.rowNumber());
    }
    if (std::abs(sum - 100) > roundingOfTables + roundingOfSum) {
        mTable.report(
            mFindings, Severity::Error,
            tr("the shares of the group '%1' sum to %2 % instead of 100. Its rows: %3.", name, sum, listOfRows(rows)));
        return {};
    }
    if (std::abs(sum - 100) > roundingOfSum)
        mTable.report(mFindings, Severity::Note,
                      tr("the shares of the group '%1' sum to %2 %, and are scaled to 100.", name, sum));
    return sum;
}

void ShareTable::settle(Group &group) const {
    const std::vector<int> years = group.hasYears ? mYears : std::vector{0};
    std::map<int, std::vector<double>> fractions; // by target and year
    for (std::size_t index = 0; index < years.size(); ++index) {
        const std::optional<double> sum = checkedSum(group, years[index]);
        if (!sum)
            continue;
        for (const GivenShare &share : group.byYear.at(years[index]))
            fractions.try_emplace(share.target, years.size()).first->second[index] = share.percent / *sum;
    }
    for (auto &[target, byYear] : fractions) {
        const double mean = std::accumulate(byYear.begin(), byYear.end(), 0.0) / static_cast<double>(years.size());
        if (mean <= 0)
            continue;
        for (double &fraction : byYear)
            fraction /= mean;
        group.portions.push_back({target, mean, years.size() > 1 ? byYear : std::vector<double>()});
    }
}

QString ShareTable::describe(const ShareConditions &conditions, const QString &scenario) const {
    QStringList words{scenario};
    if (conditions.place)
        words << asText(mDraft.scenario.places[*conditions.place].name);
    if (conditions.phase)
        words << labelOf(*conditions.phase).toLower();
    if (conditions.category == excludedCategory)
        words << QStringLiteral("Excluded");
    else if (conditions.category)
        words << asText(mDraft.scenario.parameters.categories[*conditions.category].name);
    words << conditions.period;
    words.removeAll(QString());
    return words.isEmpty() ? tr("all traffic") : asText(words);
}

bool ShareTable::names(int place, Phase phase) const {
    return std::any_of(mGroups.begin(), mGroups.end(), [&](const Group &group) {
        return group.conditions.place == place && group.conditions.phase == phase;
    });
}

const std::vector<Portion> *ShareTable::portionsFor(ShareConditions flight, const Row &traffic) {
    if (!mIsSound)
        return nullptr;
    const QString kindOfFlight = describe(flight, {});
    if (flight.period.isEmpty() &&
        std::any_of(mGroups.begin(), mGroups.end(), [](const Group &one) { return !one.conditions.period.isEmpty(); }))
        mTable.warn(mFindings, Gravity::RowsInDoubt,
                    tr("it has shares by period, but some traffic has no period and so takes none of those."));
    if (!mHasEvening && flight.period == QLatin1String("evening"))
        flight.period = QStringLiteral("night");
    std::vector<Group *> best;
    QStringList all;
    for (Group &group : mGroups) {
        if (group.conditions.place == flight.place)
            all << '\'' + group.label + '\'';
        if (mIsOfOneScenario)
            flight.scenario = group.conditions.scenario;
        if (!group.conditions.areMetBy(flight) || (!best.empty() && group.rank() < best.front()->rank()))
            continue;
        if (!best.empty() && group.rank() > best.front()->rank())
            best.clear();
        best.push_back(&group);
    }
    if (best.size() == 1) {
        best.front()->isUsed = true;
        return &best.front()->portions;
    }
    const QString name = asText(mKind == Runways ? "RUNWAY_USE" : "ROUTE_USE");
    const Field &blamed = traffic.has(fields::movements) ? fields::movements : fields::aircraft;
    if (best.empty())
        traffic.error(blamed,
                      tr("no group of %1 serves this traffic (%2), so its shares sum to 0 %. The groups are: %3.", name,
                         kindOfFlight, all.join(QStringLiteral("; "))));
    else
        traffic.error(blamed, tr("the groups '%1' and '%2' of %3 tie for this traffic (%4), so its shares would sum to "
                                 "200 %. Add a group that fills the columns of both.",
                                 best[0]->label, best[1]->label, name, kindOfFlight));
    return nullptr;
}

void ShareTable::closeAccount(bool isMeantForUse) const {
    RowAccount account(mTable, mFindings);
    const QString reason =
        isMeantForUse ? tr("of groups that no traffic takes") : tr("that this figure does not depend on");
    for (const Group &group : mGroups) {
        for (const auto &year : group.byYear) {
            for (const GivenShare &share : year.second) {
                if (group.isUsed)
                    account.use(share.row);
                else
                    account.leaveOut(share.row, reason);
            }
        }
    }
    account.close();
    const bool isUsed = std::any_of(mGroups.begin(), mGroups.end(), [](const Group &group) { return group.isUsed; });
    if (isUsed || !isMeantForUse || mFindings.count(Severity::Error) > 0)
        return;
    mTable.report(mFindings, Severity::Warning,
                  mKind == Runways
                      ? tr("it is not used, because it only spreads traffic rows that leave their runway empty.")
                      : tr("it is not used, because it only spreads traffic rows that leave their route empty."));
}

} // namespace airportrisk
