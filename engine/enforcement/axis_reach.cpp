#include "engine/enforcement/axis_reach.h"

namespace airportrisk {

double reachAlongAxis(const std::vector<Polygon> &zone, const Scenario &scenario, std::size_t end,
                      const EndOwnership *owners) {
    const Place &place = scenario.places[end];
    if (place.isHelipad)
        return std::nan("");
    const Point outward = -place.heading();
    std::vector<double> crossings;
    for (const Polygon &polygon : zone) {
        for (const Line &ring : polygon) {
            for (std::size_t index = 1; index < ring.size(); ++index) {
                const double from = cross(outward, ring[index - 1] - place.nearEnd);
                const double to = cross(outward, ring[index] - place.nearEnd);
                if ((from > 0) == (to > 0))
                    continue;
                const Point crossing = ring[index - 1] + from / (from - to) * (ring[index] - ring[index - 1]);
                crossings.push_back(dot(outward, crossing - place.nearEnd));
            }
        }
    }
    // From the outside in, the axis is inside the zone between each pair. It is walked back a metre at a time.
    std::sort(crossings.begin(), crossings.end(), std::greater<>());
    for (std::size_t index = 0; index + 1 < crossings.size(); index += 2) {
        for (int back = 0; crossings[index] - back > std::max(crossings[index + 1], 0.0); ++back) {
            const double along = crossings[index] - back;
            if (owners == nullptr || owners->ownerOfVertex(place.nearEnd + along * outward) == static_cast<int>(end))
                return along;
        }
    }
    return 0;
}

} // namespace airportrisk
