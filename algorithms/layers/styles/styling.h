#pragma once

#include "algorithms/layers/styles/run_group.h"

#include <qgsprocessingcontext.h>

#include <memory>

namespace airportrisk {

/// Gives a result its style, its metadata and its place in the layer tree when QGIS loads it. Each layer needs its own.
class Styling final : public QgsProcessingLayerPostProcessorInterface {
public:
    Styling(Appearance appearance, AirportScenario ofRun, std::shared_ptr<RunGroup> group, RunGroup::Member member)
        : mAppearance(std::move(appearance)), mOfRun(std::move(ofRun)), mGroup(std::move(group)),
          mMember(std::move(member)) {}

    void postProcessLayer(QgsMapLayer *layer, QgsProcessingContext &context, QgsProcessingFeedback *feedback) override;
    /// For a layer that was reopened on this result. What the user changed stays, unless it would now mislead.
    void refresh(QgsMapLayer &layer) const;

    /// For a layer that another provider wrote in the same model.
    Styling forSibling(const QString &title) const;
    const AirportScenario &airportScenario() const { return mAppearance.airportScenario; }

    bool keepsUsersStyle = false;

private:
    Appearance mAppearance;
    AirportScenario mOfRun;
    std::shared_ptr<RunGroup> mGroup;
    RunGroup::Member mMember;
};

/// Gives a layer the style and the metadata.
void applyAppearance(QgsMapLayer &layer, const Appearance &appearance);

/// Higher for a layer that was written later in this project; 0 for one that was opened.
qint64 recencyOf(const QgsMapLayer &layer);

} // namespace airportrisk
