#pragma once

#include "algorithms/layers/commit/destination.h"
#include "algorithms/layers/commit/staged_files.h"
#include "algorithms/layers/database/sql_dataset.h"
#include "algorithms/layers/styles/appearance.h"
#include "engine/common/progress.h"

#include <list>

namespace airportrisk {

/// Fails if a destination of the kind Table is certain not to be written. It changes nothing.
void requireWritableTable(const Destination &destination);

/// Writes the outputs that are tables among others, with one transaction for each database. Nothing shows before
/// `commit`, and all is rolled back if this object ends without it.
///
/// A file that is still to be made, or that has no transactions, is changed as a staged copy instead. Backups of
/// layers are staged too. So call `finishStaging` before the staged files are put in place.
class TableTransactions {
public:
    /// The arguments must outlive this object. `progress` is only asked about cancelling.
    TableTransactions(StagedFiles &files, const QgsProcessingContext &context, Findings &findings,
                      const Progress &progress)
        : mFiles(files), mContext(context), mFindings(findings), mProgress(progress) {}

    struct Written {
        QString uri; ///< what QGIS opens the table by
        bool keepsUsersStyle = false;
    };
    /// Writes the rows of the GeoPackage at `stagedPath` to the destination.
    Written write(const Destination &destination, const QString &stagedPath, const Appearance &appearance);

    void finishStaging();
    void commit();

private:
    struct Database {
        DataLocation location; ///< without a layer
        SqlDataset dataset;
        bool isStaged = false;
        QString backupPath = {};
        std::optional<SqlDataset> backup = {};
    };

    /// Returns the database of a destination, which is opened when it is first asked for.
    Database &databaseOf(const Destination &destination);
    /// Returns false if the layer keeps a style of the user's.
    bool replaceLayer(Database &database, const Destination &destination, OGRLayerH source,
                      const Appearance &appearance);
    void keepLayer(Database &database, OGRLayerH layer, const QString &reason);

    StagedFiles &mFiles;
    const QgsProcessingContext &mContext;
    Findings &mFindings;
    const Progress &mProgress;
    std::list<Database> mDatabases;
};

} // namespace airportrisk
