#include "algorithms/study/study.h"
#include "algorithms/decision/airport_area.h"
#include "algorithms/decision/stylizing.h"
#include "algorithms/layers/commit/sealed_documents.h"
#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/project/main_thread.h"
#include "algorithms/people/key_figure_table.h"
#include "algorithms/people/societal_run.h"
#include "algorithms/shared/risk_results.h"
#include "algorithms/shared/scenario_pair.h"
#include "algorithms/side_job.h"
#include "algorithms/study/example_airport.h"
#include "algorithms/study/held_tables.h"
#include "algorithms/study/shrinking.h"
#include "algorithms/study/study_outputs.h"
#include "algorithms/study/study_parameters.h"
#include "algorithms/study/study_people.h"
#include "algorithms/study/study_project.h"
#include "algorithms/study/study_report.h"
#include "algorithms/study/study_steps.h"
#include "algorithms/study/study_zones.h"
#include "algorithms/study/used_inputs.h"
#include "algorithms/tables/formats/text_file.h"

#include <QCoreApplication>
#include <QDir>
#include <QThread>
#include <qgsproject.h>

namespace airportrisk {

namespace {

class StudyAlgorithm final : public AlgorithmOf<StudyAlgorithm> {
public:
    /// With the settings of an `earlier` study, the run is its update.
    explicit StudyAlgorithm(StudySettings earlier = {}) : mEarlier(std::move(earlier)) {}

private:
    bool isUpdate() const { return !mEarlier.rows.empty(); }

    Description describe() const override {
        return {
            "study", Group::Decision, tr("Study"),
            tr("Makes all that a client receives: the zones, the count of dwellings, the decree map and the report.\n"
               "It calculates the risk, stylises the contours, assesses the buildings and compares with a reference, "
               "as the single algorithms do.\n"
               "The folder gets results.gpkg, the rasters, study.qgz, map.pdf, report.html and report.pdf, or nothing "
               "at all. It can be moved or sent on as it is.")};
    }

    void declare(Declarations &add) const override { declareStudy(add); }

    static void readStock(Run &run, StudyResults &study, const Box &needed, const Progress &progress) {
        study.stock = readBuildings(run, study.actual.loaded.airport, study.actual.loaded.workingCrs, needed, progress);
        study.stock->first.requireRows(run.findings);
    }

    /// Returns the box in which the zones of both scenarios and the contours of all variants will lie. Stylising may
    /// move a zone out to a boundary. The runways and helipads keep the box from being empty.
    static Box reachOfZones(const StudyResults &study, const GivenZones &given, const StylizeRules &rules) {
        Box reach = boxAround(study.actual.legalContours());
        if (study.reference)
            reach.include(boxAround(study.reference->legalContours()));
        reach.include(given.box());
        if (study.sensitivity)
            for (const VariantResult &result : study.sensitivity->results)
                reach.include(boxAround(result.contours));
        for (const Place &place : study.actual.loaded.scenario.places)
            reach.include(place.nearEnd);
        return reach.expandedBy(rules.boundaryReach);
    }

    /// Reads the scenarios, the texts and the buildings into `study`, unless those must wait until their area is known.
    /// Returns the variants if SENSITIVITY is on, and else none.
    static std::vector<Variant> readInputs(Run &run, StudyResults &study, const StudySteps &steps) {
        study.texts = readStudyTexts(run);
        const ScenarioSettings settings = readSettings(run);
        const InputTables tables = readInputTables(run);
        LoadedScenario &loaded = study.actual.loaded;
        loaded = readActualScenario(run, tables, settings, study.fleet.listener());
        study.fleet.complete(loaded);
        if (hasReference(run))
            study.reference = {readReference(run, tables, settings, loaded)};
        run.finishReading();
        warnAboutSchipholRates(run, loaded.scenario.parameters);
        if (study.reference && study.reference->loaded.workingCrs.crs != loaded.workingCrs.crs)
            fail(tr("The two scenarios lie in different CRSs. Give CRS."));
        if (!run.has(param::buildings) && run.has(param::moreBuildings))
            fail(tr("%1 is needed.", param::buildings));
        if (run.has(param::buildings) && !asksBuildingsByArea(run))
            readStock(run, study, {}, steps.buildings);
        study.buildingDate = run.has(param::date) ? run.date(param::date) : QDate::currentDate();
        study.airportArea = readAirportArea(run, loaded.airport, loaded.workingCrs);
        if (!run.flag(param::sensitivity))
            return {};
        return variantsOf(run, tables, settings, loaded);
    }

