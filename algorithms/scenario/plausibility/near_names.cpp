#include "algorithms/scenario/plausibility/near_names.h"

#include "algorithms/scenario/airport_choice.h"
#include "algorithms/scenario/schema/traffic_tables.h"
#include "algorithms/scenario/traffic/traffic.h"

#include <qgsstringutils.h>

#include <QRegularExpression>

namespace airportrisk {

namespace {

/// Whether one name could be a slip of the keyboard for the other. Both are header keys.
bool looksLikeSlip(const QString &name, const QString &chosen) {
    // Shorter names, such as A and B, always lie one key apart.
    constexpr int shortestName = 3;
    constexpr int shortestWithTwoSlips = 8;
    // Years and numbered variants are meant to differ in a digit or two.
    static const QRegularExpression digit(QStringLiteral(R"(\d)"));
    const auto withoutDigits = [](QString text) { return text.replace(digit, QStringLiteral("#")); };
    const bool areSameKeys = std::is_permutation(name.begin(), name.end(), chosen.begin(), chosen.end());
    if (withoutDigits(name) == withoutDigits(chosen) && !areSameKeys)
        return false;
    const auto shorter = std::min(name.size(), chosen.size());
    if (shorter < shortestName)
        return false;
    if (areSameKeys || name.contains(chosen) || chosen.contains(name))
        return true;
    return QgsStringUtils::levenshteinDistance(name, chosen) <= (shorter < shortestWithTwoSlips ? 1 : 2);
}

/// All that a row says of its flights, apart from their number and whose they are.
QString flightOf(const Row &row) {
    QString flight;
    for (const Field *field : {&fields::place, &fields::phase, &fields::route, &fields::aircraft, &fields::category,
                               &fields::mtow, &fields::trafficPeriod, &fields::date})
        flight += row.text(*field) + '\n';
    return flight;
}

/// A scenario of its own has about as many rows as the chosen one, or repeats some of its flights with other numbers.
/// Rows under a mistyped name are few, and are just those that the chosen one lacks.
bool fillGapsOf(const std::vector<Row> &others, const std::vector<Row> &chosen) {
    if (others.size() >= chosen.size())
        return false;
    QSet<QString> flights;
    for (const Row &row : others)
        flights << flightOf(row);
    return std::none_of(chosen.begin(), chosen.end(), [&](const Row &row) { return flights.contains(flightOf(row)); });
}

void checkNamesIn(const Field &field, const Table &chosen, const Table &allRows, Findings &findings) {
    const QStringList picked = namesIn(chosen, field);
    if (picked.size() != 1)
        return;
    const QString pickedKey = headerKey(picked.front());
    Findings saidBefore;
    for (const QString &name : namesIn(allRows, field)) {
        const bool differsInPunctuationOnly = headerKey(name) == pickedKey;
        if (nameKey(name) == nameKey(picked.front()) ||
            !(differsInPunctuationOnly || looksLikeSlip(headerKey(name), pickedKey)))
            continue;
        std::vector<Row> others;
        for (const Row &row : allRows.rows(saidBefore))
            if (nameKey(row.text(field)) == nameKey(name))
                others.push_back(row);
        if (!fillGapsOf(others, chosen.rows(saidBefore)))
            continue;
        std::vector<qint64> numbers;
        double movements = 0;
        for (const Row &row : others) {
            numbers.push_back(row.rowNumber());
            movements += movementsIn(row);
        }
        chosen.warn(findings, Gravity::RowsInDoubt,
                    tr("a name nearly matches the chosen one: '%1' beside '%2'. Its %3 movements, in row(s) %4, are "
                       "left out. If it is a typing error, mend it.",
                       name, picked.front(), amountInWords(movements), listOfRows(numbers)));
    }
}

} // namespace

void checkForNearNames(const Table &chosen, const Table &allRows, Findings &findings) {
    if (chosen.size() == allRows.size())
        return;
    for (const Field *field : {&fields::scenario, &fields::airport})
        checkNamesIn(*field, chosen, allRows, findings);
}

} // namespace airportrisk
