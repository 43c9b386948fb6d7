#pragma once

#include "engine/contours/contour.h"
#include "engine/geometry/footprint.h"
#include "engine/risk/risk_grid.h"
#include <map>

namespace airportrisk {

/// The legal zone that something lies in: that of 1e-6, that of 1e-5, or neither.
enum class Zone : std::uint8_t { Outside, Restriction, Demolition };

/// The parts of a receptor's area that lie inside the two zones.
struct ZoneShares {
    double demolition = 0;
    double restriction = 0; ///< with the part inside the demolition zone

    /// Returns the shares of something that lies wholly in one zone.
    static ZoneShares whollyIn(Zone zone) {
        return {zone == Zone::Demolition ? 1.0 : 0.0, zone == Zone::Outside ? 0.0 : 1.0};
    }
    /// Returns the part that lies in this zone and in no higher one. The three parts sum to 1.
    double of(Zone zone) const;
};

/// The risk at a receptor, which is a building or any other place of interest.
struct ReceptorRisk {
    int column = 0; ///< of its highest cell
    int row = 0;
    double risk = 0;
    double withMeteo = 0;      ///< the highest too, which may be in another cell
    Zone zone = Zone::Outside; ///< the highest that it touches
    ZoneShares shares = {};    ///< a receptor without an area lies wholly in `zone`

    /// Returns what all traffic may be multiplied by before the risk passes that legal level. It is infinite without
    /// risk.
    double headroomTo1e6() const { return restrictionLevel / risk; }
    double headroomTo1e5() const { return demolitionLevel / withMeteo; }
};

/// The most cells in the box around one receptor.
constexpr double mostCellsOfReceptor = mostCells / 4;

/// Finds the highest risk, the zone and the shares of each receptor. As a rule only the cells around them are
/// calculated. The zone is that of the contour polygons, their edge included.
std::vector<ReceptorRisk> assessReceptors(const RiskCalculator &calculator, const std::vector<Footprint> &receptors,
                                          const Progress &progress = {});

/// The zones of a decree (6.1, rule 1). An empty shape is a zone that is nowhere.
class DecreedZones {
public:
    /// Levels other than the two legal ones are passed over.
    explicit DecreedZones(const std::vector<Contour> &zones);

    /// Returns the highest zone that the receptor touches.
    Zone zoneOf(const Footprint &receptor) const;
    /// Returns the parts of the receptor's area that lie in the zones. Without an area, it lies wholly in its zone.
    ZoneShares sharesOf(const Footprint &receptor) const;
    const Shape &all() const { return mAll; }

private:
    /// Returns false if nothing in the box can touch a zone. It spares most receptors the exact test.
    bool mayTouch(const Box &box) const;

    Shape mDemolition;
    Shape mAll;
    std::vector<Shape> mEdges; ///< the rings of both zones
    Box mBox;
    mutable std::map<std::pair<int, int>, bool> mSquareTouches; ///< by column and row
};

} // namespace airportrisk
