#include "algorithms/scenario/package.h"

#include "algorithms/layers/gdal_support.h"
#include "algorithms/scenario/schema/airport_tables.h"
#include "algorithms/tables/findings/findings.h"
#include "algorithms/tables/values/words.h"

#include <ogr_api.h>
#include <qgsogrutils.h>

#include <array>

namespace airportrisk {

namespace {

/// The index of the column with the field's best name, or -1.
int indexOf(OGRLayerH layer, const Field &field) {
    OGRFeatureDefnH definition = OGR_L_GetLayerDefn(layer);
    int best = -1;
    int bestRank = std::numeric_limits<int>::max();
    for (int index = 0; index < OGR_FD_GetFieldCount(definition); ++index) {
        const QString header = asText(OGR_Fld_GetNameRef(OGR_FD_GetFieldDefn(definition, index)));
        if (const std::optional<HeaderMatch> match = matchHeader(header, field); match && match->rank < bestRank) {
            best = index;
            bestRank = match->rank;
        }
    }
    return best;
}

QString textInRow(const gdal::ogr_feature_unique_ptr &row, int index) {
    return index < 0 ? QString() : asText(OGR_F_GetFieldAsString(row.get(), index)).simplified();
}

Dataset openPackageFile(const QString &path) {
    const std::array<const char *, 2> drivers{"GPKG", nullptr};
    return Dataset(GDALOpenEx(path.toUtf8().constData(), GDAL_OF_VECTOR, drivers.data(), nullptr, nullptr));
}

void readAirports(OGRLayerH layer, Package &package) {
    const int nameIndex = indexOf(layer, fields::airportName);
    const int classIndex = indexOf(layer, fields::airportClass);
    OGR_L_ResetReading(layer);
    while (const gdal::ogr_feature_unique_ptr row{OGR_L_GetNextFeature(layer)}) {
        const auto cell = [&row](int index) { return textInRow(row, index); };
        const QString code = cell(classIndex);
        const auto complain = [&](const QString &text, const char *field, const QString &value) {
            package.fault =
                Finding{Severity::Error, text, tr("table airport"), OGR_F_GetFID(row.get()), asText(field), value}
                    .describe();
        };
        if (!code.isEmpty() && !isOneOf(code, "0 1"))
            complain(tr("this must be 0 or 1."), fields::airportClass.name, code);
        for (const PackageAirport &earlier : package.airports)
            if (nameKey(earlier.name) == nameKey(cell(nameIndex)))
                complain(tr("an earlier row has the same name."), fields::airport.name, earlier.name);
        package.airports.push_back({cell(nameIndex), code.isEmpty() ? std::nullopt : std::optional(code == '1')});
    }
}

} // namespace

std::optional<Package> Package::open(const QString &path) {
    const GdalErrors quiet;
    const Dataset file = openPackageFile(path);
    if (!file)
        return {};
    Package package{path, {}, {}};
    for (int index = 0; index < GDALDatasetGetLayerCount(file.get()); ++index) {
        OGRLayerH layer = GDALDatasetGetLayer(file.get(), index);
        const QString name = asText(OGR_L_GetName(layer));
        if (const gdal::ogr_feature_unique_ptr first{OGR_L_GetNextFeature(layer)})
            package.layers << name;
        if (nameKey(name) == QLatin1String("airport"))
            readAirports(layer, package);
        if (nameKey(name) == QLatin1String("buildings"))
            package.buildingsHavePeople = indexOf(layer, fields::peopleByDay) >= 0;
    }
    return package;
}

QString Package::uriOf(const QString &layerName) const {
    for (const QString &name : layers)
        if (nameKey(name) == nameKey(layerName))
            return path + QStringLiteral("|layername=") + name;
    return {};
}

bool Package::hasTrafficWithoutRunway(const QString &scenario) const {
    const GdalErrors quiet;
    const Dataset file = openPackageFile(path);
    OGRLayerH traffic = file ? GDALDatasetGetLayerByName(file.get(), "traffic") : nullptr;
    if (traffic == nullptr)
        return false;
    const int runwayIndex = indexOf(traffic, fields::runway);
    const int scenarioIndex = indexOf(traffic, fields::scenario);
    while (const gdal::ogr_feature_unique_ptr row{OGR_L_GetNextFeature(traffic)}) {
        const QString ofRow = textInRow(row, scenarioIndex);
        const bool counts = scenario.isEmpty() || ofRow.isEmpty() || nameKey(ofRow) == nameKey(scenario);
        if (counts && textInRow(row, runwayIndex).isEmpty())
            return true;
    }
    return false;
}

} // namespace airportrisk
