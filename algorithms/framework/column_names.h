#pragma once

#include "algorithms/tables/table.h"

namespace airportrisk {

/// Holds the parameter COLUMNS, in which the user says which column holds which field. An entry serves every table that
/// has both the field and the column, or the one table whose parameter it names, as in TRAFFIC.runway=baan.
class ColumnNames {
public:
    /// Parses the text, and fails unless it is a list of field=column.
    explicit ColumnNames(const QString &text);

    /// Returns the schema with the entries added that may serve this parameter's table.
    Schema added(Schema schema, const QString &parameter) const;
    /// Records which entries served a table. The table must have been read with the schema that `added` returned.
    void note(const Table &table, const Schema &schema, const QString &parameter);
    /// Reports, once, each entry that has served no table.
    void reportUnused(Findings &findings);

private:
    struct Entry {
        QString text;
        QString parameter; ///< empty for any
        NamedColumn column;
        bool isSettled = false;           ///< it was used or reported, or its table could not be read
        QStringList tablesWithField = {}; ///< the tables that know the field, each with its columns, for the message

        bool serves(const QString &name) const { return parameter.isEmpty() || parameter == name; }
    };

    std::vector<Entry> mEntries;
};

} // namespace airportrisk
