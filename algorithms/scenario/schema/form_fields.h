#pragma once

#include "algorithms/scenario/schema/input_table.h"

#include <qgsfield.h>

class QgsVectorLayer;

namespace airportrisk {

/// Returns the editor that a column has in any layer: a drop-down of its choices, a box for numbers, or a text with
/// suggestions. It is null for any other column.
QgsEditorWidgetSetup editorOf(const InputColumn &column);

/// Returns the column as a field of a package. Besides its editor it has the reader's constraints, and it may have a
/// calendar or list another layer of the package.
QgsField formFieldOf(const InputColumn &column);

/// Gives an input layer of an earlier release today's editors for numbers and for text with suggestions. It leaves
/// other layers alone, and so it does an editor that the user chose.
void renewEditors(QgsVectorLayer &layer);

} // namespace airportrisk
