#pragma once

#include "algorithms/tables/table.h"
#include "engine/model/parameter_set.h"

namespace airportrisk {

/// Reports a traffic row whose MTOW lies outside its category.
bool fitsWeightRange(const Row &traffic, const Category &category, double mtowKg);

/// Reports an MTOW that is far from that of the row's ICAO type: a slip of the unit or the decimal mark. Far too far is
/// an error if the type is to give the category.
bool fitsType(const Row &traffic, double mtowKg, bool takesCategoryFromList);

/// Settles the unit and the decimal mark of the MTOW column where its header and the file leave them open: the reading
/// under which the most weights fit their categories. Reports a tie between readings that differ.
void settleMtow(Table &table, const std::vector<Category> &categories, Findings &findings);

} // namespace airportrisk
