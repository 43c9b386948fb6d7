#include "algorithms/people/population_estimate.h"

#include "algorithms/layers/geo/footprints.h"
#include "algorithms/scenario/buildings/building_ids.h"
#include "algorithms/scenario/buildings/building_uses.h"

namespace airportrisk {

namespace {

constexpr std::size_t objectsPerProgressReport = 1024;

/// Counts the objects that a warning is about, and remembers the first few by their id or place.
class NamedObjects {
public:
    void addIf(bool applies, const BuildingObject &object) {
        constexpr int mostNamed = 5; // enough to find the cause
        if (!applies || ++mCount > mostNamed)
            return;
        const Point at = object.footprint.box().centre();
        mNames << (object.id.isEmpty() ? QStringLiteral("(%1, %2)").arg(at.x, 0, 'f', 0).arg(at.y, 0, 'f', 0)
                                       : object.id);
    }
    int count() const { return mCount; }
    /// Gives the warning with the names after it, if there are any objects.
    void warn(Findings &findings, const QString &text) const {
        if (mCount > 0)
            findings.warn(text + ' ' + tr("Among them: %1.", mNames), Gravity::RowsInDoubt);
    }

private:
    int mCount = 0;
    QStringList mNames;
};

/// What the units of a building say, so that the building's own row need not say it again.
struct ToldByUnits {
    UseFunctions functions;
    bool hasAnyUse = false;
    bool areOfBag = false; ///< they then tell all its uses
};

std::vector<ToldByUnits> toldByUnitsOf(const BuildingStock &stock) {
    std::vector<ToldByUnits> told(stock.objects.size());
    for (const BuildingObject &unit : stock.objects) {
        if (unit.use == BuildingClass::Unknown)
            continue;
        for (const std::size_t building : unit.buildings) {
            told[building].functions |= unit.functions;
            told[building].hasAnyUse = true;
            told[building].areOfBag = told[building].areOfBag || bagKindOf(unit.id) == BagKind::Unit;
        }
    }
    return told;
}

/// Returns the uses and the floor of an object, without what its units carry.
Occupancy occupancyOf(const BuildingObject &object, const ToldByUnits &told) {
    if (told.areOfBag)
        return {{}, object.dwellings, {}};
    Occupancy occupancy{object.functions & ~told.functions, object.dwellings, object.floorArea};
    if (occupancy.floorArea && object.functions.any())
        *occupancy.floorArea *= static_cast<double>(std::max<std::size_t>(1, occupancy.functions.count())) /
                                static_cast<double>(object.functions.count());
    return occupancy;
}

/// Tells whether nothing says what an object is used for. A class such as vulnerable does not tell that.
bool lacksUseFunction(const BuildingObject &object, const ToldByUnits &told, const BuildingStock &stock) {
    if (object.functions.any() || object.use == BuildingClass::Dwelling || told.hasAnyUse)
        return false;
    const bool isShed = bagKindOf(object.id) == BagKind::Building && object.use == BuildingClass::Other;
    const auto tellsUse = [&stock](std::size_t building) { return stock.objects[building].functions.any(); };
    const bool isAddressOfBuilding = bagKindOf(object.id) == BagKind::None &&
                                     std::any_of(object.buildings.begin(), object.buildings.end(), tellsUse);
    return !isShed && !isAddressOfBuilding;
}

/// Tells whether an area is a row of nines or eights, which registers write if they do not know it.
bool isStandInArea(std::optional<double> area) {
    return area == 9999.0 || area == 99999.0 || area == 888888.0 || area == 999999.0;
}

/// Collects all that makes an estimate incomplete or doubtful.
class EstimateDoubts {
public:
    void add(const BuildingObject &object, const Occupants &occupants, bool lacksUse) {
        const bool hasPeople = occupants.people != People{};
        mWithoutUse.addIf(lacksUse, object);
        mWithoutArea.addIf(occupants.lacksArea, object);
        mWithoutFigure.addIf(occupants.withoutFigure.any(), object);
        mUsesWithoutFigure |= occupants.withoutFigure;
        mStandInAreas.addIf(hasPeople && isStandInArea(object.floorArea), object);
        mGuessedDwellings.addIf(object.isEstimated, object);
        mLackingUnits.addIf(object.lacksUnits, object);
        mMaybeTooMany.addIf(
            hasPeople && (object.countsBesideUnits || object.overlapsOtherLayer || object.isGoneElsewhere), object);
        if (occupants.isTakenForLarge && object.kind != BuildingObject::Plot)
            ++mTakenForLarge;
        if (object.isTakenForShed)
            ++mSheds;
    }

