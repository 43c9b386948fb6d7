#pragma once

#include "algorithms/framework/run.h"
#include "engine/scenario/risk_weight.h"

#include <QDate>

namespace airportrisk {

/// The traffic in one quarter of an operating year, which is the twelve months that a decree's limit applies to.
struct Quarter {
    QDate yearStart;      ///< of its operating year
    int number = 1;       ///< from 1 to 4
    RiskWeightSums own;   ///< of this quarter alone
    RiskWeightSums soFar; ///< from the start of the operating year
    QDate logEnd = {};    ///< set if the log ends before the quarter does

    QDate first() const { return yearStart.addMonths(3 * (number - 1)); }
    QDate last() const { return yearStart.addMonths(3 * number).addDays(-1); }
};

/// Sums the days into quarters, from the start of the first day's operating year up to the last day. An operating year
/// starts in `firstMonth`. There must be at least one day.
std::vector<Quarter> quartersOf(const std::map<QDate, RiskWeightSums> &days, int firstMonth);

/// Logs the TRG up to the end of each quarter against the limit, which may be infinite, and writes it to the output
/// `table` if that is wanted.
void reportQuarters(Run &run, ParameterName table, const QString &airport, const std::vector<Quarter> &quarters,
                    RiskWeightMethod method, double limit);

} // namespace airportrisk
