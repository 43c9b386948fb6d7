#include "algorithms/framework/outputs.h"

#include "algorithms/layers/closed_layer.h"
#include "algorithms/layers/styling.h"
#include "algorithms/layers/users_work.h"
#include "algorithms/layers/vector_formats.h"
#include "algorithms/text.h"

#include <QFileInfo>

namespace airportrisk {

Outputs::Outputs(const QgsProcessingAlgorithm &algorithm, const QVariantMap &parameters, QgsProcessingContext &context,
                 const Inputs &inputs)
    : mAlgorithm(algorithm), mParameters(parameters), mContext(context), mLoaded(inputs.loaded),
      mClaims(inputs.files, mLoaded) {
    for (const QgsProcessingParameterDefinition *definition : algorithm.destinationParameterDefinitions()) {
        const auto &parameter = dynamic_cast<const QgsProcessingDestinationParameter &>(*definition);
        const QString name = parameter.name();
        const std::optional<Destination> destination = Destination::of(parameter, parameters.value(name), context);
        if (!destination && !parameter.flags().testFlag(compat::optionalParameter))
            fail(tr("%1 is needed.", name));
        if (!destination)
            continue;
        if (destination->path.contains(QLatin1String("|layername=")))
            fail(tr("%1: name a layer in a GeoPackage as %2", name, "ogr:dbname='file.gpkg' table=\"name\" (geom)"));
        const QString suffix = QFileInfo(destination->path).suffix().toLower();
        if (parameter.type() == QgsProcessingParameterRasterDestination::typeName() && suffix != QLatin1String("tif") &&
            suffix != QLatin1String("tiff"))
            fail(tr("%1: '%2' must end in .tif, for rasters are written as GeoTIFF.", name, destination->path));
        const auto *sink = dynamic_cast<const QgsProcessingParameterFeatureSink *>(&parameter);
        if (sink != nullptr && !destination->path.isEmpty())
            if (const QString obstacle = VectorFormat(destination->path).obstacle(sink->hasGeometry());
                !obstacle.isEmpty())
                fail(name + QStringLiteral(": ") + tr("'%1' cannot be written: %2", destination->path, obstacle));
        if (parameter.type() != QgsProcessingParameterFolderDestination::typeName())
            mClaims.claim({name, destination->path, destination->layerName}, sink != nullptr && sink->hasGeometry());
        mDestinations.emplace(name, *destination);
    }
}

QString Outputs::stage(const QString &label, const QString &path) {
    mClaims.claim({label, path, {}}, false);
    return mFiles.stage(path);
}

LayerWriter &Outputs::layer(ParameterName name, const LayerLayout &layout) {
    const Destination &destination = mDestinations.at(asText(name));
    LayerWriter &writer = mLayers.emplace_back(Layer{asText(name), LayerWriter(layout)}).writer;
    if (destination.isPlainFile) {
        writer.openFile(mFiles.stage(destination.path, layout.type != compat::Wkb::NoGeometry), destination.path);
        value(name, destination.path);
    } else if (destination.path.endsWith(QLatin1String(".gpkg"), Qt::CaseInsensitive)) {
        writer.avoidNames({QStringLiteral("fid"), QStringLiteral("geom")});
    }
    return writer;
}

QString Outputs::raster(ParameterName name, const QString &style) {
    mRasterStyles.emplace(asText(name), style);
    value(name, pathOf(name));
    return mFiles.stage(pathOf(name));
}

void Outputs::file(ParameterName name, const QByteArray &content, const QString &reasonToKeep) {
    mFiles.write(pathOf(name), content, reasonToKeep);
    value(name, pathOf(name));
}

void Outputs::load(const QString &path, const QString &layerName, const QString &style) {
    if (mContext.project() != nullptr && !mContext.expressionContext().hasVariable(QStringLiteral("model_name")))
        mToLoad.push_back({path, layerName, style});
}

void Outputs::writeThroughQgis(Layer &layer, Findings &findings) {
    const Destination &destination = mDestinations.at(layer.name);
    const bool replacesLayer = !destination.layerName.isEmpty() && !destination.appends;
    if (replacesLayer && fileExists(destination.path)) {
        const QString backup = backupPathFor(destination.path);
        if (const QString reason = keepLayerIfEdited(destination.path, destination.layerName, backup);
            !reason.isEmpty())
            findings.warn(tr("The earlier '%1' is kept as '%2', because %3.", destination.layerName,
                             QFileInfo(backup).fileName(), reason));
    }
    const LayerLayout &layout = layer.writer.layout();
    QString id;
    std::unique_ptr<QgsFeatureSink> sink(QgsProcessingParameters::parameterAsSink(
        mAlgorithm.parameterDefinition(layer.name), mParameters, layout.fields, layout.type, layout.crs, mContext, id,
        QgsFeatureSink::RegeneratePrimaryKey));
    if (!sink || !sink->addFeatures(layer.writer.kept(), QgsFeatureSink::FastInsert) || !sink->flushBuffer())
        fail(tr("'%1' cannot be written: %2", layer.name, sink ? sink->lastError() : id));
    sink.reset();
    if (replacesLayer)
        sealGeoPackage(destination.path, destination.layerName);
    mResults.insert(layer.name, id);
}

void Outputs::present(const QString &name, const QString &style, const QgsFields &fields,
                      QgsProcessingUtils::LayerHint hint) {
    const Destination &destination = mDestinations.at(name);
    if (destination.project == nullptr)
        return;
    if (mLoaded.projectShows({name, destination.path, destination.layerName}, *destination.project)) {
        QMap<QString, QgsProcessingContext::LayerDetails> toLoad = mContext.layersToLoadOnCompletion();
        toLoad.remove(mResults.value(name).toString()); // QGIS enters a sink that it makes
        mContext.setLayersToLoadOnCompletion(toLoad);
        return;
    }
    const QString shownName = mSubject.title().isEmpty()
                                  ? destination.shownName
                                  : mSubject.title() + QStringLiteral(" – ") + destination.shownName;
    QgsProcessingContext::LayerDetails details(shownName, destination.project, name, hint);
    details.setPostProcessor(new Styling(style, fields));
    mContext.addLayerToLoadOnCompletion(mResults.value(name).toString(), details);
}

void Outputs::putInPlace(Findings &findings) {
    FileReplacement replacement;
    const std::vector<ReplacedFile> replaced = mFiles.handTo(replacement);
    std::vector<LoadedLayers::Change> changes;
    for (const ReplacedFile &file : replaced)
        if (const FileUse use{{}, file.path, {}}; file.existed || mLoaded.uses(use))
            changes.push_back({use, file.keptAs});
    for (Layer &layer : mLayers) {
        const Destination &destination = mDestinations.at(layer.name);
        if (destination.isPlainFile)
            continue;
        if (fileExists(destination.path))
            changes.push_back({{layer.name, destination.path, destination.layerName}});
        writeThroughQgis(layer, findings);
    }
    const QStringList warnings = mLoaded.whileClosed(changes, [&] {
        replacement.apply();
        for (const LoadedLayers::Change &change : changes)
            if (!VectorFormat(change.file.path).driver.isEmpty())
                forgetConnections(change.file.path);
    });
    for (const ReplacedFile &file : replaced)
        if (!file.keptAs.isEmpty())
            findings.warn(tr("The earlier '%1' is kept as '%2', because %3.", file.path,
                             QFileInfo(file.keptAs).fileName(), file.reasonToKeep));
    for (const QString &warning : warnings)
        findings.warn(warning);
}

QVariantMap Outputs::commit(Findings &findings) {
    for (Layer &layer : mLayers) {
        layer.writer.closeFile();
        for (const QString &warning : layer.writer.warnings())
            findings.warn(warning);
    }
    putInPlace(findings);
    for (const auto &[name, style] : mRasterStyles)
        present(name, style, {}, QgsProcessingUtils::LayerHint::Raster);
    for (const Layer &layer : mLayers)
        present(layer.name, layer.writer.layout().style, layer.writer.layout().fields,
                QgsProcessingUtils::LayerHint::Vector);
    for (const auto &[path, layerName, style] : mToLoad) {
        if (mLoaded.projectShows({{}, path, layerName}, *mContext.project()))
            continue;
        QgsProcessingContext::LayerDetails details(layerName, mContext.project());
        details.forceName = true;
        details.setPostProcessor(new Styling(style, {}));
        mContext.addLayerToLoadOnCompletion(path + QStringLiteral("|layername=") + layerName, details);
    }
    return mResults;
}

} // namespace airportrisk
