#pragma once

#include "algorithms/qgis_compat.h"
#include "algorithms/tables/formats/workbook_marks.h"

#include <qgsattributes.h>
#include <qgscoordinatereferencesystem.h>
#include <qgsexception.h>
#include <qgsgeometry.h>

#include <functional>
#include <optional>
#include <string_view>
#include <unordered_set>

namespace airportrisk {

/// Is thrown when a sheet grows past a limit. Its text does not name the table, which a sheet does not know.
struct TableTooLarge : QgsProcessingException {
    using QgsProcessingException::QgsProcessingException;
};

/// The cells of a file or layer as they stand there, before anything is interpreted. A layer's field names are record
/// 0.
class Sheet {
public:
    /// The kind of file, which has a say in how numbers are written.
    enum Origin : std::uint8_t { Other, DelimitedText, Workbook, Json, FlightLog };

    /// One row of cells, be it data, a header or anything else.
    struct Record {
        std::size_t firstCell;
        qint64 number;    ///< the line or row that the user sees
        qint64 feature;   ///< the id that QGIS gives it
        qint64 count = 1; ///< more if it stands for later records that repeat it
    };

    /// Rows of the source that never became records, such as those on another sheet of a workbook.
    struct PassedOver {
        QString reason; ///< a phrase that can follow "rows"
        qint64 rows;
    };

    /// Begins a record without cells. Throws TableTooLarge past the limit on records or cells.
    void startRecord(qint64 number, qint64 feature);
    /// Adds a cell in UTF-8 to the last record, without the white space around it. Throws TableTooLarge past the limit
    /// on columns or text.
    void addCell(std::string_view text);

    void dropLastRecord();
    /// Lets `change` alter the cells of every record. While it runs, the sheet still has all its old cells.
    void rewrite(const std::function<void(std::size_t record, std::vector<std::string_view> &cells)> &change);
    /// Lets a record stand for more rows that repeat it.
    void countAgain(std::size_t record, qint64 times = 1) { mRecords[record].count += times; }
    std::size_t bytesHeld() const {
        return mText.size() + sizeof(std::uint32_t) * mCellEnds.size() + sizeof(Record) * mRecords.size();
    }

    std::size_t size() const { return mRecords.size(); }
    const Record &record(std::size_t index) const { return mRecords[index]; }
    std::size_t width(std::size_t record) const {
        return (record + 1 < size() ? mRecords[record + 1].firstCell : mCellEnds.size() - 1) -
               mRecords[record].firstCell;
    }
    /// Returns a cell's text in UTF-8, which is empty past the end of the record.
    std::string_view cell(std::size_t record, std::size_t column) const {
        if (column >= width(record))
            return {};
        const std::size_t index = mRecords[record].firstCell + column;
        return {mText.data() + mCellEnds[index], mCellEnds[index + 1] - mCellEnds[index]};
    }
    /// Returns the texts of a record; there are none past the last record, as in an empty file.
    QStringList cells(std::size_t record) const;
    /// Counts the cells of a record that are not empty, from a column on.
    std::size_t filledCells(std::size_t record, std::size_t from = 0) const;
    /// Returns the first column in which a record has text, or its width if there is none.
    std::size_t firstFilled(std::size_t record) const {
        std::size_t column = 0;
        while (column < width(record) && cell(record, column).empty())
            ++column;
        return column;
    }
    bool hasGeometry(std::size_t record) const { return !geometries.empty() && !geometries[record].isNull(); }
    bool isPicked(std::size_t record) const { return !picked || picked->count(mRecords[record].feature) > 0; }
    /// Whether a layer has this column as numbers, so that nothing is left to interpret.
    bool isNumeric(std::size_t column) const {
        return fields.exists(static_cast<int>(column)) && fields.at(static_cast<int>(column)).isNumeric();
    }
    /// Whether a workbook has this cell as a number, so that a point in it is the decimal mark.
    bool isNumberCell(std::size_t record, std::size_t column) const {
        return marks && marks->textCells.count({mRecords[record].number, column}) == 0 &&
               cell(record, column).find(',') == std::string_view::npos;
    }
    /// Whether this is a layer whose field names, such as Field1, were made up, and so are no row of its file.
    bool hasMadeUpFieldNames() const;
    /// Returns an empty sheet with the same origin, fields and geometry type, to be filled anew.
    Sheet withoutRecords() const;
    /// Returns the SHA-256 of the cells and geometries, of the first record and those that are picked.
    QByteArray checksum() const;

    Origin origin = Other;
    bool isLayer = false;
    bool isOfArea = false; ///< its source was asked for one area only, which may well have no rows
    char separator = '\0';
    QStringList warnings; ///< about how the file was read
    std::vector<PassedOver> passedOver;
    std::optional<WorkbookMarks> marks; ///< of a workbook
    QgsFields fields;                   ///< of a layer
    compat::Wkb geometryType = compat::Wkb::Unknown;
    std::vector<QgsAttributes> attributes; ///< per record of a layer, if they were asked for
    std::vector<QgsGeometry> geometries;   ///< per record, or none at all
    /// Per record of a layer, if asked for: a hash of the values whose cells were left empty, apart from row numbers.
    std::vector<std::size_t> unreadHashes;
    QgsCoordinateReferenceSystem crs;
    QString xHeader; ///< the coordinate columns that a delimited-text layer names
    QString yHeader;
    /// If set, only these features count. Other records only lend a header or a decimal mark.
    std::optional<std::unordered_set<qint64>> picked;

private:
    std::string mText;                       ///< all cells, one after the other
    std::vector<std::uint32_t> mCellEnds{0}; ///< cell i runs from entry i to entry i + 1 of these offsets
    std::vector<Record> mRecords;
};

inline QString toQString(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<int>(utf8.size()));
}

/// Tells whether a header is a usual name for a column that only numbers the rows, such as fid.
bool namesRowNumbers(const QString &header);
/// Tells whether a cell is empty or holds a whole number that is too short to be an id from some register.
bool mayBeRowNumber(std::string_view cell);

/// How many leading records are searched for the header, since titles and notes may stand above it.
constexpr std::size_t recordsSearchedForHeader = 50;

/// Counts how many of the columns that a reader looks for are named in these cells.
using HeaderScore = std::function<int(const QStringList &)>;

struct HeaderRow {
    std::size_t record = 0;
    int score = 0;
};

/// Finds the header, which is the first of the leading records with the highest score.
HeaderRow findHeader(const Sheet &sheet, const HeaderScore &score);

} // namespace airportrisk
