#pragma once

#include <string_view>

namespace airportrisk {

/// Whether a cell is empty, or holds what exports write for a value that they lack.
bool isBlank(std::string_view cell);

/// Whether a cell holds what a calculation leaves where it has no number: a NaN, an infinity, a spreadsheet's error, or
/// a number whose size is over `largest`. Other text is not, since that points to a wrong column or form.
bool isFailedNumber(std::string_view cell, double largest);

/// Whether a cell is blank or a failed number.
inline bool lacksNumber(std::string_view cell, double largest) {
    return isBlank(cell) || isFailedNumber(cell, largest);
}

/// Whether a cell says yes: true, yes, 1 or -1.
bool saysYes(std::string_view cell);

} // namespace airportrisk
