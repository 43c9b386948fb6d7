#include "algorithms/people/people_counts.h"
#include "algorithms/people/receptor_results.h"
#include "algorithms/scenario/schema/building_tables.h"
#include "algorithms/scenario/schema/zone_tables.h"
#include "algorithms/shared/building_inputs.h"
#include "algorithms/shared/shared_parameters.h"
#include "engine/risk/checks/risk_warnings.h"
#include "engine/risk/individual_risk.h"
#include "engine/zones/airfield.h"

namespace airportrisk {

namespace param {
constexpr ParameterName sumField{"SUM_FIELD"};
constexpr ParameterName minShare{"MIN_SHARE"};
constexpr ParameterName zones{"ZONES"};
constexpr ParameterName attribution{"ATTRIBUTION"};
constexpr ParameterName inside1e5{"INSIDE_1E5"};
constexpr ParameterName inside1e6{"INSIDE_1E6"};
} // namespace param

namespace {

class RiskAtReceptorsAlgorithm final : public AlgorithmOf<RiskAtReceptorsAlgorithm> {
    Description describe() const override {
        return {"riskatreceptors", Group::PeopleAtRisk, tr("Risk at receptors"),
                tr("Gives houses or other places their individual risk, their zone, and what causes the risk.\n"
                   "A point has the risk of its cell, and a polygon that of its highest cell. Legal restrictions "
                   "follow the decreed, stylised zones: give those as ZONE. Without them the zone is that of the "
                   "computed contours. An edge counts as inside.\n"
                   "The growth factors say how far all traffic can grow before the risk passes 1e-6, or with the meteo "
                   "surcharge 1e-5; below 1 it already has.")};
    }

    void declare(Declarations &add) const override {
        declareReceptors(add);
        add.field(param::sumField, tr("Field to sum per zone"),
                  tr("Such as the number of residents. Points count whole. A polygon counts by the share of its area "
                     "in the field sum, and whole in sum_whole. Withheld CBS values count as none."),
                  param::receptors)
            .optional();
        add.input(param::zone, zoneTable(), tr("Decreed zones"),
                  tr("Polygons, as 'Stylise contours' writes them. They then decide the field "
                     "zone and the counts."))
            .optional();
        declareAirportLayers(add);
        declareAirportClass(add);
        declareModel(add);
        declareMeteo(add);
        add.number(param::minShare, tr("Least share in the attribution (%)"),
                   tr("Smaller causes are taken together in one row named other. 0 lists them all."), 0.1, {0, 100})
            .advanced();
        declareBuildingDate(add);
        declareAirportChoice(add);
        declareCrs(add);
        declareCellSize(add);
        add.layerOutput(param::output, tr("Risk at receptors"),
                        tr("The receptors with receptor (a number), risk, risk_meteo, zone, and the growth factors "
                           "room_1e6 and room_1e5."),
                        compat::anyGeometrySource)
            .optional();
        add.layerOutput(param::zones, tr("Receptors per zone"),
                        tr("The count and two sums in each zone. In sum, a polygon is divided over the zones by its "
                           "area: use that for squares and districts. In the count and in sum_whole, it lies whole in "
                           "the highest zone that it touches: use those for buildings."))
            .optional();
        add.layerOutput(param::attribution, tr("Attribution"),
                        tr("Per receptor, its risk by runway direction, route, phase, category and accident type. The "
                           "rows sum to its risk."))
            .offByDefault();
        add.result<QgsProcessingOutputNumber>(param::inside1e5, tr("Receptors inside the 1e-5 zone or contour"));
        add.result<QgsProcessingOutputNumber>(
            param::inside1e6, tr("Receptors inside the 1e-6 zone or contour, those inside 1e-5 included"));
    }

    /// Reads ZONE, and warns if the zones do not seem to be this airport's.
    static DecreedZones readZones(Run &run, const LoadedScenario &loaded) {
        WorkingCrs workingCrs = loaded.workingCrs;
        DecreedZones zones(readDecreedZones(run, param::zone, loaded.airport, workingCrs).zones);
        const Shape &all = zones.all();
        if (const Airfield airfield(loaded.scenario, all);
            !all.isEmpty() && !airfield.startsAtRunway(all) && !airfield.holdsHelipad(all))
            run.findings.warn(
                tr("No contour starts at one of the runways or helipads. Check that the layers belong together."));
        return zones;
    }

