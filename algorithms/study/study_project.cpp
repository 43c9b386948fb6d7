#include "algorithms/study/study_project.h"

#include "algorithms/layers/commit/file_system.h"
#include "algorithms/layers/commit/hidden_files.h"
#include "algorithms/layers/gdal_support.h"
#include "algorithms/shared/building_inputs.h"
#include "algorithms/study/background.h"
#include "algorithms/study/example_airport.h"
#include "algorithms/study/layout_printing.h"
#include "algorithms/study/map_layout.h"
#include "algorithms/study/project_layers.h"
#include "algorithms/study/study_report.h"

#include <qgslayertree.h>
#include <qgslayoutmanager.h>
#include <qgsproject.h>
#include <qgsprojectviewsettings.h>
#include <qgsvectorlayer.h>

#include <QCoreApplication>
#include <QScopeGuard>
#include <QTemporaryDir>
#include <qgsrasterlayer.h>

namespace airportrisk {

namespace {

/// Marks a project as written by a study. A .qgz is a ZIP file, which ends in the length of a comment, in two bytes,
/// and then that comment. QGIS writes none.
const QByteArray zipComment("\x0C\0Airport Risk", 14);

/// Marks the layout that a study made, so that an update finds it among the user's own.
const QString decreeMapMark = QStringLiteral("airportrisk/decree_map");

QByteArray contentOf(const QString &path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

/// Returns the area that the map must show: the zones, the airport's own area, and the runways and helipads.
Box areaOfMap(const StudyResults &study) {
    Box area = study.actual.stylized.back().zone.box();
    if (study.earlierZones)
        area.include(boxAround(*study.earlierZones));
    if (study.airportArea)
        area.include(study.airportArea->box());
    for (const Place &place : study.actual.loaded.scenario.places)
        area.include(place.nearEnd);
    constexpr double margin = 50; // metres
    return area.expandedBy(margin);
}

/// Sets the project's variables and metadata, and returns the lines of the title block. Users' text goes through
/// variables, so that nothing in it is read as an expression.
std::vector<std::pair<QString, QString>> describeStudyIn(QgsProject &project, const StudyResults &study) {
    const LoadedScenario &loaded = study.actual.loaded;
    const QString title =
        study.namesInTitle().title().isEmpty() ? tr("Third-party risk") : study.namesInTitle().title();
    const QString crs = nameOfCrs(loaded.workingCrs.crs);
    const std::vector<std::array<QString, 3>> facts{
        {"study_client", tr("Client"), study.texts.client},
        {"study_author", tr("Author"), study.texts.author},
        {"study_airport", tr("Airport"), loaded.airport},
        {"study_scenario", tr("Scenario"), loaded.scenarioName},
        {"study_reference", tr("Reference"), study.reference ? study.reference->loaded.scenarioName : QString()},
        {"study_data", tr("Data"), isExampleAirport(loaded.scenario) ? tr("Invented example") : QString()},
        {"study_date", tr("Date"), longDate(QDate::currentDate())},
        {"study_crs", tr("Coordinates"), crs}};
    QVariantMap variables{{"study_title", title}, {"study_note", noteOnMap(study)}};
    std::vector<std::pair<QString, QString>> titleBlock;
    for (const auto &[name, label, text] : facts) {
        variables[name] = text.isNull() ? QStringLiteral("") : text;
        if (!text.isEmpty() || name == QLatin1String("study_client") || name == QLatin1String("study_author"))
            titleBlock.emplace_back(label, QStringLiteral("[% @%1 %]").arg(name));
    }
    titleBlock.emplace_back(
        tr("Scale"),
        QStringLiteral("1 : [% format_number(map_get(item_variables('map'), 'map_scale'), 0, '%1') %] (A3)")
            .arg(language()));
    setStudyVariables(project, variables);
    return titleBlock;
}

/// Prints the decree map, once the caller has been told that the rest is known.
void printMap(QgsLayout &layout, const ProjectSources &sources, const QDir &copies, ProjectFiles &files) {
    sources.beforePrinting(files.background);
    constexpr double usualDotsPerInch = 300;
    // Drawing the picture finer than it is would only cost time and bytes.
    const double dotsPerInch = files.background.isEmpty() ? usualDotsPerInch : backgroundDotsPerInch;
    files.map = printLayout(layout, copies.filePath(QStringLiteral("map.pdf")), dotsPerInch, sources.mayHandleEvents);
}

/// Writes the project, and returns the file's content. If it `isUntouched`, that is marked.
QByteArray saved(QgsProject &project, const QString &path, bool isUntouched) {
    if (!project.write(path))
        fail(tr("'%1' cannot be written: %2", path, reasonOfFailedWrite(QFileInfo(path).path(), project.error())));
    QByteArray content = contentOf(path);
    if (isUntouched && content.endsWith(QByteArray(2, '\0'))) // the length of an empty comment
        content = content.chopped(2) + zipComment;
    return content;
}

QgsPrintLayout &addDecreeMap(QgsProject &project, const QDomDocument &layoutTemplate,
                             const std::vector<std::pair<QString, QString>> &titleBlock, Findings &findings) {
    QgsPrintLayout *layout = nullptr; // the project's layout manager will own it
    if (layoutTemplate.isNull())
        layout = standardLayout(project, titleBlock).release();
    else
        layout = layoutFromTemplate(project, layoutTemplate, findings).release();
    layout->setName(tr("Decree map"));
    layout->setCustomProperty(decreeMapMark, true);
    project.layoutManager()->addLayout(layout);
    return *layout;
}

/// Returns the layout that the study made, under whatever name it has now, or else the first with a map. It is null if
/// there is none.
QgsPrintLayout *decreeMapIn(QgsProject &project) {
    QgsPrintLayout *first = nullptr;
    for (QgsPrintLayout *layout : project.layoutManager()->printLayouts()) {
        if (mainMapOf(*layout) == nullptr)
            continue;
        if (layout->customProperty(decreeMapMark).toBool())
            return layout;
        if (first == nullptr)
            first = layout;
    }
    return first;
}

/// Adds the picture of the background below all other layers.
QgsMapLayer *addBackgroundLayer(QgsProject &project, const QString &path) {
    QgsMapLayer *layer = project.addMapLayer(new QgsRasterLayer(path, tr("Background")), false);
    project.layerTreeRoot()->addLayer(layer)->setExpanded(false);
    return layer;
}

ProjectFiles newProject(const StudyResults &study, const ProjectSources &sources, const QDir &copies,
                        Findings &findings, const Progress &progress) {
    const QgsCoordinateReferenceSystem &crs = study.actual.loaded.workingCrs.crs;
    QgsProject project;
    project.setFileName(copies.filePath(asText(projectFileName)));
    project.setFilePathStorage(Qgis::FilePathType::Relative);
    project.setCrs(crs);
    project.setEllipsoid(QStringLiteral("NONE"));
    project.setTransformContext(sources.transformContext);
    QList<QgsMapLayer *> onMap =
        addLayers(project, sources.layers, study.actual.loaded.airportScenario(), copies, progress.part(0, 0.3));
    QgsPrintLayout &layout = addDecreeMap(project, sources.layoutTemplate, describeStudyIn(project, study), findings);
    progress.report(0.35);

    QgsLayoutItemMap &map = *mainMapOf(layout);
    frameArea(map, areaOfMap(study), crs);
    project.viewSettings()->setDefaultViewExtent({map.extent(), crs});
    ProjectFiles files;
    const QList<QgsMapLayer *> inLegend(onMap.rbegin(), onMap.rend()); // the zones first
    std::unique_ptr<QgsMapLayer> invented;
    if (sources.background == nullptr && sources.earlierProject.isEmpty() &&
        isExampleAirport(study.actual.loaded.scenario))
        invented = exampleBackground();
    if (QgsMapLayer *background = invented ? invented.get() : sources.background) {
        const QString path = copies.filePath(asText(backgroundFile));
        writeBackground(*background, map, path, findings);
        files.background = contentOf(path);
        onMap << addBackgroundLayer(project, path);
        progress.report(0.4);
    }
    showLayers(map, onMap, inLegend);
    progress.report(0.45);
    printMap(layout, sources, copies, files);
    progress.report(0.9);
    files.project = saved(project, project.fileName(), true);
    files.variables = project.customVariables();
    return files;
}

/// Leaves the map where the user has it, unless the zones have outgrown it. It then returns the area that it shows.
std::optional<QgsReferencedRectangle> fitKeptMap(QgsLayoutItemMap &map, const StudyResults &study, bool keepsBackground,
                                                 Findings &findings) {
    const QgsCoordinateReferenceSystem &crs = study.actual.loaded.workingCrs.crs;
    const Box zones = study.actual.stylized.back().zone.box();
    const QgsRectangle shown = map.extent();
    const Box frame{shown.xMinimum(), shown.yMinimum(), shown.xMaximum(), shown.yMaximum()};
    if (map.crs() != crs || frame.contains(zones))
        return {};
    const Box area = areaOfMap(study);
    frameArea(map, area, crs);
    findings.note(tr("The zones did not fit the layout's map, so it has a new scale and centre."));
    if (keepsBackground)
        findings.warn(
            tr("The map now reaches beyond the study's picture of the background. Update again with BACKGROUND."),
            Gravity::Formality);
    return QgsReferencedRectangle(QgsRectangle(area.west, area.south, area.east, area.north), crs);
}

/// Brings the project that is in the study's folder up to date, with all that the user changed in it.
ProjectFiles keptProject(QgsProject &project, QgsPrintLayout &layout, const StudyResults &study,
                         const ProjectSources &sources, const QDir &copies, Findings &findings,
                         const Progress &progress) {
    const QDir home = QFileInfo(sources.earlierProject).absoluteDir();
    const QList<QgsMapLayer *> newOnMap =
        showCopies(project, sources.layers, study.actual.loaded.airportScenario(), copies, progress.part(0.15, 0.35));
    describeStudyIn(project, study);
    QgsLayoutItemMap &map = *mainMapOf(layout);
    ProjectFiles files;
    files.background = contentOf(home.filePath(asText(backgroundFile)));
    files.newMapArea = fitKeptMap(map, study, sources.background == nullptr && !files.background.isEmpty(), findings);
    addToMap(map, newOnMap);
    if (sources.background != nullptr) {
        const QString path = copies.filePath(asText(backgroundFile));
        writeBackground(*sources.background, map, path, findings);
        if (files.background.isEmpty())
            map.setLayers(map.layers() << addBackgroundLayer(project, path));
        files.background = contentOf(path);
        moveSources(project, home, copies, progress.silent(), {asText(backgroundFile)});
    }
    progress.report(0.35);
    printMap(layout, sources, copies, files);

    // A project stores its paths from where it is written, so that must be in the study's own folder.
    moveSources(project, copies, home, progress.part(0.7, 0.9));
    const HiddenFiles hidden(home.path());
    files.project = saved(project, hidden.path(asText(projectFileName)), isUntouchedProject(sources.earlierProject));
    files.variables = project.customVariables();
    return files;
}

} // namespace

void setStudyVariables(QgsProject &project, const QVariantMap &variables) {
    const QString before = project.customVariables().value(QStringLiteral("study_title")).toString();
    const QString title = variables.value(QStringLiteral("study_title")).toString();
    QVariantMap all = project.customVariables();
    for (auto variable = variables.begin(); variable != variables.end(); ++variable)
        if (variable.key().startsWith(QLatin1String("study_")))
            all.insert(variable.key(), variable.value());
    project.setCustomVariables(all);
    QgsProjectMetadata metadata = project.metadata();
    metadata.setTitle(title);
    metadata.setAuthor(variables.value(QStringLiteral("study_author")).toString());
    project.setMetadata(metadata);
    if (QgsLayerTreeGroup *results = project.layerTreeRoot()->findGroup(before);
        results != nullptr && !before.isEmpty())
        results->setName(title);
}

void frameDecreeMap(QgsProject &project, const QgsReferencedRectangle &area) {
    if (QgsPrintLayout *layout = decreeMapIn(project))
        frameArea(*mainMapOf(*layout), {area.xMinimum(), area.yMinimum(), area.xMaximum(), area.yMaximum()},
                  area.crs());
}

ProjectFiles makeProject(const StudyResults &study, const ProjectSources &sources, Findings &findings,
                         const Progress &progress) {
    // The main thread attends to the user between the steps.
    const Progress steps([] { return false; },
                         [&](double fraction) {
                             if (sources.mayHandleEvents)
                                 QCoreApplication::processEvents();
                             progress.report(fraction);
                         });
    const QTemporaryDir temporary;
    if (!temporary.isValid())
        fail(tr("'%1' cannot be written: %2", QDir::tempPath(), temporary.errorString()));
    const QDir copies(QDir(temporary.path()).canonicalPath());
    if (!sources.earlierProject.isEmpty()) {
        QgsProject earlier;
        if (QgsPrintLayout *layout = earlier.read(sources.earlierProject) ? decreeMapIn(earlier) : nullptr) {
            ProjectFiles files = keptProject(earlier, *layout, study, sources, copies, findings, steps);
            files.isKept = true;
            return files;
        }
        findings.warn(tr("The study's project cannot be read or has no layout with a map, so a new one is made."),
                      Gravity::Formality);
    }
    return newProject(study, sources, copies, findings, steps);
}

bool isUntouchedProject(const QString &path) {
    return contentOf(path).endsWith(zipComment);
}

} // namespace airportrisk
