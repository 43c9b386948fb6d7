#include "algorithms/shared/levels.h"

#include "algorithms/text.h"

#include <QRegularExpression>

#include <set>

namespace airportrisk {
namespace {

/// Reads a number that may be written as a power of ten, such as 2.5x10^-6. Returns 0 if it is no number.
double levelInWord(const QString &word) {
    static const QRegularExpression powerOfTen(QStringLiteral(R"(^(?:([\d.]+)[x×*])?10\^?(-\d+)$)"));
    const QRegularExpressionMatch power = powerOfTen.match(word);
    if (!power.hasMatch())
        return word.toDouble();
    const QString factor = power.captured(1).isEmpty() ? QStringLiteral("1") : power.captured(1);
    return QString(factor + 'e' + power.captured(2)).toDouble();
}

} // namespace

std::vector<double> parseLevels(const QString &text, const QString &parameter) {
    // Below this, the absolute tolerance of 1e-13 is more than a tenth of the level.
    constexpr double lowest = 1e-12;
    constexpr std::size_t mostLevels = 100;
    static const QRegularExpression decimalComma(QStringLiteral(R"((?<![\d.eE^+-])(\d+),(\d))"));
    static const QRegularExpression separators(QStringLiteral(R"([,;\s]+)"));
    // Superscripts become ordinary digits, and the minus sign U+2212 a hyphen.
    QString plain = text.normalized(QString::NormalizationForm_KC).replace(QChar(0x2212), '-');
    plain.replace(decimalComma, QStringLiteral("\\1.\\2"));

    std::set<double, std::greater<>> levels;
    for (const QString &word : plain.split(separators, Qt::SkipEmptyParts)) {
        const double level = levelInWord(word);
        if (!(level >= lowest && level < 1))
            fail(
                tr("%1: '%2' is not a risk level, which lies from %3 up to 1, such as 1e-6.", parameter, word, lowest));
        levels.insert(level);
    }
    if (levels.empty() || levels.size() > mostLevels)
        fail(tr("%1: give from 1 to %2 levels, such as 1e-5,1e-6.", parameter, mostLevels));
    return {levels.begin(), levels.end()};
}

} // namespace airportrisk
