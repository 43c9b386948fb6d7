#pragma once

#include <QString>

namespace airportrisk {

/// Records where the plugin is installed. The manual is in the folder `help` there.
void setPluginFolder(const QString &folder);

/// Returns the address of an algorithm's page in the installed manual, in the user's language if there is one.
QString manualUrl(const QString &algorithmName);

} // namespace airportrisk
