#pragma once

#include "algorithms/layers/gdal_support.h"

#include <optional>

namespace airportrisk {

/// A vector dataset that GDAL has open for writing: a database in a file or on a server, or a staged file. Every
/// function fails with the database's own reason. A transaction that is not committed is rolled back with this object.
class SqlDataset {
public:
    /// Messages call the dataset `shownName`.
    static SqlDataset openFile(const QString &gdalPath, const QString &shownName);
    /// Makes an empty GeoPackage or SQLite file, going by the suffix.
    static SqlDataset createFile(const QString &gdalPath, const QString &shownName);
    /// Connects by QGIS's form of a connection. If a password is lacking, QGIS supplies it or asks the user.
    static SqlDataset openPostgres(const QString &connection, const QString &shownName);
    /// Connects without asking anything, and returns nothing if that fails.
    static std::optional<SqlDataset> tryPostgres(const QString &connection);

    SqlDataset(SqlDataset &&) = default;
    SqlDataset &operator=(SqlDataset &&) = delete;
    ~SqlDataset();

    const Dataset &dataset() const { return mDataset; }
    /// Returns the layer, or null if there is none. An empty name means the first.
    OGRLayerH layer(const QString &name) const;

    void execute(const QString &statement) const { textFrom(statement); }
    /// Returns the first value that the query gives, or an empty text.
    QString textFrom(const QString &query) const;

    void begin();
    /// Ends the transaction, if one was begun, and closes the dataset.
    void commit();

    /// Fails with GDAL's last message if the call before it did not succeed. A `GdalErrors` must be alive.
    void require(bool hasSucceeded) const;
    [[noreturn]] void refuse(const QString &reason) const;

private:
    SqlDataset(Dataset dataset, QString shownName) : mDataset(std::move(dataset)), mShownName(std::move(shownName)) {}

    Dataset mDataset;
    QString mShownName;
    bool mIsInTransaction = false;
};

/// These quote a text and a name for SQL.
QString quotedText(QString text);
QString quotedName(QString name);

} // namespace airportrisk
