#include "algorithms/tables/findings/warning_groups.h"

#include <QRegularExpression>

namespace airportrisk {

namespace {

/// Warnings are of one kind if they begin with the same plain words. Names and numbers differ from case to case, so
/// what is quoted or in brackets, or has a capital or a digit, does not count. Nothing is lost where this joins two
/// kinds, for each case keeps the sentences in which it differs.
QString openingWordsOf(const QString &text) {
    constexpr int wordsCompared = 6;
    static const QRegularExpression quoted(QStringLiteral(R"((?<!\w)'[^']*'(?!\w)|\([^)]*\))"));
    static const QRegularExpression plainWord(QStringLiteral(R"(^(?:\p{Ll}|['-])+[.,:;]?$)"));
    const QStringList words = QString(text).remove(quoted).split(' ').filter(plainWord);
    return words.mid(0, wordsCompared).join(' ');
}

QStringList sentencesOf(const QString &text) {
    static const QRegularExpression between(QStringLiteral(R"((?<=\.) (?=\p{Lu}))"));
    return text.split(between);
}

} // namespace

QString WarningGroup::lead() const {
    const QString first = cases.front().describe();
    return cases.size() == 1 ? first : first + ' ' + tr("%1 more of this kind:", cases.size() - 1);
}

QStringList WarningGroup::otherCases() const {
    const QStringList ofFirst = sentencesOf(cases.front().text);
    QStringList lines;
    for (auto other = cases.begin() + 1; other != cases.end(); ++other) {
        QStringList own = sentencesOf(other->text);
        while (!own.isEmpty() && ofFirst.contains(own.back()))
            own.removeLast();
        Finding shortened = *other;
        shortened.text = own.join(' ');
        lines << (own.isEmpty() ? tr("%1: likewise.", other->place()) + other->sameElsewhere() : shortened.describe());
    }
    return lines;
}

QString WarningGroup::describe() const {
    constexpr int mostCasesListed = 20;
    const QStringList others = otherCases();
    QStringList lines = QStringList{lead()} + others.mid(0, mostCasesListed);
    if (others.size() > mostCasesListed)
        lines << tr("and %1 more", others.size() - mostCasesListed);
    return lines.join(QStringLiteral("\n• "));
}

std::vector<WarningGroup> warningGroupsOf(const Findings &findings) {
    std::vector<WarningGroup> groups;
    QHash<QString, std::size_t> groupOfKind;
    for (const Finding &finding : findings.all()) {
        if (finding.severity != Severity::Warning)
            continue;
        const QString kind = QString::number(static_cast<int>(finding.gravity)) + openingWordsOf(finding.text);
        if (!groupOfKind.contains(kind)) {
            groupOfKind.insert(kind, groups.size());
            groups.emplace_back();
        }
        groups[groupOfKind.value(kind)].cases.push_back(finding);
    }
    std::stable_sort(groups.begin(), groups.end(), [](const WarningGroup &one, const WarningGroup &other) {
        return one.cases.front().gravity < other.cases.front().gravity;
    });
    if (const std::optional<Finding> more = findings.overflow(Severity::Warning))
        groups.push_back({{*more}});
    return groups;
}

} // namespace airportrisk
