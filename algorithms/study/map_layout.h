#pragma once

#include "engine/geometry/point.h"

#include <qgslayoutitemmap.h>
#include <qgsprintlayout.h>

#include <QDomDocument>

namespace airportrisk {

/// The decree map on A3. Its texts come from the project's variables.
std::unique_ptr<QgsPrintLayout> standardLayout(QgsProject &project,
                                               const std::vector<std::pair<QString, QString>> &titleBlock);

/// Fails unless the template has a map.
std::unique_ptr<QgsPrintLayout> layoutFromTemplate(QgsProject &project, const QDomDocument &pattern);

/// The map with the id "map", or else the largest.
QgsLayoutItemMap *mainMapOf(QgsLayout &layout);

/// Centres the map on the area at the largest round scale that shows all of it, and fits its grid and scale bars.
void frameArea(QgsLayoutItemMap &map, const Box &area, const QgsCoordinateReferenceSystem &crs);

/// Gives the map these layers, from the top down, and its legends those that are named.
void showLayers(QgsLayoutItemMap &map, const QList<QgsMapLayer *> &layers, const QList<QgsMapLayer *> &inLegend);

} // namespace airportrisk
