#pragma once

#include "algorithms/tables/table.h"
#include "engine/model/parameter_set.h"

#include <map>

namespace airportrisk {

const Schema &aircraftSchema();

struct AircraftChoice {
    int category = 0; ///< an index, or `excludedCategory`
    double mtowKg = 0;
};

/// Gives a traffic row its category and MTOW: from the row itself, else from AIRCRAFT, else from what follows.
/// A row of AIRCRAFT is only checked when traffic uses it, so a general list with gaps will do.
class Fleet {
public:
    Fleet(const std::optional<Table> &aircraft, const std::vector<Category> &categories, Findings &findings);
    Fleet(const Fleet &) = delete;
    Fleet &operator=(const Fleet &) = delete;

    /// Nothing if it cannot be told; the cause is reported now or by `reportGaps`.
    std::optional<AircraftChoice> resolve(const Row &traffic);
    /// Lists the types that are unknown, and those without a category, in one error each.
    void reportGaps(const Table &traffic) const;

private:
    struct Type {
        std::vector<Row> rows;
        bool isRead = false;
        bool isFaulty = false;
        std::optional<int> category;
        std::optional<double> mtowKg;
    };

    std::optional<int> categoryIn(const Row &row) const;
    const Type *typeOf(const Row &traffic);
    std::optional<int> impliedCategory(const Row &traffic, const Type *type, double mtowKg);

    std::optional<Table> mTable;
    const std::vector<Category> &mCategories;
    Findings &mFindings;
    std::map<QString, Type> mTypes;
    std::map<QString, qint64> mUnknown; ///< each with its first row
    std::map<QString, qint64> mWithoutCategory;
    std::map<QString, qint64> mPistonHelicopters;
};

} // namespace airportrisk
