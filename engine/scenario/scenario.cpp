#include "engine/scenario/scenario.h"

#include <numeric>

namespace airportrisk {

Anchor Scenario::anchorOf(int place, Phase phase) const {
    const Place &at = places[place];
    if (at.isHelipad)
        return {at.nearEnd, {0, 1}};
    const Point threshold = at.nearEnd + at.displacement * at.heading();
    if (phase == Phase::Landing)
        return {threshold, -at.heading()};
    return {parameters.takeoffFromThreshold ? threshold : at.farEnd, at.heading()};
}

Anchor Scenario::helicopterAnchorOf(int place, Phase phase) const {
    Anchor anchor = anchorOf(place, phase);
    if (phase == Phase::Landing && !parameters.helicoptersLandAtThreshold)
        anchor.point = places[place].nearEnd;
    if (phase == Phase::Landing && parameters.landingSectorsAreCourses)
        anchor.outward = -anchor.outward;
    return anchor;
}

Scenario Scenario::movedBy(Point offset) const {
    Scenario moved = *this;
    for (Place &place : moved.places) {
        place.nearEnd = place.nearEnd + offset;
        place.farEnd = place.farEnd + offset;
    }
    for (Route &route : moved.routes)
        for (Segment &segment : route.path)
            segment = {segment.start + offset, segment.end + offset, segment.centre + offset, segment.sweep};
    return moved;
}

std::vector<double> Scenario::movementsByPlace() const {
    std::vector<double> movements(places.size());
    for (const Traffic &row : traffic)
        movements[row.place] += row.movements;
    return movements;
}

std::vector<double> Scenario::movementsByPlace(std::size_t year) const {
    std::vector<double> movements(places.size());
    for (const Traffic &row : traffic)
        movements[row.place] += row.movements * weather.factor(row.yearPattern, year);
    return movements;
}

std::vector<double> Scenario::meteoFactors() const {
    std::vector<double> factors(places.size(), usesEnvelope() ? 1 : 1 + meteo.percent / 100);
    if (meteo.percentByPlace && !usesEnvelope()) {
        const std::vector<double> own = movementsByPlace();
        const double all = std::accumulate(own.begin(), own.end(), 0.0);
        for (std::size_t place = 0; place < places.size(); ++place)
            factors[place] = own[place] > 0 ? 1 + (*meteo.percentByPlace)[place] / 100 * all / own[place] : 1;
    }
    return factors;
}

} // namespace airportrisk
