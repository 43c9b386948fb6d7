#include "algorithms/presentation/sources.h"

#include "algorithms/text.h"

#include <QRegularExpression>
#include <algorithm>
#include <functional>

namespace airportrisk {

QString namesOfLaws() {
    return tr("Articles (art.) are those of the Besluit burgerluchthavens. Sections, tables and equations are those of "
              "the method, annex 2 of the Regeling burgerluchthavens.");
}

QString sourceOfParameters(const ParameterSet &parameters) {
    const std::array<QString, builtInSets.size()> sources{
        tr("The parameters are from the 2015 draft of annex 2."),
        tr("The parameters are from the 2015 draft of annex 2, with the NLR update of 2025."),
        tr("The parameters are from the 2015 draft of annex 2, with Schiphol's rates of 2014."),
        tr("The parameters are from the 2015 draft of annex 2, with the Dirac block of its text of May 2012.")};
    QStringList sentences{sources.at(numberOf(parameters.builtIn))};
    const auto changed =
        std::count_if(parameters.records.begin(), parameters.records.end(), std::mem_fn(&ParameterRecord::overridden));
    if (changed == 1)
        sentences << tr("A parameter file changes 1 value.");
    else if (changed > 1)
        sentences << tr("A parameter file changes %1 values.", changed);
    sentences << tr("Newer official values may exist.");
    return sentences.join(' ');
}

QString inUsersLanguage(const QString &source) {
    const std::vector<std::pair<const char *, QString>> phrases{
        {R"(^Regulation annex 2 \(2015\)$)", tr("Regulation annex 2 (2015)")},
        {R"(^Regulation annex 2 \(2012\)$)", tr("Regulation annex 2 (2012)")},
        {R"(^Annex 2 \(May 2012\))", tr("Annex 2 (May 2012)")},
        {"^NLR 2025 update$", tr("NLR 2025 update")},
        {R"(^Schiphol rates \(2014\)$)", tr("Schiphol rates (2014)")},
        {R"(^Annex 2 \(2015 draft\))", tr("Annex 2 (2015 draft)")},
        {"^Airport Risk's Reading of", tr("Airport Risk's Reading of")},
        {"Table ([0-9-]+)$", tr("Table %1", "\\1")},
        {R"(eq\. (\d+) to (\d+)$)", tr("eq. %1 to %2", "\\1", "\\2")},
        {R"(eq\. (\d+)$)", tr("eq. %1", "\\1")},
        {R"(chapter (\d) and ([\d.]+)$)", tr("chapter %1 and %2", "\\1", "\\2")},
        {"annex 8C3", tr("annex 8C3")}};
    static const QRegularExpression builtIn(
        QStringLiteral("^(Regulation annex|NLR|Schiphol rates|Annex 2|Airport Risk's|Regeling)"));
    QString text = source;
    if (language() != QLatin1String("en") && builtIn.match(source).hasMatch())
        for (const auto &[pattern, phrase] : phrases)
            text.replace(QRegularExpression(asText(pattern)), phrase);
    return text;
}

} // namespace airportrisk
