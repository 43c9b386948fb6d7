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
        const bool isMeasured = position >= 0 && flight[before].isMeasured && flight[before + step].isMeasured;
        if (!isMeasured) {
            movement.stations.push_back(unknown);
            continue;
        }
        const Point from = flight[before].place;
        const Point to = flight[before + step].place;
        movement.stations.push_back(from + (position - std::floor(position)) * (to - from));
    }
    return movement;
}

} // namespace airportrisk
