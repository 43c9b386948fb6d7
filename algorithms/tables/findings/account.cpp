#include "algorithms/tables/findings/account.h"
#include "algorithms/text.h"

#include <QHash>
#include <QRegularExpression>
#include <QSet>

namespace airportrisk {

namespace {

/// Row numbers are dropped, since they mean nothing without their file.
void addTo(Account &sum, const Account &account) {
    sum.rowsInSource += account.rowsInSource;
    sum.used += account.used;
    for (const LeftOut &part : account.leftOut) {
        const auto hasReason = [&part](const LeftOut &other) { return other.reason == part.reason; };
        auto same = std::find_if(sum.leftOut.begin(), sum.leftOut.end(), hasReason);
        if (same == sum.leftOut.end())
            same = sum.leftOut.insert(same, {part.reason, {}, {}, part.isData});
        same->tally += part.tally;
    }
}

} // namespace

QString LeftOut::rowsInWords() const {
    QStringList numbers;
    for (const qint64 row : firstRows)
        numbers << asText(row);
    const qint64 more = tally.rows - numbers.size();
    return numbers.isEmpty() || more <= 0 ? asText(numbers) : asText(numbers) + ' ' + tr("and %1 more", more);
}

RowTally Account::allLeftOut() const {
    RowTally all;
    for (const LeftOut &part : leftOut)
        all += part.tally;
    return all;
}

QString Account::title() const {
    return purpose.isEmpty() ? label : tr("%1, for %2", label, purpose);
}

QString Account::describe() const {
    // A table of many scenarios must not flood the log. The reports have every reason.
    constexpr std::size_t mostReasonsListed = 8;
    const auto carrying = [this](const RowTally &tally) {
        return unit.isEmpty() ? QString() : QStringLiteral(" (%1 %2)").arg(amountInWords(tally.amount), unit);
    };
    QString text =
        title() + QStringLiteral(": ") + tr("%1 of %2 row(s) are used", used.rows, rowsInSource) + carrying(used) + '.';
    if (!leftOut.empty())
        text += ' ' + tr("Left out:");
    for (std::size_t index = 0; index < std::min(leftOut.size(), mostReasonsListed); ++index) {
        const LeftOut &part = leftOut[index];
        text += QStringLiteral("\n• ") + tr("%1 row(s) %2", part.tally.rows, part.reason);
        if (part.isData)
            text += carrying(part.tally);
        if (!part.firstRows.empty())
            text += QStringLiteral(": ") + tr("row %1", part.rowsInWords());
    }
    if (leftOut.size() > mostReasonsListed)
        text += QStringLiteral("\n• ") + tr("rows for %1 more reason(s)", leftOut.size() - mostReasonsListed);
    return text;
}

std::vector<Account> withFoldersSummed(const std::vector<Account> &accounts) {
    constexpr int mostFilesListed = 5;
    const auto parameterOf = [](const Account &account) { return account.label.section(' ', 0, 0); };
    QHash<QString, QSet<QString>> labels;
    for (const Account &account : accounts)
        labels[parameterOf(account)] << account.label;
    std::vector<Account> shown;
    QHash<QString, std::size_t> sums; // by parameter, the index in `shown`
    for (const Account &account : accounts) {
        const QString parameter = parameterOf(account);
        if (labels[parameter].size() <= mostFilesListed) {
            shown.push_back(account);
            continue;
        }
        if (!sums.contains(parameter)) {
            sums.insert(parameter, shown.size());
            shown.push_back({tr("%1 (%2 files)", parameter, labels[parameter].size()), {}, account.unit});
        }
        addTo(shown[sums[parameter]], account);
    }
    return shown;
}

QString amountInWords(double amount) {
    constexpr int decimals = 2;
    const QRegularExpression trailingZeros(QStringLiteral(R"(\.?0+$)"));
    return withDecimalMark(QString::number(amount, 'f', decimals).remove(trailingZeros));
}

} // namespace airportrisk
