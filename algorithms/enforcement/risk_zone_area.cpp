#include "algorithms/layers/geo/geometry.h"
#include "algorithms/presentation/figures.h"
#include "algorithms/scenario/airport_choice.h"
#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/scenario/schema/zone_tables.h"
#include "algorithms/shared/area_units.h"
#include "algorithms/shared/plot_output.h"
#include "algorithms/shared/scenario_pair.h"
#include "algorithms/shared/traffic_verdict.h"
#include "algorithms/tables/row_account.h"
#include "engine/enforcement/zone_area.h"

namespace airportrisk {

namespace param {
constexpr ParameterName level{"LEVEL"};
constexpr ParameterName calibration{"CALIBRATION"};
constexpr ParameterName weightTakeoff{"WEIGHT_TAKEOFF"};
constexpr ParameterName weightUndershoot{"WEIGHT_UNDERSHOOT"};
constexpr ParameterName weightOverrun{"WEIGHT_OVERRUN"};
constexpr ParameterName variation{"VARIATION"};
constexpr ParameterName curve{"CURVE"};
constexpr ParameterName usedCalibration{"USED_CALIBRATION"};
constexpr ParameterName areaKm2{"AREA_KM2"};
constexpr ParameterName referenceAreaKm2{"REFERENCE_AREA_KM2"};
} // namespace param

namespace {

class RiskZoneAreaAlgorithm final : public AlgorithmOf<RiskZoneAreaAlgorithm> {
    Description describe() const override {
        return {"riskzonearea", Group::Enforcement, tr("Risk zone area"),
                tr("Tests actual traffic against the reference scenario by the area of its risk zone, per runway end "
                   "and in total.\n"
                   "It gives the exact area from a full calculation, and beside it the six estimates of AVIV (1999) "
                   "with their errors. The verdict is whether the exact total is no more than the reference's.\n"
                   "Where zones overlap, a cell counts for the end that adds the most risk to it. The meteo surcharge "
                   "is not used.")};
    }

    void declare(Declarations &add) const override {
        declareTraffic(add);
        declareReference(add);
        declareAirfieldLayers(add);
        declareAirportClass(add);
        declareModel(add);
        add.text(param::level, tr("Risk level (per year)"), tr("The contour whose area is tested."),
                 QStringLiteral("1e-6"));
        add.input(param::calibration, calibrationPointTable()).optional().advanced();
        const QString weightHelp = tr("For the simplified method: how much this accident scenario counts.");
        add.number(param::weightTakeoff, tr("Weight of take-offs"), weightHelp, 0.45, {0, 1}).advanced();
        add.number(param::weightUndershoot, tr("Weight of landing undershoots"), weightHelp, 0.45, {0, 1}).advanced();
        add.number(param::weightOverrun, tr("Weight of landing overruns"), weightHelp, 0.1, {0, 1}).advanced();
        add.number(param::variation, tr("Variation (%)"),
                   tr("For the response surface: how far each scenario's risk mass is raised and lowered."), 25,
                   {1, 100})
            .advanced();
        declareAirportChoice(add);
        declareCrs(add);
        declareCellSize(add);
        add.layerOutput(
               param::output, tr("Risk zone areas"),
               tr("In total and per end: the reference's area, the exact area, and each method's area and "
                  "error in percent. Per runway end also the distance to the level along the extended centre line."))
            .optional();
        add.layerOutput(param::curve, tr("Area against risk level"),
                        tr("The reference's area within a range of levels, in total and per end."))
            .optional();
        declarePlot(add, param::plot, tr("Plot of area against risk level"),
                    tr("The reference's area within a range of levels, in total and per end."))
            .optional();
        add.layerOutput(param::usedCalibration, tr("Calibration points as used"),
                        tr("The points that were given or chosen."), compat::pointSource)
            .offByDefault();
        add.result<QgsProcessingOutputNumber>(param::areaKm2, tr("Exact area (km²)"));
        add.result<QgsProcessingOutputNumber>(param::referenceAreaKm2, tr("Area of the reference (km²)"));
        declareVerdict(add);
        add.result<QgsProcessingOutputBoolean>(param::withinLimit, tr("Within the limit"));
    }

