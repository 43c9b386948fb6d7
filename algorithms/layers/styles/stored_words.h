#pragma once

#include <qgseditorwidgetsetup.h>

namespace airportrisk {

/// Some fields of the results hold fixed English words, such as `less_vulnerable`, which scripts rely on. This returns
/// a value map that shows the words of such a field in the user's language. In English it is null, so that the table
/// shows the words that a filter needs.
QgsEditorWidgetSetup valueMapOfWords(const QString &fieldName);

} // namespace airportrisk
