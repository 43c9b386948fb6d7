#pragma once

// The differences between versions of QGIS that only print layouts meet; the others are in qgis_compat.h.

#include "algorithms/qgis_compat.h"

// qgslayoutitemlabel.h includes qgswebpage.h, which needs a header that some packages of QGIS do not install. A label
// only holds a pointer to a web page, so a declaration can stand in for it.
#if !__has_include(<qgswebframe.h>) && !defined(QGSWEBPAGE_H)
#define QGSWEBPAGE_H
class QgsWebPage;
#endif

#include <qgslayoutitemlabel.h>
#include <qgslayoutitemlegend.h>
#include <qgslayoutitemmapgrid.h>
#include <qgslayoutitempicture.h>
#include <qgslegendrenderer.h>
#include <qgstextformat.h>

namespace airportrisk::compat {

#if _QGIS_VERSION_INT >= 33600
constexpr auto exactIntersection = Qgis::FeatureRequestFlag::ExactIntersect;
#else
constexpr auto exactIntersection = QgsFeatureRequest::ExactIntersect;
#endif

#if _QGIS_VERSION_INT >= 34000
constexpr auto svgPicture = Qgis::PictureFormat::SVG;
#else
constexpr auto svgPicture = QgsLayoutItemPicture::FormatSVG;
#endif

#if _QGIS_VERSION_INT >= 34200
using LegendPart = Qgis::LegendComponent;
#else
using LegendPart = QgsLegendStyle::Style;
#endif

inline QFont fontOf(double points, bool isBold) {
    QFont font;
    font.setBold(isBold);
    font.setPointSizeF(points);
    return font;
}

inline QgsTextFormat textFormat(double points, bool isBold) {
    return QgsTextFormat::fromQFont(fontOf(points, isBold));
}

inline void setFont(QgsLayoutItemLabel &label, double points, bool isBold) {
#if _QGIS_VERSION_INT >= 32400
    label.setTextFormat(textFormat(points, isBold));
#else
    label.setFont(fontOf(points, isBold));
#endif
}

inline void setLegendFont(QgsLayoutItemLegend &legend, double points) {
#if _QGIS_VERSION_INT >= 33000
    legend.rstyle(LegendPart::SymbolLabel).setTextFormat(textFormat(points, false));
#else
    legend.setStyleFont(LegendPart::SymbolLabel, fontOf(points, false));
#endif
}

/// Makes the grid's labels run up the left side of the map, and hides those on the right.
inline void placeGridLabels(QgsLayoutItemMapGrid &grid) {
#if _QGIS_VERSION_INT >= 39900
    grid.setAnnotationDirection(Qgis::MapGridAnnotationDirection::Vertical, Qgis::MapGridBorderSide::Left);
    grid.setAnnotationDisplay(Qgis::MapGridComponentVisibility::HideAll, Qgis::MapGridBorderSide::Right);
#else
    grid.setAnnotationDirection(QgsLayoutItemMapGrid::Vertical, QgsLayoutItemMapGrid::Left);
    grid.setAnnotationDisplay(QgsLayoutItemMapGrid::HideAll, QgsLayoutItemMapGrid::Right);
#endif
}

/// Gives the legend a layer tree of its own. Following the project first makes it forget the layers of a template.
inline void detachLegend(QgsLayoutItemLegend &legend) {
#if _QGIS_VERSION_INT >= 39900
    legend.setSyncMode(Qgis::LegendSyncMode::AllProjectLayers);
    legend.setSyncMode(Qgis::LegendSyncMode::Manual);
#else
    legend.setAutoUpdateModel(true);
    legend.setAutoUpdateModel(false);
#endif
}

inline void hideLegendTitle(QgsLayerTreeNode &node) {
    QgsLegendRenderer::setNodeLegendStyle(&node, LegendPart::Hidden);
}

} // namespace airportrisk::compat
