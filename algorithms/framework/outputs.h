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

/// The results of one run. Nothing reaches its destination before `commit`.
class Outputs {
public:
    /// Fails at once for a destination that `OutputClaims` refuses.
    Outputs(const QgsProcessingAlgorithm &algorithm, const QVariantMap &parameters, QgsProcessingContext &context,
            const Inputs &inputs);

    bool wants(ParameterName name) const { return mDestinations.count(asText(name)) > 0; }
    QString pathOf(ParameterName name) const { return mDestinations.at(asText(name)).path; }

    QString labelOf(ParameterName name) const { return mAlgorithm.parameterDefinition(asText(name))->description(); }

    /// An output that has no parameter, in a file or a layer of one that the run chooses.
    struct Extra {
        ParameterName name;
        QString path;
        QString layerName = {};
        QString title = {};
        QString description = {};
        bool load = false;
    };
    /// Fails at once for a path that `OutputClaims` refuses.
    void add(const Extra &output);

    /// These are for outputs that are wanted.
    LayerWriter &layer(ParameterName name, const LayerLayout &layout);
    /// The GDAL path to write a raster to.
    QString raster(ParameterName name, LayerRole role, const AirportScenario &ownAirportScenario = {});
    /// With a `reasonToKeep`, a file that is there gets another name.
    void file(ParameterName name, const QByteArray &content, const QString &reasonToKeep = {});

    void value(ParameterName name, const QVariant &value) { mResults.insert(asText(name), value); }
    /// The GDAL path for a file that has no parameter of its own, such as one in an output folder.
    QString stage(const QString &label, const QString &path);
    /// A new one, which QGIS clears when it ends.
    QString temporaryPath(const QString &name) const { return compat::temporaryFile(name, mContext); }
    StagedFiles &files() { return mFiles; }
    /// For a staged layer that has no parameter of its own. A step in a model loads nothing.
    void addResultLayer(const FileUse &file, const QString &stagedPath, const Appearance &appearance, bool load);
    /// Tells apart the layers of several runs in a project, and names their group.
    void setAirportScenario(const AirportScenario &airportScenario) { mAirportScenario = airportScenario; }
    const AirportScenario &airportScenario() const { return mAirportScenario; }

    /// Ends the writing of layers, and returns all layers and rasters so far.
    const std::vector<ResultLayer> &closeLayers(Findings &findings);

    /// Layers that have one of the files loaded show the new result. Warns of what a format could not hold, and of
    /// files that were kept.
    QVariantMap commit(Findings &findings);

private:
    struct Layer {
        QString name;
        LayerWriter writer;
    };

    void putInPlace(Findings &findings);
    void writeThroughQgis(Layer &layer, Findings &findings);
    void addResultLayer(const QString &name, const QString &stagedPath, Appearance appearance);

    const QgsProcessingAlgorithm &mAlgorithm;
    const QVariantMap &mParameters;
    QgsProcessingContext &mContext;
    LoadedLayers mLoaded;
    OutputClaims mClaims;
    std::map<QString, Destination> mDestinations;
    StagedFiles mFiles;
    std::list<Layer> mLayers;
    ResultLayers mResultLayers;
    std::map<QString, Extra> mExtras;
    std::map<QString, QString> mStagedPackages; ///< by their path
    std::size_t mClosedLayers = 0;
    QVariantMap mResults;
    AirportScenario mAirportScenario;
};

} // namespace airportrisk
