#pragma once

#include <QString>

#include <string_view>

namespace airportrisk {

/// Spreadsheets run a CSV cell that starts with one of these as a formula.
inline bool startsFormula(char letter) {
    return letter == '=' || letter == '+' || letter == '-' || letter == '@' || letter == '\t' || letter == '\r';
}

/// An apostrophe in front keeps such a cell text. Numbers need none.
inline QString withFormulaGuard(const QString &text) {
    bool isNumber = false;
    text.toDouble(&isNumber);
    return !text.isEmpty() && startsFormula(text[0].toLatin1()) && !isNumber ? '\'' + text : text;
}

inline std::string_view withoutFormulaGuard(std::string_view text) {
    return text.size() > 1 && text[0] == '\'' && startsFormula(text[1]) ? text.substr(1) : text;
}

} // namespace airportrisk
