#include "algorithms/framework/labels.h"

#include "algorithms/framework/parameter_names.h"

#include <QRegularExpression>

namespace airportrisk {

QString withLabels(QString text, const QgsProcessingAlgorithm &algorithm) {
    // An id is a word in capitals. It is left alone in a quoted value, in a path, in an example such as
    // TRAFFIC.runway=baan, and where it has its label already.
    static const QRegularExpression id(QStringLiteral(R"((?<![^\s])(?<!– )[A-Z][A-Z0-9_]+(?=$|[\s,;:]|\.(?:\s|$)))"));
    static const QRegularExpression quoted(QStringLiteral(R"((?<![\w])'[^'\n]*'(?!\w))"));
    QString bare = text; // with quoted values blanked out
    for (auto found = quoted.globalMatch(text); found.hasNext();) {
        const QRegularExpressionMatch value = found.next();
        bare.replace(value.capturedStart(), value.capturedLength(), QString(value.capturedLength(), '\''));
    }
    qsizetype added = 0;
    for (auto found = id.globalMatch(bare); found.hasNext();) {
        const QRegularExpressionMatch name = found.next();
        const QgsProcessingParameterDefinition *parameter = algorithm.parameterDefinition(name.captured());
        const QString after = bare.mid(name.capturedEnd(), 2);
        if (parameter == nullptr || parameter->name() != name.captured())
            continue;
        // CRS is an ordinary word too. It only means the parameter in a message that starts with "CRS:".
        if (name.captured() == asText(param::crs) && (name.capturedStart() > 0 || !after.startsWith(':')))
            continue;
        const QString form = after == QLatin1String(" (") ? QStringLiteral("%1 – %2") : QStringLiteral("‘%1’ (%2)");
        const QString labelled = form.arg(parameter->description(), name.captured());
        text.replace(static_cast<int>(name.capturedStart() + added), name.capturedLength(), labelled);
        added += labelled.size() - name.capturedLength();
    }
    return text;
}

} // namespace airportrisk
