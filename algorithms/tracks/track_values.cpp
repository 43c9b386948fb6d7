#include "algorithms/tracks/track_values.h"

#include "algorithms/tables/formats/sheet.h"
#include "algorithms/tables/headers.h"
#include "algorithms/tables/values/numbers.h"
#include "algorithms/tables/values/words.h"
#include "engine/geometry/point.h"

#include <QRegularExpression>

#include <cctype>
#include <cmath>

namespace airportrisk {

bool isBlank(std::string_view cell) {
    if (cell.empty())
        return true;
    const bool mayBeSuchAWord = cell[0] == 'n' || cell[0] == 'N'; // which spares millions of ids the slow test
    return mayBeSuchAWord && isOneOf(headerKey(toQString(cell)), "nan null none na nat");
}

bool isFailedNumber(std::string_view cell, double largest) {
    if (const NumberReadings number = readNumber(cell); number.isNumber())
        return std::abs(number.withPoint.value_or(infinity)) > largest &&
               std::abs(number.withComma.value_or(infinity)) > largest;
    // The pattern is slow for millions of dates, which have none of these characters.
    if (cell.find_first_of("nNeE#\xE2") == std::string_view::npos)
        return false;
    // The forms are -inf, nan(ind), 1.#INF, #DIV/0! and 1e999, which is too large to be read as a number.
    static const QRegularExpression form(
        QStringLiteral(R"(^[-+]?(inf|infinity|\x{221E}|nan(\(\w*\))?|(1\.)?#[A-Z].*|[\d.,]+e\+?\d{3,})$)"),
        QRegularExpression::CaseInsensitiveOption);
    return form.match(toQString(cell)).hasMatch();
}

bool saysYes(std::string_view cell) {
    if (cell.empty())
        return false;
    // Of a word, only the first letter is looked at, since there may be millions.
    return std::string_view("tTyY").find(cell[0]) != std::string_view::npos ||
           std::abs(readNumber(cell).under(DecimalMark::Point).value_or(0)) == 1;
}

} // namespace airportrisk
