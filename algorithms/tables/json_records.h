#pragma once

#include "algorithms/tables/sheet.h"

namespace airportrisk {

/// Whether the file is a JSON list, as ADS-B tools write them, and not GeoJSON. It may be gzipped.
bool isJsonList(const QString &path);

/// A list of flat objects; the keys are the header, and the first object is row 1.
Sheet parseJsonRecords(const std::string &text, const QString &label);

} // namespace airportrisk
