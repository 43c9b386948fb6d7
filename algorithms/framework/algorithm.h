#pragma once

#include "algorithms/framework/declarations.h"
#include "algorithms/framework/manual.h"
#include "algorithms/framework/run.h"

namespace airportrisk {

/// The groups of algorithms in the Processing toolbox.
enum class Group : std::uint8_t { Risk, Preparation, PeopleAtRisk, Decision, Enforcement, Calibration };

/// What the toolbox shows of an algorithm.
struct Description {
    const char *id;
    Group group;
    QString name;
    QString help; ///< plain text; its first line is the tool tip
};

class Algorithm;

/// A run that one algorithm leaves to another, with values that it has worked out.
struct Delegation {
    std::unique_ptr<Algorithm> performer;
    QVariantMap parameters;
    Findings findings; ///< about how those values were found
    /// The files in this folder are read, and then replaced by results that take over what was edited in them.
    QString updatedFolder;
};

/// The base of every algorithm. One describes itself, declares its parameters, and in `execute` reads, calls the engine
/// and writes. This class is the one place at which exceptions become QGIS's and outputs are committed.
class Algorithm : public QgsProcessingAlgorithm {
public:
    QString name() const final { return QLatin1String(describe().id); }
    QString displayName() const final { return describe().name; }
    QString groupId() const final;
    QString group() const final;
    QString shortDescription() const final;
    QString shortHelpString() const final { return describe().help; }
    QString helpUrl() const final { return manualUrl(name()); }
    QStringList tags() const final;
    QIcon icon() const final;
    QString svgIconPath() const final;
    bool checkParameterValues(const QVariantMap &parameters, QgsProcessingContext &context,
                              QString *message) const final;
    /// Every input is transformed, so QGIS need not ask about differing CRSs.
    bool validateInputCrs(const QVariantMap & /*parameters*/, QgsProcessingContext & /*context*/) const final {
        return true;
    }

protected:
    virtual Description describe() const = 0;
    virtual void declare(Declarations &add) const = 0;
    /// Does the work, usually on a worker thread. The outputs are committed once it returns.
    virtual void execute(Run &run) const = 0;
    /// Lets an algorithm hand its run to another, whose `execute` is then called. It runs on the project's thread.
    virtual std::optional<Delegation> delegate(const QVariantMap & /*parameters*/,
                                               QgsProcessingContext & /*context*/) const {
        return {};
    }
    /// Is called on the project's thread once the outputs are in place.
    virtual void afterRun(QgsProcessingContext & /*context*/) const {}

private:
    void initAlgorithm(const QVariantMap &configuration) final;
    bool prepareAlgorithm(const QVariantMap &parameters, QgsProcessingContext &context,
                          QgsProcessingFeedback *feedback) final;
    QVariantMap processAlgorithm(const QVariantMap &parameters, QgsProcessingContext &context,
                                 QgsProcessingFeedback *feedback) final;

    QVariantMap postProcessAlgorithm(QgsProcessingContext &context, QgsProcessingFeedback *feedback) final;

    /// Returns the algorithm that does the work, which is this one unless it has delegated that.
    const Algorithm &performer() const { return mDelegation ? *mDelegation->performer : *this; }

    std::optional<Delegation> mDelegation;
    std::unique_ptr<Inputs> mInputs;
};

/// Derive an algorithm from this, with itself as `Self`, so that QGIS can make an instance for each run.
template <typename Self>
class AlgorithmOf : public Algorithm {
    QgsProcessingAlgorithm *createInstance() const final { return new Self; }
};

using AlgorithmFactory = std::unique_ptr<Algorithm> (*)();

/// Returns a factory for each algorithm of the provider.
std::vector<AlgorithmFactory> &algorithmFactories();

/// A constant of this type, next to the class, enters an algorithm in `algorithmFactories`.
template <typename Self>
struct Registration {
    Registration() {
        algorithmFactories().push_back([]() -> std::unique_ptr<Algorithm> { return std::make_unique<Self>(); });
    }
};

} // namespace airportrisk
