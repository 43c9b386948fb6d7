#include "algorithms/layers/commit/destination.h"

#include "algorithms/qgis_compat.h"

#include <qgsdatasourceuri.h>
#include <qgsproviderregistry.h>

#include <QFileInfo>
#include <QRegularExpression>

#include <filesystem>

namespace airportrisk {

std::optional<Destination> Destination::of(const QgsProcessingDestinationParameter &parameter, const QVariant &value,
                                           QgsProcessingContext &context) {
    Destination destination;
    destination.shownName = parameter.description();
    QString text = value.toString();
    if (value.userType() == qMetaTypeId<QgsProcessingOutputLayerDefinition>()) {
        const auto definition = value.value<QgsProcessingOutputLayerDefinition>();
        text = definition.sink.valueAsString(context.expressionContext());
        destination.project = definition.destinationProject;
        destination.appends = definition.useRemapping();
        if (!definition.destinationName.isEmpty())
            destination.shownName = definition.destinationName;
    } else if (value.userType() == qMetaTypeId<QgsProperty>()) {
        text = value.value<QgsProperty>().valueAsString(context.expressionContext());
    }
    if (text.isEmpty())
        return {};

    const bool isSink = parameter.type() == QgsProcessingParameterFeatureSink::typeName();
    const bool isFolder = parameter.type() == QgsProcessingParameterFolderDestination::typeName();
    const QString suffix = isFolder ? QString() : '.' + parameter.defaultFileExtension();
    // Such as memory: or postgres:. A drive letter is shorter.
    static const QRegularExpression providerPrefix(QStringLiteral(R"(^\w{3,}:)"));
    if (text == QgsProcessing::TEMPORARY_OUTPUT) {
        if (isSink)
            return destination;
        text = compat::temporaryFile(parameter.name().toLower() + suffix, context);
    }
    if (isSink && text.startsWith(QLatin1String("ogr:dbname="))) {
        const QgsDataSourceUri uri(text.mid(4));
        destination.path = uri.database();
        destination.layerName = uri.table();
    } else if (isSink && text.startsWith(QLatin1String("ogr:"))) {
        destination.path = text.mid(4);
    } else if (!isSink || !providerPrefix.match(text).hasMatch()) {
        destination.path = QFileInfo(text).suffix().isEmpty() ? text + suffix : text;
        destination.isPlainFile = !destination.appends;
    }
    return destination;
}

FileUse FileUse::of(const QString &parameter, const QgsMapLayer &layer) {
    const QVariantMap parts = QgsProviderRegistry::instance()->decodeUri(layer.providerType(), layer.source());
    return {parameter, parts.value(QStringLiteral("path")).toString(),
            parts.value(QStringLiteral("layerName")).toString()};
}

bool FileUse::collidesWith(const FileUse &other) const {
    if (path.isEmpty() || other.path.isEmpty())
        return false;
    const bool bothAreLayers = !layerName.isEmpty() && !other.layerName.isEmpty();
    if (bothAreLayers && layerName.compare(other.layerName, Qt::CaseInsensitive) != 0)
        return false;
    std::error_code absent;
    const std::filesystem::path own(QFileInfo(path).absoluteFilePath().toStdU16String());
    const std::filesystem::path theirs(QFileInfo(other.path).absoluteFilePath().toStdU16String());
    // A file that is still to be made may be reached through a linked folder.
    const auto resolved = [&absent](const std::filesystem::path &given) {
        const std::filesystem::path real = std::filesystem::weakly_canonical(given, absent);
        return real.empty() ? given : real;
    };
    return resolved(own) == resolved(theirs) || std::filesystem::equivalent(own, theirs, absent);
}

} // namespace airportrisk
