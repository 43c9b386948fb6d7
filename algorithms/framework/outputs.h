#pragma once

#include "algorithms/framework/parameter_names.h"
#include "algorithms/layers/destination.h"
#include "algorithms/layers/layer_writer.h"
#include "algorithms/layers/staged_files.h"

#include <qgsprocessingalgorithm.h>

#include <list>

namespace airportrisk {

/// The results of one run. Nothing reaches its destination before `commit`.
class Outputs {
public:
    /// Fails at once for a destination that cannot be written, or that is an input or another output.
    Outputs(const QgsProcessingAlgorithm &algorithm, const QVariantMap &parameters, QgsProcessingContext &context,
            std::vector<FileUse> inputs);

    bool wants(ParameterName name) const { return mDestinations.count(asText(name)) > 0; }
    QString pathOf(ParameterName name) const { return mDestinations.at(asText(name)).path; }

    /// These three are for outputs that are wanted.
    LayerWriter &layer(ParameterName name, const LayerLayout &layout);
    /// The GDAL path to write a raster to.
    QString raster(ParameterName name, const QString &style);
    void file(ParameterName name, const QByteArray &content);

    void value(ParameterName name, const QVariant &value) { mResults.insert(asText(name), value); }
    /// The GDAL path for a file that has no parameter of its own, such as one in an output folder.
    QString stage(const QString &label, const QString &path);
    StagedFiles &files() { return mFiles; }
    /// Loads a layer of an output file into the project, unless the run is a step in a model.
    void load(const QString &uri, const QString &shownName, const QString &style);
    /// Tells apart the layers of several runs in a project, as an airport's name does.
    void setSubject(const QString &subject) { mSubject = subject; }

    QVariantMap commit();

private:
    struct Layer {
        QString name;
        LayerWriter writer;
    };

    void claim(const FileUse &output);
    void writeThroughQgis(Layer &layer);
    void present(const QString &name, const QString &style, const QgsFields &fields,
                 QgsProcessingUtils::LayerHint hint);

    const QgsProcessingAlgorithm &mAlgorithm;
    const QVariantMap &mParameters;
    QgsProcessingContext &mContext;
    std::vector<FileUse> mClaimed;
    std::map<QString, Destination> mDestinations;
    StagedFiles mFiles;
    std::list<Layer> mLayers;
    std::map<QString, QString> mRasterStyles;
    QVariantMap mResults;
    QString mSubject;
    std::vector<std::array<QString, 3>> mToLoad;
};

} // namespace airportrisk
