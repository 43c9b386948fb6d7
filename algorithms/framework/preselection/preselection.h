#pragma once

#include "algorithms/scenario/schema/input_table.h"

#include <qgsprocessingalgorithm.h>

#include <map>

namespace airportrisk {

/// The tables that an algorithm reads, by the name of their parameter.
using DeclaredTables = std::map<QString, InputTable>;

/// In the metadata of an input that a dialog must not guess.
inline const QString notPreselectedKey = QStringLiteral("airportrisk_not_preselected");

/// In the metadata of REFERENCE_SCENARIO where an algorithm cannot do without a reference.
inline const QString comparesKey = QStringLiteral("airportrisk_compares");

/// In the configuration that an algorithm is created with: the id of a layer whose airport is to be preselected.
inline const QString airportOfLayerKey = QStringLiteral("airport_of_layer");

/// Makes a dialog open with the layers of the project that fit, their airport's class and a scenario. Scripts and
/// models see none of this. It does nothing off the main thread. If `layerId` names a layer of the project, the
/// airport is that layer's.
void preselect(const QgsProcessingAlgorithm &algorithm, const DeclaredTables &tables, const QString &layerId = {});

/// Notes in the project which of its layers, and which class and scenarios, a run has used.
void rememberChoices(const QgsProcessingAlgorithm &algorithm, const QVariantMap &parameters,
                     QgsProcessingContext &context);

/// What a dialog shows for a needed layer that nothing in the project fits, where QGIS would pick any.
QString nothingChosen();

} // namespace airportrisk
