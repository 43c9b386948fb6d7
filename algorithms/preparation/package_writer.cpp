#include "algorithms/preparation/package_writer.h"

#include "algorithms/framework/parameter_names.h"
#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/geo/crs_lifetime.h"
#include "algorithms/qgis_compat.h"
#include "algorithms/scenario/schema/package_tables.h"
#include "algorithms/tables/formats/delimited_text.h"
#include "algorithms/text.h"

#include <ogr_api.h>
#include <ogr_srs_api.h>
#include <qgsogrutils.h>

#include <QFile>

namespace airportrisk {
namespace {

void check(bool succeeded) {
    if (!succeeded)
        fail(tr("'%1' cannot be written: %2", param::output, GdalErrors::last()));
}

/// Stores a column's choices in the package, so that other programs than QGIS offer them too. Columns of one name share
/// their list.
void addValueList(GDALDatasetH package, const InputColumn &column) {
    if (GDALDatasetGetFieldDomain(package, column.field->name) != nullptr)
        return;
    std::vector<std::string> values;
    values.reserve(column.choices.size());
    std::vector<OGRCodedValue> codes;
    codes.reserve(column.choices.size() + 1);
    for (const Choice &choice : column.choices)
        codes.push_back({values.emplace_back(choice.value.toStdString()).data(), nullptr});
    codes.push_back({nullptr, nullptr});
    const std::unique_ptr<std::remove_pointer_t<OGRFieldDomainH>, decltype(&OGR_FldDomain_Destroy)> domain(
        OGR_CodedFldDomain_Create(column.field->name, "", OFTString, OFSTNone, codes.data()), OGR_FldDomain_Destroy);
    check(GDALDatasetAddFieldDomain(package, domain.get(), nullptr));
}

OGRFieldType fieldTypeOf(const InputColumn &column) {
    switch (column.storage) {
    case InputColumn::Real:
        return OFTReal;
    case InputColumn::Integer:
        return OFTInteger;
    case InputColumn::Date:
        return OFTDate;
    default:
        return OFTString;
    }
}

OGRLayerH createLayer(GDALDatasetH package, const InputTable &table, OGRSpatialReferenceH crs) {
    // QGIS and GDAL both number the flat types of geometry as WKB does.
    const auto type = static_cast<OGRwkbGeometryType>(table.geometry.inPackage);
    OGRLayerH layer = GDALDatasetCreateLayer(package, table.name, type == wkbNone ? nullptr : crs, type, nullptr);
    check(layer != nullptr);
    for (const InputColumn &column : table.ownColumns()) {
        const gdal::ogr_field_def_unique_ptr field(OGR_Fld_Create(column.field->name, fieldTypeOf(column)));
        if (column.storage == InputColumn::Text && !column.choices.empty()) {
            addValueList(package, column);
            OGR_Fld_SetDomainName(field.get(), column.field->name);
        }
        check(OGR_L_CreateField(layer, field.get(), FALSE) == OGRERR_NONE);
    }
    return layer;
}

/// Empty cells stay NULL, and the column WKT is the geometry.
void addRow(OGRLayerH layer, const QStringList &headers, const QStringList &cells) {
    const gdal::ogr_feature_unique_ptr feature(OGR_F_Create(OGR_L_GetLayerDefn(layer)));
    for (int column = 0; column < cells.size(); ++column) {
        QByteArray cell = cells[column].toUtf8();
        if (headers[column] == QLatin1String("WKT")) {
            OGRGeometryH geometry = nullptr;
            char *text = cell.data();
            check(OGR_G_CreateFromWkt(&text, nullptr, &geometry) == OGRERR_NONE);
            OGR_F_SetGeometryDirectly(feature.get(), geometry);
        } else if (!cell.isEmpty()) {
            OGR_F_SetFieldString(feature.get(),
                                 OGR_F_GetFieldIndex(feature.get(), headers[column].toUtf8().constData()),
                                 cell.constData());
        }
    }
    check(OGR_L_CreateFeature(layer, feature.get()) == OGRERR_NONE);
}

void addExampleRows(OGRLayerH layer, const QString &name, const QString &scenario = {}) {
    QFile file(QStringLiteral(":/airportrisk/examples/lelystad/%1.csv").arg(name));
    check(file.open(QIODevice::ReadOnly));
    const Sheet sheet = parseDelimitedText(file.readAll().toStdString(), name, [](const QStringList &) { return 0; });
    for (std::size_t record = 1; record < sheet.size(); ++record)
        addRow(layer, QStringList{QStringLiteral("scenario")} + sheet.cells(0),
               QStringList{scenario} + sheet.cells(record));
}

/// The view lists each helipad, and both halves of each runway's name.
void addDirections(GDALDatasetH package) {
    // The GeoPackage standard wants a first column of unique integers (requirement 151). The first SELECT gives the
    // columns their types; newer SQLite makes a column a blob unless the others agree. The last adds a row without a
    // name, since GDAL gives an empty view other fields, which an open layer then mixes up.
    const QString view = QStringLiteral(
        "CREATE VIEW %1 AS WITH pairs AS (SELECT 1000000 + 2 * fid AS id, replace(runway, '-', '/') || '/' AS name "
        "FROM runways) SELECT fid, helipad AS runway FROM helipads "
        "UNION ALL SELECT CAST(id AS INTEGER), CAST(trim(substr(name, 1, instr(name, '/') - 1)) AS TEXT) FROM pairs "
        "UNION ALL SELECT CAST(id + 1 AS INTEGER), CAST(trim(substr(name, instr(name, '/')), ' /') AS TEXT) FROM pairs "
        "UNION ALL SELECT CAST(1000000 AS INTEGER), CAST(NULL AS TEXT)");
    const QString entry = QStringLiteral(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier) VALUES ('%1', 'attributes', '%1')");
    for (const QString &statement : {view, entry})
        GDALDatasetExecuteSQL(package, statement.arg(asText(directionsView)).toUtf8().constData(), nullptr, nullptr);
}

} // namespace

void writePackage(const QString &gdalPath, const PackageAirport &airport, const QgsCoordinateReferenceSystem &crs,
                  bool withExample) {
    const GdalErrors errors;
    Dataset package(
        GDALCreate(GDALGetDriverByName("GPKG"), gdalPath.toUtf8().constData(), 0, 0, 0, GDT_Unknown, nullptr));
    const std::unique_ptr<std::remove_pointer_t<OGRSpatialReferenceH>, decltype(&OSRRelease)> reference(
        OSRNewSpatialReference(requireDefinition(crs).toWkt(compat::wktForGdal).toUtf8().constData()), OSRRelease);
    check(package != nullptr && reference != nullptr);
    OSRSetAxisMappingStrategy(reference.get(), OAMS_TRADITIONAL_GIS_ORDER);
    for (const InputTable &table : packageTables()) {
        const QString name = asText(table.name);
        OGRLayerH layer = createLayer(package.get(), table, reference.get());
        if (name.toUpper() == asText(param::airport)) {
            if (!airport.name.isEmpty())
                addRow(layer, {asText(fields::airportName.name), asText(fields::airportClass.name)},
                       {airport.name, asText(airport.atFiveAirports == true ? 1 : 0)});
        } else if (withExample && name.toUpper() == asText(param::traffic)) {
            addExampleRows(layer, name, QStringLiteral("2025"));
            addExampleRows(layer, name + QStringLiteral("_2035"), QStringLiteral("2035"));
            addExampleRows(layer, name + QStringLiteral("_2045"), QStringLiteral("2045"));
        } else if (withExample && name.endsWith(QLatin1String("_use"))) {
            addExampleRows(layer, name, QStringLiteral("2045"));
        } else if (withExample) {
            addExampleRows(layer, name);
        }
    }
    addDirections(package.get());
    package.reset();
    check(!GdalErrors::any());
}

} // namespace airportrisk
