#include "algorithms/framework/result_layers.h"

#include "algorithms/layers/styles/stored_style.h"

#include <QFileInfo>

namespace airportrisk {

namespace {

bool isGeoPackage(const QString &path) {
    return path.endsWith(QLatin1String(".gpkg"), Qt::CaseInsensitive);
}

QString keyOf(const Exhibit &exhibit) {
    return nameOf(exhibit.appearance.look) + ' ' + exhibit.name;
}

/// Layers that would paint over what the run is about.
bool isCoveredBy(Look look, Look other) {
    return (look == Look::RiskWithMeteo && other == Look::Risk) || (look == Look::Difference && other == Look::Ratio) ||
           ((look == Look::Risk || look == Look::Contours) && other == Look::Zones) ||
           ((look == Look::Ratio || look == Look::Difference || look == Look::Outside) && other == Look::AreaChanges);
}

} // namespace

void Showcase::storeStyles(const Subject &subject, StagedFiles &files, Findings &findings) {
    mSubject = subject;
    QStringList paths;
    for (const Exhibit &exhibit : mExhibits)
        paths << exhibit.file.path;
    for (Exhibit &exhibit : mExhibits) {
        Appearance &appearance = exhibit.appearance;
        if (appearance.subject.title().isEmpty())
            appearance.subject = subject;
        appearance.startsHidden = std::any_of(mExhibits.begin(), mExhibits.end(), [&](const Exhibit &other) {
            return other.project != nullptr && isCoveredBy(appearance.look, other.appearance.look);
        });
        mGroup->expect(keyOf(exhibit), appearance.look, exhibit.file);
        const QString &path = exhibit.file.path;
        if (exhibit.stagedPath.isEmpty())
            continue;
        if (isGeoPackage(path)) {
            storeInGeoPackage(exhibit.stagedPath, exhibit.file.layerName, appearance);
        } else if (!path.startsWith(QLatin1String("/vsimem/"))) {
            const StyleSidecars sidecars(path, appearance, paths);
            for (const auto &[sidecar, content] : sidecars.files)
                if (obstacleToWriting(sidecar).isEmpty())
                    files.write(sidecar, content);
            exhibit.keepsUsersStyle = sidecars.keepsUsersStyle;
            if (sidecars.keepsUsersStyle)
                findings.note(tr("'%1' keeps your own style file. Check that its legend still fits.",
                                 QFileInfo(path).fileName()));
            if (!sidecars.namesake.isEmpty())
                findings.note(tr("'%1' gets no style file, for QGIS would apply that to '%2' too.",
                                 QFileInfo(path).fileName(), sidecars.namesake));
        }
    }
}

void Showcase::storeStyle(const QString &output, const QString &uri, bool replacesLayer) {
    for (Exhibit &exhibit : mExhibits) {
        if (exhibit.file.parameter != output)
            continue;
        exhibit.uri = uri;
        if (replacesLayer && isGeoPackage(exhibit.file.path))
            exhibit.keepsUsersStyle = !storeInGeoPackage(exhibit.file.path, exhibit.file.layerName, exhibit.appearance);
    }
}

Styling Showcase::stylingOf(std::size_t index) const {
    const Exhibit &exhibit = mExhibits[index];
    const int rank = static_cast<int>(exhibit.appearance.look) * 10000 + static_cast<int>(index);
    Styling styling(exhibit.appearance, mSubject, mGroup, {keyOf(exhibit), rank});
    styling.keepsUsersStyle = exhibit.keepsUsersStyle;
    return styling;
}

std::function<void(QgsMapLayer &)> Showcase::refresher() const {
    return [showcase = *this](QgsMapLayer &layer) {
        for (std::size_t index = 0; index < showcase.mExhibits.size(); ++index) {
            if (showcase.mExhibits[index].file.collidesWith(FileUse::of({}, layer))) {
                showcase.stylingOf(index).refresh(layer);
                return;
            }
        }
    };
}

void Showcase::load(QgsProcessingContext &context, const LoadedLayers &loaded) const {
    for (std::size_t index = 0; index < mExhibits.size(); ++index) {
        const Exhibit &exhibit = mExhibits[index];
        const Appearance &appearance = exhibit.appearance;
        if (exhibit.project == nullptr)
            continue;
        if (loaded.projectShows(exhibit.file, *exhibit.project)) {
            QMap<QString, QgsProcessingContext::LayerDetails> toLoad = context.layersToLoadOnCompletion();
            toLoad.remove(exhibit.uri); // QGIS enters a sink that it makes
            context.setLayersToLoadOnCompletion(toLoad);
            continue;
        }
        QgsProcessingContext::LayerDetails details(
            appearance.isInput ? exhibit.file.layerName : appearance.subject.heading(exhibit.name), exhibit.project,
            exhibit.file.parameter,
            isRaster(appearance.look) ? QgsProcessingUtils::LayerHint::Raster : QgsProcessingUtils::LayerHint::Vector);
        details.forceName = exhibit.file.parameter.isEmpty();
        details.setPostProcessor(new Styling(stylingOf(index)));
        context.addLayerToLoadOnCompletion(exhibit.uri, details);
    }
}

} // namespace airportrisk
