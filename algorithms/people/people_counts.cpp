#include "algorithms/people/people_counts.h"

#include "algorithms/scenario/schema/building_tables.h"

#include "engine/geometry/point.h"

namespace airportrisk {

std::optional<double> PeopleCounter::countOf(double value) {
    if (value <= fields::highestWithheldCode) {
        ++mWithheld;
        return 0.0;
    }
    return value >= 0 && value <= fields::possiblePeople.most ? std::optional(value) : std::nullopt;
}

double PeopleCounter::countIn(const Row &row, const Field &field) {
    if (!row.has(field))
        ++mEmpty;
    const std::optional<double> count =
        countOf(row.numberOr(field, {-infinity, fields::possiblePeople.most}, 0).value_or(0));
    if (!count)
        row.error(field, tr("this cannot be negative."));
    return count.value_or(0);
}

void PeopleCounter::report(const QString &label, Findings &findings) const {
    if (mWithheld > 0)
        findings.add({Severity::Warning,
                      tr("%1 value(s) are withheld, with a code such as -99997, and count as none.", mWithheld),
                      label});
    if (mEmpty > 0)
        findings.add({Severity::Warning, tr("%1 value(s) are empty and count as none.", mEmpty), label});
}

} // namespace airportrisk
