#pragma once

#include <qgsfield.h>

#include <cstdint>
#include <string_view>

namespace airportrisk {

/// How a cell of a layer relates to the same cell in its file. The losses are those that the file can make good.
enum class Likeness : std::uint8_t { Same, LostAccents, LostZeros, LostPercentSign, LostQuoting, Different };

Likeness compareCells(std::string_view shown, const QgsField &field, std::string_view inFile, bool isFromWorkbook);

} // namespace airportrisk
