#pragma once

#include "algorithms/framework/outputs.h"
#include "algorithms/scenario/buildings/building_stock.h"
#include "engine/societal/key_figures.h"

namespace airportrisk {

/// The people that are estimated for one object of a register.
struct EstimatedPeople {
    QString id;
    QString address;
    Footprint footprint;
    People people = {};
    bool isPlot = false;
};

/// The people of all standing objects that have any.
struct PopulationEstimate {
    std::vector<EstimatedPeople> objects;
    People total = {};
};

/// Estimates the people of each standing object by the key figures. It notes the totals, and warns of the objects
/// whose people are missing or doubtful.
PopulationEstimate estimatePopulation(const BuildingStock &stock, const KeyFigures &figures, Findings &findings,
                                      const Progress &progress);

/// Writes a layer that can be given as POPULATION, and that is marked there as an estimate.
void writePopulationEstimate(Outputs &outputs, ParameterName name, const PopulationEstimate &estimate,
                             const QgsCoordinateReferenceSystem &crs, const Progress &progress);

} // namespace airportrisk
