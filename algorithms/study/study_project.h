#pragma once

#include "algorithms/framework/result_layers.h"
#include "algorithms/study/study_folder.h"
#include "algorithms/study/study_results.h"

#include <QDomDocument>
#include <qgsreferencedgeometry.h>

namespace airportrisk {

/// What a study's QGIS project is made of, besides its results.
struct ProjectSources {
    std::vector<ResultLayer> layers; ///< written in memory, and not yet in the folder
    QgsMapLayer *background = nullptr;
    QDomDocument layoutTemplate; ///< null for the standard layout
    QgsCoordinateTransformContext transformContext;
    QString earlierProject; ///< the path of the project that an update keeps; empty for a new one
    /// Is called with the picture of the background when that and all findings are known, and only printing is left.
    std::function<void(const QByteArray &)> beforePrinting = {};
    /// Whether the user may go on working meanwhile. It can only be set on the main thread.
    bool mayHandleEvents = false;
};

/// The contents of the files that `makeProject` makes.
struct ProjectFiles {
    QByteArray project;                               ///< a .qgz, whose layers lie beside it
    QByteArray map;                                   ///< its layout as PDF
    QByteArray background;                            ///< a GeoTIFF, if there is one
    QVariantMap variables;                            ///< of the project
    std::optional<QgsReferencedRectangle> newMapArea; ///< set if the kept layout's map had to be fitted to this
    bool isKept = false;                              ///< whether the project is the earlier one, brought up to date
};

/// Makes the QGIS project with the study's layers and the decree map, and prints that map. It should run on the main
/// thread, as all work on layouts should.
ProjectFiles makeProject(const StudyResults &study, const ProjectSources &sources, Findings &findings,
                         const Progress &progress);

/// Gives a project the variables of a study, which its layout shows, and the title that they hold.
void setStudyVariables(QgsProject &project, const QVariantMap &variables);

/// Fits the map of the study's layout to an area, if the project has that layout.
void frameDecreeMap(QgsProject &project, const QgsReferencedRectangle &area);

/// Whether a project file is still as a study wrote it. It no longer is once QGIS has saved it.
bool isUntouchedProject(const QString &path);

} // namespace airportrisk
