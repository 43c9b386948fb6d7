#include "engine/sensitivity/ranges.h"

namespace airportrisk {

namespace {

Shape commonPartOf(const std::vector<Shape> &shapes, const Progress &progress) {
    Shape common = shapes.front();
    for (std::size_t index = 1; index < shapes.size(); ++index) {
        progress.throwIfCancelled();
        common = common & shapes[index];
    }
    return common;
}

} // namespace

std::vector<LevelBands> bandsOf(const std::vector<VariantResult> &variants, const Progress &progress) {
    const std::vector<Contour> &base = variants.front().contours;
    std::vector<LevelBands> bands(base.size());
    // Each band is a job of its own. Those of the last level, which is the lowest, take longest and start first.
    parallelFor(2 * base.size(), progress, [&](std::size_t job) {
        const std::size_t level = base.size() - 1 - job / 2;
        const bool isCertain = job % 2 == 0;
        std::vector<Shape> shapes;
        shapes.reserve(variants.size());
        for (const VariantResult &variant : variants)
            shapes.emplace_back(variant.contours[level].polygons);
        const Shape band = isCertain ? commonPartOf(shapes, progress) : Shape::unionOf(shapes);
        Contour &contour = isCertain ? bands[level].certain : bands[level].possible;
        contour = {base[level].level, base[level].allowance, {}, band.polygons()};
    });
    return bands;
}

ReceptorRange rangeOf(const std::vector<VariantResult> &variants, std::size_t receptor, Zone zone) {
    const auto riskIn = [&](std::size_t variant) {
        const ReceptorRisk &own = variants[variant].receptors[receptor];
        return zone == Zone::Demolition ? own.withMeteo : own.risk;
    };
    const auto isInsideIn = [&](std::size_t variant) { return variants[variant].receptors[receptor].zone >= zone; };
    const bool isInside = isInsideIn(0);
    // Ranks a variant: first by whether it crosses the line, and then by how far it moves the risk that way.
    const auto pull = [&](std::size_t variant) {
        return std::pair(isInsideIn(variant) != isInside, isInside ? -riskIn(variant) : riskIn(variant));
    };
    ReceptorRange range{riskIn(0), riskIn(0), riskIn(0), isInside ? Band::Certain : Band::Outside, {}, 0};
    for (std::size_t variant = 1; variant < variants.size(); ++variant) {
        range.lowest = std::min(range.lowest, riskIn(variant));
        range.highest = std::max(range.highest, riskIn(variant));
        if (isInsideIn(variant) != isInside) {
            range.band = Band::Possible;
            range.differing.push_back(variant);
        }
        if (pull(variant) > pull(range.deciding))
            range.deciding = variant;
    }
    return range;
}

} // namespace airportrisk
