#pragma once

#include "engine/contours/contour.h"
#include "engine/scenario/scenario.h"

#include <QByteArray>
#include <QImage>

namespace airportrisk {

/// A picture to draw under a map.
struct MapBackground {
    QImage image; ///< null if there is none
    Box box;      ///< what it covers, in the working CRS
};

/// Draws an SVG map of the contours, runways, routes and helipads, with a coordinate grid, a scale bar and a legend.
/// With `homesInZones`, those are drawn as dots and the contours are named as zones.
QByteArray reportMap(const Scenario &scenario, const std::vector<Contour> &contours, const Box &studyArea,
                     const MapBackground &background, const std::optional<std::vector<Point>> &homesInZones = {});

} // namespace airportrisk
