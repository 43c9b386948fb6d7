#include "algorithms/study/project_layers.h"

#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/project/closed_layer.h"
#include "algorithms/study/study_folder.h"
#include "algorithms/text.h"

#include <qgslayertree.h>
#include <qgsproject.h>
#include <qgsrasterlayer.h>
#include <qgsrenderer.h>
#include <qgsvectorlayer.h>

namespace airportrisk {
namespace {

bool isOnMap(LayerRole role) {
    constexpr std::array shown{LayerRole::Helipads,      LayerRole::Runways,     LayerRole::AssessedPoints,
                               LayerRole::AssessedAreas, LayerRole::AirportArea, LayerRole::ReferenceZones,
                               LayerRole::Zones};
    return std::count(shown.begin(), shown.end(), role) > 0;
}

/// Tells whether a layer is one that the user may edit before an update, and so no result.
bool isInputOfStudy(const Appearance &appearance) {
    const std::array inputs{
        param::airport,  param::traffic,    param::referenceTraffic, param::runwayUse, param::routeUse,
        param::aircraft, param::runways,    param::helipads,         param::routes,    param::sectors,
        param::meteo,    param::population, param::airportArea,      param::settings};
    const bool isHeld = appearance.output.back().isDigit(); // as REGISTER_1 is
    return isHeld || std::any_of(inputs.begin(), inputs.end(),
                                 [&](ParameterName name) { return appearance.output == asText(name); });
}

/// Copies a staged file from memory into the folder, unless that has it already, and returns its path there.
QString copyOf(const ResultLayer &resultLayer, const QDir &copies) {
    QString path = copies.filePath(QFileInfo(resultLayer.file.path).fileName());
    if (!QFileInfo::exists(path) && !writeGdalFile(path, bytesInMemory(resultLayer.stagedPath)))
        fail(tr("'%1' cannot be written: %2", path, GdalErrors::last()));
    return path;
}

/// A layer that has no airport and scenario of its own gets the study's.
Appearance appearanceOf(const ResultLayer &resultLayer, const AirportScenario &airportScenario) {
    Appearance appearance = resultLayer.appearance;
    if (appearance.airportScenario.title().isEmpty())
        appearance.airportScenario = airportScenario;
    return appearance;
}

/// Opens the copy of a layer with its style, and adds it to the project.
QgsMapLayer *addCopy(QgsProject &project, QgsLayerTreeGroup &group, const ResultLayer &resultLayer,
                     const AirportScenario &airportScenario, const QDir &copies) {
    const Appearance appearance = appearanceOf(resultLayer, airportScenario);
    const QString path = copyOf(resultLayer, copies);
    std::unique_ptr<QgsMapLayer> opened;
    if (isRaster(appearance.role))
        opened = std::make_unique<QgsRasterLayer>(path, appearance.title);
    else
        opened = std::make_unique<QgsVectorLayer>(path + QStringLiteral("|layername=") + resultLayer.file.layerName,
                                                  appearance.title);
    if (!opened->isValid())
        fail(tr("%1: '%2' is not a layer or file that can be read.", appearance.title, opened->source()));
    QgsMapLayer *layer = project.addMapLayer(opened.release(), false);
    applyAppearance(*layer, appearance);
    QgsLayerTreeLayer *node = group.addLayer(layer);
    node->setItemVisibilityChecked(isOnMap(appearance.role));
    node->setExpanded(isOnMap(appearance.role));
    if (const auto *raster = qobject_cast<const QgsRasterLayer *>(layer))
        trimRasterLegend(*node, *raster);
    return layer;
}

/// Tells whether the study's folder has this layer from an earlier run.
bool existsAlready(const DataLocation &file) {
    if (file.layerName.isEmpty())
        return QFileInfo::exists(file.path);
    const GdalErrors quiet;
    const Dataset package(GDALOpenEx(file.path.toUtf8().constData(), GDAL_OF_VECTOR, nullptr, nullptr, nullptr));
    return package && GDALDatasetGetLayerByName(package.get(), file.layerName.toUtf8().constData()) != nullptr;
}

} // namespace

QList<QgsMapLayer *> addLayers(QgsProject &project, std::vector<ResultLayer> layers,
                               const AirportScenario &airportScenario, const QDir &copies, const Progress &progress) {
    std::stable_sort(layers.begin(), layers.end(),
                     [](const ResultLayer &a, const ResultLayer &b) { return a.appearance.role < b.appearance.role; });
    QgsLayerTreeGroup *inputs = project.layerTreeRoot()->addGroup(tr("Inputs"));
    QgsLayerTreeGroup *results =
        project.layerTreeRoot()->addGroup(airportScenario.title().isEmpty() ? tr("Results") : airportScenario.title());
    QList<QgsMapLayer *> onMap;
    for (const ResultLayer &resultLayer : layers) {
        progress.report(static_cast<double>(project.count()) / static_cast<double>(layers.size()));
        QgsLayerTreeGroup &group = isInputOfStudy(resultLayer.appearance) ? *inputs : *results;
        QgsMapLayer *layer = addCopy(project, group, resultLayer, airportScenario, copies);
        if (isOnMap(resultLayer.appearance.role))
            onMap << layer;
    }
    return onMap;
}

QList<QgsMapLayer *> showCopies(QgsProject &project, const std::vector<ResultLayer> &layers,
                                const AirportScenario &airportScenario, const QDir &copies, const Progress &progress) {
    QList<QgsMapLayer *> newOnMap;
    for (const ResultLayer &resultLayer : layers) {
        progress.report(static_cast<double>(&resultLayer - layers.data()) / static_cast<double>(layers.size()));
        bool isShown = false;
        for (QgsMapLayer *layer : project.mapLayers()) {
            if (DataLocation::of({}, *layer).collidesWith(resultLayer.file)) {
                ClosedLayer(*layer).reopen(copyOf(resultLayer, copies));
                // A style for points draws nonsense on polygons, and the other way round.
                if (const QString role = StoredOrigin(layer->metadata()).role;
                    !role.isEmpty() && role != nameOf(resultLayer.appearance.role))
                    applyAppearance(*layer, appearanceOf(resultLayer, airportScenario));
                isShown = true;
            }
        }
        if (isShown || existsAlready(resultLayer.file))
            continue;
        QgsMapLayer *layer = addCopy(project, *project.layerTreeRoot(), resultLayer, airportScenario, copies);
        if (isOnMap(resultLayer.appearance.role))
            newOnMap << layer;
    }
    return newOnMap;
}

void moveSources(QgsProject &project, const QDir &from, const QDir &to, const Progress &progress,
                 const QStringList &fileNames) {
    double done = 0;
    for (QgsMapLayer *layer : project.mapLayers()) {
        progress.report(done++ / project.count());
        const QFileInfo file(DataLocation::of({}, *layer).path);
        if (file.dir() != from || (!fileNames.isEmpty() && !fileNames.contains(file.fileName())))
            continue;
        // The file there may still have another type of geometry, and QGIS would then drop the style.
        auto *vector = qobject_cast<QgsVectorLayer *>(layer);
        std::unique_ptr<QgsFeatureRenderer> style;
        if (vector != nullptr && vector->renderer() != nullptr)
            style.reset(vector->renderer()->clone());
        ClosedLayer(*layer).reopen(to.filePath(file.fileName()));
        if (style)
            vector->setRenderer(style.release());
    }
}

} // namespace airportrisk
