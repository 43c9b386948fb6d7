#include "engine/risk/sources.h"

#include "engine/common/message.h"
#include "engine/grid/grid.h"

#include <map>
#include <tuple>

namespace airportrisk {
namespace {

/// What the distances of a density are measured from.
enum class Origin : std::uint8_t { Route, FarEnd, NearEnd, Helipad };

/// The share of an accident rate that follows one density.
struct RateShare {
    DensityId density;
    Origin origin;
    double share;
};

/// Divides an accident type over its densities (Table 4 and eq. 38 to 40). Where there is one density, the second has
/// no share.
std::array<RateShare, 2> sharesOf(const ParameterSet &set, AircraftKind kind, Accident accident) {
    if (kind == AircraftKind::Helicopter)
        return {{{accident == Accident::Takeoff ? DensityId::HelicopterTakeoff : DensityId::HelicopterLanding,
                  Origin::Helipad, 1}}};
    switch (accident) {
    case Accident::Takeoff:
        return {{{DensityId::LightTakeoffRoute, Origin::Route, 1}}};
    case Accident::Landing:
        return {{{DensityId::LightLandingRoute, Origin::Route, set.lightLandingRouteShare},
                 {DensityId::LightLandingRunway, Origin::FarEnd, 1 - set.lightLandingRouteShare}}};
    case Accident::TakeoffOverrun:
        return {{{DensityId::TakeoffOverrun, Origin::FarEnd, 1}}};
    case Accident::TakeoffOvershoot:
        return {{{DensityId::OvershootRoute, Origin::Route, set.overshootRouteShare},
                 {DensityId::OvershootRunway, Origin::FarEnd, 1 - set.overshootRouteShare}}};
    case Accident::LandingOverrun:
        return {{{DensityId::LandingOverrun, Origin::FarEnd, 1}}};
    default:
        return {{{DensityId::UndershootRoute, Origin::Route, set.undershootRouteShare},
                 {DensityId::UndershootRunway, Origin::NearEnd, 1 - set.undershootRouteShare}}};
    }
}

/// Makes the frame in which a row of traffic has its density.
Frame frameFor(const Scenario &scenario, const Traffic &row, Origin origin) {
    const Place &place = scenario.places[row.place];
    switch (origin) {
    case Origin::FarEnd:
        return Frame::alongAxis({place.farEnd, place.heading()});
    case Origin::NearEnd:
        return Frame::alongAxis({place.nearEnd, -place.heading()});
    case Origin::Helipad:
        return Frame::aroundHelipad(scenario.helicopterAnchorOf(row.place, row.phase), place.sectorsFor(row.phase));
    default:
        if (row.route < 0)
            return Frame::alongAxis(scenario.anchorOf(row.place, row.phase));
        return Frame::alongRoute(scenario.routes[row.route].path);
    }
}

/// Returns a density of the parameter set, with the values that depend on the airport or on the cell size filled in.
Density densityFor(const Scenario &scenario, DensityId id, double cellSize) {
    Density density = scenario.parameters.density(id);
    Lateral &first = density.across.front();
    if (id == DensityId::UndershootRoute && scenario.atFiveAirports)
        first.scale1 = scenario.parameters.undershootSigma1AtFiveAirports;
    if (first.kind == Lateral::Radial)
        first.scale0 = cellSize / scenario.parameters.refinement.subcells / 2;
    return density;
}

double strengthOf(const std::vector<Disc> &discs) {
    double sum = 0;
    for (const Disc &disc : discs)
        sum += disc.frequency * disc.lethality * disc.area;
    return sum;
}

/// Gives the sources their weather years, and each a factor that bounds its risk in any of those.
void addWeatherYears(const WeatherYears &weather, RiskModel &model) {
    if (weather.years.empty())
        throw Error(message("The traffic has no weather years to take the envelope of."));
    const auto shared = std::make_shared<const WeatherYears>(weather);
    for (Source &source : model.sources) {
        source.weather = shared;
        const double mean = source.strength();
        for (std::size_t year = 0; year < weather.years.size() && mean > 0; ++year)
            source.meteoFactor = std::max(source.meteoFactor, strengthOf(source.discsIn(year)) / mean);
    }
}

} // namespace

double Source::strength() const {
    return strengthOf(discs);
}

std::vector<Disc> Source::discsIn(std::size_t year) const {
    std::vector<Disc> ofYear = discs;
    for (Disc &disc : ofYear)
        disc.frequency *= weather->factor(disc.yearPattern, year);
    return ofYear;
}

double Source::largestArea() const {
    double largest = 0;
    for (const Disc &disc : discs)
        largest = std::max(largest, disc.area);
    return largest;
}

RiskModel riskModelOf(const Scenario &scenario, double cellSize) {
    checkCellSize(cellSize);
    const std::vector<double> meteoFactors = scenario.meteoFactors();
    std::map<std::tuple<int, DensityId, int>, Source> sources;
    for (const Traffic &row : scenario.traffic) {
        const Category &category = scenario.categoryOf(row);
        for (const AccidentRisk &risk : category.risks) {
            if (phaseOf(risk.accident) != row.phase)
                continue;
            for (const RateShare &part : sharesOf(scenario.parameters, category.kind, risk.accident)) {
                const double frequency = row.movements * risk.rate * part.share;
                if (frequency <= 0 || category.lethality <= 0)
                    continue;
                Source &source = sources[{row.place, part.density, part.origin == Origin::Route ? row.route : -1}];
                if (source.discs.empty())
                    source = {part.density,
                              densityFor(scenario, part.density, cellSize),
                              frameFor(scenario, row, part.origin),
                              row.place,
                              risk.accident,
                              meteoFactors[row.place],
                              {}};
                source.frame.countsNearestOnly =
                    scenario.parameters.countsNearestProjectionOnly && !source.frame.isRadial;
                source.discs.push_back({risk.area.at(row.mtowKg), category.lethality, frequency, row.category,
                                        row.route, row.period, row.yearPattern});
            }
        }
    }
    RiskModel model{{}, scenario.parameters.refinement, cellSize};
    for (auto &[key, source] : sources)
        model.sources.push_back(std::move(source));
    if (scenario.usesEnvelope())
        addWeatherYears(scenario.weather, model);
    return model;
}

} // namespace airportrisk
