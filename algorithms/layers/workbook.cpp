#include "algorithms/layers/workbook.h"

#include "algorithms/layers/gdal_support.h"
#include "algorithms/text.h"

#include <ogr_api.h>
#include <qgsogrutils.h>

namespace airportrisk {
namespace {

Sheet cellsOf(OGRLayerH layer, const Progress &progress) {
    Sheet sheet;
    sheet.origin = Sheet::Workbook;
    while (const gdal::ogr_feature_unique_ptr feature{OGR_L_GetNextFeature(layer)}) {
        progress.throwIfCancelled();
        sheet.startRecord(OGR_F_GetFID(feature.get()), OGR_F_GetFID(feature.get()));
        for (int field = 0; field < OGR_F_GetFieldCount(feature.get()); ++field)
            sheet.addCell(OGR_F_GetFieldAsString(feature.get(), field));
    }
    return sheet;
}

} // namespace

Sheet readWorkbook(const QString &path, const QString &sheetName, const QString &label, const HeaderScore &score,
                   const Progress &progress) {
    const GdalErrors errors;
    const CPLConfigOptionSetter xlsxHeaders("OGR_XLSX_HEADERS", "DISABLE", false);
    const CPLConfigOptionSetter xlsxTypes("OGR_XLSX_FIELD_TYPES", "STRING", false);
    const CPLConfigOptionSetter odsHeaders("OGR_ODS_HEADERS", "DISABLE", false);
    const CPLConfigOptionSetter odsTypes("OGR_ODS_FIELD_TYPES", "STRING", false);
    const Dataset workbook(GDALOpenEx(path.toUtf8().constData(), GDAL_OF_VECTOR, nullptr, nullptr, nullptr));
    if (!workbook)
        fail(tr("%1: the file '%2' cannot be read.", label, path));

    Sheet best;
    int bestScore = -1;
    QStringList candidates;
    for (int index = 0; index < GDALDatasetGetLayerCount(workbook.get()); ++index) {
        OGRLayerH layer = GDALDatasetGetLayer(workbook.get(), index);
        const QString name = QString::fromUtf8(OGR_L_GetName(layer));
        if (!sheetName.isEmpty() && name != sheetName)
            continue;
        Sheet sheet = cellsOf(layer, progress);
        const int found = findHeader(sheet, score).score;
        if (found > bestScore) {
            best = std::move(sheet);
            bestScore = found;
            candidates.clear();
        }
        if (found == bestScore)
            candidates << name;
    }
    if (GdalErrors::any() || candidates.isEmpty())
        fail(tr("%1: the file '%2' cannot be read.", label, path) + ' ' + GdalErrors::last());
    if (candidates.size() > 1 && bestScore > 0)
        fail(tr("%1: the sheets %2 all look like this table. Name one, as in '%3|layername=%4'.", label, candidates,
                path, candidates.front()));
    return best;
}

} // namespace airportrisk
