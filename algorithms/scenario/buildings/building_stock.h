#pragma once

#include "algorithms/layers/geo/working_crs.h"
#include "algorithms/scenario/buildings/building_object.h"
#include "engine/common/progress.h"

#include <QDate>

namespace airportrisk {

/// All objects of the building layers together.
struct BuildingStock {
    Table first; ///< the table that the objects' `record` refers to
    std::vector<BuildingObject> objects;
    bool knowsUses = false; ///< a table has uses or dwellings, or every object has a use anyway
};

/// Reads the objects that stand or are planned on the date, each once, and links units to their buildings. There must
/// be at least one table.
BuildingStock readBuildingStock(const std::vector<Table> &tables, const QDate &date, const WorkingCrs &workingCrs,
                                Findings &findings, const Progress &progress);

} // namespace airportrisk
