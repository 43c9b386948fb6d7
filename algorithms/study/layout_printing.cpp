#include "algorithms/study/layout_printing.h"

#include "algorithms/layers/gdal_support.h"
#include "algorithms/layout_compat.h"
#include "algorithms/text.h"

#include <qgslayertree.h>
#include <qgslayertreeutils.h>
#include <qgslayoutexporter.h>
#include <qgslayoutitemmap.h>
#include <qgsrenderedfeaturehandlerinterface.h>
#include <qgsrenderer.h>
#include <qgsvectorlayer.h>

#include <QScopeGuard>

#include <QCoreApplication>
#include <QDeadlineTimer>
#include <QThread>
#include <set>

namespace airportrisk {

namespace {

/// QGIS's own search for the symbols on a map is quick enough up to so many features.
constexpr long long fewFeatures = 1000;

/// Lets QGIS attend to the user while the maps of a layout are drawn. The layout cannot be printed on another thread
/// instead, since its parts have timers and signals that belong to this one.
class EventsBetweenFeatures final : public QgsRenderedFeatureHandlerInterface {
public:
    EventsBetweenFeatures(QgsLayout &layout, bool isAllowed) : mIsAllowed(isAllowed) {
        if (isAllowed)
            layout.layoutItems(mMaps);
        for (QgsLayoutItemMap *map : std::as_const(mMaps))
            map->addRenderedFeatureHandler(this);
    }
    ~EventsBetweenFeatures() override {
        for (QgsLayoutItemMap *map : std::as_const(mMaps))
            map->removeRenderedFeatureHandler(this);
    }
    EventsBetweenFeatures(const EventsBetweenFeatures &) = delete;
    EventsBetweenFeatures &operator=(const EventsBetweenFeatures &) = delete;

    void handleIfDue() {
        constexpr int pauseMilliseconds = 50; // short enough to go unnoticed
        if (!mIsAllowed || QThread::currentThread() != QCoreApplication::instance()->thread() || !mDue.hasExpired())
            return;
        QCoreApplication::processEvents();
        mDue.setRemainingTime(pauseMilliseconds);
    }

    void handleRenderedFeature(const QgsFeature & /*feature*/, const QgsGeometry & /*bounds*/,
                               const RenderedFeatureContext & /*context*/) override {
        handleIfDue();
    }

private:
    bool mIsAllowed;
    QList<QgsLayoutItemMap *> mMaps;
    QDeadlineTimer mDue;
};

/// Returns the id of one feature on the map for each combination of the values that decide its symbol.
QStringList samplesOfSymbols(const QgsVectorLayer &layer, const QgsRectangle &area, EventsBetweenFeatures &events) {
    QgsFeatureRequest request(area);
    request.setFlags(compat::exactIntersection);
    request.setSubsetOfAttributes(layer.renderer()->usedAttributes(QgsRenderContext()), layer.fields());
    const QgsAttributeList deciding = request.subsetOfAttributes();
    std::set<QString> seen;
    QStringList ids;
    QgsFeatureIterator features = layer.getFeatures(request);
    for (QgsFeature feature; features.nextFeature(feature);) {
        events.handleIfDue();
        QString values;
        for (const int field : deciding)
            values += feature.attribute(field).toString() + '\n';
        if (seen.insert(values).second)
            ids << QString::number(feature.id());
    }
    return ids;
}

/// A legend that only lists what is on its map turns the symbol of every feature into XML to find that out. For a
/// city's buildings this takes longer than all the rest of a study, so it is told to look at samples only. Returns the
/// entries that were told so.
QList<QgsLayerTreeLayer *> narrowLegendsToSamples(QgsLayout &layout, EventsBetweenFeatures &events) {
    QList<QgsLayerTreeLayer *> narrowed;
    QList<QgsLayoutItemLegend *> legends;
    layout.layoutItems(legends);
    for (QgsLayoutItemLegend *legend : std::as_const(legends)) {
        const QgsLayoutItemMap *map = legend->linkedMap();
        if (map == nullptr || !legend->legendFilterByMapEnabled() || map->mapRotation() != 0)
            continue;
        for (QgsLayerTreeLayer *node : legend->model()->rootGroup()->findLayers()) {
            const auto *layer = qobject_cast<const QgsVectorLayer *>(node->layer());
            if (layer == nullptr || layer->renderer() == nullptr || layer->renderer()->filterNeedsGeometry() ||
                layer->crs() != map->crs() || layer->featureCount() <= fewFeatures ||
                !QgsLayerTreeUtils::legendFilterByExpression(*node).isEmpty())
                continue;
            const QStringList ids = samplesOfSymbols(*layer, map->extent(), events)
                                    << QStringLiteral("NULL"); // never empty
            if (ids.size() > fewFeatures)
                continue;
            QgsLayerTreeUtils::setLegendFilterByExpression(*node, "$id IN (" + ids.join(',') + ')');
            narrowed << node;
        }
    }
    return narrowed;
}

} // namespace

QByteArray printLayout(QgsLayout &layout, const QString &path, double dotsPerInch, bool mayHandleEvents) {
    EventsBetweenFeatures events(layout, mayHandleEvents);
    const QList<QgsLayerTreeLayer *> narrowed = narrowLegendsToSamples(layout, events);
    const auto restoreLegends = qScopeGuard([&narrowed] {
        for (QgsLayerTreeLayer *node : narrowed)
            QgsLayerTreeUtils::setLegendFilterByExpression(*node, {}, false);
    });
    QgsLayoutExporter::PdfExportSettings settings;
    settings.dpi = dotsPerInch;
    settings.textRenderFormat = Qgis::TextRenderFormat::AlwaysText;
    const GdalErrors quiet;
    const bool isPrinted = QgsLayoutExporter(&layout).exportToPdf(path, settings) == QgsLayoutExporter::Success;
    QFile file(path);
    QByteArray content = isPrinted && file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    if (!content.trimmed().endsWith("%%EOF"))
        fail(tr("'%1' cannot be written: %2", path, tr("the layout could not be printed.")));
    return content;
}

} // namespace airportrisk
