#pragma once

#include "algorithms/layers/commit/destination.h"
#include "algorithms/layers/input/risk_raster.h"
#include "algorithms/layers/input/table_source.h"
#include "algorithms/layers/project/loaded_layers.h"
#include "algorithms/scenario/package.h"

#include <qgsprocessingalgorithm.h>
#include <qgsreferencedgeometry.h>

namespace airportrisk {

/// All that a run needs of the project, taken on the thread that owns it. No layer is touched after that, so any may be
/// removed while the run goes on.
struct Inputs {
    Inputs(const QgsProcessingAlgorithm &algorithm, const QVariantMap &parameters, QgsProcessingContext &context);

    QVariantMap values; ///< with expressions worked out
    std::map<QString, std::vector<TableSource>> tables;
    std::map<QString, RasterSource> rasters;
    std::map<QString, std::unique_ptr<QgsMapLayer>> mapLayers; ///< clones
    std::map<QString, QgsCoordinateReferenceSystem> crses;
    std::map<QString, QgsReferencedRectangle> extents; ///< without a CRS if only numbers are given
    std::vector<FileUse> files;
    LoadedLayers loaded;
    QString projectFile;
    std::vector<PackageAirport> airports; ///< of PACKAGE; or just the name, of the package that the layers are in
    Findings findings;

private:
    void openPackage(const QgsProcessingAlgorithm &algorithm, QVariantMap &given, QgsProcessingContext &context);
    void consultHomePackage(const QgsProcessingAlgorithm &algorithm);
    void take(const QgsProcessingParameterDefinition &parameter, const QVariant &value, QgsProcessingContext &context);
};

/// Whether a parameter's value is anything other than left out, null or empty.
bool isGiven(const QVariant &value);

/// The items of a list, and of the lists in it, which a model makes of a step's several layers.
QVariantList itemsOf(const QVariant &value);

} // namespace airportrisk
