#pragma once

#include "algorithms/framework/algorithm.h"
#include "algorithms/scenario/scenario_reader.h"

/// The parameters that several algorithms have: each is declared and read in one place.
namespace airportrisk {

/// TRAFFIC, RUNWAYS, ROUTES, HELIPADS, SECTORS and AIRCRAFT.
void declareAirportLayers(Declarations &add);
/// The same without TRAFFIC.
void declareAirfieldLayers(Declarations &add);
Declared declareTraffic(Declarations &add);
/// AIRCRAFT and AIRCRAFT_LIST.
void declareAircraft(Declarations &add);
Declared declareRunways(Declarations &add);
Declared declareRoutes(Declarations &add);
void declareHelipads(Declarations &add);

void declareDateOrder(Declarations &add);
void declareAirportChoice(Declarations &add);
void declareAirportClass(Declarations &add);
Declared declareParameterSet(Declarations &add);
/// MODEL and MODEL_FILE.
void declareModel(Declarations &add);
void declareMeteo(Declarations &add);
void declareLevels(Declarations &add);
void declareCrs(Declarations &add);
void declareExtent(Declarations &add);
void declareCellSize(Declarations &add);
void declareContourOutputs(Declarations &add);
void declareRiskWeightTable(Declarations &add);

/// Reads whichever of the input layers the algorithm has.
InputTables readInputTables(Run &run);
/// The set that MODEL names.
BuiltInSet chosenSet(const Run &run);
/// A built-in set with MODEL_FILE laid over it. Nothing is logged.
ParameterSet parametersOver(const Run &run, BuiltInSet builtIn);
/// A `builtInSet` takes the place of MODEL.
ScenarioSettings readSettings(Run &run, std::optional<BuiltInSet> builtInSet = {});
/// For a run that gives a TRG by chapter 7.
void warnAboutSchipholRates(Run &run, const ParameterSet &parameters);

/// All of the above; fails on any error in them.
LoadedScenario loadScenario(Run &run);

/// Highest first, each once.
std::vector<double> readLevels(const Run &run, ParameterName name = param::levels);

} // namespace airportrisk
