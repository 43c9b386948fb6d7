#pragma once

#include "algorithms/tables/sheet.h"
#include "engine/common/progress.h"

namespace airportrisk {

/// How a QGIS provider numbers the records of a text file.
enum class FeatureIds : std::uint8_t { ByLine, ByRecord };

struct TextForm {
    char separator = '\0'; ///< by default the one under which the most headers are recognised
    int skippedLines = 0;
    FeatureIds ids = FeatureIds::ByRecord;
};

/// Splits UTF-8 text.
Sheet parseDelimitedText(std::string_view text, const QString &label, const HeaderScore &score,
                         const TextForm &form = {}, const Progress &progress = {});

} // namespace airportrisk
