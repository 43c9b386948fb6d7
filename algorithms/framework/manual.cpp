#include "algorithms/framework/manual.h"

#include <QDir>
#include <QUrl>

namespace airportrisk {

namespace {

QString &pluginFolder() {
    static QString folder;
    return folder;
}

} // namespace

void setPluginFolder(const QString &folder) {
    pluginFolder() = folder;
}

QString manualUrl(const QString &algorithmName) {
    return QUrl::fromLocalFile(
               QDir(pluginFolder()).absoluteFilePath(QStringLiteral("help/algorithm-%1.html").arg(algorithmName)))
        .toString(QUrl::FullyEncoded);
}

} // namespace airportrisk
