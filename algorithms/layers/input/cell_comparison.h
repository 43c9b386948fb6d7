#pragma once

#include <qgsfield.h>

#include <cstdint>
#include <string_view>

namespace airportrisk {

/// How a cell of a layer relates to the same cell in its file. The losses are those that the file can make good.
enum class Likeness : std::uint8_t {
    Same,
    LostAccents,
    LostZeros,
    LostPercentSign,
    LostQuoting,
    ShownAsFormula,
    Different
};

/// Whether a cell holds the text of an ods formula, which GDAL gives if it has no value for it.
inline bool isOdsFormula(std::string_view cell) {
    return cell.substr(0, 4) == "of:=";
}

/// Compares the text that a layer shows in a field with that of the same cell in its file. Another spelling of the same
/// number counts as the same, and a date that QGIS could read is not checked.
Likeness compareCells(std::string_view shown, const QgsField &field, std::string_view inFile, bool isFromWorkbook);

} // namespace airportrisk
