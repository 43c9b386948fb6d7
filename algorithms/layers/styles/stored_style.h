#pragma once

#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/styles/appearance.h"

#include <QByteArray>

#include <map>

namespace airportrisk {

/// The table in which QGIS looks for the styles of a GeoPackage.
inline constexpr const char *styleTable = "layer_styles";

/// Stores the style and the metadata of a layer, or of the first. A default style of the user's stays the default, and
/// the answer is then false.
bool storeInGeoPackage(const QString &gdalPath, const QString &layerName, const Appearance &appearance);

/// Whether the GeoPackage holds a style that Airport Risk did not write.
bool holdsUsersStyle(const Dataset &package);

/// The style and metadata files for a dataset in another format.
struct StyleSidecars {
    /// QGIS finds these by the name without its suffix, so they are not written where they would also apply to a
    /// dataset in the folder or among `otherOutputs`.
    StyleSidecars(const QString &path, const Appearance &appearance, const QStringList &otherOutputs);

    std::map<QString, QByteArray> files;
    bool keepsUsersStyle = false;
    QString namesake; ///< the dataset for whose sake there is no style file
};

} // namespace airportrisk
