#include "algorithms/study/held_tables.h"

#include "algorithms/layers/output/copied_fields.h"
#include "algorithms/scenario/airport_choice.h"

namespace airportrisk {
namespace {

/// Returns what the layers of a parameter are called, before their number. It is empty for an input that is not held.
/// A package has layers named after parameters, which these must not be taken for.
QString heldNameOf(const QString &parameter) {
    static const QMap<QString, QString> names{{"BUILDINGS", "register"},        {"MORE_BUILDINGS", "register"},
                                              {"BOUNDARIES", "boundary_lines"}, {"KEY_FIGURES", "people_per_use"},
                                              {"REFERENCE_ZONE", "decree"},     {"REFERENCE_CUTS", "decree_cuts"}};
    return names.value(parameter);
}

/// Returns each row's geometry in the working CRS, which is null for a row that has none.
std::vector<QgsGeometry> geometriesOf(const Table &table, const WorkingCrs &workingCrs) {
    std::vector<QgsGeometry> geometries(table.size());
    if (!table.hasGeometry())
        return geometries;
    Findings saidBefore;
    const Projector projector(table, workingCrs, saidBefore);
    auto geometry = geometries.begin();
    for (const Row &row : table.rows(saidBefore)) {
        if (row.hasGeometry())
            *geometry = projector.project(row.geometry());
        ++geometry;
    }
    return geometries;
}

/// Returns the type that all geometries have, or the type that takes any.
compat::Wkb commonTypeOf(const std::vector<QgsGeometry> &geometries) {
    std::set<compat::Wkb> types;
    for (const QgsGeometry &geometry : geometries)
        if (!geometry.isNull())
            types.insert(geometry.wkbType());
    return types.size() == 1 ? *types.begin() : compat::Wkb::Unknown;
}

} // namespace

void HeldTables::note(const TableSource &source, const Schema &schema, const Table &table) {
    if (heldNameOf(source.parameter()).isEmpty())
        return;
    Held held{&source, table, {}};
    for (const std::size_t index : table.layout().namesUsed)
        held.columns << source.parameter() + '.' + schema.named[index].field + '=' + schema.named[index].header;
    const auto earlier =
        std::find_if(mTables.begin(), mTables.end(), [&source](const Held &one) { return one.source == &source; });
    if (earlier != mTables.end())
        *earlier = held;
    else
        mTables.push_back(held);
}

void HeldTables::write(Run &run, const QString &package, const QString &airport, const WorkingCrs &workingCrs,
                       StudySettings &settings) const {
    std::map<QString, int> counts;
    QStringList columns;
    for (const Held &held : mTables) {
        const QString &parameter = held.source->parameter();
        const QString layerName = heldNameOf(parameter) + '_' + asText(++counts[heldNameOf(parameter)]);
        Findings saidBefore;
        Table table = held.table;
        if (airportsOf(table).size() > 1 || parameter.endsWith(asText(param::buildings)))
            table = rowsServingAirport(table, airport, saidBefore);
        if (!parameter.startsWith(asText(param::reference)))
            table = narrowedToScenario(table, run.scenario(), saidBefore);

        const std::vector<QgsGeometry> geometries = geometriesOf(table, workingCrs);
        LayerLayout layout;
        if (table.hasGeometry())
            layout = {{}, commonTypeOf(geometries), workingCrs.crs};
        layout.hasSpatialIndex = false; // an update reads them whole, and the map does not show them
        // A table that an earlier study held begins with the row numbers that it got there.
        const bool wasHeld = held.source->files().front().collidesWith({{}, package, {}});
        const CopiedFields copied(table, layout, saidBefore, wasHeld ? 1 : 0);
        const QByteArray id = layerName.toUpper().toLatin1();
        const ParameterName name(id.constData());
        run.outputs.add({name, package, layerName, layerName, tr("The rows of %1, for 'Update study'.", parameter)});
        LayerWriter &layer = run.outputs.layer(name, layout);
        for (std::size_t index = 0; index < table.size(); ++index) {
            run.progress.throwIfCancelled();
            layer.add(copied.valuesOf(table.layout().records[index]), geometries[index]);
        }
        settings.rows.push_back({StudySetting::Held, parameter, layerName});
        columns << held.columns;
    }
    columns.removeDuplicates();
    if (!columns.isEmpty())
        settings.rows.push_back({StudySetting::Fact, asText(studyFacts::heldColumns), columns.join('\n')});
}

} // namespace airportrisk
