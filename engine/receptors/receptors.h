#pragma once

#include "engine/contours/contour.h"
#include "engine/geometry/footprint.h"
#include "engine/risk/risk_grid.h"

namespace airportrisk {

/// The legal zone that something lies in: that of 1e-6, that of 1e-5, or neither.
enum class Zone : std::uint8_t { Outside, Restriction, Demolition };

/// The risk at a receptor, which is a building or any other place of interest.
struct ReceptorRisk {
    int column = 0; ///< of its highest cell
    int row = 0;
    double risk = 0;
    double withMeteo = 0; ///< the highest too, which may be in another cell
    Zone zone = Zone::Outside;

    /// Returns what all traffic may be multiplied by before the risk passes that legal level. It is infinite without
    /// risk.
    double headroomTo1e6() const { return restrictionLevel / risk; }
    double headroomTo1e5() const { return demolitionLevel / withMeteo; }
};

/// The most cells in the box around one receptor.
constexpr double mostCellsOfReceptor = mostCells / 4;

/// Finds the highest risk and the zone of each receptor. As a rule only the cells around them are calculated. The zone
/// is that of the contour polygons, their edge included.
std::vector<ReceptorRisk> assessReceptors(const RiskCalculator &calculator, const std::vector<Footprint> &receptors,
                                          const Progress &progress = {});

/// The zones of a decree (6.1, rule 1). An empty shape is a zone that is nowhere.
class DecreedZones {
public:
    /// Levels other than the two legal ones are passed over.
    explicit DecreedZones(const std::vector<Contour> &zones);

    /// Returns the highest zone that the receptor touches.
    Zone zoneOf(const Footprint &receptor) const;
    const Shape &all() const { return mAll; }

private:
    Shape mDemolition;
    Shape mAll;
    Box mBox;
};

} // namespace airportrisk
