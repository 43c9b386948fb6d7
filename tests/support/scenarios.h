#pragma once

#include "engine/common/message.h"
#include "engine/risk/risk_grid.h"
#include "tests/reference/reference.h"

#include <random>

namespace airportrisk::test {

/// The same numbers on every platform, which the standard distributions do not promise.
class Dice {
public:
    explicit Dice(unsigned seed) : mEngine(seed) {}

    /// In (0, 1).
    double unit() { return (static_cast<double>(mEngine() >> 11) + 0.5) / 9007199254740992.0; }
    double between(double least, double most) { return least + (most - least) * unit(); }
    int below(int count) { return static_cast<int>(unit() * count); }
    double sign() { return unit() < 0.5 ? -1 : 1; }
    double normal() {
        const double radius = std::sqrt(-2 * std::log(unit()));
        return radius * std::cos(2 * pi * unit());
    }

private:
    std::mt19937_64 mEngine;
};

/// Set 0 with one runway, 09 (place 0) and 27 (place 1), from (0, 0) to (2000, 0), and no traffic.
Scenario eastWestRunway();
void addRunway(Scenario &scenario, const char *first, const char *second, Point from, Point to);
int addHelipad(Scenario &scenario, Point point, const std::vector<Sector> &sectors);
Traffic &addTraffic(Scenario &scenario, int place, Phase phase, const char *category, double mtowKg, double movements);

/// Builds a path leg by leg; angles in degrees, positive to the left.
class Turtle {
public:
    Turtle(Point start, Point heading) : mAt(start), mHeading(heading) {}

    Turtle &straight(double length) { return add(Segment::straight(mAt, mAt + length * mHeading)); }
    Turtle &turn(double radius, double angle) { return add(Segment::turn(mAt, mHeading, radius, angle * degree)); }
    Turtle &corner(double angle) {
        mHeading = rotated(mHeading, angle * degree);
        return *this;
    }

    Path path;

private:
    Turtle &add(const Segment &segment);

    Point mAt;
    Point mHeading;
};

/// About that many points along the path, each off by a normal error on both axes.
std::vector<Point> jittered(const Path &path, int vertices, double deviation, unsigned seed);

/// An airport near the origin with its routes as drawn: loops, S-turns, corners and closed circuits, drawn either way,
/// along the runway or stopping short; and helicopters on a pad and on the runway.
Scenario randomAirport(unsigned seed);
Scenario withAnchoredRoutes(Scenario drawn);

/// Which rows of traffic vary alike over the weather years.
enum class Alike : std::uint8_t { ByDirection, ByDirectionPhaseAndPeriod, None };
/// Gives the scenario so many weather years, in which traffic swings by up to `swing` of its mean, and the envelope as
/// its method. Helipads do not vary.
Scenario withWeatherYears(Scenario scenario, int years, Alike alike, double swing = 0.3, unsigned seed = 1);
/// The traffic of one weather year, by its index, as a scenario without weather years or a surcharge.
Scenario singleYear(Scenario scenario, std::size_t year);

/// The largest deviation in any cell of either grid, as a share of the tolerance of 0.1 % plus 1e-13.
double worstDeviation(const RiskGrids &grids, const reference::Risk &expected);

/// The text of the Error that `action` throws; empty if it throws none.
template <typename Action>
std::string errorOf(const Action &action) {
    try {
        action();
    } catch (const Error &error) {
        return error.what();
    }
    return {};
}

} // namespace airportrisk::test
