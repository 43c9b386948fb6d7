#pragma once

#include "algorithms/tables/findings/findings.h"

namespace airportrisk {

/// All warnings of one kind. The user gets them as one, so that a kind with many cases does not hide the others.
struct WarningGroup {
    std::vector<Finding> cases; ///< at least one

    /// The first case in full, and a sentence that announces the others if there are any.
    QString lead() const;
    /// A line for each other case, without the advice that the first has given.
    QStringList otherCases() const;
    /// The lead with the other cases listed under it. A long list is cut short, and says so.
    QString describe() const;
};

/// The warnings by kind, the gravest first and otherwise as they came.
std::vector<WarningGroup> warningGroupsOf(const Findings &findings);

/// How many warnings the user gets, which is one per kind.
inline int countWarnings(const Findings &findings) {
    return static_cast<int>(warningGroupsOf(findings).size());
}

} // namespace airportrisk
