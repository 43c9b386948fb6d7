#include "algorithms/study/map_layout.h"

#include "algorithms/layout_compat.h"
#include "algorithms/presentation/plot_axis.h"
#include "algorithms/text.h"

#include <qgslayertree.h>
#include <qgslayoutitemlegend.h>
#include <qgslayoutitemmapgrid.h>
#include <qgslayoutitempage.h>
#include <qgslayoutitempicture.h>
#include <qgslayoutitemscalebar.h>
#include <qgslayoutpagecollection.h>
#include <qgslegendrenderer.h>
#include <qgslinesymbol.h>
#include <qgsproject.h>

#include <QFile>
#include <qgslayertreemodellegendnode.h>
#include <qgsmaplayerlegend.h>

namespace airportrisk {

namespace {

// In millimetres on the A3 page. The column holds the title, the legend and the title block, to the right of the map.
constexpr double pageMargin = 12;
constexpr double columnLeft = 324;
constexpr double columnWidth = 84;
constexpr double mapBottom = 285;

/// Returns the first customary scale denominator, such as 25000, that is at least `least`.
double roundScale(double least) {
    const double power = std::pow(10, std::floor(std::log10(least)));
    for (const double step : {1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 7.5})
        if (step * power >= least)
            return step * power;
    return 10 * power;
}

template <typename Item>
Item &addItem(QgsLayout &layout, const char *id, const QRectF &place) {
    auto *item = new Item(&layout);
    item->setId(QLatin1String(id));
    layout.addLayoutItem(item);
    item->attemptSetSceneRect(place);
    return *item;
}

void addLabel(QgsLayout &layout, const char *id, const QRectF &place, const QString &text, double points,
              bool isBold = false) {
    auto &label = addItem<QgsLayoutItemLabel>(layout, id, place);
    label.setText(text);
    label.setHAlign(Qt::AlignLeft);
    compat::setFont(label, points, isBold);
}

void addGrid(QgsLayoutItemMap &map) {
    auto *grid = new QgsLayoutItemMapGrid(tr("Coordinates"), &map);
    map.grids()->addGrid(grid);
    grid->setLineSymbol(compat::released(QgsLineSymbol::createSimple({{"color", "90,90,90,110"}, {"width", "0.1"}})));
    grid->setAnnotationEnabled(true);
    grid->setAnnotationPrecision(0);
    grid->setAnnotationFrameDistance(1);
    grid->setAnnotationTextFormat(compat::textFormat(7, false));
    compat::placeGridLabels(*grid);
}

/// Builds the title block from the foot of the page up, and returns its top.
double addTitleBlock(QgsLayout &layout, const std::vector<std::pair<QString, QString>> &entries,
                     const QgsProject &project) {
    constexpr double labelWidth = 28;
    constexpr double lineHeight = 3.7;
    constexpr int lettersPerLine = 29;
    constexpr int mostLines = 6;
    constexpr double noteHeight = 32;
    addLabel(layout, "note", {columnLeft, mapBottom - noteHeight, columnWidth, noteHeight},
             QStringLiteral("[% @study_note %]"), 6.5);
    double top = mapBottom - noteHeight - 2;
    for (auto entry = entries.rbegin(); entry != entries.rend(); ++entry) {
        const QString variable = entry->second.mid(4).chopped(3); // the name in "[% @name %]"
        const QString shown = project.customVariables().value(variable).toString();
        const int lines = std::min(mostLines, 1 + static_cast<int>(shown.size()) / lettersPerLine +
                                                  static_cast<int>(shown.count('\n')));
        const double height = 1.6 + lines * lineHeight;
        top -= height;
        addLabel(layout, "", {columnLeft + 2, top, labelWidth, height}, entry->first, 8, true);
        addLabel(layout, "", {columnLeft + 2 + labelWidth, top, columnWidth - labelWidth - 3, height}, entry->second,
                 8);
    }
    top -= 2;
    auto &frame = addItem<QgsLayoutItemLabel>(layout, "title block",
                                              {columnLeft, top, columnWidth, mapBottom - noteHeight - 2 - top});
    frame.setText({});
    frame.setFrameEnabled(true);
    return top;
}

/// Breaks a layer's long labels in the legend, which QGIS does not do by itself. It also hides the layer's title, since
/// its classes name themselves.
void wrapLabels(QgsLayoutItemLegend &legend, QgsLayerTreeLayer &node) {
    constexpr int lettersPerLine = 44;
    const QList<QgsLayerTreeModelLegendNode *> classes = legend.model()->layerLegendNodes(&node);
    if (classes.isEmpty())
        return;
    compat::hideLegendTitle(node);
    for (int index = 0; index < classes.size(); ++index) {
        QString label = classes[index]->data(Qt::DisplayRole).toString();
        if (label.size() <= lettersPerLine)
            continue;
        if (const auto lastSpace = label.lastIndexOf(' ', lettersPerLine); lastSpace > 0) {
            label.replace(lastSpace, 1, '\n');
            QgsMapLayerLegendUtils::setLegendNodeUserLabel(&node, index, label);
        }
    }
    legend.model()->refreshLayerLegend(&node);
}

/// Returns a copy of a template whose attribute tables name the layers of this project. QGIS would look for the very
/// file that the template was made from, and print a table without rows.
QDomDocument withTablesOf(const QgsProject &project, const QDomDocument &pattern, Findings &findings) {
    QDomDocument copy = pattern.cloneNode().toDocument();
    const QDomNodeList frames = copy.elementsByTagName(QStringLiteral("LayoutMultiFrame"));
    const QList<QgsMapLayer *> layers = project.mapLayers().values();
    for (int index = 0; index < frames.count(); ++index) {
        QDomElement table = frames.at(index).toElement();
        const QString source = table.attribute(QStringLiteral("vectorLayerSource"));
        if (source.isEmpty())
            continue;
        const auto own = std::find_if(layers.begin(), layers.end(), [&source](const QgsMapLayer *layer) {
            return source.endsWith(layer->source().section('/', -1));
        });
        if (own != layers.end())
            table.setAttribute(QStringLiteral("vectorLayer"), (*own)->id());
        else
            findings.warn(tr("A table in TEMPLATE shows the layer '%1', which is no part of the study, so it is empty.",
                             table.attribute(QStringLiteral("vectorLayerName"))),
                          Gravity::Formality);
    }
    return copy;
}

/// Returns a font size at which the title fits its box.
double pointsForTitle(const QString &title) {
    constexpr int mostLettersAtLargeSize = 36;
    constexpr int mostLettersAtMediumSize = 70;
    if (title.size() <= mostLettersAtLargeSize)
        return 17;
    if (title.size() <= mostLettersAtMediumSize)
        return 12;
    return 9;
}

void addNorthArrow(QgsLayout &layout, QgsLayoutItemMap &map, double top) {
    QFile drawing(QStringLiteral(":/airportrisk/metadata/styles/north.svg"));
    auto &arrow = addItem<QgsLayoutItemPicture>(layout, "north", {columnLeft + columnWidth - 9, top, 9, 18});
    if (drawing.open(QIODevice::ReadOnly))
        arrow.setPicturePath(QString::fromLatin1("base64:" + drawing.readAll().toBase64()), compat::svgPicture);
    arrow.setLinkedMap(&map);
}

} // namespace

std::unique_ptr<QgsPrintLayout> standardLayout(QgsProject &project,
                                               const std::vector<std::pair<QString, QString>> &titleBlock) {
    auto layout = std::make_unique<QgsPrintLayout>(&project);
    layout->initializeDefaults();
    layout->pageCollection()->page(0)->setPageSize(QStringLiteral("A3"), QgsLayoutItemPage::Landscape);
    auto &map = addItem<QgsLayoutItemMap>(
        *layout, "map", {pageMargin, pageMargin, columnLeft - 6 - pageMargin, mapBottom - pageMargin});
    map.setFrameEnabled(true);
    addGrid(map);
    layout->setReferenceMap(&map);
    const QString title = project.customVariables().value(QStringLiteral("study_title")).toString();
    addLabel(*layout, "title", {columnLeft, pageMargin, columnWidth, 17}, QStringLiteral("[% @study_title %]"),
             pointsForTitle(title), true);
    addLabel(*layout, "subtitle", {columnLeft, pageMargin + 17, columnWidth, 11},
             tr("Restriction zones for third-party risk"), 11);

    auto &legend = addItem<QgsLayoutItemLegend>(*layout, "legend", {columnLeft, pageMargin + 30, columnWidth, 120});
    legend.setLinkedMap(&map);
    legend.setBoxSpace(0);
    legend.setLegendFilterByMapEnabled(true);

    compat::setLegendFont(legend, 8);

    const double top = addTitleBlock(*layout, titleBlock, project) - 24;
    auto &bar = addItem<QgsLayoutItemScaleBar>(*layout, "scale bar", {columnLeft, top + 5, 60, 12});
    bar.setLinkedMap(&map);
    bar.applyDefaultSettings();
    bar.setTextFormat(compat::textFormat(8, false));
    bar.setHeight(2);
    bar.setLabelBarSpace(1.5);
    addNorthArrow(*layout, map, top);
    return layout;
}

std::unique_ptr<QgsPrintLayout> layoutFromTemplate(QgsProject &project, const QDomDocument &pattern,
                                                   Findings &findings) {
    auto layout = std::make_unique<QgsPrintLayout>(&project);
    bool isRead = false;
    QgsReadWriteContext context;
    context.setPathResolver(QgsPathResolver(pattern.documentElement().attribute(QStringLiteral("airportrisk_path"))));
    layout->loadFromTemplate(withTablesOf(project, pattern, findings), context, true, &isRead);
    if (!isRead || layout->pageCollection()->pageCount() == 0 || mainMapOf(*layout) == nullptr)
        fail(tr("TEMPLATE is not a layout template with a map."));
    return layout;
}

QgsLayoutItemMap *mainMapOf(QgsLayout &layout) {
    QList<QgsLayoutItemMap *> maps;
    layout.layoutItems(maps);
    const auto rank = [](const QgsLayoutItemMap *map) {
        return std::pair(map->id() == QLatin1String("map"), map->rect().width() * map->rect().height());
    };
    const auto main =
        std::max_element(maps.begin(), maps.end(), [&rank](const auto *a, const auto *b) { return rank(a) < rank(b); });
    return main != maps.end() ? *main : nullptr;
}

void frameArea(QgsLayoutItemMap &map, const Box &area, const QgsCoordinateReferenceSystem &crs) {
    const double metresPerUnit = 0.001 / map.layout()->convertToLayoutUnits(QgsLayoutMeasurement(1));
    const Point paper = metresPerUnit * Point{map.rect().width(), map.rect().height()};
    constexpr double withMargin = 1.08;
    constexpr double closestScale = 1000;
    // In metres on paper, before they are rounded to a round distance on the ground.
    constexpr double gridSpacing = 0.035;
    constexpr double barSegment = 0.012;
    const double scale =
        roundScale(std::max({withMargin * area.width() / paper.x, withMargin * area.height() / paper.y, closestScale}));
    const Point low = area.centre() - scale / 2 * paper;
    map.setCrs(crs);
    map.setMapRotation(0);
    map.zoomToExtent(QgsRectangle(low.x, low.y, low.x + scale * paper.x, low.y + scale * paper.y));
    for (QgsLayoutItemMapGrid *grid : map.grids()->asList()) {
        grid->setCrs(crs);
        grid->setIntervalX(roundStep(gridSpacing * scale));
        grid->setIntervalY(grid->intervalX());
    }
    QList<QgsLayoutItemScaleBar *> bars;
    map.layout()->layoutItems(bars);
    for (QgsLayoutItemScaleBar *bar : std::as_const(bars)) {
        if (bar->linkedMap() != &map)
            continue;
        const double segment = roundStep(barSegment * scale);
        const bool inKilometres = segment >= 1000;
        bar->setUnits(compat::metres);
        bar->setNumberOfSegmentsLeft(0);
        bar->setNumberOfSegments(2);
        bar->setUnitsPerSegment(segment);
        bar->setMapUnitsPerScaleBarUnit(inKilometres ? 1000 : 1);
        bar->setUnitLabel(asText(inKilometres ? "km" : "m"));
        bar->resizeToMinimumWidth();
    }
}

void showLayers(QgsLayoutItemMap &map, const QList<QgsMapLayer *> &layers, const QList<QgsMapLayer *> &inLegend) {
    map.setFollowVisibilityPreset(false);
    map.setKeepLayerStyles(false);
    map.setLayers(layers);
    map.setKeepLayerSet(true);
    QList<QgsLayoutItemLegend *> legends;
    map.layout()->layoutItems(legends);
    for (QgsLayoutItemLegend *legend : std::as_const(legends)) {
        compat::detachLegend(*legend);
        QgsLayerTree *entries = legend->model()->rootGroup();
        entries->clear();
        for (QgsMapLayer *layer : inLegend)
            wrapLabels(*legend, *entries->addLayer(layer));
        legend->adjustBoxSize();
    }
}

void addToMap(QgsLayoutItemMap &map, const QList<QgsMapLayer *> &layers) {
    if (layers.isEmpty() || !map.keepLayerSet())
        return;
    map.setLayers(layers + map.layers());
    QList<QgsLayoutItemLegend *> legends;
    map.layout()->layoutItems(legends);
    for (QgsLayoutItemLegend *legend : std::as_const(legends))
        for (QgsMapLayer *layer : layers)
            if (legend->model()->rootGroup()->findLayer(layer) == nullptr)
                wrapLabels(*legend, *legend->model()->rootGroup()->addLayer(layer));
}

} // namespace airportrisk
