#include "algorithms/decision/building_addresses.h"

#include "algorithms/layers/geo/footprints.h"
#include "algorithms/layers/output/vector_formats.h"
#include "algorithms/scenario/buildings/building_ids.h"
#include "algorithms/scenario/buildings/building_uses.h"
#include "algorithms/shared/risk_results.h"

namespace airportrisk {

namespace {

bool hasAddressLine(const BuildingObject &object) {
    return !object.addresses.empty() && !object.addresses.front().line.isEmpty();
}

/// Joins the lines with commas, and leaves off as many as it takes to fit a field of a shapefile.
QString joinedForDbase(const QStringList &lines) {
    constexpr int mostBytes = 254;
    constexpr int mostLines = 40; // no more would fit
    int count = std::min(mostLines, static_cast<int>(lines.size()));
    while (count > 1 && listOfFirst(lines, count).toUtf8().size() > mostBytes)
        --count;
    return listOfFirst(lines, count);
}

/// Returns a point on a footprint.
Point pointOnObject(const Footprint &footprint) {
    const QgsMultiPointXY points = toGeometry(footprint, false).asMultiPoint();
    return points.isEmpty() ? footprint.box().centre() : Point{points.front().x(), points.front().y()};
}

/// Makes the rows of `affectedAddresses`.
class AddressLister {
public:
    AddressLister(const BuildingStock &stock, const BuildingAssessment &assessment)
        : mObjects(stock.objects), mAssessment(assessment) {
        for (const BuildingObject &unit : mObjects)
            if (unit.buildings.empty() && !unit.isPlanned)
                for (const QString &id : unit.buildingIds)
                    mUseOfUnseen[id] = std::max(mUseOfUnseen.value(id, BuildingClass::Unknown), unit.use);
    }

    std::vector<AffectedAddress> list() {
        // The units of the register come first, so that a point or a building does not take their address.
        for (const bool repeatsUnits : {false, true})
            for (std::size_t index = 0; index < mObjects.size(); ++index)
                if (!mObjects[index].buildings.empty() && mObjects[index].isAddressOnly == repeatsUnits)
                    addUnit(index);
        for (std::size_t index = 0; index < mObjects.size(); ++index)
            if (mObjects[index].buildings.empty() && isAffected(index))
                addBuilding(index);
        return std::move(mRows);
    }

private:
    /// What the units of one building have left for the building's own row.
    struct Remainder {
        QSet<QString> listedLines;
        int dwellings = 0; ///< of the units without an address
        bool hasUnitWithoutAddress = false;
    };

    /// Tells whether an object that is in no building changes zone, or may lose its function.
    bool isAffected(std::size_t index) const {
        const BuildingObject &object = mObjects[index];
        const Zone zone = mAssessment.zones[index];
        if (mAssessment.hasReference && zone != mAssessment.zonesBefore[index])
            return true;
        BuildingClass use = object.use;
        for (const QString &id : object.buildingIds)
            use = std::max(use, mUseOfUnseen.value(id, BuildingClass::Unknown));
        const bool mayLoseUse = use == BuildingClass::Unknown && zone == Zone::Demolition;
        return !object.isPlanned && (mayLoseUse || losesFunction(zone, use));
    }

    /// Returns the affected building of a unit that lies in the highest zone, if it has one.
    std::optional<std::size_t> affectedBuildingOf(const BuildingObject &unit) const {
        std::optional<std::size_t> highest;
        for (const std::size_t building : unit.buildings)
            if (isAffected(building) && (!highest || mAssessment.zones[building] > mAssessment.zones[*highest]))
                highest = building;
        return highest;
    }

    void addUnit(std::size_t index) {
        const BuildingObject &unit = mObjects[index];
        const std::optional<std::size_t> building = affectedBuildingOf(unit);
        if (!building)
            return;
        Remainder &remainder = mRemainders[*building];
        int dwellings = unit.isPlanned ? 0 : unit.dwellings;
        if (!hasAddressLine(unit)) {
            remainder.dwellings += dwellings;
            remainder.hasUnitWithoutAddress = remainder.hasUnitWithoutAddress || !unit.isAddressOnly;
            return;
        }
        const BuildingClass use = unit.use == BuildingClass::Unknown ? mObjects[*building].use : unit.use;
        for (const Address &address : unit.addresses) {
            if (!unit.isAddressOnly || !remainder.listedLines.contains(address.line.toLower()))
                addRow(index, address, use, std::exchange(dwellings, 0));
            remainder.listedLines << address.line.toLower();
        }
    }

    /// Adds the addresses that its units did not have, or else a row without one if anything is still unlisted.
    void addBuilding(std::size_t index) {
        const BuildingObject &building = mObjects[index];
        const Remainder &remainder = mRemainders[index];
        int dwellings = remainder.dwellings + (building.isPlanned ? 0 : building.dwellings);
        bool needsRow = dwellings > 0 || remainder.hasUnitWithoutAddress || remainder.listedLines.isEmpty();
        for (const Address &address : building.addresses) {
            const bool isNew = !address.line.isEmpty() && !remainder.listedLines.contains(address.line.toLower());
            if (isNew) {
                addRow(index, address, building.use, std::exchange(dwellings, 0));
                needsRow = false;
            }
        }
        if (needsRow)
            addRow(index, building.addresses.empty() ? Address() : building.addresses.front(), building.use, dwellings);
    }

