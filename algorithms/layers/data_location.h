#pragma once

#include <QString>

class QgsMapLayer;

namespace airportrisk {

/// Where data that a run reads or writes is kept: a file, one layer in a file, or a table in PostgreSQL.
struct DataLocation {
    QString parameter; ///< what messages call it
    QString path;      ///< empty if it is in no file
    QString layerName; ///< of the layer or table; empty for the whole file
    /// The connection to PostgreSQL, if it is there. It may hold a password, so it is never shown.
    QString connection = {};
    QString schema = {}; ///< in PostgreSQL; empty for the default

    /// Returns where a map layer comes from. For a layer in memory or from a service, the result `isNowhere`.
    static DataLocation of(const QString &parameter, const QgsMapLayer &layer);

    bool isOnServer() const { return !connection.isEmpty(); }
    bool isNowhere() const { return path.isEmpty() && !isOnServer(); }
    /// Returns the path, or the name of the table on a server, for a message.
    QString shown() const;
    /// Returns what QGIS opens a file, or a layer in one, by.
    QString uri() const { return layerName.isEmpty() ? path : path + QStringLiteral("|layername=") + layerName; }

    /// Whether writing the one would change the other. That is so for one file, also through links, unless they are
    /// two different layers of it; and for one table, by whatever address its server is reached.
    bool collidesWith(const DataLocation &other) const;
};

/// Returns a sentence on a letter in the path by which QGIS cannot open the file as a layer, or an empty text.
QString obstacleToOpening(const QString &path);

} // namespace airportrisk
