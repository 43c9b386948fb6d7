#include "algorithms/scenario/airport_choice.h"

#include "algorithms/scenario/names.h"

namespace airportrisk {

QStringList airportsIn(const std::vector<const Table *> &tables) {
    QMap<QString, QString> byKey;
    for (const Table *table : tables)
        for (const QString &name : table->airports())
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
    QString airport = chooseAirport(table.airports(), wanted, findings).value_or(QString());
    findings.failOnErrors();
    table = table.forAirport(airport, findings);
    return airport;
}

} // namespace airportrisk
