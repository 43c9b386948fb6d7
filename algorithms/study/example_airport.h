#pragma once

#include "engine/scenario/scenario.h"

#include <qgsmaplayer.h>

#include <memory>

namespace airportrisk {

/// Whether the scenario is that of the example, or was made from it. The example is known by its invented helipad,
/// which goes along into every copy of the inputs, and which whoever makes it into a real airport must move or delete.
bool isExampleAirport(const Scenario &scenario);

/// Returns the sentence that says that the example is invented.
QString exampleIsInvented();

/// Makes a styled layer of the invented fields, water, villages and roads around the example.
std::unique_ptr<QgsMapLayer> exampleBackground();

} // namespace airportrisk
