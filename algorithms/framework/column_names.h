#pragma once

#include "algorithms/tables/table.h"

namespace airportrisk {

/// The parameter COLUMNS. An entry serves every table that has both the field and the column, or the one table whose
/// parameter it names, as in TRAFFIC.runway=baan.
class ColumnNames {
public:
    /// Fails on a text that is not a list of field=column.
    explicit ColumnNames(const QString &text);

    /// The schema with the entries that may serve this parameter.
    Schema added(Schema schema, const QString &parameter) const;
    /// Takes note of the entries that served a table, read with that schema.
    void note(const Table &table, const Schema &schema, const QString &parameter);
    /// Reports, once, each entry that has served no table.
    void reportUnused(Findings &findings);

private:
    struct Entry {
        QString text;
        QString parameter; ///< empty for any
        NamedColumn column;
        bool isSettled = false;
        QStringList tablesWithField = {}; ///< each with its columns

        bool serves(const QString &name) const { return parameter.isEmpty() || parameter == name; }
    };

    std::vector<Entry> mEntries;
};

} // namespace airportrisk
