#pragma once

#include "algorithms/tables/columns.h"
#include "algorithms/tables/delimited_text.h"

namespace airportrisk {

/// In bytes, unpacked. Only a log whose rows repeat may be larger.
constexpr std::size_t largestTable = 2000000000;

/// Splits a file while it is read. With a schema, a log is reduced on the way.
Sheet readDelimitedFile(const QString &path, const QString &label, const HeaderScore &score, const TextForm &form,
                        const Schema *schema, const Progress &progress);

} // namespace airportrisk
