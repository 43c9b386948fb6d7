#include "algorithms/people/receptor_results.h"

#include "algorithms/shared/risk_results.h"

#include <array>

namespace airportrisk {

void writeReceptors(Run &run, ParameterName name, const ReceptorLayer &receptors,
                    const std::vector<ReceptorRisk> &risks, const Progress &progress) {
    const LayerLayout added = LayerLayout()
                                  .integer("receptor", tr("Receptor number"))
                                  .scientific("risk", tr("Risk per year"))
                                  .scientific("risk_meteo", tr("With meteo surcharge"))
                                  .text("zone", tr("Zone"))
                                  .scientific("room_1e6", tr("10⁻⁶: room to grow (factor)"))
                                  .scientific("room_1e5", tr("10⁻⁵: room to grow (factor)"));
    const auto valuesOf = [&risks](std::size_t index) -> QVector<QVariant> {
        const ReceptorRisk &risk = risks[index];
        return {static_cast<int>(index + 1),
                risk.risk,
                risk.withMeteo,
                zoneName(risk.zone),
                finiteOrNull(risk.headroomTo1e6()),
                finiteOrNull(risk.headroomTo1e5())};
    };
    receptors.write(run, name, added, {LayerRole::ReceptorPoints, LayerRole::ReceptorAreas}, valuesOf, progress);
}

void writeZoneCounts(Outputs &outputs, ParameterName name, const QString &airport,
                     const std::vector<ReceptorRisk> &risks, const std::vector<double> &amounts,
                     const std::vector<bool> &isPlanned) {
    LayerWriter &layer = outputs.layer(name, LayerLayout()
                                                 .text("airport", tr("Airport"))
                                                 .text("zone", tr("Zone"))
                                                 .integer("receptors", tr("Number of receptors"))
                                                 .real("sum", tr("Sum of the chosen field"))
                                                 .integer("planned", tr("Planned, not counted")));
    for (const Zone zone : {Zone::Demolition, Zone::Restriction, Zone::Outside}) {
        int count = 0;
        int planned = 0;
        double sum = 0;
        for (std::size_t index = 0; index < risks.size(); ++index) {
            if (risks[index].zone != zone)
                continue;
            if (isPlanned[index]) {
                ++planned;
                continue;
            }
            ++count;
            if (!amounts.empty())
                sum += amounts[index];
        }
        layer.add({airport, zoneName(zone), count, amounts.empty() ? QVariant() : sum, planned});
    }
}

void writeAttribution(Outputs &outputs, ParameterName name, const Scenario &scenario,
                      const std::vector<ReceptorRisk> &risks, Attribution attribution, const Progress &progress) {
    const LayerLayout layout = LayerLayout()
                                   .integer("receptor", tr("Receptor number"))
                                   .text("runway", tr("Runway direction or helipad"))
                                   .text("route", tr("Route"))
                                   .text("phase", tr("Phase"))
                                   .text("category", tr("Category"))
                                   .text("accident", tr("Accident type"))
                                   .scientific("risk", tr("Risk per year"))
                                   .real("share_pct", tr("Share (%)"));
    // There is a pattern for each cause, and a last one for the other causes together.
    LongRows rows;
    for (const Cause &cause : attribution.causes)
        rows.patterns.push_back({{},
                                 asText(scenario.places[cause.place].name),
                                 cause.route < 0 ? QVariant() : asText(scenario.routes[cause.route].name),
                                 asText(nameOf(phaseOf(cause.accident))),
                                 asText(scenario.parameters.categories[cause.category].name),
                                 asText(nameOf(cause.accident)),
                                 {},
                                 {}});
    const std::size_t others = rows.patterns.size();
    rows.patterns.emplace_back(layout.fields.count(), QStringLiteral("other"));
    rows.forEach = [risks, others, parts = std::move(attribution.parts)](const LongRows::Visitor &visit) {
        for (std::size_t index = 0; index < risks.size(); ++index) {
            for (const Attribution::Part &part : parts[index]) {
                const std::array numbers{static_cast<double>(index + 1), part.risk,
                                         100 * part.risk / risks[index].risk};
                visit(part.cause == Attribution::others ? others : part.cause, numbers.data());
            }
        }
    };
    outputs.layer(name, layout).addAll(std::move(rows), progress);
}

} // namespace airportrisk
