#pragma once

#include "algorithms/framework/result_layers.h"
#include "algorithms/study/study_results.h"

#include <QDomDocument>

namespace airportrisk {

struct ProjectSources {
    std::vector<ResultLayer> layers; ///< staged
    QgsMapLayer *background = nullptr;
    QDomDocument layoutTemplate; ///< null for the standard layout
    QgsCoordinateTransformContext transformContext;
};

struct ProjectFiles {
    QByteArray project;    ///< a .qgz, whose layers lie beside it
    QByteArray map;        ///< its layout as PDF
    QByteArray background; ///< a GeoTIFF, if there is one
};

inline constexpr const char *backgroundFile = "background.tif";

/// For the main thread, as all layouts are.
ProjectFiles makeProject(const StudyResults &study, const ProjectSources &sources, Findings &findings,
                         const Progress &progress);

/// Whether a project file is as a study wrote it. Saving it in QGIS ends that.
bool isUntouchedProject(const QString &path);

} // namespace airportrisk
