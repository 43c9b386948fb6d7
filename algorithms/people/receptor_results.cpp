#include "algorithms/people/receptor_results.h"

#include "algorithms/tables/geometry_fields.h"

namespace airportrisk {
namespace {

QString zoneName(Zone zone) {
    constexpr std::array names{"outside", "1e-6", "1e-5"};
    return QLatin1String(names[static_cast<std::size_t>(zone)]);
}

/// The columns of the sheet that are copied, and their fields. One that a new field would hide gets a number.
std::vector<std::size_t> copyFields(const Table &table, const QgsFields &added, QgsFields &fields, Findings &findings) {
    const Sheet &sheet = table.sheet();
    const QStringList headers = sheet.cells(table.layout().header);
    const Column *geometryText =
        sheet.origin == Sheet::Other || !sheet.xHeader.isEmpty() ? nullptr : table.column(fields::wkt);
    std::vector<std::size_t> columns;
    for (int index = 0; index < headers.size(); ++index) {
        if (geometryText != nullptr && geometryText->index == static_cast<std::size_t>(index))
            continue;
        QgsField field = sheet.fields.exists(index) ? sheet.fields.at(index) : QgsField(QString(), compat::textField);
        field.setName(headers[index]);
        for (int number = 1;
             field.name().isEmpty() || (added.names() + fields.names()).contains(field.name(), Qt::CaseInsensitive);
             ++number)
            field.setName(QStringLiteral("%1_%2").arg(headers[index].left(8)).arg(number));
        if (field.name() != headers[index] && !headers[index].isEmpty())
            table.report(
                findings, Severity::Warning,
                tr("its field '%1' is written as '%2', for that name is taken.", headers[index], field.name()));
        fields.append(field);
        columns.push_back(index);
    }
    return columns;
}

} // namespace

void writeReceptors(Outputs &outputs, ParameterName name, const Table &table, const std::vector<Row> &rows,
                    const std::vector<ReceptorRisk> &risks, const QgsCoordinateReferenceSystem &fallbackCrs,
                    Findings &findings, const Progress &progress) {
    const Sheet &sheet = table.sheet();
    const LayerLayout added = LayerLayout()
                                  .integer("receptor", tr("Receptor number"))
                                  .tiny("risk", tr("Risk per year"))
                                  .tiny("risk_meteo", tr("With meteo surcharge"))
                                  .text("zone", tr("Zone"))
                                  .tiny("room_1e6", tr("10⁻⁶: room to grow (factor)"))
                                  .tiny("room_1e5", tr("10⁻⁵: room to grow (factor)"));
    std::vector<QgsGeometry> geometries;
    compat::Wkb type = sheet.geometryType == compat::Wkb::NoGeometry ? compat::Wkb::Unknown : sheet.geometryType;
    for (const Row &row : rows) { // a layer may hold other types than it says
        geometries.push_back(row.geometry());
        const compat::Wkb own = geometries.back().wkbType();
        if (own == type || QgsWkbTypes::multiType(own) == type)
            continue;
        type = geometries.size() == 1 || QgsWkbTypes::multiType(type) == own ? own : compat::Wkb::Unknown;
    }
    LayerLayout layout{{},
                       type,
                       table.crs().isValid() ? table.crs() : fallbackCrs,
                       QgsWkbTypes::geometryType(type) == compat::polygonGeometry ? Look::ReceptorAreas
                                                                                  : Look::ReceptorPoints,
                       added.tinyFields};
    const std::vector<std::size_t> columns = copyFields(table, added.fields, layout.fields, findings);
    layout.fields.extend(added.fields);

    LayerWriter &layer = outputs.layer(name, layout);
    for (std::size_t index = 0; index < rows.size(); ++index) {
        progress.report(static_cast<double>(index) / static_cast<double>(rows.size()));
        const std::size_t record = rows[index].record();
        QVector<QVariant> values;
        for (const std::size_t column : columns)
            values << (sheet.fields.exists(static_cast<int>(column))
                           ? sheet.attributes[record].value(static_cast<int>(column))
                           : toQString(sheet.cell(record, column)));
        const ReceptorRisk &risk = risks[index];
        values << static_cast<int>(index + 1) << risk.risk << risk.withMeteo << zoneName(risk.zone)
               << finiteOrNull(risk.headroomTo1e6()) << finiteOrNull(risk.headroomTo1e5());
        if (QgsWkbTypes::isMultiType(type))
            geometries[index].convertToMultiType();
        layer.add(values, geometries[index]);
    }
}

void writeZoneCounts(Outputs &outputs, ParameterName name, const QString &airport,
                     const std::vector<ReceptorRisk> &risks, const std::vector<double> &amounts) {
    LayerWriter &layer = outputs.layer(name, LayerLayout()
                                                 .text("airport", tr("Airport"))
                                                 .text("zone", tr("Zone"))
                                                 .integer("receptors", tr("Number of receptors"))
                                                 .real("sum", tr("Sum of the chosen field")));
    for (const Zone zone : {Zone::Demolition, Zone::Restriction, Zone::Outside}) {
        int count = 0;
        double sum = 0;
        for (std::size_t index = 0; index < risks.size(); ++index) {
            count += risks[index].zone == zone ? 1 : 0;
            sum += risks[index].zone == zone && !amounts.empty() ? amounts[index] : 0;
        }
        layer.add({airport, zoneName(zone), count, amounts.empty() ? QVariant() : sum});
    }
}

void writeAttribution(Outputs &outputs, ParameterName name, const Scenario &scenario,
                      const std::vector<ReceptorRisk> &risks, const Attribution &attribution,
                      const Progress &progress) {
    LayerWriter &layer = outputs.layer(name, LayerLayout()
                                                 .integer("receptor", tr("Receptor number"))
                                                 .text("runway", tr("Runway direction or helipad"))
                                                 .text("route", tr("Route"))
                                                 .text("phase", tr("Phase"))
                                                 .text("category", tr("Category"))
                                                 .text("accident", tr("Accident type"))
                                                 .tiny("risk", tr("Risk per year"))
                                                 .real("share_pct", tr("Share (%)")));
    std::vector<QVector<QVariant>> names;
    for (const Cause &cause : attribution.causes)
        names.push_back({asText(scenario.places[cause.place].name),
                         cause.route < 0 ? QString() : asText(scenario.routes[cause.route].name),
                         asText(nameOf(phaseOf(cause.accident))),
                         asText(scenario.parameters.categories[cause.category].name), asText(nameOf(cause.accident))});
    const QVector<QVariant> others(5, QStringLiteral("other"));
    for (std::size_t index = 0; index < risks.size(); ++index) {
        progress.report(static_cast<double>(index) / static_cast<double>(risks.size()));
        for (const Attribution::Part &part : attribution.parts[index])
            layer.add(QVector<QVariant>{static_cast<int>(index + 1)}
                      << (part.cause == Attribution::others ? others : names[part.cause]) << part.risk
                      << finiteOrNull(100 * part.risk / risks[index].risk));
    }
}

} // namespace airportrisk
