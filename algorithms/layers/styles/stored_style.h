#pragma once

#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/styles/appearance.h"

#include <QByteArray>

#include <map>

namespace airportrisk {

/// The table in which QGIS looks for the styles of a GeoPackage.
inline constexpr const char *styleTable = "layer_styles";

/// Stores the style and the metadata of a layer in its GeoPackage. Returns false if the user has a default style there,
/// which then stays the default.
bool storeInGeoPackage(const Dataset &package, OGRLayerH layer, const Appearance &appearance);

/// Does the same for the layers of a staged file, by their names. An empty name means the first layer.
void storeInGeoPackage(const QString &gdalPath, const std::vector<std::pair<QString, Appearance>> &layers);

/// Whether the GeoPackage holds a style that Airport Risk did not write.
bool holdsUsersStyle(const Dataset &package);

/// The style (.qml) and metadata (.qmd) files to write beside a dataset that is no GeoPackage.
struct StyleSidecars {
    /// Works out which files to write. QGIS finds them by the dataset's name without its suffix, so they are left out
    /// where they would also apply to another dataset, in the folder or among `otherOutputs`. A file of the user's is
    /// never replaced.
    StyleSidecars(const QString &path, const Appearance &appearance, const QStringList &otherOutputs);

    std::map<QString, QByteArray> files; ///< the content for each path
    bool keepsUsersStyle = false;
    QString namesake; ///< the dataset for whose sake there is no style file
};

} // namespace airportrisk
