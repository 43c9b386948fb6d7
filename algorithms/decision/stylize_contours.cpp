#include "algorithms/decision/airfield_contours.h"
#include "algorithms/decision/stylizing.h"
#include "algorithms/decision/zone_changes.h"
#include "algorithms/scenario/schema/zone_tables.h"
#include "algorithms/shared/shared_parameters.h"
#include "engine/zones/stylize.h"

namespace airportrisk {

namespace {

class StylizeContoursAlgorithm final : public AlgorithmOf<StylizeContoursAlgorithm> {
    Description describe() const override {
        return {"stylizecontours", Group::Decision, tr("Stylise contours"),
                tr("Stylises contours by the rules of chapter 6. Those of 1e-5 and 1e-6 become the restriction zones.\n"
                   "The result is a proposal. Chapter 6 gives no formula, and leaves the final line to the competent "
                   "authority.\n"
                   "Apart from the recorded cuts, a zone always covers its contour (rule 9), and a higher zone stays "
                   "inside a lower one.")};
    }

    void declare(Declarations &add) const override {
        add.input(param::contours, contourTable());
        declareRunways(add).optional();
        declareRoutes(add).optional();
        declareHelipads(add);
        declareStylizeRules(add);
        declareProtectedBuildings(add);
        declareAirportChoice(add);
        declareCrs(add);
        add.layerOutput(param::output, tr("Stylised contours"),
                        tr("One multipolygon per level, with the fields of the contours. Only 1e-5 and 1e-6 are "
                           "restriction zones."),
                        compat::polygonSource);
        add.layerOutput(param::changes, tr("Pieces removed and added"),
                        tr("Every piece with its rule and area, and those that were kept for a building."),
                        compat::polygonSource)
            .optional();
    }

    void execute(Run &run) const override {
        const AirfieldContours given = readAirfieldContours(run);
        const LoadedScenario &loaded = given.loaded;
        const std::optional<BuildingStock> buildings = given.buildingsOf(run, run.progress.part(0, 0.1));
        const StylizeRules rules = readStylizeRules(run, loaded.workingCrs);
        run.finishReading();
        given.warnIfUnfit(run.findings);

        const std::vector<StylizedZone> zones = stylizeAndReport(given.contours, loaded.scenario, rules, buildings,
                                                                 run.findings, run.progress.part(0.1, 0.95));
        run.outputs.setAirportScenario(given.airportScenario);
        writeZones(run.outputs, param::output, run.outputs.airportScenario(), loaded.workingCrs.crs, zones);
        if (run.outputs.wants(param::changes))
            writeZoneChanges(run.outputs, param::changes, loaded.airport, loaded.workingCrs.crs, zones);
    }
};

const Registration<StylizeContoursAlgorithm> stylizeContoursRegistration;

} // namespace
} // namespace airportrisk
