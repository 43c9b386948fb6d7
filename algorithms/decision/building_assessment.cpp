#include "algorithms/decision/building_assessment.h"

namespace airportrisk {

namespace {

/// The zone that an object lies in, and the one that it lies in under the reference.
struct Placing {
    Zone zone = Zone::Outside;
    Zone before = Zone::Outside;

    /// Raises both zones to those of `other`, where they are higher.
    void include(const Placing &other) {
        zone = std::max(zone, other.zone);
        before = std::max(before, other.before);
    }
};

/// Places every object of the stock. A unit whose buildings are known takes their highest zone; anything else goes by
/// its own footprint.
std::vector<Placing> placingsOf(const BuildingStock &stock, const DecreedZones &zones,
                                const std::optional<DecreedZones> &reference, const Progress &progress) {
    std::vector<Placing> placings(stock.objects.size());
    for (std::size_t index = 0; index < placings.size(); ++index) {
        if (index % 1024 == 0)
            progress.report(static_cast<double>(index) / static_cast<double>(placings.size()));
        const BuildingObject &object = stock.objects[index];
        if (!object.buildings.empty())
            continue;
        placings[index].zone = zones.zoneOf(object.footprint);
        if (reference)
            placings[index].before = reference->zoneOf(object.footprint);
    }
    for (std::size_t index = 0; index < placings.size(); ++index)
        for (const std::size_t building : stock.objects[index].buildings)
            placings[index].include(placings[building]);
    return placings;
}

/// Adds a tally to the counts of its zone and class and, with a reference, to the counts of what has changed.
void count(BuildingAssessment &assessment, const Placing &placing, BuildingClass use, bool isPlanned,
           const Tally &tally) {
    BuildingCounts &now = assessment.counts[{placing.zone, use}];
    if (isPlanned) {
        now.planned += tally;
        return;
    }
    now.standing += tally;
    if (!assessment.hasReference)
        return;
    BuildingCounts &before = assessment.counts[{placing.before, use}];
    before.before += tally;
    if (placing.zone == placing.before)
        return;
    if (placing.zone > placing.before)
        now.entered += tally;
    else
        before.left += tally;
    if (placing.before == Zone::Outside)
        assessment.newlyAffected += tally;
    if (placing.zone == Zone::Outside)
        assessment.released += tally;
}

/// Counts the dwellings of every object, and every building once. That includes a building that is missing from the
/// stock but is named by its units.
void countAll(const BuildingStock &stock, const std::vector<Placing> &placings, BuildingAssessment &assessment) {
    struct UnseenBuilding {
        Placing placing;
        BuildingClass use = BuildingClass::Unknown;
        bool isPlanned = true;
        bool hasVulnerableUse = false;
    };
    const auto countBuilding = [&assessment](const Placing &placing, const auto &building) {
        count(assessment, placing, building.use, building.isPlanned, {1, 0});
        if (placing.zone == Zone::Demolition && building.hasVulnerableUse && !building.isPlanned)
            ++assessment.losingVulnerableUse;
    };
    QHash<QString, UnseenBuilding> unseen; // known by their units only
    for (std::size_t index = 0; index < placings.size(); ++index) {
        const BuildingObject &object = stock.objects[index];
        count(assessment, placings[index], BuildingClass::Dwelling, object.isPlanned, {0, object.dwellings});
        if (!object.buildings.empty())
            continue;
        if (object.buildingIds.isEmpty()) {
            countBuilding(placings[index], object);
        } else {
            UnseenBuilding &building = unseen[*std::min_element(object.buildingIds.begin(), object.buildingIds.end())];
            building.placing.include(placings[index]);
            // Standing units decide the use; planned ones only as long as none stands.
            if (building.isPlanned && !object.isPlanned)
                building.use = object.use;
            else if (building.isPlanned == object.isPlanned)
                building.use = std::max(building.use, object.use);
            building.isPlanned = building.isPlanned && object.isPlanned;
            building.hasVulnerableUse = building.hasVulnerableUse || (object.hasVulnerableUse && !object.isPlanned);
        }
    }
    for (const UnseenBuilding &building : std::as_const(unseen))
        countBuilding(building.placing, building);
}

/// Lists every object of the first table, and each other one that is no part of those. The dwellings of a unit that is
/// not listed go to the one of its buildings that lies in the highest zone.
std::vector<AssessedObject> listOf(const BuildingStock &stock, const std::vector<Placing> &placings) {
    const std::vector<BuildingObject> &objects = stock.objects;
    std::vector<AssessedObject> all(objects.size());
    std::vector<bool> isListed(objects.size(), true);
    for (std::size_t index = 0; index < objects.size(); ++index)
        if (objects[index].record)
            for (const std::size_t building : objects[index].buildings)
                isListed[building] = objects[building].record || objects[building].dwellings > 0;
    for (std::size_t index = 0; index < objects.size(); ++index) {
        const BuildingObject &object = objects[index];
        std::size_t carrier = index;
        if (!object.record && !object.buildings.empty()) {
            carrier = *std::max_element(
                object.buildings.begin(), object.buildings.end(),
                [&placings](std::size_t a, std::size_t b) { return placings[a].zone < placings[b].zone; });
            isListed[index] = false;
            isListed[carrier] = true;
        }
        if (object.isPlanned)
            all[carrier].plannedDwellings += object.dwellings;
        else
            all[carrier].dwellings += object.dwellings;
    }
    std::vector<AssessedObject> listed;
    for (std::size_t index = 0; index < objects.size(); ++index)
        if (isListed[index])
            listed.push_back({&objects[index], placings[index].zone, placings[index].before, all[index].dwellings,
                              all[index].plannedDwellings});
    return listed;
}

/// Warns of the objects in the zones whose use, dwellings or outline are not known well enough.
void warnOfDoubts(const BuildingStock &stock, const std::vector<Placing> &placings, Findings &findings) {
    const auto warn = [&](const std::function<bool(const BuildingObject &)> &applies,
                          const std::function<QString(int)> &text, Gravity gravity = Gravity::RowsInDoubt) {
        int count = 0;
        for (std::size_t index = 0; index < placings.size(); ++index)
            if (placings[index].zone != Zone::Outside && applies(stock.objects[index]))
                ++count;
        if (count > 0)
            findings.warn(text(count), gravity);
    };
    warn([](const BuildingObject &object) { return object.use == BuildingClass::Unknown; },
         [](int count) {
             return tr("The use of %1 object(s) in the zones is not known, so dwellings may be missing from the "
                       "counts. Give the layer a column use, or add the BAG's verblijfsobjecten as MORE_BUILDINGS.",
                       count);
         });
    warn(
        std::mem_fn(&BuildingObject::isEstimated),
        [](int count) {
            return tr(
                "The number of dwellings is estimated for %1 building(s) in the zones: one per unit that has no "
                "other use, or else one. Add the BAG's verblijfsobjecten as MORE_BUILDINGS, or a column dwellings.",
                count);
        },
        Gravity::Ordinary);
    warn(std::mem_fn(&BuildingObject::countsBesideUnits), [](int count) {
        return tr("%1 building(s) in the zones have none of the given verblijfsobjecten or points, so the dwellings of "
                  "their own row count. If those are among the given ones after all, they count twice: give these a "
                  "column pandidentificatie.",
                  count);
    });
    warn(std::mem_fn(&BuildingObject::overlapsOtherLayer), [](int count) {
        return tr("%1 outline(s) with dwellings in the zones lie in such an outline of another layer, and both count. "
                  "If they are one building, remove one or give both the same identificatie.",
                  count);
    });
    warn(std::mem_fn(&BuildingObject::isGoneElsewhere), [](int count) {
        return tr("%1 object(s) in the zones count by their own status, although another layer has them or their pand "
                  "as demolished or withdrawn. Check that the layers are of one date.",
                  count);
    });
    warn(std::mem_fn(&BuildingObject::hasOnlyGoneUnits), [](int count) {
        return tr("%1 pand(en) in the zones have dwellings by their own row, but all their verblijfsobjecten are "
                  "withdrawn, so none count. Check that the layers are of one date.",
                  count);
    });
    warn(std::mem_fn(&BuildingObject::hasSurplusAddresses), [](int count) {
        return tr("In %1 pand(en) in the zones, the points of another layer have more dwellings than the "
                  "verblijfsobjecten. Only the verblijfsobjecten count.",
                  count);
    });
    warn([](const BuildingObject &object) { return object.holdsPlannedPoint && object.dwellings > 0; },
         [](int count) {
             return tr(
                 "%1 standing pand(en) in the zones hold a planned point, and their own dwellings count as standing. "
                 "If the point is one of those, give it a column pandidentificatie.",
                 count);
         });
    warn(std::mem_fn(&BuildingObject::lacksUnits), [](int count) {
        return tr("%1 building(s) in the zones say that they have more verblijfsobjecten than are given, so dwellings "
                  "may be missing from the counts.",
                  count);
    });
    warn(
        [](const BuildingObject &object) {
            return object.kind == BuildingObject::Unit && object.buildings.empty() && object.footprint.polygons.empty();
        },
        [](int count) {
            return tr("%1 verblijfsobject(en) in the zones are judged by their point, which misses a building that the "
                      "line only crosses. Give their panden too.",
                      count);
        },
        Gravity::Ordinary);
}

/// Reports the buildings in the zones that have no unit. Sheds have none, but few sheds are as large as a house, so
/// many large ones mean that units are missing from the input.
void reportBuildingsWithoutUnits(const BuildingStock &stock, const std::vector<Placing> &placings, Findings &findings) {
    constexpr double smallestHouse = 40; // m² of footprint; the warning names it
    int sheds = 0;
    int large = 0;
    int largeSheds = 0;
    for (std::size_t index = 0; index < placings.size(); ++index) {
        const BuildingObject &object = stock.objects[index];
        if (placings[index].zone == Zone::Outside || object.kind != BuildingObject::Building || object.isPlanned)
            continue;
        const bool isLarge = areaOf(object.footprint.polygons) >= smallestHouse;
        if (object.isTakenForShed)
            ++sheds;
        if (isLarge)
            ++large;
        if (isLarge && object.isTakenForShed)
            ++largeSheds;
    }
    const bool isOverAThird = 3 * largeSheds > large;
    if (isOverAThird)
        findings.warn(tr("%1 of the %2 panden of 40 m² or more in the zones have no verblijfsobject, so dwellings may "
                         "be missing from the counts. Check that all files of an extract are given.",
                         largeSheds, large),
                      Gravity::RowsInDoubt);
    else if (sheds > 0)
        findings.note(tr("%1 pand(en) in the zones have no verblijfsobject, and count as other buildings.", sheds));
}

/// Warns if part of the zones lies far beyond all buildings, as when the layer was clipped too tightly.
void warnOfGaps(const BuildingStock &stock, const Shape &zones, Findings &findings) {
    constexpr double farFromAny = 1000;      // metres beyond the box around all buildings
    constexpr double negligibleShare = 0.01; // of the zones; less would be reported as 1 % or 0 %
    Box covered;
    for (const BuildingObject &object : stock.objects)
        covered.include(object.footprint.box());
    if (zones.isEmpty())
        return;
    const Box box = covered.expandedBy(farFromAny);
    Shape reached;
    if (!covered.isEmpty())
        reached = Shape::ofRing({{box.west, box.south},
                                 {box.east, box.south},
                                 {box.east, box.north},
                                 {box.west, box.north},
                                 {box.west, box.south}});
    if (const double share = (zones - reached).area() / zones.area(); share > negligibleShare)
        findings.warn(tr("%1 % of the zones lies over a kilometre beyond the outermost building. Check that the "
                         "buildings cover all of them.",
                         std::round(100 * share)));
}

} // namespace

QString changeBetween(Zone before, Zone now) {
    if (now == before)
        return {};
    if (now > before)
        return asText(before == Zone::Outside ? "new" : "stricter");
    return asText(now == Zone::Outside ? "released" : "eased");
}

BuildingCounts BuildingAssessment::of(Zone zone, BuildingClass use) const {
    const auto found = counts.find({zone, use});
    return found != counts.end() ? found->second : BuildingCounts();
}

Tally BuildingAssessment::inside(Zone zone, Tally BuildingCounts::*which) const {
    Tally sum;
    for (const auto &[key, own] : counts)
        if (key.first >= zone)
            sum += own.*which;
    return sum;
}

BuildingAssessment assessBuildings(const BuildingStock &stock, const DecreedZones &zones,
                                   const std::optional<DecreedZones> &reference, Findings &findings,
                                   const Progress &progress) {
    const std::vector<Placing> placings = placingsOf(stock, zones, reference, progress);
    BuildingAssessment assessment;
    assessment.hasReference = reference.has_value();
    assessment.knowsUses = stock.knowsUses;
    assessment.listed = listOf(stock, placings);
    for (const Placing &placing : placings) {
        assessment.zones.push_back(placing.zone);
        assessment.zonesBefore.push_back(placing.before);
    }
    countAll(stock, placings, assessment);
    warnOfDoubts(stock, placings, findings);
    reportBuildingsWithoutUnits(stock, placings, findings);
    warnOfGaps(stock, zones.all(), findings);
    const auto isPlot = [](const BuildingObject &object) { return object.kind == BuildingObject::Plot; };
    const auto hasId = [](const BuildingObject &object) { return !object.id.isEmpty(); };
    const bool isFromRegister = std::any_of(stock.objects.begin(), stock.objects.end(), hasId);
    if (isFromRegister && std::none_of(stock.objects.begin(), stock.objects.end(), isPlot))
        findings.note(tr("No ligplaats or standplaats is given, so houseboats and caravans are not counted."));
    return assessment;
}

} // namespace airportrisk
