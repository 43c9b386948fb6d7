#include "tests/support/scenarios.h"

#include "engine/model/parameter_file.h"
#include <map>

namespace airportrisk::test {
namespace {

Path closedCircuit(Dice &dice, const Place &place) {
    const double side = dice.sign();
    const double width = dice.between(700, 1500);
    const double length = distance(place.nearEnd, place.farEnd) + dice.between(1200, 1800);
    Turtle turtle(place.nearEnd - 600 * place.heading(), place.heading());
    if (dice.below(2) == 0)
        return turtle.straight(length).turn(width / 2, 180 * side).straight(length).turn(width / 2, 180 * side).path;
    for (const double leg : {length, width, length, width})
        turtle.straight(leg).corner(90 * side);
    return turtle.path;
}

Path openRoute(Dice &dice, const Anchor &anchor, int shape) {
    // From the anchor, from along the runway, stopping short, or beside the axis.
    constexpr std::array<Point, 4> starts{{{0, 0}, {-700, 0}, {250, 30}, {-300, 70}}};
    const Point start = starts[dice.below(4)];
    Turtle turtle(anchor.point + start.x * anchor.outward + start.y * leftOf(anchor.outward), anchor.outward);
    const double side = dice.sign();
    const double radius = dice.between(250, 1200);
    const double angle = dice.between(30, 150);
    if (shape != 3 || start.x < 0)
        turtle.straight(dice.between(750, 1300));
    if (shape == 0)
        turtle.turn(radius, side * (angle + 160));
    else if (shape == 2)
        turtle.corner(side * angle)
            .straight(radius)
            .corner(-side * angle / 2)
            .turn(radius, side * 40)
            .corner(side * 15);
    else
        turtle.turn(radius, side * angle).turn(radius * 1.5, -side * angle);
    return turtle.straight(dice.between(500, 15000)).path;
}

std::vector<Sector> randomSectors(Dice &dice) {
    const double from = dice.between(0, 150);
    return {{dice.between(300, 359), dice.between(1, 60), 45}, {from, from + dice.between(5, 205), 35}, {0, 360, 20}};
}

} // namespace

void addRunway(Scenario &scenario, const char *first, const char *second, Point from, Point to) {
    const std::string name = std::string(first) + '/' + second;
    scenario.places.push_back({first, name, false, from, to, 0, {}});
    scenario.places.push_back({second, name, false, to, from, 0, {}});
}

Scenario eastWestRunway() {
    Scenario scenario;
    scenario.parameters = loadParameters(BuiltInSet::Regulation2015);
    addRunway(scenario, "09", "27", {0, 0}, {2000, 0});
    return scenario;
}

int addHelipad(Scenario &scenario, Point point, const std::vector<Sector> &sectors) {
    scenario.places.push_back({"H", "H", true, point, point, 0, {sectors, sectors}});
    return static_cast<int>(scenario.places.size()) - 1;
}

Traffic &addTraffic(Scenario &scenario, int place, Phase phase, const char *category, double mtowKg, double movements) {
    return scenario.traffic.emplace_back(
        Traffic{place, phase, -1, scenario.parameters.findCategory(category), mtowKg, Period::Day, movements});
}

Turtle &Turtle::add(const Segment &segment) {
    path.push_back(segment);
    mAt = segment.end;
    mHeading = segment.endHeading();
    return *this;
}

std::vector<Point> jittered(const Path &path, int vertices, double deviation, unsigned seed) {
    Dice dice(seed);
    std::vector<Point> points = pointsAlong(path, lengthOf(path) / vertices);
    for (Point &point : points)
        point = point + deviation * Point{dice.normal(), dice.normal()};
    return points;
}

Scenario randomAirport(unsigned seed) {
    Dice dice(seed);
    Scenario scenario;
    scenario.parameters = loadParameters(BuiltInSet::Regulation2015);
    scenario.atFiveAirports = dice.below(2) == 0;
    const Point middle{dice.between(-100, 100), dice.between(-100, 100)};
    const Point axis = fromBearing(dice.between(0, 360));
    const double half = dice.between(400, 600);
    addRunway(scenario, "A", "B", middle - half * axis, middle + half * axis);
    scenario.places[0].displacement = dice.between(0, 250);

    constexpr std::array heavy{"Business Jet", "Cargo",     "Cargo Gen.1", "Cargo Gen.2",
                               "Cargo Gen.3",  "Pax Gen.1", "Pax Gen.2",   "Pax Gen.3"};
    for (int route = 0; route < 3; ++route) {
        const int place = dice.below(2);
        const Phase phase = bothPhases[(seed + route) % 2];
        const int shape = static_cast<int>(seed + route) % 5;
        const Path path = shape == 4 ? closedCircuit(dice, scenario.places[place])
                                     : openRoute(dice, scenario.anchorOf(place, phase), shape);
        scenario.routes.push_back({"R", place, phase, dice.below(2) == 0 ? path : reversed(path)});
        const bool veryLight = dice.below(2) == 0;
        addTraffic(scenario, place, phase, veryLight ? "Licht1500" : "Licht5700", veryLight ? 1000 : 4000,
                   dice.between(100, 30000))
            .route = route;
        const char *category = heavy[dice.below(8)];
        const double mtow = 5700 * std::pow(100, dice.unit());
        addTraffic(scenario, place, phase, category, mtow, dice.between(10, 20000)).route = route;
    }
    addTraffic(scenario, 0, bothPhases[seed % 2], "Pax Gen.3", 79000, 5000);

    constexpr std::array helicopters{"SEP training", "SEP other", "SET", "MET"};
    const Point pad{dice.between(-900, 900), dice.between(-900, 900)};
    addTraffic(scenario, addHelipad(scenario, pad, randomSectors(dice)), bothPhases[seed % 2], helicopters[seed % 4],
               2500, 3000);
    scenario.places[0].sectors = {randomSectors(dice), randomSectors(dice)};
    addTraffic(scenario, 0, bothPhases[(seed + 1) % 2], "MET", 11000, 800);
    if (seed % 3 == 0)
        scenario.meteo.percentByPlace = {{15, 0, 5}};
    return scenario;
}

Scenario withAnchoredRoutes(Scenario drawn) {
    for (Route &route : drawn.routes)
        route.path = anchorRoute(route.path, drawn.anchorOf(route.place, route.phase)).path;
    return drawn;
}

Scenario withWeatherYears(Scenario scenario, int years, Alike alike, double swing, unsigned seed) {
    Dice dice(seed);
    scenario.meteo.method = MeteoMethod::Envelope;
    for (int year = 0; year < years; ++year)
        scenario.weather.years.push_back(2011 + year);
    std::map<std::array<int, 3>, int> known;
    for (std::size_t index = 0; index < scenario.traffic.size(); ++index) {
        Traffic &row = scenario.traffic[index];
        if (scenario.places[row.place].isHelipad)
            continue;
        std::array<int, 3> key{row.place, 0, 0};
        if (alike == Alike::ByDirectionPhaseAndPeriod)
            key = {row.place, static_cast<int>(row.phase), static_cast<int>(row.period)};
        if (alike == Alike::None)
            key[1] = static_cast<int>(index);
        const auto [entry, isNew] = known.try_emplace(key, static_cast<int>(known.size()));
        row.yearPattern = entry->second;
        if (!isNew)
            continue;
        std::vector<double> &factors = scenario.weather.patterns.emplace_back(years);
        double sum = 0;
        for (double &factor : factors) {
            factor = dice.between(1 - swing, 1 + swing);
            sum += factor;
        }
        for (double &factor : factors)
            factor *= years / sum;
    }
    return scenario;
}

Scenario singleYear(Scenario scenario, std::size_t year) {
    for (Traffic &row : scenario.traffic) {
        if (row.yearPattern >= 0)
            row.movements *= scenario.weather.patterns[row.yearPattern][year];
        row.yearPattern = -1;
    }
    scenario.weather = {};
    scenario.meteo = {0, {}};
    return scenario;
}

double worstDeviation(const RiskGrids &grids, const reference::Risk &expected) {
    double worst = 0;
    const auto compare = [&worst](double got, double wanted) {
        const double share = std::abs(got - wanted) / (1e-3 * wanted + 1e-13);
        worst = std::isnan(share) ? infinity : std::max(worst, share);
    };
    for (std::size_t cell = 0; cell < expected.plain.size(); ++cell) {
        compare(grids.risk.values.at(cell), expected.plain[cell]);
        compare(grids.withMeteo.values.at(cell), expected.withMeteo[cell]);
    }
    return worst;
}

} // namespace airportrisk::test
