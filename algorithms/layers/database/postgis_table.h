#pragma once

#include "algorithms/layers/commit/destination.h"
#include "algorithms/layers/database/sql_dataset.h"
#include "algorithms/tables/findings/findings.h"
#include "engine/common/progress.h"

namespace airportrisk {

/// The table in PostgreSQL that an output goes to, whether it exists yet or not.
class PostgisTable {
public:
    /// Both arguments must outlive this object.
    PostgisTable(const SqlDataset &database, const Destination &destination);

    /// Fails if the table is certain not to be written: its name is too long or a view's, or a right is lacking.
    void requireWritable() const;
    /// Returns the existing table as a layer, or null.
    OGRLayerH layer() const;

    /// Gives the table the rows of `source`. An earlier table that holds the user's work is kept under another name,
    /// with a warning. The database must be in a transaction.
    void replaceWith(OGRLayerH source, Findings &findings, const Progress &progress);

    /// Returns what QGIS opens the table by.
    QString uri(bool hasGeometry) const;

private:
    /// Returns the quoted name of a table in the destination's schema.
    QString qualified(const QString &name) const { return quotedName(mSchema) + '.' + quotedName(name); }
    /// Returns the table's id as an SQL expression, which is NULL if there is no such table.
    QString idOf(const QString &name) const { return "to_regclass(" + quotedText(qualified(name)) + ')'; }
    bool exists(const QString &name) const;
    /// Returns the names and types of the columns as one text.
    QString columnsOf(const QString &name) const;
    /// Returns the comment that marks the table, with its present content, as an untouched result.
    QString seal() const;
    /// Returns why the existing table must be kept, as a clause for a message, or an empty text.
    QString reasonToKeep() const;
    QString freeBackupName() const;
    /// Leaves an empty table with the columns of `model` at the destination.
    void makeRoom(const QString &model, bool hasGeometry, Findings &findings) const;

    const SqlDataset &mDatabase;
    const Destination &mDestination;
    QString mSchema;
    QString mName;
    QString mKeyColumn;
};

} // namespace airportrisk
