#include "algorithms/shared/receptor_layer.h"

#include "algorithms/layers/geo/footprints.h"
#include "algorithms/layers/output/copied_fields.h"
#include "algorithms/scenario/airport_choice.h"
#include "algorithms/scenario/buildings/repeated_rows.h"
#include "algorithms/scenario/schema/building_tables.h"
#include "algorithms/tables/row_account.h"
#include "engine/receptors/receptors.h"

namespace airportrisk {
namespace {

/// Returns a geometry type that holds all the geometries, for a layer may hold other types than it declares.
compat::Wkb typeThatHolds(const std::vector<QgsGeometry> &geometries, compat::Wkb declared) {
    compat::Wkb type = declared == compat::Wkb::NoGeometry ? compat::Wkb::Unknown : declared;
    for (std::size_t index = 0; index < geometries.size(); ++index) {
        const compat::Wkb own = geometries[index].wkbType();
        if (own == type || QgsWkbTypes::multiType(own) == type)
            continue;
        type = index == 0 || QgsWkbTypes::multiType(type) == own ? own : compat::Wkb::Unknown;
    }
    return type;
}

/// Whether the table has a column with the pand that each row lies in, as the BAG's verblijfsobjecten do.
bool namesPanden(const Table &table) {
    const LayerTraits traits{table.sheet().cells(table.layout().header), StoredOrigin(QgsLayerMetadata())};
    return traits.has(fields::unitsBuildings);
}

Table receptorsServing(const QString &airport, Run &run, Schema schema) {
    schema.comparesRows = true;
    const Table ofAirport = rowsServingAirport(run.table(param::receptors, schema), airport, run.findings);
    return narrowedToScenario(ofAirport, run.scenario(), run.findings);
}

} // namespace

Declared declareReceptors(Declarations &add) {
    return add.input(param::receptors, receptorTable());
}

ReceptorLayer::ReceptorLayer(Run &run, const QString &airport, const WorkingCrs &workingCrs, const Schema &schema,
                             const Amount &amount)
    : valid(distinctRows(receptorsServing(airport, run, schema), run.date(param::date), schema.required, run.findings,
                         run.progress)),
      rows(valid.table.rows(run.findings)), mCrs(valid.table.crs().isValid() ? valid.table.crs() : workingCrs.crs) {
    if (rows.empty() && valid.table.isComplete())
        valid.table.report(run.findings, Severity::Warning,
                           tr("it has no rows that count, so none can lie in a zone. Check its selection and filter."));
    if (const auto planned = std::count(valid.isPlanned.begin(), valid.isPlanned.end(), true))
        valid.table.report(run.findings, Severity::Note,
                           tr("%1 planned object(s) get their risk, but are counted apart.", planned));
    const double cellSize = run.number(param::cellSize);
    const Projector projector(valid.table, workingCrs, run.findings);
    RowAccount account(valid.table, run.findings, amount);
    Findings unheard; // the caller reads the amounts too, and reports what is wrong with them
    for (const Row &row : rows) {
        run.progress.throwIfCancelled();
        account.use(row, amount.of ? amount.of(Row(valid.table, row.record(), unheard)) : 0);
        footprints.push_back(footprintOf(row, projector).value_or(Footprint()));
        const Box box = footprints.back().box();
        if (!box.isEmpty() && (box.width() / cellSize + 1) * (box.height() / cellSize + 1) > mostCellsOfReceptor)
            row.error(tr("it spans %1 x %2 km, which is more than the limit of %3 million cells. Split it.",
                         std::round(box.width() / 1000), std::round(box.height() / 1000), mostCellsOfReceptor / 1e6));
    }
    account.close();
    const auto isPoint = [](const Footprint &footprint) { return footprint.polygons.empty(); };
    if (namesPanden(valid.table) && !rows.empty() && std::all_of(footprints.begin(), footprints.end(), isPoint))
        valid.table.report(
            run.findings, Severity::Warning,
            tr("these verblijfsobjecten are judged by their point, which can lie outside a zone that their building "
               "touches. A study goes by the building, so give the panden to get its answer."));
}

void ReceptorLayer::write(Run &run, ParameterName name, const LayerLayout &added, std::pair<LayerRole, LayerRole> roles,
                          const std::function<QVector<QVariant>(std::size_t)> &addedValuesOf,
                          const Progress &progress) const {
    std::vector<QgsGeometry> geometries;
    geometries.reserve(rows.size());
    for (const Row &row : rows)
        geometries.push_back(row.geometry());
    const compat::Wkb type = typeThatHolds(geometries, valid.table.sheet().geometryType);
    const LayerRole role = QgsWkbTypes::geometryType(type) == compat::polygonGeometry ? roles.second : roles.first;
    LayerLayout layout{added.fields, type, mCrs, role, added.scientificFields};
    const CopiedFields copied(valid.table, layout, run.findings);

    LayerWriter &layer = run.outputs.layer(name, layout);
    for (std::size_t index = 0; index < rows.size(); ++index) {
        progress.report(static_cast<double>(index) / static_cast<double>(rows.size()));
        if (QgsWkbTypes::isMultiType(type))
            geometries[index].convertToMultiType();
        layer.add(copied.valuesOf(rows[index].record()) << addedValuesOf(index), geometries[index]);
    }
}

} // namespace airportrisk
