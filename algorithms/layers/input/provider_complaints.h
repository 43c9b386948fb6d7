#pragma once

#include "algorithms/layers/input/source_address.h"

#include <cpl_error.h>

#include <QMutex>

namespace airportrisk {

/// While it lives, this collects what QGIS and GDAL say when the reading of one source goes wrong. Their feature
/// iterators simply end in that case. It must be made on the thread that reads.
class ProviderComplaints {
public:
    explicit ProviderComplaints(const SourceAddress &source);
    ~ProviderComplaints();
    ProviderComplaints(const ProviderComplaints &) = delete;
    ProviderComplaints &operator=(const ProviderComplaints &) = delete;

    /// Returns the different messages so far, each on one line.
    QStringList all() const;

private:
    /// The messages, which a download thread may add to.
    struct Heard {
        QMutex mutex;
        QStringList messages;

        void add(const QString &text);
    };

    static void CPL_STDCALL hearGdal(CPLErr level, CPLErrorNum number, const char *text);

    std::shared_ptr<Heard> mHeard = std::make_shared<Heard>();
    CPLErrorHandlerPusher mGdalHandler;
    QMetaObject::Connection mLog;
};

} // namespace airportrisk
