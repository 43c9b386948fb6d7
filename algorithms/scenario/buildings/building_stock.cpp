#include "algorithms/scenario/buildings/building_stock.h"

#include "algorithms/scenario/buildings/building_register.h"
#include "algorithms/scenario/buildings/distinct_objects.h"
#include "algorithms/scenario/buildings/object_reader.h"
#include "algorithms/scenario/buildings/repeated_rows.h"
#include "algorithms/scenario/buildings/unit_links.h"

#include <deque>

namespace airportrisk {

namespace {

/// The objects that some layer has as demolished, withdrawn or never built.
struct GoneObjects {
    QSet<QString> ids;
    QSet<QString> featureIds;                      ///< of the buildings among them
    QHash<QString, QSet<QString>> unitsByBuilding; ///< the ids of the units among them, by the ids that they name
};

/// Leaves out the secondary addresses that have no id by which they could be joined to their dwelling, and adds
/// their records to `leftOut`.
ValidRows withoutBareSecondaryAddresses(const ValidRows &valid, std::vector<std::size_t> &leftOut, Findings &findings) {
    if (!valid.table.has(fields::isSecondaryAddress))
        return valid;
    std::vector<bool> isPlanned;
    auto planned = valid.isPlanned.begin();
    const auto reasonToLeaveOut = [&](const Row &row) -> QString {
        const bool rowIsPlanned = *planned++;
        if (isSecondaryAddress(row) && !row.has(fields::unitIds) && bagKindOf(objectKeyOf(row)) == BagKind::None) {
            leftOut.push_back(row.record());
            return tr("with a secondary address");
        }
        isPlanned.push_back(rowIsPlanned);
        return {};
    };
    const Table primary = valid.table.without(reasonToLeaveOut, findings);
    return {primary, std::move(isPlanned), valid.goneRecords};
}

/// One table of buildings, from its reading to its account. That can be drawn up only after all tables are linked.
class BuildingLayer {
public:
    BuildingLayer(const ValidRows &valid, const WorkingCrs &workingCrs, Findings &findings)
        : mValid(withoutBareSecondaryAddresses(valid, mSecondaryRecords, findings)), mRows(mValid.table.rows(findings)),
          mReader(mValid.table, workingCrs, findings), mFindings(findings) {}
    BuildingLayer(const BuildingLayer &) = delete;
    BuildingLayer &operator=(const BuildingLayer &) = delete;

    /// Adds the objects of the table with this number. Those of the first remember their record.
    void addTo(DistinctObjects &distinct, std::size_t layer, const Progress &progress) {
        constexpr std::size_t rowsPerProgressReport = 1024;
        std::vector<BuildingObject> objects;
        objects.reserve(mRows.size());
        for (std::size_t index = 0; index < mRows.size(); ++index) {
            if (index % rowsPerProgressReport == 0)
                progress.report(static_cast<double>(index) / static_cast<double>(mRows.size()));
            BuildingObject &object = objects.emplace_back(mReader.objectIn(mRows[index]));
            object.isPlanned = mValid.isPlanned[index];
            object.layer = layer;
            if (layer == 0)
                object.record = mRows[index].record();
        }
        addSecondaryAddresses(objects);
        mFates = distinct.addLayer(std::move(objects));
        warnOfCopiedRows(mValid.table, mFindings);
        warnOfWithheldDwellings();
        reportRepeatsAndUses();
    }

    /// Adds the objects that are gone by this table.
    void addGoneTo(GoneObjects &gone) {
        Findings unheard;
        for (const std::size_t record : mValid.goneRecords) {
            const Row row(mValid.table, record, unheard);
            const BuildingObject object = mReader.unplacedObjectIn(row);
            // The status of an address list may be that of the address, which can be withdrawn while its dwelling
            // stays.
            if (!object.id.isEmpty() && object.id == idKeyOf(row, mValid.table))
                gone.ids << object.id;
            if (gone.ids.contains(object.id))
                for (const QString &building : object.buildingIds)
                    gone.unitsByBuilding[building] << object.id;
            if (object.kind == BuildingObject::Building && !object.featureIds.isEmpty())
                gone.featureIds << object.featureIds.front();
        }
    }

