#include "algorithms/text.h"

#include <qgsexception.h>

namespace airportrisk {

QString asText(const Message &message) {
    return QString::fromStdString(message.inEnglish());
}

QString levelLabel(double level) {
    const QStringList parts = QString::number(level, 'e', 5).split('e');
    const QString digits = QStringLiteral("⁰¹²³⁴⁵⁶⁷⁸⁹");
    QString power = QStringLiteral("10");
    for (const QChar letter : QString::number(parts[1].toInt()))
        power += letter == '-' ? QChar(0x207B) : digits[letter.digitValue()];
    const double factor = parts[0].toDouble();
    return factor == 1 ? power : QString::number(factor) + QChar(0x00D7) + power;
}

void fail(const QString &reason) {
    throw QgsProcessingException(reason);
}

} // namespace airportrisk
