#include "algorithms/layers/commit/users_work.h"
#include "algorithms/scenario/schema/traffic_tables.h"
#include "algorithms/study/study.h"
#include "algorithms/study/study_folder.h"
#include "algorithms/study/study_parameters.h"

#include <qgsproject.h>

#include <QDir>

namespace airportrisk {

namespace param {
constexpr ParameterName studyFolder{"FOLDER"};
constexpr ParameterName restylise{"RESTYLISE"};
constexpr ParameterName newTraffic{"NEW_TRAFFIC"};
constexpr ParameterName newBuildings{"NEW_BUILDINGS"};
} // namespace param

namespace {

/// Works out the parameters with which Study runs again on its own folder.
class StudyReplay {
public:
    StudyReplay(const QString &folder, const QVariantMap &given)
        : mFolder(QDir(folder).absolutePath()), mResults(mFolder.filePath(asText(resultsFile))), mGiven(given),
          mSettings(StudySettings::read(mFolder.path())), mPackage(Package::open(mResults).value_or(Package())) {}

    Delegation delegation() {
        set(param::package, mResults);
        set(param::outputFolder, mFolder.path());
        replayValues();
        replayHeldTables();
        replayFiles();
        chooseZones();
        warnOfLostReference();
        takeNewInputs();
        warnOfChangedOrigins();
        if (hasBeenEdited(mResults, QStringLiteral("assessed_buildings")))
            mFindings.warn(
                tr("The layer assessed_buildings was edited, but it is a result and is made anew. To change the "
                   "buildings, edit the layer register_1."));
        return {studyThatUpdates(mSettings), mParameters, mFindings, mFolder.path()};
    }

private:
    void set(ParameterName name, const QVariant &value) { mParameters[asText(name)] = value; }
    bool isGivenNow(ParameterName name) const { return isGiven(mGiven.value(asText(name))); }
    QString layer(const QString &name) const { return mResults + QStringLiteral("|layername=") + name; }

    void replayValues() {
        for (const StudySetting &row : mSettings.rows) {
            if (row.kind != StudySetting::Value)
                continue;
            if (isAppliedToCopies(row.name))
                fail(tr(
                    "The layer settings has a value for %1, which an update cannot take from there. Edit the study's "
                    "layers instead, or give it to the update.",
                    row.name));
            mParameters[row.name] = row.value;
        }
        for (const ParameterName name : {param::scenario, param::growth, param::background, param::load})
            if (isGivenNow(name))
                set(name, mGiven.value(asText(name)));
        // A package's table would give way to an unusual percentage, but one that was given went before that.
        if (const QString meteo = mPackage.uriOf(asText(param::meteo));
            !meteo.isEmpty() && !mSettings.valuesOf(StudySetting::Origin, asText(param::meteo)).isEmpty())
            set(param::meteo, meteo);
        if (mParameters.value(asText(param::aircraftList)).toInt() == 1)
            mFindings.warn(
                tr("The categories and weights in the study's traffic may come from the built-in aircraft list, "
                   "although the report now lists them as the user's. That list is not RIVM's standard list."),
                Gravity::Formality);
    }

    void replayHeldTables() {
        for (const StudySetting &row : mSettings.rows) {
            if (row.kind != StudySetting::Held)
                continue;
            if (row.name == asText(param::moreBuildings))
                mParameters[row.name] = mParameters[row.name].toList() << layer(row.value);
            else
                mParameters[row.name] = layer(row.value);
        }
        mColumns = mSettings.valuesOf(StudySetting::Fact, asText(studyFacts::heldColumns))
                       .value(0)
                       .split('\n', Qt::SkipEmptyParts);
    }