    /// Tells whether the uses or tags of any row give a class.
    bool tellsAnyUse() {
        return std::any_of(mRows.begin(), mRows.end(), [this](const Row &row) {
            return mReader.uses().usesIn(row).highest != BuildingClass::Unknown;
        });
    }

    /// Closes the table's account. A dwelling is put down to the first row of the object that carries it. `counted` has
    /// the ids that are in some account.
    void account(const BuildingStock &stock, bool hasLinks, QSet<QString> &counted) {
        const auto dwellingsIn = [&](const Row &row) -> double {
            const BuildingObject object = mReader.unplacedObjectIn(row);
            const bool isLeftToUnits = hasLinks && bagKindOf(object.id) == BagKind::Building;
            return isLeftToUnits || isSecondaryAddress(row) ? 0 : object.dwellings;
        };
        RowAccount account(mValid.table, mFindings,
                           stock.knowsUses ? amountOfLeftOut(mValid, {tr("dwellings"), dwellingsIn}, counted)
                                           : Amount());
        const QString repeat = tr("that repeat an object");
        for (std::size_t index = 0; index < mRows.size(); ++index) {
            if (mFates[index].match == DistinctObjects::Match::New)
                account.use(mRows[index], stock.objects[mFates[index].object].dwellings);
            else
                account.leaveOut(mRows[index], repeat);
        }
        account.close();
    }

private:
    /// Gives each secondary address that was left out to the first object at its place.
    void addSecondaryAddresses(std::vector<BuildingObject> &objects) {
        if (mSecondaryRecords.empty())
            return;
        const ObjectIndex index(objects, [](const BuildingObject &) { return true; });
        Findings unheard;
        for (const std::size_t record : mSecondaryRecords) {
            const Row row(mValid.table, record, unheard);
            const Box box = mReader.objectIn(row).footprint.box();
            if (box.isEmpty())
                continue;
            if (const std::vector<std::size_t> there = index.around(box.centre()); !there.empty())
                addAddressIn(row, objects[there.front()].addresses);
        }
    }

    void warnOfWithheldDwellings() {
        if (const auto withheld = std::count_if(mRows.begin(), mRows.end(), withholdsDwellings))
            mValid.table.warn(mFindings, Gravity::RowsInDoubt,
                              tr("%1 value(s) are withheld, with a code such as -99997, and count as none.", withheld));
    }

    void reportRepeatsAndUses() {
        std::vector<qint64> sameId;
        std::vector<qint64> samePlace;
        for (std::size_t index = 0; index < mRows.size(); ++index) {
            if (mFates[index].match == DistinctObjects::Match::New)
                mReader.uses().tally(mRows[index]);
            else if (mFates[index].match == DistinctObjects::Match::SameId)
                sameId.push_back(mRows[index].rowNumber());
            else if (mFates[index].match == DistinctObjects::Match::SamePlace)
                samePlace.push_back(mRows[index].rowNumber());
        }
        if (!sameId.empty())
            mValid.table.warn(
                mFindings, Gravity::RowsInDoubt,
                tr("%1 row(s) repeat an object's id, and are joined to it: %2.", sameId.size(), listOfRows(sameId)));
        if (!samePlace.empty())
            mValid.table.warn(
                mFindings, Gravity::RowsInDoubt,
                tr("%1 row(s) lie at the very place of an object of an earlier layer, and are taken to be that object: "
                   "%2. If they are others, give the objects of both layers an identificatie.",
                   samePlace.size(), listOfRows(samePlace)));
        mReader.uses().report(mFindings);
    }

