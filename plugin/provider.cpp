#include "plugin/provider.h"

#include "algorithms/framework/algorithm.h"
#include "algorithms/layers/output/vector_formats.h"
#include "plugin/models.h"

#include <QIcon>
#include <qgsapplication.h>
#include <qgsprocessingregistry.h>

namespace airportrisk {

QIcon Provider::icon() const {
    return QIcon(svgIconPath());
}

QString Provider::defaultVectorFileExtension(bool hasGeometry) const {
    const QString preferred = QgsProcessingUtils::defaultVectorExtension();
    const QStringList offered = offeredSuffixes(hasGeometry);
    return offered.contains(preferred) ? preferred : offered.front();
}

QStringList Provider::supportedOutputVectorLayerExtensions() const {
    return offeredSuffixes(true);
}

QStringList Provider::supportedOutputTableExtensions() const {
    return offeredSuffixes(false);
}

bool Provider::isSupportedOutputValue(const QVariant &value, const QgsProcessingDestinationParameter *parameter,
                                      QgsProcessingContext &context, QString &error) const {
    // QGIS would hold a table against the formats for geometry, and refuse any that works but is not offered.
    const auto *sink = dynamic_cast<const QgsProcessingParameterFeatureSink *>(parameter);
    std::optional<Destination> destination;
    if (sink != nullptr)
        destination = Destination::of(*sink, value, context);
    if (!destination)
        return QgsProcessingProvider::isSupportedOutputValue(value, parameter, context, error);
    error.clear();
    if (!destination->obstacle.isEmpty())
        error = airportrisk::tr("'%1' cannot be written: %2", destination->location.shown(), destination->obstacle);
    return error.isEmpty();
}

void Provider::loadAlgorithms() {
    // QGIS deletes a provider when its plugin is disabled, while open dialogs, tasks and models still point to it
    // through their algorithms. So those point to a twin that is never deleted.
    static Provider *const lasting = new Provider;
    if (this != lasting && lasting->algorithms().isEmpty())
        lasting->refreshAlgorithms();
    const auto add = [this](QgsProcessingAlgorithm *algorithm) {
        if (addAlgorithm(algorithm))
            algorithm->setProvider(lasting);
    };
    for (const AlgorithmFactory create : algorithmFactories())
        add(create().release());
    // A model finds its steps through the registry, which has this provider only after its first loading.
    if (QgsApplication::processingRegistry()->providerById(id()) == this)
        for (std::unique_ptr<QgsProcessingAlgorithm> &model : shippedModels())
            add(model.release());
}

} // namespace airportrisk
