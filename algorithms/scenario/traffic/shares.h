#pragma once

#include "algorithms/scenario/draft.h"

namespace airportrisk {

/// What decides which shares a flight takes. For a group of shares, what is empty is left open.
struct ShareConditions {
    QString scenario; ///< as a key
    std::optional<int> place;
    std::optional<Phase> phase;
    std::optional<int> category;
    QString period; ///< day, evening or night

    /// Counts the conditions that are set.
    int count() const;
    /// Tells whether a flight meets every condition that is set.
    bool areMetBy(const ShareConditions &flight) const;
};

/// The part of a group's traffic that goes to one runway direction or route.
struct Portion {
    int target = -1;            ///< a place in RUNWAY_USE; a route, or -1 for the extended centre line, in ROUTE_USE
    double fraction = 0;        ///< of the group's traffic; with weather years, their mean
    std::vector<double> byYear; ///< each year's fraction over that mean; empty without years
};

/// RUNWAY_USE or ROUTE_USE. Its rows that fill the same optional columns with the same values are one group.
class ShareTable {
public:
    enum Kind : std::uint8_t { Runways, Routes };

    /// Reads the groups, and reports those whose shares do not add up. With `isOfOneScenario`, a row that names a
    /// scenario names that of all the traffic.
    ShareTable(Kind kind, const Table &table, bool isOfOneScenario, Draft &draft, Findings &findings);
    ShareTable(const ShareTable &) = delete;
    ShareTable &operator=(const ShareTable &) = delete;

    /// Tells whether any row is for this runway direction and phase.
    bool names(int place, Phase phase) const;
    /// Returns the portions of the matching group that fills the most columns. If there is no such group, or there are
    /// two, it reports that for the row of traffic and returns null.
    const std::vector<Portion> *portionsFor(ShareConditions flight, const Row &traffic);
    /// Returns the weather years that the table has, in rising order.
    const std::vector<int> &years() const { return mYears; }
    /// Tells which rows were used, once all traffic has been read. A table that `isMeantForUse` warns if none was.
    void closeAccount(bool isMeantForUse) const;

private:
    /// One row: its target, and its share as given.
    struct GivenShare {
        Row row;
        int target;
        double percent;
    };

    struct Group {
        ShareConditions conditions;
        bool hasYears = false;
        QString label;
        std::map<int, std::vector<GivenShare>> byYear; ///< under the year 0 if it has none
        std::vector<Portion> portions;
        bool isUsed = false;

        /// The higher this is, the more the group is meant for a flight. Years only settle a tie.
        int rank() const { return 2 * conditions.count() + (hasYears ? 1 : 0); }
    };

    /// Returns nothing if a cell is wrong, which it reports.
    std::optional<ShareConditions> conditionsIn(const Row &row);
    std::optional<int> targetIn(const Row &row, const ShareConditions &conditions);
    void read(const Row &row);
    /// Returns the sum of one year's shares if it is near enough to 100, and else reports it.
    std::optional<double> checkedSum(const Group &group, int year) const;
    void settle(Group &group) const;
    QString describe(const ShareConditions &conditions, const QString &scenario) const;

    Kind mKind;
    const Table &mTable;
    bool mIsOfOneScenario;
    Draft &mDraft;
    Findings &mFindings;
    std::vector<Group> mGroups;
    std::vector<int> mYears;
    bool mHasEvening = false;           ///< if not, evening traffic takes the shares of the night
    bool mIsSound = true;               ///< false if a row is faulty, so that sums and matches would give false errors
    std::map<QString, int> mRouteNames; ///< stand in for the routes in a run without geometry
};

/// Returns the period of a row of traffic or shares as day, evening or night, or an empty text if it has none.
QString periodKeyOf(const Row &row);

} // namespace airportrisk
