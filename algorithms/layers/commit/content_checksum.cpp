#include "algorithms/layers/commit/content_checksum.h"

#include "algorithms/layers/output/sqlite_support.h"
#include "algorithms/text.h"

#include <qgsogrutils.h>

#include <QFileInfo>
#include <QUrl>

#include <array>
#include <charconv>

namespace airportrisk {

void ContentChecksum::addInteger(qint64 value) {
    std::array<char, 20> digits{};
    const char *end = std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr;
    addText({digits.data(), static_cast<std::size_t>(end - digits.data())});
}

void ContentChecksum::makeRoomFor(std::size_t bytes) {
    constexpr std::size_t block = 65536;
    mHash.addData(QByteArray::fromRawData(mPending.data(), static_cast<int>(mUsed)));
    mUsed = 0;
    mPending.resize(std::max({mPending.size(), bytes, block}));
}

QByteArray ContentChecksum::result() {
    makeRoomFor(0);
    return mHash.result().toHex();
}

QStringList fieldNamesOf(OGRLayerH layer) {
    QStringList names;
    for (int index = 0; index < OGR_FD_GetFieldCount(OGR_L_GetLayerDefn(layer)); ++index)
        names << asText(OGR_Fld_GetNameRef(OGR_FD_GetFieldDefn(OGR_L_GetLayerDefn(layer), index)));
    return names;
}

QByteArray checksumOf(OGRLayerH layer) {
    ContentChecksum checksum(fieldNamesOf(layer));
    std::string wkb;
    OGR_L_ResetReading(layer);
    while (const gdal::ogr_feature_unique_ptr feature{OGR_L_GetNextFeature(layer)}) {
        if (OGRGeometryH geometry = OGR_F_GetGeometryRef(feature.get())) {
            wkb.resize(OGR_G_WkbSize(geometry));
            OGR_G_ExportToIsoWkb(geometry, wkbNDR, reinterpret_cast<unsigned char *>(wkb.data()));
            checksum.addBytes(wkb);
        }
        for (int field = 0; field < OGR_F_GetFieldCount(feature.get()); ++field) {
            if (OGR_Fld_GetType(OGR_F_GetFieldDefnRef(feature.get(), field)) == OFTReal) // much faster than as text
                checksum.addReal(OGR_F_GetFieldAsDouble(feature.get(), field));
            else
                checksum.addText(OGR_F_GetFieldAsString(feature.get(), field));
        }
    }
    return checksum.result();
}

QByteArray checksumOfPlainTable(const QString &path, OGRLayerH layer) {
    // Opened as immutable, a database leaves no files beside it, but its log would be overlooked.
    if (OGR_L_GetGeomType(layer) != wkbNone || !QFileInfo(path).isFile() || QFileInfo(path + "-wal").size() > 0)
        return {};
    const QStringList names = fieldNamesOf(layer);
    QByteArrayList columns;
    std::vector<OGRFieldType> types;
    for (int field = 0; field < names.size(); ++field) {
        columns << sqlName(names[field].toUtf8());
        types.push_back(OGR_Fld_GetType(OGR_FD_GetFieldDefn(OGR_L_GetLayerDefn(layer), field)));
        if (types.back() != OFTReal && types.back() != OFTInteger && types.back() != OFTString)
            return {};
    }
    const Database database =
        openDatabase(QUrl::fromLocalFile(QFileInfo(path).absoluteFilePath()).toEncoded() + "?immutable=1",
                     SQLITE_OPEN_READONLY | SQLITE_OPEN_URI);
    const Statement rows = prepared(database, "SELECT " + columns.join(',') + " FROM " + sqlName(OGR_L_GetName(layer)));
    ContentChecksum checksum(names);
    int status = SQLITE_ERROR;
    while (rows && (status = sqlite3_step(rows.get())) == SQLITE_ROW) {
        for (int field = 0; field < names.size(); ++field) {
            sqlite3_value *value = sqlite3_column_value(rows.get(), field);
            if (types[field] == OFTReal) {
                checksum.addReal(sqlite3_value_double(value));
            } else if (sqlite3_value_type(value) == SQLITE_INTEGER) {
                checksum.addInteger(sqlite3_value_int64(value));
            } else {
                const auto *text = static_cast<const char *>(sqlite3_value_blob(value));
                checksum.addText({text, static_cast<std::size_t>(sqlite3_value_bytes(value))});
            }
        }
    }
    return status == SQLITE_DONE ? checksum.result() : QByteArray();
}

} // namespace airportrisk
