#pragma once

#include <QString>

#include <optional>

namespace airportrisk {

/// Names are the same if their keys are: letter case and stray spaces do not count.
QString nameKey(const QString &name);

/// Lower case, without accents, spaces and punctuation: "MTOW (kg)" and "mtow_kg" both give "mtowkg".
QString headerKey(const QString &header);

/// Whether a key is one of the words in a list with spaces between them.
bool isOneOf(const QString &key, const char *words);

std::optional<bool> parseYesNo(const QString &text);

} // namespace airportrisk
