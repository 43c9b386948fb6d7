#include "engine/sensitivity/ranges.h"

namespace airportrisk {

std::vector<LevelBands> bandsOf(const std::vector<VariantResult> &variants, const Progress &progress) {
    const std::vector<Contour> &base = variants.front().contours;
    std::vector<LevelBands> bands;
    for (std::size_t level = 0; level < base.size(); ++level) {
        progress.report(static_cast<double>(level) / static_cast<double>(base.size()));
        std::vector<Shape> shapes;
        Shape common;
        for (const VariantResult &variant : variants) {
            progress.throwIfCancelled();
            const Shape &own = shapes.emplace_back(variant.contours[level].polygons);
            common = shapes.size() == 1 ? own : common & own;
        }
        bands.push_back({{base[level].level, base[level].allowance, {}, common.polygons()},
                         {base[level].level, base[level].allowance, {}, Shape::unionOf(shapes).polygons()}});
    }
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