    std::vector<std::size_t> mSecondaryRecords; ///< filled while `mValid` is made
    ValidRows mValid;
    std::vector<Row> mRows;
    ObjectReader mReader;
    Findings &mFindings;
    std::vector<DistinctObjects::Fate> mFates; ///< by row
};

/// Marks the objects that count although a layer says that they are gone, or that all their buildings are.
void markGoneElsewhere(std::vector<BuildingObject> &objects, const GoneObjects &gone) {
    for (BuildingObject &object : objects) {
        const auto isGone = [&](const QString &id) {
            return gone.ids.contains(id) || (object.namesWebAddresses && gone.featureIds.contains(id));
        };
        const QStringList &buildings = object.buildingIds;
        object.isGoneElsewhere = gone.ids.contains(object.id) ||
                                 (!buildings.isEmpty() && std::all_of(buildings.begin(), buildings.end(), isGone));
    }
}

/// Counts the units that are gone among those that name a building, or that it names.
int goneUnitsOf(const BuildingObject &building, const GoneObjects &gone) {
    QSet<QString> units = gone.unitsByBuilding.value(building.id);
    for (const QString &id : building.featureIds)
        units += gone.unitsByBuilding.value(id);
    for (const QString &id : building.unitIds)
        if (gone.ids.contains(id))
            units << id;
    return static_cast<int>(units.size());
}

/// Takes the dwellings from the buildings whose units are all gone, since their own row only sums those up. Other
/// points in such a building still count, and are marked.
void emptyBuildingsOfGoneUnits(std::vector<BuildingObject> &objects, const GoneObjects &gone) {
    std::vector<bool> hasUnit(objects.size());
    for (const BuildingObject &object : objects)
        for (const std::size_t building : object.buildings)
            hasUnit[building] = hasUnit[building] || bagKindOf(object.id) == BagKind::Unit;
    std::vector<bool> isEmpty(objects.size());
    for (std::size_t index = 0; index < objects.size(); ++index) {
        BuildingObject &building = objects[index];
        if (building.kind != BuildingObject::Building || hasUnit[index])
            continue;
        isEmpty[index] = goneUnitsOf(building, gone) >= std::max(1, building.statedUnits.value_or(building.dwellings));
        if (!isEmpty[index] || building.dwellings == 0)
            continue;
        building.dwellings = 0;
        building.use = BuildingClass::Other;
        building.hasVulnerableUse = false;
        building.isEstimated = false;
        building.countsBesideUnits = false;
        building.hasOnlyGoneUnits = true;
    }
    for (BuildingObject &object : objects)
        for (const std::size_t building : object.buildings)
            if (isEmpty[building] && !object.hasStatus && object.dwellings > 0)
                object.isGoneElsewhere = true;
}

/// Tells whether the numbers of dwellings mean anything.
bool usesAreKnown(const std::vector<Table> &tables, const std::vector<BuildingObject> &objects, bool hasTags) {
    const auto hasUse = [](const BuildingObject &object) { return object.use != BuildingClass::Unknown; };
    const auto tellsUses = [](const Table &table) {
        return table.has(fields::buildingUse) || table.has(fields::dwellingCount);
    };
    return hasTags || std::all_of(objects.begin(), objects.end(), hasUse) ||
           std::any_of(tables.begin(), tables.end(), tellsUses);
}

} // namespace

BuildingStock readBuildingStock(const std::vector<Table> &tables, const QDate &date, const WorkingCrs &workingCrs,
                                Findings &findings, const Progress &progress) {
    const auto share = [&tables](std::size_t done) {
        return static_cast<double>(done) / static_cast<double>(tables.size());
    };
    DistinctObjects distinct;
    GoneObjects gone;
    std::deque<BuildingLayer> layers;
    for (std::size_t index = 0; index < tables.size(); ++index) {
        constexpr std::size_t pageOfWebService = 1000;
        if (tables[index].size() == pageOfWebService && tables[index].has(fields::objectId))
            tables[index].warn(findings, Gravity::RowsInDoubt,
                               tr("it has exactly 1,000 rows, where web services stop. Check that it is complete."));
        BuildingLayer &layer =
            layers.emplace_back(validRows(tables[index], date, findings, progress), workingCrs, findings);
        layer.addTo(distinct, index, progress.part(share(index), share(index + 1)));
        layer.addGoneTo(gone);
    }
    BuildingStock stock{tables.front(), distinct.take()};
    linkUnits(stock.objects, findings, progress);
    markGoneElsewhere(stock.objects, gone);
    emptyBuildingsOfGoneUnits(stock.objects, gone);
    const bool hasTags = std::any_of(layers.begin(), layers.end(), std::mem_fn(&BuildingLayer::tellsAnyUse));
    stock.knowsUses = usesAreKnown(tables, stock.objects, hasTags);

    QSet<QString> counted;
    bool hasLinks = false;
    for (const BuildingObject &object : stock.objects) {
        counted << object.id;
        hasLinks = hasLinks || !object.buildings.empty();
    }
    for (BuildingLayer &layer : layers)
        layer.account(stock, hasLinks, counted);
    return stock;
}

} // namespace airportrisk
