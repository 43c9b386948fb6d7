#pragma once

#include "algorithms/tables/values/quantity.h"
#include "algorithms/tables/values/words.h"

#include <QStringList>

#include <cstdint>
#include <optional>

namespace airportrisk {

/// A column that a reader looks for.
struct Field {
    const char *name; ///< as documented
    /// All its names as header keys, between spaces, best first. Dutch ones follow a '|', and those that could as well
    /// mean something else a '?'.
    const char *aliases;
    Quantity quantity = Quantity::Text;
    Range range = {}; ///< in the engine's unit
    /// Its name is so common that the reader judges it by its values. Of several such columns, the first is taken.
    bool isTentative = false;
    /// A header that marks another program's export. Beside it, a name that could mean something else is no guess.
    const char *sureBeside = "";
};

/// How well a header names a field.
struct HeaderMatch {
    int rank = 0; ///< of the alias; the lowest wins
    bool isDutch = false;
    bool isGuess = false;
    std::optional<double> unit; ///< the factor to the engine's unit, if the header names one
    QString unknownUnit;
};

/// Nothing unless the header is one of the field's names, with or without a unit after it.
std::optional<HeaderMatch> matchHeader(const QString &header, const Field &field);

} // namespace airportrisk
