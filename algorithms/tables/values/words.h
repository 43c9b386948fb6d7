#pragma once

#include <QString>

#include <optional>

namespace airportrisk {

/// Returns the key by which names are compared. Letter case, stray spaces and invisible characters do not count in it.
QString nameKey(const QString &name);

/// Lower case, without accents, spaces and punctuation: "MTOW (kg)" and "mtow_kg" both give "mtowkg".
QString headerKey(const QString &header);

/// Whether a key is one of the words in a list with spaces between them.
bool isOneOf(const QString &key, const char *words);

/// Reads yes or no in English, in Dutch or as 1 or 0. An empty text is no, and an unclear one gives nothing.
std::optional<bool> parseYesNo(const QString &text);

} // namespace airportrisk
