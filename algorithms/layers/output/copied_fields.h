#pragma once

#include "algorithms/layers/output/layer_writer.h"
#include "algorithms/tables/table.h"

namespace airportrisk {

/// Carries the fields of an input table over to a result that is that input with more fields.
class CopiedFields {
public:
    /// Puts the table's fields before the layout's own. A field whose name is taken gets a number, and one with lists,
    /// objects or bytes becomes text, as do all if the table was read without its attributes. Columns before
    /// `firstColumn` are left out.
    CopiedFields(const Table &table, LayerLayout &layout, Findings &findings, int firstColumn = 0);

    /// Returns the values of the copied fields for one record of the table, or all NULL without a record.
    QVector<QVariant> valuesOf(std::optional<std::size_t> record) const;

private:
    Table mTable;
    std::vector<int> mColumns; ///< the column of each copied field
    std::vector<bool> mIsText; ///< for each, whether it was made a text field
};

} // namespace airportrisk
