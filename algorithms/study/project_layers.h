#pragma once

#include "algorithms/framework/result_layers.h"
#include "engine/common/progress.h"

#include <QDir>

// A study's files are not in their folder yet when its project is made. So the project shows copies of them in a
// temporary folder.
namespace airportrisk {

/// Adds the layers to a new project, in a group of inputs and one of results. Returns those that the map shows, from
/// the top down.
QList<QgsMapLayer *> addLayers(QgsProject &project, std::vector<ResultLayer> layers,
                               const AirportScenario &airportScenario, const QDir &copies, const Progress &progress);

/// Makes an earlier project show the copies in the place of the files that they will replace. A layer that is new in
/// the study is added, but one that the user took out of the project stays out. Returns the added ones that a map
/// shows.
QList<QgsMapLayer *> showCopies(QgsProject &project, const std::vector<ResultLayer> &layers,
                                const AirportScenario &airportScenario, const QDir &copies, const Progress &progress);

/// Points every layer that comes from a file in one folder at the file of that name in another. If
/// `fileNames` are given, only those files count.
void moveSources(QgsProject &project, const QDir &from, const QDir &to, const Progress &progress,
                 const QStringList &fileNames = {});

} // namespace airportrisk
