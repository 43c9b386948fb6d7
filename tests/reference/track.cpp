#include "tests/reference/track.h"

namespace reference {
namespace {

std::vector<Leg> legsOf(const airportrisk::Path &drawn, bool backward) {
    std::vector<Leg> legs;
    for (const airportrisk::Segment &segment : drawn) {
        const airportrisk::Point from = backward ? segment.end : segment.start;
        const airportrisk::Point to = backward ? segment.start : segment.end;
        const double sweep = backward ? -segment.sweep : segment.sweep;
        Leg leg{from.x, from.y, std::atan2(to.y - from.y, to.x - from.x), 0, std::hypot(to.x - from.x, to.y - from.y)};
        if (sweep != 0) {
            const double radius = std::hypot(from.x - segment.centre.x, from.y - segment.centre.y);
            leg.heading =
                std::atan2(from.y - segment.centre.y, from.x - segment.centre.x) + std::copysign(halfTurn / 2, sweep);
            leg.curvature = std::copysign(1 / radius, sweep);
            leg.length = radius * std::abs(sweep);
        }
        legs.insert(backward ? legs.begin() : legs.end(), leg);
    }
    return legs;
}

/// How far along the leg it comes nearest to the point.
double nearestOn(const Leg &leg, double x, double y) {
    const double along = (x - leg.x) * std::cos(leg.heading) + (y - leg.y) * std::sin(leg.heading);
    const double left = (y - leg.y) * std::cos(leg.heading) - (x - leg.x) * std::sin(leg.heading);
    if (leg.curvature == 0)
        return std::clamp(along, 0.0, leg.length);
    const double radius = 1 / std::abs(leg.curvature);
    const double foot =
        radius * std::fmod(std::atan2(along, radius - left * leg.curvature * radius) + 2 * halfTurn, 2 * halfTurn);
    if (foot <= leg.length)
        return foot;
    return foot - leg.length < 2 * halfTurn * radius - foot ? leg.length : 0;
}

} // namespace

Leg Leg::advanced(double by) const {
    const double chord = curvature == 0 ? by : 2 * std::sin(by * curvature / 2) / curvature;
    const double direction = heading + by * curvature / 2;
    return {x + chord * std::cos(direction), y + chord * std::sin(direction), heading + by * curvature, curvature,
            length - by};
}

Track::Track(const std::vector<Leg> &legs) {
    double s = 0;
    for (const Leg &leg : legs) {
        const double endHeading = leg.heading + leg.curvature * leg.length;
        const double toCentre = leg.curvature == 0 ? 0 : 1 / leg.curvature;
        const double centreX = leg.x - toCentre * std::sin(leg.heading);
        const double centreY = leg.y + toCentre * std::cos(leg.heading);
        mParts.push_back({leg, s, std::cos(leg.heading), std::sin(leg.heading), std::cos(endHeading),
                          std::sin(endHeading), centreX, centreY, std::atan2(leg.y - centreY, leg.x - centreX)});
        s += leg.length;
    }
}

Track Track::cutFrom(const airportrisk::Path &drawn, double x, double y, double heading) {
    struct Candidate {
        std::vector<Leg> rest;
        double miss;
        bool isWhole;
    };
    std::vector<Candidate> candidates;
    double nearest = 1e300;
    for (const bool backward : {false, true}) {
        const std::vector<Leg> legs = legsOf(drawn, backward);
        for (auto leg = legs.begin(); leg != legs.end(); ++leg) {
            const double along = nearestOn(*leg, x, y);
            std::vector<Leg> rest(leg, legs.end());
            rest.front() = leg->advanced(along);
            const double miss = std::hypot(rest.front().x - x, rest.front().y - y);
            nearest = std::min(nearest, miss);
            if (rest.front().length > 1e-6)
                candidates.push_back({rest, miss, leg == legs.begin() && along == 0});
        }
    }
    const auto merit = [&](const Candidate &candidate) {
        return candidate.miss > nearest + 1 ? -2 : std::cos(candidate.rest.front().heading - heading);
    };
    Candidate best = *std::max_element(candidates.begin(), candidates.end(),
                                       [&](const Candidate &a, const Candidate &b) { return merit(a) < merit(b); });

    const double gap = std::atan2(best.rest.front().y - y, best.rest.front().x - x);
    if (best.isWhole && best.miss > 1e-6 && std::cos(gap - heading) > 0 &&
        best.miss * std::abs(std::sin(gap - heading)) <= 50)
        best.rest.insert(best.rest.begin(), {x, y, gap, 0, best.miss});
    return Track(best.rest);
}

bool Track::isRefined(double x, double y) const {
    const Part &first = mParts.front();
    const double dx = x - first.leg.x;
    const double dy = y - first.leg.y;
    bool refined = dx * first.cosine + dy * first.sine < 0 && std::abs(dy * first.cosine - dx * first.sine) < 1000;
    project(x, y, [&refined](double s, double t) { refined = refined || (s < 10000 && t < 1000); });
    return refined;
}

bool Track::hasArcCentreAt(double x, double y) const {
    return std::any_of(mParts.begin(), mParts.end(), [&](const Part &part) {
        return part.leg.curvature != 0 &&
               (x - part.centreX) * (x - part.centreX) + (y - part.centreY) * (y - part.centreY) <= 1e-6;
    });
}

} // namespace reference
