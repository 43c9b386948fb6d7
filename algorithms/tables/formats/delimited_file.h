#pragma once

#include "algorithms/tables/formats/delimited_text.h"

namespace airportrisk {

/// Reads a CSV file or its like, and splits it into cells block by block. With a `reducer` that drops repeated rows,
/// the file may be larger than `largestTable`.
Sheet readDelimitedFile(const QString &path, const QString &label, const HeaderScore &score, const TextForm &form,
                        const RecordListener &reducer, const Progress &progress);

} // namespace airportrisk
