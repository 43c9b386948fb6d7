#include "algorithms/framework/preselection/preselection.h"

#include "algorithms/framework/parameter_names.h"
#include "algorithms/framework/preselection/candidates.h"
#include "algorithms/layers/data_location.h"
#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/styles/styling.h"
#include "algorithms/qgis_compat.h"
#include "algorithms/scenario/package.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/tables/values/words.h"
#include "engine/geometry/netherlands.h"

#include <qgsexception.h>
#include <qgsproject.h>
#include <qgsvectorlayer.h>

#include <QCoreApplication>
#include <QDateTime>
#include <QThread>

namespace airportrisk {

namespace {

const QString projectScope = QStringLiteral("AirportRisk");
const QString lastRunKey = QStringLiteral("last/time");

bool isOnMainThread() {
    return QCoreApplication::instance() != nullptr &&
           QThread::currentThread() == QCoreApplication::instance()->thread();
}

bool takesLayer(const QgsProcessingParameterDefinition &parameter) {
    return parameter.type() == QgsProcessingParameterFeatureSource::typeName() ||
           parameter.type() == QgsProcessingParameterRasterLayer::typeName();
}

/// The scenarios that a layer names.
QStringList scenariosOf(const QgsMapLayer *layer) {
    // A dialog must open at once, also on a log of millions of rows.
    constexpr int rowsLookedAt = 20000;
    const QString field = fieldIn(layer, fields::scenario);
    if (field.isEmpty())
        return {};
    const auto *traffic = qobject_cast<const QgsVectorLayer *>(layer);
    QStringList names;
    QgsFeatureIterator rows = traffic->getFeatures(
        QgsFeatureRequest().setSubsetOfAttributes(QStringList{field}, traffic->fields()).setLimit(rowsLookedAt));
    for (QgsFeature row; rows.nextFeature(row);)
        if (const QVariant cell = row.attribute(field); !compat::isNull(cell))
            if (const QString name = cell.toString().simplified();
                !name.isEmpty() && !names.contains(name, Qt::CaseInsensitive))
                names << name;
    return names;
}

/// Whether the runways lie at one of the five airports of eq. 13. Nothing if they are not those of one airport.
std::optional<bool> liesAtOneOfFive(const QgsMapLayer &runways, const QgsProject &project) {
    try {
        const QgsCoordinateTransform toDegrees(runways.crs(), QgsCoordinateReferenceSystem(QStringLiteral("EPSG:4326")),
                                               project.transformContext());
        const QgsRectangle area = toDegrees.transformBoundingBox(runways.extent());
        constexpr double degreesOfOneAirport = 0.2;
        if (toDegrees.isValid() && area.width() < degreesOfOneAirport && area.height() < degreesOfOneAirport)
            return oneOfFiveAirports({area.center().x(), area.center().y()}).has_value();
    } catch (const QgsCsException &) {
        return {};
    }
    return {};
}

/// Whether a package's table `airport` names one of the five airports, if that table has one row and unsaved edits.
std::optional<bool> unsavedClassOf(const QString &packagePath, const QgsProject &project) {
    for (const QgsVectorLayer *layer : project.layers<QgsVectorLayer *>()) {
        if (!layer->isModified())
            continue;
        const DataLocation file = DataLocation::of({}, *layer);
        if (file.path != packagePath || file.layerName.toUpper() != asText(param::airport))
            continue;
        QgsFeatureIterator rows = layer->getFeatures();
        QgsFeature first;
        QgsFeature second;
        if (!rows.nextFeature(first) || rows.nextFeature(second))
            return {};
        if (const QVariant cell = first.attribute(fieldIn(layer, fields::airportClass)); !compat::isNull(cell))
            return cell.toInt() == 1;
    }
    return {};
}

/// Chooses the values that one dialog opens with, so that they all belong to one airport.
class Preselection {
public:
    Preselection(const QgsProcessingAlgorithm &algorithm, const DeclaredTables &tables)
        : mAlgorithm(algorithm), mTables(tables) {}

