#include "algorithms/people/receptor_results.h"

#include "algorithms/shared/risk_results.h"
#include "algorithms/shared/shared_parameters.h"

#include <array>

namespace airportrisk {

void writeReceptors(Run &run, ParameterName name, const ReceptorLayer &receptors,
                    const std::vector<ReceptorRisk> &risks, const Progress &progress) {
    const bool byYears = meteoMethodOf(run) == MeteoMethod::Envelope;
    const LayerLayout added =
        LayerLayout()
            .integer("receptor", tr("Receptor number"))
            .scientific("risk", tr("Risk per year"))
            .scientific("risk_meteo", byYears ? tr("In the worst weather year") : tr("With meteo surcharge"))
            .word("zone", tr("Zone"))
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

std::map<Zone, ZoneTotals> zoneTotalsOf(const std::vector<ReceptorRisk> &risks, const std::vector<double> &amounts,
                                        const std::vector<bool> &isPlanned) {
    std::map<Zone, ZoneTotals> totals{{Zone::Demolition, {}}, {Zone::Restriction, {}}, {Zone::Outside, {}}};
    for (std::size_t index = 0; index < risks.size(); ++index) {
        ZoneTotals &highest = totals[risks[index].zone];
        if (isPlanned[index]) {
            ++highest.planned;
            continue;
        }
        ++highest.receptors;
        if (amounts.empty())
            continue;
        highest.sumWhole += amounts[index];
        for (auto &[zone, total] : totals)
            total.sumByArea += amounts[index] * risks[index].shares.of(zone);
    }
    return totals;
}

void writeZoneCounts(Outputs &outputs, ParameterName name, const QString &airport,
                     const std::map<Zone, ZoneTotals> &totals, bool hasSums) {
    LayerWriter &layer = outputs.layer(name, LayerLayout()
                                                 .text("airport", tr("Airport"))
                                                 .word("zone", tr("Zone"))
                                                 .integer("receptors", tr("Number of receptors"))
                                                 .real("sum", tr("Sum, polygons by their area inside"))
                                                 .integer("planned", tr("Planned, not counted"))
                                                 .real("sum_whole", tr("Sum, touched polygons whole")));
    for (const Zone zone : {Zone::Demolition, Zone::Restriction, Zone::Outside}) {
        const ZoneTotals &total = totals.at(zone);
        layer.add({airport, zoneName(zone), total.receptors, hasSums ? total.sumByArea : QVariant(), total.planned,
                   hasSums ? total.sumWhole : QVariant()});
    }
}

QString sumsInWords(const QString &field, const std::map<Zone, ZoneTotals> &totals) {
    const auto inWords = [&totals](double ZoneTotals::*sum) {
        const double inner = totals.at(Zone::Demolition).*sum;
        return tr("%1 inside 1e-6, of which %2 inside 1e-5", amountInWords(inner + totals.at(Zone::Restriction).*sum),
                  amountInWords(inner));
    };
    const QString byArea = inWords(&ZoneTotals::sumByArea);
    const QString whole = inWords(&ZoneTotals::sumWhole);
    if (byArea == whole)
        return tr("The sum of '%1' is %2.", field, whole);
    return tr("With each polygon by the share of its area that lies inside, the sum of '%1' is %2. That is the field "
              "sum, which suits squares and districts. With each touched polygon whole it is %3. That is the field "
              "sum_whole, which suits buildings, since the law counts a touched building whole.",
              field, byArea, whole);
}

void writeAttribution(Outputs &outputs, ParameterName name, const Scenario &scenario,
                      const std::vector<ReceptorRisk> &risks, Attribution attribution, const Progress &progress) {
    const LayerLayout layout = LayerLayout()
                                   .integer("receptor", tr("Receptor number"))
                                   .text("runway", tr("Runway direction or helipad"))
                                   .text("route", tr("Route"))
                                   .word("phase", tr("Phase"))
                                   .text("category", tr("Category"))
                                   .word("accident", tr("Accident type"))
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
