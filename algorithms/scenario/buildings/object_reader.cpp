#include "algorithms/scenario/buildings/object_reader.h"

#include "algorithms/layers/geo/footprints.h"
#include "algorithms/scenario/buildings/building_ids.h"

#include <unordered_set>

namespace airportrisk {

namespace {

/// Tells the kind of an object from its id, from the wording of its status, or from the other objects that it names.
BuildingObject::Kind objectKindOf(const Row &row, const QString &id) {
    const BagKind byId = bagKindOf(id);
    const QString status = row.text(fields::objectStatus);
    if (byId == BagKind::Plot || status.startsWith(QLatin1String("plaats"), Qt::CaseInsensitive))
        return BuildingObject::Plot;
    if (byId == BagKind::Unit || status.contains(QLatin1String("verblijfsobject"), Qt::CaseInsensitive))
        return BuildingObject::Unit;
    if (byId == BagKind::Building)
        return BuildingObject::Building;
    const bool isAddress = row.has(fields::unitIds) && idKeysIn(row, fields::unitIds) == QStringList{id};
    return isAddress || row.has(fields::unitsBuildings) ? BuildingObject::Unit : BuildingObject::Building;
}

/// Tells whether a table's only id is that of a building, and no building has two rows.
bool namesEachBuildingOnce(const Table &table) {
    if (!table.has(fields::unitsBuildings) || table.has(fields::objectId))
        return false;
    std::unordered_set<std::string_view> seen;
    Findings unheard;
    for (const Row &row : table.rows(unheard))
        if (row.has(fields::unitsBuildings) && !seen.insert(row.raw(fields::unitsBuildings)).second)
            return false;
    return true;
}

std::optional<int> countIn(const Row &row, const Field &field) {
    const std::optional<double> count = row.has(field) ? row.number(field) : std::nullopt;
    if (count && *count != std::floor(*count))
        row.error(field, tr("this must be a whole number."));
    return count ? std::optional(static_cast<int>(*count)) : std::nullopt;
}

/// Returns the floor area, or nothing if the cell has none. That is no error, since only an estimate of people needs
/// the area, and that names the objects without one.
std::optional<double> floorAreaIn(const Row &row) {
    if (!row.has(fields::floorArea))
        return {};
    Findings unheard;
    const std::optional<double> area = Row(row.table(), row.record(), unheard).number(fields::floorArea);
    return area > 0.0 ? area : std::nullopt;
}

} // namespace

ObjectReader::ObjectReader(const Table &table, const WorkingCrs &workingCrs, Findings &findings)
    : mProjector(table, workingCrs, findings), mUses(table), mBuildingIdIsOwn(namesEachBuildingOnce(table)) {}

BuildingObject ObjectReader::objectIn(const Row &row) {
    BuildingObject object;
    object.footprint = footprintOf(row, mProjector).value_or(Footprint());
    identify(row, object);
    classify(row, object);
    // The BAG has no floor area of a pand, so such a column is of its outline or of one of its units.
    if (bagKindOf(object.id) != BagKind::Building)
        object.floorArea = floorAreaIn(row);
    addAddressIn(row, object.addresses);
    return object;
}

BuildingObject ObjectReader::unplacedObjectIn(const Row &row) {
    BuildingObject object;
    identify(row, object);
    classify(row, object);
    return object;
}

void ObjectReader::identify(const Row &row, BuildingObject &object) const {
    object.id = objectKeyOf(row);
    object.kind = objectKindOf(row, object.id);
    object.hasStatus = row.has(fields::objectStatus) || row.has(fields::premisesStatus);
    if (row.has(fields::featureId))
        object.featureIds << idKey(row.text(fields::featureId));
    if (object.kind == BuildingObject::Unit) {
        object.buildingIds = idKeysIn(row, fields::unitsBuildings);
        object.namesWebAddresses = holdsWebAddresses(row, fields::unitsBuildings);
    }
    // An outline whose only id is that of a building is that building.
    if (mBuildingIdIsOwn && object.id.isEmpty() && object.buildingIds.size() == 1 &&
        !object.footprint.polygons.empty()) {
        object.kind = BuildingObject::Building;
        object.id = object.buildingIds.takeFirst();
    }
    if (object.kind == BuildingObject::Building) {
        object.unitIds = idKeysIn(row, fields::unitIds);
        object.namesWebAddresses = holdsWebAddresses(row, fields::unitIds);
        object.statedUnits = countIn(row, fields::unitCount);
    }
}

void ObjectReader::classify(const Row &row, BuildingObject &object) {
    const Uses uses = mUses.usesIn(row);
    object.use = uses.highest;
    object.functions = uses.functions;
    object.hasVulnerableUse = uses.hasVulnerable;
    if (!row.has(fields::buildingUse) && object.use == BuildingClass::Unknown) {
        if (object.kind == BuildingObject::Plot)
            object.use = BuildingClass::Dwelling;
        else if (row.table().has(fields::buildingUse) && bagKindOf(object.id) == BagKind::Building)
            object.use = BuildingClass::Other;
    }
    if (withholdsDwellings(row))
        return;
    if (const std::optional<int> given = countIn(row, fields::dwellingCount)) {
        object.dwellings = *given;
        if (*given > 0)
            object.use = BuildingClass::Dwelling;
    } else if (object.use == BuildingClass::Dwelling) {
        // Each other use is taken to have a unit of its own.
        object.dwellings = std::max(1, object.statedUnits.value_or(1) - uses.nonDwellings);
        object.isEstimated = object.kind == BuildingObject::Building &&
                             (!object.statedUnits || (uses.nonDwellings > 0 && *object.statedUnits > 1));
    }
}

bool withholdsDwellings(const Row &row) {
    return row.text(fields::dwellingCount).toDouble() <= fields::highestWithheldCode;
}

bool isSecondaryAddress(const Row &row) {
    // PostgreSQL, and so NLExtract's address list, writes a yes as t.
    return row.has(fields::isSecondaryAddress) &&
           (row.raw(fields::isSecondaryAddress) == "t" || parseYesNo(row.text(fields::isSecondaryAddress)) == true);
}

} // namespace airportrisk
