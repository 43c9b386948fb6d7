#pragma once

#include "algorithms/tables/sheet.h"

namespace airportrisk {

/// A list of flat objects, one object per line, pandas' other orientations, or a trace of readsb. The keys are the
/// header, and the first record is row 1.
Sheet parseJsonRecords(const std::string &text, const QString &label);

} // namespace airportrisk
