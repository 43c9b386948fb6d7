#include "algorithms/layers/database/sql_dataset.h"

#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/output/vector_formats.h"
#include "algorithms/text.h"

#include <ogr_api.h>
#include <qgscredentials.h>
#include <qgsdatasourceuri.h>
#include <qgsogrutils.h>

#include <QFileInfo>

#include <array>
#include <cpl_string.h>

namespace airportrisk {

namespace {

Dataset openForWriting(const QString &name, const char *const *options) {
    constexpr unsigned int flags = GDAL_OF_VECTOR | GDAL_OF_UPDATE | GDAL_OF_VERBOSE_ERROR;
    return Dataset(GDALOpenEx(name.toUtf8().constData(), flags, nullptr, options, nullptr));
}

Dataset connectTo(const QgsDataSourceUri &uri) {
    constexpr const char *patience = " connect_timeout=10"; // seconds
    return openForWriting("PG:" + uri.connectionInfo(true) + patience, nullptr);
}

} // namespace

QString quotedText(QString text) {
    return '\'' + text.replace('\'', QLatin1String("''")) + '\'';
}

QString quotedName(QString name) {
    return '"' + name.replace('"', QLatin1String("\"\"")) + '"';
}

SqlDataset SqlDataset::openFile(const QString &gdalPath, const QString &shownName) {
    const GdalErrors errors;
    CPLStringList options;
    if (isGeoPackage(gdalPath))
        options.SetNameValue("LIST_ALL_TABLES", "YES");
    // QGIS has switched off GDAL's own recoding of shapefiles.
    if (VectorFormat(gdalPath).isDbase())
        options.SetNameValue("ENCODING", QgsOgrUtils::readShapefileEncoding(gdalPath).toUtf8().constData());
    SqlDataset opened(openForWriting(gdalPath, options.List()), shownName);
    if (!opened.mDataset)
        opened.refuse(GdalErrors::last());
    return opened;
}

SqlDataset SqlDataset::createFile(const QString &gdalPath, const QString &shownName) {
    const GdalErrors errors;
    const bool isPackage = isGeoPackage(gdalPath);
    const std::array<const char *, 2> options{isPackage ? nullptr : "SPATIALITE=YES", nullptr};
    SqlDataset created(Dataset(GDALCreate(GDALGetDriverByName(isPackage ? "GPKG" : "SQLite"),
                                          gdalPath.toUtf8().constData(), 0, 0, 0, GDT_Unknown, options.data())),
                       shownName);
    created.require(created.mDataset != nullptr);
    return created;
}

std::optional<SqlDataset> SqlDataset::tryPostgres(const QString &connection) {
    const GdalErrors quiet;
    if (Dataset dataset = connectTo(QgsDataSourceUri(connection)))
        return SqlDataset(std::move(dataset), {});
    return {};
}

SqlDataset SqlDataset::openPostgres(const QString &connection, const QString &shownName) {
    const GdalErrors errors;
    QgsDataSourceUri uri(connection);
    SqlDataset opened(connectTo(uri), shownName);
    if (opened.mDataset)
        return opened;
    if (GDALGetDriverByName("PostgreSQL") == nullptr)
        opened.refuse(tr("this GDAL has no driver for PostgreSQL."));
    QString user = uri.username();
    QString password = uri.password();
    QgsCredentials &credentials = *QgsCredentials::instance();
    if (const QString reason = GdalErrors::last();
        reason.contains(QLatin1String("password")) && credentials.get(connection, user, password, reason)) {
        uri.setUsername(user);
        uri.setPassword(password);
        opened.mDataset = connectTo(uri);
    }
    if (!opened.mDataset)
        opened.refuse(GdalErrors::last());
    credentials.put(connection, user, password);
    return opened;
}

SqlDataset::~SqlDataset() {
    const GdalErrors quiet;
    if (mDataset && mIsInTransaction)
        GDALDatasetRollbackTransaction(mDataset.get());
    mDataset.reset();
}

OGRLayerH SqlDataset::layer(const QString &name) const {
    const GdalErrors quiet;
    if (name.isEmpty())
        return GDALDatasetGetLayer(mDataset.get(), 0);
    OGRLayerH found = GDALDatasetGetLayerByName(mDataset.get(), name.toUtf8().constData());
    CPLErrorReset();
    return found;
}

QString SqlDataset::textFrom(const QString &query) const {
    const GdalErrors errors;
    OGRLayerH rows = GDALDatasetExecuteSQL(mDataset.get(), query.toUtf8().constData(), nullptr, nullptr);
    QString text;
    if (const gdal::ogr_feature_unique_ptr row{rows != nullptr ? OGR_L_GetNextFeature(rows) : nullptr})
        text = asText(OGR_F_GetFieldAsString(row.get(), 0));
    const QString failure = GdalErrors::any() ? GdalErrors::last() : QString();
    if (rows != nullptr)
        GDALDatasetReleaseResultSet(mDataset.get(), rows);
    if (!failure.isEmpty())
        refuse(failure);
    return text;
}

void SqlDataset::begin() {
    const GdalErrors errors;
    require(GDALDatasetStartTransaction(mDataset.get(), FALSE) == OGRERR_NONE);
    mIsInTransaction = true;
}

void SqlDataset::commit() {
    const GdalErrors errors;
    GDALFlushCache(mDataset.get()); // GDAL puts off indexes and metadata, which belong inside the transaction
    require(true);
    if (mIsInTransaction)
        require(GDALDatasetCommitTransaction(mDataset.get()) == OGRERR_NONE);
    const bool isSafe = std::exchange(mIsInTransaction, false);
    mDataset.reset();
    if (!isSafe) // a plain file is only written as it is closed
        require(true);
}

void SqlDataset::require(bool hasSucceeded) const {
    if (!hasSucceeded || GdalErrors::any())
        refuse(GdalErrors::last());
}

void SqlDataset::refuse(const QString &reason) const {
    fail(tr("'%1' cannot be written: %2", mShownName, reason.simplified()));
}

} // namespace airportrisk
