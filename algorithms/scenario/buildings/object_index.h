#pragma once

#include "algorithms/scenario/buildings/building_object.h"

#include <cpl_quad_tree.h>

#include <functional>
#include <memory>

namespace airportrisk {

/// A spatial index of some of the objects of a stock.
class ObjectIndex {
public:
    /// Indexes the objects that `isWanted` picks, as they are now.
    ObjectIndex(const std::vector<BuildingObject> &objects,
                const std::function<bool(const BuildingObject &)> &isWanted);

    /// Returns the indices, in rising order, of the objects whose box comes within `samePlaceDistance` of a point.
    std::vector<std::size_t> around(Point point) const;

private:
    std::vector<std::size_t> mIndices; ///< the tree points to these
    std::unique_ptr<CPLQuadTree, decltype(&CPLQuadTreeDestroy)> mTree{nullptr, &CPLQuadTreeDestroy};
};

} // namespace airportrisk
