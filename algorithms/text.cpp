#include "algorithms/text.h"

#include <qgsexception.h>

#include <QTranslator>

#include <atomic>

namespace airportrisk {

namespace {

std::atomic<bool> speaksDutch{false};

/// Returns the Dutch translator. It is not installed in the application, where it would also answer for other plugins'
/// texts.
const QTranslator &dutch() {
    static QTranslator translator;
    [[maybe_unused]] static const bool loaded = translator.load(QStringLiteral(":/airportrisk/nl.qm"));
    return translator;
}

} // namespace

void setLanguage(const QString &locale) {
    speaksDutch = locale.startsWith(QLatin1String("nl"));
}

QString language() {
    return speaksDutch ? QStringLiteral("nl") : QStringLiteral("en");
}

QString listOfFirst(const QStringList &texts, int most) {
    const QString listed = QStringList(texts.mid(0, most)).join(QStringLiteral(", "));
    return texts.size() > most ? listed + ' ' + tr("and %1 more", texts.size() - most) : listed;
}

QString shortened(const QString &text) {
    constexpr int mostLettersShown = 80; // a cell may hold a whole geometry
    constexpr QChar ellipsis(0x2026);
    return text.size() > mostLettersShown ? text.left(mostLettersShown) + ellipsis : text;
}

QString asText(const QStringList &texts) {
    constexpr int mostListed = 1000;
    return listOfFirst(texts, mostListed);
}

QString withDecimalMark(QString number) {
    return speaksDutch ? number.replace('.', ',') : number;
}

QString asText(const Message &message) {
    const QByteArray translated = speaksDutch ? dutch().translate("", message.text).toUtf8() : QByteArray();
    Message shown{translated.isEmpty() ? message.text : translated.constData(), message.values};
    for (MessageValue &value : shown.values)
        if (value.isNumber)
            value.text = withDecimalMark(asText(value.text)).toStdString();
    return QString::fromStdString(shown.filledIn());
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