    /// The study holds its parameter file, but rasters of people are read again from where they were.
    void replayFiles() {
        if (!mSettings.valuesOf(StudySetting::Origin, asText(param::modelFile)).isEmpty())
            set(param::modelFile, mFolder.filePath(asText(parametersFile)));
        for (const StudySetting &row : mSettings.rows) {
            if (row.kind != StudySetting::Origin || !row.name.endsWith(QLatin1String("_RASTER")))
                continue;
            const QString path = mFolder.absoluteFilePath(row.value);
            if (!QFileInfo::exists(path))
                fail(tr("The study's raster of people is no longer at '%1'. Put it back, or correct its row %2 in the "
                        "layer settings.",
                        QDir::cleanPath(path), row.name));
            mParameters[row.name] = path;
        }
    }

    /// Zones that the user gave or edited stay, in this update and in every later one.
    void chooseZones() {
        const bool areEdited = hasBeenEdited(mResults, asText(zonesLayer));
        const bool wereGiven = !mSettings.valuesOf(StudySetting::Origin, asText(param::ownZone)).isEmpty();
        const auto isOwnZone = [](const StudySetting &row) { return row.name == asText(param::ownZone); };
        if (mGiven.value(asText(param::restylise)).toBool()) {
            mSettings.rows.erase(std::remove_if(mSettings.rows.begin(), mSettings.rows.end(), isOwnZone),
                                 mSettings.rows.end());
            if (areEdited || wereGiven)
                mFindings.note(tr("The zones that were drawn by hand make way for stylised ones, as RESTYLISE asks."));
            return;
        }
        if (!areEdited && !wereGiven)
            return;
        set(param::ownZone, layer(asText(zonesLayer)));
        if (!wereGiven)
            mSettings.rows.push_back({StudySetting::Origin, asText(param::ownZone), tr("edited in the study")});
        mFindings.note(
            tr("The zones were drawn or edited by hand, and are kept. To have them stylised anew, set RESTYLISE."));
    }

    void warnOfLostReference() {
        if (!mPackage.uriOf(QStringLiteral("traffic_of_reference")).isEmpty() &&
            !mParameters.contains(asText(param::referenceTraffic)))
            mFindings.warn(
                tr("The reference has runways, routes, shares or a surcharge of its own, which the study does not "
                   "hold. So this update has no reference. To compare with it, run 'Study'."));
    }

    void takeNewInputs() {
        if (isGivenNow(param::newTraffic))
            set(param::traffic, mGiven.value(asText(param::newTraffic)));
        if (isGivenNow(param::newBuildings)) {
            QVariantList layers = itemsOf(mGiven.value(asText(param::newBuildings)));
            set(param::buildings, layers.takeFirst());
            set(param::moreBuildings, layers);
            mParameters.remove(asText(param::date));
            const auto isOfRegister = [](const QString &entry) {
                return entry.section('.', 0, 0).endsWith(asText(param::buildings));
            };
            mColumns.erase(std::remove_if(mColumns.begin(), mColumns.end(), isOfRegister), mColumns.end());
            const auto isOutdated = [](const StudySetting &row) {
                return row.name == QLatin1String(studyFacts::registerArea) || row.name == asText(param::moreBuildings);
            };
            mSettings.rows.erase(std::remove_if(mSettings.rows.begin(), mSettings.rows.end(), isOutdated),
                                 mSettings.rows.end());
        }
        if (isGivenNow(param::columns))
            mColumns << mGiven.value(asText(param::columns)).toString();
        set(param::columns, mColumns.join('\n'));
    }

    /// Someone who has changed the original of an input may expect the update to follow that.
    void warnOfChangedOrigins() {
        QStringList changed;
        for (const StudySetting &row : mSettings.rows) {
            const bool isReadAnew = row.name.endsWith(QLatin1String("_RASTER")) ||
                                    (row.name == asText(param::traffic) && isGivenNow(param::newTraffic)) ||
                                    (row.name.endsWith(asText(param::buildings)) && isGivenNow(param::newBuildings)) ||
                                    (row.name == asText(param::background) && isGivenNow(param::background));
            if (row.kind != StudySetting::Origin || row.fingerprint.isEmpty() || isReadAnew)
                continue;
            const QString path = row.value.section(QStringLiteral("|layername="), 0, 0);
            const QString layerName = row.value.section(QStringLiteral("|layername="), 1);
            if (const QString now = fingerprintOf({{}, mFolder.absoluteFilePath(path), layerName});
                !now.isEmpty() && now != row.fingerprint)
                changed << QFileInfo(path).fileName();
        }
        changed.removeDuplicates();
        if (!changed.isEmpty())
            mFindings.warn(tr("These files have changed since the study was made: %1. The update uses the study's own "
                              "copies. To use the files, give NEW_TRAFFIC or NEW_BUILDINGS, or run 'Study'.",
                              changed),
                           Gravity::RowsInDoubt);
    }

