#pragma once

#include "algorithms/layers/commit/destination.h"

#include <qgsmaplayerstore.h>

#include <QPointer>

#include <functional>

namespace airportrisk {

/// The layers that QGIS has open, in the project or for a model or script, as far as they bear on writing files.
class LoadedLayers {
public:
    struct Change {
        FileUse file;
        QString keptAs = {}; ///< where layers go that the new file lacks
        std::function<void(QgsMapLayer &)> whenReopened = {};
    };

    /// On the thread that owns the context.
    explicit LoadedLayers(QgsProcessingContext &context);

    /// These four tell of the moment of construction, or of the last `whileClosed`.
    bool uses(const FileUse &file) const;
    bool projectShows(const FileUse &file, const QgsProject &project) const;
    /// The names of the layers that show this file with a filter or unsaved edits.
    QStringList showingOtherRows(const FileUse &file) const;
    /// Fails if a layer in edit mode would be replaced, for saving its edits would then lose them.
    void refuseIfEdited(const FileUse &file) const;

    /// Closes the layers of these files, calls `replace`, and opens them again, whether it fails or not. For the
    /// project's layers this is done on its thread. Returns warnings about layers that are no longer in their file.
    QStringList whileClosed(const std::vector<Change> &changes, const std::function<void()> &replace);

private:
    struct Known {
        FileUse file; ///< its `parameter` is the layer's name
        const QObject *owner;
        bool isEdited;
        bool differsFromFile; ///< by a filter or unsaved edits
    };
    using Stores = std::vector<QPointer<QgsMapLayerStore>>;

    void takeStock(const Stores &stores);
    QStringList closeHere(const Stores &stores, const std::vector<Change> &changes,
                          const std::function<void()> &replace);

    Stores mStores; ///< the context's own first
    std::vector<Known> mKnown;
};

} // namespace airportrisk