    /// Calculates a scenario's risk. The two legal levels are included whatever LEVELS says.
    static void calculate(Run &run, StudiedScenario &scenario, Findings &findings, const Progress &progress) {
        std::vector<double> levels = readLevels(run);
        levels.erase(std::remove_if(levels.begin(), levels.end(), isLegalLevel), levels.end());
        levels.insert(levels.end(), {demolitionLevel, restrictionLevel});
        std::sort(levels.rbegin(), levels.rend());
        const LoadedScenario &loaded = scenario.loaded;
        scenario.risk = individualRisk(loaded.scenario, levels, run.extent(param::extent, loaded.workingCrs.crs),
                                       run.number(param::cellSize), progress);
        if (scenario.risk.isCutOff())
            fail(tr("EXTENT cuts off the 1e-6 contour, so the zones and all that is counted in them would be too "
                    "small. Enlarge it, or leave it empty to have it found."));
        for (const Message &warning : scenario.risk.warnings)
            findings.warn(asText(warning));
    }

    /// Calculates the scenario, the reference, and the variants at the two legal levels.
    static void calculateAll(Run &run, StudyResults &study, std::vector<Variant> variants, const StudySteps &steps) {
        calculate(run, study.actual, run.findings, steps.risk);
        if (study.reference) {
            Findings own;
            calculate(run, *study.reference, own, steps.referenceRisk);
            run.findings.adopt(own, tr("Reference"));
        }
        if (variants.empty())
            return;
        const VariantTask task{{demolitionLevel, restrictionLevel},
                               run.extent(param::extent, study.actual.loaded.workingCrs.crs),
                               run.number(param::cellSize),
                               {}};
        study.sensitivity.emplace(runVariants(run, std::move(variants), task, steps.variants));
    }

    /// Writes the reference's contours and risk, and what differs from them.
    static void compare(Run &run, StudyResults &study, const StudiedScenario &reference) {
        study.changes = areaChanges(study.actual.risk.contours, reference.risk.contours, run.progress);
        const LoadedScenario &loaded = reference.loaded;
        LayerWriter &layer = run.outputs.layer(param::referenceContours, contourLayout(loaded.workingCrs.crs));
        for (const Contour &contour : reference.risk.contours)
            addContour(layer, loaded.airportScenario(), contour);
        writeAreaChanges(run.outputs, param::changes, loaded.workingCrs.crs, study.changes);
        writeRiskRasters(run.outputs, param::reference, param::referenceMeteo, loaded, reference.risk,
                         run.progress.silent());
    }

    /// Writes the variants, and counts the dwellings inside each if their uses are known.
    static void addSensitivity(Run &run, StudyResults &study, const Sensitivity &sensitivity) {
        const QgsCoordinateReferenceSystem &crs = study.actual.loaded.workingCrs.crs;
        writeVariants(run.outputs, param::variants, sensitivity);
        writeBands(run.outputs, param::bands, sensitivity, crs);
        if (!study.stock || !study.stock->knowsUses)
            return;
        Findings alreadyReported;
        for (const VariantResult &result : sensitivity.results) {
            BuildingAssessment assessment = assessBuildings(*study.stock, DecreedZones(result.contours), {},
                                                            alreadyReported, run.progress.silent());
            assessment.listed = std::vector<AssessedObject>(); // frees what the report does not need
            study.inVariants.push_back(std::move(assessment));
        }
    }

    /// Returns the area outside which the study lacks the register, as text; it is empty if it has all. A service or
    /// database was only asked for the zones' surroundings, so an update fails if its zones need more.
    QString areaOfRegister(const Run &run, const Box &needed) const {
        constexpr double askedMargin = 400; // metres; a little under what `readBuildings` asks for
        if (asksBuildingsByArea(run))
            return reachTag(needed.expandedBy(askedMargin), {});
        QString held = mEarlier.valuesOf(StudySetting::Fact, asText(studyFacts::registerArea)).value(0);
        if (const std::optional<Box> area = parseReachTag(held, {}); area && !area->contains(needed))
            fail(tr("The zones have outgrown the part of the register that the study holds. Give NEW_BUILDINGS."));
        return held;
    }

