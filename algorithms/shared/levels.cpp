#include "algorithms/shared/levels.h"

#include "algorithms/text.h"

#include <QRegularExpression>

#include <set>

namespace airportrisk {

std::vector<double> parseLevels(const QString &text, const QString &parameter) {
    // Below this, the absolute tolerance of 1e-13 is more than a tenth of the level.
    constexpr double lowest = 1e-12;
    constexpr std::size_t mostLevels = 100;
    static const QRegularExpression decimalComma(QStringLiteral(R"((?<![\d.eE^+-])(\d+),(\d))"));
    static const QRegularExpression powerOfTen(QStringLiteral(R"(^(?:([\d.]+)[x×*])?10\^?(-\d+)$)"));
    static const QRegularExpression separators(QStringLiteral(R"([,;\s]+)"));
    QString plain = text.normalized(QString::NormalizationForm_KC).replace(QChar(0x2212), '-');
    plain.replace(decimalComma, QStringLiteral("\\1.\\2"));

    std::set<double, std::greater<>> levels;
    for (const QString &word : plain.split(separators, Qt::SkipEmptyParts)) {
        const QRegularExpressionMatch power = powerOfTen.match(word);
        const QString factor = power.captured(1).isEmpty() ? QStringLiteral("1") : power.captured(1);
        const double level = (power.hasMatch() ? factor + 'e' + power.captured(2) : word).toDouble();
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
