#pragma once

#include "engine/contours/contour.h"
#include "engine/risk/checks/risk_warnings.h"
#include "engine/risk/risk_grid.h"

namespace airportrisk {

/// The least distance from the lowest contour to the edge of the study area, in metres (2.1).
constexpr double edgeMargin = 200;

/// The result of a whole run. Individual risk is the yearly chance that someone who is always at one place is killed
/// there by an aircraft accident.
struct IndividualRisk {
    RiskGrids grids;
    std::vector<Contour> contours; ///< in the order of the levels
    std::vector<Message> warnings;
    Box reach; ///< of the cell centres above a legal level, also those outside the study area

    /// Tells whether the study area leaves out any cell above a legal level.
    bool isCutOff() const { return !grids.risk.box().contains(reach); }
};

/// Which warnings a run looks for. A variant of a run that was checked need only be told whether it fits the study
/// area.
enum class Checks : std::uint8_t { All, StudyArea };

/// Calculates the risk grids and their contours (chapters 3 to 5). Without an `extent`, the study area is the smallest
/// that 2.1 allows. `levels` is not empty. Throws Error if the area has too many cells, or lies away from the airport.
IndividualRisk individualRisk(const Scenario &scenario, const std::vector<double> &levels,
                              const std::optional<Box> &extent = {}, double cellSize = 25,
                              const Progress &progress = {}, Checks checks = Checks::All);

/// Does the same with a calculator that was already made for the scenario's model.
IndividualRisk individualRisk(const Scenario &scenario, const RiskCalculator &calculator,
                              const std::vector<double> &levels, const std::optional<Box> &extent,
                              const Progress &progress, Checks checks = Checks::All);

/// Throws Error unless the window comes within `reach` metres of the runways and helipads, or near a risk above
/// `level`.
void checkStudyArea(const Scenario &scenario, const RiskModel &model, const Window &window, double level, double reach,
                    const Progress &progress = {});

/// Finds a window of whole kilometres that holds every contour down to `level`, and the margin, with at most a cell to
/// spare. Throws Error if the model has no sources, or the window has too many cells.
Window windowAround(const RiskCalculator &calculator, double level, const Progress &progress = {});

} // namespace airportrisk
