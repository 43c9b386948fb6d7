#include "algorithms/scenario/buildings/unit_links.h"

#include "algorithms/layers/geo/footprints.h"
#include "algorithms/scenario/buildings/building_ids.h"
#include "algorithms/scenario/buildings/object_index.h"

#include <map>
#include <set>
#include <utility>

namespace airportrisk {

namespace {

/// The ways to find the building of a unit, from the least to the most sure.
enum class LinkedBy : std::uint8_t { Nothing, Place, WebAddress, Id };

/// Finds the objects of one kind by the ids that other rows name.
class ObjectDirectory {
public:
    ObjectDirectory(const std::vector<BuildingObject> &objects, BuildingObject::Kind kind) {
        for (std::size_t index = 0; index < objects.size(); ++index) {
            if (objects[index].kind != kind)
                continue;
            if (!objects[index].id.isEmpty())
                mById.insert(objects[index].id, index);
            for (const QString &id : objects[index].featureIds)
                mByFeatureId.insert(id, mByFeatureId.contains(id) ? std::nullopt : std::optional(index));
        }
    }

    /// Only a web address is held against the feature ids, which in other layers may be mere row numbers.
    std::optional<std::size_t> find(const QString &id, bool isFromWebAddress) const {
        if (const auto found = mById.constFind(id); found != mById.constEnd())
            return *found;
        return isFromWebAddress ? mByFeatureId.value(id) : std::nullopt;
    }

private:
    QHash<QString, std::size_t> mById;
    QHash<QString, std::optional<std::size_t>> mByFeatureId; ///< nothing for an id that several have
};

/// Tells whether an object is a point that nothing shows to be either a building or a unit.
bool isBarePoint(const BuildingObject &object) {
    return object.kind == BuildingObject::Building && object.footprint.polygons.empty() && !object.statedUnits &&
           object.unitIds.isEmpty() && bagKindOf(object.id) != BagKind::Building;
}

/// Tells whether an object is a building or a plot that has an outline.
bool canHoldUnits(const BuildingObject &object) {
    return object.kind != BuildingObject::Unit && !object.footprint.polygons.empty();
}

/// Tells whether their stages let a unit be linked to an outline by place. A plan is often drawn over what it replaces,
/// so the stages must be the same. Only the BAG's buildings are known to hold more: a planned one has addresses, which
/// have no status, and a standing one may have a new unit.
bool stagesFit(const BuildingObject &unit, const BuildingObject &outline) {
    if (unit.isPlanned == outline.isPlanned)
        return true;
    if (bagKindOf(outline.id) != BagKind::Building)
        return false;
    if (outline.isPlanned)
        return !unit.hasStatus;
    const bool namesOtherBuilding = !unit.buildingIds.isEmpty() && !unit.namesWebAddresses;
    return unit.kind == BuildingObject::Unit && !namesOtherBuilding;
}

/// Tells whether an object is a unit of the BAG whose use is known.
bool isRegisteredUnit(const BuildingObject &object) {
    return bagKindOf(object.id) == BagKind::Unit && object.use != BuildingClass::Unknown;
}

/// Returns the points of a footprint, or one point on its polygons.
std::vector<Point> pointsOn(const Footprint &footprint) {
    if (footprint.polygons.empty())
        return footprint.points;
    std::vector<Point> points;
    for (const QgsPointXY &point : toGeometry(footprint, false).asMultiPoint())
        points.push_back({point.x(), point.y()});
    return points;
}

bool outlineHolds(const Footprint &outline, Point point) {
    const auto surrounds = [point](const Line &ring) { return encloses(ring, point); };
    return std::any_of(outline.polygons.begin(), outline.polygons.end(), [&](const Polygon &rings) {
        return !rings.empty() && surrounds(rings.front()) && std::none_of(rings.begin() + 1, rings.end(), surrounds);
    });
}

/// Makes the links between the objects of a stock, and draws the consequences for their dwellings.
class UnitLinker {
public:
    explicit UnitLinker(std::vector<BuildingObject> &objects)
        : mObjects(objects), mUnitsOf(objects.size()), mLinkedBy(objects.size(), LinkedBy::Nothing) {}

