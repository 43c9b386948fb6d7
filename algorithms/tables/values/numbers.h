#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace airportrisk {

/// Which mark is the decimal one. The other, and spaces and apostrophes, may group thousands.
enum class DecimalMark : std::uint8_t { Unknown, Point, Comma, Conflicting };

/// Returns what two pieces of evidence say together, which is Conflicting if they name different marks.
DecimalMark combined(DecimalMark a, DecimalMark b);

/// A text read as a number twice: with a point, and with a comma as the decimal mark.
struct NumberReadings {
    std::optional<double> withPoint;
    std::optional<double> withComma;

    bool isNumber() const { return withPoint || withComma; }
    /// Whether the two readings give different numbers, as they do for 1.234.
    bool isAmbiguous() const { return withPoint && withComma && *withPoint != *withComma; }
    /// Returns the decimal mark that this text proves, which it does if only one reading gives a number.
    DecimalMark evidence() const;
    /// Returns the number, with `mark` deciding if it is ambiguous. Nothing if it is no number, or if `mark` does not
    /// decide.
    std::optional<double> under(DecimalMark mark) const;
};

/// Reads a text with either decimal mark. It may have a sign, and groups of thousands or an exponent. Only finite
/// numbers count.
NumberReadings readNumber(std::string_view text);

} // namespace airportrisk
