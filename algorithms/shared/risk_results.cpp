#include "algorithms/shared/risk_results.h"

#include "algorithms/layers/geo/geometry.h"
#include "algorithms/layers/output/raster_writer.h"
#include "algorithms/presentation/allowance.h"
#include "algorithms/shared/area_units.h"
#include "algorithms/shared/traffic_verdict.h"

namespace airportrisk {
namespace {

/// Returns the fields that contour polygons and contour lines share.
LayerLayout levelLayout(compat::Wkb type, const QgsCoordinateReferenceSystem &crs, LayerRole role) {
    return LayerLayout{{}, type, crs, role}
        .text("airport", tr("Airport"))
        .real("level", tr("Risk level (per year)"))
        .text("label", tr("Label"))
        .boolean("meteo", tr("With meteo surcharge"));
}

QVector<QVariant> levelAttributes(const AirportScenario &airportScenario, const Contour &contour) {
    return {airportScenario.airport, contour.level, levelLabel(contour.level),
            contour.allowance == Allowance::Surcharge};
}

} // namespace

LayerLayout contourLayout(const QgsCoordinateReferenceSystem &crs) {
    return levelLayout(compat::Wkb::MultiPolygon, crs, LayerRole::Contours)
        .real("area_km2", tr("Area (km²)"))
        .text("scenario", tr("Scenario"))
        .boolean("envelope", tr("Envelope of weather years"));
}

void addContour(LayerWriter &layer, const AirportScenario &airportScenario, const Contour &contour,
                const Projector *projector) {
    QgsGeometry geometry = toGeometry(contour.polygons);
    if (projector != nullptr && !geometry.isNull())
        geometry = projector->project(geometry);
    layer.add(levelAttributes(airportScenario, contour)
                  << inSquareKilometres(contour.area()) << airportScenario.scenario
                  << (contour.allowance == Allowance::Envelope),
              geometry);
}

void writeContours(Outputs &outputs, const std::vector<Contour> &contours, const AirportScenario &airportScenario,
                   const QgsCoordinateReferenceSystem &crs) {
    if (outputs.wants(param::contours)) {
        LayerWriter &layer = outputs.layer(param::contours, contourLayout(crs));
        for (const Contour &contour : contours)
            addContour(layer, airportScenario, contour);
    }
    if (outputs.wants(param::contourLines)) {
        LayerWriter &layer =
            outputs.layer(param::contourLines, levelLayout(compat::Wkb::LineString, crs, LayerRole::ContourLines)
                                                   .boolean("closed", tr("Closed"))
                                                   .text("scenario", tr("Scenario"))
                                                   .boolean("envelope", tr("Envelope of weather years")));
        for (const Contour &contour : contours)
            for (const Line &line : contour.lines)
                layer.add(levelAttributes(airportScenario, contour) << isClosed(line) << airportScenario.scenario
                                                                    << (contour.allowance == Allowance::Envelope),
                          toGeometry(line));
    }
}

QString zoneName(Zone zone) {
    constexpr std::array names{"outside", "1e-6", "1e-5"};
    return QLatin1String(names[static_cast<std::size_t>(zone)]);
}

LayerLayout riskWeightLayout() {
    return LayerLayout()
        .text("airport", tr("Airport"))
        .word("scope", tr("Scope"))
        .text("name", tr("Name"))
        .real("movements", tr("Movements per year"))
        .real("accidents", tr("Expected accidents per year"))
        .real("trg_t", tr("TRG (tonnes per year)"))
        .real("share_pct", tr("Share of the TRG (%)"))
        .text("scenario", tr("Scenario"));
}

void addRiskWeights(LayerWriter &layer, const AirportScenario &airportScenario,
                    const std::vector<RiskWeightRow> &table) {
    const double total = table.front().sums.riskWeight;
    for (const RiskWeightRow &row : table)
        layer.add({airportScenario.airport, asText(row.scope), asText(row.name), row.sums.movements, row.sums.accidents,
                   row.sums.riskWeight, finiteOrNull(row.sums.riskWeight / total * 100), airportScenario.scenario});
}

double writeRiskWeight(Outputs &outputs, const LoadedScenario &loaded, RiskWeightMethod method) {
    const std::vector<RiskWeightRow> table = riskWeightTable(loaded.scenario, method);
    if (outputs.wants(param::trgTable))
        addRiskWeights(outputs.layer(param::trgTable, riskWeightLayout()), loaded.airportScenario(), table);
    outputs.value(param::trg, table.front().sums.riskWeight);
    return table.front().sums.riskWeight;
}

RasterTags tagsOf(const LoadedScenario &loaded) {
    const ParameterSet &set = loaded.scenario.parameters;
    QString setName = asText(numberOf(set.builtIn)) + ' ' + asText(set.name);
    if (const auto changed = std::count_if(set.records.begin(), set.records.end(),
                                           [](const ParameterRecord &record) { return record.overridden; }))
        setName += QStringLiteral(", %1 values from a parameter file").arg(changed);
    return {{tags::airport, loaded.airport},
            {tags::scenario, loaded.scenarioName},
            {tags::parameterSet, setName},
            {tags::checksum, loaded.checksum()}};
}

RasterTags tagsOf(const LoadedScenario &loaded, const IndividualRisk &risk) {
    RasterTags all = tagsOf(loaded);
    all.insert(tags::reach, reachTag(risk.reach, loaded.workingCrs.crs));
    if (!doubtAboutTraffic(loaded, true).isEmpty())
        all.insert(tags::underAYear, QStringLiteral("yes"));
    if (!doubtAboutTraffic(loaded, false).isEmpty())
        all.insert(tags::overAYear, QStringLiteral("yes"));
    return all;
}

void writeRiskRasters(Outputs &outputs, ParameterName plain, ParameterName withMeteo, const LoadedScenario &loaded,
                      const IndividualRisk &risk, const Progress &progress) {
    const RasterTags origin = tagsOf(loaded, risk);
    if (outputs.wants(plain))
        writeRaster(outputs.raster(plain, LayerRole::Risk, loaded.airportScenario()), risk.grids.risk,
                    loaded.workingCrs.crs, withContent(origin, "risk"), progress.part(0, 0.5));
    if (!outputs.wants(withMeteo))
        return;
    outputs.retitle(withMeteo, titleOfMeteoRaster(loaded.scenario));
    writeRaster(outputs.raster(withMeteo, LayerRole::RiskWithMeteo, loaded.airportScenario()), risk.grids.withMeteo,
                loaded.workingCrs.crs, withMeteoContent(origin, loaded.scenario), progress.part(0.5, 1));
}

QString titleOfMeteoRaster(const Scenario &scenario) {
    return scenario.usesEnvelope() ? tr("Individual risk, highest of the weather years")
                                   : tr("Individual risk with meteo surcharge");
}

RasterTags withMeteoContent(RasterTags run, const Scenario &scenario) {
    if (scenario.usesEnvelope())
        run.insert(tags::envelope, weatherYearsOf(scenario));
    return withContent(std::move(run), "risk_meteo");
}

RasterTags withContent(RasterTags run, const char *content) {
    run.insert(tags::content, QLatin1String(content));
    return run;
}

} // namespace airportrisk
