#include "algorithms/tracks/track_folder.h"

#include "algorithms/layers/gdal_support.h"
#include "algorithms/scenario/schema/track_table.h"
#include "algorithms/tables/row_account.h"
#include "algorithms/tables/values/words.h"
#include "algorithms/tracks/tracks.h"

#include <QDir>

namespace airportrisk {

namespace {

/// So that a full folder does not flood the log.
constexpr int mostFilesListed = 20;

/// Whether a file only describes another, or is a part of a layer that is opened by another file. `layers` has the
/// names, in lower case and without a suffix, of the folder's Shapefiles and MapInfo tables.
bool isSidecar(const QFileInfo &file, const QSet<QString> &layers) {
    const QString name = file.fileName().toLower();
    const QString suffix = file.suffix().toLower();
    if (isOneOf(suffix, "dbf shx dat map id ind mid"))
        return layers.contains(file.completeBaseName().toLower());
    return isOneOf(suffix, "prj qpj cpg csvt properties qmd qml sld qix sbn sbx xsd gfs") ||
           suffix.startsWith(QLatin1String("gpkg-")) || name.endsWith(QLatin1String(".aux.xml")) ||
           name.endsWith(QLatin1String(".shp.xml"));
}

/// Whether GDAL takes a file for a layer of features. Formats of pictures that may hold features too, such as PDF, do
/// not count.
bool isLayerFile(const QFileInfo &file) {
    const QString suffix = file.suffix().toLower();
    if (isOneOf(suffix, "gpkg gdb geojson shp")) // also if it is damaged, which must not pass for a stray file
        return true;
    QString path = file.filePath();
    if (suffix == QLatin1String("gz"))
        path.prepend(QLatin1String("/vsigzip/"));
    const GdalErrors quiet;
    if (suffix == QLatin1String("zip")) { // only opening tells what an archive holds
        path.prepend(QLatin1String("/vsizip/"));
        return Dataset(GDALOpenEx(path.toUtf8().constData(), GDAL_OF_VECTOR, nullptr, nullptr, nullptr)) != nullptr;
    }
    GDALDriverH driver = GDALIdentifyDriverEx(path.toUtf8().constData(), GDAL_OF_VECTOR, nullptr, nullptr);
    return driver != nullptr && GDALGetMetadataItem(driver, GDAL_DCAP_RASTER, nullptr) == nullptr;
}

bool isReadWithoutQgis(const QString &path) {
    return TableSource::isBarePath(path) || TableSource::isFlightLog(path);
}

} // namespace

TrackFolder::TrackFolder(Run &run, ParameterName parameter) : mRun(run), mParameter(parameter) {
    if (!run.has(parameter))
        return;
    const QDir folder(run.text(parameter));
    const QFileInfoList files =
        folder.entryInfoList(QDir::Files, QDir::Name) + folder.entryInfoList({"*.gdb"}, QDir::Dirs, QDir::Name);
    QSet<QString> layers;
    for (const QFileInfo &file : files)
        if (isOneOf(file.suffix().toLower(), "shp tab mif"))
            layers.insert(file.completeBaseName().toLower());
    QStringList others;
    for (const QFileInfo &file : files) {
        if (isSidecar(file, layers))
            continue;
        const bool isEmpty = file.isFile() && file.size() == 0;
        if (!isEmpty && (isReadWithoutQgis(file.filePath()) || isLayerFile(file)))
            mPaths << file.filePath();
        else
            others << file.fileName();
    }
    if (mPaths.isEmpty())
        fail(tr("%1: '%2' holds no table or layer.", parameter, folder.path()));
    if (!others.isEmpty())
        run.findings.warn(tr("%1: these files are not read: %2.", parameter, listOfFirst(others, mostFilesListed)));
}

TableSource TrackFolder::sourceOf(const QString &path) const {
    if (isReadWithoutQgis(path))
        return {asText(mParameter), path};
    return TableSource::ofLayerFile(asText(mParameter), path);
}

std::optional<Table> TrackFolder::read(std::size_t index) {
    const TableSource source = sourceOf(mPaths[static_cast<int>(index)]);
    Table table = mRun.table(source, trackTable().schema());
    if (!table.isComplete())
        return table;
    // Routes and runways are lines too, and would pass for flights.
    const bool isOwnLayer = source.hasRole(LayerRole::Routes) || source.hasRole(LayerRole::Runways);
    const QString reason = isOwnLayer ? tr("it holds routes or runways") : whyNoTracks(table);
    if (reason.isEmpty())
        return table;
    RowAccount account(table, mRun.findings);
    for (const Row &row : table.rows(mRun.findings))
        account.leaveOut(row, tr("of a file without tracks"));
    account.close();
    table.warn(mRun.findings, Gravity::RowsInDoubt, tr("the file is skipped, since %1.", reason));
    mReasons << table.label() + QStringLiteral(": ") + reason;
    return {};
}

void TrackFolder::requireTracks() const {
    if (!mPaths.isEmpty() && mReasons.size() == mPaths.size())
        mRun.findings.error(tr("%1: no file holds tracks. If a column is not recognised, name it in COLUMNS. %2.",
                               mParameter, listOfFirst(mReasons, mostFilesListed)));
}

} // namespace airportrisk
