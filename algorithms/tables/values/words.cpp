#include "algorithms/tables/values/words.h"

#include <QRegularExpression>
#include <QStringList>

namespace airportrisk {

QString headerKey(const QString &header) {
    QString key;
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
    return QString::fromLatin1(words).split(' ').contains(key);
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
