#include "algorithms/risk/sensitivity_results.h"
#include "algorithms/shared/building_inputs.h"
#include "algorithms/shared/plot_output.h"
#include "algorithms/shared/receptor_layer.h"

namespace airportrisk {

namespace param {
constexpr ParameterName certain1e6{"CERTAIN_1E6"};
constexpr ParameterName possible1e6{"POSSIBLE_1E6"};
constexpr ParameterName certain1e5{"CERTAIN_1E5"};
constexpr ParameterName possible1e5{"POSSIBLE_1E5"};
} // namespace param

namespace {

class SensitivityAlgorithm final : public AlgorithmOf<SensitivityAlgorithm> {
    Description describe() const override {
        return {"sensitivity", Group::Risk, tr("Sensitivity"),
                tr("Shows how sure a contour is: what lies inside whichever way the open points are read, and what "
                   "depends on them.\n"
                   "It runs Individual risk again for each variant: the Readings, the place on the grid, the parameter "
                   "sets, the lethality and the traffic. "
                   "The band certain is inside in all variants, and the band possible in at least one.") +
                    '\n' + whatARangeIs()};
    }

    void declare(Declarations &add) const override {
        declareAirportLayers(add);
        declareAirportClass(add);
        declareModel(add);
        declareLevels(add);
        declareMeteo(add);
        declareReceptors(add).optional();
        declareVariantGroups(add);
        declareBuildingDate(add);
        declareAirportChoice(add);
        declareCrs(add);
        declareExtent(add);
        declareCellSize(add);
        add.layerOutput(param::variants, tr("Area per variant"),
                        tr("Per variant and level: area_km2, change_pct against the base, and the setting that gives "
                           "the same in a single run."))
            .optional();
        add.layerOutput(param::bands, tr("Sensitivity bands"),
                        tr("Per level the band certain, and the band possible, which holds it."), compat::polygonSource)
            .optional();
        add.layerOutput(param::output, tr("Sensitivity at receptors"),
                        tr("The receptors with their lowest and highest risk, and for 1e-6 and 1e-5 their band and the "
                           "variant that decides it. Needs RECEPTORS."),
                        compat::anyGeometrySource)
            .optional();
        declarePlot(add, param::plot, tr("Tornado plot"),
                    tr("The change in area for each level, with the largest at the top."))
            .optional();
        add.result<QgsProcessingOutputNumber>(param::certain1e5, tr("Receptors inside 1e-5 in all variants"));
        add.result<QgsProcessingOutputNumber>(param::possible1e5, tr("Receptors inside 1e-5 in at least one variant"));
        add.result<QgsProcessingOutputNumber>(param::certain1e6, tr("Receptors inside 1e-6 in all variants"));
        add.result<QgsProcessingOutputNumber>(param::possible1e6, tr("Receptors inside 1e-6 in at least one variant"));
    }

