#pragma once

#include "algorithms/framework/run.h"
#include "algorithms/scenario/scenario_reader.h"
#include "engine/enforcement/growth.h"

#include <qgsexpression.h>

#include <deque>

namespace airportrisk {

/// The part of the traffic that the expression GROUP picks. It must outlive the table that it reads.
class TrafficGroup {
public:
    /// Fails unless the text is a QGIS expression.
    explicit TrafficGroup(const QString &text);

    /// Reads TRAFFIC with the user's own columns that the expression names, which would else be passed over.
    Table readTraffic(Run &run);
    /// Evaluates the expression on the traffic as it is calculated, and notes how much it picks. Fails if it names an
    /// unknown field, is no condition, or picks nothing.
    GrowingTraffic pickFrom(const LoadedScenario &loaded, Findings &findings);

private:
    QgsExpression mExpression;
    QStringList mOwnColumns;       ///< the fields that it names, apart from the calculated ones
    std::deque<QByteArray> mTexts; ///< that `mFields` point into
    std::deque<Field> mFields;
};

} // namespace airportrisk
