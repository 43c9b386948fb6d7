#pragma once

#include "algorithms/framework/outputs.h"
#include "algorithms/presentation/plot.h"
#include "engine/societal/societal_risk.h"

namespace airportrisk {

/// The societal risk of a scenario and of its reference, if there is one. An FN curve gives, for each n, the yearly
/// frequency of accidents that kill n or more people on the ground.
struct FnCurves {
    SocietalRisk risk;
    AirportScenario airportScenario;
    std::optional<SocietalRisk> reference;
    QString referenceName;
    std::optional<double> guideLine; ///< the frequency at 10 deaths of a line to compare with
    double peopleOutside = 0;        ///< the study area, by day or by night, whichever is more
    bool peopleAreEstimated = false; ///< some or all, by key figures
};

/// Returns a sentence for the log and the report on curves that rest on estimated people.
QString caveatOnEstimatedPeople();

/// Writes a row for every n, from 1 to the end of the longest curve.
void writeFnTable(Outputs &outputs, ParameterName name, const FnCurves &curves);

/// Plots the curves: with a reference the two totals, and without one the total with its parts by day and by night.
Plot fnPlot(const FnCurves &curves);

} // namespace airportrisk
