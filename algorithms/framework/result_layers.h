#pragma once

#include "algorithms/layers/commit/staged_files.h"
#include "algorithms/layers/project/loaded_layers.h"
#include "algorithms/layers/styles/styling.h"
#include "algorithms/tables/findings/findings.h"

namespace airportrisk {

/// One layer that a run writes.
struct ResultLayer {
    DataLocation file;  ///< its path is empty for a memory layer or a database
    QString stagedPath; ///< empty if it is no file of its own
    Appearance appearance;
    QgsProject *project = nullptr; ///< the project to load it into, if any
    QString uri = {};
    QString name = {}; ///< in the project, after airport and scenario; not used for an input layer
    bool keepsUsersStyle = false;
};

/// Stores the styles of a run's layers with their files, and shows those layers in the project.
class ResultLayers {
public:
    ResultLayers(QString algorithmName, bool isStepOfModel)
        : mGroup(std::make_shared<RunGroup>(std::move(algorithmName), !isStepOfModel)) {}

    void add(ResultLayer resultLayer) { mLayers.push_back(std::move(resultLayer)); }

    const std::vector<ResultLayer> &layers() const { return mLayers; }

    /// Adds the style and metadata to each staged file, so call it before the files are put in place. Layers that have
    /// no airport and scenario of their own get the run's.
    void storeStyles(const AirportScenario &airportScenario, StagedFiles &files, Findings &findings);
    /// Returns the layer of an output parameter, which must have been added.
    ResultLayer &layerOf(const QString &output);
    /// Returns a function that updates a layer that is reopened on one of the files. It may outlive this object.
    std::function<void(QgsMapLayer &)> refresher() const;
    /// Has QGIS load the layers when the run ends, except those that the project shows already.
    void load(QgsProcessingContext &context, const LoadedLayers &loaded) const;

private:
    Styling stylingOf(std::size_t index) const;

    std::shared_ptr<RunGroup> mGroup;
    std::vector<ResultLayer> mLayers;
    AirportScenario mAirportScenario;
};

} // namespace airportrisk
