#pragma once

#include "algorithms/scenario/buildings/building_uses.h"
#include "algorithms/scenario/buildings/value_tally.h"

#include <unordered_map>

namespace airportrisk {

/// Reads what the objects of one table are used for: from its column of uses, or else from the tags of OpenStreetMap or
/// Overture.
class UseReader {
public:
    /// Finds the columns that tell the uses. The table must outlive the reader.
    explicit UseReader(const Table &table);

    /// Returns the uses of a row.
    Uses usesIn(const Row &row);
    /// Counts the row as an object of an unknown or vague use, if it is one.
    void tally(const Row &row);
    /// Says which tags were read, and warns of the uses that were tallied.
    void report(Findings &findings) const;

private:
    /// Returns the uses in one cell. Each distinct text is parsed once.
    const Uses &parsed(const Row &row, const Field &field);
    /// Tells whether most values of a column are known tags.
    bool holdsTags(const Field &field);
    /// Returns the first of `mKindFields` that the row fills, or null.
    const Field *kindFieldOf(const Row &row) const;

    const Table &mTable;
    std::vector<const Field *> mKindFields; ///< the most precise first
    bool mReadsAmenity = false;
    std::unordered_map<std::string_view, Uses> mParsed;
    ValueTally mUnknown;
    ValueTally mVague;
};

} // namespace airportrisk
