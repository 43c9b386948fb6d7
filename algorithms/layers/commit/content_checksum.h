#pragma once

#include <ogr_api.h>

#include <QCryptographicHash>
#include <QStringList>

#include <string_view>
#include <vector>

namespace airportrisk {

/// Makes the checksum of a layer: of its field names, and then row by row of its geometry and values. Stored results
/// hold such a checksum, so what goes into it must never change.
class ContentChecksum {
public:
    explicit ContentChecksum(const QStringList &fieldNames) { mHash.addData(fieldNames.join('\n').toUtf8()); }

    void addBytes(std::string_view bytes) {
        if (bytes.size() > mPending.size() - mUsed)
            makeRoomFor(bytes.size());
        std::copy(bytes.begin(), bytes.end(), mPending.begin() + static_cast<std::ptrdiff_t>(mUsed));
        mUsed += bytes.size();
    }
    /// Adds the value of a real field. Pass 0 for NULL.
    void addReal(double value) { addBytes({reinterpret_cast<const char *>(&value), sizeof value}); }
    void addInteger(qint64 value);
    /// Adds any other value, as the text that GDAL gives for it. Pass an empty text for NULL.
    void addText(std::string_view utf8) {
        const char terminator = '\0';
        addBytes(utf8);
        addBytes({&terminator, 1});
    }
    /// Returns the SHA-1 of all that was added, in hexadecimal.
    QByteArray result();

private:
    /// Hashes the pending bytes, and makes the buffer large enough for `bytes` more. Hashing each value by itself would
    /// be slow.
    void makeRoomFor(std::size_t bytes);

    QCryptographicHash mHash{QCryptographicHash::Sha1};
    std::vector<char> mPending;
    std::size_t mUsed = 0;
};

QStringList fieldNamesOf(OGRLayerH layer);

/// Reads the whole layer through GDAL, and returns its `ContentChecksum`.
QByteArray checksumOf(OGRLayerH layer);

/// Returns the same checksum sooner, by reading through SQLite. That only works for a GeoPackage's table of numbers and
/// texts, on disk; for anything else the result is empty.
QByteArray checksumOfPlainTable(const QString &path, OGRLayerH layer);

} // namespace airportrisk
