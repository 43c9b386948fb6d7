#pragma once

#include <cpl_conv.h>
#include <cpl_error.h>
#include <cpl_vsi.h>
#include <gdal.h>

#include <QString>

#include <memory>
#include <string_view>

namespace airportrisk {

struct DatasetCloser {
    void operator()(GDALDatasetH dataset) const { GDALClose(dataset); }
};
/// A GDAL dataset that is closed when it goes out of scope.
using Dataset = std::unique_ptr<std::remove_pointer_t<GDALDatasetH>, DatasetCloser>;

/// While it lives, GDAL's messages on this thread stay off the console, so that they can go into ours. It starts by
/// clearing the last error.
class GdalErrors {
public:
    GdalErrors() : mQuiet(CPLQuietErrorHandler) { CPLErrorReset(); }

    /// Whether GDAL's last message on this thread was a failure.
    static bool any() { return CPLGetLastErrorType() >= CE_Failure; }
    static QString last() { return QString::fromUtf8(CPLGetLastErrorMsg()); }

private:
    CPLErrorHandlerPusher mQuiet;
};

/// Whether the path is that of a GeoPackage, going by its suffix.
inline bool isGeoPackage(const QString &path) {
    return path.endsWith(QLatin1String(".gpkg"), Qt::CaseInsensitive);
}

/// Writes a whole file through GDAL's virtual file systems, and returns whether that succeeded.
inline bool writeGdalFile(const QString &path, std::string_view content) {
    VSILFILE *file = VSIFOpenL(path.toUtf8().constData(), "wb");
    const bool written = file != nullptr && VSIFWriteL(content.data(), 1, content.size(), file) == content.size();
    return file != nullptr && VSIFCloseL(file) == 0 && written;
}

/// Does the same, but fails with GDAL's reason. The message calls the file `shownPath`.
void writeGdalFileOrFail(const QString &path, std::string_view content, const QString &shownPath);

/// Fails with the reason why GDAL could not write a file just now, or throws std::bad_alloc if that is a lack of
/// memory. A `GdalErrors` must have been made before the call that failed.
[[noreturn]] void failWithGdalsReason(const QString &shownPath);

/// Returns the bytes of a file in /vsimem/ without copying them. They are valid until the file is changed or removed.
inline std::string_view bytesInMemory(const QString &path) {
    vsi_l_offset size = 0;
    const GByte *data = VSIGetMemFileBuffer(path.toUtf8().constData(), &size, FALSE);
    return {reinterpret_cast<const char *>(data), static_cast<std::size_t>(size)};
}

} // namespace airportrisk
