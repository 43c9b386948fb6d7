#include "algorithms/study/study_zones.h"

#include "algorithms/decision/own_zones.h"
#include "algorithms/decision/stylizing.h"
#include "algorithms/decision/zone_changes.h"
#include "algorithms/decision/zone_growth.h"
#include "algorithms/presentation/figures.h"
#include "algorithms/scenario/airport_choice.h"
#include "algorithms/scenario/schema/zone_tables.h"
#include "algorithms/shared/area_units.h"
#include "algorithms/study/study_folder.h"
#include "engine/zones/likely_cuts.h"

namespace airportrisk {
namespace {

void warnOfNoAllowance(const StudiedScenario &scenario, Findings &findings) {
    const Contour demolition = scenario.legalContours().front();
    if (demolition.allowance == Allowance::None && !demolition.polygons.empty())
        findings.warn(tr("There is no meteo surcharge, which the demolition zone of a decree needs (2.7)."));
}

void stylizeScenario(const StylizeRules &rules, const std::optional<BuildingStock> &buildings,
                     StudiedScenario &scenario, Findings &findings, const Progress &progress) {
    warnOfNoAllowance(scenario, findings);
    scenario.stylized = stylizeAndReport(envelopeOf(scenario.legalContours()), scenario.loaded.scenario, rules,
                                         buildings, findings, progress);
}

QString conclusionOnDecree(const StudyResults &study, const Decree &decree) {
    const auto areas = [&](std::size_t index) {
        const Contour &zone = study.actual.stylized[index].zone;
        return tr("from %1 to %2 ha", fixed(inHectares(decree.zoneAt(zone.level).area()), 2),
                  fixed(inHectares(zone.area()), 2));
    };
    return tr("Against the decree in force, the demolition zone goes %1, and the restriction zone %2. The buildings "
              "that are new in a zone are counted against that decree.",
              areas(0), areas(1));
}

} // namespace

Box GivenZones::box() const {
    Box all;
    if (own)
        all.include(boxAround(*own));
    if (decree)
        all.include(boxAround(decree->zones));
    return all;
}

void declareGivenZones(Declarations &add) {
    add.input(param::ownZone, zoneTable(), tr("Your own zones"),
              tr("They take the place of stylising, and are held against the contours as 'Check zones' does."))
        .notPreselected()
        .optional();
    add.input(param::referenceZone, zoneTable(), tr("Zones of the decree in force"),
              tr("Buildings are compared with these, and the report gives the room for growth within them."))
        .notPreselected()
        .optional();
    add.input(param::referenceCuts, zoneChangeTable(), tr("Pieces cut from the decree's zones"),
              tr("For the room for growth. Without them, the cuts are estimated by the rules of stylising."))
        .notPreselected()
        .optional()
        .advanced();
}

GivenZones readGivenZones(Run &run, const LoadedScenario &loaded) {
    GivenZones given;
    WorkingCrs workingCrs = loaded.workingCrs;
    if (run.has(param::ownZone))
        given.own = readDecreedZones(run, param::ownZone, loaded.airport, workingCrs).zones;
    if (run.has(param::referenceCuts) && !run.has(param::referenceZone))
        fail(tr("%1 is needed.", param::referenceZone));
    if (!run.has(param::referenceZone))
        return given;
    Decree &decree = given.decree.emplace();
    decree.zones = nestedZones(readDecreedZones(run, param::referenceZone, loaded.airport, workingCrs).zones);
    decree.hasCuts = run.has(param::referenceCuts);
    if (decree.hasCuts) {
        Table cuts = run.table(param::referenceCuts, zoneChangeTable().schema());
        narrowToAirport(cuts, airportsOf(cuts).size() > 1 ? loaded.airport : QString(), run.findings);
        decree.cuts = readCuts(cuts, workingCrs, run.findings);
    }
    return given;
}

void drawZones(Run &run, const GivenZones &given, const StylizeRules &rules, StudyResults &study,
               const Progress &progress) {
    StudiedScenario &actual = study.actual;
    const LoadedScenario &loaded = actual.loaded;
    const QgsCoordinateReferenceSystem &crs = loaded.workingCrs.crs;
    std::vector<Breach> breaches;
    if (given.own) {
        warnOfNoAllowance(actual, run.findings);
        const OwnZones checked = checkOwnZones(envelopeOf(actual.legalContours()), *given.own, loaded.scenario,
                                               study.stock, run.findings, progress);
        actual.stylized = checked.zones;
        breaches = checked.breaches;
        study.zonesAreGiven = true;
        study.moreConclusions << outcomeInWords(checked);
    } else {
        stylizeScenario(rules, study.stock, actual, run.findings, progress);
    }
    writeZones(run.outputs, param::zone, loaded.airportScenario(), crs, actual.stylized);
    writeZoneChanges(run.outputs, param::cuts, loaded.airport, crs, actual.stylized);
    writeBreaches(run.outputs, param::breaches, loaded.airport, crs, breaches);
}

void drawReferenceZones(Run &run, const GivenZones &given, const StylizeRules &rules, StudyResults &study,
                        const Progress &progress) {
    const LoadedScenario &loaded = study.actual.loaded;
    const QgsCoordinateReferenceSystem &crs = loaded.workingCrs.crs;
    if (study.reference) {
        Findings own;
        stylizeScenario(rules, study.stock, *study.reference, own, progress.part(0, 0.2));
        run.findings.adopt(own, tr("Reference"));
    }
    if (study.reference && !given.decree) {
        study.earlierZones = study.reference->zones();
        writeZones(run.outputs, param::referenceZone, study.reference->loaded.airportScenario(), crs,
                   study.reference->stylized, LayerRole::ReferenceZones);
    }
    if (!given.decree)
        return;

    Decree decree = *given.decree;
    study.earlierZones = decree.zones;
    study.hasDecree = true;
    study.moreConclusions << conclusionOnDecree(study, decree);
    std::vector<StylizedZone> zones;
    zones.reserve(decree.zones.size());
    for (const Contour &zone : decree.zones)
        zones.push_back({zone, {}, {}});
    writeZones(run.outputs, param::referenceZone, {loaded.airport, tr("decree in force")}, crs, zones,
               LayerRole::ReferenceZones);

    QString basisOfCuts;
    if (!decree.hasCuts) {
        decree.cuts =
            likelyCutsOf(decree.zones, loaded.scenario, rules, run.number(param::cellSize), progress.part(0.2, 0.6));
        decree.hasCuts = true;
        basisOfCuts = tr("That is an estimate: the decree's cuts were not given, and are taken to follow this study's "
                         "rules of stylising.");
    }
    const DecreeGrowth growth =
        growthWithinDecree(loaded.scenario, run.number(param::cellSize), decree, progress.part(0.6, 1));
    study.moreConclusions << QString(growth.sentence + ' ' + basisOfCuts).trimmed();
    run.outputs.value(param::roomForGrowth, growth.factor ? QVariant(*growth.factor) : QVariant());
}

} // namespace airportrisk
