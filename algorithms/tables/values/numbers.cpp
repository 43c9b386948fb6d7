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
    // The first letter nearly always settles it, and is much quicker to compare.
    const bool found = !text.empty() && text.front() == prefix.front() && text.substr(0, prefix.size()) == prefix;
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

/// Converts digits with at most a decimal point and an exponent. Most Macs have no std::from_chars for fractions, and
/// Qt's reader is slow. For a short number without an exponent, one division is just as exact.
std::optional<double> valueOf(std::string_view plain) {
    constexpr std::size_t mostExactDigits = 15; // a double holds every whole number of this length
    if (plain.size() > mostExactDigits || plain.find('e') != std::string_view::npos) {
        bool isNumber = false;
        const double value = QByteArray(plain.data(), static_cast<int>(plain.size())).toDouble(&isNumber);
        return isNumber ? std::optional(value) : std::nullopt;
    }
    double digits = 0;
    double divisor = 0; // until the decimal point is met
    for (const char letter : plain) {
        if (letter == '.') {
            divisor = 1;
        } else {
            digits = 10 * digits + (letter - '0');
            divisor *= 10;
        }
    }
    return divisor > 0 ? digits / divisor : digits;
}

/// Reads a text with one decimal mark. It checks the form while it copies the digits to a plain number, without the
/// sign and the marks of thousands.
std::optional<double> readWith(char decimal, std::string_view text) {
    constexpr std::size_t maxLength = 400; // bytes; the largest double has 309 digits
    std::array<char, maxLength> plain; // NOLINT(cppcoreguidelines-pro-type-member-init): only the filled part is read
    if (text.size() > plain.size())
        return {};
    const bool negative = takePrefix(text, "-") || takePrefix(text, "\xE2\x88\x92"); // or a true minus sign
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
    const bool mayBeGrouped = leading >= 1 && leading <= 3 && plain[0] != '0';
    if (mayBeGrouped)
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
    const bool hasDigits = leading > 0 || (size > 1 && plain[0] == '.' && isDigit(plain[1]));
    if (!text.empty() || !hasDigits)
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
