#pragma once

#include "algorithms/framework/algorithm.h"
#include "algorithms/layers/geo/working_crs.h"
#include "engine/contours/contour.h"
#include "engine/geometry/shape.h"

namespace airportrisk {

/// Declares the input AIRPORT_AREA, the airport's own grounds, and the result NEEDS_DECREE.
void declareAirportArea(Declarations &add);
/// Returns the union of this airport's polygons in AIRPORT_AREA, or nothing if that is not given.
std::optional<Shape> readAirportArea(Run &run, const QString &airport, const WorkingCrs &workingCrs);

/// Answers article 5 of the Besluit burgerluchthavens: an airport needs a full decree if its 1e-6 contour leaves its
/// own area. It sets NEEDS_DECREE, and returns the answer as a sentence. It fails if the contours lack that level.
QString answerArticle5(Run &run, const Shape &area, const std::vector<Contour> &contours);

} // namespace airportrisk