    void run(const QString &layerId) {
        chooseResults();
        if (QgsMapLayer *layer = mProject.mapLayer(layerId)) {
            mLead = {layer, DataLocation::of({}, *layer).path, StoredOrigin(layer->metadata()).airportScenario};
            mAirport = airportOf(mLead);
        }
        // The runways tell which airport is meant.
        for (const ParameterName name : {param::runways, param::helipads, param::traffic})
            chooseInput(asText(name));
        for (const QgsProcessingParameterDefinition *parameter : mAlgorithm.parameterDefinitions())
            if (takesLayer(*parameter))
                chooseInput(parameter->name());
        chooseClass();
        chooseScenarios();
        for (const auto &[name, field] :
             {std::pair(param::dayField, &fields::peopleByDay), std::pair(param::nightField, &fields::peopleByNight)})
            if (const QString found = fieldIn(chosen(param::population).layer, *field); !found.isEmpty())
                set(asText(name), found);
    }

private:
    using Candidates = std::vector<Candidate>;

    bool takes(ParameterName name) const { return mAlgorithm.parameterDefinition(asText(name)) != nullptr; }
    QString lastUsed(const QString &name) const { return mProject.readEntry(projectScope, "last/" + name); }
    Candidate chosen(ParameterName name) const { return mChosen.value(asText(name)); }

    /// Makes the dialog open with this value, if the algorithm has the parameter.
    void set(const QString &name, const QVariant &value) const {
        if (const QgsProcessingParameterDefinition *parameter = mAlgorithm.parameterDefinition(name))
            const_cast<QgsProcessingParameterDefinition *>(parameter)->setGuiDefaultValueOverride(value);
    }

    Candidates candidates(const QString &name, const std::function<bool(const Candidate &)> &fits) const {
        const QgsProcessingParameterDefinition *parameter = mAlgorithm.parameterDefinition(name);
        if (parameter == nullptr || !takesLayer(*parameter))
            return {};
        const auto table = mTables.find(name);
        Candidates found = candidatesFor(*parameter, table != mTables.end() ? &table->second : nullptr, mProject);
        found.erase(std::remove_if(found.begin(), found.end(), std::not_fn(fits)), found.end());
        return found;
    }

    /// The layer that was used or written last; or else the only likely one.
    Candidate best(const QString &name, const Candidates &found) const {
        const qint64 lastRun = mProject.readEntry(projectScope, lastRunKey + name).toLongLong();
        const auto likely = std::count_if(found.begin(), found.end(), std::mem_fn(&Candidate::isLikely));
        Candidate winner;
        qint64 latest = 0;
        for (const Candidate &one : found) {
            // These two stand for moments before any real one.
            constexpr qint64 isOnlyLikely = 1;
            constexpr qint64 wasUsedOnce = 2;
            qint64 time = 0;
            if (one.isLikely)
                time = std::max(recencyOf(*one.layer), likely == 1 ? isOnlyLikely : 0);
            if (one.layer->id() == lastUsed(name))
                time = std::max({time, lastRun, wasUsedOnce});
            if (time > latest) {
                winner = one;
                latest = time;
            }
        }
        return winner;
    }

    /// Records the choice for a parameter, which may be no layer.
    void take(const QString &name, const Candidate &candidate) {
        const QgsProcessingParameterDefinition *parameter = mAlgorithm.parameterDefinition(name);
        if (parameter == nullptr || !takesLayer(*parameter))
            return;
        mChosen[name] = candidate;
        if (candidate.layer != nullptr)
            set(name, candidate.layer->id());
        else if (!parameter->flags().testFlag(compat::optionalParameter))
            set(name, nothingChosen());
    }

    Candidate bestOf(ParameterName name, const std::function<bool(const Candidate &)> &fits) const {
        return best(asText(name), candidates(asText(name), fits));
    }

