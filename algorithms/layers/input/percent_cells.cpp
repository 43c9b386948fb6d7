#include "algorithms/layers/input/percent_cells.h"

#include <cpl_vsi.h>

#include <QRegularExpression>
#include <QXmlStreamReader>

#include <functional>
#include <memory>
#include <set>

namespace airportrisk {

namespace {

using Element = QXmlStreamReader;

bool isStartOf(const Element &element, const char *name) {
    return element.isStartElement() && element.name() == QLatin1String(name);
}

/// Returns the value of an attribute in any namespace, or an empty text.
QString attributeOf(const Element &element, const char *name) {
    for (const QXmlStreamAttribute &attribute : element.attributes())
        if (attribute.name() == QLatin1String(name))
            return attribute.value().toString();
    return {};
}

/// Visits every token of one XML file in the archive; none if there is no such file.
void forEachToken(const QString &path, const QString &part, const std::function<void(const Element &)> &visit) {
    const std::unique_ptr<VSILFILE, decltype(&VSIFCloseL)> file(
        VSIFOpenL(QStringLiteral("/vsizip/{%1}/%2").arg(path, part).toUtf8().constData(), "rb"), VSIFCloseL);
    if (!file)
        return;
    QXmlStreamReader reader;
    constexpr std::size_t bytesPerBlock = 65536;
    std::string block(bytesPerBlock, '\0');
    while (const std::size_t count = VSIFReadL(block.data(), 1, block.size(), file.get())) {
        reader.addData(QByteArray(block.data(), static_cast<int>(count)));
        while (reader.readNext() != QXmlStreamReader::Invalid && !reader.isEndDocument())
            visit(reader);
    }
}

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

PercentCells percentCellsOfXlsx(const QString &path, const QString &sheetName) {
    PercentCells cells;
    const std::set<int> styles = percentStylesOf(path);
    if (styles.empty())
        return cells;
    qint64 row = 0;
    int column = -1;
    bool isPercent = false;
    QString value;
    forEachToken(path, partOfSheet(path, sheetName), [&](const Element &element) {
        if (isStartOf(element, "row")) {
            row = std::max(row + 1, attributeOf(element, "r").toLongLong());
            column = -1;
        } else if (isStartOf(element, "c")) {
            column = std::max(column + 1, columnOfReference(attributeOf(element, "r")));
            const QString type = attributeOf(element, "t");
            isPercent = styles.count(attributeOf(element, "s").toInt()) > 0 && (type.isEmpty() || type == 'n');
        } else if (isStartOf(element, "v")) {
            value.clear();
        } else if (isPercent && element.isCharacters()) {
            value += element.text();
        } else if (isPercent && element.isEndElement() && element.name() == QLatin1String("v") && !value.isEmpty()) {
            cells[{row, column}] = value.toDouble();
        }
    });
    return cells;
}

/// An ods file writes equal rows or cells that follow each other once, with the number of repeats.
PercentCells percentCellsOfOds(const QString &path, const QString &sheetName) {
    PercentCells cells;
    constexpr int columnsOfSpreadsheet = 16384;
    bool isInSheet = false;
    qint64 row = 1;
    int rows = 0; // how many the current row stands for
    int column = 0;
    const auto repeats = [](const Element &element, const char *name) {
        return std::max(1, attributeOf(element, name).toInt());
    };
    forEachToken(path, QStringLiteral("content.xml"), [&](const Element &element) {
        if (isStartOf(element, "table")) {
            isInSheet = attributeOf(element, "name") == sheetName;
        } else if (isInSheet && isStartOf(element, "table-row")) {
            row += rows;
            rows = repeats(element, "number-rows-repeated");
            column = 0;
        } else if (isInSheet && (isStartOf(element, "table-cell") || isStartOf(element, "covered-table-cell"))) {
            const int first = column;
            column += std::min(repeats(element, "number-columns-repeated"), columnsOfSpreadsheet);
            if (attributeOf(element, "value-type") == QLatin1String("percentage"))
                for (qint64 own = row; own < row + rows; ++own)
                    for (int place = first; place < column; ++place)
                        cells[{own, place}] = attributeOf(element, "value").toDouble();
        }
    });
    return cells;
}

} // namespace

PercentCells percentCellsOf(const QString &path, const QString &sheetName) {
    if (path.endsWith(QLatin1String(".ods"), Qt::CaseInsensitive))
        return percentCellsOfOds(path, sheetName);
    return percentCellsOfXlsx(path, sheetName);
}

} // namespace airportrisk
