#include "algorithms/tables/headers.h"

#include "algorithms/tables/units.h"

#include <QRegularExpression>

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

std::optional<HeaderMatch> matchHeader(const QString &header, const Field &field) {
    static const QRegularExpression bracketed(QStringLiteral(R"(^(.*?)[(\[](.*)[)\]]\W*$)"),
                                              QRegularExpression::DotMatchesEverythingOption);
    if (header.size() > 100)
        return {};
    const QString key = headerKey(header);
    const QRegularExpressionMatch parts = bracketed.match(header);
    const QString keyWithoutBrackets = headerKey(parts.captured(1));
    HeaderMatch match;
    for (const QString &alias : QString::fromUtf8(field.aliases).split(' ')) {
        match.isGuess = match.isGuess || alias == '?';
        match.isDutch = alias == '|' || (match.isDutch && alias != '?');
        ++match.rank;
        if (!key.startsWith(alias))
            continue;
        match.unit = factorOfUnit(key.mid(alias.size()), field.quantity);
        if (key == alias || match.unit)
            return match;
        if (keyWithoutBrackets == alias) {
            match.unknownUnit = field.quantity == Quantity::Text ? QString() : parts.captured(2);
            return match;
        }
    }
    return {};
}

} // namespace airportrisk
