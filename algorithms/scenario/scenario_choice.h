#pragma once

#include "algorithms/tables/table.h"

namespace airportrisk {

/// The scenario that the user asks for, which may be none, and the parameter that says so.
struct WantedScenario {
    QString name;
    QString parameter;
    bool mayBeUnknown = false; ///< for a name that is known from elsewhere
};

/// Every name in the tables' `scenario` columns, as first spelled.
QStringList scenariosIn(const std::vector<const Table *> &tables);

/// The name that the results get: the wanted one as the tables spell it, or else all that they have, with a warning if
/// those are several. Reports a name that matches nothing.
std::optional<QString> chooseScenario(const std::vector<const Table *> &tables, const WantedScenario &wanted,
                                      Findings &findings);

/// The rows of that scenario and those of none; all rows if `scenario` is empty.
Table rowsOfScenario(const Table &table, const QString &scenario, Findings &findings);

/// The wanted rows of a table that is not one of the airport's own, such as one of people. Reports a name that it
/// lacks.
Table narrowedToScenario(const Table &table, const WantedScenario &wanted, Findings &findings);

/// Picks a scenario from contours or zones, but only if they hold several, since they may well be of another scenario
/// than the run's. Returns the name of theirs.
QString narrowResultToScenario(Table &table, const WantedScenario &wanted, Findings &findings);

} // namespace airportrisk
