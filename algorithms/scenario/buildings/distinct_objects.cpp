#include "algorithms/scenario/buildings/distinct_objects.h"

#include "algorithms/scenario/buildings/building_ids.h"

namespace airportrisk {

namespace {

/// Returns how far the sides of the boxes around two footprints lie apart, at most.
double offsetBetween(const Footprint &first, const Footprint &second) {
    const Box a = first.box();
    const Box b = second.box();
    return std::max({std::abs(a.west - b.west), std::abs(a.south - b.south), std::abs(a.east - b.east),
                     std::abs(a.north - b.north)});
}

/// Tells whether an object has an id that is more than that of an address.
bool hasIdOfObject(const BuildingObject &object) {
    return !object.id.isEmpty() && !isAddressKey(object.id);
}

/// Tells whether a point has no status, and so may be the address of a unit that the BAG has as planned.
bool mayBeAddressOf(const BuildingObject &point, const BuildingObject &unit) {
    return !point.hasStatus && point.footprint.polygons.empty() && bagKindOf(unit.id) == BagKind::Unit;
}

/// Tells whether nothing that two rows say, apart from their place, shows them to be different objects.
bool mayBeOneObject(const BuildingObject &a, const BuildingObject &b) {
    const bool hasOutline = !a.footprint.polygons.empty();
    const bool idsDiffer = !a.id.isEmpty() && !b.id.isEmpty() && isAddressKey(a.id) == isAddressKey(b.id);
    if (idsDiffer || hasOutline == b.footprint.polygons.empty())
        return false;
    // A plan is often drawn over what it replaces.
    if (a.isPlanned != b.isPlanned && !mayBeAddressOf(a, b) && !mayBeAddressOf(b, a))
        return false;
    if (hasOutline) // two buildings cannot share an outline, but a unit can be drawn with that of its building
        return (a.kind == BuildingObject::Unit) == (b.kind == BuildingObject::Unit);
    if (bagKindOf(a.id) == BagKind::Building || bagKindOf(b.id) == BagKind::Building)
        return a.kind == b.kind;
    return a.use == b.use || a.use == BuildingClass::Unknown || b.use == BuildingClass::Unknown;
}

/// Adds a further part to a footprint. An outline tells more than a point, and replaces it.
void joinFootprints(const Footprint &further, Footprint &footprint) {
    if (footprint.polygons.empty() != further.polygons.empty()) {
        if (footprint.polygons.empty())
            footprint = further;
    } else if (!footprint.box().contains(further.box())) {
        footprint.points.insert(footprint.points.end(), further.points.begin(), further.points.end());
        footprint.polygons.insert(footprint.polygons.end(), further.polygons.begin(), further.polygons.end());
    }
}

/// Joins all that a further row says of an object to it, but for its footprint.
void joinAttributes(const BuildingObject &repeat, BuildingObject &object) {
    const auto unite = [](const QStringList &more, QStringList &all) {
        all << more;
        all.removeDuplicates();
    };
    if (!hasIdOfObject(object) && !repeat.id.isEmpty())
        object.id = repeat.id;
    object.kind = std::max(object.kind, repeat.kind);
    if (repeat.dwellings > object.dwellings)
        object.isEstimated = repeat.isEstimated;
    else if (repeat.dwellings == object.dwellings)
        object.isEstimated = object.isEstimated && repeat.isEstimated;
    object.use = std::max(object.use, repeat.use);
    object.hasVulnerableUse = object.hasVulnerableUse || repeat.hasVulnerableUse;
    object.dwellings = std::max(object.dwellings, repeat.dwellings);
    object.functions |= repeat.functions;
    object.floorArea = std::max(object.floorArea, repeat.floorArea);
    for (const Address &address : repeat.addresses)
        addAddress(address, object.addresses);
    object.statedUnits = std::max(object.statedUnits, repeat.statedUnits);
    if (repeat.hasStatus)
        object.isPlanned = repeat.isPlanned && (object.isPlanned || !object.hasStatus);
    object.hasStatus = object.hasStatus || repeat.hasStatus;
    object.namesWebAddresses = object.namesWebAddresses || repeat.namesWebAddresses;
    unite(repeat.buildingIds, object.buildingIds);
    unite(repeat.unitIds, object.unitIds);
    unite(repeat.featureIds, object.featureIds);
}

} // namespace

std::optional<std::size_t> DistinctObjects::twinOf(const BuildingObject &row, const ObjectIndex &earlier) const {
    std::optional<std::size_t> best;
    std::tuple<bool, bool, double> leastDifference;
    for (const std::size_t index : earlier.around(row.footprint.box().centre())) {
        const BuildingObject &other = mObjects[index];
        if (mLastLayers[index] == row.layer || !mayBeOneObject(row, other))
            continue;
        const double offset = offsetBetween(row.footprint, other.footprint);
        const std::tuple difference(row.use != other.use, row.isPlanned != other.isPlanned, offset);
        if (offset <= samePlaceDistance && (!best || difference < leastDifference)) {
            best = index;
            leastDifference = difference;
        }
    }
    return best;
}

DistinctObjects::Fate DistinctObjects::fateOf(const BuildingObject &row, const ObjectIndex &earlier) const {
    if (const auto same = mById.constFind(row.id); same != mById.constEnd()) {
        const BuildingObject &object = mObjects[*same];
        const bool isFurtherRow = row.kind != BuildingObject::Building && object.layer == row.layer &&
                                  offsetBetween(row.footprint, object.footprint) <= samePlaceDistance;
        return {isFurtherRow ? Match::FurtherRow : Match::SameId, *same};
    }
    if (const std::optional<std::size_t> twin = twinOf(row, earlier))
        return {Match::SamePlace, *twin};
    return {Match::New, mObjects.size()};
}

std::vector<DistinctObjects::Fate> DistinctObjects::addLayer(std::vector<BuildingObject> rows) {
    // The objects that this layer names by id cannot be the twins of its other rows.
    bool lacksIds = false;
    for (const BuildingObject &row : rows) {
        lacksIds = lacksIds || !hasIdOfObject(row);
        if (const auto same = mById.constFind(row.id); same != mById.constEnd())
            mLastLayers[*same] = row.layer;
    }
    const ObjectIndex earlier(mObjects,
                              [lacksIds](const BuildingObject &object) { return lacksIds || !hasIdOfObject(object); });
    std::vector<Fate> fates;
    fates.reserve(rows.size());
    mObjects.reserve(mObjects.size() + rows.size());
    for (BuildingObject &row : rows) {
        const Fate fate = fateOf(row, earlier);
        fates.push_back(fate);
        if (!row.id.isEmpty())
            mById.insert(row.id, fate.object);
        if (fate.match == Match::New) {
            mLastLayers.push_back(row.layer);
            mObjects.push_back(std::move(row));
            continue;
        }
        mLastLayers[fate.object] = row.layer;
        if (fate.match != Match::SamePlace)
            joinFootprints(row.footprint, mObjects[fate.object].footprint);
        joinAttributes(row, mObjects[fate.object]);
    }
    return fates;
}

} // namespace airportrisk
