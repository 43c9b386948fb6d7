#pragma once

#include "algorithms/qgis_compat.h"

#include <qgsattributes.h>
#include <qgscoordinatereferencesystem.h>
#include <qgsexception.h>
#include <qgsgeometry.h>

#include <functional>
#include <optional>
#include <string_view>
#include <unordered_set>

namespace airportrisk {

/// Its text does not name the table, which a sheet does not know.
struct TableTooLarge : QgsProcessingException {
    using QgsProcessingException::QgsProcessingException;
};

/// The cells of a file or layer as they stand there, before anything is interpreted. A layer's field names are record
/// 0.
class Sheet {
public:
    /// The kind of file, which has a say in how numbers are written.
    enum Origin : std::uint8_t { Other, DelimitedText, Workbook, Json, FlightLog };

    struct Record {
        std::size_t firstCell;
        qint64 number;    ///< the line or row that the user sees
        qint64 feature;   ///< the id that QGIS gives it
        qint64 count = 1; ///< more if it stands for later records that repeat it
    };

    /// This and the next throw TableTooLarge past a limit.
    void startRecord(qint64 number, qint64 feature);
    /// Takes UTF-8, and drops the white space around it.
    void addCell(std::string_view text);

    void dropLastRecord();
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
    /// Empty past the end of the record.
    std::string_view cell(std::size_t record, std::size_t column) const {
        if (column >= width(record))
            return {};
        const std::size_t index = mRecords[record].firstCell + column;
        return {mText.data() + mCellEnds[index], mCellEnds[index + 1] - mCellEnds[index]};
    }
    /// None past the last record, as in an empty file.
    QStringList cells(std::size_t record) const;
    bool isPicked(std::size_t record) const { return !picked || picked->count(mRecords[record].feature) > 0; }
    /// Whether a layer has this column as numbers, so that nothing is left to interpret.
    bool isNumeric(std::size_t column) const {
        return fields.exists(static_cast<int>(column)) && fields.at(static_cast<int>(column)).isNumeric();
    }
    /// The same layer or file, to be filled anew.
    Sheet withoutRecords() const;
    /// SHA-256 of the cells and geometries.
    QByteArray checksum() const;

    Origin origin = Other;
    bool isLayer = false;
    char separator = '\0';
    QStringList doubts; ///< warnings about how the file was read
    QgsFields fields;   ///< of a layer
    compat::Wkb geometryType = compat::Wkb::Unknown;
    std::vector<QgsAttributes> attributes; ///< per record of a layer, if they were asked for
    std::vector<QgsGeometry> geometries;   ///< per record, or none at all
    QgsCoordinateReferenceSystem crs;
    QString xHeader; ///< the coordinate columns that a delimited-text layer names
    QString yHeader;
    std::optional<std::unordered_set<qint64>>
        picked; ///< the features that count; other records only lend a header or a decimal mark

private:
    std::string mText;
    std::vector<std::uint32_t> mCellEnds{0};
    std::vector<Record> mRecords;
};

inline QString toQString(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<int>(utf8.size()));
}

/// How many of these cells are headers that the reader knows.
using HeaderScore = std::function<int(const QStringList &)>;

struct HeaderRow {
    std::size_t record = 0;
    int score = 0;
};

/// The first of the leading records with the highest score.
HeaderRow findHeader(const Sheet &sheet, const HeaderScore &score);

} // namespace airportrisk
