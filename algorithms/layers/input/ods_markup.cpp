#include "algorithms/layers/input/workbook_markup.h"
#include "algorithms/layers/input/zipped_xml.h"

#include <algorithm>

namespace airportrisk {
namespace {

using namespace zipped_xml;

/// Returns how often a row or cell is repeated, or how far a cell spans, which is 1 if the element does not say.
int timesInOds(const Element &element, const char *name) {
    return std::max(1, attributeOf(element, name).toInt());
}

bool isHiddenInOds(const Element &element) {
    const QString visibility = attributeOf(element, "visibility");
    return visibility == QLatin1String("collapse") || visibility == QLatin1String("filter");
}

/// Collects the markup of a sheet from its tokens. Equal rows or cells that follow each other are written once, with
/// the number of repeats.
class OdsSheetReader {
public:
    explicit OdsSheetReader(const SheetExtent &extent) : mExtent(extent) {}

    void visit(const Element &element) {
        if (isStartOf(element, "table-column")) {
            advance(element);
            for (std::size_t column = mColumn; column < mEndColumn && isHiddenInOds(element); ++column)
                markup.marks.hiddenColumns.insert(column);
        } else if (isStartOf(element, "table-row")) {
            startRow(element);
        } else if (isStartOf(element, "covered-table-cell")) {
            advance(element);
            mMayBeShifted = mMayBeShifted || mEndColumn > mColumn + 1;
        } else if (isStartOf(element, "table-cell")) {
            startCell(element);
        } else if (isStartOf(element, "p")) {
            mCell.hasParagraph = true;
        } else if (isEndOf(element, "table-cell")) {
            addCells();
        } else if (isEndOf(element, "table-row") && mMayBeShifted) {
            for (qint64 row = mRow; row < mEndRow; ++row)
                markup.filledColumns[row] = mFilledColumns;
        }
    }

    SheetMarkup markup;

private:
    /// The cell that is being read.
    struct Cell {
        QString type;
        double value = 0;
        bool isFormula = false;
        bool isError = false;
        bool hasParagraph = false;
    };

    void advance(const Element &element) {
        constexpr std::size_t columnsOfSpreadsheet = 16384;
        mColumn = mEndColumn;
        mEndColumn = std::min(mColumn + timesInOds(element, "number-columns-repeated"), columnsOfSpreadsheet);
    }

    void startRow(const Element &element) {
        mRow = mEndRow;
        mEndRow = std::min(mRow + timesInOds(element, "number-rows-repeated"), mExtent.rows + 1);
        mEndColumn = 0;
        mMayBeShifted = false;
        mFilledColumns.clear();
        for (qint64 row = mRow; row < mEndRow && isHiddenInOds(element); ++row)
            markup.marks.hiddenRows.insert(row);
    }

    void startCell(const Element &element) {
        advance(element);
        mCell = {attributeOf(element, "value-type"), attributeOf(element, "value").toDouble(),
                 !attributeOf(element, "formula").isEmpty()};
        for (const QXmlStreamAttribute &attribute : element.attributes()) // LibreOffice gives a second type
            if (attribute.name() == QLatin1String("value-type") && attribute.value() == QLatin1String("error"))
                mCell.isError = true;
        const int rows = timesInOds(element, "number-rows-spanned");
        const std::size_t columns = timesInOds(element, "number-columns-spanned");
        if (rows == 1 && columns == 1)
            return;
        std::vector<std::size_t> spanned{mColumn};
        for (std::size_t column = mColumn + 1; column < std::min(mColumn + columns, mExtent.columns); ++column)
            spanned.push_back(column);
        for (qint64 row = mRow; row < mEndRow; ++row)
            markup.marks.merges.push_back({row, row + rows - 1, spanned});
    }

    void addCells() {
        if (mCell.type.isEmpty() && !mCell.isFormula)
            return;
        for (std::size_t column = mColumn; column < mEndColumn; ++column) {
            mFilledColumns.push_back(column);
            for (qint64 row = mRow; row < mEndRow; ++row)
                addCell({row, column});
        }
    }

    void addCell(const CellPlace &place) {
        if (mCell.isError)
            markup.marks.formulaErrors.insert(place);
        else if (mCell.type == QLatin1String("string"))
            markup.textCells.push_back(place);
        else if (mCell.type == QLatin1String("percentage"))
            markup.percentages[place] = mCell.value;
        else if (mCell.type.isEmpty() && !mCell.hasParagraph)
            markup.marks.formulasWithoutValue.insert(place);
    }

    SheetExtent mExtent;
    // The rows and columns that the current element stands for, up to but not including the ends.
    qint64 mRow = 1;
    qint64 mEndRow = 1;
    std::size_t mColumn = 0;
    std::size_t mEndColumn = 0;
    Cell mCell;
    bool mMayBeShifted = false;
    std::vector<std::size_t> mFilledColumns;
};

} // namespace

SheetMarkup markupOfOds(const QString &path, const QString &sheetName, const SheetExtent &extent) {
    OdsSheetReader reader(extent);
    bool isInSheet = false;
    forEachToken(path, QStringLiteral("content.xml"), [&](const Element &element) {
        if (isStartOf(element, "table"))
            isInSheet = attributeOf(element, "name") == sheetName;
        else if (isInSheet)
            reader.visit(element);
    });
    return std::move(reader.markup);
}

QStringList hiddenSheetsOfOds(const QString &path) {
    QString style;
    QStringList hidingStyles;
    QStringList names;
    forEachToken(path, QStringLiteral("content.xml"), [&](const Element &element) {
        if (isStartOf(element, "style"))
            style = attributeOf(element, "name");
        else if (isStartOf(element, "table-properties") && attributeOf(element, "display") == QLatin1String("false"))
            hidingStyles << style;
        else if (isStartOf(element, "table") && hidingStyles.contains(attributeOf(element, "style-name")))
            names << attributeOf(element, "name");
    });
    return names;
}

} // namespace airportrisk
