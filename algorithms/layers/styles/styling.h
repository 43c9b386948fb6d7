#pragma once

#include "algorithms/layers/styles/run_group.h"

#include <qgsprocessingcontext.h>

#include <memory>

namespace airportrisk {

/// Gives a result its style, its metadata and its place in the layer tree when QGIS loads it. Each layer needs its own.
class Styling final : public QgsProcessingLayerPostProcessorInterface {
public:
    /// `ofRun` names the group. It may differ from the layer's own airport and scenario, as in a run over several
    /// airports.
    Styling(Appearance appearance, AirportScenario ofRun, std::shared_ptr<RunGroup> group, RunGroup::Member member)
        : mAppearance(std::move(appearance)), mOfRun(std::move(ofRun)), mGroup(std::move(group)),
          mMember(std::move(member)) {}

    void postProcessLayer(QgsMapLayer *layer, QgsProcessingContext &context, QgsProcessingFeedback *feedback) override;
    /// Updates a layer that was reopened on this result. What the user changed stays, unless it would now mislead.
    void refresh(QgsMapLayer &layer) const;

    /// Returns a styling that puts a layer in the same group, for one that another provider wrote in the same model.
    Styling forSibling(const QString &title) const;
    const AirportScenario &airportScenario() const { return mAppearance.airportScenario; }

    /// If set, the layer gets the default style that is stored with its file instead of ours.
    bool keepsUsersStyle = false;

private:
    Appearance mAppearance;
    AirportScenario mOfRun;
    std::shared_ptr<RunGroup> mGroup;
    RunGroup::Member mMember;
};

/// Gives a layer the style and the metadata.
void applyAppearance(QgsMapLayer &layer, const Appearance &appearance);

/// Returns a number that is higher for a layer that was written later in this project, and 0 for one that was only
/// opened.
qint64 recencyOf(const QgsMapLayer &layer);

} // namespace airportrisk
