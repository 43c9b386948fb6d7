#include "engine/enforcement/zone_area.h"
#include "tests/benchmarks/benchmark.h"

#include <cstdio>

namespace airportrisk::test {
namespace {

Scenario withGrowth(Scenario scenario) {
    for (Traffic &row : scenario.traffic)
        row.movements *= 1.3;
    return scenario;
}

Scenario withHeavierFleet(Scenario scenario) {
    for (Traffic &row : scenario.traffic)
        row.mtowKg *= scenario.categoryOf(row).kind == AircraftKind::Heavy ? 1.3 : 1;
    return scenario;
}

/// The busiest direction loses 30 % of its movements; the other directions share them in proportion.
Scenario withShiftedRunwayUse(Scenario scenario) {
    const std::vector<double> movements = scenario.movementsByPlace();
    const auto busiest = static_cast<int>(std::max_element(movements.begin(), movements.end()) - movements.begin());
    double others = -movements[busiest];
    for (std::size_t place = 0; place < movements.size(); ++place)
        others += scenario.places[place].isHelipad ? 0 : movements[place];
    for (Traffic &row : scenario.traffic)
        if (!scenario.places[row.place].isHelipad)
            row.movements *= row.place == busiest ? 0.7 : 1 + 0.3 * movements[busiest] / others;
    return scenario;
}

/// Three times the airliners, and no light aeroplanes or helicopters.
Scenario withAirlinersOnly(Scenario scenario) {
    for (Traffic &row : scenario.traffic) {
        const Category &category = scenario.categoryOf(row);
        row.movements *= category.kind != AircraftKind::Heavy ? 0 : category.name == "Business Jet" ? 1 : 3;
    }
    return scenario;
}

/// Prints a row of the table in docs/enforcement.md, and returns the time that it took.
double printErrors(const char *name, const char *change, const Scenario &reference, const Scenario &actual) {
    ZoneAreas areas;
    const double seconds = secondsFor([&] { areas = zoneAreas(reference, actual, {}); }, 1);
    std::printf("| `%s` | %s | %.3f → %.3f |", name, change, areas.total.reference / 1e6, areas.total.exact / 1e6);
    for (std::size_t method = 0; method < areaMethodCount; ++method) {
        double worst = 0;
        for (const EndAreas &end : areas.ends)
            if (const double error = end.estimates[method] / end.exact - 1;
                end.exact > 0 && std::abs(error) > std::abs(worst))
                worst = error;
        std::printf(" %+.1f (%+.1f) |", 100 * (areas.total.estimates[method] / areas.total.exact - 1), 100 * worst);
    }
    std::printf("\n");
    return seconds;
}

void measureAreaMethods() {
    const std::array<std::pair<const char *, Scenario (*)(Scenario)>, 3> changes{
        {{"growth", withGrowth}, {"heavier fleet", withHeavierFleet}, {"shift", withShiftedRunwayUse}}};
    for (const char *name : {"regional", "hub"}) {
        const Scenario reference = loadCase(name).scenario;
        double seconds = 0;
        for (const auto &[label, change] : changes)
            seconds = printErrors(name, label, reference, change(reference));
        printResult(name + QStringLiteral(", risk zone area by all methods"), figure(seconds, " s"));
    }
    printErrors("example", "airliners only", loadExample(), withAirlinersOnly(loadExample()));
}

const BenchmarkSection enforcementSection("enforcement", measureAreaMethods);

} // namespace
} // namespace airportrisk::test
