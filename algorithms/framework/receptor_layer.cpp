#include "algorithms/framework/receptor_layer.h"

#include "algorithms/layers/copied_fields.h"
#include "algorithms/layers/footprints.h"

namespace airportrisk {

Declared declareReceptors(Declarations &add) {
    return add.layer(param::receptors, tr("Receptors"), tr("Points or polygons, such as addresses or buildings."),
                     {compat::pointSource, compat::polygonSource});
}

ReceptorLayer::ReceptorLayer(Run &run, const Plane &plane, const Schema &schema)
    : valid(withoutRepeats(validRows(run.scenarioTable(param::receptors, withRegisterColumns(schema)),
                                     run.date(param::date), run.findings, run.progress),
                           schema.required, run.findings)),
      rows(valid.table.rows(run.findings)), mCrs(valid.table.crs().isValid() ? valid.table.crs() : plane.crs) {
    if (const auto planned = std::count(valid.isPlanned.begin(), valid.isPlanned.end(), true))
        valid.table.report(run.findings, Severity::Note,
                           tr("%1 planned object(s) get their risk, but are counted apart.", planned));
    const Projector projector(valid.table, plane, run.findings);
    for (const Row &row : rows) {
        run.progress.throwIfCancelled();
        footprints.push_back(footprintOf(row, projector).value_or(Footprint()));
    }
}

void ReceptorLayer::write(Run &run, ParameterName name, const LayerLayout &added, std::pair<Look, Look> looks,
                          const std::function<QVector<QVariant>(std::size_t)> &addedValuesOf,
                          const Progress &progress) const {
    const Sheet &sheet = valid.table.sheet();
    std::vector<QgsGeometry> geometries;
    compat::Wkb type = sheet.geometryType == compat::Wkb::NoGeometry ? compat::Wkb::Unknown : sheet.geometryType;
    for (const Row &row : rows) { // a layer may hold other types than it says
        geometries.push_back(row.geometry());
        const compat::Wkb own = geometries.back().wkbType();
        if (own == type || QgsWkbTypes::multiType(own) == type)
            continue;
        type = geometries.size() == 1 || QgsWkbTypes::multiType(type) == own ? own : compat::Wkb::Unknown;
    }
    LayerLayout layout{added.fields, type, mCrs,
                       QgsWkbTypes::geometryType(type) == compat::polygonGeometry ? looks.second : looks.first,
                       added.tinyFields};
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
