#include "algorithms/framework/algorithm.h"

#include "algorithms/framework/interrupted_runs.h"
#include "algorithms/framework/labels.h"
#include "algorithms/framework/package_inputs.h"
#include "algorithms/layers/geo/crs_lifetime.h"

#include <qgsexception.h>

#include <QCoreApplication>
#include <QIcon>

namespace airportrisk {
namespace {

/// Checks a given value as QGIS does, but lets through what the run can read, or can refuse with a better message.
bool isAcceptable(const QgsProcessingParameterDefinition &parameter, const QVariant &value,
                  QgsProcessingContext &context) {
    // QGIS would turn away files that it cannot open itself, such as UTF-16 text.
    const auto canBeRead = [&](const QVariant &item) {
        return TableSource::isBarePath(item) || TableSource::isFlightLog(item) ||
               !obstacleToOpening(pathOfInput(item, context)).isEmpty() ||
               parameter.checkValueIsAcceptable(item, &context);
    };
    if (parameter.type() == QgsProcessingParameterMultipleLayers::typeName()) {
        const QVariantList items = itemsOf(value);
        return std::all_of(items.begin(), items.end(), canBeRead);
    }
    if (parameter.type() == QgsProcessingParameterFeatureSource::typeName())
        return canBeRead(value);
    return parameter.type() == QgsProcessingParameterEnum::typeName() || // checked in the run
           parameter.checkValueIsAcceptable(value, &context);
}

/// Gives every algorithm that reads a table the parameter COLUMNS, as its last input.
void declareColumns(Declarations &add) {
    auto &all = add.parameters;
    if (std::none_of(all.begin(), all.end(), [](const auto &parameter) {
            return parameter->type() == QgsProcessingParameterFeatureSource::typeName();
        }))
        return;
    add.text(param::columns, tr("Names of columns"),
             tr("Says which column is which, where their names are not recognised: movements=vluchten_jr, "
                "aircraft=acft. It wins over every guess."))
        .optional()
        .advanced();
    std::stable_partition(all.begin(), all.end(), [](const auto &parameter) { return !parameter->isDestination(); });
}

} // namespace

std::vector<AlgorithmFactory> &algorithmFactories() {
    static std::vector<AlgorithmFactory> factories;
    return factories;
}

QString Algorithm::groupId() const {
    constexpr std::array ids{"risk", "preparation", "people", "decision", "enforcement", "calibration"};
    return QLatin1String(ids[static_cast<std::size_t>(describe().group)]);
}

QString Algorithm::group() const {
    const std::array names{tr("Risk and contours"),   tr("Prepare inputs"), tr("People at risk"),
                           tr("Zones and decisions"), tr("Enforcement"),    tr("Calibration")};
    return names[static_cast<std::size_t>(describe().group)];
}

QString Algorithm::shortDescription() const {
    return describe().help.section('\n', 0, 0);
}

QStringList Algorithm::tags() const {
    return QStringLiteral("airport,aviation,third party risk,external safety,luchthaven,externe veiligheid").split(',');
}

QIcon Algorithm::icon() const {
    return QIcon(svgIconPath());
}

QString Algorithm::svgIconPath() const {
    return QStringLiteral(":/airportrisk/icons/%1.svg").arg(groupId());
}

bool Algorithm::checkParameterValues(const QVariantMap &parameters, QgsProcessingContext &context,
                                     QString *message) const {
    for (const QgsProcessingParameterDefinition *parameter : parameterDefinitions()) {
        const QVariant value = parameters.value(parameter->name());
        const bool mayBeLeftOut =
            parameter->flags().testFlag(compat::optionalParameter) || parameter->defaultValue().isValid();
        if (isGiven(value) ? isAcceptable(*parameter, value, context) : mayBeLeftOut)
            continue;
        if (message != nullptr) {
            if (isGiven(value))
                *message =
                    tr("%1: '%2' cannot be read, or is not an allowed value.", parameter->name(), value.toString());
            else
                *message = tr("%1 is needed.", parameter->name());
            if (const auto *number = dynamic_cast<const QgsProcessingParameterNumber *>(parameter))
                *message += QStringLiteral(" [%1, %2]").arg(number->minimum()).arg(number->maximum());
            *message = withLabels(*message, *this);
        }
        return false;
    }
    return true;
}

void Algorithm::initAlgorithm(const QVariantMap &configuration) {
    Declarations declarations;
    declare(declarations);
    declarePackage(declarations);
    declareColumns(declarations);
    declarations.hideAllButEssentials();
    declarations.result<QgsProcessingOutputNumber>(param::warnings, tr("Number of warnings"));
    for (auto &parameter : declarations.parameters)
        addParameter(parameter.release());
    for (auto &result : declarations.results)
        addOutput(result.release());
    preselect(*this, declarations.tables, configuration.value(airportOfLayerKey).toString());
}

QVariantMap Algorithm::postProcessAlgorithm(QgsProcessingContext &context, QgsProcessingFeedback * /*feedback*/) {
    if (!mDelegation)
        rememberChoices(*this, mInputs->values, context);
    performer().afterRun(context);
    return {};
}

bool Algorithm::prepareAlgorithm(const QVariantMap &parameters, QgsProcessingContext &context,
                                 QgsProcessingFeedback * /*feedback*/) {
    if (QCoreApplication::instance()->property("airportrisk_outdated").toBool()) // the loader sets it
        fail(tr("The plugin was replaced. Restart QGIS to use it."));
    keepTaskThreads();
    // This runs on the GUI thread, so layers are only opened here, and read in processAlgorithm.
    try {
        Findings ofRecovery;
        recoverInterruptedRuns(*this, parameters, context, ofRecovery);
        mDelegation = delegate(parameters, context);
        if (mDelegation) {
            mDelegation->performer->initAlgorithm({});
            mInputs = std::make_unique<Inputs>(performer(), mDelegation->parameters, context);
            mInputs->allowReplacing(mDelegation->updatedFolder);
            for (const Finding &finding : mDelegation->findings.all())
                mInputs->findings.add(finding);
        } else {
            mInputs = std::make_unique<Inputs>(*this, parameters, context);
        }
        for (const Finding &finding : ofRecovery.all())
            mInputs->findings.add(finding);
    } catch (const QgsProcessingException &failure) {
        fail(withLabels(failure.what(), *this));
    }
    return true;
}

QVariantMap Algorithm::processAlgorithm(const QVariantMap &parameters, QgsProcessingContext &context,
                                        QgsProcessingFeedback *feedback) {
    QgsProcessingFeedback unheard;
    QString reason;
    std::optional<Run> run;
    try {
        const QVariantMap &values = mDelegation ? mDelegation->parameters : parameters;
        performer().execute(
            run.emplace(performer(), values, context, feedback != nullptr ? *feedback : unheard, *mInputs));
        return run->finish();
    } catch (const QgsException &failure) {
        reason = failure.what();
    } catch (const Error &failure) {
        reason = asText(failure.reason());
    } catch (const Cancelled &) {
        reason = tr("Cancelled; nothing was written.");
    } catch (const std::bad_alloc &) {
        if (parameterDefinition(asText(param::extent)) != nullptr &&
            parameterDefinition(asText(param::cellSize)) != nullptr)
            reason = tr("There is not enough memory. Give a smaller EXTENT, a larger CELL_SIZE or smaller inputs.");
        else
            reason = tr("There is not enough memory. Split the inputs.");
    } catch (const std::exception &failure) {
        reason = tr("Internal error, please report it: %1", failure.what());
    }
    if (run)
        run->closeLog(); // a warning may tell what caused the error
    fail(withLabels(reason, performer()));
}

} // namespace airportrisk
