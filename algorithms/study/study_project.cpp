#include "algorithms/study/study_project.h"

#include "algorithms/framework/parameter_names.h"
#include "algorithms/layers/gdal_support.h"
#include "algorithms/study/background.h"
#include "algorithms/study/example_airport.h"
#include "algorithms/study/map_layout.h"
#include "algorithms/study/study_report.h"

#include <qgslayertree.h>
#include <qgslayoutexporter.h>
#include <qgslayoutmanager.h>
#include <qgsproject.h>
#include <qgsprojectviewsettings.h>
#include <qgsvectorlayer.h>

#include <QTemporaryDir>

namespace airportrisk {

namespace {

/// Marks a project as written by a study. A .qgz is a ZIP file, which ends in the length of a comment, in two bytes,
/// and then that comment. QGIS writes none.
const QByteArray zipComment("\x0C\0Airport Risk", 14);

QByteArray contentOf(const QString &path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

bool isAnyOf(const Appearance &appearance, std::initializer_list<ParameterName> names) {
    return std::any_of(names.begin(), names.end(),
                       [&appearance](ParameterName name) { return appearance.output == asText(name); });
}

bool isOnMap(LayerRole role) {
    constexpr std::array shown{LayerRole::Helipads,      LayerRole::Runways,     LayerRole::AssessedPoints,
                               LayerRole::AssessedAreas, LayerRole::AirportArea, LayerRole::ReferenceZones,
                               LayerRole::Zones};
    return std::count(shown.begin(), shown.end(), role) > 0;
}

/// Copies a staged file from memory into the project's folder, and opens the layer there, so that the project stores a
/// relative path to it.
std::unique_ptr<QgsMapLayer> openCopy(const ResultLayer &resultLayer, const QDir &folder) {
    const QString path = folder.filePath(QFileInfo(resultLayer.file.path).fileName());
    if (!QFileInfo::exists(path) && !writeGdalFile(path, bytesInMemory(resultLayer.stagedPath)))
        fail(tr("'%1' cannot be written: %2", path, GdalErrors::last()));
    std::unique_ptr<QgsMapLayer> layer;
    if (isRaster(resultLayer.appearance.role))
        layer = std::make_unique<QgsRasterLayer>(path, resultLayer.appearance.title);
    else
        layer = std::make_unique<QgsVectorLayer>(path + QStringLiteral("|layername=") + resultLayer.file.layerName,
                                                 resultLayer.appearance.title);
    if (!layer->isValid())
        fail(tr("%1: '%2' is not a layer or file that can be read.", resultLayer.appearance.title, layer->source()));
    return layer;
}

/// Adds the layers to the project, in a group of inputs and one of results. Returns those that the map shows, from the
/// top down.
QList<QgsMapLayer *> addLayers(QgsProject &project, std::vector<ResultLayer> layers,
                               const AirportScenario &airportScenario, const QDir &folder) {
    std::stable_sort(layers.begin(), layers.end(),
                     [](const ResultLayer &a, const ResultLayer &b) { return a.appearance.role < b.appearance.role; });
    QgsLayerTreeGroup *inputs = project.layerTreeRoot()->addGroup(tr("Inputs"));
    QgsLayerTreeGroup *results =
        project.layerTreeRoot()->addGroup(airportScenario.title().isEmpty() ? tr("Results") : airportScenario.title());
    QList<QgsMapLayer *> onMap;
    for (ResultLayer &resultLayer : layers) {
        Appearance &appearance = resultLayer.appearance;
        if (appearance.airportScenario.title().isEmpty())
            appearance.airportScenario = airportScenario;
        QgsMapLayer *layer = project.addMapLayer(openCopy(resultLayer, folder).release(), false);
        applyAppearance(*layer, appearance);
        const bool isInput =
            isAnyOf(appearance, {param::airport, param::traffic, param::referenceTraffic, param::runways,
                                 param::helipads, param::routes, param::sectors, param::runwayUse, param::routeUse,
                                 param::meteo, param::population, param::airportArea});
        QgsLayerTreeGroup *group = isInput ? inputs : results;
        QgsLayerTreeLayer *node = group->addLayer(layer);
        node->setItemVisibilityChecked(isOnMap(appearance.role));
        node->setExpanded(isOnMap(appearance.role));
        if (const auto *raster = qobject_cast<const QgsRasterLayer *>(layer))
            trimRasterLegend(*node, *raster);
        if (isOnMap(appearance.role))
            onMap << layer;
    }
    return onMap;
}

/// Returns the area that the map must show: the zones, the airport's own area, and the runways and helipads.
Box areaOfMap(const StudyResults &study) {
    Box area = study.actual.stylized.back().zone.box();
    if (study.reference)
        area.include(study.reference->stylized.back().zone.box());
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
    project.setCustomVariables(variables);
    QgsProjectMetadata metadata = project.metadata();
    metadata.setTitle(title);
    metadata.setAuthor(study.texts.author);
    project.setMetadata(metadata);
    return titleBlock;
}

/// Prints the layout to a PDF file, and returns its content.
QByteArray printed(QgsLayout &layout, const QString &path) {
    QgsLayoutExporter::PdfExportSettings settings;
    settings.dpi = 300;
    settings.textRenderFormat = Qgis::TextRenderFormat::AlwaysText;
    const GdalErrors quiet;
    if (QgsLayoutExporter(&layout).exportToPdf(path, settings) != QgsLayoutExporter::Success ||
        !contentOf(path).trimmed().endsWith("%%EOF"))
        fail(tr("'%1' cannot be written: %2", path, tr("the layout could not be printed.")));
    return contentOf(path);
}

} // namespace

ProjectFiles makeProject(const StudyResults &study, const ProjectSources &sources, Findings &findings,
                         const Progress &progress) {
    const QTemporaryDir temporary;
    if (!temporary.isValid())
        fail(tr("'%1' cannot be written: %2", QDir::tempPath(), temporary.errorString()));
    const QDir folder(QDir(temporary.path()).canonicalPath());
    const QgsCoordinateReferenceSystem &crs = study.actual.loaded.workingCrs.crs;
    QgsProject project;
    project.setFileName(folder.filePath(QStringLiteral("study.qgz")));
    project.setFilePathStorage(Qgis::FilePathType::Relative);
    project.setCrs(crs);
    project.setEllipsoid(QStringLiteral("NONE"));
    project.setTransformContext(sources.transformContext);
    QList<QgsMapLayer *> onMap = addLayers(project, sources.layers, study.actual.loaded.airportScenario(), folder);
    const std::vector<std::pair<QString, QString>> titleBlock = describeStudyIn(project, study);
    progress.throwIfCancelled();

    QgsPrintLayout *layout = nullptr; // the project's layout manager will own it
    if (sources.layoutTemplate.isNull())
        layout = standardLayout(project, titleBlock).release();
    else
        layout = layoutFromTemplate(project, sources.layoutTemplate).release();
    layout->setName(tr("Decree map"));
    project.layoutManager()->addLayout(layout);
    QgsLayoutItemMap &map = *mainMapOf(*layout);
    frameArea(map, areaOfMap(study), crs);
    project.viewSettings()->setDefaultViewExtent({map.extent(), crs});
    ProjectFiles files;
    const QList<QgsMapLayer *> inLegend(onMap.rbegin(), onMap.rend()); // the zones first
    std::unique_ptr<QgsMapLayer> invented;
    if (sources.background == nullptr && isExampleAirport(study.actual.loaded.scenario))
        invented = exampleBackground();
    if (QgsMapLayer *background = invented ? invented.get() : sources.background) {
        const QString path = folder.filePath(asText(backgroundFile));
        writeBackground(*background, map, path, findings);
        files.background = contentOf(path);
        onMap << project.addMapLayer(new QgsRasterLayer(path, tr("Background")), false);
        project.layerTreeRoot()->addLayer(onMap.back())->setExpanded(false);
        progress.throwIfCancelled();
    }
    showLayers(map, onMap, inLegend);
    files.map = printed(*layout, folder.filePath(QStringLiteral("map.pdf")));
    if (!project.write())
        fail(tr("'%1' cannot be written: %2", project.fileName(), project.error()));
    files.project = contentOf(project.fileName());
    if (files.project.endsWith(QByteArray(2, '\0'))) // the length of an empty comment
        files.project = files.project.chopped(2) + zipComment;
    return files;
}

bool isUntouchedProject(const QString &path) {
    return contentOf(path).endsWith(zipComment);
}

} // namespace airportrisk