    QDir mFolder;
    QString mResults;
    const QVariantMap &mGiven;
    StudySettings mSettings;
    Package mPackage;
    QVariantMap mParameters;
    QStringList mColumns; ///< the entries of COLUMNS
    Findings mFindings;
};

class UpdateStudyAlgorithm final : public AlgorithmOf<UpdateStudyAlgorithm> {
    Description describe() const override {
        return {
            "updatestudy", Group::Decision, tr("Update study"),
            tr("Runs a study again, with whatever you edited in its study.qgz or results.gpkg: traffic, routes or "
               "zones.\n"
               "It needs only the folder, which remembers the settings and holds the buildings. Zones that you edited "
               "are kept and checked, and so is a layout that you changed.\n"
               "Save your edits first. If the study is the open project, that is saved and then shows the new "
               "results.")};
    }

    void declare(Declarations &add) const override {
        add.folder(param::studyFolder, tr("Folder of the study"), tr("As 'Study' wrote it."));
        if (const QFileInfo open(QgsProject::instance()->fileName()); open.fileName() == QLatin1String(projectFileName))
            add.parameters.back()->setGuiDefaultValueOverride(open.absolutePath());
        add.number(param::growth, tr("Growth factor"),
                   tr("Multiplies the study's movements as they are now, but not a reference's."), 1, {0.001, 1000});
        add.flag(param::restylise, tr("Stylise the zones anew"),
                 tr("Gives up the zones that were drawn or edited by hand."), false);
        add.input(param::newTraffic, trafficTable(), tr("New traffic"), tr("Takes the place of the study's traffic."))
            .notPreselected()
            .optional();
        add.text(param::scenario, tr("Scenario"), tr("Picks one scenario, if the traffic now has several."))
            .optional()
            .advanced();
        add.layers(param::newBuildings, tr("New buildings"),
                   tr("Take the place of the study's register. The first layer is the one that is assessed."),
                   compat::anyGeometrySource)
            .optional()
            .advanced();
        add.mapLayer(param::background, tr("New background"), tr("Takes the place of the study's picture."))
            .optional()
            .advanced();
        add.flag(param::load, tr("Add the results to the project"), tr("Has no effect inside a model."), true);
        add.result<QgsProcessingOutputFolder>(param::outputFolder, tr("Folder of the study"));
        add.result<QgsProcessingOutputNumber>(param::movementsCounted, tr("Movements that the result rests on"));
        declareStudyResults(add);
    }

    std::optional<Delegation> delegate(const QVariantMap &parameters, QgsProcessingContext &context) const override {
        QString folder = parameterAsFile(parameters, asText(param::studyFolder), context);
        if (QFileInfo(folder).isFile()) // such as its study.qgz
            folder = QFileInfo(folder).absolutePath();
        Delegation delegation = StudyReplay(folder, parameters).delegation();
        QgsProject *open = context.project();
        const QFileInfo own(QDir(folder).filePath(asText(projectFileName)));
        if (open != nullptr && open->isDirty() && !open->fileName().isEmpty() && QFileInfo(open->fileName()) == own) {
            if (!open->write())
                fail(tr("'%1' cannot be written: %2", open->fileName(), open->error()));
            delegation.findings.note(tr("The open project was saved, so that its layout is printed as you see it."));
        }
        return delegation;
    }

    /// Every run is delegated to Study.
    void execute(Run & /*run*/) const override {}
};

const Registration<UpdateStudyAlgorithm> updateStudyRegistration;

} // namespace
} // namespace airportrisk
