#pragma once

#include "algorithms/framework/outputs.h"
#include "algorithms/layers/input/risk_raster.h"
#include "algorithms/scenario/scenario_reader.h"
#include "engine/contours/contour.h"
#include "engine/receptors/receptors.h"
#include "engine/risk/individual_risk.h"
#include "engine/scenario/risk_weight.h"

/// The layers and rasters of the interface that several algorithms write.
namespace airportrisk {

/// Returns the fields and geometry type of a layer of contours or zones, which has one multipolygon per level.
LayerLayout contourLayout(const QgsCoordinateReferenceSystem &crs);
/// Adds a contour to a layer of `contourLayout`, transformed by `projector` if that is given. A level that is reached
/// nowhere has no geometry and an area of 0.
void addContour(LayerWriter &layer, const AirportScenario &airportScenario, const Contour &contour,
                const Projector *projector = nullptr);
/// Writes CONTOURS and CONTOUR_LINES, as far as they are wanted.
void writeContours(Outputs &outputs, const std::vector<Contour> &contours, const AirportScenario &airportScenario,
                   const QgsCoordinateReferenceSystem &crs);

/// Returns the text that stands for a zone in a field. It is never translated.
QString zoneName(Zone zone);

/// Returns the fields of a table of the total risk weight (TRG), which is accident rate times weight, summed over all
/// movements.
LayerLayout riskWeightLayout();
/// Adds rows to a table of `riskWeightLayout`. The first of them must be the total.
void addRiskWeights(LayerWriter &layer, const AirportScenario &airportScenario,
                    const std::vector<RiskWeightRow> &table);
/// Calculates the TRG, sets it as the result TRG, writes TRG_TABLE if that is wanted, and returns it.
double writeRiskWeight(Outputs &outputs, const LoadedScenario &loaded,
                       RiskWeightMethod method = RiskWeightMethod::Chapter7);

/// Returns what a raster records of the run that made it: the airport, the scenario, the parameter set and the inputs'
/// checksum.
RasterTags tagsOf(const LoadedScenario &loaded);
/// Returns the same, and how far the risk reaches, by which a clipped raster can be recognised later.
RasterTags tagsOf(const LoadedScenario &loaded, const IndividualRisk &risk);
/// Returns the tags with one more, which says what the cells hold, such as "risk" or "ratio".
RasterTags withContent(RasterTags run, const char *content);
/// Returns the title of the raster that contours of 1e-5 and above are traced on.
QString titleOfMeteoRaster(const Scenario &scenario);
/// Returns the tags of that raster, from those of the run.
RasterTags withMeteoContent(RasterTags run, const Scenario &scenario);

/// Writes the risk without and with the meteo surcharge to the outputs `plain` and `withMeteo`, as far as they are
/// wanted.
void writeRiskRasters(Outputs &outputs, ParameterName plain, ParameterName withMeteo, const LoadedScenario &loaded,
                      const IndividualRisk &risk, const Progress &progress);

} // namespace airportrisk
