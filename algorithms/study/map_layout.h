#pragma once

#include "algorithms/tables/findings/findings.h"
#include "engine/geometry/point.h"

#include <qgslayoutitemmap.h>
#include <qgsprintlayout.h>

#include <QDomDocument>

namespace airportrisk {

/// Makes the layout of the decree map, on A3. `titleBlock` has a label and an expression for each line. The texts come
/// from the project's variables, which must be set first.
std::unique_ptr<QgsPrintLayout> standardLayout(QgsProject &project,
                                               const std::vector<std::pair<QString, QString>> &titleBlock);

/// Makes a layout from the user's template, and fails unless that has a map. Relative paths in it count from the
/// attribute airportrisk_path of its root. A table of a study's layer shows this study's; any other gives a warning.
std::unique_ptr<QgsPrintLayout> layoutFromTemplate(QgsProject &project, const QDomDocument &pattern,
                                                   Findings &findings);

/// Returns the map with the id "map", or else the largest. It is null if the layout has none.
QgsLayoutItemMap *mainMapOf(QgsLayout &layout);

/// Centres the map on the area at the largest round scale that shows all of it, and fits its grid and scale bars.
void frameArea(QgsLayoutItemMap &map, const Box &area, const QgsCoordinateReferenceSystem &crs);

/// Makes the map show `layers`, from the top down, and the legends list `inLegend`.
void showLayers(QgsLayoutItemMap &map, const QList<QgsMapLayer *> &layers, const QList<QgsMapLayer *> &inLegend);

/// Adds layers on top of those that the map shows, and at the end of its legends.
void addToMap(QgsLayoutItemMap &map, const QList<QgsMapLayer *> &layers);

} // namespace airportrisk
