#include "plugin/models.h"

#include "algorithms/framework/inputs.h"
#include "algorithms/framework/labels.h"
#include "algorithms/framework/manual.h"
#include "algorithms/framework/package_inputs.h"
#include "algorithms/framework/preselection/preselection.h"
#include "algorithms/layers/styles/styling.h"
#include "algorithms/scenario/schema/package_tables.h"
#include "algorithms/text.h"

#include <qgsprocessingmodelalgorithm.h>

#include <QDir>
#include <qgsprocessingfeedback.h>

namespace airportrisk {
namespace {

/// Lists the texts that only the model files have, so that they get into the catalogue of translations. It is never
/// called.
[[maybe_unused]] QStringList textsOfModels() {
    return {
        tr("Buildings inside each contour"),
        tr("Calculates the 1e-5 and 1e-6 contours, and lists each building once for every contour that it touches."),
        tr("Join contours to buildings"),
        tr("Contours"),
        tr("Compare parameter sets 0 and 1"),
        tr("Calculates one airport with the regulation's parameters and with the NLR 2025 update, and compares the "
           "two."),
        tr("Risk with set 0"),
        tr("Risk with set 1"),
        tr("Areas"),
        tr("Changes"),
        tr("Ratio"),
        tr("Contours when the TRG is over its limit"),
        tr("Checks the total risk weight against a limit, and calculates the contours of the actual traffic, without "
           "meteo surcharge, only if it is exceeded."),
        tr("Limit (tonnes per year)")};
}

QString translated(const QString &text) {
    return tr(text.toUtf8().constData());
}

/// Returns the styling of any result that one of this provider's steps has made, or null.
const Styling *anyOwnStyling(QgsProcessingContext &context) {
    const QStringList layers = context.layersToLoadOnCompletion().keys();
    for (const QString &layer : layers)
        if (const auto *styling =
                dynamic_cast<const Styling *>(context.layerToLoadOnCompletionDetails(layer).postProcessor()))
            return styling;
    return nullptr;
}

/// Names and groups the results of other providers' steps like those of this provider's, so that they load together.
void groupWithOwnResults(QgsProcessingContext &context) {
    const Styling *own = anyOwnStyling(context);
    if (own == nullptr)
        return;
    const QStringList layers = context.layersToLoadOnCompletion().keys();
    for (const QString &layer : layers) {
        QgsProcessingContext::LayerDetails &details = context.layerToLoadOnCompletionDetails(layer);
        if (details.postProcessor() == nullptr) {
            details.setPostProcessor(new Styling(own->forSibling(translated(details.name))));
            details.name = own->airportScenario().heading(translated(details.name));
        }
    }
}

/// A model file as an algorithm of this provider. Its labels are translated, and its parameters get the help of its
/// steps. Their names stay, for expressions and scripts refer to them.
class ShippedModel final : public QgsProcessingModelAlgorithm {
public:
    explicit ShippedModel(QString path) : mPath(std::move(path)) {
        fromFile(mPath);
        setSourceFilePath({});
        for (const QgsProcessingParameterDefinition *parameter : parameterDefinitions()) {
            auto *shown = const_cast<QgsProcessingParameterDefinition *>(parameter);
            shown->setDescription(translated(parameter->description()));
            for (const QgsProcessingModelChildAlgorithm &step : childAlgorithms())
                if (const QgsProcessingAlgorithm *own = step.algorithm();
                    own != nullptr && own->parameterDefinition(parameter->name()) != nullptr)
                    shown->setHelp(own->parameterDefinition(parameter->name())->help());
            if (parameter->help().isEmpty())
                shown->setHelp(parameter->description() + '.');
            if (parameter->name() == asText(param::buildings))
                Declared(*shown).orFromPackage();
        }
        DeclaredTables tables; // the inputs of the shipped models are named after the layers of a package
        for (const InputTable &table : packageTables())
            tables.emplace(asText(table.name).toUpper(), table);
        preselect(*this, tables);
    }

    QString name() const override { return QFileInfo(mPath).baseName().remove('_'); }
    QString displayName() const override { return translated(QgsProcessingModelAlgorithm::displayName()); }
    QString group() const override { return tr("Models"); }
    QString groupId() const override { return QStringLiteral("models"); }
    QString shortDescription() const override { return shortHelpString(); }
    QString shortHelpString() const override {
        return translated(helpContent().value(QStringLiteral("ALG_DESC")).toString());
    }
    QString helpUrl() const override { return manualUrl(name()); }

private:
    QgsProcessingAlgorithm *createInstance() const override { return new ShippedModel(mPath); }

    /// Fills in the layers from PACKAGE before the model runs, because a step of another provider cannot look in the
    /// package itself.
    QVariantMap processAlgorithm(const QVariantMap &parameters, QgsProcessingContext &context,
                                 QgsProcessingFeedback *feedback) override {
        QVariantMap values = parameters;
        Findings findings;
        if (isGiven(values.value(asText(param::package))))
            supplyFromPackage(openGivenPackage(*this, values, context), *this, values, context, findings);
        for (const Finding &finding : findings.all())
            if (feedback != nullptr)
                feedback->pushInfo(withLabels(finding.describe(), *this));
        for (const QgsProcessingParameterDefinition *parameter : parameterDefinitions())
            if (isNeededOrFromPackage(*parameter) && !isGiven(values.value(parameter->name())))
                fail(withLabels(tr("%1 is needed. Choose a layer, or give PACKAGE.", parameter->name()), *this));
        QVariantMap results = QgsProcessingModelAlgorithm::processAlgorithm(values, context, feedback);
        groupWithOwnResults(context);
        return results;
    }

    QString mPath;
};

} // namespace

std::vector<std::unique_ptr<QgsProcessingAlgorithm>> shippedModels() {
    std::vector<std::unique_ptr<QgsProcessingAlgorithm>> models;
    for (const QFileInfo &file : QDir(QStringLiteral(":/airportrisk/examples/models")).entryInfoList())
        models.push_back(std::make_unique<ShippedModel>(file.filePath()));
    return models;
}

} // namespace airportrisk
