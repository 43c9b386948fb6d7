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

/// What an output layer looks like, apart from its features.
struct LayerLayout {
    QgsFields fields;
    compat::Wkb type = compat::Wkb::NoGeometry;
    QgsCoordinateReferenceSystem crs = {};
    LayerRole role = LayerRole::Table;
    QStringList scientificFields = {};

    /// Field names have at most ten characters, for shapefiles.
    LayerLayout &text(const char *name, const QString &alias) {
        return add(QgsField(QLatin1String(name), compat::textField), alias);
    }
    LayerLayout &real(const char *name, const QString &alias) {
        return add(QgsField(QLatin1String(name), compat::realField), alias);
    }
    /// A number such as a risk, which the attribute table shows in two digits.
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

/// NULL for NaN and infinity, which most formats cannot hold.
QVariant finiteOrNull(double value);

/// Takes the features of one output layer. The default keeps them in memory.
class LayerWriter {
public:
    explicit LayerWriter(LayerLayout layout) : mLayout(std::move(layout)) {}

    /// Sends the features to a file instead. `shownPath` is the one for messages. A `layerName` adds to a GeoPackage.
    void openFile(const QString &path, const QString &shownPath, const QString &layerName = {});
    /// Renames the fields that the destination keeps for itself.
    void avoidNames(const QStringList &reserved);
    void add(const QVector<QVariant> &attributes, const QgsGeometry &geometry = {});
    /// All the rows of a table. They may be written while the caller goes on; `progress` is only asked about
    /// cancelling.
    void addAll(LongRows rows, const Progress &progress);
    void closeFile();

    const LayerLayout &layout() const { return mLayout; }
    /// As far as the layer itself decides it.
    Appearance appearance() const;
    const QString &path() const { return mPath; }
    QgsFeatureList &kept() { return mKept; }
    /// What the format could not hold.
    const QStringList &warnings() const { return mWarnings; }

private:
    void renameFields(const QgsFields &fields);
    [[noreturn]] void failToWrite(const QString &reason) const;

    LayerLayout mLayout;
    QgsFeatureList mKept;
    Legend mLegend;
    std::unique_ptr<QgsVectorFileWriter> mFile;
    std::shared_ptr<LongTable> mLongTable; ///< in the place of `mFile`
    QString mPath;
    QString mWrittenPath;
    QString mShownPath;
    QString mDriver;
    QStringList mWarnings;
    qint64 mCount = 0;
    qint64 mCutTexts = 0;
    QgsGeometry mFirstGeometry;
    bool mKeepsGeometry = false;
    bool mIsDbase = false;
    bool mIsOwnPackage = false;
    bool mHasNonAscii = false;
};

} // namespace airportrisk
