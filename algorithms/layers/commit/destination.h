#pragma once

#include <qgsprocessingcontext.h>
#include <qgsprocessingparameters.h>

#include <optional>

namespace airportrisk {

/// Where the user wants one output.
struct Destination {
    QString path;                  ///< of the file or folder; empty for a memory layer or a database
    QString layerName;             ///< set if only that layer of the file is replaced
    bool isPlainFile = false;      ///< we write the file ourselves; otherwise QGIS makes the sink
    bool appends = false;          ///< the features are added to an existing layer
    QgsProject *project = nullptr; ///< the project to load the result into, if any
    QString shownName;             ///< the name of the layer in that project

    /// Interprets the value of an output parameter. Returns nothing if the output is skipped.
    static std::optional<Destination> of(const QgsProcessingDestinationParameter &parameter, const QVariant &value,
                                         QgsProcessingContext &context);
};

/// A file, or one layer in it, that a run reads or writes.
struct FileUse {
    QString parameter; ///< what messages call it
    QString path;
    QString layerName; ///< empty for the whole file

    /// Returns the file that a map layer comes from. The path is empty if the layer is not in a file.
    static FileUse of(const QString &parameter, const QgsMapLayer &layer);

    /// Whether writing the one would change the other: they are the same file, also through links, and not two
    /// different layers of it.
    bool collidesWith(const FileUse &other) const;
};

} // namespace airportrisk
