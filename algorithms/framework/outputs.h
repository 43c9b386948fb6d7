#pragma once

#include "algorithms/framework/inputs.h"
#include "algorithms/framework/output_claims.h"
#include "algorithms/framework/parameter_names.h"
#include "algorithms/framework/result_layers.h"
#include "algorithms/layers/airport_scenario.h"
#include "algorithms/layers/commit/staged_files.h"
#include "algorithms/layers/output/layer_writer.h"

#include <qgsprocessingalgorithm.h>

#include <list>

namespace airportrisk {

class TableTransactions;

/// Collects the results of one run. Each destination is claimed at the start, and its content is staged in memory.
/// Nothing reaches a destination before `commit`.
class Outputs {
public:
    /// Works out the destination of each output. Fails at once for one that `OutputClaims` refuses.
    Outputs(const QgsProcessingAlgorithm &algorithm, const QVariantMap &parameters, QgsProcessingContext &context,
            const Inputs &inputs);

    /// Whether the output has a destination. `pathOf`, `layer`, `raster` and `file` are only for outputs that have one.
    bool wants(ParameterName name) const { return mDestinations.count(asText(name)) > 0; }
    QString pathOf(ParameterName name) const { return mDestinations.at(asText(name)).location.path; }

    /// Returns the output's label in the dialog.
    QString labelOf(ParameterName name) const { return mAlgorithm.parameterDefinition(asText(name))->description(); }

    /// Gives a layer that is yet to be started a title in the place of its label. A name that the user chose stays.
    void retitle(ParameterName name, const QString &title);

    /// An output that has no parameter, in a file or a layer of one that the run chooses.
    struct Extra {
        ParameterName name;
        QString path;
        QString layerName = {};
        QString title = {};
        QString description = {};
        bool load = false;
    };
    /// Gives such an output its destination. Fails at once for a path that `OutputClaims` refuses.
    void add(const Extra &output);

    /// Starts a vector layer, and returns the writer for its features.
    LayerWriter &layer(ParameterName name, const LayerLayout &layout);
    /// Starts a raster, and returns the GDAL path to write it to.
    QString raster(ParameterName name, LayerRole role, const AirportScenario &ownAirportScenario = {});
    /// Writes an output that is no layer. An earlier file gets a backup name if it may hold the user's work. A caller
    /// that knows better gives the `reasonToKeep` it, which is empty if there is none.
    void file(ParameterName name, const QByteArray &content, const std::optional<QString> &reasonToKeep = {});

    /// Sets a result that the algorithm returns, such as a number.
    void value(ParameterName name, const QVariant &value) { mResults.insert(asText(name), value); }
    /// Claims a file that has no parameter of its own, such as one in an output folder, and returns the GDAL path to
    /// write it to.
    QString stage(const QString &label, const QString &path);
    /// Returns a new path in Processing's temporary folder, which QGIS clears when it ends.
    QString temporaryPath(const QString &name) const { return compat::temporaryFile(name, mContext); }
    StagedFiles &files() { return mFiles; }
    /// Has a staged layer that has no parameter of its own styled, and loaded if `load` is set. A step in a model loads
    /// nothing.
    void addResultLayer(const DataLocation &file, const QString &stagedPath, const Appearance &appearance, bool load);
    /// Says what the run is about. That names its group in the project, and tells its layers from those of other runs.
    void setAirportScenario(const AirportScenario &airportScenario) { mAirportScenario = airportScenario; }
    const AirportScenario &airportScenario() const { return mAirportScenario; }

    /// Ends the writing of layers, and returns all layers and rasters so far.
    const std::vector<ResultLayer> &closeLayers(Findings &findings);

    /// Puts all outputs in place, and returns the results. Layers that have one of the files loaded then show the new
    /// content. Warns of what a format could not hold, and of earlier files that were kept.
    QVariantMap commit(Findings &findings, const Progress &progress);

private:
    struct Layer {
        QString name;
        LayerWriter writer;
    };

    /// Writes the layers that are no files of their own: to memory, or into the transaction of their database.
    void writeTables(TableTransactions &tables);
    /// Hands the features to a memory layer of QGIS, and returns its id.
    QString writeToMemory(Layer &layer);
    /// Replaces the files and commits the transactions, while the layers that show them are closed.
    void putInPlace(TableTransactions &tables, Findings &findings, const Progress &progress);
    void addResultLayer(const QString &name, const QString &stagedPath, Appearance appearance);

    const QgsProcessingAlgorithm &mAlgorithm;
    const QVariantMap &mParameters;
    QgsProcessingContext &mContext;
    bool mTakesEditsOver; ///< if so, a backup of an edited file is nothing to act on
    LoadedLayers mLoaded;
    OutputClaims mClaims;
    std::map<QString, Destination> mDestinations;
    StagedFiles mFiles;
    std::list<Layer> mLayers;
    ResultLayers mResultLayers;
    std::map<QString, Extra> mExtras;
    std::map<QString, QString> mTitles;         ///< from `retitle`
    std::map<QString, QString> mStagedPackages; ///< the staged path for each destination path
    std::size_t mClosedLayers = 0;              ///< how many of `mLayers` are in `mResultLayers`
    QVariantMap mResults;
    AirportScenario mAirportScenario;
};

} // namespace airportrisk
