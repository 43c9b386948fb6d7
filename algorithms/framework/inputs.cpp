#include "algorithms/framework/inputs.h"

#include "algorithms/qgis_compat.h"

#include <qgsrasterlayer.h>
#include <qgsvectorlayer.h>

namespace airportrisk {

bool isGiven(const QVariant &value) {
    if (value.userType() == QMetaType::QVariantList || value.userType() == QMetaType::QStringList)
        return !value.toList().isEmpty();

    return !compat::isNull(value) && !(value.userType() == QMetaType::QString && value.toString().trimmed().isEmpty());
}

Inputs::Inputs(const QgsProcessingAlgorithm &algorithm, const QVariantMap &parameters, QgsProcessingContext &context) {
    for (const QgsProcessingParameterDefinition *parameter : algorithm.parameterDefinitions()) {
        const QString name = parameter->name();
        const QVariant value = parameters.value(name);
        if (!isGiven(value)) {
            if (!parameter->flags().testFlag(compat::optionalParameter) && !parameter->defaultValue().isValid())
                fail(tr("%1 is needed.", name));
        } else if (parameter->type() == QgsProcessingParameterFeatureSource::typeName()) {
            tables[name].emplace_back(name, value, context);
        } else if (parameter->type() == QgsProcessingParameterMultipleLayers::typeName()) {
            const bool isList =
                value.userType() == QMetaType::QVariantList || value.userType() == QMetaType::QStringList;
            for (const QVariant &item : isList ? value.toList() : QVariantList{value})
                tables[name].emplace_back(name, item, context);
        } else if (parameter->type() == QgsProcessingParameterRasterLayer::typeName()) {
            QgsRasterLayer *layer = QgsProcessingParameters::parameterAsRasterLayer(parameter, value, context);
            if (layer == nullptr || !layer->isValid() || layer->providerType() != QLatin1String("gdal"))
                fail(tr("%1: '%2' is not a layer or file that can be read.", name, value.toString()));
            rasters[name] = RasterSource::of(name, *layer);
            files.push_back({name, layer->source(), {}});
        } else if (parameter->type() == QgsProcessingParameterFile::typeName()) {
            files.push_back({name, QgsProcessingParameters::parameterAsFile(parameter, value, context), {}});
        }
    }
    for (const auto &[name, sources] : tables)
        for (const TableSource &source : sources)
            files.push_back({name, source.path(), source.layerName()});
}

} // namespace airportrisk
