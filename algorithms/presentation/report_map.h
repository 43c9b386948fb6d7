#pragma once

#include "engine/contours/contour.h"
#include "engine/scenario/scenario.h"

#include <QByteArray>

namespace airportrisk {

/// An SVG file with the contours, runways, routes and helipads, a kilometre grid, a scale bar and a legend. With
/// `homesInZones`, the contours are named as zones.
QByteArray reportMap(const Scenario &scenario, const std::vector<Contour> &contours, const Box &studyArea,
                     const std::optional<std::vector<Point>> &homesInZones = {});

} // namespace airportrisk
