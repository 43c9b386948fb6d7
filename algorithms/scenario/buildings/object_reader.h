#pragma once

#include "algorithms/layers/geo/working_crs.h"
#include "algorithms/scenario/buildings/building_object.h"
#include "algorithms/scenario/buildings/use_reader.h"

namespace airportrisk {

/// Makes an object of each row of one table of buildings.
class ObjectReader {
public:
    /// The table must outlive the reader.
    ObjectReader(const Table &table, const WorkingCrs &workingCrs, Findings &findings);

    /// Returns the object of a row, with its footprint.
    BuildingObject objectIn(const Row &row);
    /// Returns the object of a row that is left out, whose geometry need not be sound and is not read.
    BuildingObject unplacedObjectIn(const Row &row);
    UseReader &uses() { return mUses; }

private:
    /// Reads the object's id and kind, and the ids by which it is linked to others.
    void identify(const Row &row, BuildingObject &object) const;
    /// Reads the object's class and its dwellings.
    void classify(const Row &row, BuildingObject &object);

    Projector mProjector;
    UseReader mUses;
    bool mBuildingIdIsOwn; ///< the table has no other id than that of a building, and none twice
};

/// Tells whether a row has CBS's code for a withheld value as its number of dwellings.
bool withholdsDwellings(const Row &row);

/// Tells whether a row of an address list says that it is a further address of a dwelling.
bool isSecondaryAddress(const Row &row);

} // namespace airportrisk
