#pragma once

#include "algorithms/tables/table.h"
#include "engine/wind/wind.h"

namespace airportrisk {

/// Gives KNMI's speeds their unit. Returns false, with an error, if a speed that is needed has no unit.
bool settleWindUnits(Table &table, Findings &findings);

/// Reads the direction and the speed in the rows of a table of wind. The speed is the gust if the table has those.
class WindValueReader {
public:
    /// Says so if it takes a direction of 0 for calm.
    WindValueReader(const Table &table, Findings &findings);

    /// Whether the row has the values that are needed.
    bool isMeasured(const Row &row) const;
    /// Reads a row that is measured, apart from its time. Returns nothing, with the cause reported, if a value is
    /// wrong.
    std::optional<Wind> windIn(const Row &row);
    /// Notes the rows without a gust, and warns of values that suggest a wrong unit. Call it after the last row.
    void finish(const Table &table, Findings &findings) const;

private:
    bool mNeedsGust;  ///< KNMI gives a gust for each hour, but airport reports only when the wind is gusty
    bool mZeroIsCalm; ///< and not north
    qint64 mRows = 0;
    qint64 mRowsWithoutGust = 0;
    double mSumOfSpeeds = 0;
    double mLargestDirection = 0;
};

} // namespace airportrisk