    /// Follows the ids that units give of their buildings, and those that buildings give of their units.
    void linkByIds() {
        const auto namesUnits = [](const BuildingObject &object) { return !object.unitIds.isEmpty(); };
        const ObjectDirectory buildings(mObjects, BuildingObject::Building);
        std::optional<ObjectDirectory> units;
        if (std::any_of(mObjects.begin(), mObjects.end(), namesUnits))
            units.emplace(mObjects, BuildingObject::Unit);
        for (std::size_t index = 0; index < mObjects.size(); ++index) {
            const BuildingObject &object = mObjects[index];
            const LinkedBy way = object.namesWebAddresses ? LinkedBy::WebAddress : LinkedBy::Id;
            for (const QString &id : object.buildingIds)
                if (const std::optional<std::size_t> building = buildings.find(id, object.namesWebAddresses))
                    link(index, *building, way);
            if (!units || object.kind != BuildingObject::Building)
                continue;
            for (const QString &id : object.unitIds)
                if (const std::optional<std::size_t> unit = units->find(id, object.namesWebAddresses))
                    link(*unit, index, way);
        }
    }

    /// Links the units and bare points that are still without a building to the outline that they lie in.
    void linkByPlace(const Progress &progress) {
        for (std::size_t index = 0; index < mObjects.size(); ++index) {
            progress.throwIfCancelled();
            const BuildingObject &object = mObjects[index];
            const bool mayBeUnit = object.kind == BuildingObject::Unit || isBarePoint(object);
            if (!mayBeUnit || !object.buildings.empty() || !mUnitsOf[index].empty())
                continue;
            for (const Point point : pointsOn(object.footprint)) {
                if (const std::optional<std::size_t> building = buildingAt(point, object))
                    link(index, *building, LinkedBy::Place);
                else if (object.isPlanned)
                    markStandingAround(point);
            }
        }
    }

    /// Makes a unit without a status planned if all its buildings are.
    void passOnPlannedStage(Findings &findings) {
        const auto isPlanned = [this](std::size_t building) { return mObjects[building].isPlanned; };
        int count = 0;
        for (BuildingObject &unit : mObjects) {
            if (unit.hasStatus || unit.buildings.empty() ||
                !std::all_of(unit.buildings.begin(), unit.buildings.end(), isPlanned))
                continue;
            unit.isPlanned = true;
            ++count;
        }
        if (count > 0)
            findings.note(tr("%1 point(s) without a status are in a planned pand, and count as planned.", count));
    }

    /// Takes the dwellings from the points that repeat a building's BAG units in another layer, as addresses do.
    void discountAddresses(Findings &findings) {
        int dwellings = 0;
        for (std::size_t index = 0; index < mObjects.size(); ++index)
            dwellings += discountAddressesIn(index);
        if (dwellings > 0)
            findings.note(tr("%1 dwelling(s) of other points do not count, because their pand has its "
                             "verblijfsobjecten in another layer.",
                             dwellings));
    }

    /// Moves the dwellings from the buildings to their units, and marks the buildings that have none of the units.
    void settle() {
        std::set<std::size_t> layersWithUnits; // of the buildings that have any
        std::set<std::size_t> layersWithHomes; // of those whose units are more than, say, a point for a school
        const auto mayBeHome = [this](std::size_t index) {
            const BuildingObject &unit = mObjects[index];
            return unit.kind == BuildingObject::Unit || unit.dwellings > 0;
        };
        bool hasUnits = false;
        for (std::size_t index = 0; index < mObjects.size(); ++index) {
            hasUnits = hasUnits || mObjects[index].kind == BuildingObject::Unit;
            if (mUnitsOf[index].empty())
                continue;
            takeOver(mUnitsOf[index], mObjects[index]);
            if (mObjects[index].kind != BuildingObject::Building)
                continue;
            layersWithUnits.insert(mObjects[index].layer);
            if (std::any_of(mUnitsOf[index].begin(), mUnitsOf[index].end(), mayBeHome))
                layersWithHomes.insert(mObjects[index].layer);
        }
        for (std::size_t index = 0; index < mObjects.size(); ++index) {
            BuildingObject &object = mObjects[index];
            if (!object.buildings.empty())
                object.kind = BuildingObject::Unit;
            if (object.kind != BuildingObject::Building || !mUnitsOf[index].empty())
                continue;
            const bool isOfBag = bagKindOf(object.id) == BagKind::Building;
            object.countsBesideUnits =
                object.dwellings > 0 && (layersWithHomes.count(object.layer) > 0 || (isOfBag && hasUnits));
            object.isTakenForShed = isOfBag && !layersWithUnits.empty() && object.use == BuildingClass::Unknown;
            if (object.isTakenForShed)
                object.use = BuildingClass::Other;
        }
    }

