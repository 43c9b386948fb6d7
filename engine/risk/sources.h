#pragma once

#include "engine/risk/frame.h"

namespace airportrisk {

/// The consequence area of some of the accidents that follow one density: a disc around the crash site, within which
/// people may be killed.
struct Disc {
    double area = 0;      ///< m²
    double lethality = 0; ///< the chance that someone in the disc is killed
    double frequency = 0; ///< accidents per year
    int category = 0;
    int route = -1; ///< of the movements; a runway density collects those of all routes
    Period period = Period::Unknown;
};

/// One density in one frame, with the discs of all traffic that feeds it. Every result is a sum over sources.
struct Source {
    DensityId id = DensityId::LightLandingRoute;
    Density density;
    Frame frame;
    int place = 0;
    Accident accident = Accident::Takeoff;
    double meteoFactor = 1;
    std::vector<Disc> discs;

    /// Returns the risk per year that the source would give under a uniform density of 1 per m².
    double strength() const;
    /// Returns the area of its largest disc, in m².
    double largestArea() const;
};

/// The sources of a scenario and the cells they are sampled on.
struct RiskModel {
    std::vector<Source> sources;
    Refinement refinement;
    double cellSize = 25;
};

/// Reduces a scenario's traffic to sources. Throws Error for a cell size that does not fit 3.1.
RiskModel riskModelOf(const Scenario &scenario, double cellSize = 25);

} // namespace airportrisk
