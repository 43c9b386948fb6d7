#include "algorithms/study/motivation.h"

#include "algorithms/presentation/figures.h"
#include "algorithms/study/weather_motivation.h"

namespace airportrisk {

namespace {

void addOwnWords(Html &html, const QString &text, const QString &ifMissing) {
    if (text.isEmpty())
        html.reminder(ifMissing);
    else
        html.paragraph(text);
}

void addTypes(Html &html, const StudyResults &study) {
    html.heading(tr("Motivation: aircraft types (2.6.3)"));
    QString version;
    if (!study.texts.listVersion.isEmpty())
        version = tr("Version of the standard aircraft list: %1", study.texts.listVersion);
    addOwnWords(html, version, tr("The author has yet to name the version of the standard aircraft list."));
    const std::array origins{tr("the user, in the traffic"), tr("the user's table of types"),
                             tr("the built-in list, or inferred")};
    std::vector<Html::Row> rows;
    for (const auto &[key, totals] : study.fleet.types()) {
        const auto &[type, category, origin] = key;
        QString weights = fixed(totals.leastKg, 0);
        if (totals.mostKg != totals.leastKg)
            weights += QStringLiteral(" – ") + fixed(totals.mostKg, 0);
        rows.push_back({{type.isEmpty() ? QStringLiteral("–") : type, category, origins[origin], weights,
                         fixed(totals.movements, 0)}});
    }
    html.table({tr("ICAO type"), tr("Category"), tr("Classified by"), tr("MTOW (kg)"), tr("Movements per year")}, rows,
               3);
    addOwnWords(html, study.texts.typesReason,
                tr("The author has yet to give the reasons for types that are not classified by the standard list."));
}

} // namespace

void addMotivation(Html &html, const StudyResults &study) {
    const bool restsOnWind = addWeatherMotivation(html, study.actual.loaded);
    if (!restsOnWind || !study.texts.surchargeReason.isEmpty())
        addOwnWords(html, study.texts.surchargeReason, tr("The author has yet to give the reason for this split."));
    addTypes(html, study);
}

} // namespace airportrisk
