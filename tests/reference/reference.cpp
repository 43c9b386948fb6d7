#include "tests/reference/reference.h"

#include "tests/reference/track.h"

#include <tuple>

namespace reference {
namespace {

using airportrisk::Phase;
using airportrisk::Place;
using airportrisk::Scenario;
using airportrisk::Window;

constexpr int helicopterEquation = 43;

/// Place, phase, equation, route.
using DensityKey = std::tuple<int, Phase, int, int>;
/// Deaths per year under a disc, by its area.
using Weights = std::map<double, double>;

std::map<DensityKey, Weights> weightsOf(const Scenario &scenario) {
    std::map<DensityKey, Weights> weights;
    for (const airportrisk::Traffic &row : scenario.traffic) {
        const std::string &category = scenario.parameters.categories[row.category].name;
        const bool takeoff = row.phase == Phase::Takeoff;
        const double tonnes = row.mtowKg / 1000;
        const auto add = [&](int equation, int route, double perMillion, double area, double lethality) {
            weights[{row.place, row.phase, equation, route}][area] += row.movements * perMillion * 1e-6 * lethality;
        };
        if (helicopterRates.count(category) > 0) {
            add(helicopterEquation, -1, helicopterRates.at(category)[takeoff ? 0 : 1], 230 * std::log(tonnes) + 330,
                0.17);
        } else if (heavyRates.count(category) > 0) {
            const double overrun = heavyRates.at(category)[takeoff ? 0 : 2];
            const double shoot = heavyRates.at(category)[takeoff ? 1 : 3];
            const double alpha = takeoff ? 0.6401 : 0.8051;
            add(takeoff ? 18 : 15, -1, overrun, 83 * tonnes, 0.278);
            add(takeoff ? 16 : 13, row.route, shoot * alpha, 83 * tonnes, 0.278);
            add(takeoff ? 17 : 14, -1, shoot * (1 - alpha), 83 * tonnes, 0.278);
        } else {
            const double area = category == "Licht1500" ? 145 : 78 * tonnes + 28;
            add(takeoff ? 12 : 10, row.route, takeoff ? 1.58 : 5.53 * 0.7857, area, 0.13);
            if (!takeoff)
                add(11, -1, 5.53 * 0.2143, area, 0.13);
        }
    }
    return weights;
}

/// 3.4.4: the location probability of the cell with this centre.
template <typename Density>
double cellProbability(double x, double y, double size, bool refined, const Density &density) {
    if (!refined)
        return density(x, y) * size * size;
    double sum = 0;
    for (int i = 0; i < 10; ++i)
        for (int j = 0; j < 10; ++j)
            sum += density(x + (i - 4.5) * size / 10, y + (j - 4.5) * size / 10);
    return sum / 100 * size * size;
}

template <typename Probability>
std::vector<double> overCells(const Window &window, double size, const Probability &probability) {
    std::vector<double> values;
    for (int row = window.row; row < window.row + window.rows; ++row)
        for (int column = window.column; column < window.column + window.columns; ++column)
            values.push_back(probability((column + 0.5) * size, (row + 0.5) * size));
    return values;
}

/// The anchor, with the heading that leads away from the runway.
Leg anchorOf(const Place &place, Phase phase, bool fromThreshold = false) {
    if (place.isHelipad)
        return {place.nearEnd.x, place.nearEnd.y, halfTurn / 2, 0, 0};
    const double heading = std::atan2(place.farEnd.y - place.nearEnd.y, place.farEnd.x - place.nearEnd.x);
    if (phase == Phase::Takeoff && fromThreshold)
        return Leg{place.nearEnd.x, place.nearEnd.y, heading, 0, 0}.advanced(place.displacement);
    if (phase == Phase::Takeoff)
        return {place.farEnd.x, place.farEnd.y, heading, 0, 0};
    return Leg{place.nearEnd.x, place.nearEnd.y, heading + halfTurn, 0, 0}.advanced(-place.displacement);
}

std::vector<double> helicopterProbabilities(const Place &place, Phase phase, const Switches &switches,
                                            const Window &window, double size) {
    const Leg pad =
        anchorOf(place, phase, switches.takeoffFromThreshold)
            .advanced(phase == Phase::Landing && !switches.helicoptersLandAtThreshold ? place.displacement : 0);
    const double zeroBearing = (place.isHelipad ? 0 : 90 - pad.heading * 180 / halfTurn) -
                               (phase == Phase::Landing && switches.sectorsAreCourses ? 180 : 0);
    const auto density = [&](double x, double y) {
        const double theta = std::fmod(std::atan2(x - pad.x, y - pad.y) * 180 / halfTurn - zeroBearing + 720, 360);
        double q = 0;
        for (const airportrisk::Sector &sector : place.sectors[phase == Phase::Takeoff ? 0 : 1]) {
            const double width = sector.to > sector.from ? sector.to - sector.from : sector.to - sector.from + 360;
            if (std::fmod(theta - sector.from + 360, 360) < width)
                q += sector.sharePercent / 100 / (width * halfTurn / 180);
        }
        const double r = std::max(std::sqrt((x - pad.x) * (x - pad.x) + (y - pad.y) * (y - pad.y)), size / 20);
        return q == 0 ? 0 : (phase == Phase::Takeoff ? weibull(r, 1.03, 611.4669) : weibull(r, 0.807, 655.086)) * q / r;
    };
    return overCells(window, size, [&](double x, double y) {
        return cellProbability(x, y, size, std::hypot(x - pad.x, y - pad.y) < 10000, density);
    });
}

Track trackOf(const Scenario &scenario, const DensityKey &key, const Switches &switches) {
    const auto [placeIndex, phase, equation, route] = key;
    const Place &place = scenario.places[placeIndex];
    const Leg farEnd = anchorOf(place, Phase::Takeoff);
    if (equation == 14)
        return {place.nearEnd.x, place.nearEnd.y, farEnd.heading + halfTurn};
    if (equation == 11 || equation == 15 || equation >= 17)
        return {farEnd.x, farEnd.y, farEnd.heading};
    const Leg anchor = anchorOf(place, phase, switches.takeoffFromThreshold);
    return route < 0 ? Track(anchor.x, anchor.y, anchor.heading)
                     : Track::cutFrom(scenario.routes[route].path, anchor.x, anchor.y, anchor.heading);
}

std::vector<double> aeroplaneProbabilities(const Track &track, int equation, bool atFiveAirports,
                                           const Switches &switches, const Window &window, double size) {
    const auto density = [&](double x, double y) {
        double sum = 0;
        double nearest = 1e300;
        track.project(x, y, [&](double s, double t) {
            if (!switches.nearestOnly) {
                sum += aeroplaneDensity(equation, s, t, atFiveAirports, switches.diracWidth);
            } else if (t < nearest - 1e-8) {
                nearest = t;
                sum = aeroplaneDensity(equation, s, t, atFiveAirports, switches.diracWidth);
            }
        });
        return sum;
    };
    const auto regular = [&](double x, double y) {
        return cellProbability(x, y, size, track.isRefined(x, y), density);
    };
    return overCells(window, size, [&](double x, double y) {
        if (!track.hasArcCentreAt(x, y))
            return regular(x, y);
        double sum = 0;
        for (int neighbour = 0; neighbour < 9; ++neighbour)
            if (const int up = neighbour / 3 - 1; neighbour != 4)
                sum += regular(x + (neighbour % 3 - 1) * size, y + up * size);
        return sum / 8;
    });
}

double meteoFactorOf(const Scenario &scenario, int place) {
    if (!scenario.meteo.percentByPlace)
        return 1 + scenario.meteo.percent / 100;
    double all = 0;
    double own = 0;
    for (const airportrisk::Traffic &row : scenario.traffic) {
        all += row.movements;
        own += row.place == place ? row.movements : 0;
    }
    return (own + all * (*scenario.meteo.percentByPlace)[place] / 100) / own;
}

/// Eq. 3: each offset in the padded window, with its weight.
std::vector<std::pair<std::ptrdiff_t, double>> tapsOf(const Weights &weights, int reach, const Window &padded,
                                                      double size) {
    std::vector<std::pair<std::ptrdiff_t, double>> taps;
    for (int row = -reach; row <= reach; ++row) {
        for (int column = -reach; column <= reach; ++column) {
            double weight = 0;
            for (const auto &[area, deaths] : weights)
                weight += deaths * discInCell(area, column, row, size) / (size * size);
            if (weight > 0)
                taps.emplace_back(row * padded.columns + column, weight);
        }
    }
    return taps;
}

} // namespace

Risk individualRisk(const Scenario &scenario, const Window &window, double cellSize, const Switches &switches) {
    const std::size_t cells = static_cast<std::size_t>(window.columns) * window.rows;
    Risk risk{std::vector<double>(cells), std::vector<double>(cells)};
    for (const auto &[key, weights] : weightsOf(scenario)) {
        const auto [place, phase, equation, route] = key;
        const int reach = static_cast<int>(std::ceil(std::sqrt(weights.rbegin()->first / halfTurn) / cellSize));
        // Twice the reach, so that a disc about any cell that matters lies inside.
        const Window sampled{window.column - reach, window.row - reach, window.columns + 2 * reach,
                             window.rows + 2 * reach};
        const Window padded{0, 0, sampled.columns + 2 * reach, sampled.rows + 2 * reach};
        const std::vector<double> probabilities =
            equation == helicopterEquation
                ? helicopterProbabilities(scenario.places[place], phase, switches, sampled, cellSize)
                : aeroplaneProbabilities(trackOf(scenario, key, switches), equation, scenario.atFiveAirports, switches,
                                         sampled, cellSize);
        const auto taps = tapsOf(weights, reach, padded, cellSize);

        std::vector<double> spread(static_cast<std::size_t>(padded.columns) * padded.rows);
        auto probability = probabilities.begin();
        for (std::ptrdiff_t row = reach; row < reach + sampled.rows; ++row)
            for (std::ptrdiff_t column = reach; column < reach + sampled.columns; ++column, ++probability)
                if (*probability > 1e-200) // arithmetic on denormals would only make the reference slow
                    for (const auto &[offset, weight] : taps)
                        spread[row * padded.columns + column + offset] += *probability * weight;

        const double factor = meteoFactorOf(scenario, place);
        for (std::size_t cell = 0; cell < cells; ++cell) {
            const std::size_t margin = 2 * static_cast<std::size_t>(reach);
            const double added =
                spread[(cell / window.columns + margin) * padded.columns + cell % window.columns + margin];
            risk.plain[cell] += added;
            risk.withMeteo[cell] += factor * added;
        }
    }
    return risk;
}

} // namespace reference
