#include "algorithms/preparation/package_layers.h"

#include "algorithms/qgis_compat.h"
#include "algorithms/scenario/schema/package_tables.h"

namespace airportrisk {

namespace {

QgsEditorWidgetSetup dropDownOfChoices(const InputColumn &column) {
    const QString nullOfQgis = QStringLiteral("{2839923C-8B7D-419E-B84B-CA2FE9B80EC7}");
    QVariantList entries;
    if (!column.needsValue)
        entries << QVariantMap{{QStringLiteral("–"), nullOfQgis}};
    for (const Choice &choice : column.choices)
        entries << QVariantMap{{choice.label, choice.value}};
    return {QStringLiteral("ValueMap"), {{QStringLiteral("map"), entries}}};
}

/// From the source QGIS takes only the layer's name, to load it from the same file if the project lacks it.
QgsEditorWidgetSetup dropDownOfLayer(const Lookup &lookup) {
    return {QStringLiteral("ValueRelation"),
            {{"Layer", lookup.layer},
             {"LayerName", lookup.layer},
             {"LayerSource", QString("./airport.gpkg|layername=" + lookup.layer)},
             {"LayerProviderName", "ogr"},
             {"Key", lookup.column},
             {"Value", lookup.column},
             {"FilterExpression", lookup.filter},
             {"AllowNull", true},
             {"OrderByValue", true}}};
}

/// A calendar that may stay empty, and shows a date in the one order that cannot be misread.
QgsEditorWidgetSetup calendar() {
    const QString iso = QStringLiteral("yyyy-MM-dd");
    return {QStringLiteral("DateTime"),
            {{"allow_null", true}, {"calendar_popup", true}, {"display_format", iso}, {"field_format", iso}}};
}

/// A form takes what the reader takes.
QgsFieldConstraints constraintsOf(const InputColumn &column) {
    QgsFieldConstraints rules;
    if (column.needsValue)
        rules.setConstraint(QgsFieldConstraints::ConstraintNotNull);
    if (column.storage == InputColumn::Real) {
        const auto [least, most] = column.field->range;
        rules.setConstraintExpression(QStringLiteral(R"("%1" is null or ("%1" >= %2 and "%1" <= %3))")
                                          .arg(column.name(), asText(least), asText(most)),
                                      tr("From %1 to %2", least, most));
    }
    return rules;
}

QgsField formFieldOf(const InputColumn &column) {
    QgsField field(column.name(), column.storage == InputColumn::Real ? compat::realField : compat::textField);
    field.setAlias(column.label);
    field.setConstraints(constraintsOf(column));
    if (!column.choices.empty())
        field.setEditorWidgetSetup(dropDownOfChoices(column));
    else if (column.lookup)
        field.setEditorWidgetSetup(dropDownOfLayer(*column.lookup));
    else if (column.storage == InputColumn::Date)
        field.setEditorWidgetSetup(calendar());
    return field;
}

Appearance appearanceOf(const InputTable &table) {
    Appearance layer{table.geometry.role, asText(table.name).toUpper(), table.title, table.description};
    layer.isInput = true;
    for (const InputColumn &column : table.ownColumns())
        layer.fields.append(formFieldOf(column));
    return layer;
}

} // namespace

std::vector<Appearance> packageLayers() {
    std::vector<InputTable> tables = packageTables();
    tables.push_back({directionsView,
                      tr("Runway directions and helipads"),
                      tr("Fills the drop-downs of the forms. It follows the saved runways and helipads."),
                      {InputColumn(fields::runway, tr("Runway direction or helipad"), "")}});
    std::vector<Appearance> layers;
    std::transform(tables.begin(), tables.end(), std::back_inserter(layers), appearanceOf);
    return layers;
}

} // namespace airportrisk
