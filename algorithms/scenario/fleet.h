#pragma once

#include "algorithms/tables/table.h"
#include "engine/model/parameter_set.h"

#include <limits>
#include <map>
#include <set>

namespace airportrisk {

const Schema &aircraftSchema();

struct AircraftChoice {
    int category = 0; ///< an index, or `excludedCategory`
    double mtowKg = 0;
};

/// Gives a traffic row its category and MTOW: from the row itself, else from AIRCRAFT, else from what follows.
/// A row of AIRCRAFT is only checked when traffic uses it, so a general list with gaps will do.
/// Where the categories include Schiphol's classes, every row gets one of those instead.
class Fleet {
public:
    Fleet(const std::optional<Table> &aircraft, const std::vector<Category> &categories, Findings &findings);
    Fleet(const Fleet &) = delete;
    Fleet &operator=(const Fleet &) = delete;

    /// Nothing if it cannot be told; the cause is reported now or by `reportGaps`.
    std::optional<AircraftChoice> resolve(const Row &traffic);
    /// Lists the types that are unknown, and those without a category, in one error each; and all that was inferred.
    void reportGaps(const Table &traffic) const;

private:
    struct Type {
        std::vector<Row> rows;
        bool isRead = false;
        bool isFaulty = false;
        std::optional<int> category;
        std::optional<double> mtowKg;
    };

    /// What the row and AIRCRAFT say. There is an MTOW unless the category is Excluded.
    struct Given {
        std::optional<int> category;
        std::optional<double> mtowKg;
        const Type *type = nullptr;
    };

    struct Inferred {
        std::set<QString> types;
        double leastKg = std::numeric_limits<double>::infinity(); ///< of the rows without a type
        double mostKg = 0;
    };

    std::optional<Given> givenFor(const Row &traffic);
    static QString descriptionOf(const Row &traffic, const Type *type);
    int schipholClassOf(const Row &traffic, const Given &given);
    void noteInference(const Row &traffic, int category, double mtowKg);
    void reportInferences(const Table &traffic) const;
    std::optional<int> categoryIn(const Row &row) const;
    const Type *typeOf(const Row &traffic);
    std::optional<int> impliedCategory(const Row &traffic, const Type *type, double mtowKg);

    std::optional<Table> mTable;
    const std::vector<Category> &mCategories;
    Findings &mFindings;
    bool mUsesSchipholClasses;
    std::map<QString, Type> mTypes;
    std::map<int, Inferred> mInferred;  ///< by category
    std::map<QString, qint64> mUnknown; ///< each with its first row
    std::map<QString, qint64> mWithoutCategory;
    std::map<QString, qint64> mPistonHelicopters;
    std::map<QString, qint64> mPossibleMicrolights;
    std::map<QString, qint64> mCountedThoughExcluded;
    std::map<QString, qint64> mReclassed;
    std::map<QString, qint64> mOwnGeneration;
};

} // namespace airportrisk
