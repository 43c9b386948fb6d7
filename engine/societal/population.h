#pragma once

#include "engine/geometry/footprint.h"
#include "engine/risk/risk_grid.h"

#include <map>

namespace airportrisk {

/// A number of people by day, and then by night.
using People = std::array<double, 2>;

/// People per cell, kept in tiles so that empty land costs nothing.
class Population {
public:
    using Tile = std::array<Grid, 2>;

    /// Starts without people. Without a `studyArea`, it takes in every tile where accidents could add to an FN curve
    /// within its tolerance. The model must outlive it.
    Population(const RiskModel &model, const std::optional<Window> &studyArea, Progress progress = {});

    /// Spreads people evenly over the points, or over the polygons' exact area. Returns false if a ring crosses itself,
    /// and throws Error if the people cover too large an area.
    bool add(const Footprint &footprint, const People &people);

    /// Returns the people of one period, 0 for the day or 1 for the night, in a window.
    Grid cut(const Window &window, std::size_t period) const;
    /// Returns, per tile with people, the smallest window that holds them.
    std::vector<Window> inhabited() const;

    People inside{};  ///< the people that were kept
    People outside{}; ///< those outside the study area, or too far away to matter

private:
    struct Entry {
        Tile people;
        Window used;
    };

    /// Tells whether people in a block of cells must be kept.
    bool matters(const Window &block) const;
    void addToCell(const Window &cell, const People &people, double share);

    const RiskModel &mModel;
    std::optional<Window> mStudyArea;
    Progress mProgress;
    std::map<TileKey, std::optional<Entry>> mTiles; ///< nothing where none matter
    std::size_t mKeptTiles = 0;
};

} // namespace airportrisk
