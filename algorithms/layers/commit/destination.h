#pragma once

#include "algorithms/layers/data_location.h"

#include <qgsprocessingcontext.h>
#include <qgsprocessingparameters.h>

#include <optional>

namespace airportrisk {

/// Where the user wants one output. Every form that QGIS offers for that is read here, and nowhere else.
struct Destination {
    enum class Kind : std::uint8_t {
        Memory,
        Folder,
        File, ///< replaced as a whole
        Table ///< a table among others, in a file or on a server; or any layer that gets rows appended
    };

    Kind kind = Kind::File;
    DataLocation location = {};
    QString obstacle = {}; ///< why it cannot be written safely, as a clause for a message; empty if it can

    /// These two are the names of a table's own columns.
    QString keyColumn = QStringLiteral("fid");
    QString geometryColumn = QStringLiteral("geom");
    /// If set, the rows are added to an existing layer, with the fields mapped in this way.
    std::optional<QgsRemappingSinkDefinition> appending = {};

    QgsProject *project = nullptr; ///< the project to load the result into, if any
    QString shownName = {};        ///< the name of the layer in that project

    /// Interprets the value of an output parameter. Returns nothing if the output is skipped.
    static std::optional<Destination> of(const QgsProcessingDestinationParameter &parameter, const QVariant &value,
                                         QgsProcessingContext &context);
};

/// Whether the suffix is that of a file that holds several tables and has transactions: a GeoPackage or SQLite.
bool isDatabaseFile(const QString &path);

} // namespace airportrisk
