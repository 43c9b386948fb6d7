#pragma once

#include "algorithms/tables/formats/sheet.h"

namespace airportrisk {

/// Is called with a sheet that is being filled, each time that its last record is complete. It may drop that record,
/// which is how a long log is kept small while it is read. An empty listener is not called.
using RecordListener = std::function<void(Sheet &)>;

/// A listener leaves this many rows alone before it looks at the sheet. By then, the header must be in place.
constexpr std::size_t rowsBeforeReducing = 100000;

} // namespace airportrisk
