#include "algorithms/framework/declarations.h"

namespace airportrisk {

Declared &Declared::optional() {
    mParameter.setFlags(mParameter.flags() | compat::optionalParameter);
    return *this;
}

Declared &Declared::advanced() {
    mParameter.setFlags(mParameter.flags() | compat::advancedParameter);
    return *this;
}

Declared &Declared::offByDefault() {
    dynamic_cast<QgsProcessingDestinationParameter &>(mParameter).setCreateByDefault(false);
    return optional();
}

template <typename Parameter, typename... Arguments>
Declared Declarations::add(const char *name, const QString &label, const QString &help, Arguments &&...arguments) {
    parameters.push_back(
        std::make_unique<Parameter>(QLatin1String(name), label, std::forward<Arguments>(arguments)...));
    parameters.back()->setHelp(help);
    return Declared(*parameters.back());
}

Declared Declarations::layer(const char *name, const QString &label, const QString &help,
                             std::initializer_list<compat::SourceType> types) {
    QList<int> codes;
    for (const compat::SourceType type : types)
        codes << static_cast<int>(type);
    return add<QgsProcessingParameterFeatureSource>(name, label, help, codes);
}

Declared Declarations::layers(const char *name, const QString &label, const QString &help, compat::SourceType type) {
    return add<QgsProcessingParameterMultipleLayers>(name, label, help, type);
}

Declared Declarations::raster(const char *name, const QString &label, const QString &help) {
    return add<QgsProcessingParameterRasterLayer>(name, label, help);
}

Declared Declarations::field(const char *name, const QString &label, const QString &help, const char *layerName) {
    return add<QgsProcessingParameterField>(name, label, help, QVariant(), QLatin1String(layerName),
                                            compat::anyFieldParameter);
}

Declared Declarations::file(const char *name, const QString &label, const QString &help, const QString &filter) {
    return add<QgsProcessingParameterFile>(name, label, help, compat::fileParameter, QString(), QVariant(), false,
                                           filter);
}

Declared Declarations::number(const char *name, const QString &label, const QString &help, const QVariant &initial,
                              Range range) {
    return add<QgsProcessingParameterNumber>(name, label, help, compat::doubleParameter, initial, false, range.least,
                                             range.most);
}

Declared Declarations::integer(const char *name, const QString &label, const QString &help, int initial, Range range) {
    return add<QgsProcessingParameterNumber>(name, label, help, compat::integerParameter, initial, false, range.least,
                                             range.most);
}

Declared Declarations::text(const char *name, const QString &label, const QString &help, const QVariant &initial) {
    return add<QgsProcessingParameterString>(name, label, help, initial);
}

Declared Declarations::flag(const char *name, const QString &label, const QString &help, bool initial) {
    return add<QgsProcessingParameterBoolean>(name, label, help, initial);
}

Declared Declarations::choice(const char *name, const QString &label, const QString &help, const QStringList &options) {
    return add<QgsProcessingParameterEnum>(name, label, help, options, false, 0);
}

Declared Declarations::crs(const char *name, const QString &label, const QString &help) {
    return add<QgsProcessingParameterCrs>(name, label, help);
}

Declared Declarations::extent(const char *name, const QString &label, const QString &help) {
    return add<QgsProcessingParameterExtent>(name, label, help);
}

Declared Declarations::layerOutput(const char *name, const QString &label, const QString &help,
                                   compat::SourceType type) {
    return add<QgsProcessingParameterFeatureSink>(name, label, help, type);
}

Declared Declarations::rasterOutput(const char *name, const QString &label, const QString &help) {
    return add<QgsProcessingParameterRasterDestination>(name, label, help);
}

Declared Declarations::fileOutput(const char *name, const QString &label, const QString &help, const QString &filter) {
    return add<QgsProcessingParameterFileDestination>(name, label, help, filter);
}

Declared Declarations::folderOutput(const char *name, const QString &label, const QString &help) {
    return add<QgsProcessingParameterFolderDestination>(name, label, help);
}

} // namespace airportrisk
