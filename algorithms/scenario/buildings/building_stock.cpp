#include "algorithms/scenario/buildings/building_stock.h"

#include "algorithms/layers/geo/footprints.h"
#include "algorithms/scenario/buildings/building_register.h"
#include "algorithms/scenario/buildings/building_uses.h"
#include "algorithms/scenario/schema/building_tables.h"
#include "algorithms/tables/row_account.h"

#include <QRegularExpression>

#include <unordered_map>

namespace airportrisk {

namespace {

// The codes by which a BAG id tells the kind of its object.
constexpr QLatin1String codeOfUnit("01", 2);
constexpr QLatin1String codeOfMooring("02", 2);
constexpr QLatin1String codeOfCaravanPlot("03", 2);
constexpr QLatin1String codeOfBuilding("10", 2);

/// Returns the fifth and sixth digit of a BAG id, which tell the kind of object; an empty text for any other id.
QString kindCodeOf(const QString &id) {
    return id.size() == 16 && id.toULongLong() > 0 ? id.mid(4, 2) : QString();
}

/// Tells the kind of an object from its id, from the wording of its status, or from its naming a building that it is
/// in.
BuildingObject::Kind kindOf(const Row &row, const QString &id) {
    const QString code = kindCodeOf(id);
    const QString status = row.text(fields::objectStatus);
    if (code == codeOfMooring || code == codeOfCaravanPlot ||
        status.startsWith(QLatin1String("plaats"), Qt::CaseInsensitive))
        return BuildingObject::Plot;
    const bool isUnit = code == codeOfUnit || status.contains(QLatin1String("verblijfsobject"), Qt::CaseInsensitive) ||
                        (code != codeOfBuilding && row.has(fields::unitsBuildings));
    return isUnit ? BuildingObject::Unit : BuildingObject::Building;
}

/// Returns the ids of the buildings that a unit is in, in whatever way a format writes a list.
QStringList buildingIdsIn(const Row &row, const Table &table) {
    static const QRegularExpression between(QStringLiteral(R"(^\(\d+:|[,;|\s"'()\[\]{}])"));
    if (!row.has(fields::unitsBuildings))
        return {};
    const QString cell = row.text(fields::unitsBuildings);
    if (cell.contains('+') || !cell.contains(between))
        return {idKeyOf(row, table, fields::unitsBuildings)};
    QStringList ids = cell.split(between, Qt::SkipEmptyParts);
    std::transform(ids.begin(), ids.end(), ids.begin(), idKey);
    return ids;
}

std::optional<int> countIn(const Row &row, const Field &field) {
    const std::optional<double> count = row.has(field) ? row.number(field) : std::nullopt;
    if (count && *count != std::floor(*count))
        row.error(field, tr("this must be a whole number."));
    return count ? std::optional(static_cast<int>(*count)) : std::nullopt;
}

/// Collects the objects of several tables, each id once, and then links them.
class StockReader {
public:
    StockReader(const WorkingCrs &workingCrs, Findings &findings) : mWorkingCrs(workingCrs), mFindings(findings) {}

    /// Adds the objects of one table. Those of the first table remember their record.
    void read(const ValidRows &valid, bool isFirst, const Progress &progress) {
        const Table &table = valid.table;
        const Projector projector(table, mWorkingCrs, mFindings);
        const std::vector<Row> rows = table.rows(mFindings);
        constexpr std::size_t rowsPerProgressReport = 1024;
        constexpr int mostUsesListed = 10;
        std::vector<qint64> repeats;
        RowAccount account(table, mFindings);
        for (std::size_t index = 0; index < rows.size(); ++index) {
            if (index % rowsPerProgressReport == 0)
                progress.report(static_cast<double>(index) / static_cast<double>(rows.size()));
            BuildingObject object = objectIn(rows[index], table, projector);
            object.isPlanned = valid.isPlanned[index];
            object.record = isFirst ? std::optional(rows[index].record()) : std::nullopt;
            if (const auto earlier = mById.constFind(object.id); earlier != mById.constEnd()) {
                merge(object, mObjects[*earlier]);
                repeats.push_back(rows[index].rowNumber());
                account.leaveOut(rows[index], tr("that repeat an object"));
                continue;
            }
            if (!object.id.isEmpty())
                mById.insert(object.id, mObjects.size());
            mObjects.push_back(std::move(object));
            account.use(rows[index]);
        }
        account.close();
        if (!repeats.empty())
            table.report(
                mFindings, Severity::Warning,
                tr("%1 row(s) repeat an object's id, and are joined to it: %2.", repeats.size(), listOfRows(repeats)));
        if (!mUnknownUses.isEmpty())
            table.report(mFindings, Severity::Warning,
                         tr("these uses are not known: %1.", mUnknownUses.mid(0, mostUsesListed)));
        mUnknownUses.clear();
        mUses.clear();
    }

    /// Links the units to their buildings and hands over all objects. Call it once, after the last table.
    std::vector<BuildingObject> linked() {
        std::vector<std::vector<std::size_t>> unitsOf(mObjects.size());
        bool linksUnits = false;
        for (std::size_t index = 0; index < mObjects.size(); ++index) {
            for (const QString &id : std::as_const(mObjects[index].buildingIds)) {
                if (const auto building = mById.constFind(id);
                    building != mById.constEnd() && mObjects[*building].kind == BuildingObject::Building) {
                    mObjects[index].buildings.push_back(*building);
                    unitsOf[*building].push_back(index);
                    linksUnits = true;
                }
            }
        }
        for (std::size_t index = 0; index < mObjects.size(); ++index) {
            BuildingObject &object = mObjects[index];
            if (!unitsOf[index].empty())
                takeOver(unitsOf[index], object);
            object.isTakenForShed = unitsOf[index].empty() && linksUnits && object.kind == BuildingObject::Building &&
                                    object.use == BuildingClass::Unknown && !kindCodeOf(object.id).isEmpty();
            if (object.isTakenForShed)
                object.use = BuildingClass::Other;
        }
        return std::move(mObjects);
    }

private:
    /// Returns the row's uses. Each distinct text is parsed once per table.
    const Uses &usesIn(const Row &row) {
        const auto [known, isNew] = mUses.try_emplace(row.raw(fields::buildingUse));
        if (isNew) {
            known->second = parseUses(row.text(fields::buildingUse));
            if (known->second.hasUnknown)
                mUnknownUses << tr("%1 (row %2)", '\'' + row.text(fields::buildingUse) + '\'', row.rowNumber());
        }
        return known->second;
    }

    BuildingObject objectIn(const Row &row, const Table &table, const Projector &projector) {
        BuildingObject object;
        object.id = idKeyOf(row, table);
        object.kind = kindOf(row, object.id);
        object.footprint = footprintOf(row, projector).value_or(Footprint());
        const Uses &uses = usesIn(row);
        object.use = uses.highest;
        object.hasVulnerableUse = uses.hasVulnerable;
        if (!row.has(fields::buildingUse) && object.kind == BuildingObject::Plot)
            object.use = BuildingClass::Dwelling;
        else if (!row.has(fields::buildingUse) && table.has(fields::buildingUse) &&
                 kindCodeOf(object.id) == codeOfBuilding)
            object.use = BuildingClass::Other;
        if (object.kind == BuildingObject::Unit)
            object.buildingIds = buildingIdsIn(row, table);
        if (object.kind == BuildingObject::Building)
            object.statedUnits = countIn(row, fields::unitCount);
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
        return object;
    }

    /// Joins a further row of an object to it. Registers repeat an object for each of its uses, buildings or parts.
    static void merge(const BuildingObject &repeat, BuildingObject &object) {
        const auto append = [](const auto &more, auto &all) { all.insert(all.end(), more.begin(), more.end()); };
        const bool isNewPart = !object.footprint.box().contains(repeat.footprint.box());
        const bool isDrawnAlike = object.footprint.polygons.empty() == repeat.footprint.polygons.empty();
        if (isNewPart && isDrawnAlike) {
            append(repeat.footprint.points, object.footprint.points);
            append(repeat.footprint.polygons, object.footprint.polygons);
        }
        if (repeat.dwellings > object.dwellings)
            object.isEstimated = repeat.isEstimated;
        object.use = std::max(object.use, repeat.use);
        object.hasVulnerableUse = object.hasVulnerableUse || repeat.hasVulnerableUse;
        object.dwellings = std::max(object.dwellings, repeat.dwellings);
        object.isPlanned = object.isPlanned && repeat.isPlanned;
        object.buildingIds << repeat.buildingIds;
        object.buildingIds.removeDuplicates();
    }

    /// Gives a building the uses of its units, which tell more than its own summary of them, and leaves the dwellings
    /// to those. Planned units do not count beside units in use.
    void takeOver(const std::vector<std::size_t> &units, BuildingObject &building) const {
        const bool isInUse =
            std::any_of(units.begin(), units.end(), [this](std::size_t unit) { return !mObjects[unit].isPlanned; });
        building.lacksUnits = static_cast<int>(units.size()) < building.statedUnits.value_or(0);
        building.isPlanned = building.isPlanned && !isInUse;
        if (!building.lacksUnits)
            building.use = BuildingClass::Unknown;
        for (const std::size_t unit : units) {
            if (isInUse && mObjects[unit].isPlanned)
                continue;
            building.use = std::max(building.use, mObjects[unit].use);
            building.hasVulnerableUse = building.hasVulnerableUse || mObjects[unit].hasVulnerableUse;
        }
        building.dwellings = 0;
        building.isEstimated = false;
    }

    const WorkingCrs &mWorkingCrs;
    Findings &mFindings;
    std::vector<BuildingObject> mObjects;
    QHash<QString, std::size_t> mById;
    std::unordered_map<std::string_view, Uses> mUses;
    QStringList mUnknownUses;
};

} // namespace

BuildingStock readBuildingStock(const std::vector<Table> &tables, const QDate &date, const WorkingCrs &workingCrs,
                                Findings &findings, const Progress &progress) {
    StockReader reader(workingCrs, findings);
    const auto share = [&tables](std::size_t done) {
        return static_cast<double>(done) / static_cast<double>(tables.size());
    };
    for (std::size_t index = 0; index < tables.size(); ++index) {
        constexpr std::size_t pageOfWebService = 1000;
        if (tables[index].size() == pageOfWebService && tables[index].has(fields::objectId))
            tables[index].report(findings, Severity::Warning,
                                 tr("it has exactly 1,000 rows, where web services stop. Check that it is complete."));
        reader.read(validRows(tables[index], date, findings, progress), index == 0,
                    progress.part(share(index), share(index + 1)));
    }
    BuildingStock stock{tables.front(), reader.linked()};
    const auto hasUse = [](const BuildingObject &object) { return object.use != BuildingClass::Unknown; };
    const auto tellsUses = [](const Table &table) {
        return table.has(fields::buildingUse) || table.has(fields::dwellingCount);
    };
    stock.knowsUses = std::all_of(stock.objects.begin(), stock.objects.end(), hasUse) ||
                      std::any_of(tables.begin(), tables.end(), tellsUses);
    return stock;
}

} // namespace airportrisk
