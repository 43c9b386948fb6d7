#include "algorithms/decision/airfield_contours.h"
#include "algorithms/decision/own_zones.h"
#include "algorithms/decision/zone_changes.h"
#include "algorithms/scenario/schema/zone_tables.h"

namespace airportrisk {

namespace {

class CheckZonesAlgorithm final : public AlgorithmOf<CheckZonesAlgorithm> {
    Description describe() const override {
        return {"checkzones", Group::Decision, tr("Check zones"),
                tr("Holds zones against their contours by rules 1 and 4 to 9 of 6.1, and shows each piece that breaks "
                   "one.\n"
                   "The zones may be drawn by hand or come from a decree. They may lie one over the other or be "
                   "rings.\n"
                   "The pieces that they lawfully leave out serve 'Compare scenarios' as its cuts.")};
    }

    void declare(Declarations &add) const override {
        add.input(param::zone, zoneTable(), tr("Zones to check"),
                  tr("Polygons of the levels 1e-5 and 1e-6, in any number of parts and in any CRS."));
        add.input(param::contours, contourTable());
        declareRunways(add).optional();
        declareRoutes(add).optional();
        declareHelipads(add);
        declareProtectedBuildings(add);
        declareAirportChoice(add);
        declareCrs(add);
        add.layerOutput(param::output, tr("Pieces that break a rule"),
                        tr("Each piece with its level, the number of the rule and its area. Valid zones have none."),
                        compat::polygonSource);
        add.layerOutput(param::changes, tr("Pieces removed and added"),
                        tr("What the zones add to the contours, and what they lawfully leave out."),
                        compat::polygonSource)
            .optional();
        add.result<QgsProcessingOutputBoolean>(param::valid, tr("The zones break no rule"));
    }

    void execute(Run &run) const override {
        const AirfieldContours given = readAirfieldContours(run);
        const LoadedScenario &loaded = given.loaded;
        WorkingCrs workingCrs = loaded.workingCrs;
        const ZoneLayer drawn = readDecreedZones(run, param::zone, loaded.airport, workingCrs);
        const std::optional<BuildingStock> buildings = given.buildingsOf(run, run.progress.part(0, 0.1));
        run.finishReading();
        given.warnIfUnfit(run.findings);

        const OwnZones checked = checkOwnZones(given.contours, drawn.zones, loaded.scenario, buildings, run.findings,
                                               run.progress.part(0.1, 0.95));
        run.findings.note(outcomeInWords(checked));
        run.outputs.setAirportScenario(given.airportScenario);
        run.outputs.value(param::valid, checked.isValid());
        writeBreaches(run.outputs, param::output, loaded.airport, workingCrs.crs, checked.breaches);
        if (run.outputs.wants(param::changes))
            writeZoneChanges(run.outputs, param::changes, loaded.airport, workingCrs.crs, checked.zones);
    }
};

const Registration<CheckZonesAlgorithm> checkZonesRegistration;

} // namespace
} // namespace airportrisk