    /// Reads CALIBRATION, and returns the points for each of the scenario's runway ends and helipads.
    static std::vector<std::vector<Point>> readCalibrationPoints(Run &run, const LoadedScenario &loaded) {
        const std::vector<Place> &places = loaded.scenario.places;
        std::vector<std::vector<Point>> points(places.size());
        if (!run.has(param::calibration))
            return points;
        const Table table = rowsOfAirport(run.scenarioTable(param::calibration, calibrationPointTable().schema()),
                                          loaded.airport, run.findings);
        const Projector projector(table, loaded.workingCrs, run.findings);
        RowAccount account(table, run.findings);
        for (const Row &row : table.rows(run.findings)) {
            const auto end = std::find_if(places.begin(), places.end(), [&](const Place &place) {
                return nameKey(asText(place.name)) == nameKey(placeName(row.text(fields::place)));
            });
            if (end == places.end())
                row.error(fields::place, tr("there is no such runway end or helipad."));
            else
                for (const Point point : verticesOf(projector.geometryOf(row, {compat::pointGeometry})))
                    points[end - places.begin()].push_back(point);
            account.use(row);
        }
        account.close();
        return points;
    }

    /// Returns, for each method of estimating the area, the start of its field names and its label.
    static std::array<std::pair<const char *, QString>, areaMethodCount> methods() {
        return {{{"curve", tr("Curve")},
                 {"ext", tr("Extended")},
                 {"simple", tr("Simplified")},
                 {"hybrid", tr("Hybrid")},
                 {"resp", tr("Response surface")},
                 {"axis", tr("Without routes")}}};
    }

    /// Writes OUTPUT. The fields of the method without routes stand apart from the other methods', because the order of
    /// released fields is fixed.
    static void writeAreas(Run &run, const QString &airport, const std::vector<EndAreas> &rows) {
        LayerLayout layout = LayerLayout()
                                 .text("airport", tr("Airport"))
                                 .text("runway", tr("Runway end or helipad"))
                                 .real("ref_km2", tr("Area of the reference (km²)"))
                                 .real("exact_km2", tr("Exact area (km²)"))
                                 .real("ratio", tr("Exact area over the reference's"))
                                 .boolean("within", tr("Within the limit"));
        const auto addMethod = [&layout](const std::pair<const char *, QString> &method) {
            layout.real(qPrintable(asText(method.first) + "_km2"), method.second + QStringLiteral(" (km²)"))
                .real(qPrintable(asText(method.first) + "_err"), tr("%1, error (%)", method.second));
        };
        const auto all = methods();
        std::for_each(all.begin(), all.begin() + WithoutRoutes, addMethod);
        layout.real("mass_ratio", tr("Risk mass over the reference's"))
            .real("exponent", tr("Exponent of the power law"));
        addMethod(all[WithoutRoutes]);
        const QString distance = tr("Distance along the centre line (m)");
        LayerWriter &table = run.outputs.layer(
            param::output, layout.real("ref_dist", tr("%1, reference", distance))
                               .real("exact_dist", distance)
                               .real("ext_dist", distance + QStringLiteral(": ") + all[Extended].second)
                               .real("axis_dist", distance + QStringLiteral(": ") + all[WithoutRoutes].second));
        for (const EndAreas &row : rows) {
            QVector<QVariant> values{airport,
                                     asText(row.name),
                                     inSquareKilometres(row.reference),
                                     inSquareKilometres(row.exact),
                                     finiteOrNull(row.exact / row.reference),
                                     fitsReference(row)};
            const auto addEstimate = [&](double estimate) {
                values << finiteOrNull(inSquareKilometres(estimate)) << finiteOrNull(100 * (estimate / row.exact - 1));
            };
            std::for_each(row.estimates.begin(), row.estimates.begin() + WithoutRoutes, addEstimate);
            values << finiteOrNull(row.massRatio) << finiteOrNull(row.exponent);
            addEstimate(row.estimates[WithoutRoutes]);
            for (const double metres :
                 {row.distances.reference, row.distances.exact, row.distances.extended, row.distances.withoutRoutes})
                values << finiteOrNull(metres);
            table.add(values);
        }
    }

    /// Warns of estimates that are far from the exact area, or that would give another verdict.
    static void warnAboutEstimates(Run &run, const EndAreas &total) {
        constexpr double largestUsualError = 0.1; // as a share of the exact area
        QStringList farOff;
        QStringList passing;
        for (std::size_t method = 0; method < areaMethodCount; ++method) {
            const double estimate = total.estimates[method];
            if (total.exact > 0 && std::abs(estimate / total.exact - 1) > largestUsualError)
                farOff << QStringLiteral("%1 %2 %").arg(methods()[method].second,
                                                        QString::asprintf("%+.0f", 100 * (estimate / total.exact - 1)));
            if (!fitsReference(total) && estimate <= total.reference)
                passing << methods()[method].second;
        }
        if (!farOff.isEmpty())
            run.findings.warn(
                tr("These estimates are far from the exact area: %1. They scale the reference by its risk mass, which "
                   "cannot follow another mix of aircraft or other routes. Use the exact area.",
                   farOff));
        if (!passing.isEmpty())
            run.findings.warn(
                tr("The exact area is over the reference's, but these estimates would pass the traffic: %1.", passing));
    }

