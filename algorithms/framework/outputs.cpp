#include "algorithms/framework/outputs.h"

#include "algorithms/layers/styling.h"
#include "algorithms/text.h"

#include <QFileInfo>

namespace airportrisk {

Outputs::Outputs(const QgsProcessingAlgorithm &algorithm, const QVariantMap &parameters, QgsProcessingContext &context,
                 std::vector<FileUse> inputs)
    : mAlgorithm(algorithm), mParameters(parameters), mContext(context), mClaimed(std::move(inputs)) {
    for (const QgsProcessingParameterDefinition *definition : algorithm.destinationParameterDefinitions()) {
        const auto &parameter = dynamic_cast<const QgsProcessingDestinationParameter &>(*definition);
        const QString name = parameter.name();
        const std::optional<Destination> destination = Destination::of(parameter, parameters.value(name), context);
        if (!destination && !parameter.flags().testFlag(compat::optionalParameter))
            fail(tr("%1 is needed.", name));
        if (!destination)
            continue;
        const QString suffix = QFileInfo(destination->path).suffix().toLower();
        if (parameter.type() == QgsProcessingParameterRasterDestination::typeName() && suffix != QLatin1String("tif") &&
            suffix != QLatin1String("tiff"))
            fail(tr("%1: '%2' must end in .tif, for rasters are written as GeoTIFF.", name, destination->path));
        if (parameter.type() != QgsProcessingParameterFolderDestination::typeName())
            claim({name, destination->path, destination->layerName});
        mDestinations.emplace(name, *destination);
    }
}

void Outputs::claim(const FileUse &output) {
    for (const FileUse &other : mClaimed)
        if (output.collidesWith(other))
            fail(tr("%1: '%2' is also %3, which would be overwritten. Choose another path.", output.parameter,
                    output.path, other.parameter));
    if (!output.path.isEmpty() && output.layerName.isEmpty())
        if (const QString obstacle = obstacleToWriting(output.path); !obstacle.isEmpty())
            fail(output.parameter + QStringLiteral(": ") + tr("'%1' cannot be written: %2", output.path, obstacle));
    mClaimed.push_back(output);
}

QString Outputs::stage(const QString &label, const QString &path) {
    claim({label, path, {}});
    return mFiles.stage(path);
}

LayerWriter &Outputs::layer(ParameterName name, const LayerLayout &layout) {
    const Destination &destination = mDestinations.at(asText(name));
    LayerWriter &writer = mLayers.emplace_back(Layer{asText(name), LayerWriter(layout)}).writer;
    if (destination.isPlainFile) {
        writer.openFile(mFiles.stage(destination.path), destination.path);
        value(name, destination.path);
    }
    return writer;
}

QString Outputs::raster(ParameterName name, const QString &style) {
    mRasterStyles.emplace(asText(name), style);
    value(name, pathOf(name));
    return mFiles.stage(pathOf(name));
}

void Outputs::file(ParameterName name, const QByteArray &content) {
    mFiles.write(pathOf(name), content);
    value(name, pathOf(name));
}

void Outputs::load(const QString &uri, const QString &shownName, const QString &style) {
    if (mContext.project() != nullptr && !mContext.expressionContext().hasVariable(QStringLiteral("model_name")))
        mToLoad.push_back({uri, shownName, style});
}

void Outputs::writeThroughQgis(Layer &layer) {
    const LayerLayout &layout = layer.writer.layout();
    QString id;
    const std::unique_ptr<QgsFeatureSink> sink(QgsProcessingParameters::parameterAsSink(
        mAlgorithm.parameterDefinition(layer.name), mParameters, layout.fields, layout.type, layout.crs, mContext, id,
        QgsFeatureSink::RegeneratePrimaryKey));
    if (!sink || !sink->addFeatures(layer.writer.kept(), QgsFeatureSink::FastInsert) || !sink->flushBuffer())
        fail(tr("'%1' cannot be written: %2", layer.name, sink ? sink->lastError() : id));
    mResults.insert(layer.name, id);
}

void Outputs::present(const QString &name, const QString &style, const QgsFields &fields,
                      QgsProcessingUtils::LayerHint hint) {
    const Destination &destination = mDestinations.at(name);
    if (destination.project == nullptr)
        return;
    const QString shownName =
        mSubject.isEmpty() ? destination.shownName : mSubject + QStringLiteral(" – ") + destination.shownName;
    QgsProcessingContext::LayerDetails details(shownName, destination.project, name, hint);
    details.setPostProcessor(new Styling(style, fields));
    mContext.addLayerToLoadOnCompletion(mResults.value(name).toString(), details);
}

QVariantMap Outputs::commit() {
    for (Layer &layer : mLayers)
        layer.writer.closeFile();
    for (Layer &layer : mLayers)
        if (!mDestinations.at(layer.name).isPlainFile)
            writeThroughQgis(layer);
    mFiles.commit();
    for (const auto &[name, style] : mRasterStyles)
        present(name, style, {}, QgsProcessingUtils::LayerHint::Raster);
    for (const Layer &layer : mLayers)
        present(layer.name, layer.writer.layout().style, layer.writer.layout().fields,
                QgsProcessingUtils::LayerHint::Vector);
    for (const auto &[uri, shownName, style] : mToLoad) {
        QgsProcessingContext::LayerDetails details(shownName, mContext.project());
        details.forceName = true;
        details.setPostProcessor(new Styling(style, {}));
        mContext.addLayerToLoadOnCompletion(uri, details);
    }
    return mResults;
}

} // namespace airportrisk