    void report(Findings &findings) const {
        QStringList uses;
        for (std::size_t bit = 0; bit < mUsesWithoutFigure.size(); ++bit)
            if (mUsesWithoutFigure[bit])
                uses << nameOf(static_cast<UseFunction>(bit));
        mWithoutUse.warn(findings, tr("%1 object(s) get no people, because they have no use such as kantoorfunctie or "
                                      "shop. Give them one, or add the BAG's verblijfsobjecten.",
                                      mWithoutUse.count()));
        mWithoutArea.warn(findings,
                          tr("%1 object(s) get no people for a use that goes by floor area, because they have no "
                             "number for that. Give them a column oppervlakte, or add the BAG's verblijfsobjecten.",
                             mWithoutArea.count()));
        mWithoutFigure.warn(findings,
                            tr("%1 object(s) get no people for a use that no row of KEY_FIGURES holds for: %2.",
                               mWithoutFigure.count(), uses));
        mStandInAreas.warn(findings, tr("%1 object(s) have a floor area such as 99999, which often stands for an "
                                        "unknown one. It is used as it is, so check it.",
                                        mStandInAreas.count()));
        mGuessedDwellings.warn(findings,
                               tr("The people of %1 building(s) rest on a guess at their number of dwellings. Give "
                                  "them a column dwellings, or add the BAG's verblijfsobjecten.",
                                  mGuessedDwellings.count()));
        mLackingUnits.warn(findings,
                           tr("%1 building(s) have more verblijfsobjecten than are given, so people may be missing.",
                              mLackingUnits.count()));
        mMaybeTooMany.warn(
            findings,
            tr("The people of %1 object(s) count, although another layer may have them too, or has them as gone.",
               mMaybeTooMany.count()));
        if (mTakenForLarge > 0)
            findings.note(
                tr("%1 object(s) have no floor area, and get the key figure of the largest size.", mTakenForLarge));
        if (mSheds > 0)
            findings.note(tr("%1 pand(en) have no verblijfsobject, and get no people.", mSheds));
    }

private:
    NamedObjects mWithoutUse;
    NamedObjects mWithoutArea;
    NamedObjects mWithoutFigure;
    NamedObjects mStandInAreas;
    NamedObjects mGuessedDwellings;
    NamedObjects mLackingUnits;
    NamedObjects mMaybeTooMany;
    UseFunctions mUsesWithoutFigure;
    int mTakenForLarge = 0;
    int mSheds = 0;
};

/// Returns a footprint that people can be spread over. An outline that crosses itself is repaired, and one without
/// area becomes a point.
Footprint soundFootprintOf(const Footprint &footprint) {
    if (footprint.polygons.empty())
        return footprint;
    Footprint repaired{{}, footprint.shape().polygons()};
    if (repaired.polygons.empty())
        repaired.points.push_back(footprint.box().centre());
    return repaired;
}

} // namespace

PopulationEstimate estimatePopulation(const BuildingStock &stock, const KeyFigures &figures, Findings &findings,
                                      const Progress &progress) {
    const std::vector<ToldByUnits> told = toldByUnitsOf(stock);
    PopulationEstimate estimate;
    EstimateDoubts doubts;
    int planned = 0;
    for (std::size_t index = 0; index < stock.objects.size(); ++index) {
        if (index % objectsPerProgressReport == 0)
            progress.report(static_cast<double>(index) / static_cast<double>(stock.objects.size()));
        const BuildingObject &object = stock.objects[index];
        if (object.isPlanned && !told[index].hasAnyUse)
            ++planned;
        if (object.isPlanned || object.isAddressOnly || object.hasOnlyGoneUnits)
            continue;
        const Occupants occupants = occupantsOf(occupancyOf(object, told[index]), figures);
        doubts.add(object, occupants, lacksUseFunction(object, told[index], stock));
        if (occupants.people == People{})
            continue;
        const QString address = object.addresses.empty() ? QString() : object.addresses.front().line;
        estimate.objects.push_back({object.id, address, soundFootprintOf(object.footprint), occupants.people,
                                    object.kind == BuildingObject::Plot});
        estimate.total[0] += occupants.people[0];
        estimate.total[1] += occupants.people[1];
    }
    doubts.report(findings);
    if (planned > 0)
        findings.note(tr("%1 planned object(s) get no people. To count them, give those another status.", planned));
    if (stock.first.sheet().isOfArea)
        findings.warn(tr("The buildings were asked for only around the zones, so the estimate lacks the people farther "
                         "away. Give them as a file that covers the surroundings."),
                      Gravity::RowsInDoubt);
    findings.note(tr("By key figures, an estimated %1 people are present by day and %2 by night, in %3 object(s).",
                     std::round(estimate.total[0]), std::round(estimate.total[1]), estimate.objects.size()));
    return estimate;
}

void writePopulationEstimate(Outputs &outputs, ParameterName name, const PopulationEstimate &estimate,
                             const QgsCoordinateReferenceSystem &crs, const Progress &progress) {
    // A plot is small enough to become a point, so a register of units and plots gives a layer of points.
    const bool asPolygons =
        std::any_of(estimate.objects.begin(), estimate.objects.end(),
                    [](const EstimatedPeople &object) { return !object.isPlot && !object.footprint.polygons.empty(); });
    const compat::Wkb type = asPolygons ? compat::Wkb::MultiPolygon : compat::Wkb::MultiPoint;
    LayerWriter &layer = outputs.layer(name, LayerLayout{{}, type, crs}
                                                 .text("object_id", tr("Object"))
                                                 .text(fields::wholeAddress.name, tr("Address"))
                                                 .real(fields::peopleByDay.name, tr("Estimated people by day"))
                                                 .real(fields::peopleByNight.name, tr("Estimated people by night"))
                                                 .text(fields::peopleAreEstimated.name, tr("Estimated")));
    for (std::size_t index = 0; index < estimate.objects.size(); ++index) {
        if (index % objectsPerProgressReport == 0)
            progress.report(static_cast<double>(index) / static_cast<double>(estimate.objects.size()));
        const EstimatedPeople &object = estimate.objects[index];
        layer.add({object.id, object.address, object.people[0], object.people[1], asText("yes")},
                  toGeometry(object.footprint, asPolygons));
    }
}

} // namespace airportrisk
