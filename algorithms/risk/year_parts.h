#pragma once

#include "algorithms/framework/run.h"
#include "engine/scenario/risk_weight.h"

#include <QDate>

namespace airportrisk {

/// The parts that a year is reported in. Each has its number of months as its value.
enum class PartLength : std::uint8_t { Month = 1, Quarter = 3 };

/// The traffic in one month or quarter of an operating year, which is the twelve months that a decree's limit applies
/// to.
struct YearPart {
    PartLength length = PartLength::Quarter;
    QDate yearStart;           ///< of its operating year
    int number = 1;            ///< its place in that year
    RiskWeightSums own = {};   ///< of this part alone
    RiskWeightSums soFar = {}; ///< from the start of the operating year
    bool followsGap = false;   ///< an earlier part of its year has no movements
    QDate logEnd = {};         ///< set if the log ends before the part does

    QDate last() const { return yearStart.addMonths(static_cast<int>(length) * number).addDays(-1); }
};

/// Sums the days into months or quarters, from the start of the first day's operating year up to the last day. An
/// operating year starts in `firstMonth`. There must be at least one day.
std::vector<YearPart> yearPartsOf(const std::map<QDate, RiskWeightSums> &days, int firstMonth, PartLength length);

/// How the TRG is defined, and what it is held against.
struct RiskWeightTest {
    RiskWeightMethod method = RiskWeightMethod::Chapter7;
    double limit = infinity; ///< in tonnes per year; infinity is no limit

    bool isPassedBy(const YearPart &part) const { return isWithin(part.soFar.riskWeight(method), limit); }
};

/// Logs the TRG up to the end of each part. A quarter over the limit gets a warning.
void logYearParts(Run &run, const std::vector<YearPart> &parts, const RiskWeightTest &test);
/// Writes the same to the output `table`. There must be at least one part.
void writeYearParts(Run &run, ParameterName table, const QString &airport, const std::vector<YearPart> &parts,
                    const RiskWeightTest &test);

} // namespace airportrisk
