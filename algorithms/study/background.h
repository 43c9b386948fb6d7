#pragma once

#include "algorithms/presentation/report_map.h"
#include "algorithms/tables/findings/findings.h"

#include <qgslayoutitemmap.h>

namespace airportrisk {

/// The finest that the picture of a background is made, which is good enough to print.
constexpr double backgroundDotsPerInch = 200;

/// Draws a layer of any kind as the map would show it, into a GeoTIFF, so that the study needs nothing from outside.
void writeBackground(QgsMapLayer &layer, const QgsLayoutItemMap &map, const QString &path, Findings &findings);

/// Reads the content of such a GeoTIFF, for the maps in the report. Without content there is no background.
MapBackground readBackground(const QByteArray &geoTiff);

} // namespace airportrisk
