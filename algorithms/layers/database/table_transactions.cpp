#include "algorithms/layers/database/table_transactions.h"

#include "algorithms/layers/commit/file_system.h"
#include "algorithms/layers/commit/users_work.h"
#include "algorithms/layers/database/postgis_table.h"
#include "algorithms/layers/database/table_copying.h"
#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/styles/stored_style.h"
#include "algorithms/text.h"

#include <ogr_api.h>

#include <QFileInfo>

namespace airportrisk {

namespace {

/// An empty file holds nothing to lose, and no driver opens it.
bool holdsData(const QString &path) {
    return fileExists(path) && (isInMemory(path) || QFileInfo(path).size() > 0);
}

OGRLayerH layerToAppendTo(const SqlDataset &database, const Destination &destination) {
    const DataLocation &location = destination.location;
    OGRLayerH layer =
        location.isOnServer() ? PostgisTable(database, destination).layer() : database.layer(location.layerName);
    if (layer == nullptr)
        database.refuse(tr("the layer to append to is not there."));
    return layer;
}

/// Fails if the name belongs to a view, a raster or a table that the format itself needs.
void requirePlainTable(const SqlDataset &database, const QString &name) {
    const QString kind =
        database.textFrom("SELECT type FROM sqlite_master WHERE name = " + quotedText(name) + " COLLATE NOCASE");
    OGRLayerH layer = database.layer(name);
    const bool isRaster = layer != nullptr && OGR_L_FindFieldIndex(layer, "tile_data", TRUE) >= 0;
    const bool isPlain = kind.isEmpty() || (kind == QLatin1String("table") && layer != nullptr && !isRaster);
    if (!isPlain || isFormatsOwnTable(name))
        database.refuse(tr("'%1' is there already, and is no plain table. Choose another name.", name));
}

void deleteLayer(const SqlDataset &database, OGRLayerH layer) {
    const GdalErrors errors;
    GDALDatasetH dataset = database.dataset().get();
    for (int index = 0; index < GDALDatasetGetLayerCount(dataset); ++index) {
        if (GDALDatasetGetLayer(dataset, index) == layer) {
            database.require(GDALDatasetDeleteLayer(dataset, index) == OGRERR_NONE);
            return;
        }
    }
}

} // namespace

void requireWritableTable(const Destination &destination) {
    const DataLocation &location = destination.location;
    if (location.isOnServer()) {
        const SqlDataset database = SqlDataset::openPostgres(location.connection, location.shown());
        PostgisTable(database, destination).requireWritable();
        if (destination.appending)
            layerToAppendTo(database, destination);
    } else if (destination.appending) {
        layerToAppendTo(SqlDataset::openFile(location.path, location.path), destination);
    } else if (holdsData(location.path)) {
        requirePlainTable(SqlDataset::openFile(location.path, location.path), location.layerName);
    }
}

TableTransactions::Database &TableTransactions::databaseOf(const Destination &destination) {
    const DataLocation &table = destination.location;
    const DataLocation whole{{}, table.path, {}, table.connection};
    for (Database &database : mDatabases)
        if (database.location.collidesWith(whole))
            return database;
    const QString &path = table.path;
    if (table.isOnServer())
        mDatabases.push_back({whole, SqlDataset::openPostgres(table.connection, table.shown())});
    else if (!holdsData(path))
        mDatabases.push_back({whole, SqlDataset::createFile(mFiles.stage(path), path), true});
    else if (!isDatabaseFile(path))
        mDatabases.push_back({whole, SqlDataset::openFile(mFiles.stageCopyOf(path), path), true});
    else
        mDatabases.push_back({whole, SqlDataset::openFile(path, path)});
    if (table.isOnServer() || isDatabaseFile(path))
        mDatabases.back().dataset.begin();
    if (table.isOnServer()) // Without a limit, the run would wait for as long as someone else is editing a table.
        mDatabases.back().dataset.execute("SET LOCAL lock_timeout = '10s'");
    return mDatabases.back();
}

void TableTransactions::keepLayer(Database &database, OGRLayerH layer, const QString &reason) {
    if (!database.backup) {
        const QFileInfo file(database.location.path);
        database.backupPath = backupPathFor(file.path() + '/' + file.completeBaseName() + ".gpkg");
        database.backup.emplace(SqlDataset::createFile(mFiles.stageBackup(database.backupPath), database.backupPath));
    }
    const GdalErrors errors;
    const QString name = asText(OGR_L_GetName(layer));
    OGR_L_ResetReading(layer);
    database.backup->require(
        GDALDatasetCopyLayer(database.backup->dataset().get(), layer, OGR_L_GetName(layer), nullptr) != nullptr);
    mFindings.warn(
        tr("The earlier '%1' is kept as '%2', because %3.", name, QFileInfo(database.backupPath).fileName(), reason));
}

bool TableTransactions::replaceLayer(Database &database, const Destination &destination, OGRLayerH source,
                                     const Appearance &appearance) {
    const SqlDataset &dataset = database.dataset;
    const DataLocation &location = destination.location;
    requirePlainTable(dataset, location.layerName);
    if (OGRLayerH earlier = dataset.layer(location.layerName)) {
        if (const QString reason = editsIn(earlier, source); !reason.isEmpty())
            keepLayer(database, earlier, reason);
        deleteLayer(dataset, earlier);
    }
    OGRLayerH layer = copyTable(
        source, dataset, location.layerName,
        {"FID=" + destination.keyColumn, "GEOMETRY_NAME=" + destination.geometryColumn, "LAUNDER=NO"}, mProgress);
    if (!isGeoPackage(location.path))
        return true;
    const GdalErrors errors;
    seal(layer);
    const bool isDefault = storeInGeoPackage(dataset.dataset(), layer, appearance);
    dataset.require(true);
    return isDefault;
}

TableTransactions::Written TableTransactions::write(const Destination &destination, const QString &stagedPath,
                                                    const Appearance &appearance) {
    const DataLocation &location = destination.location;
    const SqlDataset staged = SqlDataset::openFile(stagedPath, location.shown());
    OGRLayerH source = staged.layer({});
    Database &database = databaseOf(destination);
    if (destination.appending) {
        OGRLayerH table = layerToAppendTo(database.dataset, destination);
        appendRows(source, database.dataset, table, *destination.appending, mContext, mProgress);
        if (location.isOnServer())
            return {PostgisTable(database.dataset, destination).uri(OGR_L_GetGeomType(table) != wkbNone), true};
        return {location.uri(), true};
    }
    if (location.isOnServer()) {
        PostgisTable table(database.dataset, destination);
        table.replaceWith(source, mFindings, mProgress);
        return {table.uri(OGR_L_GetGeomType(source) != wkbNone)};
    }
    return {location.uri(), !replaceLayer(database, destination, source, appearance)};
}

void TableTransactions::finishStaging() {
    for (Database &database : mDatabases) {
        if (database.backup)
            database.backup->commit();
        if (database.isStaged)
            database.dataset.commit();
    }
}

void TableTransactions::commit() {
    for (Database &database : mDatabases)
        if (!database.isStaged)
            database.dataset.commit();
}

} // namespace airportrisk
