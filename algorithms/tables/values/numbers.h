#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

namespace airportrisk {

/// Which mark is the decimal one. The other, and spaces and apostrophes, may group thousands.
enum class DecimalMark : std::uint8_t { Unknown, Point, Comma, Conflicting };

/// What two pieces of evidence say together.
DecimalMark combined(DecimalMark a, DecimalMark b);

/// A text read both ways.
struct NumberReadings {
    std::optional<double> withPoint;
    std::optional<double> withComma;

    bool isNumber() const { return withPoint || withComma; }
    /// As 1.234 is.
    bool isAmbiguous() const { return withPoint && withComma && *withPoint != *withComma; }
    /// What this text proves about its file.
    DecimalMark evidence() const;
    /// Nothing if it is no number, or if it is ambiguous and `mark` does not decide.
    std::optional<double> under(DecimalMark mark) const;
};

/// Only finite numbers count.
NumberReadings readNumber(std::string_view text);

} // namespace airportrisk