    /// Chooses the rasters and contours of earlier runs, with each raster's surcharged twin.
    void chooseResults() {
        const auto any = [](const Candidate &) { return true; };
        const Candidate risk = bestOf(param::risk, any);
        const Candidate zone = takes(param::contours) ? bestOf(param::zone, any) : Candidate();
        const Candidate contours = bestOf(param::contours, [&zone](const Candidate &one) {
            return zone.layer == nullptr || one.airportScenario.title() == zone.airportScenario.title();
        });
        for (const Candidate &result : {contours, zone, risk}) // the last that is there wins
            if (result.layer != nullptr)
                mAirport = result.airportScenario.airport;
        const Candidate reference = bestOf(param::reference, [&risk](const Candidate &one) {
            return risk.layer != nullptr && one.airportScenario.airport == risk.airportScenario.airport &&
                   one.checksum != risk.checksum;
        });
        const auto twinOf = [this](ParameterName name, const Candidate &plain) {
            const Candidates twins = candidates(asText(name), [&plain](const Candidate &one) {
                return plain.layer != nullptr && one.checksum == plain.checksum;
            });
            return twins.empty() ? Candidate() : twins.front();
        };
        const Candidate riskMeteo = twinOf(param::riskMeteo, risk);
        const Candidate referenceMeteo = twinOf(param::referenceMeteo, reference);
        const bool isPaired =
            !takes(param::referenceMeteo) || (riskMeteo.layer != nullptr && referenceMeteo.layer != nullptr);
        take(asText(param::risk), risk);
        take(asText(param::contours), contours);
        take(asText(param::reference), reference);
        take(asText(param::riskMeteo), isPaired ? riskMeteo : Candidate());
        take(asText(param::referenceMeteo), isPaired ? referenceMeteo : Candidate());
    }

    const std::optional<Package> &packageOf(const Candidate &candidate) {
        const auto [known, isNew] = mPackages.try_emplace(candidate.path);
        if (isNew && isGeoPackage(candidate.path))
            known->second = Package::open(candidate.path);
        return known->second;
    }

    /// The airport that a layer is of; empty if that is not known.
    QString airportOf(const Candidate &candidate) {
        const std::optional<Package> &package = packageOf(candidate);
        return package && package->airports.size() == 1 ? package->airports.front().name
                                                        : candidate.airportScenario.airport;
    }

    /// Whether the layer may be of the airport that was chosen so far.
    bool belongs(const Candidate &candidate) {
        const QString airport = airportOf(candidate);
        const std::optional<Package> &package = packageOf(candidate);
        // A GeoPackage with one layer is a loose file like any other, and no airport of its own.
        const bool isWholeAirport =
            package && package->layers.size() > 1 &&
            !(package->uriOf(asText(param::runways)) + package->uriOf(asText(param::helipads))).isEmpty();
        const bool isOfOtherPackage = mLead.layer != nullptr && candidate.path != mLead.path && isWholeAirport;
        return !isOfOtherPackage && (airport.isEmpty() || mAirport.isEmpty() || nameKey(airport) == nameKey(mAirport));
    }

    void chooseInput(const QString &name) {
        if (mChosen.contains(name))
            return;
        if (name == asText(param::cuts)) { // they were written with the zones
            const Candidate zone = chosen(param::zone);
            take(name, bestOf(param::cuts, [&](const Candidate &one) {
                     return zone.layer != nullptr && one.airportScenario.title() == zone.airportScenario.title() &&
                            runGroupOf(*one.layer, mProject) == runGroupOf(*zone.layer, mProject);
                 }));
            return;
        }
        const Candidate found = best(name, candidates(name, [this](const Candidate &one) { return belongs(one); }));
        const Candidate beside = best(name, candidates(name, [this](const Candidate &one) {
                                          return !one.path.isEmpty() && one.path == mLead.path;
                                      }));
        const Candidate winner = found.layer != nullptr ? found : beside;
        // Helipads of an airport that is not clear would stand in for its runways.
        const bool isOrphan = name == asText(param::helipads) && mLead.layer == nullptr &&
                              !candidates(asText(param::runways), std::mem_fn(&Candidate::isLikely)).empty();
        take(name, isOrphan ? Candidate() : winner);
        if (mLead.layer == nullptr && mChosen.value(name).layer != nullptr &&
            (name == asText(param::runways) || name == asText(param::helipads) || name == asText(param::traffic))) {
            mLead = winner;
            mAirport = mAirport.isEmpty() ? airportOf(winner) : mAirport;
        }
    }

