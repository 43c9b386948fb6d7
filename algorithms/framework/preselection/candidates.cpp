#include "algorithms/framework/preselection/candidates.h"

#include "algorithms/framework/parameter_names.h"
#include "algorithms/framework/preselection/preselection.h"
#include "algorithms/layers/data_location.h"
#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/raster_tags.h"
#include "algorithms/qgis_compat.h"

#include <qgsprocessingalgorithm.h>
#include <qgsproject.h>
#include <qgsvectorlayer.h>

namespace airportrisk {

namespace {

bool isNameOf(const QString &name, std::initializer_list<ParameterName> names) {
    return std::any_of(names.begin(), names.end(), [&name](ParameterName other) { return name == asText(other); });
}

LayerTraits traitsOf(const QgsVectorLayer &layer, const QString &parameter = {}) {
    LayerTraits traits{layer.fields().names(), StoredOrigin(layer.metadata())};
    const QString &output = traits.origin.output;
    traits.isOtherResult = !output.isEmpty() && output != parameter && output != asText(param::output);
    return traits;
}

bool hasRequiredColumns(const LayerTraits &layer, const InputTable &table) {
    const std::vector<const Field *> needed = table.schema().fittedTo(layer.fieldNames).required;
    return std::all_of(needed.begin(), needed.end(), [&layer](const Field *field) { return layer.has(*field); });
}

bool hasFittingGeometry(const QgsVectorLayer &layer, const QgsProcessingParameterFeatureSource &parameter) {
    const auto takes = [&parameter](compat::SourceType type) {
        return parameter.dataTypes().contains(static_cast<int>(type));
    };
    const compat::GeometryType type = layer.geometryType();
    return takes(compat::tableSource) || (takes(compat::anyGeometrySource) && layer.isSpatial()) ||
           (takes(compat::pointSource) && type == compat::pointGeometry) ||
           (takes(compat::lineSource) && type == compat::lineGeometry) ||
           (takes(compat::polygonSource) && type == compat::polygonGeometry);
}

bool hasRows(const QgsVectorLayer &layer) {
    const bool maybeRemote =
        !QFileInfo(DataLocation::of({}, layer).path).isFile() && layer.providerType() != QLatin1String("memory");
    // QGIS loses count of a GeoPackage's layers once one of them was edited, so a first row is asked for.
    QgsFeature first;
    return maybeRemote || layer.getFeatures(QgsFeatureRequest().setLimit(1)).nextFeature(first);
}

std::optional<Candidate> asTable(QgsVectorLayer &layer, const QgsProcessingParameterFeatureSource &parameter,
                                 const InputTable &table) {
    const LayerTraits traits = traitsOf(layer, parameter.name());
    if (!hasFittingGeometry(layer, parameter) || !hasRequiredColumns(traits, table))
        return {};
    const bool isLikely = !parameter.metadata().contains(notPreselectedKey) && table.isLikely(traits);
    if (isLikely && !hasRows(layer))
        return {};
    return Candidate{&layer, DataLocation::of({}, layer).path, traits.origin.airportScenario, {}, isLikely};
}

/// A parameter for risk takes a raster whose tags say so. Any other parameter takes a raster without those tags.
std::optional<Candidate> asRiskRaster(QgsMapLayer &layer, const QString &name) {
    const QString path = DataLocation::of({}, layer).path;
    const GdalErrors quiet;
    const bool isLocalTiff =
        QFileInfo(path).suffix().startsWith(QLatin1String("tif"), Qt::CaseInsensitive) && QFileInfo::exists(path);
    const Dataset raster(isLocalTiff ? GDALOpen(path.toUtf8().constData(), GA_ReadOnly) : nullptr);
    if (!raster)
        return {};
    const auto tag = [&raster](const QString &key) {
        return asText(GDALGetMetadataItem(raster.get(), key.toUtf8().constData(), nullptr));
    };
    const bool takesRisk = isNameOf(name, {param::risk, param::reference});
    if (!takesRisk && !isNameOf(name, {param::riskMeteo, param::referenceMeteo}))
        return tag(tags::content).isEmpty() ? std::optional(Candidate{&layer, path, {}, {}, false}) : std::nullopt;
    if (tag(tags::content) != QLatin1String(takesRisk ? "risk" : "risk_meteo"))
        return {};
    return Candidate{&layer, path, {tag(tags::airport), tag(tags::scenario)}, tag(tags::checksum)};
}

} // namespace

QString fieldIn(const QgsMapLayer *layer, const Field &field) {
    const auto *vector = qobject_cast<const QgsVectorLayer *>(layer);
    return vector != nullptr ? traitsOf(*vector).nameOf(field) : QString();
}

std::vector<Candidate> candidatesFor(const QgsProcessingParameterDefinition &parameter, const InputTable *table,
                                     const QgsProject &project) {
    const auto *source = dynamic_cast<const QgsProcessingParameterFeatureSource *>(&parameter);
    std::vector<Candidate> candidates;
    for (QgsMapLayer *layer : project.mapLayers(true)) {
        auto *vector = qobject_cast<QgsVectorLayer *>(layer);
        std::optional<Candidate> candidate;
        if (source == nullptr && layer->providerType() == QLatin1String("gdal"))
            candidate = asRiskRaster(*layer, parameter.name());
        else if (source != nullptr && vector != nullptr && table != nullptr)
            candidate = asTable(*vector, *source, *table);
        if (candidate)
            candidates.push_back(*candidate);
    }
    return candidates;
}

} // namespace airportrisk
