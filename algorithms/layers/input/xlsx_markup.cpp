#include "algorithms/layers/input/workbook_markup.h"
#include "algorithms/layers/input/zipped_xml.h"

#include <QRegularExpression>

namespace airportrisk {
namespace {

using namespace zipped_xml;

/// Returns the indices of an xlsx file's cell styles that show a number as a percentage.
std::set<int> percentStylesOf(const QString &path) {
    // A sign in quotation marks, after a backslash or as padding is only decoration, and does not multiply.
    static const QRegularExpression decoration(QStringLiteral(R"("[^"]*"|[\\_*].|\[[^\]]*\])"));
    std::map<int, bool> isPercent{{9, true}, {10, true}}; // the built-in 0% and 0.00%
    std::set<int> styles;
    QString list;
    int style = 0;
    forEachToken(path, QStringLiteral("xl/styles.xml"), [&](const Element &element) {
        for (const char *name : {"numFmts", "cellStyleXfs", "cellXfs", "dxfs"})
            if (isStartOf(element, name))
                list = QLatin1String(name);
        if (list == QLatin1String("numFmts") && isStartOf(element, "numFmt"))
            isPercent[attributeOf(element, "numFmtId").toInt()] =
                attributeOf(element, "formatCode").remove(decoration).contains('%');
        if (list == QLatin1String("cellXfs") && isStartOf(element, "xf")) {
            if (isPercent[attributeOf(element, "numFmtId").toInt()])
                styles.insert(style);
            ++style;
        }
    });
    return styles;
}

/// Returns the path, inside an xlsx archive, of the XML file that holds a sheet.
QString partOfSheet(const QString &path, const QString &sheetName) {
    QString relation;
    forEachToken(path, QStringLiteral("xl/workbook.xml"), [&](const Element &element) {
        if (isStartOf(element, "sheet") && attributeOf(element, "name") == sheetName)
            relation = attributeOf(element, "id");
    });
    QString target;
    forEachToken(path, QStringLiteral("xl/_rels/workbook.xml.rels"), [&](const Element &element) {
        if (isStartOf(element, "Relationship") && attributeOf(element, "Id") == relation)
            target = attributeOf(element, "Target");
    });
    return target.startsWith('/') ? target.mid(1) : QStringLiteral("xl/") + target;
}

/// Returns the column, from 0, of a reference such as AB12; -1 for an empty one.
int columnOfReference(const QString &reference) {
    int number = 0;
    for (const QChar letter : reference.left(3))
        if (letter.isLetter())
            number = 26 * number + (letter.toUpper().unicode() - 'A' + 1);
    return number - 1;
}

/// Returns the row of a reference such as AB12.
qint64 rowOfReference(QString reference) {
    static const QRegularExpression noDigit(QStringLiteral("[^0-9]"));
    return reference.remove(noDigit).toLongLong();
}

/// Whether a row or column is hidden, or has no height or width.
bool isHiddenInXlsx(const Element &element, const char *size) {
    const QString hidden = attributeOf(element, "hidden");
    return hidden == '1' || hidden == QLatin1String("true") || attributeOf(element, size) == '0';
}

/// Collects the markup of a sheet from the tokens of its XML file.
class XlsxSheetReader {
public:
    XlsxSheetReader(std::set<int> percentStyles, const SheetExtent &extent)
        : mPercentStyles(std::move(percentStyles)), mExtent(extent) {}

    void visit(const Element &element) {
        if (isStartOf(element, "row")) {
            mRow = std::max(mRow + 1, attributeOf(element, "r").toLongLong());
            mColumn = -1;
            if (mRow <= mExtent.rows && isHiddenInXlsx(element, "ht"))
                markup.marks.hiddenRows.insert(mRow);
        } else if (isStartOf(element, "c")) {
            mColumn = std::max(mColumn + 1, columnOfReference(attributeOf(element, "r")));
            mCell = {attributeOf(element, "t"), attributeOf(element, "s").toInt()};
        } else if (isStartOf(element, "f")) {
            mCell.isFormula = true;
        } else if (isStartOf(element, "v") || isEndOf(element, "v")) {
            mCell.isInValue = element.isStartElement();
            mCell.hasValueElement = true;
        } else if (mCell.isInValue && element.isCharacters()) {
            mCell.value += element.text();
        } else if (isEndOf(element, "c")) {
            addCell();
        } else if (isStartOf(element, "col") && isHiddenInXlsx(element, "width")) {
            const std::size_t end = std::min<std::size_t>(attributeOf(element, "max").toUInt(), mExtent.columns);
            for (std::size_t number = std::max(1U, attributeOf(element, "min").toUInt()); number <= end; ++number)
                markup.marks.hiddenColumns.insert(number - 1);
        } else if (isStartOf(element, "mergeCell")) {
            addMerge(attributeOf(element, "ref"));
        }
    }

    SheetMarkup markup;

private:
    /// The cell that is being read.
    struct Cell {
        QString type;
        int style = 0;
        QString value = {};
        bool isFormula = false;
        bool hasValueElement = false;
        bool isInValue = false;
    };

    void addCell() {
        const CellPlace place(mRow, mColumn);
        const bool isTextOfFormula = mCell.type == QLatin1String("str");
        const bool isNumber = mCell.type.isEmpty() || mCell.type == 'n';
        // A formula may well give an empty text.
        const bool hasValue = !mCell.value.isEmpty() || (isTextOfFormula && mCell.hasValueElement);
        if (mCell.type == 's' || mCell.type == QLatin1String("inlineStr") || (isTextOfFormula && hasValue))
            markup.textCells.push_back(place);
        else if (mCell.isFormula && !hasValue)
            markup.marks.formulasWithoutValue.insert(place);
        else if (mCell.type == 'e')
            markup.marks.formulaErrors.insert(place);
        else if (isNumber && hasValue && mPercentStyles.count(mCell.style) > 0)
            markup.percentages[place] = mCell.value.toDouble();
    }

    void addMerge(const QString &range) {
        const QString first = range.section(':', 0, 0);
        const QString last = range.section(':', -1);
        MergedCells merge{rowOfReference(first), rowOfReference(last), {}};
        const int end = std::min(columnOfReference(last) + 1, static_cast<int>(mExtent.columns));
        for (int column = std::max(0, columnOfReference(first)); column < end; ++column)
            merge.columns.push_back(column);
        if (!merge.columns.empty())
            markup.marks.merges.push_back(std::move(merge));
    }

    std::set<int> mPercentStyles;
    SheetExtent mExtent;
    qint64 mRow = 0;
    int mColumn = -1;
    Cell mCell;
};

} // namespace

SheetMarkup markupOfXlsx(const QString &path, const QString &sheetName, const SheetExtent &extent) {
    XlsxSheetReader reader(percentStylesOf(path), extent);
    forEachToken(path, partOfSheet(path, sheetName), [&reader](const Element &element) { reader.visit(element); });
    return std::move(reader.markup);
}

QStringList hiddenSheetsOfXlsx(const QString &path) {
    QStringList names;
    forEachToken(path, QStringLiteral("xl/workbook.xml"), [&names](const Element &element) {
        if (isStartOf(element, "sheet") &&
            attributeOf(element, "state").endsWith(QLatin1String("hidden"), Qt::CaseInsensitive))
            names << attributeOf(element, "name");
    });
    return names;
}

} // namespace airportrisk
