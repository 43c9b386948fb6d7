#pragma once

#include "algorithms/framework/run.h"
#include "algorithms/study/study_results.h"
#include "engine/societal/key_figures.h"

// The steps of a study that are about buildings and the people in them.
namespace airportrisk {

/// Places the buildings in the zones, and writes them with their counts.
void assessStock(Run &run, StudyResults &study, const BuildingStock &stock, const Progress &progress);

/// Calculates and writes the societal risk of the population that is given.
void addSocietalRisk(Run &run, StudyResults &study, const Progress &progress);
/// Does the same for people that are estimated from the buildings.
void addEstimatedSocietalRisk(Run &run, StudyResults &study, const KeyFigures &keyFigures, const Progress &progress);

/// Writes the addresses as a spreadsheet, if the register has any. Call it once the project is made, since it is no
/// layer of that.
void writeAddressList(Run &run, const StudyResults &study);

} // namespace airportrisk
