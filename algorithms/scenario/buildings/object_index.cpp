#include "algorithms/scenario/buildings/object_index.h"

#include <cpl_conv.h>

#include <algorithm>

namespace airportrisk {

namespace {

CPLRectObj toGdalRectangle(const Box &box) {
    return {box.west, box.south, box.east, box.north};
}

} // namespace

ObjectIndex::ObjectIndex(const std::vector<BuildingObject> &objects,
                         const std::function<bool(const BuildingObject &)> &isWanted) {
    std::vector<Box> boxes;
    Box all;
    for (std::size_t index = 0; index < objects.size(); ++index) {
        const Box box = isWanted(objects[index]) ? objects[index].footprint.box() : Box();
        if (box.isEmpty())
            continue;
        mIndices.push_back(index);
        boxes.push_back(box.expandedBy(samePlaceDistance));
        all.include(boxes.back());
    }
    if (boxes.empty())
        return;
    const CPLRectObj bounds = toGdalRectangle(all);
    mTree.reset(CPLQuadTreeCreate(&bounds, nullptr));
    // Without a greatest depth, the flats that share one point would split the tree again and again.
    CPLQuadTreeSetMaxDepth(mTree.get(), std::max(1, CPLQuadTreeGetAdvisedMaxDepth(static_cast<int>(boxes.size()))));
    for (std::size_t entry = 0; entry < boxes.size(); ++entry) {
        const CPLRectObj rectangle = toGdalRectangle(boxes[entry]);
        CPLQuadTreeInsertWithBounds(mTree.get(), &mIndices[entry], &rectangle);
    }
}

std::vector<std::size_t> ObjectIndex::around(Point point) const {
    if (!mTree)
        return {};
    const CPLRectObj place{point.x, point.y, point.x, point.y};
    int count = 0;
    const std::unique_ptr<void *, decltype(&VSIFree)> hits(CPLQuadTreeSearch(mTree.get(), &place, &count), &VSIFree);
    std::vector<std::size_t> found;
    found.reserve(count);
    for (int hit = 0; hit < count; ++hit)
        found.push_back(*static_cast<const std::size_t *>(hits.get()[hit]));
    std::sort(found.begin(), found.end());
    return found;
}

} // namespace airportrisk
