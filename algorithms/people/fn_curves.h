#pragma once

#include "algorithms/framework/outputs.h"
#include "algorithms/presentation/plot.h"
#include "engine/societal/societal_risk.h"

namespace airportrisk {

struct FnCurves {
    SocietalRisk risk;
    AirportScenario airportScenario;
    std::optional<SocietalRisk> reference;
    QString referenceName;
    std::optional<double> guideLine; ///< its frequency at 10 deaths
    double peopleOutside = 0;        ///< of the study area, by day or night
};

void writeFnTable(Outputs &outputs, ParameterName name, const FnCurves &curves);

/// With a reference, the two totals; without, the total with its day and night.
Plot fnPlot(const FnCurves &curves);

} // namespace airportrisk
