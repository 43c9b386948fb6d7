#include "algorithms/layers/input/workbook.h"

#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/input/cell_comparison.h"
#include "algorithms/layers/input/workbook_markup.h"
#include "algorithms/text.h"

#include <ogr_api.h>
#include <qgsogrutils.h>

namespace airportrisk {
namespace {

/// What is known of a sheet before one is chosen.
struct SheetSummary {
    OGRLayerH layer;
    QString name;
    bool isHidden;
    qint64 rows = 0;
    int score = 0;
    bool couldBeTable = false;    ///< it has the required columns, and rows under them
    bool fitsAlternative = false; ///< the same, but with only an alternative to the required columns
    bool hasGeometry = false;
    bool hasOneOfNeeded = false; ///< of the schema's `needsOneOf`
    QStringList firstRow = {};
};

/// Copies the first rows of a sheet as GDAL gives them.
Sheet leadingCellsOf(OGRLayerH layer, std::size_t mostRows, const Progress &progress) {
    Sheet sheet;
    sheet.origin = Sheet::Workbook;
    OGR_L_ResetReading(layer);
    while (sheet.size() < mostRows) {
        const gdal::ogr_feature_unique_ptr feature(OGR_L_GetNextFeature(layer));
        if (!feature)
            break;
        progress.throwIfCancelled();
        const qint64 row = OGR_F_GetFID(feature.get());
        sheet.startRecord(row, row);
        for (int field = 0; field < OGR_F_GetFieldCount(feature.get()); ++field)
            sheet.addCell(OGR_F_GetFieldAsString(feature.get(), field));
    }
    return sheet;
}

/// Puts the filled cells of a row in the columns that the file has them in. Returns false if their number differs.
bool moveToColumns(std::vector<std::string_view> &cells, const std::vector<std::size_t> &columns) {
    std::vector<std::string_view> filled;
    std::copy_if(cells.begin(), cells.end(), std::back_inserter(filled),
                 [](std::string_view cell) { return !cell.empty(); });
    if (filled.size() != columns.size())
        return false;
    cells.assign(std::max(cells.size(), columns.empty() ? 0 : columns.back() + 1), {});
    for (std::size_t index = 0; index < columns.size(); ++index)
        cells[columns[index]] = filled[index];
    return true;
}

/// Puts cells back in their columns, empties formulas that have no value, and gives percentages their sign back. Fails
/// if GDAL does not have a percentage where the file's XML has it, since it would then be read as a fraction.
void mendWorkbookCells(Sheet &sheet, SheetMarkup &markup, const QString &label) {
    constexpr double roundingSlack = 1e-12; // GDAL gives the fraction as text
    std::map<std::size_t, std::string> texts;
    sheet.rewrite([&](std::size_t record, std::vector<std::string_view> &cells) {
        const qint64 row = sheet.record(record).number;
        const auto columns = markup.filledColumns.find(row);
        if (columns != markup.filledColumns.end() && !moveToColumns(cells, columns->second))
            fail(tr("%1, row %2: the cells beside its merged cells cannot be placed. Split the merged cells.", label,
                    row));
        for (std::size_t column = 0; column < cells.size(); ++column) {
            if (isOdsFormula(cells[column]))
                cells[column] = {};
            const auto percentage = markup.percentages.find({row, column});
            if (percentage == markup.percentages.end() ||
                !qgsDoubleNear(toQString(cells[column]).toDouble(), percentage->second, roundingSlack))
                continue;
            texts[column] = (QString::number(100 * percentage->second, 'g', 15) + '%').toStdString();
            cells[column] = texts[column];
            markup.percentages.erase(percentage);
        }
    });
    if (!markup.percentages.empty())
        fail(tr("%1, row %2: a cell that is formatted as a percentage cannot be read. Type it as a plain number.",
                label, markup.percentages.begin()->first.first));
}

/// Chooses a sheet of an open workbook, and reads it.
class WorkbookReader {
public:
    WorkbookReader(const QString &path, const QString &label, const Schema &schema, const Progress &progress)
        : mPath(path), mLabel(label), mSchema(schema), mProgress(progress),
          mIsOds(path.endsWith(QLatin1String(".ods"), Qt::CaseInsensitive)) {}

