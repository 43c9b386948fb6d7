#include "algorithms/layers/styles/stored_style.h"

#include "algorithms/layers/database/sql_dataset.h"
#include "algorithms/layers/styles/style_sheet.h"
#include "algorithms/layers/styles/xml.h"
#include "algorithms/tables/values/words.h"

#include <ogr_api.h>
#include <qgsogrutils.h>

#include <QDir>
#include <QUrl>

namespace airportrisk {

namespace {

const QString ownMark = QStringLiteral("Airport Risk wrote this");

/// Returns the document as text, under a comment that marks it as ours. QGIS drops that comment when a user saves over
/// it.
QString marked(const QDomDocument &document, const QString &dataset) {
    return QStringLiteral("<!-- %1 for \"%2\", and replaces it as long as this line stands. -->\n")
               .arg(ownMark, QString::fromLatin1(QUrl::toPercentEncoding(dataset, " ", "-"))) +
           document.toString(1);
}

QDomDocument metadataDocument(const Appearance &appearance) {
    QDomDocument document;
    document.setContent(QStringLiteral(R"(<qgis version="3.22.0"/>)"));
    QDomElement root = document.documentElement();
    metadataOf(appearance).writeMetadataXml(root, document);
    return document;
}

/// Runs an SQL statement, and returns whether it gives a row.
bool execute(const Dataset &package, const QString &statement) {
    OGRLayerH rows = GDALDatasetExecuteSQL(package.get(), statement.toUtf8().constData(), nullptr, nullptr);
    const bool hasRow = rows != nullptr && gdal::ogr_feature_unique_ptr(OGR_L_GetNextFeature(rows)) != nullptr;
    GDALDatasetReleaseResultSet(package.get(), rows);
    return hasRow;
}

/// Returns the SQL condition for a row of the style table that we wrote.
QString isOwnStyle() {
    return QStringLiteral("instr(styleQML, %1) > 0").arg(quotedText(ownMark));
}

/// Returns the table of styles. If there is none, it is made as QGIS would make it; null if that fails.
OGRLayerH styleTableOf(const Dataset &package) {
    if (OGRLayerH table = GDALDatasetGetLayerByName(package.get(), styleTable))
        return table;
    OGRLayerH table = GDALDatasetCreateLayer(package.get(), styleTable, nullptr, wkbNone, nullptr);
    for (const QString &name :
         asText("f_table_catalog f_table_schema f_table_name f_geometry_column styleName styleQML "
                "styleSLD useAsDefault description owner ui update_time")
             .split(' ')) {
        const bool isFlag = name == QLatin1String("useAsDefault");
        OGRFieldType type = OFTString;
        if (isFlag)
            type = OFTInteger;
        else if (name == QLatin1String("update_time"))
            type = OFTDateTime;
        const gdal::ogr_field_def_unique_ptr field(OGR_Fld_Create(name.toUtf8().constData(), type));
        OGR_Fld_SetSubType(field.get(), isFlag ? OFSTBoolean : OFSTNone);
        if (table != nullptr)
            OGR_L_CreateField(table, field.get(), TRUE);
    }
    return table;
}

/// Replaces our earlier style of the layer. Returns false if a style of the user's is the default.
bool storeStyle(const Dataset &package, OGRLayerH layer, const Appearance &appearance) {
    OGRLayerH table = styleTableOf(package);
    if (table == nullptr)
        return true;
    const QString name = asText(OGR_L_GetName(layer));
    const QString ofLayer = QStringLiteral(" FROM layer_styles WHERE f_table_name = %1 AND ").arg(quotedText(name));
    execute(package, "DELETE" + ofLayer + isOwnStyle());
    const bool isDefault = !execute(package, "SELECT 1" + ofLayer + "useAsDefault");
    const gdal::ogr_feature_unique_ptr row(OGR_F_Create(OGR_L_GetLayerDefn(table)));
    const QMap<QString, QString> cells{{"f_table_catalog", ""},
                                       {"f_table_schema", ""},
                                       {"f_table_name", name},
                                       {"f_geometry_column", OGR_L_GetGeometryColumn(layer)},
                                       {"styleName", "Airport Risk"},
                                       {"styleQML", marked(styleOf(appearance), name)},
                                       {"styleSLD", ""},
                                       {"useAsDefault", isDefault ? "1" : "0"},
                                       {"description", appearance.title}};
    for (auto cell = cells.begin(); cell != cells.end(); ++cell)
        OGR_F_SetFieldString(row.get(), OGR_F_GetFieldIndex(row.get(), cell.key().toUtf8().constData()),
                             cell.value().toUtf8().constData());
    if (OGR_L_CreateFeature(table, row.get()) != OGRERR_NONE)
        CPLError(CE_Failure, CPLE_AppDefined, "%s", styleTable);
    return isDefault;
}

/// Sets what GDAL itself shows of a layer. It then makes the tables for metadata.
void describeForGdal(OGRLayerH layer, const Appearance &appearance) {
    GDALSetMetadataItem(layer, "DESCRIPTION", appearance.description.toUtf8().constData(), nullptr);
    GDALSetMetadataItem(layer, "AIRPORTRISK_VERSION", AIRPORTRISK_VERSION, nullptr);
}

void storeMetadata(const Dataset &package, OGRLayerH layer, const Appearance &appearance) {
    execute(package, QStringLiteral("INSERT INTO gpkg_metadata (md_scope, md_standard_uri, mime_type, metadata) "
                                    "VALUES ('dataset', 'http://mrcc.com/qgis.dtd', 'text/xml', %1)")
                         .arg(quotedText(metadataDocument(appearance).toString(1))));
    execute(package, QStringLiteral("INSERT INTO gpkg_metadata_reference (reference_scope, table_name, md_file_id) "
                                    "SELECT 'table', %1, max(id) FROM gpkg_metadata")
                         .arg(quotedText(asText(OGR_L_GetName(layer)))));
}

/// Returns the name of another dataset that differs from `file` only in its suffix, or an empty text. A GeoPackage
/// looks inside itself for a style first, so it only counts for a metadata file: see `countsPackages`.
QString namesakeOf(const QFileInfo &file, const QStringList &otherOutputs, bool countsPackages) {
    QFileInfoList others = file.dir().entryInfoList(QDir::Files);
    for (const QString &path : otherOutputs)
        others << QFileInfo(path);
    for (const QFileInfo &other : std::as_const(others)) {
        const QString suffix = other.suffix().toLower();
        if (other.completeBaseName().compare(file.completeBaseName(), Qt::CaseInsensitive) == 0 &&
            other.absolutePath() == file.absolutePath() && suffix != file.suffix().toLower() &&
            (isOneOf(suffix, "shp geojson json geojsonl geojsons fgb gml kml gpx tab sqlite csv tsv txt xlsx xls ods "
                             "tif tiff asc vrt") ||
             (suffix == QLatin1String("gpkg") && countsPackages)))
            return other.fileName();
    }
    return {};
}

} // namespace

bool storeInGeoPackage(const Dataset &package, OGRLayerH layer, const Appearance &appearance) {
    describeForGdal(layer, appearance);
    storeMetadata(package, layer, appearance);
    return storeStyle(package, layer, appearance);
}

void storeInGeoPackage(const QString &gdalPath, const std::vector<std::pair<QString, Appearance>> &layers) {
    SqlDataset package = SqlDataset::openFile(gdalPath, gdalPath.section('/', -1));
    package.begin();
    const GdalErrors errors;
    // GDAL rewrites the metadata of all layers before the first statement after a change, so all changes come first.
    for (const auto &[name, appearance] : layers) {
        package.require(package.layer(name) != nullptr);
        describeForGdal(package.layer(name), appearance);
    }
    for (const auto &[name, appearance] : layers) {
        OGRLayerH layer = package.layer(name);
        storeMetadata(package.dataset(), layer, appearance);
        storeStyle(package.dataset(), layer, appearance);
        package.require(true);
    }
    package.commit();
}

bool holdsUsersStyle(const Dataset &package) {
    return GDALDatasetGetLayerByName(package.get(), styleTable) != nullptr &&
           execute(package, "SELECT 1 FROM layer_styles WHERE NOT " + isOwnStyle());
}

StyleSidecars::StyleSidecars(const QString &path, const Appearance &appearance, const QStringList &otherOutputs) {
    const QFileInfo dataset(path);
    for (const bool isStyle : {true, false}) {
        const QByteArray content =
            marked(isStyle ? styleOf(appearance) : metadataDocument(appearance), dataset.fileName()).toUtf8();
        QFile earlier(dataset.dir().filePath(dataset.completeBaseName() + (isStyle ? ".qml" : ".qmd")));
        constexpr qint64 longestMarkBytes = 4096;
        QByteArray firstLine;
        if (earlier.open(QIODevice::ReadOnly))
            firstLine = earlier.readLine(longestMarkBytes).trimmed();
        const bool isOwn = firstLine == content.left(content.indexOf('\n'));
        const QString other = isOwn ? QString() : namesakeOf(dataset, otherOutputs, !isStyle);
        const bool isUsers = earlier.exists() && !firstLine.contains(ownMark.toUtf8());
        if (other.isEmpty() && !isUsers)
            files[earlier.fileName()] = content;
        if (isStyle) {
            namesake = other;
            keepsUsersStyle = isUsers && other.isEmpty();
        }
    }
}

} // namespace airportrisk
