#include "algorithms/tables/findings/findings.h"

#include <algorithm>
#include <map>

namespace airportrisk {
namespace {

// These bound the memory and the log that a table with a fault in every row can fill.
constexpr int mostKept = 1000;  // findings of each severity
constexpr int mostKinds = 1000; // kinds of which the first is kept all the same

/// Returns a key that is the same for findings that differ only in their row, numbers and quoted values.
QString kindOf(const Finding &finding) {
    QString kind = QString::number(static_cast<int>(finding.severity)) + finding.layer + finding.field;
    bool isQuoted = false;
    for (const QChar letter : finding.text) {
        if (letter == '\'')
            isQuoted = !isQuoted;
        if (!isQuoted && letter.isLetter())
            kind += letter;
    }
    return kind;
}

} // namespace

QString Finding::place() const {
    QStringList where;
    if (!context.isEmpty())
        where << context;
    if (!layer.isEmpty())
        where << layer;
    if (row >= 0)
        where << tr("row %1", row);
    else if (row < -1) // QGIS counts the features that are not saved yet down from there.
        where << tr("an unsaved row");
    if (!field.isEmpty())
        where << QStringLiteral("%1 '%2'").arg(field, shortened(value));
    return asText(where);
}

QString Finding::describe() const {
    const QString where = place();
    return (where.isEmpty() ? text : where + QStringLiteral(": ") + text) + sameElsewhere();
}

QString Finding::sameElsewhere() const {
    return moreRows.empty() ? QString() : ' ' + tr("The same in row(s) %1.", listOfRows(moreRows));
}

QString listOfRows(const std::vector<qint64> &rows) {
    constexpr std::size_t mostListed = 20;
    QStringList numbers;
    for (std::size_t index = 0; index < std::min(rows.size(), mostListed); ++index)
        numbers << asText(rows[index]);
    if (rows.size() <= mostListed)
        return asText(numbers);
    return asText(numbers) + ' ' + tr("and %1 more", rows.size() - mostListed);
}

void Findings::add(Finding finding) {
    int &counted = mCounts[static_cast<int>(finding.severity)];
    // The row is left out of the key of a wrong value, so that other rows with that value join the first.
    const bool isOfValue = finding.severity != Severity::Note && finding.row >= 0 && !finding.field.isEmpty();
    const QString key = QStringList{QString::number(static_cast<int>(finding.severity)),
                                    finding.context,
                                    finding.layer,
                                    isOfValue ? QString() : QString::number(finding.row),
                                    finding.field,
                                    finding.value,
                                    finding.text}
                            .join('\n');
    if (const auto seen = mSeen.constFind(key); seen != mSeen.constEnd()) {
        const QPair<std::size_t, qint64> entry(*seen, finding.row);
        if (finding.row != mKept[*seen].row && !mMoreRows.contains(entry)) {
            mMoreRows.insert(entry);
            mKept[*seen].moreRows.push_back(finding.row);
        }
        return;
    }
    const QString kind = kindOf(finding);
    const bool isNewKind = mKinds.size() < mostKinds && !mKinds.contains(kind);
    if (isNewKind)
        mKinds.insert(kind);
    if (counted < mostKept || isNewKind) {
        mSeen.insert(key, mKept.size());
        mKept.push_back(std::move(finding));
    }
    ++counted;
}

void Findings::warn(const QString &text, Gravity gravity) {
    Finding warning{Severity::Warning, text};
    warning.gravity = gravity;
    add(warning);
}

void Findings::add(const Account &account) {
    const QString text = account.describe();
    const auto isSame = [&](const Account &other) { return other.label == account.label && other.describe() == text; };
    if (std::none_of(mAccounts.begin(), mAccounts.end(), isSame))
        mAccounts.push_back(account);
}

void Findings::adopt(const Findings &part, const QString &context) {
    std::vector<Finding> all = part.all();
    for (const Severity severity : {Severity::Note, Severity::Warning})
        if (const std::optional<Finding> more = part.overflow(severity))
            all.push_back(*more);
    for (Finding &finding : all) {
        finding.context = context;
        if (finding.severity != Severity::Error)
            add(std::move(finding));
    }
    for (const Account &account : part.accounts())
        add(account);
}

QStringList Findings::described(Severity severity) const {
    QStringList lines;
    for (const Finding &finding : mKept)
        if (finding.severity == severity)
            lines << finding.describe();
    if (const std::optional<Finding> more = overflow(severity))
        lines << more->text;
    return lines;
}

std::optional<Finding> Findings::overflow(Severity severity) const {
    const auto isOwn = [severity](const Finding &finding) { return finding.severity == severity; };
    const int more = count(severity) - static_cast<int>(std::count_if(mKept.begin(), mKept.end(), isOwn));
    if (more <= 0)
        return {};
    if (severity == Severity::Note)
        return Finding{severity, tr("%1 more note(s) are not shown.", more)};
    if (severity == Severity::Warning)
        return Finding{severity, tr("%1 more warning(s) are not shown.", more)};
    return Finding{severity, tr("%1 more error(s) are not shown.", more)};
}

QStringList Findings::overview() const {
    std::map<QString, std::pair<int, QStringList>> byLayer;
    for (const Finding &finding : mKept) {
        if (finding.severity != Severity::Error)
            continue;
        auto &[errors, columns] = byLayer[finding.layer];
        ++errors;
        if (!finding.field.isEmpty() && !columns.contains(finding.field))
            columns << finding.field;
    }
    constexpr int mostColumnsNamed = 8;
    QStringList lines;
    for (const auto &[layer, found] : byLayer) {
        const auto &[errors, columns] = found;
        const QString name = layer.isEmpty() ? tr("The settings") : layer;
        QString where = tr("as a whole");
        if (!columns.isEmpty())
            where = tr("in the column(s) %1", listOfFirst(columns, mostColumnsNamed));
        lines << QStringLiteral("• %1 | %2 | %3").arg(name, tr("%1 to mend", errors), where);
    }
    return lines;
}

QString Findings::errorSummary() const {
    constexpr int mostShown = 30;
    const int errors = count(Severity::Error);

    QStringList lines = described(Severity::Error).mid(0, mostShown);
    if (errors > 1)
        lines = QStringList{tr("The inputs have %1 errors:", errors)} + overview() + QStringList{QString()} + lines;
    if (errors > mostShown)
        lines << tr("… and %1 more.", errors - mostShown);
    return lines.join('\n');
}

void Findings::failOnErrors() const {
    if (count(Severity::Error) > 0)
        fail(errorSummary());
}

} // namespace airportrisk
