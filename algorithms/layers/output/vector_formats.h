#pragma once

#include <qgsfields.h>

namespace airportrisk {

/// The formats that a dialog offers, the default first. Each is tested by reading it back.
QStringList offeredSuffixes(bool withGeometry);

/// How a vector file is written, by the suffix of its path.
struct VectorFormat {
    explicit VectorFormat(const QString &path);

    /// Why it cannot hold such a layer, or an empty text.
    QString obstacle(bool withGeometry) const;
    bool dropsGeometry() const;
    bool isDbase() const;
    /// With names that the format can hold. Those that fit as they are go first.
    QgsFields fitted(const QgsFields &fields) const;

    QString suffix;        ///< in lower case
    QString driver;        ///< QGIS's name; empty if there is none
    QString writtenSuffix; ///< the one that QGIS insists on for this driver
};

/// `name`, or a numbered form of it, that none of the fields has.
QString freeName(const QString &name, const QgsFields &fields, int mostBytes = 255);

} // namespace airportrisk