    /// Writes OUTPUT: the receptors, each with the range of its risk over the variants, for 1e-6 and for 1e-5.
    static void writeReceptorRanges(Run &run, const ReceptorLayer &receptors, const Sensitivity &sensitivity) {
        std::array labels{tr("With meteo surcharge"), tr("Lowest with surcharge"), tr("Highest with surcharge")};
        if (meteoMethodOf(run) == MeteoMethod::Envelope)
            labels = {tr("In the worst weather year"), tr("Lowest in the worst weather year"),
                      tr("Highest in the worst weather year")};
        const LayerLayout added = LayerLayout()
                                      .scientific("risk", tr("Risk per year"))
                                      .scientific("risk_min", tr("Lowest risk"))
                                      .scientific("risk_max", tr("Highest risk"))
                                      .word("band", tr("10⁻⁶: band"))
                                      .text("decided_by", tr("10⁻⁶: deciding variant"))
                                      .text("differs_in", tr("10⁻⁶: variants that differ"))
                                      .scientific("risk_meteo", labels[0])
                                      .scientific("meteo_min", labels[1])
                                      .scientific("meteo_max", labels[2])
                                      .word("band_1e5", tr("10⁻⁵: band"))
                                      .text("by_1e5", tr("10⁻⁵: deciding variant"))
                                      .text("differ_1e5", tr("10⁻⁵: variants that differ"));
        const auto valuesOf = [&sensitivity](std::size_t receptor) {
            constexpr std::array bandNames{"outside", "possible", "certain"};
            QVector<QVariant> values;
            for (const Zone zone : {Zone::Restriction, Zone::Demolition}) {
                const ReceptorRange range = rangeOf(sensitivity.results, receptor, zone);
                QStringList differing;
                for (const std::size_t variant : range.differing)
                    differing << sensitivity.variants[variant].name;
                values << range.base << range.lowest << range.highest
                       << asText(bandNames[static_cast<std::size_t>(range.band)])
                       << sensitivity.variants[range.deciding].name << differing.join(',');
            }
            return values;
        };
        receptors.write(run, param::output, added, {LayerRole::BandPoints, LayerRole::BandAreas}, valuesOf,
                        run.progress.part(0.9, 1));
    }

    /// Sets and logs how many receptors lie inside the zone's contour in all variants, and in at least one. Planned
    /// ones do not count.
    static void countReceptors(Run &run, const ReceptorLayer &receptors, const Sensitivity &sensitivity, Zone zone) {
        int certain = 0;
        int possible = 0;
        for (std::size_t index = 0; index < receptors.rows.size(); ++index) {
            if (receptors.valid.isPlanned[index])
                continue;
            const Band band = rangeOf(sensitivity.results, index, zone).band;
            if (band == Band::Certain)
                ++certain;
            if (band != Band::Outside)
                ++possible;
        }
        const bool isInner = zone == Zone::Demolition;
        run.outputs.value(isInner ? param::certain1e5 : param::certain1e6, certain);
        run.outputs.value(isInner ? param::possible1e5 : param::possible1e6, possible);
        run.info(tr("%1 receptor(s) lie inside %2 in all variants, and %3 in at least one.", certain,
                    levelLabel(isInner ? demolitionLevel : restrictionLevel), possible));
    }

    void execute(Run &run) const override {
        const std::vector<double> levels = readLevels(run);
        const ScenarioSettings settings = readSettings(run);
        const InputTables tables = readInputTables(run);
        const LoadedScenario loaded = readActualScenario(run, tables, settings);
        run.finishReading();
        run.outputs.setAirportScenario(loaded.airportScenario());
        VariantTask task{levels, run.extent(param::extent, loaded.workingCrs.crs), run.number(param::cellSize), {}};
        std::optional<ReceptorLayer> receptors;
        if (run.has(param::receptors)) {
            receptors.emplace(run, loaded.airport, loaded.workingCrs);
            task.receptors = receptors->footprints;
        }
        run.finishReading();

        const Sensitivity sensitivity =
            runVariants(run, variantsOf(run, tables, settings, loaded), task, run.progress.part(0.05, 0.9));
        if (run.outputs.wants(param::variants))
            writeVariants(run.outputs, param::variants, sensitivity);
        if (run.outputs.wants(param::bands))
            writeBands(run.outputs, param::bands, sensitivity, loaded.workingCrs.crs);
        if (receptors && run.outputs.wants(param::output))
            writeReceptorRanges(run, *receptors, sensitivity);
        if (run.outputs.wants(param::plot))
            writePlots(run.outputs, param::plot, tornadoPlots(sensitivity));
        run.logNotes();
        for (std::size_t level = 0; level < levels.size(); ++level)
            run.info(rangeInWords(sensitivity, level));
        if (receptors)
            for (const Zone zone : {Zone::Demolition, Zone::Restriction})
                countReceptors(run, *receptors, sensitivity, zone);
        run.info(whatARangeIs());
    }
};

const Registration<SensitivityAlgorithm> sensitivityRegistration;

} // namespace
} // namespace airportrisk