    /// Writes the inputs as used, and all else that an update needs.
    void remember(Run &run, const StudyResults &study, const HeldTables &held, const QString &registerArea) const {
        const LoadedScenario &loaded = study.actual.loaded;
        StudySettings settings = settingsOf(run, parameterDefinitions(), run.outputs.pathOf(param::outputFolder),
                                            loaded.workingCrs.crs, mEarlier);
        if (study.stock && !run.has(param::date))
            settings.rows.push_back(
                {StudySetting::Value, asText(param::date), study.buildingDate.toString(Qt::ISODate)});
        if (!registerArea.isEmpty())
            settings.rows.push_back({StudySetting::Fact, asText(studyFacts::registerArea), registerArea});
        const QString referenceLayer = writeUsedInputs(
            run.outputs, packageOf(run), loaded, study.reference ? &study.reference->loaded : nullptr, run.findings);
        if (!referenceLayer.isEmpty())
            settings.rows.push_back({StudySetting::Held, asText(param::referenceTraffic), referenceLayer});
        held.write(run, packageOf(run), loaded.airport, loaded.workingCrs, settings);
        settings.write(run.outputs, packageOf(run));
    }

    /// Makes the project, the map and the report from the results. Nothing can be added to results.gpkg after this.
    void publish(Run &run, const StudyResults &study, const QDomDocument &layoutTemplate,
                 const Progress &progress) const {
        progress.report(0);
        const QString projectPath = run.outputs.pathOf(param::project);
        ProjectSources sources{run.outputs.closeLayers(run.findings), run.mapLayer(param::background), layoutTemplate,
                               run.transformContext(), isUpdate() ? projectPath : QString()};
        writeAddressList(run, study);
        // The report is made while the map is printed.
        QByteArray reportPage;
        QByteArray reportPdf;
        std::optional<SideJob> reporting;
        sources.beforePrinting = [&](const QByteArray &background) {
            reporting.emplace([&, background] {
                const Html report = studyReport(study, background, run.findings, run.progress.silent());
                const QString title = study.namesInTitle().heading(tr("Third-party risk"));
                reportPage = report.page(title);
                reportPdf = report.pdf(title);
            });
        };
        ProjectFiles files;
        // A script that runs the study on the main thread does not expect events in the middle of it.
        sources.mayHandleEvents = QThread::currentThread() != QCoreApplication::instance()->thread();
        const auto make = [&] { files = makeProject(study, sources, run.findings, progress); };
        if (!onMainThread(make)) {
            sources.mayHandleEvents = false;
            make();
        }
        reporting->finish();
        mWritten = {projectPath, files.variables, files.newMapArea};
        const bool losesNothing = files.isKept || isUntouchedProject(projectPath);
        run.outputs.file(param::project, files.project, losesNothing ? QString() : tr("it has been edited"));
        run.outputs.file(param::map, files.map);
        if (run.outputs.wants(param::background) && !files.background.isEmpty()) {
            const QString path = run.outputs.pathOf(param::background);
            writeGdalFileOrFail(run.outputs.files().stage(path), files.background.toStdString(), path);
        }
        if (run.has(param::modelFile)) {
            const QString path = run.outputs.pathOf(param::modelFile);
            const QByteArray copy = QByteArray::fromStdString(
                readTextFile(run.text(param::modelFile), asText(param::modelFile), largestParameterFile));
            run.outputs.files().write(path, copy, reasonToKeepDocument(path, copy));
        }
        run.outputs.file(param::report, reportPage);
        run.outputs.file(param::reportPdf, reportPdf);
    }

