#include "algorithms/layers/geo/geometry.h"
#include "algorithms/preparation/legs.h"
#include "algorithms/scenario/airfield/route_layer.h"
#include "algorithms/scenario/airfield/runways.h"
#include "algorithms/scenario/schema/airfield_tables.h"
#include "algorithms/shared/shared_parameters.h"

namespace airportrisk {

namespace param {
constexpr ParameterName landingOrder{"LANDING_ORDER"};
} // namespace param

namespace {

class BuildRoutesAlgorithm final : public AlgorithmOf<BuildRoutesAlgorithm> {
    Description describe() const override {
        return {"buildroutes", Group::Preparation, tr("Build routes from legs"),
                tr("Draws routes with true arcs from a table of straights and turns.\n"
                   "A take-off starts at the far end of the runway, and a landing ends at its threshold, both on the "
                   "runway's heading. "
                   "Left and right are always the pilot's. Save the result as a GeoPackage to keep the arcs exact.")};
    }

    void declare(Declarations &add) const override {
        declareRunways(add);
        add.input(param::legs, legTable());
        add.choice(param::landingOrder, tr("Order of a landing's legs"),
                   tr("Whether the table lists a landing's legs toward the runway or away from it."),
                   {tr("As flown, ending at the threshold"), tr("From the threshold outward")});
        declareAirportChoice(add);
        declareCrs(add);
        add.layerOutput(param::output, tr("Routes"),
                        tr("Compound curves in the direction of flight, ready for a calculation."), compat::lineSource);
    }

    void execute(Run &run) const override {
        Table legs = run.table(param::legs, legTable().schema());
        RunwaysAlone runways =
            readRunwaysAlone(run.table(param::runways, runwayTable().schema()), &legs, readSettings(run), run.findings);
        std::vector<RouteLegs> routes = readLegs(legs, runways.draft, run.findings);
        run.finishReading();

        run.outputs.setAirportScenario({runways.airport, run.text(param::scenario)});
        const Scenario &scenario = runways.draft.scenario;
        LayerWriter &layer = run.outputs.layer(param::output, routeLayout(runways.workingCrs.crs));
        for (RouteLegs &route : routes) {
            const Anchor anchor = scenario.anchorOf(route.place, route.phase);
            if (route.phase == Phase::Landing && run.choice(param::landingOrder) == 1)
                std::reverse(route.legs.begin(), route.legs.end());
            const Path path = route.phase == Phase::Takeoff ? flyFrom(anchor.point, anchor.outward, route.legs)
                                                            : flyTo(anchor.point, -anchor.outward, route.legs);
            layer.add(
                routeAttributes(runways.airport, scenario, {route.name.toStdString(), route.place, route.phase, path}),
                toGeometry(path));
        }
    }
};

const Registration<BuildRoutesAlgorithm> buildRoutesRegistration;

} // namespace
} // namespace airportrisk
