#pragma once

#include "algorithms/layers/input/source_address.h"

#include <qgsrectangle.h>

#include <optional>

namespace airportrisk {

/// Asks a source how many rows pass its filter, in all or in an area that is given in its own coordinates. The answer
/// is never an estimate: if the source cannot count them, there is none. It touches no layer.
std::optional<qint64> countRowsAt(const SourceAddress &source, const std::optional<QgsRectangle> &area = {});

} // namespace airportrisk