    /// Writes CURVE and PLOT, as far as they are wanted. The first row must be the total.
    static void writeCurves(Run &run, const std::vector<EndAreas> &rows) {
        Plot plot{tr("Area against risk level"), tr("Risk level (per year)"), tr("Area of the reference (km²)"),
                  Plot::LogLog};
        LayerWriter *table = nullptr;
        if (run.outputs.wants(param::curve))
            table = &run.outputs.layer(param::curve, LayerLayout()
                                                         .text("runway", tr("Runway end or helipad"))
                                                         .real("level", tr("Risk level (per year)"))
                                                         .real("area_km2", tr("Area (km²)")));
        constexpr std::size_t mostSolidLines =
            8; // the colours of the palette; further lines repeat them, and are dashed
        for (const EndAreas &row : rows) {
            const QString name = plot.series.empty() ? tr("Total") : asText(row.name);
            const auto style = plot.series.size() < mostSolidLines ? Series::Solid : Series::Dashed;
            Series &series = plot.series.emplace_back(Series{name, {}, style});
            for (const Point point : row.curve) {
                series.points.push_back({point.x, inSquareKilometres(point.y)});
                if (table != nullptr)
                    table->add({asText(row.name), point.x, inSquareKilometres(point.y)});
            }
        }
        if (run.outputs.wants(param::plot))
            writePlots(run.outputs, param::plot, {plot});
    }

    static void requireSamePlaces(const ScenarioPair &pair) {
        const std::vector<Place> &now = pair.actual.scenario.places;
        const std::vector<Place> &before = pair.reference.scenario.places;
        if (!std::equal(now.begin(), now.end(), before.begin(), before.end(),
                        [](const Place &one, const Place &other) { return one.name == other.name; }))
            fail(tr("The two scenarios have other runways or helipads, so their ends cannot be compared. Calculate "
                    "both, and use 'Compare scenarios'."));
    }

    static void judge(Run &run, const ScenarioPair &pair, const EndAreas &total) {
        const bool within = fitsReference(total);
        const QString areas =
            tr("The zone covers %1 km², against %2 km² in the reference.", fixed(inSquareKilometres(total.exact), 4),
               fixed(inSquareKilometres(total.reference), 4));
        run.outputs.value(param::withinLimit, within);
        QString doubt = doubtAbout(pair, within);
        if (doubt.isEmpty() && total.exact == 0 && total.reference == 0)
            doubt = tr("Neither scenario has a zone at this LEVEL, so there is nothing to compare.");
        returnVerdictUnless(run, doubt, within, areas + ' ' + basisOf(pair));
        if (!within)
            run.findings.warn(areas);
    }

    void execute(Run &run) const override {
        const std::vector<double> levels = readLevels(run, param::level);
        if (levels.size() > 1)
            fail(tr("LEVEL takes one level."));
        const PerScenario weights{run.number(param::weightTakeoff), run.number(param::weightUndershoot),
                                  run.number(param::weightOverrun)};
        if (weights == PerScenario{})
            fail(tr("The three weights cannot all be 0."));
        const ScenarioPair pair = readScenarioPair(run, readInputTables(run), Calculation::Risk);
        run.finishReading();
        requireSamePlaces(pair);
        const ZoneAreaOptions options{levels.front(), weights, run.number(param::variation) / 100,
                                      readCalibrationPoints(run, pair.actual), run.number(param::cellSize)};
        run.finishReading();

        ZoneAreas areas =
            zoneAreas(pair.reference.scenario, pair.actual.scenario, options, run.progress.part(0.05, 0.95));
        run.warn(areas.warnings);
        warnAboutEstimates(run, areas.total);
        std::vector<EndAreas> rows{areas.total};
        rows.insert(rows.end(), areas.ends.begin(), areas.ends.end());
        if (run.outputs.wants(param::output))
            writeAreas(run, pair.actual.airport, rows);
        writeCurves(run, rows);
        if (run.outputs.wants(param::usedCalibration)) {
            LayerWriter &layer = run.outputs.layer(param::usedCalibration,
                                                   LayerLayout{{}, compat::Wkb::Point, pair.actual.workingCrs.crs}.text(
                                                       "runway", tr("Runway end or helipad")));
            for (const EndAreas &end : areas.ends)
                for (const Point point : end.calibrationPoints)
                    layer.add({asText(end.name)}, toGeometry(point));
        }
        run.outputs.value(param::areaKm2, inSquareKilometres(areas.total.exact));
        run.outputs.value(param::referenceAreaKm2, inSquareKilometres(areas.total.reference));
        judge(run, pair, areas.total);
    }
};

const Registration<RiskZoneAreaAlgorithm> riskZoneAreaRegistration;

} // namespace
} // namespace airportrisk
