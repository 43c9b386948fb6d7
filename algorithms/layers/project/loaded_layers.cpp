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
    return vector != nullptr && (vector->isModified() || !vector->subsetString().isEmpty());
}

} // namespace

LoadedLayers::LoadedLayers(QgsProcessingContext &context)
    : mStores{context.temporaryLayerStore(), QgsProject::instance()->layerStore()} {
    if (context.project() != nullptr && context.project() != QgsProject::instance())
        mStores.emplace_back(context.project()->layerStore());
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
            if (FileUse file = FileUse::of(layer->name(), *layer); layer->isValid() && !file.path.isEmpty())
                mKnown.push_back({std::move(file), store, layer->isEditable(), showsOtherRows(*layer)});
    }
}

bool LoadedLayers::uses(const FileUse &file) const {
    return std::any_of(mKnown.begin(), mKnown.end(), [&](const Known &known) { return known.file.collidesWith(file); });
}

bool LoadedLayers::projectShows(const FileUse &file, const QgsProject &project) const {
    return std::any_of(mKnown.begin(), mKnown.end(), [&](const Known &known) {
        return known.owner == project.layerStore() && known.file.collidesWith(file) &&
               (file.layerName.isEmpty() || !known.file.layerName.isEmpty());
    });
}

QStringList LoadedLayers::showingOtherRows(const FileUse &file) const {
    QStringList names;
    for (const Known &known : mKnown)
        if (known.differsFromFile && known.owner != mStores.front() && known.file.collidesWith(file))
            names << known.file.parameter;
    return names;
}

void LoadedLayers::refuseIfEdited(const FileUse &file) const {
    for (const Known &known : mKnown)
        if (known.isEdited && known.file.collidesWith(file))
            fail(tr("'%1' cannot be written: %2", file.path,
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
            const FileUse file = FileUse::of({}, *layer);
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
            warnings << tr("The layer '%1' is no longer in '%2'.", layer.name(), change->file.path);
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
