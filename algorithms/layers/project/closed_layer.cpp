#include "algorithms/layers/project/closed_layer.h"

#include "algorithms/layers/gdal_support.h"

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
    const GdalErrors quiet;
    QgsVectorLayer::LayerOptions options(false);
    options.skipCrsValidation = true;
    if (QgsVectorLayer layer(path, {}, QStringLiteral("ogr"), options); layer.isValid())
        layer.reload();
}

} // namespace airportrisk
