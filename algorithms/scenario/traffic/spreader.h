#pragma once

#include "algorithms/scenario/traffic/flight_list.h"
#include "algorithms/scenario/traffic/shares.h"
#include "algorithms/scenario/traffic/weather_years.h"

namespace airportrisk {

/// What decides where a traffic table's rows fly, apart from those rows themselves.
struct SpreadingSources {
    std::optional<Table> runwayUse;
    std::optional<Table> routeUse;
    QString airport;
    bool isOfOneScenario = true;
    bool needsRunways = true; ///< if not, a row may do without a runway even if there is no RUNWAY_USE
};

/// The part of a row's movements that has one runway direction, phase and route.
struct TrafficPart {
    Traffic traffic; ///< without a weight or movements
    double fraction = 1;
};

/// Works out where and how each row of traffic flies. What a row leaves open is spread: over both phases, then over
/// RUNWAY_USE, and then over ROUTE_USE.
class Spreader {
public:
    /// The table and the sources must outlive it.
    Spreader(const Table &traffic, const SpreadingSources &sources, Draft &draft, Findings &findings);

    /// Tells whether the table can be read at all. If not, the cause has been reported.
    bool isReady() const { return mIsReady; }
    /// Tells whether a row is a flight between two other airports.
    bool isElsewhere(const Row &row) const;
    /// Returns the movements a year that each of a row's own count stands for: two for a flight that returns, and a
    /// part of one in a table of several weather years.
    double weightOf(const Row &row) const;
    /// Returns the parts of a row, whose fractions sum to 1. There are none, with the cause reported, if a cell is
    /// wrong. Without a category, it only checks the cells.
    std::vector<TrafficPart> partsOf(const Row &row, std::optional<int> category);
    /// Says what was spread or assumed, and closes the accounts of the shares. Call it after the last row.
    void finish();

private:
    using Parts = std::vector<TrafficPart>;

    /// Refuses a table that lacks a column, if another that is not read plainly holds those values.
    void refuseUnreadColumn(const Field &field, const std::function<bool(const QSet<QString> &)> &areItsValues);
    std::vector<Phase> phasesOf(const Row &row);
    ShareConditions conditionsOf(const Row &row, const Traffic &traffic) const;
    /// These add the parts into which one is split, and return false after an error.
    bool spreadOverRunways(const Row &row, const TrafficPart &part, Parts &parts);
    bool spreadOverRoutes(const Row &row, TrafficPart part, Parts &parts);
    /// Tells whether this kind of aircraft can use its place, and reports why not.
    bool canUsePlace(const Row &row, const Traffic &traffic) const;
    void reportRows(Severity severity, const std::vector<qint64> &rows, const QString &text) const;

    const Table &mTable;
    const SpreadingSources &mSources;
    Draft &mDraft;
    Scenario &mScenario;
    Findings &mFindings;
    WeatherYearColumn mWeatherYears;
    std::optional<FlightList> mFlightList;
    std::optional<ShareTable> mRunwayUse;
    std::optional<ShareTable> mRouteUse;
    bool mIsReady = true;
    // The first row of each kind that leaves something open, for `finish`.
    std::vector<qint64> mFleetRowsWithoutPhase;
    std::vector<qint64> mRunwayRowsWithoutPhase;
    std::vector<qint64> mRowsWithoutRunway;
    std::set<QString> mOnCentreLine; ///< the directions and phases that ROUTE_USE does not name
};

} // namespace airportrisk
