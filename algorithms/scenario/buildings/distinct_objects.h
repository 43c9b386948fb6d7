#pragma once

#include "algorithms/scenario/buildings/object_index.h"

#include <QHash>

namespace airportrisk {

/// Collects the objects of several layers, each once. Two rows are one object if they have the same id. Rows of
/// different layers are also one if either has no id or only that of an address, and they have the same place, use and
/// stage.
class DistinctObjects {
public:
    /// How a row relates to the rows before it.
    enum class Match : std::uint8_t {
        New,
        FurtherRow, ///< of a unit or plot at the same place in the same layer, as for each address, use or building
        SameId,     ///< any other repeat of an id
        SamePlace
    };

    /// What became of a row.
    struct Fate {
        Match match = Match::New;
        std::size_t object = 0;
    };

    /// Adds the objects of one layer, and returns the fate of each.
    std::vector<Fate> addLayer(std::vector<BuildingObject> rows);
    /// Hands over the objects. Call it once, after the last layer.
    std::vector<BuildingObject> take() { return std::move(mObjects); }

private:
    /// Finds the object of an earlier layer that a row repeats without a shared id. Each stands for one row of a layer
    /// only, since flats may share a point.
    std::optional<std::size_t> twinOf(const BuildingObject &row, const ObjectIndex &earlier) const;
    /// Finds the object that a row belongs to, which for a new one is the next.
    Fate fateOf(const BuildingObject &row, const ObjectIndex &earlier) const;

    std::vector<BuildingObject> mObjects;
    std::vector<std::size_t> mLastLayers; ///< by object, the last layer that has it
    QHash<QString, std::size_t> mById;
};

} // namespace airportrisk
