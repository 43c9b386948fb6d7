#include "algorithms/preparation/example_package.h"

#include "algorithms/layers/gdal_support.h"
#include "algorithms/scenario/names.h"
#include "algorithms/tables/delimited_text.h"
#include "algorithms/text.h"
#include "engine/model/parameter_file.h"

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

void addValueList(GDALDatasetH package, const char *name, std::vector<std::string> values) {
    std::vector<OGRCodedValue> codes;
    codes.reserve(values.size() + 1);
    for (std::string &value : values)
        codes.push_back({value.data(), nullptr});
    codes.push_back({nullptr, nullptr});
    const std::unique_ptr<std::remove_pointer_t<OGRFieldDomainH>, decltype(&OGR_FldDomain_Destroy)> domain(
        OGR_CodedFldDomain_Create(name, "", OFTString, OFSTNone, codes.data()), OGR_FldDomain_Destroy);
    check(GDALDatasetAddFieldDomain(package, domain.get(), nullptr));
}

OGRLayerH createLayer(GDALDatasetH package, const QString &name, const QStringList &headers) {
    const OGRwkbGeometryType type = !headers.contains(QLatin1String("WKT")) ? wkbNone
                                    : name == QLatin1String("runways")      ? wkbLineString
                                    : name == QLatin1String("routes")       ? wkbCompoundCurve
                                                                            : wkbPoint;
    const std::unique_ptr<std::remove_pointer_t<OGRSpatialReferenceH>, decltype(&OSRRelease)> crs(
        OSRNewSpatialReference(nullptr), OSRRelease);
    check(OSRImportFromEPSG(crs.get(), 28992) == OGRERR_NONE);
    OGRLayerH layer = GDALDatasetCreateLayer(package, name.toUtf8().constData(), type == wkbNone ? nullptr : crs.get(),
                                             type, nullptr);
    check(layer != nullptr);
    GDALSetMetadataItem(layer, "DESCRIPTION", "Example on the runway of Lelystad; all else is invented", nullptr);
    for (const QString &header : headers) {
        if (header == QLatin1String("WKT"))
            continue;
        const bool numeric =
            isOneOf(header, "displace1 displace2 from_deg to_deg share mtow_kg movements surcharge day night");
        const gdal::ogr_field_def_unique_ptr field(
            OGR_Fld_Create(header.toUtf8().constData(), numeric ? OFTReal : OFTString));
        if (isOneOf(header, "phase category period"))
            OGR_Fld_SetDomainName(field.get(), header.toUtf8().constData());
        check(OGR_L_CreateField(layer, field.get(), FALSE) == OGRERR_NONE);
    }
    return layer;
}

void copyLayer(GDALDatasetH package, const QString &name) {
    QFile file(QStringLiteral(":/airportrisk/examples/lelystad/%1.csv").arg(name));
    check(file.open(QIODevice::ReadOnly));
    const Sheet sheet = parseDelimitedText(file.readAll().toStdString(), name, [](const QStringList &) { return 0; });
    const QStringList headers = sheet.cells(0);
    OGRLayerH layer = createLayer(package, name, headers);
    for (std::size_t record = 1; record < sheet.size(); ++record) {
        const gdal::ogr_feature_unique_ptr feature(OGR_F_Create(OGR_L_GetLayerDefn(layer)));
        for (int column = 0; column < headers.size(); ++column) {
            std::string cell(sheet.cell(record, column));
            if (headers[column] == QLatin1String("WKT")) {
                OGRGeometryH geometry = nullptr;
                char *text = cell.data();
                check(OGR_G_CreateFromWkt(&text, nullptr, &geometry) == OGRERR_NONE);
                OGR_F_SetGeometryDirectly(feature.get(), geometry);
            } else if (!cell.empty()) {
                OGR_F_SetFieldString(feature.get(),
                                     OGR_F_GetFieldIndex(feature.get(), headers[column].toUtf8().constData()),
                                     cell.c_str());
            }
        }
        check(OGR_L_CreateFeature(layer, feature.get()) == OGRERR_NONE);
    }
}

} // namespace

std::vector<ParameterName> exampleLayers() {
    return {param::traffic,   param::aircraft, param::meteo,   param::sectors,
            param::buildings, param::routes,   param::runways, param::helipads};
}

void writeExamplePackage(const QString &gdalPath) {
    const GdalErrors errors;
    Dataset package(
        GDALCreate(GDALGetDriverByName("GPKG"), gdalPath.toUtf8().constData(), 0, 0, 0, GDT_Unknown, nullptr));
    check(package != nullptr);
    std::vector<std::string> categories{"Excluded"};
    for (const Category &category : loadParameters(0).categories)
        categories.push_back(category.name);
    addValueList(package.get(), "phase", {"takeoff", "landing"});
    addValueList(package.get(), "period", {"day", "night"});
    addValueList(package.get(), "category", categories);
    for (const ParameterName layer : exampleLayers())
        copyLayer(package.get(), asText(layer).toLower());
    package.reset();
    check(!GdalErrors::any());
}

} // namespace airportrisk
