#pragma once

#include "engine/contours/contour.h"
#include "engine/scenario/scenario.h"

#include <QByteArray>

namespace airportrisk {

/// Draws an SVG map of the contours, runways, routes and helipads, with a coordinate grid, a scale bar and a legend.
/// With `homesInZones`, those are drawn as dots and the contours are named as zones.
QByteArray reportMap(const Scenario &scenario, const std::vector<Contour> &contours, const Box &studyArea,
                     const std::optional<std::vector<Point>> &homesInZones = {});

} // namespace airportrisk
