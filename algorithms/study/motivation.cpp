#include "algorithms/study/motivation.h"

#include "algorithms/presentation/figures.h"

#include <numeric>

namespace airportrisk {

namespace {

void addOwnWords(Html &html, const QString &text, const QString &ifMissing) {
    if (text.isEmpty())
        html.reminder(ifMissing);
    else
        html.paragraph(text);
}

void addSurcharge(Html &html, const Scenario &scenario, const QString &reason) {
    html.heading(tr("Motivation: the meteo surcharge (2.7)"));
    const std::vector<double> movements = scenario.movementsByPlace();
    const std::vector<double> factors = scenario.meteoFactors();
    const double total = std::accumulate(movements.begin(), movements.end(), 0.0);
    std::vector<Html::Row> rows;
    double extra = 0;
    for (std::size_t place = 0; place < movements.size(); ++place) {
        const double own = movements[place] * (factors[place] - 1);
        extra += own;
        if (movements[place] > 0)
            rows.push_back({{asText(scenario.places[place].name), fixed(movements[place], 0), fixed(own, 0),
                             fixed(100 * own / total, 1)}});
    }
    rows.push_back({{tr("Total"), fixed(total, 0), fixed(extra, 0), fixed(total > 0 ? 100 * extra / total : 0, 1)}});
    if (scenario.meteo.percentByPlace)
        html.paragraph(tr("The surcharge is split as its table gives it."));
    else
        html.paragraph(tr("The surcharge is split in proportion to the traffic."));
    html.table({tr("Runway direction or helipad"), tr("Movements per year"), tr("Extra movements"),
                tr("Surcharge (% of all movements)")},
               rows, 1);
    addOwnWords(html, reason, tr("The author has yet to give the reason for this split."));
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
    addSurcharge(html, study.actual.loaded.scenario, study.texts.surchargeReason);
    addTypes(html, study);
}

} // namespace airportrisk
