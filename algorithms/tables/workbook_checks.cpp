#include "algorithms/tables/workbook_checks.h"

#include "algorithms/tables/values/units.h"

namespace airportrisk {
namespace {

/// Holds the marks of a workbook against the columns and rows that are read.
class MarkChecker {
public:
    MarkChecker(const Sheet &sheet, const WorkbookMarks &marks, const TableLayout &layout, const QString &label,
                Findings &findings)
        : mSheet(sheet), mMarks(marks), mLayout(layout), mLabel(label), mFindings(findings) {}

    void check() const {
        checkHiddenRows();
        const std::set<qint64> unread = rowsThatAreNotRead();
        for (const Column &column : mLayout.columns) {
            if (mMarks.hiddenColumns.count(column.index) > 0)
                report(
                    {Severity::Warning, tr("the column '%1' is hidden in the workbook, but is read.", column.header)});
            checkFormulas(column, unread);
            checkTextAmongNumbers(column);
        }
    }

private:
    void report(Finding finding) const {
        finding.layer = mLabel;
        finding.gravity = Gravity::RowsInDoubt;
        mFindings.add(std::move(finding));
    }

    void checkHiddenRows() const {
        std::vector<qint64> rows;
        for (const std::size_t record : mLayout.records)
            if (mMarks.hiddenRows.count(mSheet.record(record).number) > 0)
                rows.push_back(mSheet.record(record).number);
        if (!rows.empty())
            report({Severity::Warning, tr("%1 row(s) are hidden in the workbook, by a filter or by hand, but are read "
                                          "like the others: %2. Delete them if they must not count.",
                                          rows.size(), listOfRows(rows))});
    }

    /// Returns the totals and the rows that a layer does not show. Any other row may only seem to hold no data, for
    /// lack of its formulas' values.
    std::set<qint64> rowsThatAreNotRead() const {
        std::set<qint64> rows;
        for (const std::size_t record : mLayout.totals)
            rows.insert(mSheet.record(record).number);
        for (std::size_t record = 0; record < mSheet.size(); ++record)
            if (!mSheet.isPicked(record) && mSheet.filledCells(record) > 0)
                rows.insert(mSheet.record(record).number);
        return rows;
    }

    void checkFormulas(const Column &column, const std::set<qint64> &unread) const {
        const auto isRead = [&](const CellPlace &place) {
            return place.second == column.index && place.first > mSheet.record(mLayout.header).number &&
                   unread.count(place.first) == 0;
        };
        for (const CellPlace &place : mMarks.formulasWithoutValue)
            if (isRead(place))
                report({Severity::Error,
                        tr("this is a formula whose value is not in the file. Open the workbook in a spreadsheet "
                           "program and save it."),
                        {},
                        place.first,
                        column.header});
        std::vector<qint64> rows;
        for (const CellPlace &place : mMarks.formulaErrors)
            if (isRead(place))
                rows.push_back(place.first);
        if (!rows.empty())
            report({Severity::Warning, tr("formulas in the column '%1' give an error instead of a value, in row(s) %2.",
                                          column.header, listOfRows(rows))});
    }

    /// Warns of the first text such as 1.200 among number cells. One that nothing decides is an error of its row, and
    /// weights are decided by their categories.
    void checkTextAmongNumbers(const Column &column) const {
        const Quantity quantity = column.field->quantity;
        const auto isNumber = [&](std::size_t record) {
            return mSheet.isNumberCell(record, column.index) &&
                   readNumber(mSheet.cell(record, column.index)).isNumber();
        };
        if (quantity == Quantity::Text || quantity == Quantity::Kilograms ||
            std::none_of(mLayout.records.begin(), mLayout.records.end(), isNumber))
            return;
        for (const std::size_t record : mLayout.records) {
            const std::string_view cell = mSheet.cell(record, column.index);
            const NumberReadings readings = readNumber(measureIn(cell, quantity).number);
            const std::optional<double> value = readings.under(column.mark);
            if (value && readings.isAmbiguous() && !mSheet.isNumberCell(record, column.index)) {
                report({Severity::Warning,
                        tr("this is text among numbers, and is read as %1. Type it as a number.", *value),
                        {},
                        mSheet.record(record).number,
                        column.header,
                        toQString(cell)});
                return;
            }
        }
    }

    const Sheet &mSheet;
    const WorkbookMarks &mMarks;
    const TableLayout &mLayout;
    const QString &mLabel;
    Findings &mFindings;
};

} // namespace

void checkWorkbook(const Sheet &sheet, const TableLayout &layout, const QString &label, Findings &findings) {
    if (!sheet.marks)
        return;
    findings.add({Severity::Note, tr("the sheet '%1' is read.", sheet.marks->sheetName), label});
    if (layout.isComplete && sheet.size() > 0)
        MarkChecker(sheet, *sheet.marks, layout, label, findings).check();
}

} // namespace airportrisk
