#pragma once

#include "engine/zones/stylize.h"

// Zones that someone else drew, held against their contours by the rules of 6.1.
namespace airportrisk {

/// An addition that reaches farther from the contour than this, in metres, is hard to explain as stylising. By default
/// `stylize` adds at most 37.5 m for saw teeth, and 50 m more up to a boundary.
constexpr double farthestAddition = 100;

/// A piece that a zone leaves out although a rule asks for it.
struct Breach {
    /// Each value is the rule's number in 6.1.
    enum Rule : std::uint8_t { Nesting = 1, Tail = 4, Island = 5, Vulnerable = 6, Circuit = 7, Coverage = 9 };

    double level;
    Rule rule;
    Shape piece;
};

/// What was found of one zone.
struct AuditedZone {
    /// The zone with the higher ones included. Its changes are all that it adds, and what it lawfully leaves out.
    StylizedZone stylized;
    std::vector<Breach> breaches; ///< a piece that breaks rule 6 and another rule is listed for both
    double sliverArea = 0;        ///< in m²: what it leaves out in pieces that are too thin or small to be a breach
    Shape farAdditions;           ///< what it has beyond `farthestAddition`, apart from the higher zones
};

/// Holds the zone of each contour's level against that contour. The contours come highest level first. The zones may
/// lie over each other or be rings, and one that is not given counts as empty.
std::vector<AuditedZone> auditZones(const std::vector<Contour> &contours, const std::vector<Contour> &zones,
                                    const Scenario &scenario, const std::vector<Shape> &vulnerableBuildings,
                                    const Progress &progress = {});

} // namespace airportrisk
