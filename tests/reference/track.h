#pragma once

#include "engine/geometry/path.h"
#include "tests/reference/formulas.h"

namespace reference {

/// A place, a heading and a curvature, followed for a length.
struct Leg {
    double x, y;
    double heading;   ///< radians, counter-clockwise from east
    double curvature; ///< positive to the left
    double length;

    Leg advanced(double by) const;
};

/// A route from s = 0 outward.
class Track {
public:
    Track(double x, double y, double heading) : Track({{x, y, heading, 0, 1e9}}) {}
    /// Cuts a route as drawn at the anchor (x, y), from which `heading` leads away from the runway.
    static Track cutFrom(const airportrisk::Path &drawn, double x, double y, double heading);

    /// Calls visit(s, t) for each projection of the point.
    template <typename Visit>
    void project(double x, double y, Visit visit) const {
        const Part *before = nullptr;
        for (const Part &part : mParts) {
            const double dx = x - part.leg.x;
            const double dy = y - part.leg.y;
            const double along = dx * part.cosine + dy * part.sine;
            if (before != nullptr && along < 0 && dx * before->endCosine + dy * before->endSine >= 0)
                visit(part.s, std::sqrt(dx * dx + dy * dy));
            before = &part;
            if (part.leg.curvature == 0) {
                if (along >= 0 && along < part.leg.length)
                    visit(part.s + along, std::abs(dy * part.cosine - dx * part.sine));
                continue;
            }
            const double radius = 1 / std::abs(part.leg.curvature);
            const double cx = x - part.centreX;
            const double cy = y - part.centreY;
            double angle = (std::atan2(cy, cx) - part.startAngle) * radius * part.leg.curvature;
            angle -= 2 * halfTurn * std::floor(angle / (2 * halfTurn));
            if (angle * radius < part.leg.length)
                visit(part.s + angle * radius, std::abs(std::sqrt(cx * cx + cy * cy) - radius));
        }
    }

    bool isRefined(double x, double y) const;
    bool hasArcCentreAt(double x, double y) const;

private:
    struct Part {
        Leg leg;
        double s, cosine, sine, endCosine, endSine, centreX, centreY, startAngle;
    };

    explicit Track(const std::vector<Leg> &legs);

    std::vector<Part> mParts;
};

} // namespace reference
