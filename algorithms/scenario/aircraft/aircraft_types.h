#pragma once

#include "algorithms/tables/table.h"
#include "engine/model/parameter_set.h"

#include <map>
#include <set>

namespace airportrisk {

/// Where the values of an ICAO type may come from, in this order.
struct AircraftSources {
    std::optional<Table> table;
    bool usesList = false;

    bool any() const { return table || usesList; }
};

struct TypeFacts {
    bool isFaulty = false;
    std::optional<int> category;
    std::optional<double> mtowKg;
    std::optional<int> generation;
    QString description; ///< of ICAO Doc 8643, such as L2J or H1P
    QString group;       ///< Open-ALAQS's, as a header key
    /// Set for a value of the built-in list, or of a copy of it.
    QString categorySource;
    QString mtowSource;
};

/// Reports a name that is no category.
std::optional<int> categoryIn(const Row &row, const std::vector<Category> &categories);

/// AIRCRAFT over the built-in list. A row is only checked when traffic uses it, so a general list with gaps will do.
class AircraftTypes {
public:
    AircraftTypes(const AircraftSources &sources, const std::vector<Category> &categories, Findings &findings);
    AircraftTypes(const AircraftTypes &) = delete;
    AircraftTypes &operator=(const AircraftTypes &) = delete;

    /// Null for a type that no source has.
    const TypeFacts *find(const QString &designator);
    /// Remembers a value that came from the list, as it is to be reported.
    void noteTaken(const QString &designator, const QString &value, const QString &source);
    void reportTaken(const Table &traffic) const;

private:
    struct Entry {
        std::vector<Row> given;
        std::vector<Row> listed;
        std::optional<TypeFacts> facts;
    };

    TypeFacts factsIn(const std::vector<Row> &rows) const;

    std::optional<Table> mTable;
    bool mUsesList;
    std::optional<Table> mList; ///< also to hold a copy against
    const std::vector<Category> &mCategories;
    Findings &mFindings;
    std::map<QString, Entry> mEntries;
    std::map<QString, QStringList> mTaken;
};

} // namespace airportrisk
