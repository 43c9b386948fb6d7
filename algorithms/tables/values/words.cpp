#include "algorithms/tables/values/words.h"

#include <QRegularExpression>
#include <QStringList>
#include <string_view>

namespace airportrisk {

QString headerKey(const QString &header) {
    QString key;
    key.reserve(header.size());
    for (const QChar letter : header.normalized(QString::NormalizationForm_KD)) {
        if (letter == '%')
            key += QLatin1String("pct");
        else if (letter == QChar(0x00B0))
            key += QLatin1String("deg");
        else if (letter.isLetterOrNumber())
            key += letter.toLower();
    }
    return key;
}

bool isOneOf(const QString &key, const char *words) {
    // This is called for every cell of long tables, so it builds no list.
    std::string_view rest = words;
    while (true) {
        const std::string_view word = rest.substr(0, rest.find(' '));
        if (key == QLatin1String(word.data(), static_cast<int>(word.size())))
            return true;
        if (word.size() == rest.size())
            return false;
        rest.remove_prefix(word.size() + 1);
    }
}

QString nameKey(const QString &name) {
    static const QRegularExpression invisible(QStringLiteral("\\p{Cf}"));
    return name.normalized(QString::NormalizationForm_KC).remove(invisible).simplified().toCaseFolded();
}

std::optional<bool> parseYesNo(const QString &text) {
    const QString key = nameKey(text);
    if (isOneOf(key, "1 1.0 1,0 true yes y x ja j waar"))
        return true;
    if (key.isEmpty() || isOneOf(key, "0 0.0 0,0 false no n nee onwaar"))
        return false;
    return {};
}

} // namespace airportrisk
