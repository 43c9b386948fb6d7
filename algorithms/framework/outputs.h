#pragma once

#include "algorithms/framework/inputs.h"
#include "algorithms/framework/output_claims.h"
#include "algorithms/framework/parameter_names.h"
#include "algorithms/layers/layer_writer.h"
#include "algorithms/layers/staged_files.h"
#include "algorithms/layers/subject.h"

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

    /// These are for outputs that are wanted.
    LayerWriter &layer(ParameterName name, const LayerLayout &layout);
    /// The GDAL path to write a raster to.
    QString raster(ParameterName name, const QString &style);
    /// With a `reasonToKeep`, a file that is there gets another name.
    void file(ParameterName name, const QByteArray &content, const QString &reasonToKeep = {});

    void value(ParameterName name, const QVariant &value) { mResults.insert(asText(name), value); }
    /// The GDAL path for a file that has no parameter of its own, such as one in an output folder.
    QString stage(const QString &label, const QString &path);
    /// A new one, which QGIS clears when it ends.
    QString temporaryFolder() const { return compat::temporaryFile(QStringLiteral("rasters"), mContext); }
    StagedFiles &files() { return mFiles; }
    /// Loads a layer of an output file into the project, unless the run is a step in a model.
    void load(const QString &path, const QString &layerName, const QString &style);
    /// Tells apart the layers of several runs in a project, and names their group.
    void setSubject(const Subject &subject) { mSubject = subject; }
    const Subject &subject() const { return mSubject; }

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
    void present(const QString &name, const QString &style, const QgsFields &fields,
                 QgsProcessingUtils::LayerHint hint);

    const QgsProcessingAlgorithm &mAlgorithm;
    const QVariantMap &mParameters;
    QgsProcessingContext &mContext;
    LoadedLayers mLoaded;
    OutputClaims mClaims;
    std::map<QString, Destination> mDestinations;
    StagedFiles mFiles;
    std::list<Layer> mLayers;
    std::map<QString, QString> mRasterStyles;
    QVariantMap mResults;
    Subject mSubject;
    std::vector<std::array<QString, 3>> mToLoad;
};

} // namespace airportrisk
