#pragma once

#include "algorithms/layers/data_location.h"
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
    /// Opens the layers and takes the values. Fails if a needed parameter is missing. The maps below are by parameter
    /// id.
    Inputs(const QgsProcessingAlgorithm &algorithm, const QVariantMap &parameters, QgsProcessingContext &context);

    /// Lets outputs replace the files in a folder although they are read, since the run takes their content over.
    void allowReplacing(const QString &folder);

    bool takesEditsOver = false; ///< set by `allowReplacing`
    QVariantMap values;          ///< with expressions worked out
    std::map<QString, std::vector<TableSource>> tables;
    std::map<QString, RasterSource> rasters;
    std::map<QString, std::unique_ptr<QgsMapLayer>> mapLayers; ///< clones
    std::map<QString, QgsCoordinateReferenceSystem> crses;
    std::map<QString, QgsReferencedRectangle> extents; ///< without a CRS if only numbers are given
    std::vector<DataLocation> files;                   ///< all that is read, which no output may overwrite
    LoadedLayers loaded;
    QString projectFile;
    std::vector<PackageAirport> airports; ///< those of PACKAGE, or the one that `consultHomePackage` finds
    Findings findings;

private:
    /// Fills the table parameters that were left empty in `given` with the layers of PACKAGE.
    void openPackage(const QgsProcessingAlgorithm &algorithm, QVariantMap &given, QgsProcessingContext &context);
    /// For layers that were chosen one by one from a package: takes the airport's name from that package if it holds
    /// one airport and states its class, and notes a meteo table there that goes unused.
    void consultHomePackage(const QgsProcessingAlgorithm &algorithm);
    /// Stores one given value, with a snapshot of the layer that it names.
    void take(const QgsProcessingParameterDefinition &parameter, const QVariant &value, QgsProcessingContext &context);
};

/// Whether a parameter's value is anything other than left out, null or empty.
bool isGiven(const QVariant &value);

/// Returns the items of a list, and of the lists in it, which a model makes of a step's several layers. Any other value
/// is its own single item.
QVariantList itemsOf(const QVariant &value);

} // namespace airportrisk
