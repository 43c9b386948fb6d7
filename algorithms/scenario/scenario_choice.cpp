#include "algorithms/scenario/scenario_choice.h"

#include "algorithms/scenario/airport_choice.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/tables/values/words.h"

#include <unordered_map>

namespace airportrisk {

QStringList scenariosIn(const std::vector<const Table *> &tables) {
    return namesIn(tables, fields::scenario);
}

std::optional<QString> chooseScenario(const std::vector<const Table *> &tables, const WantedScenario &wanted,
                                      Findings &findings) {
    const QStringList named = scenariosIn(tables);
    QStringList labels;
    for (const Table *table : tables)
        if (!namesIn(*table, fields::scenario).isEmpty())
            labels << table->label();
    if (wanted.name.isEmpty()) {
        if (named.size() > 1)
            findings.warn(tr("The scenarios %1 of %2 are summed. Pick one with %3.", named, labels, wanted.parameter),
                          Gravity::RowsInDoubt);
        return named.join(QStringLiteral(" + "));
    }
    if (named.isEmpty()) {
        findings.note(tr("No row names a scenario, so '%1' only names the results.", wanted.name));
        return wanted.name.simplified();
    }
    for (const QString &name : named)
        if (nameKey(name) == nameKey(wanted.name))
            return name;
    if (wanted.mayBeUnknown)
        return wanted.name;
    findings.error(
        tr("%1: there is no scenario '%2' in %3. There are: %4.", wanted.parameter, wanted.name, labels, named));
    return {};
}

Table rowsOfScenario(const Table &table, const QString &scenario, Findings &findings) {
    if (scenario.isEmpty() || namesIn(table, fields::scenario).isEmpty())
        return table;
    // A row that names no scenario serves all.
    std::unordered_map<std::string_view, QString> reasons{{{}, QString()}};
    const auto reasonToLeaveOut = [&](const Row &row) {
        const auto [known, isNew] = reasons.try_emplace(row.raw(fields::scenario));
        if (isNew && nameKey(row.text(fields::scenario)) != nameKey(scenario))
            known->second = tr("of the scenario '%1'", row.text(fields::scenario));
        return known->second;
    };
    Table own = table.without(reasonToLeaveOut, findings);
    own.addPurpose(scenario);
    return own;
}

Table narrowedToScenario(const Table &table, const WantedScenario &wanted, Findings &findings) {
    const QStringList named = namesIn(table, fields::scenario);
    const std::vector<Row> rows = table.rows(findings);
    const bool hasSharedRows =
        std::any_of(rows.begin(), rows.end(), [](const Row &row) { return !row.has(fields::scenario); });
    if (!named.isEmpty() && (wanted.name.isEmpty() || !hasSharedRows))
        chooseScenario({&table}, wanted, findings);
    return rowsOfScenario(table, wanted.name, findings);
}

QString narrowResultToScenario(Table &table, const WantedScenario &wanted, Findings &findings) {
    const QStringList named = namesIn(table, fields::scenario);
    if (named.size() < 2)
        return named.value(0);
    if (wanted.name.isEmpty()) {
        table.report(findings, Severity::Warning,
                     tr("it holds the scenarios %1, which are joined. Select or filter the rows of one.", named));
        return named.join(QStringLiteral(" + "));
    }
    QString name = chooseScenario({&table}, wanted, findings).value_or(QString());
    findings.failOnErrors();
    table = rowsOfScenario(table, name, findings);
    return name;
}

} // namespace airportrisk
