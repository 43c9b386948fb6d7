#include "algorithms/scenario/scenario_choice.h"

#include "algorithms/scenario/airport_choice.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/tables/values/words.h"

#include <unordered_map>

namespace airportrisk {

std::optional<QString> chooseScenario(const std::vector<const Table *> &tables, const WantedScenario &wanted,
                                      Findings &findings) {
    QMap<QString, QString> byKey;
    QStringList labels;
    for (const Table *table : tables) {
        const QStringList names = namesIn(*table, fields::scenario);
        for (const QString &name : names)
            byKey.insert(nameKey(name), byKey.value(nameKey(name), name));
        if (!names.isEmpty())
            labels << table->label();
    }
    const QStringList named = byKey.values();
    if (wanted.name.isEmpty()) {
        if (named.size() > 1)
            findings.warn(tr("The scenarios %1 of %2 are summed. Pick one with %3.", named, labels, wanted.parameter));
        return named.join(QStringLiteral(" + "));
    }
    if (named.isEmpty()) {
        findings.note(tr("No row names a scenario, so '%1' only names the results.", wanted.name));
        return wanted.name.simplified();
    }
    if (byKey.contains(nameKey(wanted.name)) || wanted.mayBeUnknown)
        return byKey.value(nameKey(wanted.name), wanted.name);
    findings.error(
        tr("%1: there is no scenario '%2' in %3. There are: %4.", wanted.parameter, wanted.name, labels, named));
    return {};
}

Table rowsOfScenario(const Table &table, const QString &scenario, Findings &findings) {
    if (scenario.isEmpty() || namesIn(table, fields::scenario).isEmpty())
        return table;
    std::vector<std::size_t> records;
    qint64 shared = 0;
    std::unordered_map<std::string_view, bool> belongs{{{}, true}};
    for (const Row &row : table.rows(findings)) {
        const auto [known, isNew] = belongs.try_emplace(row.raw(fields::scenario));
        if (isNew)
            known->second = nameKey(row.text(fields::scenario)) == nameKey(scenario);
        if (known->second)
            records.push_back(row.record());
        shared += row.has(fields::scenario) ? 0 : row.count();
    }
    Table own = table.withRecords(std::move(records));
    table.report(findings, Severity::Note,
                 shared == 0 ? tr("%1 of its %2 rows belong to %3.", own.rowCount(), table.rowCount(), scenario)
                             : tr("%1 of its %2 rows belong to %3, and %4 more serve every scenario.",
                                  own.rowCount() - shared, table.rowCount(), scenario, shared));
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
