#include "engine/tracks/survey.h"

namespace airportrisk {

namespace {

/// For a track that follows no runway.
NoMovement whereaboutsOf(const Track &track, const Scenario &scenario) {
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
    return {farthest < airfieldMargin ? NoMovement::StaysOnAirfield : NoMovement::OffAxis};
}

/// A fault in the feed can cut one approach or climb in two, and each part looks like a movement.
void addOnce(std::vector<Movement> &movements, Movement next) {
    constexpr double shortestCircuit = 90;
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

Survey surveyTracks(std::vector<Track> tracks, const Scenario &scenario, bool isElevationGiven, double length,
                    const Progress &progress) {
    Box airfield;
    for (const Place &place : scenario.places)
        airfield.include(place.nearEnd);
    const double reach = std::max(length, 5000.0) + 2000;

    std::vector<CleaningCounts> counts(tracks.size());
    std::vector<std::vector<GroundReading>> readings(tracks.size());
    parallelFor(tracks.size(), progress.part(0, 0.5), [&](std::size_t index) {
        counts[index] = cleanTrack(tracks[index]);
        for (const Flight &flight : flightsIn(tracks[index], airfield, reach))
            for (const GroundReading &reading : groundReadingsOf(flight, scenario))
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
    survey.ground = GroundLevel(std::move(allReadings), isElevationGiven);

    std::vector<FlightMovements> found(tracks.size());
    parallelFor(tracks.size(), progress.part(0.5, 1), [&](std::size_t index) {
        const Track track = std::move(tracks[index]);
        FlightMovements &all = found[index];
        for (const Flight &flight : flightsIn(track, airfield, reach)) {
            FlightMovements own = movementsOf(flight, scenario, survey.ground, length);
            for (Movement &movement : own.movements)
                addOnce(all.movements, std::move(movement));
            if (own.whyNone.reason > all.whyNone.reason)
                all.whyNone = own.whyNone;
        }
        if (!all.movements.empty() || all.whyNone.reason > NoMovement::SeenInPart)
            return;
        if (const NoMovement place = whereaboutsOf(track, scenario);
            all.whyNone.reason == NoMovement::NoPoints || place.reason == NoMovement::StaysOnAirfield)
            all.whyNone = place;
    });
    for (std::size_t index = 0; index < found.size(); ++index) {
        found[index].whyNone.track = index;
        if (found[index].movements.empty())
            survey.tracksWithoutMovement.push_back(found[index].whyNone);
        for (Movement &movement : found[index].movements) {
            movement.track = index;
            survey.movements.push_back(std::move(movement));
        }
    }
    return survey;
}

} // namespace airportrisk
