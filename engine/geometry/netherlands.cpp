#include "engine/geometry/netherlands.h"

#include "engine/geometry/polygon.h"

#include <array>

namespace airportrisk {

namespace {

/// Returns the distance as on a flat map around `place`, which is good enough within an airport.
double metresBetween(Point degrees, Point place) {
    constexpr double metresPerDegree = 111300;
    return norm({(degrees.x - place.x) * std::cos(place.y * degree), degrees.y - place.y}) * metresPerDegree;
}

} // namespace

bool isAtSchiphol(Point degrees) {
    constexpr Point middle{4.764, 52.309};
    constexpr double radius = 8000; // in metres; the far end of runway 18R is 7 km away
    return metresBetween(degrees, middle) < radius;
}

bool isInNetherlands(Point degrees) {
    static const Line outline{{3.20, 51.55}, {3.38, 51.26}, {3.90, 51.19}, {4.24, 51.35}, {4.43, 51.36}, {4.50, 51.45},
                              {5.05, 51.38}, {5.23, 51.25}, {5.52, 51.25}, {5.80, 51.14}, {5.62, 50.85}, {5.68, 50.74},
                              {6.03, 50.74}, {6.10, 50.91}, {5.92, 51.03}, {6.18, 51.16}, {6.09, 51.23}, {6.24, 51.38},
                              {6.21, 51.52}, {6.09, 51.59}, {5.97, 51.80}, {6.40, 51.82}, {6.82, 51.92}, {6.74, 52.06},
                              {7.08, 52.23}, {7.06, 52.43}, {6.72, 52.49}, {6.74, 52.63}, {7.07, 52.63}, {7.23, 53.01},
                              {7.22, 53.27}, {6.90, 53.43}, {6.55, 53.58}, {6.30, 53.70}, {4.50, 53.50}, {4.10, 52.30},
                              {3.20, 51.55}};
    return encloses(outline, degrees);
}

std::optional<std::string> oneOfFiveAirports(Point degrees) {
    // The middle of each main runway, from OurAirports.
    constexpr std::array<std::pair<const char *, Point>, 5> airports{{{"Maastricht", {5.770, 50.911}},
                                                                      {"Eelde", {6.576, 53.118}},
                                                                      {"Lelystad", {5.514, 52.453}},
                                                                      {"Rotterdam", {4.442, 51.957}},
                                                                      {"Twente", {6.889, 52.276}}}};
    constexpr double radius = 4000; // in metres; it holds the whole of such a runway, with room to spare
    for (const auto &[name, place] : airports)
        if (metresBetween(degrees, place) < radius)
            return name;
    return {};
}

} // namespace airportrisk
