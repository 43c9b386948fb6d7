#pragma once

#include "engine/grid/grid.h"
#include "engine/scenario/scenario.h"

/// The method with parameter set 0, written down literally: scalar, in double precision, on one thread, with every
/// density taken once per cell or subcell and one convolution per density. Of the engine it uses the plain data types
/// only; even the parameters are typed in again from the regulation.
namespace reference {

struct Risk {
    std::vector<double> plain; ///< row by row from the south
    std::vector<double> withMeteo;
};

/// The other way to read each open point.
struct Switches {
    bool takeoffFromThreshold = false;
    bool helicoptersLandAtThreshold = false;
    bool sectorsAreCourses = false;
    bool nearestOnly = false;
    double diracWidth = 100;
};

/// The scenario's routes may be as drawn: the reference cuts them itself.
Risk individualRisk(const airportrisk::Scenario &scenario, const airportrisk::Window &window, double cellSize = 25,
                    const Switches &switches = {});

} // namespace reference
