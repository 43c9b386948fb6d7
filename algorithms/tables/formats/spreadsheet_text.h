#pragma once

#include <QString>

#include <string_view>

namespace airportrisk {

/// Whether spreadsheets run a CSV cell that starts with this letter as a formula.
inline bool startsFormula(char letter) {
    return letter == '=' || letter == '+' || letter == '-' || letter == '@' || letter == '\t' || letter == '\r';
}

/// Puts an apostrophe before a text that a spreadsheet would run, which keeps it text. Numbers need none.
inline QString withFormulaGuard(const QString &text) {
    bool isNumber = false;
    text.toDouble(&isNumber);
    return !text.isEmpty() && startsFormula(text[0].toLatin1()) && !isNumber ? '\'' + text : text;
}

/// Takes off the apostrophe that `withFormulaGuard` adds.
inline std::string_view withoutFormulaGuard(std::string_view text) {
    return text.size() > 1 && text[0] == '\'' && startsFormula(text[1]) ? text.substr(1) : text;
}

} // namespace airportrisk
