#pragma once

#include "algorithms/layers/data_location.h"

#include <qgsmaplayerstore.h>
#include <qgsprocessingcontext.h>

#include <QPointer>

#include <functional>

namespace airportrisk {

/// Knows which files QGIS has open as layers, in the project or for a model or script, and closes those layers while
/// their files are replaced. Its answers describe the moment of construction, or of the last `whileClosed`.
class LoadedLayers {
public:
    /// A file, or a layer in one, that is about to be replaced.
    struct Change {
        DataLocation file;
        QString keptAs = {}; ///< the backup of the earlier file, for layers that the new one lacks
        std::function<void(QgsMapLayer &)> whenReopened = {};
    };

    /// Takes stock of the layers. Call it on the thread that owns the context.
    explicit LoadedLayers(QgsProcessingContext &context);

    /// Whether any layer comes from this file.
    bool uses(const DataLocation &file) const;
    /// Whether this project has a layer from this file already.
    bool projectShows(const DataLocation &file, const QgsProject &project) const;
    /// Returns the names of the project's layers that show this file with a filter or unsaved edits.
    QStringList showingOtherRows(const DataLocation &file) const;
    /// Fails if a layer in edit mode would be replaced, for saving its edits would then lose them.
    void refuseIfEdited(const DataLocation &file) const;

    /// Closes the layers of these files, calls `replace`, and opens them again, whether it fails or not. For the
    /// project's layers this is done on its thread. Returns warnings about layers that are no longer in their file.
    QStringList whileClosed(const std::vector<Change> &changes, const std::function<void()> &replace);

private:
    /// What is remembered of a layer, so that other threads need not touch it.
    struct Known {
        DataLocation file;    ///< its `parameter` is the layer's name
        const QObject *owner; ///< its layer store
        bool isEdited;        ///< it is in edit mode
        bool differsFromFile; ///< it is in a project, with a filter or unsaved edits
    };
    using Stores = std::vector<QPointer<QgsMapLayerStore>>;

    void takeStock(const Stores &stores);
    /// Does the work of `whileClosed` for stores that belong to the current thread.
    QStringList closeHere(const Stores &stores, const std::vector<Change> &changes,
                          const std::function<void()> &replace);

    Stores mStores;
    std::vector<Known> mKnown;
};

} // namespace airportrisk
