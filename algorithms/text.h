#pragma once

#include "engine/common/message.h"

#include <QString>
#include <QStringList>

#include <type_traits>

namespace airportrisk {

/// Follows a locale name such as "nl_NL"; a language without a translation gives English.
void setLanguage(const QString &locale);
/// "en" or "nl".
QString language();

inline QString asText(const QString &text) {
    return text;
}
inline QString asText(const char *text) {
    return QString::fromUtf8(text);
}
inline QString asText(const std::string &text) {
    return QString::fromStdString(text);
}
/// With commas; a very long list is cut short.
QString asText(const QStringList &texts);
template <typename Number, std::enable_if_t<std::is_arithmetic_v<Number>, int> = 0>
QString asText(Number number) {
    return asText(toText(static_cast<double>(number)));
}
QString asText(const Message &message);

/// The text in the user's language, with the values in place of %1, %2, ...
template <typename... Values>
QString tr(const char *text, const Values &...values) {
    return asText(Message{text, {asText(values).toStdString()...}});
}

/// A risk level as people write it: 10⁻⁵, or 5×10⁻⁷.
QString levelLabel(double level);

/// Ends the algorithm with an error for the user.
[[noreturn]] void fail(const QString &reason);

} // namespace airportrisk
