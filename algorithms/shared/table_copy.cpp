#include "algorithms/shared/table_copy.h"
#include "algorithms/scenario/schema/form_fields.h"

namespace airportrisk {

namespace {

QVariant cellOf(const Row *source, const InputColumn &column) {
    if (source == nullptr || !source->has(*column.field))
        return {};
    if (column.storage != InputColumn::Real)
        return source->text(*column.field);
    const std::optional<double> number = source->number(*column.field);
    return number ? QVariant(*number) : QVariant();
}

LayerLayout layoutOfCopy(const InputTable &table, const QgsCoordinateReferenceSystem &crs) {
    LayerLayout layout{{}, table.geometry.inPackage, {}, table.geometry.role};
    if (layout.type != compat::Wkb::NoGeometry)
        layout.crs = crs;
    for (const InputColumn &column : table.ownColumns()) {
        if (column.storage == InputColumn::Real)
            layout.real(column.field->name, column.label);
        else
            layout.text(column.field->name, column.label);
        // The user may edit a copy, and then needs a package's editors.
        layout.fields[layout.fields.count() - 1].setEditorWidgetSetup(editorOf(column));
    }
    return layout;
}

} // namespace

TableCopy::TableCopy(Outputs &outputs, ParameterName name, const InputTable &table)
    : mColumns(table.ownColumns()), mLayer(&outputs.layer(name, layoutOfCopy(table, {}))) {}

TableCopy::TableCopy(const Target &target, ParameterName name, const InputTable &table) : mColumns(table.ownColumns()) {
    const QString layerName = target.layerName.isEmpty() ? asText(name).toLower() : target.layerName;
    target.outputs.add({name, target.package, layerName, table.title, tr("As the study used it.")});
    mLayer = &target.outputs.layer(name, layoutOfCopy(table, target.crs));
}

void TableCopy::add(const Row *source, const Cells &understood, const QgsGeometry &geometry) {
    QVector<QVariant> values;
    for (const InputColumn &column : mColumns) {
        const auto known = understood.find(column.field);
        values << (known != understood.end() ? known->second : cellOf(source, column));
    }
    mLayer->add(values, geometry);
}

} // namespace airportrisk
