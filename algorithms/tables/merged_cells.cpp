#include "algorithms/tables/merged_cells.h"

#include "algorithms/tables/header_rows.h"

#include <map>

namespace airportrisk {
namespace {

/// Merged cells, with the records that they run through.
struct MergedRecords {
    std::vector<std::size_t> columns;
    std::vector<std::size_t> records; ///< never empty; the first has the value
};

std::vector<MergedRecords> mergedRecordsOf(const Sheet &sheet) {
    if (!sheet.marks || sheet.marks->merges.empty())
        return {};
    std::map<qint64, std::size_t> byRow;
    for (std::size_t record = 0; record < sheet.size(); ++record)
        byRow.emplace(sheet.record(record).number, record);
    std::vector<MergedRecords> all;
    for (const MergedCells &merge : sheet.marks->merges) {
        MergedRecords found{merge.columns, {}};
        for (auto row = byRow.find(merge.firstRow); row != byRow.end() && row->first <= merge.lastRow; ++row)
            found.records.push_back(row->second);
        if (!found.records.empty())
            all.push_back(std::move(found));
    }
    return all;
}

/// New texts for some cells, by record and then by column.
using CellChanges = std::map<std::size_t, std::map<std::size_t, std::string_view>>;

void applyCellChanges(const CellChanges &changes, Sheet &sheet) {
    sheet.rewrite([&](std::size_t record, std::vector<std::string_view> &cells) {
        const auto own = changes.find(record);
        if (own == changes.end())
            return;
        for (const auto &[column, text] : own->second) {
            if (column >= cells.size() && text.empty())
                continue;
            cells.resize(std::max(cells.size(), column + 1));
            cells[column] = text;
            if (!sheet.attributes.empty() && column < static_cast<std::size_t>(sheet.attributes[record].size()))
                sheet.attributes[record][static_cast<int>(column)] = toQString(text);
        }
    });
}

/// Returns the changes that empty the cells under a merge. They may hold old values, which the author does not see.
CellChanges coveredCellsEmptied(const std::vector<MergedRecords> &merges) {
    CellChanges changes;
    for (const MergedRecords &merge : merges)
        for (const std::size_t record : merge.records)
            for (const std::size_t column : merge.columns)
                if (record != merge.records.front() || column != merge.columns.front())
                    changes[record][column] = {};
    return changes;
}

void fillRowsOfMerges(const std::vector<MergedRecords> &merges, Sheet &sheet, WorkbookMarks &marks) {
    CellChanges changes;
    for (const MergedRecords &merge : merges) {
        const std::size_t top = merge.records.front();
        const std::size_t column = merge.columns.front();
        const bool isText = marks.textCells.count({sheet.record(top).number, column}) > 0;
        for (const std::size_t record : merge.records) {
            if (!sheet.cell(record, column).empty() || sheet.firstFilled(record) == sheet.width(record))
                continue;
            changes[record][column] = sheet.cell(top, column);
            if (isText)
                marks.textCells.emplace(sheet.record(record).number, column);
        }
    }
    applyCellChanges(changes, sheet);
}

/// Of the rows of a merged header, only the one that names the most fields keeps it.
void keepMergedHeadersOnce(const std::vector<MergedRecords> &merges, const Schema &schema, Sheet &sheet) {
    const HeaderSpotter spotter(schema);
    const std::size_t best = findHeader(sheet, [&](const QStringList &cells) { return schema.score(cells); }).record;
    CellChanges changes;
    for (const MergedRecords &merge : merges) {
        HeaderRow header;
        for (const std::size_t record : merge.records) {
            if (record != best && !spotter.isHeader(sheet, record))
                continue;
            if (const int score = schema.score(sheet.cells(record)); score > header.score)
                header = {record, score};
        }
        for (const std::size_t record : merge.records)
            if (header.score > 0 && record != header.record)
                changes[record][merge.columns.front()] = {};
    }
    applyCellChanges(changes, sheet);
}

/// Whether a field is an amount that adds up over rows, as movements and people do, and a weight or a year does not.
bool addsUpOverRows(const Field &field) {
    if (field.quantity == Quantity::Number) // a class or a risk is at most 1
        return field.range.least >= 0 && field.range.most > 1;
    return field.quantity == Quantity::PerYear || field.quantity == Quantity::Percent ||
           field.quantity == Quantity::Tonnes || field.quantity == Quantity::SquareMetres;
}

/// Holds merged cells against the columns and rows that are read.
class MergeChecker {
public:
    MergeChecker(const Sheet &sheet, const TableLayout &layout, const QString &label, Findings &findings)
        : mSheet(sheet), mLayout(layout), mLabel(label), mFindings(findings) {}

