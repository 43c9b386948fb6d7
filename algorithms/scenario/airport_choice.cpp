#include "algorithms/scenario/airport_choice.h"

#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/fields.h"

#include <unordered_map>
#include <unordered_set>

namespace airportrisk {

Schema withAirportAndScenario(Schema schema) {
    const std::vector<const Field *> own = schema.all();
    for (const Field *field : {&fields::airport, &fields::scenario})
        if (std::find(own.begin(), own.end(), field) == own.end())
            schema.optional.push_back(field);
    return schema;
}

QStringList namesIn(const Table &table, const Field &field) {
    const Column *names = table.column(field);
    if (names == nullptr)
        return {};
    std::unordered_set<std::string_view> seen{{}};
    QMap<QString, QString> byKey;
    for (const std::size_t record : table.layout().records)
        if (const std::string_view name = table.sheet().cell(record, names->index); seen.insert(name).second)
            byKey.insert(nameKey(toQString(name)), byKey.value(nameKey(toQString(name)), toQString(name)));
    return byKey.values();
}

QStringList airportsOf(const Table &table) {
    return namesIn(table, fields::airport);
}

Table rowsOfAirport(const Table &table, const QString &airport, Findings &findings, bool blankIsShared) {
    const QStringList named = airportsOf(table);
    if (named.isEmpty())
        return table;
    // With one airport in the table, a blank can mean no other.
    std::unordered_map<std::string_view, bool> belongs{
        {{}, blankIsShared || (named.size() == 1 && nameKey(named.front()) == nameKey(airport))}};
    const QString ofOthers = tr("of other airports");
    const auto reasonToLeaveOut = [&](const Row &row) {
        const auto [known, isNew] = belongs.try_emplace(row.raw(fields::airport));
        if (isNew)
            known->second = nameKey(row.text(fields::airport)) == nameKey(airport);
        if (!known->second && !row.has(fields::airport))
            row.error(fields::airport, tr("a value is needed here, since other rows name their airport."));
        return known->second ? QString() : ofOthers;
    };
    Table own = table.without(reasonToLeaveOut, findings);
    if (own.size() < table.size())
        own.addPurpose(airport);
    return own;
}

Table rowsServingAirport(const Table &table, const QString &airport, Findings &findings) {
    const QStringList named = airportsOf(table);
    if (airport.isEmpty()) {
        if (named.size() > 1)
            table.warn(findings, Gravity::RowsInDoubt,
                       tr("it has rows of the airports %1, which all count. Choose one with AIRPORT.", named));
        return table;
    }
    Table own = rowsOfAirport(table, airport, findings, true);
    if (!named.isEmpty() && airportsOf(own).isEmpty())
        table.warn(findings, Gravity::RowsInDoubt,
                   tr("no row names the airport '%1', and its %2 row(s) of %3 are left out. If they belong to it, "
                      "correct the name or empty it.",
                      airport, table.size() - own.size(), named));
    return own;
}

QStringList airportsIn(const std::vector<const Table *> &tables) {
    return namesIn(tables, fields::airport);
}

QStringList namesIn(const std::vector<const Table *> &tables, const Field &field) {
    QMap<QString, QString> byKey;
    for (const Table *table : tables)
        for (const QString &name : namesIn(*table, field))
            byKey.insert(nameKey(name), byKey.value(nameKey(name), name));
    return byKey.values();
}

std::optional<QString> chooseAirport(const QStringList &named, const QString &wanted, Findings &findings) {
    if (named.isEmpty())
        return wanted.simplified();
    if (wanted.simplified().isEmpty() && named.size() == 1)
        return named.front();
    for (const QString &name : named)
        if (nameKey(name) == nameKey(wanted))
            return name;
    findings.error(wanted.simplified().isEmpty()
                       ? tr("The inputs hold several airports: %1. Choose one with AIRPORT.", named)
                       : tr("AIRPORT: the inputs have no airport '%1'. There are: %2.", wanted, named));
    return {};
}

QString narrowToAirport(Table &table, const QString &wanted, Findings &findings) {
    QString airport = chooseAirport(airportsOf(table), wanted, findings).value_or(QString());
    findings.failOnErrors();
    table = rowsOfAirport(table, airport, findings);
    return airport;
}

} // namespace airportrisk
