#pragma once

#include "engine/contours/contour.h"
#include "engine/zones/additions.h"
#include "engine/zones/circuits.h"
#include "engine/zones/spurs.h"

#include <map>

namespace airportrisk {

/// Which rules of 6.1 turn a contour into a zone, and with what settings. Distances are in metres.
struct StylizeRules {
    TailRule tails = TailRule::SixtyMetres;
    bool dropsIslands = true;
    bool cutsCircuits = true;
    double longestToothLine = 150; ///< 0 leaves saw teeth
    Boundaries boundaries;
    double boundaryReach = 50;
    std::vector<Shape> vulnerableBuildings;
};

/// A piece in which a zone differs from its contour, or would have, with the rule that caused it.
struct ZoneChange {
    enum Kind : std::uint8_t { Removed, Added, Kept };
    enum Rule : std::uint8_t { Tail, Island, Circuit, SawTeeth, Boundary, Vulnerable, Nesting, Wing };

    Kind kind;
    Rule rule;
    Shape piece;
};

/// A zone as a decree draws it, with how it came from its contour.
struct StylizedZone {
    Contour zone;
    /// The zone is the contour without the removed and with the added pieces, none of which overlap. A kept piece is
    /// one that a rule would have cut, but for a vulnerable building.
    std::vector<ZoneChange> changes;
    /// By route, the metres of a circuit that rule 7 could not cut because other risk lies there too.
    std::map<std::size_t, double> uncutCircuits;
};

/// Returns what the cut at 60 m keeps of a contour. Rule 6 protects the buildings in it.
Shape sixtyMetreZoneOf(const Shape &contour, const Airfield &airfield, const Progress &progress = {});

/// Turns contours into zones by cutting narrow pieces off and filling notches (chapter 6). The contours come highest
/// level first; each zone lies inside the next.
std::vector<StylizedZone> stylize(const std::vector<Contour> &contours, const Scenario &scenario,
                                  const StylizeRules &rules, const Progress &progress = {});

/// Returns the union of the contours per level, highest first (the end of 6.1).
std::vector<Contour> envelopeOf(const std::vector<Contour> &contours);

} // namespace airportrisk