    Sheet read(GDALDatasetH workbook, const SheetChoice &choice) {
        const int count = GDALDatasetGetLayerCount(workbook);
        QStringList hidden;
        if (count > 1)
            hidden = mIsOds ? hiddenSheetsOfOds(mPath) : hiddenSheetsOfXlsx(mPath);
        for (int index = 0; index < count; ++index) {
            OGRLayerH layer = GDALDatasetGetLayer(workbook, index);
            const QString name = QString::fromUtf8(OGR_L_GetName(layer));
            mSheets.push_back({layer, name, hidden.contains(name)});
        }
        const SheetSummary *chosen = sheetAskedFor(choice);
        // The sheet that is asked for is read first, so that damage in another one does not count.
        Sheet sheet = chosen != nullptr ? cellsOf(*chosen) : Sheet();
        for (SheetSummary &summary : mSheets)
            summarise(summary);
        // A sheet with all the usual columns goes first, since one with fewer may be a summary of it.
        if (std::none_of(mSheets.begin(), mSheets.end(), std::mem_fn(&SheetSummary::couldBeTable)))
            for (SheetSummary &summary : mSheets)
                summary.couldBeTable = summary.fitsAlternative;
        if (chosen == nullptr) {
            chosen = &onlyLikelySheet();
            sheet = cellsOf(*chosen);
        }
        tellOfOtherSheets(*chosen, choice.index == 0, sheet);
        return sheet;
    }

private:
    [[noreturn]] void failAsUnreadable() const {
        fail(tr("%1: the file '%2' cannot be read.", mLabel, mPath) + ' ' + GdalErrors::last());
    }

    /// Returns null if the choice is open.
    const SheetSummary *sheetAskedFor(const SheetChoice &choice) const {
        if (mSheets.empty() || GdalErrors::any())
            failAsUnreadable();
        if (choice.index && static_cast<std::size_t>(*choice.index) < mSheets.size())
            return &mSheets[*choice.index];
        if (choice.name.isEmpty())
            return nullptr;
        QStringList names;
        for (const SheetSummary &summary : mSheets) {
            if (summary.name.compare(choice.name, Qt::CaseInsensitive) == 0)
                return &summary;
            names << summary.name;
        }
        fail(tr("%1: it has no sheet named '%2'. Its sheets are: %3.", mLabel, choice.name, names));
    }

    void summarise(SheetSummary &summary) const {
        const Sheet start = leadingCellsOf(summary.layer, recordsSearchedForHeader, mProgress);
        const HeaderRow header = findHeader(start, [this](const QStringList &cells) { return mSchema.score(cells); });
        const QStringList headers = start.cells(header.record);
        summary.rows = std::max<qint64>(0, OGR_L_GetFeatureCount(summary.layer, TRUE));
        summary.score = header.score;
        summary.hasOneOfNeeded = mSchema.needsOneOf.empty() ||
                                 Schema{mSchema.needsOneOf, {}, Schema::NoGeometry, mSchema.named}.score(headers) > 0;
        summary.firstRow = start.cells(0);
        const bool hasRows =
            header.score > 0 && summary.hasOneOfNeeded && summary.rows > static_cast<qint64>(header.record) + 1;
        summary.couldBeTable = hasRows && mSchema.hasRequired(headers);
        summary.fitsAlternative = hasRows && mSchema.fittedTo(headers).hasRequired(headers);
        summary.hasGeometry =
            mSchema.shape != Schema::NoGeometry && Schema{{}, {}, mSchema.shape, mSchema.named}.score(headers) > 0;
    }

    /// Returns the names of the hidden or the visible sheets that could be the table. Where one has the geometry that
    /// the table needs, those without do not count.
    QStringList likelySheets(bool hidden) const {
        const bool needsGeometry = std::any_of(mSheets.begin(), mSheets.end(), [](const SheetSummary &summary) {
            return summary.couldBeTable && summary.hasGeometry;
        });
        QStringList names;
        for (const SheetSummary &summary : mSheets)
            if (summary.couldBeTable && summary.isHidden == hidden && summary.hasGeometry == needsGeometry)
                names << summary.name;
        return names;
    }

    /// If no sheet could be the table, it returns the visible one that comes nearest, whose faults are then reported.
    const SheetSummary &onlyLikelySheet() const {
        const QStringList visible = likelySheets(false);
        const QStringList hidden = likelySheets(true);
        if (visible.size() > 1)
            fail(tr("%1: the sheets %2 all look like this table. Name one, as in '%3|layername=%4'.", mLabel, visible,
                    mPath, visible.front()));
        if (visible.isEmpty() && !hidden.isEmpty())
            fail(tr("%1: only hidden sheets look like this table: %2. To read one, name it, as in '%3|layername=%4'.",
                    mLabel, hidden, mPath, hidden.front()));
        return *std::max_element(mSheets.begin(), mSheets.end(), [&](const SheetSummary &a, const SheetSummary &b) {
            return std::tuple(visible.contains(a.name), !a.isHidden, a.score) <
                   std::tuple(visible.contains(b.name), !b.isHidden, b.score);
        });
    }

