#include "algorithms/layers/commit/destination.h"

#include "algorithms/layers/output/vector_formats.h"
#include "algorithms/qgis_compat.h"
#include "algorithms/tables/values/words.h"
#include "algorithms/text.h"

#include <qgsdatasourceuri.h>

#include <QFileInfo>
#include <QRegularExpression>

namespace airportrisk {

namespace {

/// Reads the part after postgres://, as *Save to Database Table* fills it in.
void readServerTable(const QString &address, Destination &destination) {
    const QgsDataSourceUri uri(address);
    destination.kind = Destination::Kind::Table;
    destination.location.connection = uri.connectionInfo(false);
    destination.location.schema = uri.schema();
    destination.location.layerName = uri.table();
    destination.keyColumn = uri.keyColumn().isEmpty() ? QStringLiteral("id") : uri.keyColumn().remove('"');
    if (!uri.geometryColumn().isEmpty())
        destination.geometryColumn = uri.geometryColumn();
    if (uri.table().isEmpty() || !destination.location.isOnServer())
        destination.obstacle = tr("name both the database and the table.");
}

/// Reads a path, path|layername=name or dbname='path' table="name". With `keepsOtherLayers`, the user has asked to
/// change the file and not to replace it, so a layer without a name is named after the file.
void readVectorFile(const QString &address, bool keepsOtherLayers, const QString &defaultSuffix,
                    Destination &destination) {
    DataLocation &location = destination.location;
    static const QRegularExpression withLayerName(QStringLiteral(R"(^(.+?)\|layername=([^|]*))"));
    if (const QgsDataSourceUri uri(address); keepsOtherLayers && !uri.database().isEmpty()) {
        location.path = uri.database();
        location.layerName = uri.table();
    } else if (const QRegularExpressionMatch parts = withLayerName.match(address); parts.hasMatch()) {
        location.path = parts.captured(1);
        location.layerName = parts.captured(2);
    } else {
        location.path = address;
    }
    if (QFileInfo(location.path).suffix().isEmpty())
        location.path += defaultSuffix;

    const bool isDatabase = isDatabaseFile(location.path);
    if (isDatabase && keepsOtherLayers && location.layerName.isEmpty() && !destination.appending)
        location.layerName = QFileInfo(location.path).completeBaseName();
    if (destination.appending || !location.layerName.isEmpty())
        destination.kind = Destination::Kind::Table;
    if (!isDatabase && !location.layerName.isEmpty() && !destination.appending)
        destination.obstacle = tr("only a GeoPackage or an SQLite file can take one layer beside others. Give the "
                                  "path alone.");
}

/// Reads the destination of a layer or a table, which may start with the name of one of QGIS's providers.
void readSink(const QString &text, const QgsProcessingParameterFeatureSink &sink, Destination &destination) {
    // A provider's name has two letters or more, which tells it from a drive.
    static const QRegularExpression withProvider(QStringLiteral(R"(^(\w{2,}):(?://(?=.))?(.*)$)"),
                                                 QRegularExpression::DotMatchesEverythingOption);
    const QRegularExpressionMatch parts = withProvider.match(text);
    const QString provider = parts.captured(1);
    const QString address = parts.captured(2);
    const QString suffix = '.' + sink.defaultFileExtension();
    const bool isFileProvider = isOneOf(provider, "ogr spatialite") && !withProvider.match(address).hasMatch();
    if (text == QgsProcessing::TEMPORARY_OUTPUT || (provider == QLatin1String("memory") && !destination.appending)) {
        destination.kind = Destination::Kind::Memory;
    } else if (!parts.hasMatch()) {
        readVectorFile(text, false, suffix, destination);
    } else if (isFileProvider) {
        readVectorFile(address, true, suffix, destination);
    } else if (isOneOf(provider, "postgres postgis")) {
        readServerTable(address, destination);
    } else {
        destination.location.layerName = provider + ':'; // the rest may hold a password
        destination.obstacle = tr("a failed run could not be undone there. Write to a file, or to PostgreSQL with "
                                  "'Save to Database Table'.");
    }
    if (destination.obstacle.isEmpty() && !destination.location.path.isEmpty())
        destination.obstacle = VectorFormat(destination.location.path).obstacle(sink.hasGeometry());
}

/// Reads the destination of a raster, another file or a folder.
void readPath(QString text, const QgsProcessingDestinationParameter &parameter, const QgsProcessingContext &context,
              Destination &destination) {
    const bool isFolder = parameter.type() == QgsProcessingParameterFolderDestination::typeName();
    const QString suffix = isFolder ? QString() : '.' + parameter.defaultFileExtension();
    if (text == QgsProcessing::TEMPORARY_OUTPUT)
        text = compat::temporaryFile(parameter.name().toLower() + suffix, context);
    destination.kind = isFolder ? Destination::Kind::Folder : Destination::Kind::File;
    destination.location.path = QFileInfo(text).suffix().isEmpty() ? text + suffix : text;
    const bool isRaster = parameter.type() == QgsProcessingParameterRasterDestination::typeName();
    if (isRaster && !isOneOf(QFileInfo(destination.location.path).suffix().toLower(), "tif tiff"))
        destination.obstacle = tr("it must end in .tif, for rasters are written as GeoTIFF.");
}

} // namespace

bool isDatabaseFile(const QString &path) {
    return isOneOf(QFileInfo(path).suffix().toLower(), "gpkg sqlite");
}

std::optional<Destination> Destination::of(const QgsProcessingDestinationParameter &parameter, const QVariant &value,
                                           QgsProcessingContext &context) {
    Destination destination;
    destination.location.parameter = parameter.name();
    destination.shownName = parameter.description();
    QString text = value.toString();
    if (value.userType() == qMetaTypeId<QgsProcessingOutputLayerDefinition>()) {
        const auto definition = value.value<QgsProcessingOutputLayerDefinition>();
        text = definition.sink.valueAsString(context.expressionContext());
        destination.project = definition.destinationProject;
        if (definition.useRemapping())
            destination.appending = definition.remappingDefinition();
        if (!definition.destinationName.isEmpty())
            destination.shownName = definition.destinationName;
    } else if (value.userType() == qMetaTypeId<QgsProperty>()) {
        text = value.value<QgsProperty>().valueAsString(context.expressionContext());
    }
    if (text.isEmpty())
        return {};
    if (const auto *sink = dynamic_cast<const QgsProcessingParameterFeatureSink *>(&parameter))
        readSink(text, *sink, destination);
    else
        readPath(text, parameter, context, destination);
    return destination;
}

} // namespace airportrisk
