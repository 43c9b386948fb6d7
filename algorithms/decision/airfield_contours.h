#pragma once

#include "algorithms/shared/building_inputs.h"
#include "algorithms/shared/shared_parameters.h"

namespace airportrisk {

/// Contours with the runways, routes and helipads that they were calculated for, as the rules of 6.1 need them.
struct AirfieldContours {
    Table table; ///< the layer that the contours came from
    LoadedScenario loaded;
    std::vector<Contour> contours; ///< highest level first
    AirportScenario airportScenario;

    /// Reads BUILDINGS around the contours; nothing if it is not given.
    std::optional<BuildingStock> buildingsOf(Run &run, const Progress &progress) const;
    /// Warns if the contours are not those for a decree, or not of this airfield. Call it once all is read.
    void warnIfUnfit(Findings &findings) const;
};

/// Declares the buildings that rule 6 protects, with their further layers and their date.
void declareProtectedBuildings(Declarations &add);

/// Reads CONTOURS, and the airfield of their airport and scenario.
AirfieldContours readAirfieldContours(Run &run);

} // namespace airportrisk
