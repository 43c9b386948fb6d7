#pragma once

#include "engine/zones/airfield.h"

namespace airportrisk {

/// Whether the route is a circuit: as the user says, or else if it turns back and comes to its runway again, alone or
/// by joining a route of the other phase.
bool isCircuit(const Route &route, const Scenario &scenario);

/// Whether it turns by 170 degrees or more.
bool turnsBack(const Route &route);

/// The stretch of a circuit that rule 7 may cut: after its first and before its last turn of 90 degrees. Empty if it
/// has no such turn.
Path betweenFirstAndLastTurn(const Path &circuit);

/// Rule 7: the parts of the contour that follow such stretches, and have no other cause.
std::vector<Shape> circuitLegsOf(const Shape &contour, const Scenario &scenario, const Airfield &airfield);

} // namespace airportrisk
