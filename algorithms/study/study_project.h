#pragma once

#include "algorithms/framework/result_layers.h"
#include "algorithms/study/study_results.h"

#include <QDomDocument>

namespace airportrisk {

/// What a study's QGIS project is made of, besides its results.
struct ProjectSources {
    std::vector<ResultLayer> layers; ///< written in memory, and not yet in the folder
    QgsMapLayer *background = nullptr;
    QDomDocument layoutTemplate; ///< null for the standard layout
    QgsCoordinateTransformContext transformContext;
};

/// The contents of the files that `makeProject` makes.
struct ProjectFiles {
    QByteArray project;    ///< a .qgz, whose layers lie beside it
    QByteArray map;        ///< its layout as PDF
    QByteArray background; ///< a GeoTIFF, if there is one
};

inline constexpr const char *backgroundFile = "background.tif";

/// Makes the QGIS project with the study's layers and the decree map, and prints that map. It should run on the main
/// thread, as all work on layouts should.
ProjectFiles makeProject(const StudyResults &study, const ProjectSources &sources, Findings &findings,
                         const Progress &progress);

/// Whether a project file is still as a study wrote it. It no longer is once QGIS has saved it.
bool isUntouchedProject(const QString &path);

} // namespace airportrisk
