#pragma once

#include "algorithms/tables/table.h"

namespace airportrisk {

/// Adds what every table may have: the columns `airport` and `scenario`.
Schema withAirportAndScenario(Schema schema);

/// The distinct names in a column, as first spelled.
QStringList namesIn(const Table &table, const Field &field);
QStringList namesIn(const std::vector<const Table *> &tables, const Field &field);
/// The distinct names in the table's column `airport`.
QStringList airportsOf(const Table &table);

/// The rows of one airport; all rows if the table names none. A row without one is an error, unless `blankIsShared`.
Table rowsOfAirport(const Table &table, const QString &airport, Findings &findings, bool blankIsShared = false);

/// The rows that serve an airport, in a table that is not one of its own, such as one of people. A row that names no
/// airport serves all. Warns if `airport` is empty while the table names several, or if no row names it.
Table rowsServingAirport(const Table &table, const QString &airport, Findings &findings);

/// Every name in the tables' `airport` columns, as first spelled.
QStringList airportsIn(const std::vector<const Table *> &tables);

/// The one of `named` that is meant; reports several without a choice, or a choice that matches nothing.
std::optional<QString> chooseAirport(const QStringList &named, const QString &wanted, Findings &findings);

/// The table's one airport, or the one that is wanted. Fails if that is not clear.
QString narrowToAirport(Table &table, const QString &wanted, Findings &findings);

} // namespace airportrisk
