#pragma once

#include <cpl_conv.h>
#include <cpl_error.h>
#include <gdal.h>

#include <QString>

#include <memory>

namespace airportrisk {

struct DatasetCloser {
    void operator()(GDALDatasetH dataset) const { GDALClose(dataset); }
};
using Dataset = std::unique_ptr<std::remove_pointer_t<GDALDatasetH>, DatasetCloser>;

/// Keeps GDAL's messages off the console, so that they can go into ours.
class GdalErrors {
public:
    GdalErrors() : mQuiet(CPLQuietErrorHandler) { CPLErrorReset(); }

    static bool any() { return CPLGetLastErrorType() >= CE_Failure; }
    static QString last() { return QString::fromUtf8(CPLGetLastErrorMsg()); }

private:
    CPLErrorHandlerPusher mQuiet;
};

} // namespace airportrisk
