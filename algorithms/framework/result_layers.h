#pragma once

#include "algorithms/layers/commit/staged_files.h"
#include "algorithms/layers/project/loaded_layers.h"
#include "algorithms/layers/styles/styling.h"
#include "algorithms/tables/findings.h"

namespace airportrisk {

/// One layer that a run writes.
struct ResultLayer {
    FileUse file;       ///< its path is empty for a memory layer or a database
    QString stagedPath; ///< empty if QGIS writes it
    Appearance appearance;
    QgsProject *project = nullptr; ///< to load it into
    QString uri = {};
    QString name = {}; ///< in the project, after the subject; an input has the name of its layer alone
    bool keepsUsersStyle = false;
};

/// Stores the looks of a run's layers with their files, and shows those layers in the project.
class ResultLayers {
public:
    ResultLayers(QString algorithmName, bool isStepOfModel)
        : mGroup(std::make_shared<RunGroup>(std::move(algorithmName), !isStepOfModel)) {}

    void add(ResultLayer resultLayer) { mLayers.push_back(std::move(resultLayer)); }

    const std::vector<ResultLayer> &layers() const { return mLayers; }

    /// Before the files are put in place. Layers that have no subject of their own get the run's.
    void storeStyles(const AirportScenario &airportScenario, StagedFiles &files, Findings &findings);
    /// For a layer that QGIS has just written.
    void storeStyle(const QString &output, const QString &uri, bool replacesLayer);
    /// What to do with a layer that is reopened on one of the files.
    std::function<void(QgsMapLayer &)> refresher() const;
    void load(QgsProcessingContext &context, const LoadedLayers &loaded) const;

private:
    Styling stylingOf(std::size_t index) const;

    std::shared_ptr<RunGroup> mGroup;
    std::vector<ResultLayer> mLayers;
    AirportScenario mAirportScenario;
};

} // namespace airportrisk
