#include "algorithms/layers/input/remote_reader.h"

#include "algorithms/layers/input/provider_complaints.h"
#include "algorithms/layers/input/source_count.h"
#include "algorithms/text.h"

#include <qgsdatasourceuri.h>
#include <qgsvectorlayer.h>
#include <qgsvectorlayereditbuffer.h>

#include <QCoreApplication>

namespace airportrisk {

namespace {

/// Returns the area with room for rounding, since a spatial index holds its boxes in single precision.
QgsRectangle withRoomForRounding(const QgsRectangle &area) {
    const double largest = std::max(
        {std::abs(area.xMinimum()), std::abs(area.xMaximum()), std::abs(area.yMinimum()), std::abs(area.yMaximum())});
    return area.buffered(2 * largest * std::numeric_limits<float>::epsilon());
}

} // namespace

RemoteReader::RemoteReader(const QgsVectorLayer &layer)
    : mSource(layer), mFieldNames(layer.fields().names()),
      mShowsSourceAsItIs(!layer.isModified() && mFieldNames == layer.dataProvider()->fields().names()),
      mIsInTransaction(layer.dataProvider()->transaction() != nullptr) {
    if (mSource.isDownloaded())
        mLayersLimit = QgsDataSourceUri(mSource.uri).param(QStringLiteral("maxNumFeatures")).toLongLong();
    if (const QgsVectorLayerEditBuffer *edits = layer.editBuffer()) {
        for (const QgsFeatureId id : edits->addedFeatures().keys())
            mAdded.insert(id);
        mMayBeMissing = edits->deletedFeatureIds().size() + edits->changedGeometries().size();
    }
}

RemoteReader::Delivery RemoteReader::fetchFrom(QgsAbstractFeatureSource &features, const Order &order,
                                               const FeatureVisitor &visit) const {
    const ProviderComplaints complaints(mSource);
    Delivery delivery;
    qint64 received = 0;
    QgsFeatureIterator iterator = features.getFeatures(order.request);
    for (QgsFeature feature; !delivery.wasStopped && iterator.nextFeature(feature);) {
        order.progress.throwIfCancelled();
        ++received;
        if (order.area && !(feature.hasGeometry() && feature.geometry().boundingBoxIntersects(*order.area)))
            continue;
        if (!mAdded.contains(feature.id()))
            ++delivery.rows;
        delivery.wasStopped = !visit(feature);
    }
    if (received == 0 && !iterator.isValid())
        delivery.complaints << tr("There is no connection.");
    delivery.reachedLayersLimit = mLayersLimit > 0 && received >= mLayersLimit;
    if (!delivery.reachedLayersLimit)
        delivery.complaints << complaints.all();
    return delivery;
}

RemoteReader::Delivery RemoteReader::download(const Order &order, const FeatureVisitor &visit) const {
    // Without this option QGIS downloads everything, and then picks the area. In the address of a request, any BBOX
    // stands for it.
    const bool isRequest = !QgsDataSourceUri(mSource.uri).hasParam(QStringLiteral("url"));
    const std::unique_ptr<QgsVectorDataProvider> provider =
        mSource.open(isRequest ? mSource.uriWith(QStringLiteral("bbox"), QStringLiteral("0,0,1,1"))
                               : mSource.uriWith(QStringLiteral("restrictToRequestBBOX"), QStringLiteral("1")));
    Delivery delivery;
    if (!provider || !provider->isValid()) {
        delivery.complaints << tr("There is no connection.");
        return delivery;
    }
    if (provider->subsetString() != mSource.filter)
        provider->setSubsetString(mSource.filter, false);
    if (mShowsSourceAsItIs && provider->fields().names() != mFieldNames) {
        delivery.complaints << tr("Its columns have changed. Add the layer anew.");
        return delivery;
    }
    const std::unique_ptr<QgsAbstractFeatureSource> features(provider->featureSource());
    delivery = fetchFrom(*features, order, visit);
    QCoreApplication::sendPostedEvents(provider.get()); // the download thread has sent its errors as events
    delivery.complaints << provider->errors();
    return delivery;
}

RemoteReader::Delivery RemoteReader::fetch(QgsAbstractFeatureSource &shown, const Order &order,
                                           const FeatureVisitor &visit) const {
    if (!mSource.isDownloaded())
        return fetchFrom(shown, order, visit);
    if (mShowsSourceAsItIs)
        return download(order, visit);
    // Only the layer has the edits and joins, and only a new download shows whether the layer has all rows.
    Delivery fresh = download(order, [](const QgsFeature &) { return true; });
    if (!fresh.complaints.isEmpty())
        return fresh;
    Delivery delivery = fetchFrom(shown, order, visit);
    if (!delivery.wasStopped && delivery.rows + mMayBeMissing < fresh.rows)
        delivery.complaints << tr("QGIS holds only a part of the layer. Reload it.");
    return delivery;
}

RemoteReader::Delivery RemoteReader::fetchArea(QgsAbstractFeatureSource &shown, const QgsRectangle &area,
                                               const Progress &progress, const FeatureVisitor &visit) const {
    // Some sources go by a feature's box and others by its outline. A wider request brings in all that either counts.
    constexpr double widening = 1.1;
    const QgsRectangle kept = withRoomForRounding(area);
    QgsRectangle requested = kept;
    requested.scale(widening);
    std::vector<QgsFeature> features;
    const auto keep = [&features](const QgsFeature &feature) {
        features.push_back(feature);
        return true;
    };
    const std::optional<qint64> announced = announcedIn(area);
    Delivery delivery = fetch(shown, {QgsFeatureRequest(requested), kept, progress}, keep);
    delivery.announced = announced;
    if (isShort(delivery) && delivery.complaints.isEmpty() && announced == announcedIn({})) {
        // The server may have ignored the area, and counted all. Only all rows can be held against that.
        features.clear();
        delivery = fetch(shown, {{}, {}, progress}, keep);
        delivery.announced = announced;
    }
    if (delivery.announced == delivery.rows && !delivery.reachedLayersLimit && delivery.complaints.isEmpty() &&
        countsOnlyUpToCap(features, area))
        delivery.complaints << tr("The service has more, but caps both its answer and its count. Use WFS 2.0 with "
                                  "paging.");
    for (const QgsFeature &feature : features)
        if (feature.geometry().boundingBoxIntersects(kept) && !visit(feature))
            break;
    return delivery;
}

bool RemoteReader::countsOnlyUpToCap(const std::vector<QgsFeature> &features, const QgsRectangle &area) const {
    constexpr std::size_t roundNumber = 10; // a cap is a multiple of this, so most answers need no further requests
    const bool isWfs = mSource.provider == QLatin1String("WFS") || mSource.driver == QLatin1String("WFS");
    if (!isWfs || mMayBeMissing > 0 || features.empty() || features.size() % roundNumber != 0)
        return false;
    const auto arrivedIn = [&features](const QgsRectangle &part) {
        return std::count_if(features.begin(), features.end(), [&part](const QgsFeature &feature) {
            return feature.geometry().boundingBoxIntersects(withRoomForRounding(part));
        });
    };
    // A server that ignores areas gives its full count for a mere speck too, and its other counts then mean nothing.
    QgsRectangle speck = area;
    constexpr double shareOfSpeck = 1e-4;
    speck.scale(shareOfSpeck);
    if (announcedIn(speck) >= static_cast<qint64>(features.size()))
        return false;
    // Each side of the middle feature has about half of what arrived, so its count has room below the cap.
    std::vector<double> eastings;
    eastings.reserve(features.size());
    for (const QgsFeature &feature : features)
        eastings.push_back(feature.geometry().boundingBox().center().x());
    std::sort(eastings.begin(), eastings.end());
    const double middle = std::clamp(eastings[eastings.size() / 2], area.xMinimum(), area.xMaximum());
    const QgsRectangle west(area.xMinimum(), area.yMinimum(), middle, area.yMaximum());
    const QgsRectangle east(middle, area.yMinimum(), area.xMaximum(), area.yMaximum());
    return announcedIn(west) > arrivedIn(west) || announcedIn(east) > arrivedIn(east);
}

std::optional<qint64> RemoteReader::announcedIn(const std::optional<QgsRectangle> &area) const {
    return mIsInTransaction ? std::nullopt : countRowsAt(mSource, area);
}

bool RemoteReader::isShort(const Delivery &delivery) const {
    return !delivery.wasStopped && !delivery.reachedLayersLimit && delivery.announced &&
           delivery.rows + mMayBeMissing < *delivery.announced;
}

void RemoteReader::requireComplete(const Delivery &delivery, const QString &label) const {
    // A database may also grumble about other things, as when a connection is made. Its count is exact and settles it.
    const bool isProvenWhole =
        !mSource.isDownloaded() && mSource.driver.isEmpty() && delivery.announced == delivery.rows;
    if (isProvenWhole || (!isShort(delivery) && delivery.complaints.isEmpty()))
        return;
    QString numbers = tr("It ended after %1 row(s).", delivery.rows);
    if (delivery.announced > delivery.rows)
        numbers = tr("Only %1 of its %2 row(s) arrived.", delivery.rows, delivery.announced.value_or(0));
    QString cause = delivery.complaints.join(' ');
    if (cause.isEmpty())
        cause = tr("The source gives no reason. A web service may cap its answers: switch paging on in its connection, "
                   "with a page size that it allows.");
    fail(tr("%1: it cannot be read to its end. %2", label, numbers + ' ' + cause));
}

RemoteReader::Delivery RemoteReader::read(QgsAbstractFeatureSource &shown, const std::optional<QgsRectangle> &area,
                                          const QString &label, const Progress &progress,
                                          const FeatureVisitor &visit) const {
    Delivery delivery;
    if (area) {
        delivery = fetchArea(shown, *area, progress, visit);
    } else {
        // Counting comes first, so that rows which others add meanwhile are not missed.
        const std::optional<qint64> announced = announcedIn({});
        delivery = fetch(shown, {{}, {}, progress}, visit);
        delivery.announced = announced;
    }
    requireComplete(delivery, label);
    return delivery;
}

void RemoteReader::readSelection(QgsAbstractFeatureSource &shown, const QgsFeatureIds &selection, const QString &label,
                                 const Progress &progress, const FeatureVisitor &visit) const {
    QgsFeatureIds missing = selection;
    Delivery delivery = fetchFrom(shown, {QgsFeatureRequest(selection), {}, progress}, [&](const QgsFeature &feature) {
        missing.remove(feature.id());
        return visit(feature);
    });
    if (!delivery.wasStopped && !missing.isEmpty())
        fail(tr("%1: it cannot be read to its end. %2", label,
                tr("Only %1 of its %2 row(s) arrived.", selection.size() - missing.size(), selection.size()) + ' ' +
                    delivery.complaints.join(' ')));
}

} // namespace airportrisk
