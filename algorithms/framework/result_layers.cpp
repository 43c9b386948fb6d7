#include "algorithms/framework/result_layers.h"

#include "algorithms/layers/commit/file_system.h"
#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/styles/stored_style.h"

#include <QFileInfo>

namespace airportrisk {

namespace {

/// Returns a key that is the same for this output in every run.
QString keyOf(const ResultLayer &resultLayer) {
    return nameOf(resultLayer.appearance.role) + ' ' + resultLayer.name;
}

/// Whether a layer with `role` starts hidden when one with `other` is loaded too, since together they would hide what
/// the run is about.
bool isCoveredBy(LayerRole role, LayerRole other) {
    return (role == LayerRole::RiskWithMeteo && other == LayerRole::Risk) ||
           (role == LayerRole::Difference && other == LayerRole::Ratio) ||
           ((role == LayerRole::Risk || role == LayerRole::Contours) && other == LayerRole::Zones) ||
           ((role == LayerRole::Ratio || role == LayerRole::Difference || role == LayerRole::Outside) &&
            other == LayerRole::AreaChanges);
}

} // namespace

void ResultLayers::storeStyles(const AirportScenario &airportScenario, StagedFiles &files, Findings &findings) {
    mAirportScenario = airportScenario;
    std::map<QString, std::vector<std::pair<QString, Appearance>>> inPackages; // by staged path
    QStringList paths;
    for (const ResultLayer &resultLayer : mLayers)
        paths << resultLayer.file.path;
    for (ResultLayer &resultLayer : mLayers) {
        Appearance &appearance = resultLayer.appearance;
        if (appearance.airportScenario.title().isEmpty())
            appearance.airportScenario = airportScenario;
        appearance.startsHidden = std::any_of(mLayers.begin(), mLayers.end(), [&](const ResultLayer &other) {
            return other.project != nullptr && isCoveredBy(appearance.role, other.appearance.role);
        });
        mGroup->expect(keyOf(resultLayer), appearance.role, resultLayer.file);
        const QString &path = resultLayer.file.path;
        if (resultLayer.stagedPath.isEmpty())
            continue;
        if (isGeoPackage(path)) {
            inPackages[resultLayer.stagedPath].emplace_back(resultLayer.file.layerName, appearance);
        } else if (!isInMemory(path)) {
            const StyleSidecars sidecars(path, appearance, paths);
            for (const auto &[sidecar, content] : sidecars.files)
                if (obstacleToWriting(sidecar).isEmpty())
                    files.write(sidecar, content);
            resultLayer.keepsUsersStyle = sidecars.keepsUsersStyle;
            if (sidecars.keepsUsersStyle)
                findings.note(tr("'%1' keeps your own style file. Check that its legend still fits.",
                                 QFileInfo(path).fileName()));
            if (!sidecars.namesake.isEmpty())
                findings.note(tr("'%1' gets no style file, for QGIS would apply that to '%2' too.",
                                 QFileInfo(path).fileName(), sidecars.namesake));
        }
    }
    for (const auto &[stagedPath, layers] : inPackages)
        storeInGeoPackage(stagedPath, layers);
}

ResultLayer &ResultLayers::layerOf(const QString &output) {
    return *std::find_if(mLayers.begin(), mLayers.end(),
                         [&output](const ResultLayer &layer) { return layer.file.parameter == output; });
}

Styling ResultLayers::stylingOf(std::size_t index) const {
    const ResultLayer &resultLayer = mLayers[index];
    // Layers are ordered by role, and within a role as they were added.
    constexpr int ranksPerRole = 10000;
    const int rank = static_cast<int>(resultLayer.appearance.role) * ranksPerRole + static_cast<int>(index);
    Styling styling(resultLayer.appearance, mAirportScenario, mGroup, {keyOf(resultLayer), rank});
    styling.keepsUsersStyle = resultLayer.keepsUsersStyle;
    return styling;
}

std::function<void(QgsMapLayer &)> ResultLayers::refresher() const {
    return [resultLayers = *this](QgsMapLayer &layer) {
        for (std::size_t index = 0; index < resultLayers.mLayers.size(); ++index) {
            if (resultLayers.mLayers[index].file.collidesWith(DataLocation::of({}, layer))) {
                resultLayers.stylingOf(index).refresh(layer);
                return;
            }
        }
    };
}

void ResultLayers::load(QgsProcessingContext &context, const LoadedLayers &loaded) const {
    for (std::size_t index = 0; index < mLayers.size(); ++index) {
        const ResultLayer &resultLayer = mLayers[index];
        const Appearance &appearance = resultLayer.appearance;
        if (resultLayer.project == nullptr)
            continue;
        if (loaded.projectShows(resultLayer.file, *resultLayer.project)) {
            QMap<QString, QgsProcessingContext::LayerDetails> toLoad = context.layersToLoadOnCompletion();
            toLoad.remove(resultLayer.uri); // QGIS enters a sink that it makes
            context.setLayersToLoadOnCompletion(toLoad);
            continue;
        }
        QgsProcessingContext::LayerDetails details(
            appearance.airportScenario.layerName(resultLayer.name), resultLayer.project, resultLayer.file.parameter,
            isRaster(appearance.role) ? QgsProcessingUtils::LayerHint::Raster : QgsProcessingUtils::LayerHint::Vector);
        details.forceName = resultLayer.file.parameter.isEmpty();
        details.setPostProcessor(new Styling(stylingOf(index)));
        context.addLayerToLoadOnCompletion(resultLayer.uri, details);
    }
}

} // namespace airportrisk
