#include "engine/geometry/legs.h"

namespace airportrisk {

Path flyFrom(Point start, Point heading, const std::vector<Leg> &legs) {
    Path path;
    for (const Leg &leg : legs) {
        if (leg.angle == 0)
            path.push_back(Segment::straight(start, start + leg.length * heading));
        else
            path.push_back(Segment::turn(start, heading, leg.radius, leg.angle));
        start = path.back().end;
        heading = rotated(heading, leg.angle);
    }
    return path;
}

Path flyTo(Point end, Point heading, std::vector<Leg> legs) {
    std::reverse(legs.begin(), legs.end());
    for (Leg &leg : legs)
        leg.angle = -leg.angle;
    return reversed(flyFrom(end, -heading, legs));
}

} // namespace airportrisk
