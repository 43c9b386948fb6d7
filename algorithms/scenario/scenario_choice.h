#pragma once

#include "algorithms/tables/table.h"

namespace airportrisk {

/// The name that a parameter gives, which may be empty.
struct WantedScenario {
    QString name;
    QString parameter;
    bool mayBeUnknown = false; ///< for a name that is known from elsewhere
};

/// The name that the results get: the wanted one as the tables spell it, or else all that they have, with a warning if
/// those are several. Reports a name that matches nothing.
std::optional<QString> chooseScenario(const std::vector<const Table *> &tables, const WantedScenario &wanted,
                                      Findings &findings);

/// The rows of that scenario and those of none; all rows if `scenario` is empty.
Table rowsOfScenario(const Table &table, const QString &scenario, Findings &findings);

/// For a table beside the airport's own, such as one of people: its scenarios are its own to check.
Table narrowedToScenario(const Table &table, const WantedScenario &wanted, Findings &findings);

/// For contours or zones, which may well be of another scenario than the run's: only picks if they hold several.
/// Returns their name.
QString narrowResultToScenario(Table &table, const WantedScenario &wanted, Findings &findings);

} // namespace airportrisk
