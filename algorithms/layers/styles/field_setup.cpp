#include "algorithms/layers/styles/field_setup.h"

#include "algorithms/layers/output/vector_formats.h"
#include "algorithms/layers/styles/xml.h"
#include "algorithms/qgis_compat.h"

#include <qgsxmlutils.h>

namespace airportrisk {

namespace {

/// Returns an expression for the field's value in two significant digits. QGIS has no format for numbers in a table,
/// and cuts off the exponent of a long one. Digits are dropped, not rounded, so that no value seems to reach a limit
/// that it stays below.
QString twoDigitsOf(const QString &field) {
    return QStringLiteral("if(\"%1\" > 0, with_variable('power', floor(log10(\"%1\")) - 1, "
                          "to_real(concat(floor(\"%1\" / 10 ^ @power + 1e-12), 'e', @power))), \"%1\")")
        .arg(field);
}

/// Returns the width in pixels of a column in the attribute table. Most are just wide enough for their header.
int columnWidthOf(const QString &name, const QString &header) {
    constexpr int forSentence = 900;
    constexpr int forPath = 260;
    constexpr int narrowest = 100;
    constexpr int margins = 30;
    constexpr int perCharacter = 8;
    if (name == QLatin1String("message"))
        return forSentence;
    if (name == QLatin1String("raster") || name == QLatin1String("layer"))
        return forPath;
    return std::max(narrowest, margins + perCharacter * static_cast<int>(header.size()));
}

void addColumn(const QDomElement &columns, const QString &name, const QString &header) {
    const QString width = QString::number(columnWidthOf(name, header));
    addElement(columns, "column", {{"name", name}, {"type", "field"}, {"hidden", "0"}, {"width", width}});
}

/// Adds the editors of the fields, which also decide how a value reads in the attribute table.
void addEditors(const QDomElement &style, const Appearance &appearance) {
    QDomDocument document = style.ownerDocument();
    const QDomElement editors = addElement(style, "fieldConfiguration");
    if (appearance.isInput)
        addElement(addElement(editors, "field", {{"name", "fid"}}), "editWidget", {{"type", "Hidden"}});
    for (const QgsField &field : appearance.fields) {
        const QgsEditorWidgetSetup editor = field.editorWidgetSetup();
        if (editor.isNull())
            continue;
        const QDomElement ofField = addElement(editors, "field", {{"name", field.name()}});
        const QDomElement widget = addElement(ofField, "editWidget", {{"type", editor.type()}});
        addElement(widget, "config").appendChild(QgsXmlUtils::writeVariant(editor.config(), document));
    }
}

/// Adds the values that a new row starts with, and the constraints that its form enforces.
void addRules(const QDomElement &style, const QgsFields &fields) {
    const QDomElement defaults = addElement(style, "defaults");
    const QDomElement constraints = addElement(style, "constraints");
    const QDomElement expressions = addElement(style, "constraintExpressions");
    for (const QgsField &field : fields) {
        addElement(defaults, "default",
                   {{"field", field.name()}, {"expression", field.defaultValueDefinition().expression()}});
        const QgsFieldConstraints &rules = field.constraints();
        addElement(constraints, "constraint",
                   {{"field", field.name()},
                    {"constraints", QString::number(static_cast<int>(rules.constraints()))},
                    {"notnull_strength", "1"},
                    {"exp_strength", "1"}});
        addElement(
            expressions, "constraint",
            {{"field", field.name()}, {"exp", rules.constraintExpression()}, {"desc", rules.constraintDescription()}});
    }
}

} // namespace

void addFieldSetup(const QDomElement &style, const Appearance &appearance) {
    const QDomElement computed = addElement(style, "expressionfields");
    const QDomElement aliases = addElement(style, "aliases");
    const QDomElement columns = addElement(addElement(style, "attributetableconfig"), "columns");
    const auto show = [&](const QString &name, const QString &alias) {
        addElement(aliases, "alias", {{"field", name}, {"name", alias}});
        addColumn(columns, name, alias.isEmpty() ? name : alias);
    };
    if (appearance.fields.lookupField(QStringLiteral("fid")) < 0)
        addElement(columns, "column", {{"name", "fid"}, {"type", "field"}, {"hidden", "1"}, {"width", "-1"}});
    for (const QgsField &field : appearance.fields) {
        if (!appearance.scientificFields.contains(field.name())) {
            show(field.name(), field.alias());
            continue;
        }
        // A virtual field with two digits takes its place, and the field itself moves to the end.
        const QString name = freeName(field.name() + QStringLiteral("_2d"), appearance.fields);
        addElement(computed, "field",
                   {{"name", name},
                    {"expression", twoDigitsOf(field.name())},
                    {"type", QString::number(compat::realField)},
                    {"typeName", "double precision"},
                    {"length", "0"},
                    {"precision", "0"}});
        show(name, field.alias());
    }
    for (const QString &name : appearance.scientificFields)
        show(name, tr("In full: %1", appearance.fields.field(name).alias()));
    addEditors(style, appearance);
    if (appearance.isInput)
        addRules(style, appearance.fields);
}

} // namespace airportrisk
