#pragma once

#include <qgsfields.h>

namespace airportrisk {

/// Lists the suffixes that a dialog offers, the default first. Each is tested by reading it back.
QStringList offeredSuffixes(bool withGeometry);

/// Tells how a vector file is written and what it can hold, going by the suffix of its path.
struct VectorFormat {
    explicit VectorFormat(const QString &path);

    /// Returns why the format cannot hold such a layer, or an empty text if it can.
    QString obstacle(bool withGeometry) const;
    /// Whether the format holds fields only, as a spreadsheet does.
    bool dropsGeometry() const;
    /// Whether the fields go into a .dbf file, which limits the length of names and texts.
    bool isDbase() const;
    /// Returns the fields with names and widths that the format can hold. A name that fits is never changed for one
    /// that had to be shortened.
    QgsFields fitted(const QgsFields &fields) const;

    QString suffix;        ///< in lower case
    QString driver;        ///< QGIS's name; empty if there is none
    QString writtenSuffix; ///< the one that QGIS insists on for this driver
};

/// Returns `name`, or a numbered form of it, that none of the fields has. It is shortened to `mostBytes` of UTF-8.
QString freeName(const QString &name, const QgsFields &fields, int mostBytes = 255);

} // namespace airportrisk