    /// Marks the outlines with dwellings that lie in such an outline of another layer, where no ids tell them apart.
    void markOverlaps(const Progress &progress) {
        const auto hasNoBagId = [](const BuildingObject &object) {
            return canHoldUnits(object) && bagKindOf(object.id) == BagKind::None;
        };
        const auto isOfLaterLayer = [](const BuildingObject &object) {
            return canHoldUnits(object) && object.layer > 0;
        };
        if (std::none_of(mObjects.begin(), mObjects.end(), hasNoBagId) ||
            std::none_of(mObjects.begin(), mObjects.end(), isOfLaterLayer))
            return;
        for (BuildingObject &object : mObjects) {
            progress.throwIfCancelled();
            if (!canHoldUnits(object) || object.dwellings == 0)
                continue;
            for (const Point point : pointsOn(object.footprint)) {
                for (const std::size_t index : outlines().around(point)) {
                    const BuildingObject &other = mObjects[index];
                    if (other.layer != object.layer && other.use == BuildingClass::Dwelling &&
                        stagesFit(object, other) && (hasNoBagId(object) || hasNoBagId(other)) &&
                        outlineHolds(other.footprint, point))
                        object.overlapsOtherLayer = true;
                }
            }
        }
    }

    /// Tells the log how the units were linked, if there are both units and buildings.
    void report(Findings &findings) const {
        std::map<LinkedBy, int> counts;
        int units = 0;
        bool hasBuildings = false;
        for (std::size_t index = 0; index < mObjects.size(); ++index) {
            hasBuildings = hasBuildings || mObjects[index].kind == BuildingObject::Building;
            if (mObjects[index].kind == BuildingObject::Unit) {
                ++units;
                ++counts[mLinkedBy[index]];
            }
        }
        if (units > counts[LinkedBy::Nothing] || (units > 0 && hasBuildings))
            findings.note(
                tr("Of %1 verblijfsobject(en) or other points, %2 are linked to their building by an id, %3 by "
                   "a web address, %4 by their place, and %5 to none.",
                   units, counts[LinkedBy::Id], counts[LinkedBy::WebAddress], counts[LinkedBy::Place],
                   counts[LinkedBy::Nothing]));
    }

private:
    void link(std::size_t unit, std::size_t building, LinkedBy way) {
        std::vector<std::size_t> &buildings = mObjects[unit].buildings;
        mLinkedBy[unit] = std::max(mLinkedBy[unit], way);
        if (std::count(buildings.begin(), buildings.end(), building) > 0)
            return;
        buildings.push_back(building);
        mUnitsOf[building].push_back(unit);
    }

    /// Marks the standing buildings around a planned point that state a number of units, which may include that point.
    void markStandingAround(Point point) {
        for (const std::size_t index : outlines().around(point))
            if (BuildingObject &building = mObjects[index];
                !building.isPlanned && building.statedUnits && outlineHolds(building.footprint, point))
                building.holdsPlannedPoint = true;
    }

    /// Does the work of `discountAddresses` for one building, and returns the number of dwellings that it took.
    int discountAddressesIn(std::size_t building) {
        std::set<std::size_t> layers;
        std::set<bool> stages;
        int registered = 0;
        for (const std::size_t index : mUnitsOf[building]) {
            if (const BuildingObject &unit = mObjects[index]; isRegisteredUnit(unit)) {
                layers.insert(unit.layer);
                stages.insert(unit.isPlanned);
                registered += unit.dwellings;
            }
        }
        if (layers.empty())
            return 0;
        int taken = 0;
        for (const std::size_t index : mUnitsOf[building]) {
            BuildingObject &point = mObjects[index];
            const bool isAtOtherStage = point.hasStatus && stages.count(point.isPlanned) == 0;
            if (bagKindOf(point.id) != BagKind::None || layers.count(point.layer) > 0 || isAtOtherStage)
                continue;
            taken += std::exchange(point.dwellings, 0);
            point.isEstimated = false;
            point.isAddressOnly = true;
        }
        mObjects[building].hasSurplusAddresses = taken > registered;
        return taken;
    }

    /// Returns the index of the outlines, which is made only if it is needed.
    const ObjectIndex &outlines() {
        if (!mOutlines)
            mOutlines.emplace(mObjects, canHoldUnits);
        return *mOutlines;
    }

