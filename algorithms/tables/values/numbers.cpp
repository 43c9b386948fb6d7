#include "algorithms/tables/values/numbers.h"

#include <QByteArray>

#include <array>
#include <cmath>

namespace airportrisk {
namespace {

bool isDigit(char letter) {
    return letter >= '0' && letter <= '9';
}

bool takePrefix(std::string_view &text, std::string_view prefix) {
    const bool found = text.substr(0, prefix.size()) == prefix;
    text.remove_prefix(found ? prefix.size() : 0);
    return found;
}

bool takeGroupMark(std::string_view &text, char decimal) {
    // The other mark, a space (plain, no-break, narrow or thin) or an apostrophe (plain or curly).
    const std::array<std::string_view, 7> marks{
        decimal == '.' ? "," : ".", " ", "\xC2\xA0", "\xE2\x80\xAF", "\xE2\x80\x89", "'", "\xE2\x80\x99"};
    for (const std::string_view mark : marks)
        if (takePrefix(text, mark))
            return true;
    return false;
}

/// Most Macs have no std::from_chars for fractions. Qt's reader is exact but slow, and up to 15 digits without an
/// exponent, so is one division.
std::optional<double> valueOf(std::string_view plain) {
    if (plain.size() > 15 || plain.find('e') != std::string_view::npos) {
        bool isNumber = false;
        const double value = QByteArray(plain.data(), static_cast<int>(plain.size())).toDouble(&isNumber);
        return isNumber ? std::optional(value) : std::nullopt;
    }
    double digits = 0;
    double divisor = 0;
    for (const char letter : plain) {
        digits = letter == '.' ? digits : 10 * digits + (letter - '0');
        divisor = letter == '.' ? 1 : 10 * divisor;
    }
    return divisor > 0 ? digits / divisor : digits;
}

std::optional<double> readWith(char decimal, std::string_view text) {
    std::array<char, 400> plain; // NOLINT(cppcoreguidelines-pro-type-member-init): only the filled part is read
    if (text.size() > plain.size())
        return {};
    const bool negative = takePrefix(text, "-") || takePrefix(text, "\xE2\x88\x92");
    if (!negative)
        takePrefix(text, "+");

    std::size_t size = 0;
    const auto takeDigits = [&] {
        const std::size_t before = size;
        for (; !text.empty() && isDigit(text.front()); text.remove_prefix(1))
            plain[size++] = text.front();
        return size - before;
    };
    const std::size_t leading = takeDigits();
    if (leading >= 1 && leading <= 3 && plain[0] != '0')
        while (!text.empty() && text.front() != decimal && takeGroupMark(text, decimal))
            if (takeDigits() != 3)
                return {};
    if (takePrefix(text, {&decimal, 1})) {
        plain[size++] = '.';
        takeDigits();
    }
    if (takePrefix(text, "e") || takePrefix(text, "E")) {
        if (leading < size && plain[leading] != '.') // nobody groups the digits of a mantissa
            return {};
        plain[size++] = 'e';
        if (takePrefix(text, "-"))
            plain[size++] = '-';
        else
            takePrefix(text, "+");
        takeDigits();
    }
    if (!text.empty() || size == 0 || (leading == 0 && (size == 1 || !isDigit(plain[1]) || plain[0] != '.')))
        return {};
    const std::optional<double> value = valueOf({plain.data(), size});
    return value && negative ? -*value : value;
}

} // namespace

DecimalMark combined(DecimalMark a, DecimalMark b) {
    if (a == DecimalMark::Unknown || a == b)
        return b;
    return b == DecimalMark::Unknown ? a : DecimalMark::Conflicting;
}

DecimalMark NumberReadings::evidence() const {
    if (withPoint.has_value() == withComma.has_value())
        return DecimalMark::Unknown;
    return withPoint ? DecimalMark::Point : DecimalMark::Comma;
}

std::optional<double> NumberReadings::under(DecimalMark mark) const {
    if (!isAmbiguous())
        return withPoint ? withPoint : withComma;
    if (mark == DecimalMark::Point)
        return withPoint;
    return mark == DecimalMark::Comma ? withComma : std::nullopt;
}

NumberReadings readNumber(std::string_view text) {
    const std::optional<double> withPoint = readWith('.', text);
    return {withPoint, text.find_first_of(".,") == std::string_view::npos ? withPoint : readWith(',', text)};
}

} // namespace airportrisk
