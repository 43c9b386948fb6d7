#include "algorithms/layers/project/loaded_layers.h"

#include "algorithms/layers/project/closed_layer.h"
#include "algorithms/layers/project/main_thread.h"
#include "algorithms/text.h"

#include <qgsexception.h>
#include <qgsmessagelog.h>
#include <qgsproject.h>
#include <qgsvectorlayer.h>

#include <QCoreApplication>
#include <QThread>

namespace airportrisk {

namespace {

bool showsOtherRows(const QgsMapLayer &layer) {
    const auto *vector = qobject_cast<const QgsVectorLayer *>(&layer);
    return vector != nullptr && layer.project() != nullptr &&
           (vector->isModified() || !vector->subsetString().isEmpty());
}

/// Adds the temporary layers of a run to those of earlier runs, and returns the latter as far as they belong to this
/// thread. A dialog or a script may keep them for long, and with them the files that they read.
std::vector<QPointer<QgsMapLayerStore>> storesOfEarlierRuns(QgsMapLayerStore *own) {
    thread_local std::vector<QPointer<QgsMapLayerStore>> stores;
    const auto isOver = [own](const QPointer<QgsMapLayerStore> &store) {
        return !store || store == own || store->thread() != QThread::currentThread();
    };
    stores.erase(std::remove_if(stores.begin(), stores.end(), isOver), stores.end());
    std::vector<QPointer<QgsMapLayerStore>> earlier = stores;
    stores.emplace_back(own);
    return earlier;
}

} // namespace

LoadedLayers::LoadedLayers(QgsProcessingContext &context)
    : mStores{context.temporaryLayerStore(), QgsProject::instance()->layerStore()} {
    if (context.project() != nullptr && context.project() != QgsProject::instance())
        mStores.emplace_back(context.project()->layerStore());
    for (const QPointer<QgsMapLayerStore> &store : storesOfEarlierRuns(context.temporaryLayerStore()))
        mStores.push_back(store);
    takeStock(mStores);
}

void LoadedLayers::takeStock(const Stores &stores) {
    for (const QgsMapLayerStore *store : stores) {
        if (store == nullptr)
            continue;
        mKnown.erase(
            std::remove_if(mKnown.begin(), mKnown.end(), [store](const Known &known) { return known.owner == store; }),
            mKnown.end());
        for (const QgsMapLayer *layer : store->mapLayers())
            if (DataLocation file = DataLocation::of(layer->name(), *layer); layer->isValid() && !file.isNowhere())
                mKnown.push_back({std::move(file), store, layer->isEditable(), showsOtherRows(*layer)});
    }
}

bool LoadedLayers::uses(const DataLocation &file) const {
    return std::any_of(mKnown.begin(), mKnown.end(), [&](const Known &known) { return known.file.collidesWith(file); });
}

bool LoadedLayers::projectShows(const DataLocation &file, const QgsProject &project) const {
    return std::any_of(mKnown.begin(), mKnown.end(), [&](const Known &known) {
        return known.owner == project.layerStore() && known.file.collidesWith(file) &&
               (file.layerName.isEmpty() || !known.file.layerName.isEmpty());
    });
}

QStringList LoadedLayers::showingOtherRows(const DataLocation &file) const {
    QStringList names;
    for (const Known &known : mKnown)
        if (known.differsFromFile && known.file.collidesWith(file))
            names << known.file.parameter;
    return names;
}

void LoadedLayers::refuseIfEdited(const DataLocation &file) const {
    for (const Known &known : mKnown)
        if (known.isEdited && known.file.collidesWith(file))
            fail(tr("'%1' cannot be written: %2", file.shown(),
                    tr("its layer '%1' is in edit mode. Save or discard the edits and leave edit mode, or choose "
                       "another path.",
                       known.file.parameter)));
}

QStringList LoadedLayers::closeHere(const Stores &stores, const std::vector<Change> &changes,
                                    const std::function<void()> &replace) {
    takeStock(stores);
    for (const Change &change : changes)
        refuseIfEdited(change.file);
    std::vector<std::pair<ClosedLayer, const Change *>> closed;
    for (const QgsMapLayerStore *store : stores) {
        if (store == nullptr)
            continue;
        for (QgsMapLayer *layer : store->mapLayers().values()) {
            const DataLocation file = DataLocation::of({}, *layer);
            const auto change = std::find_if(changes.begin(), changes.end(),
                                             [&](const Change &one) { return one.file.collidesWith(file); });
            if (change != changes.end())
                closed.emplace_back(ClosedLayer(*layer), &*change);
        }
    }
    try {
        replace();
    } catch (...) {
        for (auto &[layer, change] : closed)
            layer.reopen();
        throw;
    }
    QStringList warnings;
    for (auto &[layer, change] : closed) {
        if (layer.reopen()) {
            if (change->whenReopened && layer.layer() != nullptr)
                change->whenReopened(*layer.layer());
            continue;
        }
        if (!change->keptAs.isEmpty() && layer.reopen(change->keptAs))
            warnings << tr("The layer '%1' now comes from '%2'.", layer.name(), change->keptAs);
        else
            warnings << tr("The layer '%1' is no longer in '%2'.", layer.name(), change->file.shown());
    }
    takeStock(stores);
    return warnings;
}

QStringList LoadedLayers::whileClosed(const std::vector<Change> &changes, const std::function<void()> &replace) {
    Stores here;
    Stores onMain;
    for (const QPointer<QgsMapLayerStore> &store : mStores) {
        if (store && store->thread() == QThread::currentThread())
            here.push_back(store);
        else if (store && store->thread() == QCoreApplication::instance()->thread())
            onMain.push_back(store);
    }
    QStringList warnings;
    const QStringList ownWarnings = closeHere(here, changes, [&] {
        if (onMain.empty() || changes.empty()) {
            replace();
            return;
        }
        const bool isDone = onMainThread([&] { warnings = closeHere(onMain, changes, replace); });
        if (!isDone) {
            // The main thread is busy. The files are replaced now, and its layers are reopened once it is free.
            replace();
            auto catchUp = [layers = *this, onMain, changes]() mutable {
                try {
                    layers.closeHere(onMain, changes, [] {});
                } catch (const QgsProcessingException &tooLate) {
                    QgsMessageLog::logMessage(tooLate.what(), QStringLiteral("Airport Risk"));
                }
            };
            QMetaObject::invokeMethod(QCoreApplication::instance(), std::move(catchUp), Qt::QueuedConnection);
        }
    });
    return warnings + ownWarnings;
}

} // namespace airportrisk
