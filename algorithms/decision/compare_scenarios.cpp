#include "algorithms/framework/risk_results.h"
#include "algorithms/framework/shared_parameters.h"
#include "algorithms/layers/contour_layer.h"
#include "algorithms/layers/geometry.h"
#include "algorithms/scenario/airport_choice.h"
#include "engine/zones/comparison.h"

namespace airportrisk {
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
        add.raster("RISK", tr("Individual risk"), tr("A raster of the risk per year, without the meteo surcharge."));
        add.raster("REFERENCE", tr("Reference risk"), tr("The same for the scenario to compare with.")).optional();
        add.layer("ZONE", tr("Decreed zones"), tr("Polygons with the field level, as the calculations write them."),
                  {compat::polygonSource})
            .optional();
        declareLevels(add);
        add.raster("RISK_METEO", tr("Individual risk with meteo surcharge"),
                   tr("The risk that contours of 1e-5 and above are traced on."))
            .optional()
            .advanced();
        add.raster("REFERENCE_METEO", tr("Reference risk with meteo surcharge"),
                   tr("The same for the scenario to compare with."))
            .optional()
            .advanced();
        declareAirportChoice(add);
        add.rasterOutput(
               "RATIO", tr("Risk ratio"),
               tr("The risk over the reference, where both rasters have cells and the reference is at least 1e-12."))
            .optional();
        add.rasterOutput("DIFFERENCE", tr("Risk difference"),
                         tr("The risk minus the reference, where both rasters have cells."))
            .optional();
        add.layerOutput("CHANGES", tr("Areas gained and lost"),
                        tr("Per level, what the contour gains on that of the reference and what it loses."),
                        compat::polygonSource)
            .optional();
        add.layerOutput("OUTSIDE", tr("Outside the decreed zone"),
                        tr("Per level of the zones, the part of the contour that lies outside."), compat::polygonSource)
            .optional();
        add.layerOutput("TABLE", tr("Areas compared"),
                        tr("Per level, the areas of both contours, gained, lost, and outside the zone."))
            .optional();
        add.result<QgsProcessingOutputBoolean>("WITHIN_ZONE", tr("Within the decreed zones"));
    }

    /// The columns of the table after `level`, in km².
    using Areas = std::map<double, std::array<QVariant, 6>, std::greater<>>;

    static void compareRasters(Run &run, const RiskRaster &risk, const RiskRaster &reference, Areas &areas) {
        requireAligned(risk, reference);
        if (run.has("RISK_METEO") != run.has("REFERENCE_METEO"))
            fail(tr("Give both RISK_METEO and REFERENCE_METEO, or neither."));
        const std::vector<double> levels = readLevels(run);
        const std::vector<Contour> now =
            contoursOfRasters(risk, run.riskRaster("RISK_METEO"), levels, run.findings, run.progress.part(0.2, 0.3));
        const std::vector<Contour> before = contoursOfRasters(reference, run.riskRaster("REFERENCE_METEO"), levels,
                                                              run.findings, run.progress.part(0.3, 0.4));
        if (run.outputs.wants("RATIO"))
            writeRaster(run.outputs.raster("RATIO", QStringLiteral("ratio")), ratioOf(risk.grid, reference.grid),
                        risk.crs, withContent({}, "ratio"), run.progress.part(0.4, 0.55));
        if (run.outputs.wants("DIFFERENCE"))
            writeRaster(run.outputs.raster("DIFFERENCE", QStringLiteral("difference")),
                        differenceOf(risk.grid, reference.grid), risk.crs, withContent({}, "difference"),
                        run.progress.part(0.55, 0.7));
        LayerWriter *changes =
            !run.outputs.wants("CHANGES")
                ? nullptr
                : &run.outputs.layer(
                      "CHANGES", LayerLayout{{}, compat::Wkb::MultiPolygon, risk.crs, QStringLiteral("area_changes")}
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
        Table table = run.table("ZONE", contourSchema());
        const QString airport = narrowToAirport(
            table,
            run.has("AIRPORT") || airportsOf(table).size() < 2 ? run.text("AIRPORT") : risk.tags.value(tags::airport),
            run.findings);
        const std::vector<Contour> zones = readContours(table, {risk.crs, run.transformContext()}, run.findings);
        run.finishReading();
        LayerLayout layout = contourLayout(risk.crs);
        layout.style = QStringLiteral("outside");
        LayerWriter *layer = run.outputs.wants("OUTSIDE") ? &run.outputs.layer("OUTSIDE", layout) : nullptr;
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
        if (!run.has("REFERENCE") && !run.has("ZONE"))
            fail(tr("%1 is needed.", "REFERENCE / ZONE"));
        const RiskRaster risk = readRiskRaster(run.raster("RISK"), run.findings, run.progress.part(0, 0.2));
        Areas areas;
        if (const std::optional<RiskRaster> reference = run.riskRaster("REFERENCE"))
            compareRasters(run, risk, *reference, areas);
        run.outputs.value("WITHIN_ZONE", !run.has("ZONE") || staysWithinZones(run, risk, areas));
        if (!run.outputs.wants("TABLE"))
            return;
        LayerWriter &table = run.outputs.layer("TABLE", LayerLayout()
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
