#pragma once

#include "algorithms/tables/table.h"
#include "engine/model/parameter_set.h"

namespace airportrisk {

/// Whether a traffic row's maximum take-off weight (MTOW) lies within its category. If not, it reports an error.
bool fitsWeightRange(const Row &traffic, const Category &category, double mtowKg);

/// Reports an MTOW that is far from that of the row's aircraft type, which points to a slip of the unit or the decimal
/// mark. If it is off by a factor of two or more and the type is to give the category, that is an error, and the result
/// is false.
bool fitsType(const Row &traffic, double mtowKg, bool takesCategoryFromList);

/// Settles the unit and the decimal mark of the MTOW column where its header and the file leave them open. It takes the
/// reading under which the most weights fit their categories, and reports a tie between kilograms and tonnes.
void settleMtow(Table &table, const std::vector<Category> &categories, Findings &findings);

} // namespace airportrisk
