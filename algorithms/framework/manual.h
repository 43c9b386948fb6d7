#pragma once

#include <QString>

namespace airportrisk {

/// Where the plugin is installed, with the manual in its folder `help`.
void setPluginFolder(const QString &folder);

/// The address of an algorithm's page in the manual.
QString manualUrl(const QString &algorithmName);

} // namespace airportrisk
