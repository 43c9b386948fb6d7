#include "engine/zones/islands.h"

#include "engine/zones/cores.h"
#include "engine/zones/spurs.h"

namespace airportrisk {
namespace {

bool isNarrowThroughout(const Shape &part) {
    return part.buffered(-narrowWidth / 2).isEmpty();
}

/// Returns the candidates that can be reached from one of `starts` by hopping from one to the next.
std::vector<Shape> chainedTo(std::vector<Shape> starts, std::vector<Shape> candidates) {
    constexpr double widestGap = 150; // in metres; an island that is farther off does not continue a spur
    std::vector<Shape> chained;
    for (std::size_t index = 0; index < starts.size(); ++index) {
        const Shape start = starts[index];
        const auto isFarOff = [&start](const Shape &part) { return part.distanceTo(start) > widestGap; };
        const auto reached = std::partition(candidates.begin(), candidates.end(), isFarOff);
        chained.insert(chained.end(), reached, candidates.end());
        starts.insert(starts.end(), reached, candidates.end());
        candidates.erase(reached, candidates.end());
    }
    return chained;
}

} // namespace

std::vector<Shape> narrowIslandsOf(const Shape &contour, const Airfield &airfield) {
    std::vector<Shape> islands;
    std::vector<Shape> offLine;
    std::vector<Shape> mainParts;
    for (const Shape &part : contour.parts()) {
        if (airfield.startsAtRunway(part)) {
            mainParts.push_back(part);
        } else if (!airfield.holdsHelipad(part) && isNarrowThroughout(part)) {
            if (airfield.isInLine(part))
                islands.push_back(part);
            else if (!airfield.isAbeamOfAnEnd(part.box().centre()))
                offLine.push_back(part);
        }
    }
    if (offLine.empty())
        return islands;
    // Without routes, a curved tail that breaks up is followed from island to island.
    std::vector<Shape> tips = spursOf(Shape::unionOf(mainParts), TailRule::SixtyMetres, airfield).tails;
    tips.insert(tips.end(), islands.begin(), islands.end());
    for (const Shape &island : chainedTo(tips, offLine))
        islands.push_back(island);
    return islands;
}

std::vector<Shape> looseWingsOf(const Shape &contour, std::vector<Shape> wings, const Airfield &airfield) {
    std::vector<Shape> mainParts;
    std::vector<Shape> loose;
    std::vector<Shape> abeam;
    std::vector<Shape> others;
    for (const Shape &part : contour.parts()) {
        if (airfield.startsAtRunway(part))
            mainParts.push_back(part);
        if (part.intersects(airfield.grounds()) || airfield.isOnFlightLine(part) || !isNarrowThroughout(part))
            continue;
        // A wing lies where distances start, since the densities peak there. It can break up into far-flung specks.
        const Point centre = part.box().centre();
        if (!airfield.isAbeamOfAnEnd(centre))
            others.push_back(part);
        else if (airfield.isWhereDistancesStart(centre))
            loose.push_back(part);
        else
            abeam.push_back(part);
    }
    mainParts.insert(mainParts.end(), loose.begin(), loose.end());
    for (const Shape &island : chainedTo(mainParts, abeam))
        loose.push_back(island);
    wings.insert(wings.end(), loose.begin(), loose.end());
    for (const Shape &island : chainedTo(wings, others))
        loose.push_back(island);
    return loose;
}

} // namespace airportrisk