    void execute(Run &run) const override {
        const QDomDocument layoutTemplate = templateOf(run);
        const StudySteps steps(run);
        StudyResults study;
        HeldTables held;
        run.onTableRead = [&](const TableSource &source, const Schema &schema, const Table &table) {
            study.checksums[table.label()] = table.sheet().checksum();
            held.note(source, schema, table);
        };
        std::vector<Variant> variants = readInputs(run, study, steps);
        claimStudyOutputs(run, isUpdate(), isExampleAirport(study.actual.loaded.scenario));
        const LoadedScenario &loaded = study.actual.loaded;
        const QgsCoordinateReferenceSystem &crs = loaded.workingCrs.crs;
        const StylizeRules rules = readStylizeRules(run, loaded.workingCrs);
        const GivenZones given = readGivenZones(run, loaded);
        const KeyFigures keyFigures = readKeyFigures(run);
        run.finishReading();
        run.outputs.setAirportScenario(loaded.airportScenario());

        calculateAll(run, study, std::move(variants), steps);
        if (asksBuildingsByArea(run)) {
            readStock(run, study, reachOfZones(study, given, rules), steps.buildings);
            run.finishReading();
        }
        const QString registerArea = areaOfRegister(run, reachOfZones(study, given, rules));
        drawZones(run, given, rules, study, steps.zones);
        writeContours(run.outputs, study.actual.risk.contours, loaded.airportScenario(), crs);
        writeRiskWeight(run.outputs, loaded);
        drawReferenceZones(run, given, rules, study, steps.referenceZones);
        if (study.reference)
            compare(run, study, *study.reference);
        writeRiskRasters(run.outputs, param::risk, param::riskMeteo, loaded, study.actual.risk, steps.rasters);
        if (study.stock)
            assessStock(run, study, *study.stock, steps.assessing);
        if (study.reference && !given.own && !given.decree)
            warnOfShrinking(study.actual, *study.reference, study.buildings, run.findings);
        if (run.flag(param::estimatePopulation))
            addEstimatedSocietalRisk(run, study, keyFigures, steps.societalRisk);
        else if (hasPopulation(run))
            addSocietalRisk(run, study, steps.societalRisk);
        if (study.sensitivity)
            addSensitivity(run, study, *study.sensitivity);
        if (study.airportArea) {
            study.article5 = answerArticle5(run, *study.airportArea, study.actual.risk.contours);
            writeUsedArea(run.outputs, packageOf(run), *study.airportArea, crs);
        }
        steps.remembering.report(0);
        remember(run, study, held, registerArea);
        publish(run, study, layoutTemplate, steps.project);
        run.outputs.value(param::outputFolder, run.outputs.pathOf(param::outputFolder));
        run.onTableRead = {};
        if (!isUpdate() && isOpenProject(run.projectFile(), run.outputs.pathOf(param::project)))
            run.findings.warn(
                tr("The open project is this study's earlier one. Its layers now show the new results, but its layout "
                   "keeps the old title: open study.qgz again, without saving, before you print."),
                Gravity::Formality);
        run.logNotes();
        for (const QString &sentence : conclusionsOf(study))
            run.info(sentence);
    }

    /// An open project has followed the update's layers already. It also gets the new title, and is saved, since QGIS
    /// would otherwise ask about a file that changed under it.
    void afterRun(QgsProcessingContext &context) const override {
        QgsProject *open = context.project();
        if (!isUpdate() || open == nullptr || !isOpenProject(open->fileName(), mWritten.path))
            return;
        setStudyVariables(*open, mWritten.variables);
        if (mWritten.mapExtent)
            frameDecreeMap(*open, *mWritten.mapExtent);
        open->write();
    }

    static bool isOpenProject(const QString &open, const QString &own) {
        return !open.isEmpty() && QFileInfo(open) == QFileInfo(own);
    }

    /// What `afterRun` needs of the project that the run wrote.
    struct WrittenProject {
        QString path;
        QVariantMap variables;
        std::optional<QgsReferencedRectangle> mapExtent; ///< the area that the map was made to fit anew, if it was
    };

    StudySettings mEarlier;
    mutable WrittenProject mWritten; ///< an instance serves one run
};

const Registration<StudyAlgorithm> studyRegistration;

} // namespace

std::unique_ptr<Algorithm> studyThatUpdates(const StudySettings &earlier) {
    return std::make_unique<StudyAlgorithm>(earlier);
}

} // namespace airportrisk
