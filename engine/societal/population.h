#pragma once

#include "engine/geometry/footprint.h"
#include "engine/risk/risk_grid.h"

#include <map>

namespace airportrisk {

/// By day, then by night.
using People = std::array<double, 2>;

/// People per cell, kept in tiles so that empty land costs nothing.
class Population {
public:
    using Tile = std::array<Grid, 2>;

    /// Without a `studyArea`, it takes in every tile where accidents could add to an FN curve within its tolerance.
    Population(const RiskModel &model, const std::optional<Window> &studyArea, Progress progress = {});

    /// Spreads people evenly over the points, or over the polygons' exact area. False if a ring crosses itself.
    /// Throws Error if the people cover too large an area.
    bool add(const Footprint &footprint, const People &people);

    /// The people of one period in a window.
    Grid cut(const Window &window, std::size_t period) const;
    /// Per tile with people, the cells from the first to the last that has any.
    std::vector<Window> inhabited() const;

    People inside{};
    People outside{};

private:
    struct Entry {
        Tile people;
        Window used;
    };

    bool matters(const Window &block) const;
    void addToCell(const Window &cell, const People &people, double share);

    const RiskModel &mModel;
    std::optional<Window> mStudyArea;
    Progress mProgress;
    std::map<TileKey, std::optional<Entry>> mTiles; ///< nothing where none matter
    std::size_t mKeptTiles = 0;
};

} // namespace airportrisk
