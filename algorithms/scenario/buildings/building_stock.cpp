#include "algorithms/scenario/buildings/building_stock.h"

#include "algorithms/layers/geo/footprints.h"
#include "algorithms/scenario/buildings/building_register.h"
#include "algorithms/scenario/buildings/building_uses.h"
#include "algorithms/scenario/schema/building_tables.h"

#include <QRegularExpression>

#include <unordered_map>

namespace airportrisk {

namespace {

/// A BAG id tells the kind in its fifth and sixth digit.
QString kindCodeOf(const QString &id) {
    return id.size() == 16 && id.toULongLong() > 0 ? id.mid(4, 2) : QString();
}

BuildingObject::Kind kindOf(const Row &row, const QString &id) {
    const QString code = kindCodeOf(id);
    const QString status = row.text(fields::objectStatus);
    if (code == QLatin1String("02") || code == QLatin1String("03") ||
        status.startsWith(QLatin1String("plaats"), Qt::CaseInsensitive))
        return BuildingObject::Plot;
    const bool isUnit = code == QLatin1String("01") ||
                        status.contains(QLatin1String("verblijfsobject"), Qt::CaseInsensitive) ||
                        (code != QLatin1String("10") && row.has(fields::unitsBuildings));
    return isUnit ? BuildingObject::Unit : BuildingObject::Building;
}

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

class StockReader {
public:
    StockReader(const WorkingCrs &workingCrs, Findings &findings) : mWorkingCrs(workingCrs), mFindings(findings) {}

    void read(const ValidRows &valid, bool isFirst, const Progress &progress) {
        const Table &table = valid.table;
        const Projector projector(table, mWorkingCrs, mFindings);
        const std::vector<Row> rows = table.rows(mFindings);
        std::vector<qint64> repeats;
        for (std::size_t index = 0; index < rows.size(); ++index) {
            if (index % 1024 == 0)
                progress.report(static_cast<double>(index) / static_cast<double>(rows.size()));
            BuildingObject object = objectIn(rows[index], table, projector);
            object.isPlanned = valid.isPlanned[index];
            object.record = isFirst ? std::optional(rows[index].record()) : std::nullopt;
            if (const auto earlier = mById.constFind(object.id); earlier != mById.constEnd()) {
                merge(object, mObjects[*earlier]);
                repeats.push_back(rows[index].rowNumber());
                continue;
            }
            if (!object.id.isEmpty())
                mById.insert(object.id, mObjects.size());
            mObjects.push_back(std::move(object));
        }
        if (!repeats.empty())
            table.report(
                mFindings, Severity::Warning,
                tr("%1 row(s) repeat an object's id, and are joined to it: %2.", repeats.size(), listOfRows(repeats)));
        if (!mUnknownUses.isEmpty())
            table.report(mFindings, Severity::Warning,
                         tr("these uses are not known: %1.", std::exchange(mUnknownUses, {}).mid(0, 10)));
        mUses.clear();
    }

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
                 kindCodeOf(object.id) == QLatin1String("10"))
            object.use = BuildingClass::Other;
        if (object.kind == BuildingObject::Unit)
            object.buildingIds = buildingIdsIn(row, table);
        if (object.kind == BuildingObject::Building)
            object.statedUnits = countIn(row, fields::unitCount);
        if (const std::optional<int> given = countIn(row, fields::dwellingCount)) {
            object.dwellings = *given;
            object.use = *given > 0 ? BuildingClass::Dwelling : object.use;
        } else if (object.use == BuildingClass::Dwelling) {
            // Each other use is taken to have a unit of its own.
            object.dwellings = std::max(1, object.statedUnits.value_or(1) - uses.others);
            object.isEstimated = object.kind == BuildingObject::Building &&
                                 (!object.statedUnits || (uses.others > 0 && *object.statedUnits > 1));
        }
        return object;
    }

    /// Registers repeat an object for each of its uses, buildings or parts.
    static void merge(const BuildingObject &repeat, BuildingObject &object) {
        const auto append = [](const auto &more, auto &all) { all.insert(all.end(), more.begin(), more.end()); };
        const Box known = object.footprint.box();
        if (const Box box = repeat.footprint.box();
            !known.contains(box) && object.footprint.polygons.empty() == repeat.footprint.polygons.empty()) {
            append(repeat.footprint.points, object.footprint.points);
            append(repeat.footprint.polygons, object.footprint.polygons);
        }
        object.isEstimated = repeat.dwellings > object.dwellings ? repeat.isEstimated : object.isEstimated;
        object.use = std::max(object.use, repeat.use);
        object.hasVulnerableUse = object.hasVulnerableUse || repeat.hasVulnerableUse;
        object.dwellings = std::max(object.dwellings, repeat.dwellings);
        object.isPlanned = object.isPlanned && repeat.isPlanned;
        object.buildingIds << repeat.buildingIds;
        object.buildingIds.removeDuplicates();
    }

    /// The units tell more than their building's summary of them.
    void takeOver(const std::vector<std::size_t> &units, BuildingObject &building) const {
        const bool isInUse =
            std::any_of(units.begin(), units.end(), [this](std::size_t unit) { return !mObjects[unit].isPlanned; });
        building.lacksUnits = static_cast<int>(units.size()) < building.statedUnits.value_or(0);
        building.isPlanned = building.isPlanned && !isInUse;
        building.use = building.lacksUnits ? building.use : BuildingClass::Unknown;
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
    stock.knowsUses = std::none_of(stock.objects.begin(), stock.objects.end(),
                                   [](const BuildingObject &object) { return object.use == BuildingClass::Unknown; }) ||
                      std::any_of(tables.begin(), tables.end(), [](const Table &table) {
                          return table.has(fields::buildingUse) || table.has(fields::dwellingCount);
                      });
    return stock;
}

} // namespace airportrisk