    /// Gives each receptor its decreed zone in place of the one that follows from its computed risk.
    static void applyZones(Run &run, const DecreedZones &zones, const std::vector<Footprint> &receptors,
                           std::vector<ReceptorRisk> &risks) {
        int lower = 0;
        for (std::size_t index = 0; index < risks.size(); ++index) {
            run.progress.throwIfCancelled();
            const Zone decreed = zones.zoneOf(receptors[index]);
            if (decreed < risks[index].zone)
                ++lower;
            risks[index].zone = decreed;
            risks[index].shares = zones.sharesOf(receptors[index]);
        }
        if (lower > 0)
            run.findings.note(tr("%1 receptor(s) lie inside a computed contour but outside its decreed zone.", lower));
    }

    /// Passes on the warnings that 'Individual risk' would give. Only whole contours show whether the place on the grid
    /// matters, but on cells finer than the regulation's they would cost too much, so that check is then left out.
    static void warnAboutRisk(Run &run, const Scenario &scenario, const RiskModel &model,
                              const RiskCalculator &calculator) {
        constexpr double prescribedCellSize = 25; // metres
        if (model.cellSize < prescribedCellSize || model.sources.empty())
            run.warn(riskWarnings(scenario, calculator, run.progress.silent()));
        else
            run.warn(
                individualRisk(scenario, calculator, {demolitionLevel, restrictionLevel}, {}, run.progress.silent())
                    .warnings);
    }

    void execute(Run &run) const override {
        const LoadedScenario loaded = loadScenario(run);
        const ChosenField summed(run.text(param::sumField));
        Schema schema = receptorTable().schema();
        Amount carried;
        if (run.has(param::sumField)) {
            schema.required.push_back(&summed.field());
            carried = {run.text(param::sumField),
                       [&summed](const Row &row) { return PeopleCounter().countIn(row, summed.field()); }};
        }
        const ReceptorLayer layer(run, loaded.airport, loaded.workingCrs, schema, carried);
        const ValidRows &valid = layer.valid;
        const std::vector<Footprint> &receptors = layer.footprints;
        std::vector<double> amounts;
        PeopleCounter counter;
        if (!schema.required.empty())
            for (const Row &row : layer.rows)
                amounts.push_back(counter.countIn(row, summed.field()));
        counter.report(valid.table.label(), run.findings);
        std::optional<DecreedZones> zones;
        if (run.has(param::zone))
            zones.emplace(readZones(run, loaded));
        run.finishReading();

        const RiskModel model = riskModelOf(loaded.scenario, run.number(param::cellSize));
        const RiskCalculator calculator(model, run.progress);
        warnAboutRisk(run, loaded.scenario, model, calculator);
        std::vector<ReceptorRisk> risks = assessReceptors(calculator, receptors, run.progress.part(0.1, 0.4));
        if (zones)
            applyZones(run, *zones, receptors, risks);
        else
            run.findings.note(tr("The zones here are the computed contours. Legal restrictions follow the decreed, "
                                 "stylised zones (6.1, rule 1): give those as ZONE."));

        if (run.outputs.wants(param::attribution)) // first, for it is written while the rest goes on
            writeAttribution(
                run.outputs, param::attribution, loaded.scenario, risks,
                attribute(calculator, risks, run.number(param::minShare) / 100, run.progress.part(0.4, 0.6)),
                run.progress);
        if (run.outputs.wants(param::output))
            writeReceptors(run, param::output, layer, risks, run.progress.part(0.6, 0.9));
        const std::map<Zone, ZoneTotals> totals = zoneTotalsOf(risks, amounts, valid.isPlanned);
        if (run.outputs.wants(param::zones))
            writeZoneCounts(run.outputs, param::zones, loaded.airport, totals, !amounts.empty());
        const int inInner = totals.at(Zone::Demolition).receptors;
        const int inOuter = inInner + totals.at(Zone::Restriction).receptors;
        run.outputs.value(param::inside1e5, inInner);
        run.outputs.value(param::inside1e6, inOuter);
        if (zones)
            run.info(tr("Of %1 receptors, %2 lie inside the decreed 1e-6 zone and %3 of those inside 1e-5.",
                        risks.size(), inOuter, inInner));
        else
            run.info(tr("Of %1 receptors, %2 lie inside the 1e-6 contour and %3 of those inside 1e-5.", risks.size(),
                        inOuter, inInner));
        if (!amounts.empty())
            run.findings.note(sumsInWords(run.text(param::sumField), totals));
    }
};

const Registration<RiskAtReceptorsAlgorithm> riskAtReceptorsRegistration;

} // namespace
} // namespace airportrisk
