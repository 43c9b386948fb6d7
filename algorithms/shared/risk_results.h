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

LayerLayout contourLayout(const QgsCoordinateReferenceSystem &crs);
/// A level that is reached nowhere has no geometry and an area of 0.
void addContour(LayerWriter &layer, const AirportScenario &airportScenario, const Contour &contour,
                const Projector *projector = nullptr);
/// CONTOURS and CONTOUR_LINES, as far as they are wanted.
void writeContours(Outputs &outputs, const std::vector<Contour> &contours, const AirportScenario &airportScenario,
                   const QgsCoordinateReferenceSystem &crs);

/// The stored value.
QString zoneName(Zone zone);

LayerLayout riskWeightLayout();
void addRiskWeights(LayerWriter &layer, const AirportScenario &airportScenario,
                    const std::vector<RiskWeightRow> &table);
/// TRG_TABLE if it is wanted, and TRG, which it returns.
double writeRiskWeight(Outputs &outputs, const LoadedScenario &loaded,
                       RiskWeightMethod method = RiskWeightMethod::Chapter7);

/// What a raster records of the run that made it, apart from its content.
RasterTags tagsOf(const LoadedScenario &loaded);
RasterTags tagsOf(const LoadedScenario &loaded, const IndividualRisk &risk);
RasterTags withContent(RasterTags run, const char *content);
/// As far as they are wanted.
void writeRiskRasters(Outputs &outputs, ParameterName plain, ParameterName withMeteo, const LoadedScenario &loaded,
                      const IndividualRisk &risk, const Progress &progress);

} // namespace airportrisk
