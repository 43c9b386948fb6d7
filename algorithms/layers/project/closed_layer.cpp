#include "algorithms/layers/project/closed_layer.h"

#include "algorithms/layers/data_location.h"
#include "algorithms/layers/gdal_support.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QThread>
#include <qgsmessagelog.h>
#include <qgsproviderregistry.h>
#include <qgsrasterdataprovider.h>
#include <qgsrasterlayer.h>
#include <qgsvectorlayer.h>

namespace airportrisk {

ClosedLayer::ClosedLayer(QgsMapLayer &layer)
    : mLayer(&layer), mName(layer.name()), mSource(layer.source()), mProvider(layer.providerType()) {
    if (auto *vector = qobject_cast<QgsVectorLayer *>(&layer)) {
        mFilter = vector->subsetString();
        vector->removeSelection(); // the ids will mean other features
        // Once the layer has let go, the connections that it read with stay open until the next round of events.
        if (vector->isValid() && mProvider == QLatin1String("ogr"))
            forgetConnections(DataLocation::of({}, layer).path);
    }
    if (auto *raster = qobject_cast<QgsRasterLayer *>(&layer); raster != nullptr && raster->isValid())
        mNoData = raster->dataProvider()->userNoDataValues(1);
    const GdalErrors quiet;
    const QgsMessageLogNotifyBlocker expected; // QGIS logs that the layer has no source
    const QSignalBlocker unseen(layer);
    layer.setDataSource(QString(), mName, mProvider, QgsDataProvider::ProviderOptions());
}

bool ClosedLayer::reopen(const QString &otherPath) {
    if (!mLayer)
        return true;
    QString source = mSource;
    if (!otherPath.isEmpty()) {
        QVariantMap parts = QgsProviderRegistry::instance()->decodeUri(mProvider, mSource);
        parts[QStringLiteral("path")] = otherPath;
        source = QgsProviderRegistry::instance()->encodeUri(mProvider, parts);
    }
    const GdalErrors quiet;
    mLayer->setDataSource(source, mName, mProvider, QgsDataProvider::ProviderOptions());
    if (!mLayer->isValid())
        return false;
    if (auto *vector = qobject_cast<QgsVectorLayer *>(mLayer)) {
        if (vector->subsetString() != mFilter)
            vector->setSubsetString(mFilter);
        vector->updateExtents(true);
    }
    if (auto *raster = qobject_cast<QgsRasterLayer *>(mLayer))
        raster->dataProvider()->setUserNoDataValue(1, mNoData);
    return true;
}

void forgetConnections(const QString &path) {
    // A script without an event loop never gets to close the connections of the layers that it has deleted.
    if (const QThread *thread = QThread::currentThread(); thread == qApp->thread() && thread->loopLevel() == 0)
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    if (!QFileInfo(path).isFile() && !path.startsWith(QLatin1String("/vsi")))
        return;
    const GdalErrors quiet;
    QgsVectorLayer::LayerOptions options(false);
    options.skipCrsValidation = true;
    if (QgsVectorLayer layer(path, {}, QStringLiteral("ogr"), options); layer.isValid())
        layer.reload();
}

} // namespace airportrisk
