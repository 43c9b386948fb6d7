#include "algorithms/framework/outputs.h"

#include "algorithms/layers/commit/users_work.h"
#include "algorithms/layers/geo/crs_lifetime.h"
#include "algorithms/layers/output/vector_formats.h"
#include "algorithms/layers/project/closed_layer.h"
#include "algorithms/text.h"

#include <QFileInfo>

namespace airportrisk {
namespace {

bool isStepOfModel(const QgsProcessingContext &context) {
    return context.expressionContext().hasVariable(QStringLiteral("model_name"));
}

/// Returns null if the layer is not to be loaded. A step in a model loads nothing.
QgsProject *projectToLoadInto(const QgsProcessingContext &context, bool load) {
    return load && !isStepOfModel(context) ? context.project() : nullptr;
}

QString uriOf(const FileUse &file) {
    return file.layerName.isEmpty() ? file.path : file.path + QStringLiteral("|layername=") + file.layerName;
}

} // namespace

Outputs::Outputs(const QgsProcessingAlgorithm &algorithm, const QVariantMap &parameters, QgsProcessingContext &context,
                 const Inputs &inputs)
    : mAlgorithm(algorithm), mParameters(parameters), mContext(context), mTakesEditsOver(inputs.takesEditsOver),
      mLoaded(inputs.loaded), mClaims(inputs.files, mLoaded),
      mResultLayers(algorithm.displayName(), isStepOfModel(context)) {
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

void Outputs::add(const Extra &output) {
    if (std::none_of(mExtras.begin(), mExtras.end(),
                     [&output](const auto &other) { return other.second.path == output.path; }))
        mClaims.claim({asText(param::outputFolder), output.path, {}}, false);
    mExtras.emplace(asText(output.name), output);
    QgsProject *project = projectToLoadInto(mContext, output.load);
    mDestinations.emplace(asText(output.name),
                          Destination{output.path, output.layerName, true, false, project, output.title});
}

void Outputs::retitle(ParameterName name, const QString &title) {
    mTitles[asText(name)] = title;
}

LayerWriter &Outputs::layer(ParameterName name, const LayerLayout &layout) {
    const Destination &destination = mDestinations.at(asText(name));
    LayerWriter &writer = mLayers.emplace_back(Layer{asText(name), LayerWriter(layout)}).writer;
    if (destination.isPlainFile && !destination.layerName.isEmpty()) {
        for (Layer &earlier : mLayers) // a GeoPackage takes one writer at a time
            earlier.writer.closeFile();
        QString &staged = mStagedPackages[destination.path];
        if (staged.isEmpty())
            staged = mFiles.stage(destination.path);
        writer.openFile(staged, destination.path, destination.layerName);
    } else if (destination.isPlainFile) {
        writer.openFile(mFiles.stage(destination.path, layout.type != compat::Wkb::NoGeometry), destination.path);
        value(name, destination.path);
    } else if (destination.path.endsWith(QLatin1String(".gpkg"), Qt::CaseInsensitive)) {
        writer.avoidNames({QStringLiteral("fid"), QStringLiteral("geom")});
    }
    return writer;
}

QString Outputs::raster(ParameterName name, LayerRole role, const AirportScenario &ownAirportScenario) {
    if (mExtras.count(asText(name)) == 0)
        value(name, pathOf(name));
    QString staged = mFiles.stage(pathOf(name));
    addResultLayer(asText(name), staged, {role, {}, {}, {}, ownAirportScenario});
    return staged;
}

void Outputs::file(ParameterName name, const QByteArray &content, const QString &reasonToKeep) {
    mFiles.write(pathOf(name), content, reasonToKeep);
    value(name, pathOf(name));
}

void Outputs::addResultLayer(const FileUse &file, const QString &stagedPath, const Appearance &appearance, bool load) {
    mResultLayers.add({file, stagedPath, appearance, projectToLoadInto(mContext, load), uriOf(file), appearance.title});
}

void Outputs::addResultLayer(const QString &name, const QString &stagedPath, Appearance appearance) {
    const Destination &destination = mDestinations.at(name);
    const auto extra = mExtras.find(name);
    const bool isExtra = extra != mExtras.end();
    appearance.output = name;
    appearance.title = isExtra ? extra->second.title : mAlgorithm.parameterDefinition(name)->description();
    appearance.description = isExtra ? extra->second.description : mAlgorithm.parameterDefinition(name)->help();
    QString shownName = destination.shownName;
    if (const auto own = mTitles.find(name); own != mTitles.end()) {
        if (shownName == appearance.title)
            shownName = own->second;
        appearance.title = own->second;
    }
    const FileUse file{isExtra ? QString() : name, destination.path, destination.layerName};
    mResultLayers.add({file, stagedPath, appearance, destination.project, uriOf(file), shownName});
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
        mAlgorithm.parameterDefinition(layer.name), mParameters, layout.fields, layout.type,
        requireDefinition(layout.crs), mContext, id, QgsFeatureSink::RegeneratePrimaryKey));
    if (!sink || !sink->addFeatures(layer.writer.kept(), QgsFeatureSink::FastInsert) || !sink->flushBuffer())
        fail(tr("'%1' cannot be written: %2", layer.name, sink ? sink->lastError() : id));
    sink.reset();
    mResultLayers.storeStyle(layer.name, id, replacesLayer);
    if (replacesLayer)
        sealGeoPackage(destination.path, destination.layerName);
    mResults.insert(layer.name, id);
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
    for (LoadedLayers::Change &change : changes)
        change.whenReopened = mResultLayers.refresher();
    const QStringList warnings = mLoaded.whileClosed(changes, [&] {
        replacement.apply();
        for (const LoadedLayers::Change &change : changes)
            if (!VectorFormat(change.file.path).driver.isEmpty())
                forgetConnections(change.file.path);
    });
    for (const ReplacedFile &file : replaced)
        if (!file.keptAs.isEmpty())
            findings.add({mTakesEditsOver ? Severity::Note : Severity::Warning,
                          tr("The earlier '%1' is kept as '%2', because %3.", file.path,
                             QFileInfo(file.keptAs).fileName(), file.reasonToKeep)});
    for (const QString &warning : warnings)
        findings.warn(warning);
}

const std::vector<ResultLayer> &Outputs::closeLayers(Findings &findings) {
    for (auto layer = mLayers.rbegin(); layer != mLayers.rend(); ++layer) // a long table began first, and ends last
        layer->writer.closeFile();
    for (; mClosedLayers < mLayers.size(); ++mClosedLayers) {
        Layer &layer = *std::next(mLayers.begin(), static_cast<std::ptrdiff_t>(mClosedLayers));
        for (const QString &warning : layer.writer.warnings())
            findings.warn(warning);
        addResultLayer(layer.name, layer.writer.path(), layer.writer.appearance());
    }
    return mResultLayers.layers();
}

QVariantMap Outputs::commit(Findings &findings) {
    closeLayers(findings);
    mResultLayers.storeStyles(mAirportScenario, mFiles, findings);
    putInPlace(findings);
    mResultLayers.load(mContext, mLoaded);
    return mResults;
}

} // namespace airportrisk
