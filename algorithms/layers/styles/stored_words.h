#pragma once

#include <qgseditorwidgetsetup.h>

namespace airportrisk {

/// Returns the label, in the user's language, of a word that the field can hold. It builds all labels anew, so it is
/// not for use on every row of a long table.
QString labelOfWord(const QString &fieldName, const char *word);

/// Some fields of the results hold fixed English words, such as `less_vulnerable`, which scripts rely on. This returns
/// a value map that shows the words of such a field in the user's language. In English it is null, so that the table
/// shows the words that a filter needs.
QgsEditorWidgetSetup valueMapOfWords(const QString &fieldName);

} // namespace airportrisk
