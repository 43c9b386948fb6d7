#include "algorithms/layers/output/copied_fields.h"

#include "algorithms/tables/geometry_fields.h"

namespace airportrisk {

CopiedFields::CopiedFields(const Table &table, LayerLayout &layout, Findings &findings) : mTable(table) {
    const Sheet &sheet = table.sheet();
    const QStringList headers = sheet.cells(table.layout().header);
    // A column of WKT that gave the geometry is not copied.
    const bool mayHaveWkt = sheet.origin != Sheet::Other && sheet.xHeader.isEmpty();
    const Column *geometryText = mayHaveWkt ? table.column(fields::wkt) : nullptr;
    QgsFields copied;
    for (int index = 0; index < headers.size(); ++index) {
        if (geometryText != nullptr && geometryText->index == static_cast<std::size_t>(index))
            continue;
        const bool isText = !sheet.fields.exists(index) || compat::isListField(sheet.fields.at(index));
        QgsField field = isText ? QgsField(QString(), compat::textField) : sheet.fields.at(index);
        field.setName(headers[index]);
        const QStringList taken = layout.fields.names() + copied.names();
        constexpr int stemLength = 8; // with "_1", the ten characters that a shapefile allows
        for (int number = 1; field.name().isEmpty() || taken.contains(field.name(), Qt::CaseInsensitive); ++number)
            field.setName(QStringLiteral("%1_%2").arg(headers[index].left(stemLength)).arg(number));
        if (field.name() != headers[index] && !headers[index].isEmpty())
            table.report(
                findings, Severity::Warning,
                tr("its field '%1' is written as '%2', for that name is taken.", headers[index], field.name()));
        copied.append(field);
        mColumns.push_back(index);
        mIsText.push_back(isText);
    }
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
        else if (!sheet.fields.exists(column))
            values << toQString(sheet.cell(*record, column));
        else if (const QVariant value = sheet.attributes[*record].value(column); mIsText[index])
            values << value.toStringList().join(',');
        else
            values << value;
    }
    return values;
}

} // namespace airportrisk