    /// Finds the outline that holds a point of a unit, or else the nearest within `samePlaceDistance`. Where outlines
    /// overlap, as a planned and a standing building may, it takes the one at the unit's stage, and then the smallest.
    std::optional<std::size_t> buildingAt(Point point, const BuildingObject &unit) {
        std::optional<std::size_t> best;
        std::tuple<double, bool, double> bestRank;
        std::vector<std::size_t> candidates = outlines().around(point);
        const auto cannotHoldIt = [&](std::size_t index) {
            if (!stagesFit(unit, mObjects[index]))
                return true;
            if (unit.kind == BuildingObject::Unit)
                return mObjects[index].kind == BuildingObject::Plot;
            return mObjects[index].layer == unit.layer;
        };
        candidates.erase(std::remove_if(candidates.begin(), candidates.end(), cannotHoldIt), candidates.end());
        const auto holdsIt = [&](std::size_t index) { return outlineHolds(mObjects[index].footprint, point); };
        const bool isInAny = std::any_of(candidates.begin(), candidates.end(), holdsIt);
        for (const std::size_t index : candidates) {
            if (isInAny && !holdsIt(index))
                continue;
            const BuildingObject &building = mObjects[index];
            const double distance = isInAny ? 0 : building.footprint.shape().distanceTo(Shape::ofPoints({point}));
            const std::tuple rank(distance, building.isPlanned != unit.isPlanned, areaOf(building.footprint.polygons));
            if (distance <= samePlaceDistance && (!best || rank < bestRank)) {
                best = index;
                bestRank = rank;
            }
        }
        return best;
    }

    /// Leaves a building's dwellings to its units. Units of a register tell more than the building's own summary of
    /// them, and replace it. Bare points may be only some of its units, so it keeps the dwellings that they do not make
    /// up.
    void handOverDwellings(const std::vector<std::size_t> &units, BuildingObject &building) const {
        bool tellUses = false;
        bool areOfRegister = false;
        int all = 0;
        int atSameStage = 0;
        for (const std::size_t index : units) {
            const BuildingObject &unit = mObjects[index];
            const bool hasUse = unit.use != BuildingClass::Unknown;
            tellUses = tellUses || hasUse;
            areOfRegister = areOfRegister || (hasUse && unit.kind == BuildingObject::Unit);
            all += unit.dwellings;
            atSameStage += unit.isPlanned == building.isPlanned ? unit.dwellings : 0;
        }
        const auto given = std::count_if(units.begin(), units.end(),
                                         [this](std::size_t unit) { return !mObjects[unit].isAddressOnly; });
        const bool areComplete = building.statedUnits && given >= *building.statedUnits;
        const bool replaceSummary =
            areOfRegister || (tellUses && areComplete) || (atSameStage > 0 && building.isEstimated);
        if (!replaceSummary) {
            building.dwellings = std::max(0, building.dwellings - atSameStage);
            return;
        }
        if (building.statedUnits)
            building.lacksUnits = !areComplete;
        else
            building.lacksUnits = !building.isEstimated && building.dwellings > all;
        if (!building.lacksUnits)
            building.use = BuildingClass::Unknown;
        building.dwellings = 0;
        building.isEstimated = false;
    }

    /// Gives a building the uses and the stage of its units. Planned units do not count beside units in use.
    void takeOver(const std::vector<std::size_t> &units, BuildingObject &building) const {
        handOverDwellings(units, building);
        const bool isInUse =
            std::any_of(units.begin(), units.end(), [this](std::size_t unit) { return !mObjects[unit].isPlanned; });
        building.isPlanned = building.isPlanned && !isInUse;
        for (const std::size_t unit : units) {
            if (isInUse && mObjects[unit].isPlanned)
                continue;
            building.use = std::max(building.use, mObjects[unit].use);
            building.hasVulnerableUse = building.hasVulnerableUse || mObjects[unit].hasVulnerableUse;
        }
    }

    std::vector<BuildingObject> &mObjects;
    std::vector<std::vector<std::size_t>> mUnitsOf; ///< by object
    std::vector<LinkedBy> mLinkedBy;                ///< by object, the surest way
    std::optional<ObjectIndex> mOutlines;
};

} // namespace

void linkUnits(std::vector<BuildingObject> &objects, Findings &findings, const Progress &progress) {
    UnitLinker linker(objects);
    linker.linkByIds();
    linker.linkByPlace(progress);
    linker.passOnPlannedStage(findings);
    linker.discountAddresses(findings);
    linker.settle();
    linker.markOverlaps(progress);
    linker.report(findings);
}

} // namespace airportrisk
