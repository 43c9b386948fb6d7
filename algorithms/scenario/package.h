#pragma once

#include <QStringList>

#include <optional>
#include <vector>

namespace airportrisk {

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

    /// Nothing if the file is no GeoPackage.
    static std::optional<Package> open(const QString &path);

    /// Empty if there is no such layer with rows.
    QString uriOf(const QString &layerName) const;
};

} // namespace airportrisk
