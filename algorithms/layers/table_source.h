#pragma once

#include "algorithms/tables/table.h"
#include "engine/common/progress.h"

#include <qgsprocessingcontext.h>
#include <qgsprocessingparameters.h>
#include <qgsprocessingutils.h>

namespace airportrisk {

/// Where a table's cells come from. It is opened on the thread that owns the layers, and can then be read on any other.
/// Text files and workbooks are read from the file itself, because QGIS loses headers, letters and leading zeros in
/// them.
class TableSource {
public:
    /// Fails if the value is no layer or file.
    TableSource(const QgsProcessingParameterDefinition &parameter, const QVariant &value,
                QgsProcessingContext &context);

    /// Whether the value is the path of a file that this class reads without QGIS.
    static bool readsDirectly(const QVariant &value);

    Sheet read(const HeaderScore &score, bool keepsAttributes, const Progress &progress) const;

    /// The parameter and the layer's name, for messages.
    const QString &label() const { return mLabel; }
    /// Empty if the layer is not in a file.
    const QString &path() const { return mPath; }
    const QString &layerName() const { return mLayerName; }

private:
    void describeLayer(const QgsVectorLayer &layer);
    Sheet readFeatures(const HeaderScore &score, bool keepsAttributes, const Progress &progress) const;
    QgsCoordinateReferenceSystem sidecarCrs() const;

    QString mLabel;
    QString mPath;
    QString mLayerName;
    QString mXHeader;
    QString mYHeader;
    std::unique_ptr<QgsProcessingFeatureSource> mFeatures;
    bool mReadsFile = false;
    bool mPicksFeatures = false;
    bool mIdsAreLines = false;
};

/// A source that cannot be read is reported, and gives an incomplete table.
Table readTable(const TableSource &source, const Schema &schema, Findings &findings, const Progress &progress);

} // namespace airportrisk
