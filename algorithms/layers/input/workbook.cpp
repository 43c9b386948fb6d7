#include "algorithms/layers/input/workbook.h"

#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/input/percent_cells.h"
#include "algorithms/text.h"

#include <ogr_api.h>
#include <qgsogrutils.h>

namespace airportrisk {
namespace {

/// Copies the cells of a sheet, and gives percentages their sign back. Fails if GDAL does not have a percentage where
/// the file's XML has it, since it would then be read as a fraction.
Sheet cellsOf(OGRLayerH layer, const QString &path, const QString &label, const Progress &progress) {
    constexpr double roundingSlack = 1e-12; // GDAL gives the fraction as text
    Sheet sheet;
    sheet.origin = Sheet::Workbook;
    PercentCells percentages = percentCellsOf(path, QString::fromUtf8(OGR_L_GetName(layer)));
    while (const gdal::ogr_feature_unique_ptr feature{OGR_L_GetNextFeature(layer)}) {
        progress.throwIfCancelled();
        const qint64 row = OGR_F_GetFID(feature.get());
        sheet.startRecord(row, row);
        for (int field = 0; field < OGR_F_GetFieldCount(feature.get()); ++field) {
            const char *text = OGR_F_GetFieldAsString(feature.get(), field);
            const auto percentage = percentages.find({row, field});
            if (percentage == percentages.end() || !qgsDoubleNear(CPLAtof(text), percentage->second, roundingSlack)) {
                sheet.addCell(text);
                continue;
            }
            sheet.addCell((QString::number(100 * percentage->second, 'g', 15) + '%').toStdString());
            percentages.erase(percentage);
        }
    }
    if (!percentages.empty())
        fail(tr("%1, row %2: a cell that is formatted as a percentage cannot be read. Type it as a plain number.",
                label, percentages.begin()->first.first));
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
        if (!sheetName.isEmpty() && name.compare(sheetName, Qt::CaseInsensitive) != 0)
            continue;
        Sheet sheet = cellsOf(layer, path, label, progress);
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

QString nameOfSheet(const QString &path, int index) {
    const GdalErrors quiet;
    const Dataset workbook(GDALOpenEx(path.toUtf8().constData(), GDAL_OF_VECTOR, nullptr, nullptr, nullptr));
    OGRLayerH layer = workbook ? GDALDatasetGetLayer(workbook.get(), index) : nullptr;
    return layer != nullptr ? QString::fromUtf8(OGR_L_GetName(layer)) : QString();
}

} // namespace airportrisk
