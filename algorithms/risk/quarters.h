#pragma once

#include "algorithms/framework/run.h"
#include "engine/scenario/risk_weight.h"

#include <QDate>

namespace airportrisk {

struct Quarter {
    QDate yearStart; ///< of its operating year
    int number = 1;
    RiskWeightSums own;
    RiskWeightSums soFar; ///< from the start of the operating year
    QDate logEnd = {};    ///< set if the log ends before the quarter does

    QDate first() const { return yearStart.addMonths(3 * (number - 1)); }
    QDate last() const { return yearStart.addMonths(3 * number).addDays(-1); }
};

/// Every quarter from the start of the first day's operating year up to the last day. There is at least one day.
std::vector<Quarter> quartersOf(const std::map<QDate, RiskWeightSums> &days, int firstMonth);

/// In the log, and in the table if that is wanted. `limit` may be infinite.
void reportQuarters(Run &run, ParameterName table, const QString &airport, const std::vector<Quarter> &quarters,
                    RiskWeightMethod method, double limit);

} // namespace airportrisk
