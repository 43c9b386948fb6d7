#pragma once

#include <ogr_api.h>

#include <QCryptographicHash>
#include <QStringList>

#include <string_view>
#include <vector>

namespace airportrisk {

/// Of a layer's field names, and then row by row its geometry and values. Stored results hold it, so it never changes.
class ContentChecksum {
public:
    explicit ContentChecksum(const QStringList &fieldNames) { mHash.addData(fieldNames.join('\n').toUtf8()); }

    void addBytes(std::string_view bytes) {
        if (bytes.size() > mPending.size() - mUsed)
            makeRoomFor(bytes.size());
        std::copy(bytes.begin(), bytes.end(), mPending.begin() + static_cast<std::ptrdiff_t>(mUsed));
        mUsed += bytes.size();
    }
    /// NULL is 0.
    void addReal(double value) { addBytes({reinterpret_cast<const char *>(&value), sizeof value}); }
    void addInteger(qint64 value);
    /// Any other value, as GDAL writes it. NULL is empty.
    void addText(std::string_view utf8) {
        const char terminator = '\0';
        addBytes(utf8);
        addBytes({&terminator, 1});
    }
    QByteArray result();

private:
    /// Hashes what is pending.
    void makeRoomFor(std::size_t bytes);

    QCryptographicHash mHash{QCryptographicHash::Sha1};
    std::vector<char> mPending;
    std::size_t mUsed = 0;
};

QStringList fieldNamesOf(OGRLayerH layer);

QByteArray checksumOf(OGRLayerH layer);

/// The same, several times as fast, for a GeoPackage's table of numbers and texts on disk. Otherwise it is empty.
QByteArray checksumOfPlainTable(const QString &path, OGRLayerH layer);

} // namespace airportrisk
