#include "algorithms/layers/gdal_support.h"

#include "algorithms/text.h"

#include <cerrno>
#include <new>

namespace airportrisk {

void writeGdalFileOrFail(const QString &path, std::string_view content, const QString &shownPath) {
    const GdalErrors errors;
    if (!writeGdalFile(path, content))
        failWithGdalsReason(shownPath);
}

void failWithGdalsReason(const QString &shownPath) {
    const int systemError = errno; // GDAL's file systems report some failures by this alone
    if (CPLGetLastErrorNo() == CPLE_OutOfMemory)
        throw std::bad_alloc();
    const QString reason = GdalErrors::any() ? GdalErrors::last() : QString::fromLocal8Bit(VSIStrerror(systemError));
    fail(tr("'%1' cannot be written: %2", shownPath, reason));
}

} // namespace airportrisk
