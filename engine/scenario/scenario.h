#pragma once

#include "engine/geometry/anchoring.h"
#include "engine/model/parameter_set.h"

#include <optional>

namespace airportrisk {

/// Bearings in degrees, clockwise over [from, to) (4.2).
struct Sector {
    double from = 0;
    double to = 360;
    double sharePercent = 100;

    /// In degrees; equal bearings give 0, except 0 to 360.
    double width() const { return to >= from ? to - from : to + 360 - from; }
};

/// A runway direction or a helipad.
struct Place {
    std::string name;
    std::string runway; ///< both designators, or the helipad's name
    bool isHelipad = false;
    Point nearEnd; ///< or the helipad
    Point farEnd;
    double displacement = 0;
    std::array<std::vector<Sector>, 2> sectors; ///< by phase

    Point heading() const { return unit(farEnd - nearEnd); }
    const std::vector<Sector> &sectorsFor(Phase phase) const { return sectors[static_cast<std::size_t>(phase)]; }
};

struct Route {
    std::string name;
    int place = 0;
    Phase phase = Phase::Takeoff;
    Path path;                          ///< from s = 0 outward
    std::optional<bool> isCircuit = {}; ///< if the user says so
};

enum class Period : std::uint8_t { Unknown, Day, Night };

/// Movements that are alike to the method.
struct Traffic {
    int place = 0;
    Phase phase = Phase::Takeoff;
    int route = -1; ///< -1 for the extended centre line
    int category = 0;
    double mtowKg = 0;
    Period period = Period::Unknown;
    double movements = 0;
};

/// 2.7.
struct MeteoSurcharge {
    double percent = 20;
    std::optional<std::vector<double>> percentByPlace; ///< replaces `percent`
};

/// A year of traffic at one airport. Every index is valid and every value in range: the reader sees to that.
struct Scenario {
    ParameterSet parameters;
    bool atFiveAirports = false; ///< Maastricht, Eelde, Lelystad, Rotterdam or Twente
    std::vector<Place> places;
    std::vector<Route> routes;
    std::vector<Traffic> traffic;
    MeteoSurcharge meteo;

    const Category &categoryOf(const Traffic &row) const { return parameters.categories[row.category]; }
    /// A helipad's `outward` is grid north.
    Anchor anchorOf(int place, Phase phase) const;
    /// On a runway, a landing helicopter counts from its end, whatever the threshold (chapter 4). Sectors count from
    /// `outward`.
    Anchor helicopterAnchorOf(int place, Phase phase) const;
    Scenario movedBy(Point offset) const;
    std::vector<double> movementsByPlace() const;
    /// What the surcharge multiplies each place's movements by.
    std::vector<double> meteoFactors() const;
};

} // namespace airportrisk
