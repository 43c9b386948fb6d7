#pragma once

#include "algorithms/framework/algorithm.h"
#include "algorithms/layers/geo/working_crs.h"
#include "engine/contours/contour.h"
#include "engine/geometry/shape.h"

namespace airportrisk {

/// AIRPORT_AREA and the answer NEEDS_DECREE.
void declareAirportArea(Declarations &add);
/// Nothing if it is not given.
std::optional<Shape> readAirportArea(Run &run, const QString &airport, const WorkingCrs &workingCrs);

/// Article 5: sets NEEDS_DECREE, and returns the answer as a sentence. Fails if the contours lack the level 1e-6.
QString answerArticle5(Run &run, const Shape &area, const std::vector<Contour> &contours);

} // namespace airportrisk
