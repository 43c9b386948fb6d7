#pragma once

#include "algorithms/tables/table.h"
#include "engine/model/parameter_set.h"

#include <map>
#include <set>

namespace airportrisk {

/// Where the values of an aircraft type may come from: first the user's AIRCRAFT table, then the built-in list. A type
/// goes by its ICAO designator, such as B738.
struct AircraftSources {
    std::optional<Table> table;
    bool usesList = false;

    bool any() const { return table || usesList; }
};

/// What those sources say of one aircraft type.
struct TypeFacts {
    bool isFaulty = false; ///< an error in its rows has been reported
    std::optional<int> category;
    std::optional<double> mtowKg;
    std::optional<int> generation;
    QString description; ///< of ICAO Doc 8643: L2J is a landplane with two jet engines
    QString group;       ///< its aircraft group in Open-ALAQS, as a header key
    /// These say where a value comes from. They are set for a value of the built-in list, or of a copy of it.
    QString categorySource;
    QString mtowSource;
};

/// Reads the row's category as an index or `excludedCategory`, and reports a name that is no category.
std::optional<int> categoryIn(const Row &row, const std::vector<Category> &categories);

/// Looks up aircraft types in AIRCRAFT, and fills its gaps from the built-in list if that is chosen. A row is only
/// checked when traffic uses it, so a general list with gaps will do.
class AircraftTypes {
public:
    AircraftTypes(const AircraftSources &sources, const std::vector<Category> &categories, Findings &findings);
    AircraftTypes(const AircraftTypes &) = delete;
    AircraftTypes &operator=(const AircraftTypes &) = delete;

    /// Returns the facts of a type, or null if no source has it. The faults of its rows are reported the first time.
    const TypeFacts *find(const QString &designator);
    /// Remembers a value that came from the list, for `reportTaken`. One without a `source` is the user's own, and is
    /// ignored.
    void noteTaken(const QString &designator, const QString &value, const QString &source);
    /// Lists the values that came from the list, with a warning that it is not the official one.
    void reportTaken(const Table &traffic) const;
    /// Returns a sentence, with a space before it, on the column of AIRCRAFT that has the types; empty without one.
    QString whereTypesAreFrom() const;
    /// Tells which rows of AIRCRAFT were used. Call it when all traffic has been read.
    void closeAccount() const;

private:
    /// The rows of one type in AIRCRAFT and in the built-in list, and its facts once they have been asked for.
    struct Entry {
        std::vector<Row> given;
        std::vector<Row> listed;
        std::optional<TypeFacts> facts;
    };

    /// Reads the rows that one table has for a type, and reports those that disagree.
    TypeFacts factsIn(const std::vector<Row> &rows) const;

    std::optional<Table> mTable;
    bool mUsesList;
    std::optional<Table> mList; ///< also read to tell what was edited in a copy of it
    const std::vector<Category> &mCategories;
    Findings &mFindings;
    std::map<QString, Entry> mEntries;
    std::map<QString, QStringList> mTaken;
};

} // namespace airportrisk
