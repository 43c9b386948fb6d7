#pragma once

#include "algorithms/layers/gdal_support.h"

#include <QRegularExpression>
#include <QStringList>

#include <vector>

/// Writes small workbooks, with the markup that GDAL's writers lack.
///
/// A sheet is a text with a line per row and semicolons between the cells. A cell is a number if it looks like one
/// and has no apostrophe or leading zero. `^` is merged with the cell above and `<` with the one to its left. `=` is a
/// formula without a value, and `#N/A` one with an error. A `~` before a row or a sheet's name hides that.
namespace airportrisk::test::books {

struct Page {
    QString name;
    QString text;
    int hiddenColumn = -1;
};

/// The cells of a page.
class Grid {
public:
    explicit Grid(const Page &page) : lines(page.text.split('\n')) {}

    QStringList cells(int row) const { return lines.value(row).remove('~').split(';'); }
    bool isCovered(int row, int column) const { return at(row, column) == '^' || at(row, column) == '<'; }
    /// Returns how many rows and columns a cell spans.
    std::pair<int, int> span(int row, int column) const {
        std::pair size(1, 1);
        while (!isCovered(row, column) && at(row + size.first, column) == '^')
            ++size.first;
        while (!isCovered(row, column) && at(row, column + size.second) == '<')
            ++size.second;
        return size;
    }
    QString at(int row, int column) const { return cells(row).value(column); }

    QStringList lines;
};

inline bool isNumber(const QString &cell) {
    return cell.contains(QRegularExpression("^[1-9][0-9.]*$"));
}

inline QString reference(int row, int column) {
    return QChar('A' + column) + QString::number(row + 1);
}

inline QString xlsxCell(QString cell, const QString &place) {
    if (cell == '=')
        return QString("<c r='%1'><f>1+1</f><v/></c>").arg(place);
    if (cell == "#N/A")
        return QString("<c r='%1' t='e'><f>NA()</f><v>#N/A</v></c>").arg(place);
    if (isNumber(cell))
        return QString("<c r='%1'><v>%2</v></c>").arg(place, cell);
    return QString("<c r='%1' t='inlineStr'><is><t>%2</t></is></c>").arg(place, cell.remove('\''));
}

inline QString xlsxSheet(const Page &page) {
    const Grid grid(page);
    QString xml = "<worksheet>";
    if (page.hiddenColumn >= 0)
        xml += QString("<cols><col min='%1' max='%1' hidden='1'/></cols>").arg(page.hiddenColumn + 1);
    xml += "<sheetData>";
    QString merges;
    for (int row = 0; row < grid.lines.size(); ++row) {
        xml += QString("<row r='%1' hidden='%2'>").arg(row + 1).arg(grid.lines[row].startsWith('~') ? 1 : 0);
        for (int column = 0; column < grid.cells(row).size(); ++column) {
            if (!grid.isCovered(row, column) && !grid.at(row, column).isEmpty())
                xml += xlsxCell(grid.at(row, column), reference(row, column));
            if (const auto [rows, columns] = grid.span(row, column); rows * columns > 1)
                merges += QString("<mergeCell ref='%1:%2'/>")
                              .arg(reference(row, column), reference(row + rows - 1, column + columns - 1));
        }
        xml += "</row>";
    }
    return xml + "</sheetData><mergeCells>" + merges + "</mergeCells></worksheet>";
}

inline QString odsCell(QString cell, const QString &span) {
    const QString start = "<table:table-cell " + span;
    if (cell.isEmpty())
        return start + "/>";
    if (cell == '=')
        return start + " table:formula='of:=UNKNOWN()'/>";
    if (isNumber(cell))
        return start + QString(" office:value-type='float' office:value='%1'/>").arg(cell);
    const QString error = cell == "#N/A" ? " calcext:value-type='error'" : "";
    return start + " office:value-type='string'" + error + "><text:p>" + cell.remove('\'') +
           "</text:p></table:table-cell>";
}

inline QString odsSheet(const Page &page) {
    const Grid grid(page);
    QString xml = QString("<table:table table:name='%1' table:style-name='%2'>")
                      .arg(QString(page.name).remove('~'), page.name.startsWith('~') ? "hidden" : "shown");
    for (int column = 0; column <= page.hiddenColumn; ++column)
        xml += QString("<table:table-column table:visibility='%1'/>")
                   .arg(column == page.hiddenColumn ? "collapse" : "visible");
    for (int row = 0; row < grid.lines.size(); ++row) {
        xml += QString("<table:table-row table:visibility='%1'>")
                   .arg(grid.lines[row].startsWith('~') ? "filter" : "visible");
        for (int column = 0; column < grid.cells(row).size();) {
            int covered = 0;
            while (grid.isCovered(row, column + covered))
                ++covered;
            const auto [rows, columns] = grid.span(row, column);
            if (covered > 0)
                xml += QString("<table:covered-table-cell table:number-columns-repeated='%1'/>").arg(covered);
            else
                xml += odsCell(
                    grid.at(row, column),
                    QString("table:number-rows-spanned='%1' table:number-columns-spanned='%2'").arg(rows).arg(columns));
            column += std::max(1, covered);
        }
        xml += "</table:table-row>";
    }
    return xml + "</table:table>";
}

/// Writes an xlsx or ods file, as the path says, and returns that path.
inline QString write(const QString &path, const std::vector<Page> &pages) {
    const auto add = [&path](const QString &part, QString xml) {
        writeGdalFile("/vsizip/" + path + '/' + part,
                      xml.prepend("<?xml version='1.0'?>").replace('\'', '"').toStdString());
    };
    QString sheets;
    if (path.endsWith("ods")) {
        QString spaces;
        for (const char *name : {"office", "table", "text", "style", "calcext"})
            spaces += QString(" xmlns:%1='urn:oasis:names:tc:opendocument:xmlns:%1:1.0'").arg(name);
        for (const Page &page : pages)
            sheets += odsSheet(page);
        add("content.xml",
            "<office:document-content" + spaces +
                "><office:automatic-styles><style:style style:name='hidden'>"
                "<style:table-properties "
                "table:display='false'/></style:style></office:automatic-styles><office:body><office:spreadsheet>" +
                sheets + "</office:spreadsheet></office:body></office:document-content>");
        return path;
    }
    QString relations;
    int number = 0;
    for (const Page &page : pages) {
        add(QString("xl/worksheets/sheet%1.xml").arg(++number), xlsxSheet(page));
        sheets += QString("<sheet name='%1' state='%2' r:id='r%3'/>")
                      .arg(QString(page.name).remove('~'), page.name.startsWith('~') ? "hidden" : "visible")
                      .arg(number);
        relations += QString("<Relationship Id='r%1' Type='relationships/worksheet' Target='worksheets/sheet%1.xml'/>")
                         .arg(number);
    }
    add("[Content_Types].xml",
        "<Types><Override "
        "ContentType='application/vnd.openxmlformats-officedocument.spreadsheetml.worksheet+xml'/></Types>");
    add("xl/workbook.xml", "<workbook xmlns:r='relations'><sheets>" + sheets + "</sheets></workbook>");
    add("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
    return path;
}

} // namespace airportrisk::test::books
