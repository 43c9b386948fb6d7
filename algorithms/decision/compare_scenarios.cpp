#include "algorithms/framework/risk_results.h"
#include "algorithms/framework/shared_parameters.h"
#include "algorithms/layers/contour_layer.h"
#include "algorithms/layers/geometry.h"
#include "algorithms/scenario/airport_choice.h"
#include "engine/zones/comparison.h"

namespace airportrisk {

namespace param {
constexpr ParameterName reference{"REFERENCE"};
constexpr ParameterName referenceMeteo{"REFERENCE_METEO"};
constexpr ParameterName ratio{"RATIO"};
constexpr ParameterName difference{"DIFFERENCE"};
constexpr ParameterName outside{"OUTSIDE"};
constexpr ParameterName table{"TABLE"};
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
                   "For the five-yearly evaluation, give the risk of the actual traffic and the zone. That check never "
                   "uses the meteo surcharge.")};
    }

    void declare(Declarations &add) const override {
        add.raster(param::risk, tr("Individual risk"),
                   tr("A raster of the risk per year, without the meteo surcharge."));
        add.raster(param::reference, tr("Reference risk"), tr("The same for the scenario to compare with.")).optional();
        add.layer(param::zone, tr("Decreed zones"),
                  tr("Polygons with the field level, as the calculations write them."), {compat::polygonSource})
            .optional();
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
                        tr("Per level of the zones, the part of the contour that lies outside."), compat::polygonSource)
            .optional();
        add.layerOutput(param::table, tr("Areas compared"),
                        tr("Per level, the areas of both contours, gained, lost, and outside the zone."))
            .optional();
        add.result<QgsProcessingOutputBoolean>(param::withinZone, tr("Within the decreed zones"));
    }

    /// The columns of the table after `level`, in km².
    using Areas = std::map<double, std::array<QVariant, 6>, std::greater<>>;

    static void compareRasters(Run &run, const RiskRaster &risk, const RiskRaster &reference, Areas &areas) {
        requireAligned(risk, reference);
        if (run.has(param::riskMeteo) != run.has(param::referenceMeteo))
            fail(tr("Give both RISK_METEO and REFERENCE_METEO, or neither."));
        const std::vector<double> levels = readLevels(run);
        const std::vector<Contour> now = contoursOfRasters(risk, run.riskRaster(param::riskMeteo), levels, run.findings,
                                                           run.progress.part(0.2, 0.3));
        const std::vector<Contour> before = contoursOfRasters(reference, run.riskRaster(param::referenceMeteo), levels,
                                                              run.findings, run.progress.part(0.3, 0.4));
        if (run.outputs.wants(param::ratio))
            writeRaster(run.outputs.raster(param::ratio, QStringLiteral("ratio")), ratioOf(risk.grid, reference.grid),
                        risk.crs, withContent({}, "ratio"), run.progress.part(0.4, 0.55));
        if (run.outputs.wants(param::difference))
            writeRaster(run.outputs.raster(param::difference, QStringLiteral("difference")),
                        differenceOf(risk.grid, reference.grid), risk.crs, withContent({}, "difference"),
                        run.progress.part(0.55, 0.7));
        LayerWriter *changes =
            !run.outputs.wants(param::changes)
                ? nullptr
                : &run.outputs.layer(
                      param::changes,
                      LayerLayout{{}, compat::Wkb::MultiPolygon, risk.crs, QStringLiteral("area_changes")}
                          .real("level", tr("Risk level (per year)"))
                          .text("change", tr("Change"))
                          .real("area_km2", tr("Area (km²)")));
        for (std::size_t index = 0; index < levels.size(); ++index) {
            run.progress.throwIfCancelled();
            const Contour gained = partOutside(now[index], before[index]);
            const Contour lost = partOutside(before[index], now[index]);
            areas[levels[index]] = {now[index].area() / 1e6, before[index].area() / 1e6, gained.area() / 1e6,
                                    lost.area() / 1e6};
            for (const auto &[name, part] : {std::pair("gained", &gained), std::pair("lost", &lost)})
                if (changes != nullptr && !part->polygons.empty())
                    changes->add({levels[index], asText(name), part->area() / 1e6}, toGeometry(part->polygons));
        }
    }

    static bool staysWithinZones(Run &run, const RiskRaster &risk, Areas &areas) {
        // A square metre allows for zones that were stored with rounded coordinates.
        constexpr double negligibleArea = 1;
        Table table = run.table(param::zone, contourSchema());
        const QString airport =
            narrowToAirport(table,
                            run.has(param::airport) || airportsOf(table).size() < 2 ? run.text(param::airport)
                                                                                    : risk.tags.value(tags::airport),
                            run.findings);
        const std::vector<Contour> zones = readContours(table, {risk.crs, run.transformContext()}, run.findings);
        run.finishReading();
        LayerLayout layout = contourLayout(risk.crs);
        layout.style = QStringLiteral("outside");
        LayerWriter *layer = run.outputs.wants(param::outside) ? &run.outputs.layer(param::outside, layout) : nullptr;
        bool within = true;
        for (const Contour &zone : zones) {
            const Contour actual =
                contoursOfRasters(risk, {}, {zone.level}, run.findings, run.progress.silent()).front();
            const Contour outside = partOutside(actual, zone);
            std::array<QVariant, 6> &row = areas[zone.level];
            row[0] = row[0].isValid() ? row[0] : actual.area() / 1e6;
            row[4] = zone.area() / 1e6;
            row[5] = outside.area() / 1e6;
            if (outside.area() <= negligibleArea)
                continue;
            within = false;
            run.findings.warn(
                tr("%1 m² of the %2 contour lies outside its zone.", std::round(outside.area()), zone.level));
            if (layer != nullptr)
                addContour(*layer, airport, outside);
        }
        return within;
    }

    void execute(Run &run) const override {
        if (!run.has(param::reference) && !run.has(param::zone))
            fail(tr("%1 is needed.", either(param::reference, param::zone)));
        const RiskRaster risk = readRiskRaster(run.raster(param::risk), run.findings, run.progress.part(0, 0.2));
        Areas areas;
        if (const std::optional<RiskRaster> reference = run.riskRaster(param::reference))
            compareRasters(run, risk, *reference, areas);
        run.outputs.value(param::withinZone, !run.has(param::zone) || staysWithinZones(run, risk, areas));
        if (!run.outputs.wants(param::table))
            return;
        LayerWriter &table = run.outputs.layer(param::table, LayerLayout()
                                                                 .real("level", tr("Risk level (per year)"))
                                                                 .real("area_km2", tr("Area (km²)"))
                                                                 .real("ref_km2", tr("Area of the reference (km²)"))
                                                                 .real("gained_km2", tr("Gained (km²)"))
                                                                 .real("lost_km2", tr("Lost (km²)"))
                                                                 .real("zone_km2", tr("Area of the zone (km²)"))
                                                                 .real("out_km2", tr("Outside the zone (km²)")));
        for (const auto &[level, row] : areas)
            table.add(QVector<QVariant>{level} + QVector<QVariant>(row.begin(), row.end()));
    }
};

const Registration<CompareScenariosAlgorithm> compareScenariosRegistration;

} // namespace
} // namespace airportrisk
