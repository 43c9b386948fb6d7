#include "algorithms/scenario/traffic/spreader.h"

#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/traffic_tables.h"

namespace airportrisk {
namespace {

bool areBothPhases(const QSet<QString> &values) {
    std::set<std::optional<Phase>> phases;
    for (const QString &value : values)
        phases.insert(parsePhase(value));
    return phases == std::set<std::optional<Phase>>{Phase::Takeoff, Phase::Landing};
}

/// Tells whether every value is the name of one of the places or routes.
template <typename Named>
bool areAllNamesOf(const QSet<QString> &values, const std::vector<Named> &known) {
    QSet<QString> keys;
    for (const Named &one : known)
        keys << nameKey(placeName(asText(one.name)));
    return std::all_of(values.begin(), values.end(),
                       [&keys](const QString &value) { return keys.contains(nameKey(placeName(value))); });
}

} // namespace

Spreader::Spreader(const Table &traffic, const SpreadingSources &sources, Draft &draft, Findings &findings)
    : mTable(traffic), mSources(sources), mDraft(draft), mScenario(draft.scenario), mFindings(findings),
      mWeatherYears(traffic, findings) {
    mScenario.weather.years = mWeatherYears.years();
    if (sources.runwayUse)
        mRunwayUse.emplace(ShareTable::Runways, *sources.runwayUse, sources.isOfOneScenario, draft, findings);
    if (sources.routeUse)
        mRouteUse.emplace(ShareTable::Routes, *sources.routeUse, sources.isOfOneScenario, draft, findings);
    if (FlightList::is(traffic) && traffic.size() > 0)
        mIsReady = mFlightList.emplace(traffic, sources.airport, findings).isSettled();
    else
        refuseUnreadColumn(fields::phase, areBothPhases);
    if (mRunwayUse)
        refuseUnreadColumn(fields::place,
                           [this](const QSet<QString> &values) { return areAllNamesOf(values, mScenario.places); });
    if (mRouteUse)
        refuseUnreadColumn(fields::route,
                           [this](const QSet<QString> &values) { return areAllNamesOf(values, mScenario.routes); });
    if (!traffic.has(fields::place) && !mRunwayUse && sources.needsRunways && traffic.size() > 0) {
        traffic.report(findings, Severity::Error,
                       tr("it has no column named runway with values. Give RUNWAY_USE to spread its rows over the "
                          "runways. Columns not recognised: %1.",
                          traffic.unrecognisedColumns()) +
                           ' ' + tr("If one has another name, say so in COLUMNS: %1=name.", fields::place.name));
        mIsReady = false;
    }
}

void Spreader::refuseUnreadColumn(const Field &field, const std::function<bool(const QSet<QString> &)> &areItsValues) {
    constexpr int mostValues = 200; // no airport has more runway directions or routes
    if (mTable.has(field))
        return;
    const QStringList headers = mTable.sheet().cells(mTable.layout().header);
    for (const QString &header : mTable.layout().unrecognised) {
        QSet<QString> values;
        for (const std::size_t record : mTable.layout().records) {
            values << toQString(mTable.sheet().cell(record, headers.indexOf(header)));
            if (values.size() > mostValues)
                break;
        }
        values.remove(QString());
        if (values.isEmpty() || !areItsValues(values))
            continue;
        mTable.report(
            mFindings, Severity::Error,
            tr("it has no column named %1, but its column '%2' holds such values. Say so in COLUMNS: %1=%2. If "
               "the rows are to be spread, remove that column.",
               field.name, header));
        mIsReady = false;
    }
}

bool Spreader::isElsewhere(const Row &row) const {
    return mFlightList && mFlightList->phasesOf(row).empty();
}

double Spreader::weightOf(const Row &row) const {
    const bool returns = mFlightList && mFlightList->returns(row);
    return (returns ? 2 : 1) * mWeatherYears.weightOf(row);
}

std::vector<Phase> Spreader::phasesOf(const Row &row) {
    if (mFlightList)
        return mFlightList->phasesOf(row);
    if (row.has(fields::phase)) {
        const std::optional<Phase> phase = phaseOf(row);
        return phase ? std::vector{*phase} : std::vector<Phase>();
    }
    const bool namesRunway = Designator::parse(row.text(fields::place)).has_value();
    (namesRunway ? mRunwayRowsWithoutPhase : mFleetRowsWithoutPhase).push_back(row.rowNumber());
    return {Phase::Takeoff, Phase::Landing};
}

std::vector<TrafficPart> Spreader::partsOf(const Row &row, std::optional<int> category) {
    const std::optional<int> place = row.has(fields::place) ? mDraft.placeOf(row, fields::place) : -1;
    const std::vector<Phase> phases = phasesOf(row);
    const std::optional<Period> period = parsePeriod(row.text(fields::trafficPeriod));
    if (!period)
        row.error(fields::trafficPeriod, tr("this must be day, evening, night or empty."));
    if (isEvening(row.text(fields::trafficPeriod)))
        mTable.report(mFindings, Severity::Note,
                      tr("evening traffic counts as night: in societal risk it meets the night population."));
    if (place == -1 && !mRunwayUse && mSources.needsRunways) {
        row.error(fields::place, tr("a value is needed here, or else RUNWAY_USE to spread the row over the runways."));
        return {};
    }
    if (!category || !place || !period)
        return {};

    const int yearPattern = indexOfPattern(mWeatherYears.patternOf(row), mScenario.weather);
    Parts onRunways;
    for (const Phase phase : phases) {
        const TrafficPart part{{*place, phase, -1, *category, 0, *period, 0, yearPattern},
                               1 / static_cast<double>(phases.size())};
        if (!spreadOverRunways(row, part, onRunways))
            return {};
    }
    Parts onRoutes;
    for (const TrafficPart &part : onRunways)
        if (!spreadOverRoutes(row, part, onRoutes))
            return {};
    return onRoutes;
}

ShareConditions Spreader::conditionsOf(const Row &row, const Traffic &traffic) const {
    // Schiphol's TRG gives a row another class than its category, but the shares are written for the category.
    const std::optional<int> ownCategory = parseCategory(row.text(fields::category), mScenario.parameters.categories);
    return {nameKey(row.text(fields::scenario)), traffic.place >= 0 ? std::optional(traffic.place) : std::nullopt,
            traffic.phase, ownCategory.value_or(traffic.category), periodKeyOf(row)};
}

bool Spreader::spreadOverRunways(const Row &row, const TrafficPart &part, Parts &parts) {
    if (part.traffic.place >= 0) {
        parts.push_back(part);
        return true;
    }
    if (!mRunwayUse) {
        mRowsWithoutRunway.push_back(row.rowNumber());
        parts.push_back(part);
        parts.back().traffic.place = mDraft.unknownPlace();
        return true;
    }
    const std::vector<Portion> *portions = mRunwayUse->portionsFor(conditionsOf(row, part.traffic), row);
    if (portions == nullptr)
        return false;
    for (const Portion &portion : *portions) {
        TrafficPart &own = parts.emplace_back(part);
        own.traffic.place = portion.target;
        own.fraction *= portion.fraction;
        if (portion.byYear.empty())
            continue;
        if (!mWeatherYears.years().empty()) {
            mDraft.reportOnce(row, fields::weatherYear,
                              tr("both this table and RUNWAY_USE have weather years. Keep them in one of the two."));
            return false;
        }
        mScenario.weather.years = mRunwayUse->years();
        own.traffic.yearPattern = indexOfPattern(portion.byYear, mScenario.weather);
    }
    return true;
}

bool Spreader::canUsePlace(const Row &row, const Traffic &traffic) const {
    const Place &place = mScenario.places[traffic.place];
    const Category &category = mScenario.categoryOf(traffic);
    const bool isHelicopter = category.kind == AircraftKind::Helicopter;
    const QString cause = row.has(fields::place) ? QString()
                                                 : ' ' + tr("RUNWAY_USE puts this row on %1; name its place, or give "
                                                            "its category a group of its own.",
                                                            place.name);
    if (!isHelicopter && place.isHelipad) {
        row.error(fields::place, tr("this is a helipad, but %1 is a category of aeroplanes.", category.name) + cause);
        return false;
    }
    if (!isHelicopter || !place.sectorsFor(traffic.phase).empty())
        return true;
    // A user who took the category for one of aeroplanes must learn that first, so the category gets the blame.
    const Field &blamed = row.has(fields::category) ? fields::category : fields::aircraft;
    const QString explanation = tr("%1 is a category of helicopters, which fly through sectors.", category.name) + ' ';
    const QString advice = ' ' + tr("If these are aeroplanes, choose another category.") + cause;
    if (mDraft.missing.sectors)
        mDraft.reportOnce(row, blamed, explanation + tr("SECTORS is not given, but helicopters need it.") + advice);
    else if (mDraft.sectorsAreKnown)
        row.error(blamed, explanation +
                              tr("SECTORS has no sectors for a %1 at %2.", labelOf(traffic.phase), place.name) +
                              advice);
    return false;
}

bool Spreader::spreadOverRoutes(const Row &row, TrafficPart part, Parts &parts) {
    Traffic &traffic = part.traffic;
    if (mDraft.hasGeometry && !canUsePlace(row, traffic))
        return false;
    const bool isHelicopter = mScenario.categoryOf(traffic).kind == AircraftKind::Helicopter;
    if (mDraft.hasGeometry && row.has(fields::route)) {
        const int route = mDraft.routeOf(row, traffic.place, traffic.phase).value_or(Draft::faultyRoute);
        if (route == Draft::faultyRoute)
            return false;
        if (isHelicopter)
            row.warn(fields::route, tr("helicopters follow their sectors; the route is not used."));
        else
            traffic.route = route;
    } else if (mDraft.hasGeometry && mRouteUse && !isHelicopter) {
        if (mRouteUse->names(traffic.place, traffic.phase)) {
            const std::vector<Portion> *portions = mRouteUse->portionsFor(conditionsOf(row, traffic), row);
            if (portions == nullptr)
                return false;
            for (const Portion &portion : *portions) {
                traffic.route = portion.target;
                parts.push_back({traffic, part.fraction * portion.fraction});
            }
            return true;
        }
        mOnCentreLine.insert(asText(mScenario.places[traffic.place].name) + ' ' + labelOf(traffic.phase).toLower());
    }
    parts.push_back(part);
    return true;
}

void Spreader::reportRows(Severity severity, const std::vector<qint64> &rows, const QString &text) const {
    if (rows.empty())
        return;
    std::vector<qint64> distinct = rows;
    distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
    Finding finding{severity, text + ' ' + tr("The first row of each kind: %1.", listOfRows(distinct)), mTable.label()};
    finding.gravity = Gravity::RowsInDoubt;
    mFindings.add(finding);
}

void Spreader::finish() {
    // An empty cell among filled ones may stand for the value above it, as spreadsheets are often written.
    const QString halves = tr("a row without a phase counts as half take-offs and half landings.");
    const QStringList &unread = mTable.layout().unrecognised;
    const bool mayHideAPhase = !std::all_of(unread.begin(), unread.end(), namesRowNumbers);
    reportRows(Severity::Note, mFleetRowsWithoutPhase, halves);
    if (mTable.has(fields::phase))
        reportRows(Severity::Warning, mRunwayRowsWithoutPhase,
                   halves + ' ' + tr("Check that this is meant, since other rows name their phase."));
    else if (mayHideAPhase)
        reportRows(
            Severity::Warning, mRunwayRowsWithoutPhase,
            halves + ' ' +
                tr("Check that this is meant, since these columns are not read: %1.", mTable.unrecognisedColumns()));
    else
        reportRows(Severity::Note, mRunwayRowsWithoutPhase, halves);
    if (mTable.has(fields::place))
        reportRows(Severity::Warning, mRowsWithoutRunway,
                   tr("some rows name no runway while others do. They count, so check that they are no totals."));

    if (!mOnCentreLine.empty())
        mTable.report(mFindings, Severity::Note,
                      tr("ROUTE_USE does not name %1, so rows without a route follow the extended centre line there.",
                         QStringList(mOnCentreLine.begin(), mOnCentreLine.end())));
    if (mDraft.hasGeometry && !mScenario.routes.empty() && !mTable.has(fields::route) && !mRouteUse && mIsReady)
        mTable.report(mFindings, Severity::Warning,
                      tr("it has no route column, so all aeroplanes follow the extended centre line and ROUTES is not "
                         "used. ROUTE_USE can spread them over the routes."));
    if (mRunwayUse) {
        mRunwayUse->closeAccount(true);
        if (mWeatherYears.years().empty() && !mScenario.weather.years.empty())
            mFindings.note(tr("The runway use is the mean of %1 weather years, from %2 to %3.",
                              mScenario.weather.years.size(), mScenario.weather.years.front(),
                              mScenario.weather.years.back()));
    }
    if (mRouteUse)
        mRouteUse->closeAccount(mDraft.hasGeometry);
}

} // namespace airportrisk
