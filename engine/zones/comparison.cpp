#include "engine/zones/comparison.h"

#include "engine/common/message.h"
#include "engine/zones/cores.h"

namespace airportrisk {
namespace {

template <typename Operation>
Grid cellByCell(const Grid &risk, const Grid &reference, Operation operation) {
    const Window shared = risk.window.clippedTo(reference.window);
    if (shared.isEmpty())
        throw Error(message("The two rasters do not overlap."));
    Grid result = risk.cut(shared);
    const Grid other = reference.cut(shared);
    std::transform(result.values.begin(), result.values.end(), other.values.begin(), result.values.begin(), operation);
    return result;
}

/// Returns the shape without the parts that are nowhere wider than a hairline.
Shape withoutHairlines(const Shape &shape) {
    std::vector<Shape> parts = shape.parts();
    parts.erase(std::remove_if(parts.begin(), parts.end(),
                               [](const Shape &part) { return part.buffered(-hairlineWidth / 2).isEmpty(); }),
                parts.end());
    return Shape::unionOf(parts);
}

} // namespace

Grid differenceOf(const Grid &risk, const Grid &reference) {
    return cellByCell(risk, reference, std::minus<>());
}

Grid ratioOf(const Grid &risk, const Grid &reference) {
    constexpr float leastDivisor = 1e-12F; // ten times the absolute tolerance of a risk
    return cellByCell(risk, reference, [](float own, float other) {
        return other >= leastDivisor ? own / other : std::numeric_limits<float>::quiet_NaN();
    });
}

Contour partOutside(const Contour &contour, const Contour &other) {
    return {contour.level,
            contour.allowance,
            {},
            (Shape(contour.polygons).repaired() - Shape(other.polygons).repaired()).polygons()};
}

std::vector<Contour> nestedZones(std::vector<Contour> zones) {
    Shape inner;
    for (Contour &zone : zones) {
        inner = inner | Shape(zone.polygons).repaired();
        zone.polygons = inner.polygons();
    }
    return zones;
}

Contour withoutHoles(const Contour &zone) {
    std::vector<Shape> outlines;
    outlines.reserve(zone.polygons.size());
    for (const Polygon &polygon : zone.polygons)
        outlines.push_back(Shape::ofRing(polygon.front()));
    return {zone.level, zone.allowance, {}, Shape::unionOf(outlines).polygons()};
}

Shape lostToStylising(const Contour &zoneBefore, const Contour &contourBefore, const Contour &zone,
                      const Contour &contour) {
    constexpr double cell = 25; // in metres; a cut is placed no more exactly than this
    const Shape stillCovered = Shape(contourBefore.polygons).repaired() & Shape(contour.polygons).repaired();
    return (Shape(zoneBefore.polygons) & stillCovered) - Shape(zone.polygons).buffered(cell);
}

Shape exceedingPartOf(const Contour &contour, const Contour &zone, const Shape &cuts) {
    return withoutHairlines(Shape(contour.polygons).repaired() - Shape(zone.polygons).repaired() - cuts);
}

Exceedance exceedanceOf(const Contour &contour, const Contour &zone, const Shape &cuts) {
    // In metres. What is thinner may come from a zone whose coordinates were rounded to decimetres.
    constexpr double thinWidth = 0.3;
    const Shape whole = Shape(contour.polygons).repaired();
    const Shape beyondZone = whole - Shape(zone.polygons).repaired();
    const Shape outside = withoutHairlines(beyondZone - cuts);
    return {{contour.level, contour.allowance, {}, outside.polygons()},
            (beyondZone & cuts).area(),
            outside.isEmpty() ? 0 : (outside & narrowPartOf(whole)).area(),
            outside.buffered(-thinWidth / 2).isEmpty()};
}

} // namespace airportrisk
