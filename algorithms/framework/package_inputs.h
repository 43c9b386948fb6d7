#pragma once

#include "algorithms/framework/declarations.h"
#include "algorithms/scenario/package.h"

namespace airportrisk {

/// Puts PACKAGE and SCENARIO before the inputs of an algorithm that takes traffic or runways, and GROWTH and YEAR with
/// them if it takes traffic. Its airport layers are then only needed where the package lacks them.
void declarePackage(Declarations &add);

/// Opens the file that PACKAGE names, which must be given. Fails if it is no GeoPackage, or has a fault.
Package openGivenPackage(const QgsProcessingAlgorithm &algorithm, const QVariantMap &values,
                         QgsProcessingContext &context);

/// Gives each layer that `values` lacks the package's of that name.
void supplyFromPackage(const Package &package, const QgsProcessingAlgorithm &algorithm, QVariantMap &values,
                       QgsProcessingContext &context, Findings &findings);

/// For a run without PACKAGE whose TRAFFIC is a package's: gives it that package's shares, if it has none and could not
/// place its rows without them.
void supplyNeededShares(const QgsProcessingAlgorithm &algorithm, QVariantMap &values, QgsProcessingContext &context,
                        Findings &findings);

} // namespace airportrisk