    void check(const MergedRecords &merge) const {
        const std::size_t top = merge.records.front();
        const bool hasData = std::any_of(merge.records.begin(), merge.records.end(), [this](std::size_t record) {
            return std::binary_search(mLayout.records.begin(), mLayout.records.end(), record);
        });
        const bool isHeader = std::count(merge.records.begin(), merge.records.end(), mLayout.header) > 0;
        for (const Column &column : mLayout.columns) {
            if (std::count(merge.columns.begin(), merge.columns.end(), column.index) == 0)
                continue;
            if (isHeader)
                checkHeader(merge, column);
            else if (!hasData || mSheet.cell(top, merge.columns.front()).empty())
                continue;
            else if (column.index == merge.columns.front())
                checkRows(merge, column);
            else
                report(Severity::Warning, top, column,
                       tr("this cell is merged with one to its left. The value counts for that column only, and this "
                          "one is read as empty."));
        }
    }

private:
    void report(Severity severity, std::size_t record, const Column &column, const QString &text) const {
        Finding finding{severity,      text,
                        mLabel,        mSheet.record(record).number,
                        column.header, toQString(mSheet.cell(record, column.index))};
        finding.gravity = Gravity::RowsInDoubt;
        mFindings.add(finding);
    }

    void checkHeader(const MergedRecords &merge, const Column &column) const {
        for (const std::size_t other : merge.columns) {
            const auto isFilled = [&](std::size_t record) { return !mSheet.cell(record, other).empty(); };
            if (other != column.index && std::any_of(mLayout.records.begin(), mLayout.records.end(), isFilled))
                report(Severity::Error, mLayout.header, column,
                       tr("this header is merged over several columns that hold values, and only one can be read. Give "
                          "each column a header of its own."));
        }
    }

    void checkRows(const MergedRecords &merge, const Column &column) const {
        const std::size_t top = merge.records.front();
        std::vector<qint64> rows;
        bool isPartlyShown = false;
        for (const std::size_t record : merge.records) {
            if (mSheet.cell(record, column.index) != mSheet.cell(top, column.index))
                continue;
            rows.push_back(mSheet.record(record).number);
            isPartlyShown = isPartlyShown || !mSheet.isPicked(record);
        }
        if (rows.size() > 1 && addsUpOverRows(*column.field))
            report(Severity::Error, top, column,
                   tr("this cell is merged over rows %1, so it may hold for each of them or for all together. Give "
                      "each row its own number.",
                      listOfRows(rows)));
        else if (isPartlyShown)
            report(Severity::Warning, top, column,
                   tr("this cell is merged over rows %1, of which the layer shows only some. A filter in QGIS sees the "
                      "value in the first row alone.",
                      listOfRows(rows)));
    }

    const Sheet &mSheet;
    const TableLayout &mLayout;
    const QString &mLabel;
    Findings &mFindings;
};

} // namespace

void fillMergedCells(Sheet &sheet, const Schema &schema) {
    const std::vector<MergedRecords> merges = mergedRecordsOf(sheet);
    if (!sheet.marks || merges.empty())
        return;
    if (!sheet.isLayer) // what a layer shows there stays, as it may be an edit
        applyCellChanges(coveredCellsEmptied(merges), sheet);
    fillRowsOfMerges(merges, sheet, *sheet.marks);
    keepMergedHeadersOnce(merges, schema, sheet);
}

void checkMergedCells(const Sheet &sheet, const TableLayout &layout, const QString &label, Findings &findings) {
    const MergeChecker checker(sheet, layout, label, findings);
    for (const MergedRecords &merge : mergedRecordsOf(sheet))
        checker.check(merge);
}

} // namespace airportrisk