    Sheet cellsOf(const SheetSummary &summary) const {
        Sheet sheet = leadingCellsOf(summary.layer, std::numeric_limits<std::size_t>::max(), mProgress);
        if (GdalErrors::any())
            failAsUnreadable();
        std::map<qint64, std::size_t> recordOfRow;
        SheetExtent extent{0, 0};
        for (std::size_t record = 0; record < sheet.size(); ++record) {
            recordOfRow[sheet.record(record).number] = record;
            extent = {sheet.record(record).number, std::max(extent.columns, sheet.width(record))};
        }
        SheetMarkup markup =
            mIsOds ? markupOfOds(mPath, summary.name, extent) : markupOfXlsx(mPath, summary.name, extent);
        if (mIsOds || !markup.percentages.empty())
            mendWorkbookCells(sheet, markup, mLabel);
        constexpr std::size_t mostColumnsOfGdal = 2000;
        for (const auto &[row, column] : markup.textCells) {
            const auto record = recordOfRow.find(row);
            if (record == recordOfRow.end())
                continue;
            if (column >= std::max(mostColumnsOfGdal, sheet.width(record->second)))
                throw TableTooLarge(tr("row %1 has more than the limit of %2 columns.", row, mostColumnsOfGdal));
            const std::string_view text = sheet.cell(record->second, column);
            if (text.find_first_of(".,") != std::string_view::npos &&
                text.find_first_of("0123456789") != std::string_view::npos)
                markup.marks.textCells.emplace(row, column);
        }
        markup.marks.sheetName = summary.name;
        sheet.marks = std::move(markup.marks);
        return sheet;
    }

    /// Whether a sheet that cannot be read as the table may yet hold more of its rows: it has nearly the same headers,
    /// or it has none and begins with a row like those of the table.
    static bool mayContinue(const SheetSummary &other, const SheetSummary &chosen, const Sheet &sheet) {
        constexpr int fewestHeaders = 3;
        constexpr int fewestCellsAlike = 3;
        if (other.isHidden || other.couldBeTable)
            return false;
        if (other.score > 0)
            return other.hasOneOfNeeded && other.score >= std::max(fewestHeaders, chosen.score - 1);
        int alike = 0;
        for (int column = 0; column < other.firstRow.size(); ++column) {
            const std::string cell = other.firstRow[column].toStdString();
            for (std::size_t record = 0; !cell.empty() && record < sheet.size(); ++record) {
                if (sheet.cell(record, column) == cell) {
                    ++alike;
                    break;
                }
            }
        }
        return alike >= fewestCellsAlike;
    }

    /// Puts the other sheets in the account. `isByDefault` says that QGIS took the first sheet for want of a name.
    void tellOfOtherSheets(const SheetSummary &chosen, bool isByDefault, Sheet &sheet) const {
        for (const SheetSummary &other : mSheets) {
            if (&other == &chosen || other.rows == 0)
                continue;
            const QString reason =
                other.isHidden ? tr("on the hidden sheet '%1'", other.name) : tr("on the sheet '%1'", other.name);
            sheet.passedOver.push_back({reason, other.rows});
            if (mayContinue(other, chosen, sheet))
                sheet.warnings << tr("the sheet '%1' is not read, but looks like more of this table. If it is, put its "
                                     "rows under those of '%2'.",
                                     other.name, chosen.name);
        }
        if (chosen.isHidden)
            sheet.warnings << tr("the sheet '%1' is hidden in the workbook, but is read.", chosen.name);
        QStringList rivals = likelySheets(false);
        rivals.removeAll(chosen.name);
        if (isByDefault && !rivals.isEmpty())
            sheet.warnings << tr("the layer shows the first sheet, '%1', but these look like this table too: %2. Add "
                                 "the sheet that you mean to the project by its name.",
                                 chosen.name, rivals);
    }

    const QString &mPath;
    const QString &mLabel;
    const Schema &mSchema;
    const Progress &mProgress;
    bool mIsOds;
    std::vector<SheetSummary> mSheets;
};

} // namespace

Sheet readWorkbook(const QString &path, const SheetChoice &choice, const QString &label, const Schema &schema,
                   const Progress &progress) {
    const GdalErrors errors;
    const CPLConfigOptionSetter xlsxHeaders("OGR_XLSX_HEADERS", "DISABLE", false);
    const CPLConfigOptionSetter xlsxTypes("OGR_XLSX_FIELD_TYPES", "STRING", false);
    const CPLConfigOptionSetter odsHeaders("OGR_ODS_HEADERS", "DISABLE", false);
    const CPLConfigOptionSetter odsTypes("OGR_ODS_FIELD_TYPES", "STRING", false);
    // GDAL knows few functions, and calls the file damaged if it meets another.
    const CPLConfigOptionSetter odsFormulas("ODS_RESOLVE_FORMULAS", "NO", false);
    const Dataset workbook(GDALOpenEx(path.toUtf8().constData(), GDAL_OF_VECTOR, nullptr, nullptr, nullptr));
    if (!workbook)
        fail(tr("%1: the file '%2' cannot be read.", label, path));
    return WorkbookReader(path, label, schema, progress).read(workbook.get(), choice);
}

} // namespace airportrisk
