#include "algorithms/framework/manual.h"

#include "algorithms/text.h"

#include <QDir>
#include <QMap>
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
    // These pages exist in Dutch. For a Dutch user they are of more help than the English list of parameters.
    static const QMap<QString, QString> dutchPages{{"createexample", "tutorial"},
                                                   {"createempty", "tutorial"},
                                                   {"study", "study"},
                                                   {"updatestudy", "study"},
                                                   {"stylizecontours", "zones"}};
    QString page = QStringLiteral("help/algorithm-%1.html").arg(algorithmName);
    if (language() == QLatin1String("nl") && dutchPages.contains(algorithmName))
        page = QStringLiteral("help/nl/%1.html").arg(dutchPages[algorithmName]);
    return QUrl::fromLocalFile(QDir(pluginFolder()).absoluteFilePath(page)).toString(QUrl::FullyEncoded);
}

} // namespace airportrisk
