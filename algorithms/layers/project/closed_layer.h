#pragma once

#include <qgsmaplayer.h>
#include <qgsrasterrange.h>

#include <QPointer>

namespace airportrisk {

/// Makes a layer let go of its file, so that the file can be replaced. The layer keeps its id, name, style and filter.
/// Use this on the layer's thread, and reopen the layer before returning to the event loop.
class ClosedLayer {
public:
    explicit ClosedLayer(QgsMapLayer &layer);

    /// Opens the layer again, from its own file or from `otherPath`. Returns false if that file does not hold the
    /// layer.
    bool reopen(const QString &otherPath = {});
    QString name() const { return mName; }
    /// Returns the layer, or null if it has been deleted meanwhile.
    QgsMapLayer *layer() const { return mLayer; }

private:
    QPointer<QgsMapLayer> mLayer;
    QString mName;
    QString mSource;
    QString mProvider;
    QString mFilter;
    QgsRasterRangeList mNoData;
};

/// Makes QGIS drop the connections that it keeps to a vector file, which would go on serving the old content to any new
/// layer.
void forgetConnections(const QString &path);

} // namespace airportrisk
