#pragma once

#include "engine/common/message.h"

#include <QString>
#include <QStringList>

#include <type_traits>

namespace airportrisk {

/// Chooses the language of all texts from a locale name such as "nl_NL". A language without a translation gives
/// English.
void setLanguage(const QString &locale);
/// Returns the language of the texts: "en" or "nl".
QString language();

/// `asText` turns anything that can be a value in a message into text. A number gets a decimal point in every language.
inline QString asText(const QString &text) {
    return text;
}
inline QString asText(const char *text) {
    return QString::fromUtf8(text);
}
inline QString asText(const std::string &text) {
    return QString::fromStdString(text);
}
/// Joins the first `most` texts with commas, and says how many more there are.
QString listOfFirst(const QStringList &texts, int most);
/// Cuts a text that is too long to quote in a message, and shows that with an ellipsis.
QString shortened(const QString &text);
/// Joins the texts with commas. A very long list is cut short.
QString asText(const QStringList &texts);
template <typename Number, std::enable_if_t<std::is_arithmetic_v<Number>, int> = 0>
QString asText(Number number) {
    return asText(toText(static_cast<double>(number)));
}
/// Returns a message of the engine in the user's language.
QString asText(const Message &message);

/// Prepares a value for `tr`, and keeps a number apart from other text.
template <typename Value>
MessageValue asMessageValue(const Value &value) {
    if constexpr (std::is_arithmetic_v<Value>)
        return MessageValue(static_cast<double>(value));
    else
        return MessageValue(asText(value).toStdString());
}

/// Returns the text in the user's language, with the values in place of %1, %2 and so on. Numbers get the decimal mark
/// of that language.
template <typename... Values>
QString tr(const char *text, const Values &...values) {
    return asText(Message{text, {asMessageValue(values)...}});
}

/// Replaces the point in a number with the decimal mark of the user's language.
QString withDecimalMark(QString number);

/// Writes a risk level as people do: 10⁻⁵, or 5×10⁻⁷.
QString levelLabel(double level);

/// Ends the algorithm with an error for the user.
[[noreturn]] void fail(const QString &reason);

} // namespace airportrisk
