#include "algorithms/layers/input/provider_complaints.h"

#include <qgsapplication.h>
#include <qgsdatasourceuri.h>
#include <qgsmessagelog.h>

#include <QThread>

namespace airportrisk {

namespace {

/// Returns one of QGIS's own messages in the language of its interface, with a value in place of %1.
QString asQgisSays(const char *text, const QString &value) {
    return QCoreApplication::translate("QObject", text).arg(value);
}

/// Whether a line in QGIS's log is about a failing database. The notices that a view raises are harmless, and a table
/// without geometry needs no PostGIS.
bool isDatabaseFailure(const QString &text, const QString &tag) {
    const QStringList tags{"PostGIS", "MSSQL", "Oracle", "SAP HANA"};
    return tags.contains(tag) && !text.startsWith(asQgisSays("NOTICE: %1", QString())) &&
           text != QCoreApplication::translate("QObject", "No PostGIS support in the database.");
}

} // namespace

ProviderComplaints::ProviderComplaints(const SourceAddress &source) : mGdalHandler(hearGdal, mHeard.get()) {
    QString capReached;
    if (source.isDownloaded())
        capReached = asQgisSays("%1: The download limit has been reached.",
                                QgsDataSourceUri(source.uri).param(QStringLiteral("typename")));
    // A database is read on this thread, so what other threads log is about other layers. A download has a thread of
    // its own, and is known by its name.
    const auto hear = [heard = mHeard, reader = QThread::currentThread(),
                       capReached](const QString &text, const QString &tag, Qgis::MessageLevel level) {
        const bool isGrave = level == Qgis::MessageLevel::Warning || level == Qgis::MessageLevel::Critical;
        if (isGrave && QThread::currentThread() == reader && isDatabaseFailure(text, tag))
            heard->add(text);
        else if (!capReached.isEmpty() && text.contains(capReached))
            heard->add(text.left(text.indexOf(capReached)) + capReached); // what follows is advice on drawing maps
    };
    QgsMessageLog *log = QgsApplication::messageLog();
    mLog = QObject::connect(
        log, qOverload<const QString &, const QString &, Qgis::MessageLevel>(&QgsMessageLog::messageReceived), log,
        hear, Qt::DirectConnection);
}

ProviderComplaints::~ProviderComplaints() {
    QObject::disconnect(mLog);
}

QStringList ProviderComplaints::all() const {
    const QMutexLocker lock(&mHeard->mutex);
    return mHeard->messages;
}

void ProviderComplaints::Heard::add(const QString &text) {
    const QMutexLocker lock(&mutex);
    if (!messages.contains(text.simplified()))
        messages << text.simplified();
}

void CPL_STDCALL ProviderComplaints::hearGdal(CPLErr level, CPLErrorNum /*number*/, const char *text) {
    if (level >= CE_Failure)
        static_cast<Heard *>(CPLGetErrorHandlerUserData())->add(QString::fromUtf8(text));
}

} // namespace airportrisk
