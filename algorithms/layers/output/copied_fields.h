#pragma once

#include "algorithms/layers/output/layer_writer.h"
#include "algorithms/tables/table.h"

namespace airportrisk {

/// The fields of an input, for a result that is that input with more fields.
class CopiedFields {
public:
    /// Puts them before the layout's own. One that those would hide gets a number, and a list becomes text.
    CopiedFields(const Table &table, LayerLayout &layout, Findings &findings);

    /// All NULL without a record.
    QVector<QVariant> valuesOf(std::optional<std::size_t> record) const;

private:
    Table mTable;
    std::vector<int> mColumns;
    std::vector<bool> mIsText; ///< runs like `mColumns`
};

} // namespace airportrisk
