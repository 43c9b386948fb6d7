#pragma once

#include "engine/common/progress.h"
#include "engine/zones/airfield.h"

/// The pieces of a contour that 6.1 allows to be left out.
namespace airportrisk {

enum class TailRule : std::uint8_t { SixtyMetres, TwoPercent, None };

/// Rule 4: all that lies past the last place where a circle of the rule's width still fits, cut straight across.
std::vector<Shape> tailsOf(const Shape &contour, TailRule rule, const Airfield &airfield,
                           const Progress &progress = {});

/// Rule 5: the detached parts that are in line with the contour and nowhere 60 m wide.
std::vector<Shape> narrowIslandsOf(const Shape &contour, const Airfield &airfield);

/// Rule 7: what follows a circuit after its first and before its last turn of 90 degrees.
std::vector<Shape> circuitLegsOf(const Shape &contour, const std::vector<Route> &routes, const Airfield &airfield);

} // namespace airportrisk
