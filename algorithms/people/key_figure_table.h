#pragma once

#include "algorithms/framework/algorithm.h"
#include "algorithms/shared/table_copy.h"
#include "engine/societal/key_figures.h"

namespace airportrisk {

namespace param {
inline constexpr ParameterName keyFigures{"KEY_FIGURES"};
} // namespace param

/// Declares KEY_FIGURES, which is optional.
Declared declareKeyFigures(Declarations &add);

/// Reads KEY_FIGURES, or returns the built-in figures if it is not given. Errors go to the run's findings.
KeyFigures readKeyFigures(Run &run);

/// Fills a copy of `keyFigureTable`, which can be given as KEY_FIGURES.
void writeKeyFigures(TableCopy copy, const KeyFigures &figures);

} // namespace airportrisk
