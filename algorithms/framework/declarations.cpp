#include "algorithms/framework/declarations.h"

namespace airportrisk {
namespace {

const QString neededKey = QStringLiteral("airportrisk_needed");

/// QGIS 4 does not let a provider override its list of raster extensions, so the parameter offers its own.
class GeoTiffDestination final : public QgsProcessingParameterRasterDestination {
public:
    using QgsProcessingParameterRasterDestination::QgsProcessingParameterRasterDestination;

    QgsProcessingParameterDefinition *clone() const override { return new GeoTiffDestination(*this); }
    /// The dialog of QGIS 4 takes the first word for the driver.
    QString createFileFilter() const override { return QStringLiteral("GTiff (*.tif *.tiff)"); }
};

} // namespace

Declared &Declared::optional() {
    mParameter.setFlags(mParameter.flags() | compat::optionalParameter);
    return *this;
}

Declared &Declared::orFromPackage() {
    mParameter.metadata().insert(neededKey, true);
    return optional();
}

bool isNeededOrFromPackage(const QgsProcessingParameterDefinition &parameter) {
    return parameter.metadata().contains(neededKey);
}

Declared &Declared::advanced() {
    mParameter.setFlags(mParameter.flags() | compat::advancedParameter);
    return *this;
}

Declared &Declared::notPreselected() {
    mParameter.metadata().insert(notPreselectedKey, true);
    return *this;
}

Declared &Declared::holding(const InputTable &table) {
    mParameter.metadata().insert(QStringLiteral("airportrisk_table"), table.forManual());
    return *this;
}

Declared &Declared::offByDefault() {
    dynamic_cast<QgsProcessingDestinationParameter &>(mParameter).setCreateByDefault(false);
    return optional();
}

template <typename Parameter, typename... Arguments>
Declared Declarations::add(ParameterName name, const QString &label, const QString &help, Arguments &&...arguments) {
    parameters.push_back(std::make_unique<Parameter>(asText(name), label, std::forward<Arguments>(arguments)...));
    parameters.back()->setHelp(help);
    return Declared(*parameters.back());
}

void Declarations::hideAllButEssentials() {
    if (essentials.empty())
        return;
    for (const auto &parameter : parameters) {
        const auto isThisOne = [&parameter](ParameterName name) { return asText(name) == parameter->name(); };
        if (!parameter->isDestination() && std::none_of(essentials.begin(), essentials.end(), isThisOne))
            Declared(*parameter).advanced();
    }
}

Declared Declarations::input(ParameterName name, const InputTable &table, const QString &label, const QString &help) {
    QList<int> types;
    for (const compat::SourceType type : table.geometry.accepted)
        types << static_cast<int>(type);
    tables.emplace(asText(name), table);
    const QString withColumns = help + ' ' + table.columnsInWords();
    return add<QgsProcessingParameterFeatureSource>(name, label, withColumns.trimmed(), types).holding(table);
}

Declared Declarations::layers(ParameterName name, const QString &label, const QString &help, compat::SourceType type) {
    return add<QgsProcessingParameterMultipleLayers>(name, label, help, type);
}

Declared Declarations::raster(ParameterName name, const QString &label, const QString &help) {
    return add<QgsProcessingParameterRasterLayer>(name, label, help);
}

Declared Declarations::field(ParameterName name, const QString &label, const QString &help, ParameterName layerName) {
    return add<QgsProcessingParameterField>(name, label, help, QVariant(), asText(layerName),
                                            compat::anyFieldParameter);
}

Declared Declarations::file(ParameterName name, const QString &label, const QString &help, const QString &filter) {
    return add<QgsProcessingParameterFile>(name, label, help, compat::fileParameter, QString(), QVariant(), false,
                                           filter);
}

Declared Declarations::folder(ParameterName name, const QString &label, const QString &help) {
    return add<QgsProcessingParameterFile>(name, label, help, compat::folderParameter);
}

Declared Declarations::number(ParameterName name, const QString &label, const QString &help, const QVariant &initial,
                              Range range) {
    return add<QgsProcessingParameterNumber>(name, label, help, compat::doubleParameter, initial, false, range.least,
                                             range.most);
}

Declared Declarations::integer(ParameterName name, const QString &label, const QString &help, const QVariant &initial,
                               Range range) {
    return add<QgsProcessingParameterNumber>(name, label, help, compat::integerParameter, initial, false, range.least,
                                             range.most);
}

Declared Declarations::text(ParameterName name, const QString &label, const QString &help, const QVariant &initial) {
    return add<QgsProcessingParameterString>(name, label, help, initial);
}

Declared Declarations::longText(ParameterName name, const QString &label, const QString &help) {
    return add<QgsProcessingParameterString>(name, label, help, QVariant(), true);
}

Declared Declarations::date(ParameterName name, const QString &label, const QString &help) {
    return add<QgsProcessingParameterDateTime>(name, label, help, compat::dateParameter);
}

Declared Declarations::mapLayer(ParameterName name, const QString &label, const QString &help) {
    return add<QgsProcessingParameterMapLayer>(name, label, help);
}

Declared Declarations::flag(ParameterName name, const QString &label, const QString &help, bool initial) {
    return add<QgsProcessingParameterBoolean>(name, label, help, initial);
}

Declared Declarations::choice(ParameterName name, const QString &label, const QString &help, const QStringList &options,
                              int initial) {
    return add<QgsProcessingParameterEnum>(name, label, help, options, false, initial);
}

Declared Declarations::crs(ParameterName name, const QString &label, const QString &help) {
    return add<QgsProcessingParameterCrs>(name, label, help);
}

Declared Declarations::extent(ParameterName name, const QString &label, const QString &help) {
    return add<QgsProcessingParameterExtent>(name, label, help);
}

Declared Declarations::layerOutput(ParameterName name, const QString &label, const QString &help,
                                   compat::SourceType type) {
    return add<QgsProcessingParameterFeatureSink>(name, label, help, type);
}

Declared Declarations::rasterOutput(ParameterName name, const QString &label, const QString &help) {
    return add<GeoTiffDestination>(name, label, help);
}

Declared Declarations::fileOutput(ParameterName name, const QString &label, const QString &help,
                                  const QString &filter) {
    return add<QgsProcessingParameterFileDestination>(name, label, help, filter);
}

Declared Declarations::folderOutput(ParameterName name, const QString &label, const QString &help) {
    return add<QgsProcessingParameterFolderDestination>(name, label, help);
}

} // namespace airportrisk
