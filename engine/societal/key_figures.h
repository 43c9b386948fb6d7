#pragma once

#include "engine/model/use_function.h"
#include "engine/societal/population.h"

namespace airportrisk {

/// How many people one use function brings. It has either a number for each object, or an area for each person.
struct KeyFigure {
    UseFunction function = UseFunction::Other;
    double peopleEach = 0;                    ///< for each dwelling, or for each object of another use
    std::optional<double> areaPerPerson = {}; ///< in m²
    People percentPresent = {};
    std::optional<double> belowArea = {}; ///< in m²; the figure then holds only for less floor than this
};

using KeyFigures = std::vector<KeyFigure>;

/// Returns the key figures that Dutch safety studies use (IDgis, Populatie-Edit-Tool, 2018).
KeyFigures defaultKeyFigures();

/// What is known of the use of one object.
struct Occupancy {
    UseFunctions functions;
    int dwellings = 0;
    std::optional<double> floorArea; ///< in m², of all its uses together
};

/// The people of one object, and what was lacking to estimate them.
struct Occupants {
    People people = {};
    bool lacksArea = false;       ///< a use that goes by area got no people
    bool isTakenForLarge = false; ///< its area is not known, and a smaller object would have had another figure
    UseFunctions withoutFigure;   ///< the uses that no key figure holds for
};

/// Estimates the people of an object. Its floor is divided evenly over its uses, and the dwellings share their part.
Occupants occupantsOf(const Occupancy &occupancy, const KeyFigures &figures);

} // namespace airportrisk
