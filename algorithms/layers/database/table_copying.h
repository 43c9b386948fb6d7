#pragma once

#include "algorithms/layers/database/sql_dataset.h"
#include "engine/common/progress.h"

#include <qgsprocessingcontext.h>
#include <qgsremappingproxyfeaturesink.h>

namespace airportrisk {

/// Makes a table like `source` under another name, with all its rows. `options` are GDAL's for a new layer.
/// `progress` is only asked about cancelling.
OGRLayerH copyTable(OGRLayerH source, const SqlDataset &target, const QString &name, const QStringList &options,
                    const Progress &progress);

/// Adds the rows of `source` to an existing table, as *Append to Layer* asks: each field gets what the mapping says,
/// and the geometry gets the table's CRS and type. Fields outside the mapping keep their defaults.
void appendRows(OGRLayerH source, const SqlDataset &target, OGRLayerH table, QgsRemappingSinkDefinition mapping,
                const QgsProcessingContext &context, const Progress &progress);

} // namespace airportrisk
