#pragma once

#include "engine/geometry/anchoring.h"
#include "engine/model/parameter_set.h"

#include <optional>

namespace airportrisk {

/// The directions in which a share of a helipad's traffic flies: bearings in degrees, clockwise over [from, to) (4.2).
struct Sector {
    double from = 0;
    double to = 360;
    double sharePercent = 100;

    /// Returns the width in degrees. Equal bearings give 0, and 0 to 360 gives the full circle.
    double width() const { return to >= from ? to - from : to + 360 - from; }
};

/// A runway direction or a helipad. A runway is used both ways, so it is two places; on each, aircraft move from the
/// near end to the far end.
struct Place {
    std::string name;
    std::string runway; ///< both designators, or the helipad's name
    bool isHelipad = false;
    Point nearEnd; ///< or the helipad
    Point farEnd;
    double displacement = 0; ///< how far past the near end the threshold lies, where landings begin; in metres
    std::array<std::vector<Sector>, 2> sectors; ///< by phase

    Point heading() const { return unit(farEnd - nearEnd); }
    const std::vector<Sector> &sectorsFor(Phase phase) const { return sectors[static_cast<std::size_t>(phase)]; }
};

/// The path over the ground that some of the take-offs or landings of one place follow.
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
    double movements = 0; ///< with weather years, their mean
    int yearPattern = -1; ///< the index in `WeatherYears::patterns`, or -1 if every year is alike
};

/// How the wind of single years moves traffic from one runway to another (2.7).
struct WeatherYears {
    std::vector<int> years; ///< in rising order; empty if the traffic has none
    /// Each has a factor on the movements for every year, and the mean of those is 1. Rows that vary alike share one.
    std::vector<std::vector<double>> patterns;

    /// Returns the factor of a pattern in a year, both by their index. The pattern -1 has 1 in every year.
    double factor(int pattern, std::size_t year) const { return pattern < 0 ? 1 : patterns[pattern][year]; }
};

/// How contours of 1e-5 and above allow for years in which the wind favours other runways: by extra traffic (2.7), or
/// by the envelope of the single weather years (end of 6.1).
enum class MeteoMethod : std::uint8_t { Surcharge, Envelope };

/// The extra traffic that allows for years in which the wind favours other runways (2.7).
struct MeteoSurcharge {
    double percent = 20;
    std::optional<std::vector<double>> percentByPlace; ///< replaces `percent`
    MeteoMethod method = MeteoMethod::Surcharge;       ///< the envelope replaces both, and needs weather years
};

/// A year of traffic at one airport. Every index is valid and every value in range: the reader sees to that.
struct Scenario {
    ParameterSet parameters;
    bool atFiveAirports = false; ///< Maastricht, Eelde, Lelystad, Rotterdam or Twente
    std::vector<Place> places;
    std::vector<Route> routes;
    std::vector<Traffic> traffic;
    MeteoSurcharge meteo;
    WeatherYears weather = {};

    const Category &categoryOf(const Traffic &row) const { return parameters.categories[row.category]; }
    /// Returns where the distances of a take-off or a landing start. A helipad's `outward` is grid north.
    Anchor anchorOf(int place, Phase phase) const;
    /// Returns the same for helicopters, whose sectors count from `outward`. Unless the parameters say otherwise, a
    /// landing on a runway counts from its end, whatever the threshold (chapter 4).
    Anchor helicopterAnchorOf(int place, Phase phase) const;
    /// Returns a copy with all places and routes shifted.
    Scenario movedBy(Point offset) const;
    std::vector<double> movementsByPlace() const;
    /// Returns the same for one weather year, by its index.
    std::vector<double> movementsByPlace(std::size_t year) const;
    bool usesEnvelope() const { return meteo.method == MeteoMethod::Envelope; }
    /// Returns what the surcharge multiplies each place's movements by. Under the envelope, that is 1.
    std::vector<double> meteoFactors() const;
};

} // namespace airportrisk
