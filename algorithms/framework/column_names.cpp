#include "algorithms/framework/column_names.h"

#include <QRegularExpression>

namespace airportrisk {

ColumnNames::ColumnNames(const QString &text) {
    // A column's name may hold a comma, so only one before the next field= parts two entries.
    static const QRegularExpression separator(QStringLiteral(R"([,;\n]\s*(?=[^,;=\n]+=|$))"));
    static const QRegularExpression form(QStringLiteral(R"(^\s*(?:(\w+)\.)?([^=]+?)\s*=\s*(["']?)([^=]*?)\3\s*$)"));
    for (const QString &entry : text.split(separator, Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch parts = form.match(entry);
        if (!parts.hasMatch())
            fail(tr("COLUMNS: '%1' is not written as field=column, such as movements=vluchten_jr.", entry.trimmed()));
        mEntries.push_back({entry.trimmed(), parts.captured(1).toUpper(), {parts.captured(2), parts.captured(4)}});
    }
    std::stable_partition(mEntries.begin(), mEntries.end(),
                          [](const Entry &entry) { return entry.parameter.isEmpty(); });
}

Schema ColumnNames::added(Schema schema, const QString &parameter) const {
    for (const Entry &entry : mEntries)
        if (entry.serves(parameter))
            schema.named.push_back(entry.column);
    return schema;
}

void ColumnNames::note(const Table &table, const Schema &schema, const QString &parameter) {
    const std::vector<std::size_t> &used = table.layout().namesUsed;
    const bool isReadable = table.sheet().size() > 0;
    std::size_t index = 0; // among the entries that `added` put in the schema
    for (Entry &entry : mEntries) {
        if (!entry.serves(parameter))
            continue;
        const bool wasUsed = std::count(used.begin(), used.end(), index) > 0;
        ++index;
        if (wasUsed || !isReadable)
            entry.isSettled = true;
        if (isReadable && Schema{schema.required, schema.optional, schema.shape}.score({entry.column.field}) > 0)
            entry.tablesWithField << table.label() + QStringLiteral(": ") +
                                         listOfHeaders(table.sheet().cells(table.layout().header));
    }
}

void ColumnNames::reportUnused(Findings &findings) {
    for (Entry &entry : mEntries) {
        if (entry.isSettled)
            continue;
        entry.isSettled = true;
        if (entry.tablesWithField.isEmpty())
            findings.error(tr("COLUMNS '%1': no table of this run has a field %2. Write the field first, then the "
                              "name of its column.",
                              entry.text, entry.text.section('=', 0, 0).trimmed()));
        else
            findings.error(tr("COLUMNS '%1': there is no such column. The columns are, in %2.", entry.text,
                              entry.tablesWithField.join(QStringLiteral("; "))));
    }
}

} // namespace airportrisk
