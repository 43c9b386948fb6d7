#pragma once

#include "algorithms/layers/input/recovery.h"
#include "algorithms/tables/findings.h"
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

    /// Reads the features into a sheet, and reports every way in which they are not simply the rows of the layer's
    /// source. In features with a geometry, the columns that `isNeeded` turns down stay empty. The reducer is only
    /// called for a layer without geometry whose attributes are not kept.
    Sheet read(const std::function<bool(const QString &)> &isNeeded, bool keepsAttributes,
               const RecordListener &reducer, const QString &label, Findings &findings, const Progress &progress) const;

    const QgsCoordinateReferenceSystem &crs() const { return mCrs; }
    /// Returns how the layer relates to its file, as far as the layer knows. What follows from the provider's options
    /// is not filled in.
    const LayerOfFile &link() const { return mLink; }

private:
    /// Visits the features that the filter, the selection and the limit leave. Fails if GDAL finds the file damaged.
    void forEachFeature(const QString &label, const Progress &progress,
                        const std::function<void(const QgsFeature &)> &visit) const;
    /// Warns of each filter, selection, limit and unsaved edit that has a say in the rows.
    void reportPicking(std::size_t rows, const QString &label, Findings &findings) const;

    std::unique_ptr<QgsVectorLayerFeatureSource> mFeatures;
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
    bool mIsReadByGdal;
    LayerOfFile mLink;
};

} // namespace airportrisk
