#include "algorithms/layers/output/copied_fields.h"

#include "algorithms/tables/geometry_fields.h"

#include <qgsreferencedgeometry.h>

#include <QJsonDocument>

#include <array>

namespace airportrisk {

namespace {

/// Tells whether every format can hold a value of this type in one cell.
bool isPlainType(int type) {
    constexpr std::array plain{QMetaType::Bool,      QMetaType::Int,    QMetaType::UInt,     QMetaType::LongLong,
                               QMetaType::ULongLong, QMetaType::Double, QMetaType::QChar,    QMetaType::QString,
                               QMetaType::QDate,     QMetaType::QTime,  QMetaType::QDateTime};
    return std::find(plain.begin(), plain.end(), type) != plain.end();
}

/// Writes any value as text: a list of plain values with commas, what is nested as JSON, bytes in hexadecimal, and a
/// geometry as WKT.
QVariant flattened(const QVariant &value) {
    const int type = value.userType();
    if (compat::isNull(value))
        return {};
    if (type == QMetaType::QByteArray)
        return QString::fromLatin1(value.toByteArray().toHex());
    if (type == qMetaTypeId<QgsGeometry>())
        return value.value<QgsGeometry>().asWkt();
    if (type == qMetaTypeId<QgsReferencedGeometry>())
        return value.value<QgsReferencedGeometry>().asWkt();
    if (type == QMetaType::QStringList || type == QMetaType::QVariantList) {
        const QVariantList items = value.toList();
        if (std::all_of(items.begin(), items.end(), [](const QVariant &item) { return isPlainType(item.userType()); }))
            return value.toStringList().join(',');
    }
    const QJsonDocument nested = QJsonDocument::fromVariant(value);
    return nested.isNull() ? value.toString() : QString::fromUtf8(nested.toJson(QJsonDocument::Compact));
}

} // namespace

CopiedFields::CopiedFields(const Table &table, LayerLayout &layout, Findings &findings, int firstColumn)
    : mTable(table) {
    const Sheet &sheet = table.sheet();
    const QStringList headers = sheet.cells(table.layout().header);
    // A column of WKT that gave the geometry is not copied.
    const bool mayHaveWkt = sheet.origin != Sheet::Other && sheet.xHeader.isEmpty();
    const Column *geometryText = mayHaveWkt ? table.column(fields::wkt) : nullptr;
    QgsFields copied;
    QStringList madeText;
    for (int index = firstColumn; index < headers.size(); ++index) {
        if (geometryText != nullptr && geometryText->index == static_cast<std::size_t>(index))
            continue;
        const bool hasValues = sheet.fields.exists(index) && !sheet.attributes.empty();
        const bool isText = !hasValues || !isPlainType(static_cast<int>(sheet.fields.at(index).type()));
        QgsField field = isText ? QgsField(QString(), compat::textField) : sheet.fields.at(index);
        field.setName(headers[index]);
        field.setEditorWidgetSetup({}); // The input's editor may depend on other layers of its project.
        const QStringList taken = layout.fields.names() + copied.names();
        constexpr int stemLength = 8; // with "_1", the ten characters that a shapefile allows
        for (int number = 1; field.name().isEmpty() || taken.contains(field.name(), Qt::CaseInsensitive); ++number)
            field.setName(QStringLiteral("%1_%2").arg(headers[index].left(stemLength)).arg(number));
        if (field.name() != headers[index] && !headers[index].isEmpty())
            table.report(
                findings, Severity::Warning,
                tr("its field '%1' is written as '%2', for that name is taken.", headers[index], field.name()));
        if (isText && hasValues)
            madeText << headers[index];
        copied.append(field);
        mColumns.push_back(index);
        mIsText.push_back(isText);
    }
    if (!madeText.isEmpty())
        table.report(findings, Severity::Note,
                     tr("these fields hold lists, objects or bytes, and are written as text: %1.", madeText));
    copied.extend(layout.fields);
    layout.fields = copied;
}

QVector<QVariant> CopiedFields::valuesOf(std::optional<std::size_t> record) const {
    const Sheet &sheet = mTable.sheet();
    QVector<QVariant> values;
    for (std::size_t index = 0; index < mColumns.size(); ++index) {
        const int column = mColumns[index];
        if (!record)
            values << QVariant();
        else if (!sheet.fields.exists(column) || sheet.attributes.empty())
            values << toQString(sheet.cell(*record, column));
        else if (const QVariant value = sheet.attributes[*record].value(column); mIsText[index])
            values << flattened(value);
        else
            values << value;
    }
    return values;
}

} // namespace airportrisk
