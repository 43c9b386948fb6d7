#pragma once

#include "engine/contours/contour.h"
#include "engine/scenario/scenario.h"

#include <QString>

namespace airportrisk {

/// An SVG element with the contours, runways, routes and helipads, a kilometre grid, a scale bar and a legend.
QString reportMap(const Scenario &scenario, const std::vector<Contour> &contours, const Box &studyArea);

} // namespace airportrisk
