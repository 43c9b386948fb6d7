#include "engine/tracks/survey.h"

namespace airportrisk {

namespace {

/// Tells why a track that follows no runway has no movement.
NoMovement whereaboutsOf(const Track &track, const Scenario &scenario, double farthestUnseen) {
    double nearest = infinity;
    double farthest = 0;
    for (const TrackPoint &point : track) {
        const double away = distanceToRunway(point.place, scenario);
        nearest = std::min(nearest, away);
        farthest = std::max(farthest, away);
    }
    if (track.size() < 2)
        return {NoMovement::NoPoints};
    if (nearest > farthestUnseen)
        return {NoMovement::FarAway, nearest};
    if (farthest < airfieldMargin)
        return {NoMovement::StaysOnAirfield};
    const auto isSparseEnd = [&](const TrackPoint &end, const TrackPoint &neighbour) {
        constexpr double longestDenseStep = 20; // in seconds; a longer step may hide all of the flight along the axis
        return distanceToRunway(end.place, scenario) < farthestUnseen &&
               std::abs(neighbour.time - end.time) > longestDenseStep;
    };
    if (isSparseEnd(track.front(), track[1]) || isSparseEnd(track.back(), track[track.size() - 2]))
        return {NoMovement::TooSparse};
    return {NoMovement::OffAxis};
}

/// Adds a movement, unless it repeats the last one; of two such, the better known stays. A fault in the feed can cut
/// one approach or climb in two, and each part then looks like a movement.
void addOnce(std::vector<Movement> &movements, Movement next) {
    constexpr double shortestCircuit = 90; // in seconds; no aircraft lands or takes off twice in less
    const auto known = [](const Movement &movement) {
        return std::count_if(movement.stations.begin(), movement.stations.end(), isKnown);
    };
    if (movements.empty() || movements.back().phase != next.phase ||
        !(next.time - movements.back().time < shortestCircuit))
        movements.push_back(std::move(next));
    else if (known(next) > known(movements.back()))
        movements.back() = std::move(next);
}

} // namespace

Survey surveyTracks(std::vector<Track> tracks, const Scenario &scenario, const MovementSearch &search,
                    const Progress &progress) {
    Box airfield;
    for (const Place &place : scenario.places)
        airfield.include(place.nearEnd);
    // In metres. Flights are kept to at least 15 km, as far as a lost approach or climb is reported.
    constexpr double leastReach = 13000;
    constexpr double reachMargin = 2000;
    const double reach = std::max({search.length, search.farthestUnseen, leastReach}) + reachMargin;

    std::vector<CleaningCounts> counts(tracks.size());
    std::vector<std::vector<GroundReading>> readings(tracks.size());
    parallelFor(tracks.size(), progress.part(0, 0.5), [&](std::size_t index) {
        counts[index] = cleanTrack(tracks[index]);
        for (const Flight &flight : flightsIn(tracks[index], airfield, reach))
            for (const GroundReading &reading : groundReadingsOf(flight, scenario, search))
                readings[index].push_back(reading);
    });
    Survey survey;
    std::vector<GroundReading> allReadings;
    for (std::size_t index = 0; index < tracks.size(); ++index) {
        survey.stalePoints += counts[index].stalePoints;
        survey.strayPoints += counts[index].strayPoints;
        survey.strayHeights += counts[index].strayHeights;
        allReadings.insert(allReadings.end(), readings[index].begin(), readings[index].end());
    }
    survey.ground = GroundLevel(std::move(allReadings), search.isElevationGiven);

    std::vector<FlightMovements> found(tracks.size());
    parallelFor(tracks.size(), progress.part(0.5, 1), [&](std::size_t index) {
        const Track track = std::move(tracks[index]);
        FlightMovements &all = found[index];
        for (const Flight &flight : flightsIn(track, airfield, reach)) {
            FlightMovements own = movementsOf(flight, scenario, survey.ground, search);
            for (Movement &movement : own.movements)
                addOnce(all.movements, std::move(movement));
            all.refusals.insert(all.refusals.end(), own.refusals.begin(), own.refusals.end());
        }
        if (all.movements.empty() && all.refusals.empty())
            all.refusals.push_back(whereaboutsOf(track, scenario, search.farthestUnseen));
    });
    for (std::size_t index = 0; index < found.size(); ++index) {
        std::vector<NoMovement> &refusals = found[index].refusals;
        const auto foremost =
            std::max_element(refusals.begin(), refusals.end(), [](const NoMovement &a, const NoMovement &b) {
                return std::pair(a.isDoubtful(), a.reason) < std::pair(b.isDoubtful(), b.reason);
            });
        for (NoMovement &refusal : refusals) {
            refusal.track = index;
            if (found[index].movements.empty() && &refusal == &*foremost)
                survey.tracksWithoutMovement.push_back(refusal);
            else if (refusal.isDoubtful())
                survey.doubts.push_back(refusal);
        }
        for (Movement &movement : found[index].movements) {
            movement.track = index;
            survey.movements.push_back(std::move(movement));
        }
    }
    return survey;
}

} // namespace airportrisk
