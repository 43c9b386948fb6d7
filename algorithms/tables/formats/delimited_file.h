#pragma once

#include "algorithms/tables/columns.h"
#include "algorithms/tables/formats/delimited_text.h"

namespace airportrisk {

/// Splits a file while it is read. With a schema, a log is reduced on the way.
Sheet readDelimitedFile(const QString &path, const QString &label, const HeaderScore &score, const TextForm &form,
                        const Schema *schema, const Progress &progress);

} // namespace airportrisk
