#include "algorithms/framework/inputs.h"

#include "algorithms/framework/package_inputs.h"
#include "algorithms/framework/parameter_names.h"
#include "algorithms/framework/preselection/preselection.h"
#include "algorithms/qgis_compat.h"

#include <qgsproject.h>
#include <qgsrasterlayer.h>

#include <QDir>
#include <QRegularExpression>

namespace airportrisk {

namespace {

bool isList(const QVariant &value) {
    return value.userType() == QMetaType::QVariantList || value.userType() == QMetaType::QStringList;
}

/// Returns the extent with its CRS. Bare numbers get none, although QGIS would give them the project's.
QgsReferencedRectangle extentOf(const QgsProcessingParameterDefinition &parameter, const QVariant &value,
                                QgsProcessingContext &context) {
    static const QRegularExpression numbersOnly(QStringLiteral(R"(^[^,\[]*(,[^,\[]*){3}$)"));
    const bool isBare = value.userType() == qMetaTypeId<QgsRectangle>() ||
                        value.userType() == qMetaTypeId<QgsGeometry>() ||
                        (value.userType() == QMetaType::QString && numbersOnly.match(value.toString()).hasMatch());
    const QgsRectangle area = QgsProcessingParameters::parameterAsExtent(&parameter, value, context);
    if (isBare)
        return {area, QgsCoordinateReferenceSystem()};
    return {area, QgsProcessingParameters::parameterAsExtentCrs(&parameter, value, context)};
}

} // namespace

bool isGiven(const QVariant &value) {
    if (isList(value))
        return !itemsOf(value).isEmpty();
    if (value.userType() == QMetaType::QDate)
        return value.toDate().isValid();
    if (value.userType() == QMetaType::QString)
        return !value.toString().trimmed().isEmpty() && value != nothingChosen();
    return !compat::isNull(value);
}

QVariantList itemsOf(const QVariant &value) {
    if (!isList(value))
        return {value};
    QVariantList items;
    for (const QVariant &item : value.toList())
        items << itemsOf(item);
    return items;
}

Inputs::Inputs(const QgsProcessingAlgorithm &algorithm, const QVariantMap &parameters, QgsProcessingContext &context)
    : loaded(context), projectFile(context.project() != nullptr ? context.project()->fileName() : QString()) {
    QVariantMap given = parameters;
    for (QVariant &value : given)
        if (value.userType() == qMetaTypeId<QgsProperty>())
            value = value.value<QgsProperty>().value(context.expressionContext());
    const bool hasPackage = algorithm.parameterDefinition(asText(param::package)) != nullptr &&
                            isGiven(given.value(asText(param::package)));
    if (hasPackage)
        openPackage(algorithm, given, context);
    else
        supplyNeededShares(algorithm, given, context, findings);
    for (const QgsProcessingParameterDefinition *parameter : algorithm.parameterDefinitions()) {
        if (const QVariant value = given.value(parameter->name()); isGiven(value))
            take(*parameter, value, context);
        else if (isNeededOrFromPackage(*parameter) && hasPackage)
            fail(tr("%1 is needed: the package has no layer %2 with rows.", parameter->name(),
                    parameter->name().toLower()));
        else if (isNeededOrFromPackage(*parameter))
            fail(tr("%1 is needed. Choose a layer, or give PACKAGE.", parameter->name()));
        else if (!parameter->flags().testFlag(compat::optionalParameter) && !parameter->defaultValue().isValid())
            fail(tr("%1 is needed.", parameter->name()));
    }
    for (const auto &[name, sources] : tables)
        for (const TableSource &source : sources)
            files.insert(files.end(), source.files().begin(), source.files().end());
    if (!hasPackage)
        consultHomePackage(algorithm);
}

void Inputs::allowReplacing(const QString &folder) {
    const auto isInFolder = [&folder](const DataLocation &file) { return QFileInfo(file.path).dir() == QDir(folder); };
    files.erase(std::remove_if(files.begin(), files.end(), isInFolder), files.end());
    takesEditsOver = true;
}

void Inputs::openPackage(const QgsProcessingAlgorithm &algorithm, QVariantMap &given, QgsProcessingContext &context) {
    const Package package = openGivenPackage(algorithm, given, context);
    airports = package.airports;
    if (!loaded.showingOtherRows({{}, package.path, QStringLiteral("airport")}).isEmpty())
        findings.warn(tr("The package's table airport is read as it is saved, without its filter or unsaved edits."));
    supplyFromPackage(package, algorithm, given, context, findings);
}

void Inputs::consultHomePackage(const QgsProcessingAlgorithm &algorithm) {
    for (const ParameterName name : {param::runways, param::helipads, param::traffic}) {
        const auto source = tables.find(asText(name));
        if (source == tables.end())
            continue;
        const std::optional<Package> home = Package::open(source->second.front().files().front().path);
        if (home && home->airports.size() == 1 && home->airports.front().atFiveAirports)
            airports = {{home->airports.front().name, {}}};
        const QString meteo = asText(param::meteo);
        const bool isLeftEmpty = algorithm.parameterDefinition(meteo) != nullptr && tables.count(meteo) == 0;
        if (isLeftEmpty && home && !home->uriOf(meteo).isEmpty())
            findings.note(
                tr("METEO is left empty, so the table meteo of '%1' is not used.", QFileInfo(home->path).fileName()));
        return;
    }
}

void Inputs::take(const QgsProcessingParameterDefinition &parameter, const QVariant &value,
                  QgsProcessingContext &context) {
    const QString name = parameter.name();
    const QString type = parameter.type();
    // A layer may be deleted during the run, so only the fact that one was given is kept here.
    values[name] = qvariant_cast<QObject *>(value) != nullptr ? QVariant(true) : value;
    if (type == QgsProcessingParameterFeatureSource::typeName()) {
        tables[name].emplace_back(name, value, context, name == asText(param::tracks));
    } else if (type == QgsProcessingParameterMultipleLayers::typeName()) {
        for (const QVariant &item : itemsOf(value))
            tables[name].emplace_back(name, item, context);
    } else if (type == QgsProcessingParameterRasterLayer::typeName()) {
        QgsRasterLayer *layer = QgsProcessingParameters::parameterAsRasterLayer(&parameter, value, context);
        if (layer == nullptr || !layer->isValid() || layer->providerType() != QLatin1String("gdal"))
            fail(tr("%1: '%2' is not a layer or file that can be read.", name, value.toString()));
        rasters[name] = RasterSource::of(name, *layer);
        files.push_back(DataLocation::of(name, *layer));
    } else if (type == QgsProcessingParameterMapLayer::typeName()) {
        const QgsMapLayer *layer = QgsProcessingParameters::parameterAsLayer(&parameter, value, context);
        if (layer == nullptr || !layer->isValid())
            fail(tr("%1: '%2' is not a layer or file that can be read.", name, value.toString()));
        mapLayers[name].reset(layer->clone());
        if (bool hasStyle = false; layer->project() == nullptr)
            mapLayers[name]->loadDefaultStyle(hasStyle);
        files.push_back(DataLocation::of(name, *layer));
    } else if (type == QgsProcessingParameterFile::typeName()) {
        const QString path = QgsProcessingParameters::parameterAsFile(&parameter, value, context);
        // Results may go into the package as layers of their own.
        files.push_back({name, path, name == asText(param::package) ? QStringLiteral("airport") : QString()});
        if (QFileInfo(path).isDir())
            for (const QFileInfo &member : QDir(path).entryInfoList(QDir::Files))
                files.push_back({name, member.filePath(), {}});
    } else if (type == QgsProcessingParameterCrs::typeName()) {
        crses[name] = QgsProcessingParameters::parameterAsCrs(&parameter, value, context);
    } else if (type == QgsProcessingParameterExtent::typeName()) {
        extents[name] = extentOf(parameter, value, context);
    }
}

} // namespace airportrisk
