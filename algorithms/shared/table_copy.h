#pragma once

#include "algorithms/framework/outputs.h"
#include "algorithms/scenario/schema/input_table.h"

namespace airportrisk {

/// A result layer that holds an input table, with every column that a package has for it.
class TableCopy {
public:
    /// Values as the calculation understood them, by their column.
    using Cells = std::map<const Field *, QVariant>;

    /// Where the layer goes. Without a `layerName`, it is named after its parameter.
    struct Target {
        Outputs &outputs;
        QString package;
        QgsCoordinateReferenceSystem crs;
        QString layerName = {};
    };

    /// Makes a layer in a study's results.gpkg.
    TableCopy(const Target &target, ParameterName name, const InputTable &table);
    /// Makes the layer of a declared output. The table has no geometry.
    TableCopy(Outputs &outputs, ParameterName name, const InputTable &table);

    /// A column that `understood` lacks gets the cell of `source`, which may be null. So a column that is added to the
    /// table's declaration is copied without more ado.
    void add(const Row *source, const Cells &understood, const QgsGeometry &geometry = {});

private:
    std::vector<InputColumn> mColumns;
    LayerWriter *mLayer;
};

} // namespace airportrisk
