#include "algorithms/framework/preselection/candidates.h"

#include "algorithms/framework/parameter_names.h"
#include "algorithms/layers/commit/destination.h"
#include "algorithms/layers/gdal_support.h"
#include "algorithms/qgis_compat.h"
#include "algorithms/scenario/aircraft/aircraft_types.h"
#include "algorithms/scenario/airfield/helipads.h"
#include "algorithms/scenario/airfield/routes.h"
#include "algorithms/scenario/airfield/runways.h"
#include "algorithms/scenario/buildings/building_register.h"
#include "algorithms/scenario/buildings/building_stock.h"
#include "algorithms/scenario/package.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/scenario/traffic/meteo.h"
#include "algorithms/scenario/traffic/traffic.h"
#include "algorithms/shared/contour_layer.h"

#include <qgsprocessingalgorithm.h>
#include <qgsproject.h>
#include <qgsvectorlayer.h>

namespace airportrisk {

namespace {

bool isNameOf(const QString &name, std::initializer_list<ParameterName> names) {
    return std::any_of(names.begin(), names.end(), [&name](ParameterName other) { return name == asText(other); });
}

const Schema *sharedSchemaOf(const QString &name) {
    static const Schema anyFields;
    const std::map<QString, const Schema *> schemas{
        {asText(param::traffic), &trafficSchema()},      {asText(param::referenceTraffic), &trafficSchema()},
        {asText(param::runways), &runwaySchema()},       {asText(param::routes), &routeSchema()},
        {asText(param::helipads), &helipadSchema()},     {asText(param::sectors), &sectorSchema()},
        {asText(param::aircraft), &aircraftSchema()},    {asText(param::meteo), &meteoSchema()},
        {asText(param::contours), &contourSchema()},     {asText(param::zone), &contourSchema()},
        {asText(param::receptors), &anyFields},          {asText(param::population), &anyFields},
        {asText(param::buildings), &anyFields},          {asText(param::airportArea), &anyFields},
        {asText(param::referenceZone), &contourSchema()}};
    const auto found = schemas.find(name);
    return found != schemas.end() ? found->second : nullptr;
}

bool hasAll(const QgsVectorLayer &layer, const Schema &schema) {
    return std::all_of(schema.required.begin(), schema.required.end(),
                       [&layer](const Field *field) { return !fieldIn(&layer, *field).isEmpty(); });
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
    const FileUse file = FileUse::of({}, layer);
    // QGIS loses count of a GeoPackage's layers once one of them was edited.
    if (const std::optional<Package> package =
            layer.isModified() || file.layerName.isEmpty() ? std::nullopt : Package::open(file.path))
        return !package->uriOf(file.layerName).isEmpty();
    const bool maybeRemote = file.path.isEmpty() && layer.providerType() != QLatin1String("memory");
    return maybeRemote || layer.featureCount() != 0;
}

/// The tables of an airport have many columns in common.
bool isLikely(const QString &name, const QgsVectorLayer &layer, const QgsProcessingParameterDefinition &parameter) {
    static constexpr Field helipadAlone{"helipad",
                                        "helipad heliport | helikopterlandingsplaats landingsplaats heliplatform"};
    const auto has = [&layer](const Field &field) { return !fieldIn(&layer, field).isEmpty(); };
    const StoredOrigin origin(layer.metadata());
    if (name == asText(param::contours))
        return origin.role.isEmpty() ? layer.fields().lookupField(QStringLiteral("label")) >= 0
                                     : origin.has(LayerRole::Contours);
    if (name == asText(param::zone))
        return origin.has(LayerRole::Zones);
    if (name == asText(param::cuts))
        return origin.has(LayerRole::ZoneChanges);
    if (name == asText(param::population))
        return has(fields::peopleByDay) && (origin.role.isEmpty() || origin.has(LayerRole::Buildings));
    if (name == asText(param::receptors))
        return origin.has(LayerRole::Buildings);
    if (name == asText(param::buildings)) // not where they only change how zones are cut
        return parameter.algorithm() != nullptr && parameter.algorithm()->name() != QLatin1String("stylizecontours") &&
               (origin.has(LayerRole::Buildings) ||
                (origin.role.isEmpty() &&
                 (has(fields::buildingUse) || (has(fields::objectId) && has(fields::objectStatus)))));
    if (name == asText(param::airportArea))
        return origin.has(LayerRole::AirportArea);
    if (isNameOf(name, {param::referenceTraffic, param::referenceZone}) ||
        (!origin.output.isEmpty() && origin.output != name && origin.output != asText(param::output)))
        return false;
    if (name == asText(param::traffic))
        return has(fields::category) || has(fields::mtow) || has(fields::aircraft);
    if (name == asText(param::aircraft))
        return (has(fields::category) || has(fields::mtow)) && !has(fields::phase) && !has(fields::movements);
    if (name == asText(param::runways))
        return !has(fields::route) && !has(fields::phase);
    return name != asText(param::helipads) || has(helipadAlone);
}

std::optional<Candidate> asRiskRaster(QgsMapLayer &layer, const QString &name) {
    const QString path = FileUse::of({}, layer).path;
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
    if (const auto *vector = qobject_cast<const QgsVectorLayer *>(layer))
        for (const QString &name : vector->fields().names())
            if (const std::optional<HeaderMatch> match = matchHeader(name, field); match && !match->isGuess)
                return name;
    return {};
}

std::vector<Candidate> candidatesFor(const QgsProcessingParameterDefinition &parameter, const Schema *schema,
                                     const QgsProject &project) {
    const QString name = parameter.name();
    const auto *source = dynamic_cast<const QgsProcessingParameterFeatureSource *>(&parameter);
    schema = schema != nullptr ? schema : sharedSchemaOf(name);
    std::vector<Candidate> candidates;
    for (QgsMapLayer *layer : project.mapLayers(true)) {
        const auto *vector = qobject_cast<const QgsVectorLayer *>(layer);
        if (source == nullptr && layer->providerType() == QLatin1String("gdal")) {
            if (const std::optional<Candidate> raster = asRiskRaster(*layer, name))
                candidates.push_back(*raster);
        } else if (source != nullptr && vector != nullptr && hasFittingGeometry(*vector, *source) &&
                   (schema == nullptr || hasAll(*vector, *schema))) {
            const bool likely = schema != nullptr && isLikely(name, *vector, parameter);
            const QString path = FileUse::of({}, *layer).path;
            if (!likely || hasRows(*vector))
                candidates.push_back({layer, path, StoredOrigin(layer->metadata()).airportScenario, {}, likely});
        }
    }
    return candidates;
}

} // namespace airportrisk
