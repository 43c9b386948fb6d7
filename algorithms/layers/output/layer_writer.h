#pragma once

#include "algorithms/layers/output/long_rows.h"
#include "algorithms/layers/styles/appearance.h"
#include "algorithms/qgis_compat.h"
#include "engine/common/progress.h"

#include <qgscoordinatereferencesystem.h>
#include <qgsfeature.h>
#include <qgsvectorfilewriter.h>

namespace airportrisk {

class LongTable;

/// Describes an output layer apart from its features: its fields, geometry type, CRS and role.
struct LayerLayout {
    QgsFields fields;
    compat::Wkb type = compat::Wkb::NoGeometry;
    QgsCoordinateReferenceSystem crs = {};
    LayerRole role = LayerRole::Table;
    QStringList scientificFields = {};
    bool hasSpatialIndex = true; ///< making one takes as long as writing the rows

    /// These add a field and can be chained. A name has at most ten characters, so that a shapefile can hold it.
    LayerLayout &text(const char *name, const QString &alias) {
        return add(QgsField(QLatin1String(name), compat::textField), alias);
    }
    /// Adds a field of fixed words, which `valueMapOfWords` must know by this name.
    LayerLayout &word(const char *name, const QString &alias);
    LayerLayout &real(const char *name, const QString &alias) {
        return add(QgsField(QLatin1String(name), compat::realField), alias);
    }
    /// Adds a field for a number such as a risk, which the attribute table shows in two digits.
    LayerLayout &scientific(const char *name, const QString &alias) {
        scientificFields << QLatin1String(name);
        return real(name, alias);
    }
    LayerLayout &integer(const char *name, const QString &alias) {
        return add(QgsField(QLatin1String(name), compat::integerField), alias);
    }
    LayerLayout &boolean(const char *name, const QString &alias) {
        return add(QgsField(QLatin1String(name), compat::booleanField), alias);
    }

private:
    LayerLayout &add(QgsField field, const QString &alias);
};

/// Returns the value, or NULL for NaN and infinity, which most formats cannot hold.
QVariant finiteOrNull(double value);

/// Takes the features of one output layer. It keeps them in memory, unless `openFile` is called first.
class LayerWriter {
public:
    explicit LayerWriter(LayerLayout layout) : mLayout(std::move(layout)) {}

    /// Sends the features to a file. Messages call it `shownPath`. With a `layerName`, the layer is added to a
    /// GeoPackage that may hold others.
    void openFile(const QString &path, const QString &shownPath, const QString &layerName = {});
    /// Renames the fields whose names the destination reserves for itself, with a warning.
    void avoidNames(const QStringList &reserved);
    void add(const QVector<QVariant> &attributes, const QgsGeometry &geometry = {});
    /// Adds all the rows of a table at once; nothing else may be added. They may be written on another thread until
    /// `closeFile`. `progress` is only asked about cancelling.
    void addAll(LongRows rows, const Progress &progress);
    /// Completes the file, and fails if the format has lost rows or the CRS. It does nothing if no file is open.
    void closeFile();

    const LayerLayout &layout() const { return mLayout; }
    /// Returns the part of the appearance that the layer itself decides: its role, fields and legend.
    Appearance appearance() const;
    const QString &path() const { return mPath; }
    /// Returns the features of a layer that has no file.
    QgsFeatureList &kept() { return mKept; }
    /// Returns a warning for each thing that the format could not hold.
    const QStringList &warnings() const { return mWarnings; }

private:
    void renameFields(const QgsFields &fields);
    [[noreturn]] void failToWrite(const QString &reason) const;

    LayerLayout mLayout;
    QgsFeatureList mKept;
    Legend mLegend;
    std::unique_ptr<QgsVectorFileWriter> mFile;
    std::shared_ptr<LongTable> mLongTable; ///< takes over from `mFile` in `addAll`
    QString mPath;
    QString mWrittenPath; ///< with the suffix that QGIS insists on; renamed to `mPath` on closing
    QString mShownPath;
    QString mDriver;
    QStringList mWarnings;
    qint64 mCount = 0;
    qint64 mCutTexts = 0;
    QgsGeometry mFirstGeometry;
    bool mKeepsGeometry = false;
    bool mIsDbase = false;
    bool mIsOwnPackage = false; ///< a GeoPackage in /vsimem/ that holds this layer alone
    bool mHasNonAscii = false;
};

} // namespace airportrisk
