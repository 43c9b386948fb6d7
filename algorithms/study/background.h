#pragma once

#include "algorithms/tables/findings/findings.h"

#include <qgslayoutitemmap.h>

namespace airportrisk {

/// Draws a layer of any kind as the map would show it, into a GeoTIFF, so that the study needs nothing from outside.
void writeBackground(QgsMapLayer &layer, const QgsLayoutItemMap &map, const QString &path, Findings &findings);

} // namespace airportrisk
