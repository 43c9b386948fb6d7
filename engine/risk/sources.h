#pragma once

#include "engine/risk/frame.h"

#include <memory>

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
    int yearPattern = -1; ///< as in `Traffic`; `frequency` is the mean of the years
};

/// One density in one frame, with the discs of all traffic that feeds it. Every result is a sum over sources.
struct Source {
    DensityId id = DensityId::LightLandingRoute;
    Density density;
    Frame frame;
    int place = 0;
    Accident accident = Accident::Takeoff;
    double meteoFactor = 1; ///< of the surcharge; under the envelope, its strongest year's strength over the mean
    std::vector<Disc> discs;
    std::shared_ptr<const WeatherYears> weather = {}; ///< only under the envelope, and the same for all sources

    /// Returns the risk per year that the source would give under a uniform density of 1 per m².
    double strength() const;
    /// Returns the discs with their frequencies in one weather year, by its index. The source has `weather`.
    std::vector<Disc> discsIn(std::size_t year) const;
    /// Returns the area of its largest disc, in m².
    double largestArea() const;
};

/// The sources of a scenario and the cells they are sampled on.
struct RiskModel {
    std::vector<Source> sources;
    Refinement refinement;
    double cellSize = 25;

    /// Tells whether contours of 1e-5 and above are the envelope of weather years.
    bool usesEnvelope() const { return !sources.empty() && sources.front().weather != nullptr; }
};

/// Reduces a scenario's traffic to sources. Throws Error for a cell size that does not fit 3.1, and for an envelope
/// without weather years.
RiskModel riskModelOf(const Scenario &scenario, double cellSize = 25);

} // namespace airportrisk
