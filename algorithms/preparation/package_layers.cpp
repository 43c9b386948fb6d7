#include "algorithms/preparation/package_layers.h"

#include "algorithms/scenario/schema/form_fields.h"
#include "algorithms/scenario/schema/package_tables.h"

namespace airportrisk {

namespace {

Appearance appearanceOf(const InputTable &table) {
    Appearance layer{table.geometry.role, asText(table.name).toUpper(), table.title, table.description};
    layer.isInput = true;
    for (const InputColumn &column : table.ownColumns())
        layer.fields.append(formFieldOf(column));
    return layer;
}

} // namespace

std::vector<Appearance> packageLayers() {
    std::vector<InputTable> tables = packageTables();
    tables.push_back({directionsView,
                      tr("Runway directions and helipads"),
                      tr("Fills the drop-downs of the forms. It follows the saved runways and helipads."),
                      {InputColumn(fields::runway, tr("Runway direction or helipad"), "")}});
    std::vector<Appearance> layers;
    std::transform(tables.begin(), tables.end(), std::back_inserter(layers), appearanceOf);
    return layers;
}

} // namespace airportrisk
