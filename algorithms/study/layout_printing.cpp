#include "algorithms/study/layout_printing.h"

#include "algorithms/layers/gdal_support.h"
#include "algorithms/layout_compat.h"
#include "algorithms/side_job.h"
#include "algorithms/tables/values/words.h"
#include "algorithms/text.h"

#include <qgslayertree.h>
#include <qgslayertreeutils.h>
#include <qgslayoutexporter.h>
#include <qgslayoutitemmap.h>
#include <qgslayoutitemmapoverview.h>
#include <qgsproject.h>
#include <qgsrenderer.h>
#include <qgsvectorlayer.h>

#include <QScopeGuard>

#include <QEventLoop>
#include <QThread>
#include <set>

namespace airportrisk {

namespace {

/// QGIS's own search for the symbols on a map is quick enough up to so many features.
constexpr long long fewFeatures = 1000;

/// Returns the id of one feature on the map for each combination of the values that decide its symbol.
QStringList samplesOfSymbols(const QgsVectorLayer &layer, const QgsRectangle &area) {
    QgsFeatureRequest request(area);
    request.setFlags(compat::exactIntersection);
    request.setSubsetOfAttributes(layer.renderer()->usedAttributes(QgsRenderContext()), layer.fields());
    const QgsAttributeList deciding = request.subsetOfAttributes();
    std::set<QString> seen;
    QStringList ids;
    QgsFeatureIterator features = layer.getFeatures(request);
    for (QgsFeature feature; features.nextFeature(feature);) {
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
QList<QgsLayerTreeLayer *> narrowLegendsToSamples(QgsLayout &layout) {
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
            const QStringList ids = samplesOfSymbols(*layer, map->extent()) << QStringLiteral("NULL"); // never empty
            if (ids.size() > fewFeatures)
                continue;
            QgsLayerTreeUtils::setLegendFilterByExpression(*node, "$id IN (" + ids.join(',') + ')');
            narrowed << node;
        }
    }
    return narrowed;
}

/// Whether an item draws with nothing but a painter. HTML needs a web engine and a 3D map needs OpenGL, which belong to
/// the main thread; and nothing is known of a plugin's items.
bool drawsOnAnyThread(const QgsLayoutItem *item) {
    if (const auto *label = qobject_cast<const QgsLayoutItemLabel *>(item))
        return label->mode() == QgsLayoutItemLabel::ModeFont;
    using Items = QgsLayoutItemRegistry;
    const std::set<int> plain{Items::LayoutPage,   Items::LayoutGroup,   Items::LayoutMap,
                              Items::LayoutLegend, Items::LayoutPicture, Items::LayoutScaleBar,
                              Items::LayoutShape,  Items::LayoutPolygon, Items::LayoutPolyline};
    return plain.count(item->type()) > 0;
}

/// Lists the objects that must go to another thread for the layout to be printed there; their children follow. The
/// list is empty if it cannot be printed there.
QList<QObject *> objectsForPrinting(QgsLayout &layout) {
    QList<QgsLayoutItem *> items;
    layout.layoutItems(items);
    QgsProject &project = *layout.project();
    const QList<QgsMapLayer *> layers = project.mapLayers().values();
    const auto isFile = [](const QgsMapLayer *layer) { return isOneOf(layer->providerType(), "ogr gdal"); };
    if (!std::all_of(items.begin(), items.end(), drawsOnAnyThread) ||
        !std::all_of(layers.begin(), layers.end(), isFile))
        return {};
    QList<QObject *> objects{&project, project.layerTreeRoot(), &layout};
    for (QgsLayoutItem *item : std::as_const(items)) {
        objects << item;
        if (auto *map = qobject_cast<QgsLayoutItemMap *>(item)) {
            for (QgsLayoutItemMapGrid *grid : map->grids()->asList())
                objects << grid;
            for (QgsLayoutItemMapOverview *overview : map->overviews()->asList())
                objects << overview;
        } else if (auto *legend = qobject_cast<QgsLayoutItemLegend *>(item)) {
            compat::searchSymbolsWithoutTasks(*legend);
            objects << legend->model()->rootGroup();
        }
    }
    const auto hasParent = [](const QObject *object) { return object->parent() != nullptr; };
    objects.erase(std::remove_if(objects.begin(), objects.end(), hasParent), objects.end());
    return objects;
}

/// Lends the objects to another thread for a job, and handles this thread's events until they are back.
void lendForJob(const QList<QObject *> &objects, const std::function<void()> &job) {
    const auto moveAllTo = [&objects](QThread *thread) {
        for (QObject *object : objects)
            object->moveToThread(thread);
    };
    QThread *home = QThread::currentThread();
    QEventLoop waiting;
    moveAllTo(nullptr); // any thread may take an object that has none
    SideJob side([&] {
        moveAllTo(QThread::currentThread());
        const auto giveBack = qScopeGuard([&] {
            moveAllTo(home);
            QMetaObject::invokeMethod(&waiting, &QEventLoop::quit, Qt::QueuedConnection);
        });
        job();
    });
    waiting.exec();
    side.finish();
}

QByteArray printedHere(QgsLayout &layout, const QString &path, double dotsPerInch) {
    const QList<QgsLayerTreeLayer *> narrowed = narrowLegendsToSamples(layout);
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

} // namespace

QByteArray printLayout(QgsLayout &layout, const QString &path, double dotsPerInch, bool mayHandleEvents) {
    const QList<QObject *> objects = mayHandleEvents ? objectsForPrinting(layout) : QList<QObject *>();
    if (objects.isEmpty())
        return printedHere(layout, path, dotsPerInch);
    QByteArray content;
    lendForJob(objects, [&] { content = printedHere(layout, path, dotsPerInch); });
    return content;
}

} // namespace airportrisk
