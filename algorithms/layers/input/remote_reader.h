#pragma once

#include "algorithms/layers/input/source_address.h"
#include "engine/common/progress.h"

#include <qgsfeaturerequest.h>

#include <functional>
#include <optional>

namespace airportrisk {

/// Is called with each feature in turn, and returns whether it wants more.
using FeatureVisitor = std::function<bool(const QgsFeature &)>;

/// Reads a layer of a web service or a database, and fails if the rows end before the source does. It is made on the
/// layer's thread, and reads on any other.
class RemoteReader {
public:
    /// What is known about the rows that were read.
    struct Delivery {
        qint64 rows = 0;                 ///< those that came from the source, so without unsaved new ones
        std::optional<qint64> announced; ///< the source's own count
        bool wasStopped = false;         ///< by the visitor
        bool reachedLayersLimit = false; ///< the most features that the layer of a web service is set to download
        QStringList complaints;
    };

    explicit RemoteReader(const QgsVectorLayer &layer);

    /// Visits the features, or only those whose box meets an area in the layer's coordinates. `shown` has them as the
    /// layer shows them. The label names the layer in an error.
    Delivery read(QgsAbstractFeatureSource &shown, const std::optional<QgsRectangle> &area, const QString &label,
                  const Progress &progress, const FeatureVisitor &visit) const;
    /// Visits the selected features, all of which must arrive.
    void readSelection(QgsAbstractFeatureSource &shown, const QgsFeatureIds &selection, const QString &label,
                       const Progress &progress, const FeatureVisitor &visit) const;

private:
    /// One request for features. With an area, only those that meet it are visited and counted.
    struct Order {
        QgsFeatureRequest request;
        std::optional<QgsRectangle> area;
        const Progress &progress;
    };

    /// Goes through the features of one request, and takes down what the provider says meanwhile.
    Delivery fetchFrom(QgsAbstractFeatureSource &features, const Order &order, const FeatureVisitor &visit) const;
    /// Downloads into a new cache. The layer's own may hold what an earlier download left, which QGIS then takes for
    /// all there is.
    Delivery download(const Order &order, const FeatureVisitor &visit) const;
    /// Fetches the features as the layer shows them, by whichever of the two ways above serves.
    Delivery fetch(QgsAbstractFeatureSource &shown, const Order &order, const FeatureVisitor &visit) const;
    /// Fetches an area, with the count that it is to be held against.
    Delivery fetchArea(QgsAbstractFeatureSource &shown, const QgsRectangle &area, const Progress &progress,
                       const FeatureVisitor &visit) const;
    /// Whether a WFS has more in the area than these features, although its count equals their number. Some servers
    /// stop counting where they stop sending.
    bool countsOnlyUpToCap(const std::vector<QgsFeature> &features, const QgsRectangle &area) const;
    /// Returns the source's own count, of the area or of all.
    std::optional<qint64> announcedIn(const std::optional<QgsRectangle> &area) const;
    /// Whether fewer rows arrived than were announced, and nothing that the user chose explains it.
    bool isShort(const Delivery &delivery) const;
    /// Fails, with the numbers and the cause, if rows are missing or the provider has complained.
    void requireComplete(const Delivery &delivery, const QString &label) const;

    SourceAddress mSource;
    QStringList mFieldNames;
    bool mShowsSourceAsItIs;  ///< it has no edits, joins or virtual fields
    bool mIsInTransaction;    ///< so that another connection sees other rows
    qint64 mLayersLimit = 0;  ///< 0 if it has none
    QgsFeatureIds mAdded;     ///< by unsaved edits
    qint64 mMayBeMissing = 0; ///< how many rows unsaved edits have deleted or moved
};

} // namespace airportrisk
