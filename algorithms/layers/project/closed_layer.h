#pragma once

#include <qgsmaplayer.h>
#include <qgsrasterrange.h>

#include <QPointer>

namespace airportrisk {

/// A layer that has let go of its file. It keeps its id, name, style and filter. Use it on the layer's thread, and
/// reopen it before returning to the event loop.
class ClosedLayer {
public:
    explicit ClosedLayer(QgsMapLayer &layer);

    /// From its own file, or from another with the same layer. False if that does not have it.
    bool reopen(const QString &otherPath = {});
    QString name() const { return mName; }
    /// Null if it is gone.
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
