#include "algorithms/decision/area_changes.h"
#include "algorithms/decision/zone_check.h"
#include "algorithms/layers/output/raster_writer.h"
#include "algorithms/scenario/schema/zone_tables.h"
#include "algorithms/shared/area_units.h"
#include "algorithms/shared/contour_layer.h"
#include "algorithms/shared/risk_results.h"
#include "algorithms/shared/shared_parameters.h"
#include "engine/zones/comparison.h"

namespace airportrisk {

namespace param {
constexpr ParameterName ratio{"RATIO"};
constexpr ParameterName difference{"DIFFERENCE"};
constexpr ParameterName outside{"OUTSIDE"};
constexpr ParameterName withinZone{"WITHIN_ZONE"};
} // namespace param

namespace {

class CompareScenariosAlgorithm final : public AlgorithmOf<CompareScenariosAlgorithm> {
    Description describe() const override {
        return {"comparescenarios", Group::Decision, tr("Compare scenarios"),
                tr("Shows where one scenario's risk is higher or lower than another's, and where it falls outside a "
                   "decreed zone.\n"
                   "The rasters must have the same CRS and cells; their extents may differ. Give both surcharged "
                   "rasters to compare the 1e-5 contours of two decrees.\n"
                   "For the five-yearly evaluation, give the risk of the actual traffic, the zones and their cuts. "
                   "That check never "
                   "uses the meteo surcharge.")};
    }

    void declare(Declarations &add) const override {
        add.raster(param::risk, tr("Individual risk"),
                   tr("A raster of the risk per year, without the meteo surcharge."));
        add.raster(param::reference, tr("Reference risk"), tr("The same for the scenario to compare with.")).optional();
        add.input(param::zone, zoneTable()).optional();
        add.input(param::cuts, zoneChangeTable()).optional();
        declareLevels(add);
        add.raster(param::riskMeteo, tr("Individual risk with meteo surcharge"),
                   tr("The risk that contours of 1e-5 and above are traced on."))
            .optional()
            .advanced();
        add.raster(param::referenceMeteo, tr("Reference risk with meteo surcharge"),
                   tr("The same for the scenario to compare with."))
            .optional()
            .advanced();
        declareAirportChoice(add);
        add.rasterOutput(
               param::ratio, tr("Risk ratio"),
               tr("The risk over the reference, where both rasters have cells and the reference is at least 1e-12."))
            .optional();
        add.rasterOutput(param::difference, tr("Risk difference"),
                         tr("The risk minus the reference, where both rasters have cells."))
            .optional();
        add.layerOutput(param::changes, tr("Areas gained and lost"),
                        tr("Per level, what the contour gains on that of the reference and what it loses."),
                        compat::polygonSource)
            .optional();
        add.layerOutput(param::outside, tr("Outside the decreed zone"),
                        tr("Per level of the zones, the part of the contour that lies outside them and their cuts."),
                        compat::polygonSource)
            .optional();
        add.layerOutput(param::table, tr("Areas compared"),
                        tr("Per level, the areas of both contours, gained, lost, outside the zone, and in its cuts."))
            .optional();
        declareVerdict(add);
        add.result<QgsProcessingOutputBoolean>(param::withinZone, tr("Within the decreed zones, or no zones given"));
    }

    /// One row of TABLE. The areas are in km², and NULL where the inputs for them are not given.
    struct LevelAreas {
        QVariant contour;
        QVariant reference;
        QVariant gained;
        QVariant lost;
        QVariant zone;
        QVariant outside;
        QVariant inCuts;
        QVariant narrow;
    };
    /// The rows by their level, highest first.
    using Areas = std::map<double, LevelAreas, std::greater<>>;

    /// Returns the name for the results. If the rasters were made with different parameter sets, it warns of that and
    /// names the sets too.
    static AirportScenario comparedScenarios(const RiskRaster &risk, const RiskRaster &reference, Findings &findings) {
        const QString set = risk.tags.value(tags::parameterSet);
        const QString other = reference.tags.value(tags::parameterSet);
        if (set == other || set.isEmpty() || other.isEmpty())
            return risk.airportScenario().against(reference.airportScenario());
        findings.warn(
            tr("The difference is not one of traffic alone: RISK has the parameters '%1', and REFERENCE '%2'.", set,
               other));
        const auto withSet = [](const RiskRaster &raster, const QString &name) {
            return AirportScenario{
                raster.airportScenario().airport,
                (raster.airportScenario().scenario + ' ' + tr("(set %1)", name.section(' ', 0, 0))).trimmed()};
        };
        return withSet(risk, set).against(withSet(reference, other));
    }

