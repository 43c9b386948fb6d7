#include "algorithms/scenario/schema/form_fields.h"

#include "algorithms/qgis_compat.h"
#include "algorithms/scenario/schema/package_tables.h"

#include <qgsvectorlayer.h>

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

/// A spin box, since only that reads a number in the user's notation. A text box takes the Dutch 13.000 for 13.
QgsEditorWidgetSetup numberBox() {
    constexpr int decimals = 2;
    // The box would change a number outside its range without a word. So that range is wide, and the field's constraint
    // refuses the number instead.
    constexpr double beyondAnyRange = 1e11;
    return {QStringLiteral("Range"),
            {{"Style", "SpinBox"},
             {"AllowNull", true},
             {"Precision", decimals},
             {"Step", 1},
             {"Min", -beyondAnyRange},
             {"Max", beyondAnyRange}}};
}

/// Takes any text, and suggests the values that the column already has. The desktop adds a list to it.
QgsEditorWidgetSetup textWithSuggestions() {
    return {QStringLiteral("UniqueValues"), {{"Editable", true}}};
}

bool isTypedText(const InputColumn &column) {
    return column.storage == InputColumn::Text && column.choices.empty() && !column.lookup;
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
    } else if (column.needsValue && isTypedText(column)) {
        rules.setConstraintExpression(QStringLiteral(R"(trim("%1") != '')").arg(column.name()), tr("A name is needed"));
    }
    return rules;
}

/// Whether an earlier release gave the column this editor, as opposed to the user.
bool isOutdatedEditor(const QgsEditorWidgetSetup &editor) {
    const bool listsOwnTypes = editor.config().value(QStringLiteral("Key")) == QLatin1String(fields::aircraft.name);
    return editor.type().isEmpty() || editor.type() == QLatin1String("TextEdit") || listsOwnTypes;
}

} // namespace

QgsEditorWidgetSetup editorOf(const InputColumn &column) {
    if (!column.choices.empty())
        return dropDownOfChoices(column);
    if (column.storage == InputColumn::Real)
        return numberBox();
    if (column.hasSuggestions)
        return textWithSuggestions();
    return {};
}

QgsField formFieldOf(const InputColumn &column) {
    QgsField field(column.name(), column.storage == InputColumn::Real ? compat::realField : compat::textField);
    field.setAlias(column.label);
    field.setConstraints(constraintsOf(column));
    if (column.lookup)
        field.setEditorWidgetSetup(dropDownOfLayer(*column.lookup));
    else if (column.storage == InputColumn::Date)
        field.setEditorWidgetSetup(calendar());
    else
        field.setEditorWidgetSetup(editorOf(column));
    // A text without a value would show the word NULL, and what the user types would be added to that.
    if (isTypedText(column))
        field.setDefaultValueDefinition(QgsDefaultValue(QStringLiteral("''")));
    return field;
}

void renewEditors(QgsVectorLayer &layer) {
    const QString output = StoredOrigin(layer.metadata()).output.toLower().remove(QLatin1String("reference_"));
    for (const InputTable &table : packageTables()) {
        if (output != QLatin1String(table.name))
            continue;
        for (const InputColumn &column : table.ownColumns()) {
            const int index = layer.fields().lookupField(column.name());
            const bool hasNewEditor = column.storage == InputColumn::Real || column.hasSuggestions;
            if (index >= 0 && hasNewEditor && isOutdatedEditor(layer.editorWidgetSetup(index)))
                layer.setEditorWidgetSetup(index, editorOf(column));
        }
    }
}

} // namespace airportrisk
