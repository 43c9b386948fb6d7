#pragma once

#include "algorithms/layers/destination.h"
#include "algorithms/layers/raster.h"
#include "algorithms/layers/table_source.h"

#include <qgsprocessingalgorithm.h>

namespace airportrisk {

/// The layers and files of one run, opened on the thread that owns the project.
struct Inputs {
    Inputs(const QgsProcessingAlgorithm &algorithm, const QVariantMap &parameters, QgsProcessingContext &context);

    std::map<QString, std::vector<TableSource>> tables;
    std::map<QString, RasterSource> rasters;
    std::vector<FileUse> files;
};

/// Whether a parameter's value is anything other than left out, null or empty.
bool isGiven(const QVariant &value);

} // namespace airportrisk
