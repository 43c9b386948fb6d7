#pragma once

#include "engine/scenario/scenario.h"

// A circuit is the loop that training flights fly from a take-off back to a landing on the same runway.
namespace airportrisk {

/// How far a circuit's own contour may reach to either side, in metres.
constexpr double halfCorridor = 200;
/// In metres, between the points that stand for a circuit. It is small beside the corridor.
constexpr double circuitSpacing = 50;

/// Tells whether the route is a circuit: as the user says, or else if it turns back and comes to its runway again,
/// alone or by joining a route of the other phase.
bool isCircuit(const Route &route, const Scenario &scenario);

/// Tells whether the route turns by 170 degrees or more.
bool turnsBack(const Route &route);

/// Returns the stretch of a circuit that rule 7 may cut: after its first and before its last turn of 90 degrees. It is
/// empty if there is no such turn.
Path betweenFirstAndLastTurn(const Path &circuit);

} // namespace airportrisk
