#include "engine/tracks/following.h"

namespace airportrisk {

Movement movementAlong(const Flight &flight, const Scenario &scenario, const Pass &pass, Phase phase, const Pass *other,
                       double length) {
    const Anchor anchor = scenario.anchorOf(pass.place, phase);
    const bool forward = phase == Phase::Takeoff;
    const std::ptrdiff_t step = forward ? 1 : -1;
    const auto size = static_cast<std::ptrdiff_t>(flight.size());
    const auto outwardOf = [&](std::ptrdiff_t index) {
        return dot(flight[index].place - anchor.point, anchor.outward);
    };
    // The last station before the anchor, or else the first that there is.
    auto start = static_cast<std::ptrdiff_t>(forward ? pass.first : pass.last);
    const auto passEnd = static_cast<std::ptrdiff_t>(forward ? pass.last : pass.first);
    while (start != passEnd && outwardOf(start + step) <= 0)
        start += step;
    std::ptrdiff_t end = forward ? size - 1 : 0;
    if (other != nullptr) { // a circuit ends at the runway
        const Anchor next = scenario.anchorOf(other->place, forward ? Phase::Landing : Phase::Takeoff);
        end = static_cast<std::ptrdiff_t>(forward ? other->first : other->last);
        const auto otherEnd = static_cast<std::ptrdiff_t>(forward ? other->last : other->first);
        while (end != otherEnd && dot(flight[end].place - next.point, next.outward) > 0)
            end += step;
    }

    Movement movement{0, pass.place, phase, false, {}, -1, flight[start].time};
    // In metres. A flight that leaves the axis farther before its anchor, where routes begin, gets no stations.
    constexpr double earliestTurn = 500;
    if (outwardOf(passEnd) < -earliestTurn)
        return movement;
    const Point unknown{std::nan(""), std::nan("")};
    const double firstAt = outwardOf(start) / stationSpacing;
    for (int station = 0; station * stationSpacing <= length; ++station) {
        const double position = station - firstAt;
        const std::ptrdiff_t before = start + step * static_cast<std::ptrdiff_t>(std::floor(position));
        if (position >= 0 && (end - before) * step < 1)
            break;
        if (position < 0) {
            movement.stations.push_back(unknown);
            movement.sightings.push_back(unknown);
            continue;
        }
        const Station &from = flight[before];
        const Station &to = flight[before + step];
        const Point place = from.place + (position - std::floor(position)) * (to.place - from.place);
        movement.stations.push_back(from.isMeasured && to.isMeasured ? place : unknown);
        movement.sightings.push_back(from.isSighted || to.isSighted ? place : unknown);
    }
    // Every movement passes its anchor, also if it is not seen there.
    if (!movement.sightings.empty() && !isKnown(movement.sightings.front()))
        movement.sightings.front() = anchor.point;
    while (!movement.sightings.empty() && !isKnown(movement.sightings.back()))
        movement.sightings.pop_back();
    return movement;
}

} // namespace airportrisk
