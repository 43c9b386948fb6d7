#pragma once

#include "algorithms/layers/commit/destination.h"
#include "algorithms/layers/styles/appearance.h"

#include <qgslayertreegroup.h>
#include <qgsmaplayer.h>

#include <QPointer>
#include <qgsrasterlayer.h>

namespace airportrisk {

/// The group in the layer tree that the layers of one run go to. Use it on the project's thread.
class RunGroup {
public:
    struct Member {
        QString key;  ///< the same for this output in every run
        int rank = 0; ///< from the top down
    };

    /// `untitled` is its name for a run without airport and scenario.
    RunGroup(QString untitled, bool hidesEarlierRuns)
        : mUntitled(std::move(untitled)), mHidesEarlierRuns(hidesEarlierRuns) {}

    /// To be called for all layers before any is placed.
    void expect(const QString &key, LayerRole role, const FileUse &file);
    /// Joins the group of an earlier run on the same subject, unless that would mix two calculations.
    void place(QgsMapLayer &layer, QgsProject &project, const AirportScenario &airportScenario,
               const Appearance &appearance, const Member &member);

private:
    QgsLayerTreeGroup &groupIn(QgsLayerTreeGroup &home, const AirportScenario &airportScenario, bool holdsInputs);

    bool belongsToOtherRun(QgsLayerTreeNode *node) const;

    QString mUntitled;
    bool mHidesEarlierRuns;
    QStringList mKeys;
    std::vector<FileUse> mFiles;
    bool mCalculatesRisk = false;
    QPointer<QgsLayerTreeGroup> mGroup;
};

/// Highest class first, without the band's name and the class that is not drawn.
void trimRasterLegend(QgsLayerTreeLayer &node, const QgsRasterLayer &raster);

/// Null unless the layer is in the group of a run.
QgsLayerTreeGroup *runGroupOf(const QgsMapLayer &layer, const QgsProject &project);

} // namespace airportrisk
