#pragma once

#include "engine/tracks/movements.h"

namespace airportrisk {

/// Makes the movement of a pass, as a take-off or a landing, by following the flight from its anchor for at most
/// `length` metres. `other` is the pass at the far end of this stretch of flight, if there is one.
Movement movementAlong(const Flight &flight, const Scenario &scenario, const Pass &pass, Phase phase, const Pass *other,
                       double length);

} // namespace airportrisk