    /// Writes RATIO, DIFFERENCE and CHANGES, and enters the areas of both contours in `areas`.
    static void compareRasters(Run &run, const RiskRaster &risk, const RiskRaster &reference, Areas &areas) {
        requireAligned(risk, reference);
        if (run.has(param::riskMeteo) != run.has(param::referenceMeteo))
            fail(tr("Give both RISK_METEO and REFERENCE_METEO, or neither."));
        const std::vector<double> levels = readLevels(run);
        if (!run.has(param::riskMeteo) && takesMeteoSurcharge(levels.front()))
            run.findings.warn(tr("Without RISK_METEO and REFERENCE_METEO, contours of 1e-5 and above are compared "
                                 "without the meteo surcharge, and are smaller than those of a decree (2.7)."));
        if (risk.grid.values == reference.grid.values)
            run.findings.warn(tr("RISK and REFERENCE are the same, so nothing can differ."));
        const std::vector<Contour> now = contoursOfRasters(risk, run.riskRaster(param::riskMeteo), levels, run.findings,
                                                           run.progress.part(0.2, 0.3));
        const std::vector<Contour> before = contoursOfRasters(reference, run.riskRaster(param::referenceMeteo), levels,
                                                              run.findings, run.progress.part(0.3, 0.4));
        if (run.outputs.wants(param::ratio))
            writeRaster(run.outputs.raster(param::ratio, LayerRole::Ratio), ratioOf(risk.grid, reference.grid),
                        risk.crs, withContent({}, "ratio"), run.progress.part(0.4, 0.55));
        if (run.outputs.wants(param::difference))
            writeRaster(run.outputs.raster(param::difference, LayerRole::Difference),
                        differenceOf(risk.grid, reference.grid), risk.crs, withContent({}, "difference"),
                        run.progress.part(0.55, 0.7));
        const std::vector<AreaChange> changes = areaChanges(now, before, run.progress);
        for (const AreaChange &change : changes) {
            LevelAreas &row = areas[change.gained.level];
            row.contour = inSquareKilometres(change.area);
            row.reference = inSquareKilometres(change.referenceArea);
            row.gained = inSquareKilometres(change.gained.area());
            row.lost = inSquareKilometres(change.lost.area());
        }
        if (run.outputs.wants(param::changes))
            writeAreaChanges(run.outputs, param::changes, risk.crs, changes);
    }

    /// Holds the contours against ZONE, writes OUTSIDE, enters the areas in `areas`, and gives the verdict.
    static void compareWithZones(Run &run, const RiskRaster &risk, Areas &areas) {
        const Decree decree = readDecree(run, risk.airportScenario().airport, {risk.crs, run.transformContext()});
        run.finishReading();
        const ZoneCheck check = checkAgainstDecree(risk, decree, run.findings, run.progress);
        for (const CheckedLevel &level : check.levels) {
            LevelAreas &row = areas[level.contour.level];
            if (!row.contour.isValid())
                row.contour = inSquareKilometres(level.contour.area());
            row.zone = inSquareKilometres(level.zoneArea);
            row.outside = inSquareKilometres(level.found.outside.area());
            if (decree.hasCuts)
                row.inCuts = inSquareKilometres(level.found.inCuts);
            row.narrow = inSquareKilometres(level.found.narrowPart);
        }
        if (run.outputs.wants(param::outside)) {
            LayerLayout layout = contourLayout(risk.crs);
            layout.role = LayerRole::Outside;
            LayerWriter &layer = run.outputs.layer(param::outside, layout);
            for (const CheckedLevel &level : check.levels)
                if (level.isExceeded)
                    addContour(layer, {decree.airport, risk.airportScenario().scenario}, level.found.outside);
        }
        // A model that names one level in LEVELS, and gives that zone, asks WITHIN_ZONE about that level alone.
        const std::vector<double> asked = readLevels(run);
        const bool lacksLevel = std::find_first_of(asked.begin(), asked.end(), check.missingLevels.begin(),
                                                   check.missingLevels.end()) != asked.end();
        run.outputs.value(param::withinZone, !check.liesOutside && !lacksLevel);
        returnVerdict(run, check.verdict, check.grounds);
    }

    static void writeAreas(Run &run, const Areas &areas) {
        LayerWriter &table =
            run.outputs.layer(param::table, LayerLayout()
                                                .real("level", tr("Risk level (per year)"))
                                                .real("area_km2", tr("Area (km²)"))
                                                .real("ref_km2", tr("Area of the reference (km²)"))
                                                .real("gained_km2", tr("Gained (km²)"))
                                                .real("lost_km2", tr("Lost (km²)"))
                                                .real("zone_km2", tr("Area of the zone (km²)"))
                                                .real("out_km2", tr("Outside the zone (km²)"))
                                                .real("cut_km2", tr("In the cuts (km²)"))
                                                .real("narrow_km2", tr("Outside, and narrower than 60 m (km²)")));
        for (const auto &[level, row] : areas)
            table.add({level, row.contour, row.reference, row.gained, row.lost, row.zone, row.outside, row.inCuts,
                       row.narrow});
    }

    void execute(Run &run) const override {
        if (!run.has(param::reference) && !run.has(param::zone))
            fail(tr("%1 is needed.", either(param::reference, param::zone)));
        if (run.has(param::cuts) && !run.has(param::zone))
            fail(tr("%1 is needed.", param::zone));
        const RiskRaster risk = readRiskRaster(run.raster(param::risk), run.findings, run.progress.part(0, 0.2));
        Areas areas;
        run.outputs.setAirportScenario(risk.airportScenario());
        if (const std::optional<RiskRaster> reference = run.riskRaster(param::reference)) {
            run.outputs.setAirportScenario(comparedScenarios(risk, *reference, run.findings));
            compareRasters(run, risk, *reference, areas);
        }
        if (run.has(param::zone)) {
            compareWithZones(run, risk, areas);
        } else {
            run.outputs.value(param::withinZone, true);
            returnVerdict(run, Verdict::NotTested, tr("No ZONE was given."));
            // Whoever asks for none of the maps of a comparison may well be after a verdict.
            if (!run.outputs.wants(param::ratio) && !run.outputs.wants(param::difference) &&
                !run.outputs.wants(param::changes))
                run.findings.warn(tr("Without ZONE nothing is tested, although WITHIN_ZONE is true. Read VERDICT."),
                                  Gravity::Formality);
        }
        if (run.outputs.wants(param::table))
            writeAreas(run, areas);
    }
};

const Registration<CompareScenariosAlgorithm> compareScenariosRegistration;

} // namespace
} // namespace airportrisk