    void chooseClass() {
        const QString name = asText(param::airportClass);
        const auto prefer = [&](std::optional<bool> atFive) {
            if (atFive)
                set(name, *atFive ? 1 : 0);
        };
        // From the weakest sign to the strongest.
        if (mLead.layer != nullptr && !lastUsed(name).isEmpty())
            prefer(lastUsed(name) == '1');
        if (const QgsMapLayer *runways = chosen(param::runways).layer)
            prefer(liesAtOneOfFive(*runways, mProject));
        if (const std::optional<Package> &package = packageOf(mLead); package && package->airports.size() == 1)
            prefer(package->airports.front().atFiveAirports);
        prefer(unsavedClassOf(mLead.path, mProject));
    }

    void chooseScenarios() const {
        const QStringList names = scenariosOf(chosen(param::traffic).layer);
        const auto lastOr = [&](ParameterName name, const QString &first) {
            return names.contains(lastUsed(asText(name)), Qt::CaseInsensitive) ? lastUsed(asText(name)) : first;
        };
        if (names.size() < 2)
            return;
        const QgsProcessingParameterDefinition *reference =
            mAlgorithm.parameterDefinition(asText(param::referenceScenario));
        if (reference == nullptr || !reference->metadata().contains(comparesKey) ||
            chosen(param::referenceTraffic).layer != nullptr) {
            set(asText(param::scenario), lastOr(param::scenario, names.front()));
            return;
        }
        const QString decreed = lastOr(param::referenceScenario, names.front());
        const QString other = nameKey(decreed) == nameKey(names.front()) ? names[1] : names.front();
        const QString actual = lastOr(param::scenario, other);
        set(asText(param::referenceScenario), decreed);
        set(asText(param::scenario), nameKey(actual) == nameKey(decreed) ? other : actual);
    }

    const QgsProcessingAlgorithm &mAlgorithm;
    const DeclaredTables &mTables;
    const QgsProject &mProject = *QgsProject::instance();
    QMap<QString, Candidate> mChosen;
    std::map<QString, std::optional<Package>> mPackages;
    Candidate mLead; ///< the runways, helipads or traffic, which tell the airport
    QString mAirport;
};

} // namespace

QString nothingChosen() {
    return tr("[Choose a layer]");
}

void preselect(const QgsProcessingAlgorithm &algorithm, const DeclaredTables &tables, const QString &layerId) {
    if (isOnMainThread() && QgsProject::instance()->count() > 0)
        Preselection(algorithm, tables).run(layerId);
}

void rememberChoices(const QgsProcessingAlgorithm &algorithm, const QVariantMap &parameters,
                     QgsProcessingContext &context) {
    QgsProject *project = context.project();
    if (!isOnMainThread() || project == nullptr || project != QgsProject::instance() || project->count() == 0)
        return;
    for (const QgsProcessingParameterDefinition *parameter : algorithm.parameterDefinitions()) {
        const QString name = parameter->name();
        const QVariant value = parameters.value(name);
        if (name == asText(param::airportClass) || name == asText(param::scenario) ||
            name == asText(param::referenceScenario)) {
            if (!value.toString().isEmpty())
                project->writeEntry(projectScope, "last/" + name, value.toString());
        } else if (takesLayer(*parameter)) {
            QString id = value.userType() == qMetaTypeId<QgsProcessingFeatureSourceDefinition>()
                             ? value.value<QgsProcessingFeatureSourceDefinition>().source.staticValue().toString()
                             : value.toString();
            for (const QgsMapLayer *layer : project->mapLayers())
                id = layer->source() == id ? layer->id() : id;
            const bool isOfProject = project->mapLayer(id) != nullptr;
            project->writeEntry(projectScope, "last/" + name, isOfProject ? id : QString());
            if (isOfProject)
                project->writeEntry(projectScope, lastRunKey + name,
                                    QString::number(QDateTime::currentMSecsSinceEpoch() - 1));
        }
    }
}

} // namespace airportrisk
