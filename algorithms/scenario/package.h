#pragma once

#include <QStringList>

#include <optional>
#include <vector>

namespace airportrisk {

/// A row of a package's table `airport`.
struct PackageAirport {
    QString name;
    std::optional<bool> atFiveAirports;
};

/// A GeoPackage with a layer per input, named after its parameter, and a table `airport`.
struct Package {
    QString path;
    QStringList layers; ///< those with rows
    std::vector<PackageAirport> airports;
    QString fault = {}; ///< of the table `airport`
    bool buildingsHavePeople = false;

    /// Lists what the file holds. Nothing if it is no GeoPackage.
    static std::optional<Package> open(const QString &path);

    /// What QGIS opens the layer by. Empty if there is no such layer with rows.
    QString uriOf(const QString &layerName) const;

    /// Whether the table `traffic` has a row without a runway in this scenario, or in any if `scenario` is empty.
    bool hasTrafficWithoutRunway(const QString &scenario) const;
};

} // namespace airportrisk
