#pragma once

#include "algorithms/shared/receptor_layer.h"
#include "engine/receptors/attribution.h"

#include <map>

namespace airportrisk {

/// Writes the receptors, which are the places that the risk was asked for, with their risk and zone added. `risks` has
/// an entry for each.
void writeReceptors(Run &run, ParameterName name, const ReceptorLayer &receptors,
                    const std::vector<ReceptorRisk> &risks, const Progress &progress);

/// What lies in one zone and in no higher one. All but `planned` is of receptors that stand.
struct ZoneTotals {
    int receptors = 0;
    int planned = 0;
    double sumByArea = 0; ///< a polygon gives the share of its amount that its area has there
    double sumWhole = 0;  ///< a receptor gives all of its amount to the highest zone that it touches
};

/// Counts the receptors of each zone, and sums their `amounts`. `isPlanned` has an entry for each of `risks`, and so
/// has `amounts` unless it is empty.
std::map<Zone, ZoneTotals> zoneTotalsOf(const std::vector<ReceptorRisk> &risks, const std::vector<double> &amounts,
                                        const std::vector<bool> &isPlanned);

/// Writes a table with the totals of each zone. Without `hasSums`, the sums are NULL.
void writeZoneCounts(Outputs &outputs, ParameterName name, const QString &airport,
                     const std::map<Zone, ZoneTotals> &totals, bool hasSums);

/// Puts the sums of a field in words. Where the two ways of summing differ, it gives both and says what each is for.
QString sumsInWords(const QString &field, const std::map<Zone, ZoneTotals> &totals);

/// Writes a table that splits each receptor's risk by its causes: runway, route, aircraft category and accident type.
void writeAttribution(Outputs &outputs, ParameterName name, const Scenario &scenario,
                      const std::vector<ReceptorRisk> &risks, Attribution attribution, const Progress &progress);

} // namespace airportrisk
