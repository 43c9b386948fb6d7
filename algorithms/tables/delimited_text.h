#pragma once

#include "algorithms/tables/sheet.h"
#include "engine/common/progress.h"

namespace airportrisk {

/// How a QGIS provider numbers the records of a text file.
enum class FeatureIds : std::uint8_t { ByLine, ByRecord };

/// Splits UTF-8 text by the separator under which the most headers are recognised.
Sheet parseDelimitedText(std::string_view text, const QString &label, const HeaderScore &score,
                         FeatureIds ids = FeatureIds::ByRecord, const Progress &progress = {});

} // namespace airportrisk
