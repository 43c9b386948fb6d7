#pragma once

#include "engine/zones/airfield.h"

// A circuit is the loop that training flights fly from a take-off back to a landing on the same runway.
namespace airportrisk {

/// Tells whether the route is a circuit: as the user says, or else if it turns back and comes to its runway again,
/// alone or by joining a route of the other phase.
bool isCircuit(const Route &route, const Scenario &scenario);

/// Tells whether the route turns by 170 degrees or more.
bool turnsBack(const Route &route);

/// Returns the stretch of a circuit that rule 7 may cut: after its first and before its last turn of 90 degrees. It is
/// empty if there is no such turn.
Path betweenFirstAndLastTurn(const Path &circuit);

/// Returns the parts of the contour that follow such stretches, and have no other cause (rule 7).
std::vector<Shape> circuitLegsOf(const Shape &contour, const Scenario &scenario, const Airfield &airfield);

} // namespace airportrisk
