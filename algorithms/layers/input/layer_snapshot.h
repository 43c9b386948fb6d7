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

    /// Cells in columns that `isNeeded` turns down stay empty in rows with a geometry. Reports every way in which the
    /// rows are not simply those of the layer's source.
    Sheet read(const std::function<bool(const QString &)> &isNeeded, bool keepsAttributes,
               const RecordListener &reducer, const QString &label, Findings &findings, const Progress &progress) const;

    const QgsCoordinateReferenceSystem &crs() const { return mCrs; }
    /// What the layer itself knows of that; the provider's options are not filled in.
    const LayerOfFile &link() const { return mLink; }

private:
    void forEachFeature(const QString &label, const Progress &progress,
                        const std::function<void(const QgsFeature &)> &visit) const;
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
