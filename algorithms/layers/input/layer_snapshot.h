#pragma once

#include "algorithms/layers/input/recovery.h"
#include "algorithms/layers/input/remote_reader.h"
#include "algorithms/tables/findings/findings.h"
#include "algorithms/tables/formats/record_listener.h"

#include <qgsexpressioncontext.h>
#include <qgsvectorlayerfeatureiterator.h>

namespace airportrisk {

/// A vector layer as QGIS shows it at one moment. It is taken on the layer's thread and read on any other, whatever
/// has become of the layer by then.
class LayerSnapshot {
public:
    /// `picking` has the selection, limit and filter that the parameter asks for.
    LayerSnapshot(const QgsVectorLayer &layer, const QgsProcessingFeatureSourceDefinition &picking,
                  const QgsExpressionContext &expressions);

    /// What a reader wants of the layer.
    struct Wanted {
        /// In features with a geometry, the columns that this turns down stay empty.
        std::function<bool(const QString &)> isNeeded;
        bool keepsAttributes = false;
        /// It is only called for a layer without geometry whose attributes are not kept.
        RecordListener reducer;
        /// In the layer's coordinates. It may only be set if the layer `takesArea`.
        std::optional<QgsRectangle> area;
        /// Whether to fill `Sheet::unreadHashes`.
        bool hashesUnread = false;
    };

    /// Reads the features into a sheet, and reports every way in which they are not simply the rows of the layer's
    /// source. Fails if the source ends early.
    Sheet read(const Wanted &wanted, const QString &label, Findings &findings, const Progress &progress) const;

    /// Whether it is a service or database that can be asked for an area. With a selection or a limit it cannot, since
    /// those are meant of the whole layer.
    bool takesArea() const { return mRemote && mType != compat::Wkb::NoGeometry && !mSelected && mLimit < 0; }
    const QgsCoordinateReferenceSystem &crs() const { return mCrs; }
    /// Returns how the layer relates to its file, as far as the layer knows. What follows from the provider's options
    /// is not filled in.
    const LayerOfFile &link() const { return mLink; }

private:
    /// How many features came through each step of the reading.
    struct Counts {
        qint64 offered = 0; ///< by the source, before the expression is tested
        qint64 used = 0;
        bool reachedLimit = false;
        std::optional<RemoteReader::Delivery> delivery; ///< if a service or database was read without a selection
    };

    /// Visits the features of a file or of a layer in memory. Fails if GDAL finds the file damaged.
    void readLocal(const QString &label, const Progress &progress, const FeatureVisitor &visit) const;
    /// Visits the features that the area, the filters, the selection and the limit leave.
    Counts forEachFeature(const std::optional<QgsRectangle> &area, const QString &label, const Progress &progress,
                          const std::function<void(const QgsFeature &)> &visit) const;
    /// Returns the rows that each filter, selection and limit has left out, for the account.
    std::vector<Sheet::PassedOver> passedOver(const Counts &counts, const std::optional<QgsRectangle> &area) const;
    /// Warns of each filter, selection, limit and unsaved edit that has a say in the rows.
    void reportPicking(const Counts &counts, const QString &label, Findings &findings) const;

    std::unique_ptr<QgsVectorLayerFeatureSource> mFeatures;
    SourceAddress mSource;
    std::optional<RemoteReader> mRemote;
    std::optional<qint64> mShownCount; ///< of a local layer with a selection or a limit
    QgsFields mFields;
    compat::Wkb mType;
    QgsCoordinateReferenceSystem mCrs;
    std::optional<QgsFeatureIds> mSelected;
    qint64 mLimit;
    QString mExpression;
    QgsExpressionContext mExpressions;
    QStringList mFilters;
    QStringList mModifiedJoins;
    bool mIsModified;
    bool mShowsOneType = false; ///< of the types of geometry in its file
    LayerOfFile mLink;
};

} // namespace airportrisk
