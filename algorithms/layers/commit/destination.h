#pragma once

#include <qgsprocessingcontext.h>
#include <qgsprocessingparameters.h>

#include <optional>

namespace airportrisk {

/// Where the user wants one output.
struct Destination {
    QString path;                  ///< of the file or folder; empty for a memory layer or a database
    QString layerName;             ///< set if only that layer of the file is replaced
    bool isPlainFile = false;      ///< if not, QGIS makes the sink
    bool appends = false;          ///< to a layer that is there
    QgsProject *project = nullptr; ///< to load the result into
    QString shownName;

    /// Nothing if the output is skipped.
    static std::optional<Destination> of(const QgsProcessingDestinationParameter &parameter, const QVariant &value,
                                         QgsProcessingContext &context);
};

/// A file, or one layer in it, that a run reads or writes.
struct FileUse {
    QString parameter;
    QString path;
    QString layerName;

    /// The path is empty if the layer is not in a file.
    static FileUse of(const QString &parameter, const QgsMapLayer &layer);

    bool collidesWith(const FileUse &other) const;
};

} // namespace airportrisk