    void addRow(std::size_t index, const Address &address, BuildingClass use, int dwellings) {
        const BuildingObject &object = mObjects[index];
        const Zone zone = mAssessment.zones[index];
        AffectedAddress row{address,
                            object.id,
                            pointOnObject(object.footprint),
                            use,
                            dwellings,
                            zone,
                            {},
                            {},
                            !object.isPlanned && losesFunction(zone, use),
                            object.isPlanned};
        if (mAssessment.hasReference) {
            row.before = mAssessment.zonesBefore[index];
            row.change = changeBetween(mAssessment.zonesBefore[index], zone);
        }
        mRows.push_back(std::move(row));
    }

    const std::vector<BuildingObject> &mObjects;
    const BuildingAssessment &mAssessment;
    QHash<QString, BuildingClass> mUseOfUnseen;   ///< of the buildings that are known by their units only
    std::map<std::size_t, Remainder> mRemainders; ///< by building
    std::vector<AffectedAddress> mRows;
};

/// Returns an id in a form that a spreadsheet leaves alone when it opens a CSV file. A bare id of the BAG would lose
/// its first zeros and its last digit there, so it gets the BAG's own prefix.
QString idForCsv(const QString &id) {
    const BagKind kind = bagKindOf(id);
    if (kind == BagKind::Building)
        return QLatin1String("NL.IMBAG.Pand.") + id;
    if (kind == BagKind::Unit)
        return QLatin1String("NL.IMBAG.Verblijfsobject.") + id;
    if (kind == BagKind::Plot) {
        const bool isMooring = id.mid(4, 2) == QLatin1String("02"); // the digits after those of the municipality
        return QLatin1String(isMooring ? "NL.IMBAG.Ligplaats." : "NL.IMBAG.Standplaats.") + id;
    }
    return !id.isEmpty() && id.at(0).isDigit() ? QLatin1String("id ") + id : id;
}

} // namespace

bool hasAddresses(const BuildingStock &stock) {
    return std::any_of(stock.objects.begin(), stock.objects.end(), hasAddressLine);
}

std::vector<QString> joinedAddressesOf(const BuildingStock &stock, bool forDbase) {
    std::map<std::size_t, std::map<QString, QString>> lines; // by object, and then by their order
    for (std::size_t index = 0; index < stock.objects.size(); ++index) {
        for (const Address &address : stock.objects[index].addresses) {
            if (address.line.isEmpty())
                continue;
            const QString key = sortKeyOf({address.line, {}, {}});
            lines[index].emplace(key, address.line);
            for (const std::size_t building : stock.objects[index].buildings)
                lines[building].emplace(key, address.line);
        }
    }
    std::vector<QString> joined(stock.objects.size());
    for (const auto &[index, byOrder] : lines) {
        QStringList sorted;
        for (const auto &[key, line] : byOrder)
            sorted << line;
        joined[index] = forDbase ? joinedForDbase(sorted) : sorted.join(QLatin1String(", "));
    }
    return joined;
}

std::vector<AffectedAddress> affectedAddresses(const BuildingStock &stock, const BuildingAssessment &assessment) {
    std::multimap<std::pair<QString, QString>, AffectedAddress> byOrder;
    for (const AffectedAddress &row : AddressLister(stock, assessment).list())
        byOrder.emplace(std::pair(sortKeyOf(row.address), row.objectId), row);
    std::vector<AffectedAddress> sorted;
    sorted.reserve(byOrder.size());
    for (auto &[key, row] : byOrder)
        sorted.push_back(std::move(row));
    return sorted;
}

void writeAffectedAddresses(Outputs &outputs, ParameterName name, const std::vector<AffectedAddress> &addresses) {
    const bool isCsv = VectorFormat(outputs.pathOf(name)).suffix == QLatin1String("csv");
    LayerWriter &table = outputs.layer(name, LayerLayout()
                                                 .text("address", tr("Address"))
                                                 .text("postcode", tr("Postcode"))
                                                 .text("town", tr("Town"))
                                                 .text("object_id", tr("Object"))
                                                 .word("class", tr("Class (art. 1)"))
                                                 .integer("dwellings", tr("Dwellings"))
                                                 .word("zone", tr("Zone"))
                                                 .word("ref_zone", tr("Zone in the reference"))
                                                 .word("change", tr("Change"))
                                                 .boolean("loses_use", tr("Loses its function"))
                                                 .boolean("planned", tr("Planned"))
                                                 .integer("x", asText("x"))
                                                 .integer("y", asText("y")));
    for (const AffectedAddress &row : addresses) {
        const bool isKnown = row.use != BuildingClass::Unknown;
        const bool isInDoubt = !isKnown && row.zone == Zone::Demolition;
        table.add(
            {row.address.line, row.address.postcode, row.address.town, isCsv ? idForCsv(row.objectId) : row.objectId,
             nameOf(row.use), isKnown ? QVariant(row.dwellings) : QVariant(), zoneName(row.zone),
             row.before ? QVariant(zoneName(*row.before)) : QVariant(),
             row.change.isEmpty() ? QVariant() : QVariant(row.change), isInDoubt ? QVariant() : QVariant(row.losesUse),
             row.isPlanned, qRound(row.place.x), qRound(row.place.y)});
    }
}

} // namespace airportrisk
