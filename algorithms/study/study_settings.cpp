#include "algorithms/study/study_settings.h"

#include "algorithms/layers/commit/content_checksum.h"
#include "algorithms/layers/commit/users_work.h"
#include "algorithms/layers/gdal_support.h"
#include "algorithms/study/study_folder.h"

#include <qgsogrutils.h>

#include <QCryptographicHash>
#include <QDir>

namespace airportrisk {

namespace {

/// The stored names, in the order of StudySetting::Kind.
constexpr std::array settingKinds{"value", "origin", "held", "fact"};
constexpr int settingsFormat = 1;

/// Returns the value as text, in a form that means the same without the project that it was given in.
QString textOfSetting(const Run &run, const QgsProcessingParameterDefinition &parameter, ParameterName name,
                      const QgsCoordinateReferenceSystem &crs) {
    QString crsText = crs.authid().isEmpty() ? crs.toWkt(compat::wktForGdal) : crs.authid();
    if (parameter.type() == QgsProcessingParameterCrs::typeName())
        return crsText;
    if (parameter.type() == QgsProcessingParameterExtent::typeName()) {
        const Box box = run.extent(name, crs).value_or(Box());
        return QStringLiteral("%1,%2,%3,%4")
            .arg(asText(box.west), asText(box.east), asText(box.south), asText(box.north));
    }
    if (parameter.type() == QgsProcessingParameterDateTime::typeName())
        return run.date(name).toString(Qt::ISODate);
    return run.text(name);
}

bool takesFiles(const QgsProcessingParameterDefinition &parameter) {
    const QStringList types{QgsProcessingParameterFeatureSource::typeName(),
                            QgsProcessingParameterMultipleLayers::typeName(),
                            QgsProcessingParameterRasterLayer::typeName(), QgsProcessingParameterMapLayer::typeName(),
                            QgsProcessingParameterFile::typeName()};
    return types.contains(parameter.type());
}

/// Returns the files of an input. A layer that is in no file has an empty path.
std::vector<DataLocation> filesOfInput(const Run &run, const QgsProcessingParameterDefinition &parameter,
                                       ParameterName name) {
    if (parameter.type() == QgsProcessingParameterFile::typeName())
        return {{{}, run.text(name), {}}};
    if (parameter.type() == QgsProcessingParameterMapLayer::typeName())
        return {DataLocation::of(run.mapLayer(name)->name(), *run.mapLayer(name))};
    std::vector<DataLocation> files;
    if (parameter.type() == QgsProcessingParameterRasterLayer::typeName()) {
        std::copy_if(run.filesRead().begin(), run.filesRead().end(), std::back_inserter(files),
                     [&](const DataLocation &file) { return file.parameter == parameter.name(); });
        return files;
    }
    for (const TableSource &source : run.sources(name))
        files.push_back({source.label(), source.files().front().path, source.files().front().layerName});
    return files;
}

/// Joins the checksums of a GeoPackage's layers of features, or gives that of the one layer that `input` names.
QByteArray checksumsOfLayers(const DataLocation &input) {
    const GdalErrors quiet;
    const Dataset package(GDALOpenEx(input.path.toUtf8().constData(), GDAL_OF_VECTOR, nullptr, nullptr, nullptr));
    QByteArray checksums;
    for (int index = 0; package && index < GDALDatasetGetLayerCount(package.get()); ++index) {
        OGRLayerH layer = GDALDatasetGetLayer(package.get(), index);
        const QString name = asText(OGR_L_GetName(layer));
        if (input.layerName.isEmpty() ? !isFormatsOwnTable(name) : name == input.layerName)
            checksums += checksumOf(layer);
    }
    return checksums;
}

} // namespace

bool isAppliedToCopies(const QString &parameter) {
    static const QStringList applied{
        "SCENARIO", "REFERENCE_SCENARIO", "GROWTH",    "YEAR",        "YEAR_START", "AIRPORT", "AIRPORT_CLASS",
        "COLUMNS",  "DATE_ORDER",         "DAY_FIELD", "NIGHT_FIELD", "LOAD"};
    return applied.contains(parameter);
}

QString fingerprintOf(const DataLocation &input) {
    constexpr qint64 largestHashed = 20000000; // bytes; a larger file goes by its size and date, which is quicker
    const QFileInfo info(input.path);
    QFile file(input.path);
    if (!info.isFile() || !file.open(QIODevice::ReadOnly))
        return {};
    if (file.size() > largestHashed)
        return asText(file.size()) + ' ' + info.lastModified().toUTC().toString(Qt::ISODate);
    // The bytes of a GeoPackage change when QGIS closes it, and need not change when an edit is saved.
    QByteArray content = isGeoPackage(input.path) ? checksumsOfLayers(input) : QByteArray();
    if (content.isEmpty())
        content = file.readAll();
    return QString::fromLatin1(QCryptographicHash::hash(content, QCryptographicHash::Sha1).toHex());
}

StudySettings StudySettings::read(const QString &folder) {
    const QString path = QDir(folder).filePath(asText(resultsFile));
    const std::optional<Package> package = Package::open(path);
    if (!package)
        fail(tr("'%1' is not the folder of a study: it has no results.gpkg.", folder));
    if (package->uriOf(asText(param::settings)).isEmpty())
        fail(tr(
            "The study in '%1' does not remember its settings, as those of release 1.1.0 do not. Run 'Study' with its "
            "results.gpkg as PACKAGE, its buildings and settings, and another folder. That study can be updated.",
            folder));
    StudySettings settings;
    // A layer of QGIS would leave the file open in its pool of connections, and Windows could then not replace it.
    const GdalErrors quiet;
    const Dataset file(GDALOpenEx(path.toUtf8().constData(), GDAL_OF_VECTOR, nullptr, nullptr, nullptr));
    OGRLayerH rows = file ? GDALDatasetGetLayerByName(file.get(), "settings") : nullptr;
    if (rows == nullptr)
        fail(tr("%1: '%2' is not a layer or file that can be read.", param::settings, path));
    while (const gdal::ogr_feature_unique_ptr row{OGR_L_GetNextFeature(rows)}) {
        const auto cell = [&row](const char *field) {
            const int index = OGR_F_GetFieldIndex(row.get(), field);
            return index < 0 ? QString() : asText(OGR_F_GetFieldAsString(row.get(), index));
        };
        const auto kind = std::find_if(settingKinds.begin(), settingKinds.end(),
                                       [&](const char *known) { return cell("kind") == QLatin1String(known); });
        if (kind == settingKinds.end())
            fail(Finding{Severity::Error, tr("this must be value, origin, held or fact."), QStringLiteral("settings"),
                         OGR_F_GetFID(row.get()), QStringLiteral("kind"), cell("kind")}
                     .describe());
        settings.rows.push_back({static_cast<StudySetting::Kind>(kind - settingKinds.begin()), cell("name"),
                                 cell("value"), cell("content")});
    }
    if (settings.valuesOf(StudySetting::Fact, asText(studyFacts::formatVersion)).value(0).toInt() > settingsFormat)
        fail(tr("The study in '%1' was made by a later release. Upgrade Airport Risk to update it.", folder));
    return settings;
}

QStringList StudySettings::valuesOf(StudySetting::Kind kind, const QString &name) const {
    QStringList values;
    for (const StudySetting &row : rows)
        if (row.kind == kind && row.name == name)
            values << row.value;
    return values;
}

void StudySettings::write(Outputs &outputs, const QString &package) const {
    outputs.add({param::settings, package, QStringLiteral("settings"), tr("Settings"),
                 tr("What the study was run with. 'Update study' uses the values as they stand here.")});
    LayerWriter &layer = outputs.layer(param::settings, LayerLayout()
                                                            .text("kind", tr("Kind"))
                                                            .text("name", tr("Name"))
                                                            .text("value", tr("Value"))
                                                            .text("content", tr("Checksum")));
    for (const StudySetting &row : rows)
        layer.add({asText(settingKinds[row.kind]), row.name, row.value, row.fingerprint});
}

StudySettings settingsOf(const Run &run, const QgsProcessingParameterDefinitions &parameters, const QString &folder,
                         const QgsCoordinateReferenceSystem &crs, const StudySettings &earlier) {
    StudySettings settings{{{StudySetting::Fact, asText(studyFacts::formatVersion), asText(settingsFormat)}}};
    const QDir home(QDir(folder).absolutePath());
    for (const QgsProcessingParameterDefinition *parameter : parameters) {
        const QByteArray id = parameter->name().toLatin1();
        const ParameterName name(id.constData());
        if (parameter->isDestination() || (!takesFiles(*parameter) && !run.has(name)))
            continue;
        if (!takesFiles(*parameter)) {
            settings.rows.push_back({isAppliedToCopies(parameter->name()) ? StudySetting::Fact : StudySetting::Value,
                                     parameter->name(), textOfSetting(run, *parameter, name, crs)});
            continue;
        }
        const std::vector<DataLocation> files =
            run.has(name) ? filesOfInput(run, *parameter, name) : std::vector<DataLocation>();
        const bool isFromStudy = files.empty() ||
                                 files.front().collidesWith({{}, home.filePath(asText(resultsFile)), {}}) ||
                                 files.front().collidesWith({{}, home.filePath(asText(parametersFile)), {}});
        const auto isItsOrigin = [&](const StudySetting &row) {
            return row.kind == StudySetting::Origin && row.name == parameter->name();
        };
        if (isFromStudy && !earlier.rows.empty()) {
            std::copy_if(earlier.rows.begin(), earlier.rows.end(), std::back_inserter(settings.rows), isItsOrigin);
            continue;
        }
        for (const DataLocation &file : files) {
            // The address of a database or service may hold a password, so such a layer goes by its name.
            QString where = file.parameter;
            if (!file.path.isEmpty())
                where = home.relativeFilePath(QFileInfo(file.path).absoluteFilePath());
            if (!file.path.isEmpty() && !file.layerName.isEmpty())
                where += QStringLiteral("|layername=") + file.layerName;
            settings.rows.push_back({StudySetting::Origin, parameter->name(), where, fingerprintOf(file)});
        }
    }
    return settings;
}

} // namespace airportrisk
