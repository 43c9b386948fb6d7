#include "algorithms/framework/outputs.h"

#include "algorithms/layers/commit/sealed_documents.h"
#include "algorithms/layers/database/table_transactions.h"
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
        const auto *sink = dynamic_cast<const QgsProcessingParameterFeatureSink *>(&parameter);
        mClaims.claim(*destination, sink != nullptr && sink->hasGeometry());
        mDestinations.emplace(name, *destination);
    }
}

QString Outputs::stage(const QString &label, const QString &path) {
    mClaims.claim({Destination::Kind::File, {label, path, {}}}, false);
    return mFiles.stage(path);
}

void Outputs::add(const Extra &output) {
    if (std::none_of(mExtras.begin(), mExtras.end(),
                     [&output](const auto &other) { return other.second.path == output.path; }))
        mClaims.claim({Destination::Kind::File, {asText(param::outputFolder), output.path, {}}}, false);
    mExtras.emplace(asText(output.name), output);
    Destination destination{Destination::Kind::File, {{}, output.path, output.layerName}};
    destination.project = projectToLoadInto(mContext, output.load);
    destination.shownName = output.title;
    mDestinations.emplace(asText(output.name), destination);
}

void Outputs::retitle(ParameterName name, const QString &title) {
    mTitles[asText(name)] = title;
}

LayerWriter &Outputs::layer(ParameterName name, const LayerLayout &layout) {
    const Destination &destination = mDestinations.at(asText(name));
    LayerWriter &writer = mLayers.emplace_back(Layer{asText(name), LayerWriter(layout)}).writer;
    const DataLocation &location = destination.location;
    if (destination.kind == Destination::Kind::Table) {
        // PostgreSQL has hidden columns in every table. The key there makes way for a field of the same name.
        if (location.isOnServer() && !destination.appending)
            writer.avoidNames({destination.geometryColumn, "xmin", "xmax", "cmin", "cmax", "ctid", "tableoid"});
        else if (!destination.appending)
            writer.avoidNames({destination.keyColumn, destination.geometryColumn});
        writer.openFile(mFiles.scratch(asText(name) + ".gpkg"), location.shown());
    } else if (destination.kind == Destination::Kind::File && !location.layerName.isEmpty()) {
        for (Layer &earlier : mLayers) // a GeoPackage takes one writer at a time
            earlier.writer.closeFile();
        QString &staged = mStagedPackages[location.path];
        if (staged.isEmpty())
            staged = mFiles.stage(location.path);
        writer.openFile(staged, location.path, location.layerName);
    } else if (destination.kind == Destination::Kind::File) {
        writer.openFile(mFiles.stage(location.path, layout.type != compat::Wkb::NoGeometry), location.path);
        value(name, location.path);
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

void Outputs::file(ParameterName name, const QByteArray &content, const std::optional<QString> &reasonToKeep) {
    const QString path = pathOf(name);
    const QByteArray sealed = withSeal(path, content);
    mFiles.write(path, sealed, reasonToKeep ? *reasonToKeep : reasonToKeepDocument(path, sealed));
    value(name, pathOf(name));
}

void Outputs::addResultLayer(const DataLocation &file, const QString &stagedPath, const Appearance &appearance,
                             bool load) {
    mResultLayers.add({file, stagedPath, appearance, projectToLoadInto(mContext, load), file.uri(), appearance.title});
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
    const DataLocation &file = destination.location;
    const bool isOwnFile = destination.kind == Destination::Kind::File;
    mResultLayers.add(
        {file, isOwnFile ? stagedPath : QString(), appearance, destination.project, file.uri(), shownName});
}

QString Outputs::writeToMemory(Layer &layer) {
    const LayerLayout &layout = layer.writer.layout();
    QString id;
    const std::unique_ptr<QgsFeatureSink> sink(QgsProcessingParameters::parameterAsSink(
        mAlgorithm.parameterDefinition(layer.name), mParameters, layout.fields, layout.type,
        requireDefinition(layout.crs), mContext, id, QgsFeatureSink::RegeneratePrimaryKey));
    if (!sink || !sink->addFeatures(layer.writer.kept(), QgsFeatureSink::FastInsert) || !sink->flushBuffer())
        fail(tr("'%1' cannot be written: %2", layer.name, sink ? sink->lastError() : id));
    return id;
}

void Outputs::writeTables(TableTransactions &tables) {
    for (Layer &layer : mLayers) {
        const Destination &destination = mDestinations.at(layer.name);
        if (destination.kind == Destination::Kind::File)
            continue;
        ResultLayer &result = mResultLayers.layerOf(layer.name);
        if (destination.kind == Destination::Kind::Memory) {
            result.uri = writeToMemory(layer);
        } else {
            const TableTransactions::Written written =
                tables.write(destination, layer.writer.path(), result.appearance);
            result.uri = written.uri;
            result.keepsUsersStyle = written.keepsUsersStyle;
        }
        mResults.insert(layer.name, result.uri);
    }
    tables.finishStaging();
}

void Outputs::putInPlace(TableTransactions &tables, Findings &findings, const Progress &progress) {
    FileReplacement replacement;
    const std::vector<ReplacedFile> replaced = mFiles.handTo(replacement);
    std::vector<LoadedLayers::Change> changes;
    for (const ReplacedFile &file : replaced)
        if (const DataLocation location{{}, file.path, {}}; file.existed || mLoaded.uses(location))
            changes.push_back({location, file.keptAs});
    for (const auto &[name, destination] : mDestinations)
        if (destination.kind == Destination::Kind::Table)
            changes.push_back({destination.location});
    for (LoadedLayers::Change &change : changes)
        change.whenReopened = mResultLayers.refresher();
    const auto releaseFiles = [&changes] {
        for (const LoadedLayers::Change &change : changes)
            if (!VectorFormat(change.file.path).driver.isEmpty())
                forgetConnections(change.file.path);
    };
    const QStringList warnings = mLoaded.whileClosed(changes, [&] {
        progress.throwIfCancelled(); // the last moment at which that leaves all as it was
        releaseFiles();              // Windows renames no file that is open
        replacement.apply([&tables] { tables.commit(); });
        releaseFiles(); // a table that was changed in place may have been read meanwhile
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

QVariantMap Outputs::commit(Findings &findings, const Progress &progress) {
    closeLayers(findings);
    mResultLayers.storeStyles(mAirportScenario, mFiles, findings);
    TableTransactions tables(mFiles, mContext, findings, progress);
    writeTables(tables);
    putInPlace(tables, findings, progress);
    for (const ResultLayer &layer : mResultLayers.layers())
        if (const QString obstacle = obstacleToOpening(layer.file.path); !obstacle.isEmpty())
            findings.warn(QStringLiteral("'%1': %2").arg(layer.file.path, obstacle), Gravity::Formality);
    mResultLayers.load(mContext, mLoaded);
    return mResults;
}

} // namespace airportrisk
