#pragma once

#include "algorithms/scenario/aircraft/aircraft_types.h"
#include "engine/scenario/scenario.h"

#include <limits>
#include <map>
#include <set>

namespace airportrisk {

struct AircraftChoice {
    int category = 0; ///< an index, or `excludedCategory`
    double mtowKg = 0;
};

/// Gives a traffic row its category and MTOW: from the row itself, else from its type, else from what follows.
/// Where the categories include Schiphol's classes, every row gets one of those instead.
class Fleet {
public:
    Fleet(const AircraftSources &sources, const Scenario &scenario, Findings &findings);
    Fleet(const Fleet &) = delete;
    Fleet &operator=(const Fleet &) = delete;

    /// Nothing if it cannot be told; the cause is reported now or by `reportGaps`.
    std::optional<AircraftChoice> resolve(const Row &traffic);
    /// Lists the types that are unknown, and those without a category, in one error each; and all that was inferred.
    void reportGaps(const Table &traffic) const;

private:
    /// What the row and its type say. There is an MTOW unless the category is Excluded.
    struct Given {
        std::optional<int> category;
        std::optional<double> mtowKg;
        const TypeFacts *type = nullptr;
    };

    struct Inferred {
        std::set<QString> types;
        double leastKg = std::numeric_limits<double>::infinity(); ///< of the rows without a type
        double mostKg = 0;
    };

    std::optional<Given> givenFor(const Row &traffic);
    static QString descriptionOf(const Row &traffic, const TypeFacts *type);
    int schipholClassOf(const Row &traffic, const Given &given);
    void noteInference(const Row &traffic, int category, double mtowKg);
    void noteIfMicrolight(const Row &traffic, int category, double mtowKg);
    QString nameOfCategory(int category) const;
    void reportInferences(const Table &traffic) const;
    void fitToWeight(Given &given) const;
    std::optional<int> categoryOfFlight(const Row &traffic, const Given &given);
    void noteValuesTaken(const Row &traffic, const Given &given, int category);
    std::optional<int> impliedCategory(const Row &traffic, const TypeFacts *type, double mtowKg);

    AircraftTypes mTypes;
    bool mHasTypes;
    bool mTypesAreComplete;
    bool mUsesList;
    bool mAtFiveAirports;
    const std::vector<Category> &mCategories;
    Findings &mFindings;
    bool mUsesSchipholClasses;
    std::map<int, Inferred> mInferred;  ///< by category
    std::map<QString, qint64> mUnknown; ///< each with its first row
    std::map<QString, qint64> mWithoutCategory;
    std::map<QString, qint64> mPistonHelicopters;
    std::map<QString, qint64> mPossibleMicrolights;
    std::map<QString, qint64> mCountedThoughExcluded;
    std::map<QString, qint64> mReclassed;
    std::map<QString, qint64> mOwnGeneration;
    bool mAssumesPassengers = false;
};

} // namespace airportrisk
