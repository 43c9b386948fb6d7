#pragma once

#include "algorithms/layers/data_location.h"
#include "algorithms/layers/styles/appearance.h"

#include <qgslayertreegroup.h>
#include <qgsmaplayer.h>
#include <qgsrasterlayer.h>

#include <QPointer>

namespace airportrisk {

/// The group in the layer tree that the layers of one run go to. Use it on the project's thread.
class RunGroup {
public:
    /// Identifies a layer within the group, and gives its place there.
    struct Member {
        QString key;  ///< the same for this output in every run
        int rank = 0; ///< from the top down
    };

    /// `untitled` names the group of a run that has neither an airport nor a scenario. With `hidesEarlierRuns`, the
    /// groups of other runs for the same airport are unchecked and collapsed.
    RunGroup(QString untitled, bool hidesEarlierRuns)
        : mUntitled(std::move(untitled)), mHidesEarlierRuns(hidesEarlierRuns) {}

    /// Announces a layer of the run. Call it for all layers before any is placed.
    void expect(const QString &key, LayerRole role, const DataLocation &file);
    /// Moves a layer into the run's group. That is the group of an earlier run on the same airport and scenario, unless
    /// joining it would mix two calculations.
    void place(QgsMapLayer &layer, QgsProject &project, const AirportScenario &airportScenario,
               const Appearance &appearance, const Member &member);

private:
    /// Finds the group to join among the children of `home`, or makes a new one there.
    QgsLayerTreeGroup &groupIn(QgsLayerTreeGroup &home, const AirportScenario &airportScenario, bool holdsInputs);

    /// Whether the node shows another file with a result that this run gives too.
    bool belongsToOtherRun(QgsLayerTreeNode *node) const;

    QString mUntitled;
    bool mHidesEarlierRuns;
    QStringList mKeys;
    std::vector<DataLocation> mFiles;
    bool mCalculatesRisk = false;
    QPointer<QgsLayerTreeGroup> mGroup;
};

/// Lists the highest class first in a raster's legend, and leaves out the band's name and the class that is not drawn.
void trimRasterLegend(QgsLayerTreeLayer &node, const QgsRasterLayer &raster);

/// Returns the group of a run that the layer is in, or null if it is in none.
QgsLayerTreeGroup *runGroupOf(const QgsMapLayer &layer, const QgsProject &project);

} // namespace airportrisk
