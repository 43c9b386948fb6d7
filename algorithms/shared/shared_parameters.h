#pragma once

#include "algorithms/framework/algorithm.h"
#include "algorithms/scenario/scenario_reader.h"
#include "engine/scenario/unused_values.h"

// The parameters that several algorithms have: each is declared and read in one place.

/// In bytes. A complete parameter file has about 20,000.
constexpr std::size_t largestParameterFile = 1000000;
namespace airportrisk {

/// Declares TRAFFIC, RUNWAYS, ROUTES, HELIPADS, SECTORS and AIRCRAFT.
void declareAirportLayers(Declarations &add);
/// Declares the same without TRAFFIC.
void declareAirfieldLayers(Declarations &add);
void declareTraffic(Declarations &add);
/// Declares AIRCRAFT and AIRCRAFT_LIST.
void declareAircraft(Declarations &add);
Declared declareRunways(Declarations &add);
Declared declareRoutes(Declarations &add);
void declareHelipads(Declarations &add);

void declareDateOrder(Declarations &add);
void declareAirportChoice(Declarations &add);
void declareAirportClass(Declarations &add);
Declared declareParameterSet(Declarations &add);
/// Declares MODEL and MODEL_FILE.
void declareModel(Declarations &add);
/// Declares METEO_SURCHARGE, METEO and METEO_METHOD.
void declareMeteo(Declarations &add);
void declareLevels(Declarations &add);
void declareCrs(Declarations &add);
void declareExtent(Declarations &add);
void declareCellSize(Declarations &add);
void declareContourOutputs(Declarations &add);
void declareRiskWeightTable(Declarations &add);

/// Reads TRAFFIC or REFERENCE_TRAFFIC; nothing if it is not given.
std::optional<Table> readTrafficTable(Run &run, ParameterName name);
/// Reads whichever of the input layers the algorithm has.
InputTables readInputTables(Run &run);
/// Does the same with a traffic table that was already read.
InputTables readInputTables(Run &run, Table traffic);
/// The method that METEO_METHOD names.
MeteoMethod meteoMethodOf(const Run &run);
/// The set that MODEL names.
BuiltInSet chosenSet(const Run &run);
/// A built-in set with MODEL_FILE laid over it. Nothing is logged.
ParameterSet parametersOver(const Run &run, BuiltInSet builtIn);
/// Reads whichever of the shared settings the algorithm has, and warns of the values in MODEL_FILE that the calculation
/// cannot use. Schiphol's TRG has its own set, which takes the place of MODEL.
ScenarioSettings readSettings(Run &run, Calculation calculation = Calculation::Risk);
/// Warns that a TRG by chapter 7 with Schiphol's rates is not the figure that Schiphol's limit is on.
void warnAboutSchipholRates(Run &run, const ParameterSet &parameters);

/// Reads the scenario that the run is about, as opposed to a reference, and returns its movements as MOVEMENTS_COUNTED.
/// Errors are left in the findings.
LoadedScenario readActualScenario(Run &run, const InputTables &tables, const ScenarioSettings &settings,
                                  const TrafficListener &listener = {});
/// Reads the tables and the settings into a scenario. Fails on any error in them.
LoadedScenario loadScenario(Run &run);

/// The risk levels in a parameter, highest first and each once.
std::vector<double> readLevels(const Run &run, ParameterName name = param::levels);

} // namespace airportrisk
