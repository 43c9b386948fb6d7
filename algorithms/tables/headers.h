#pragma once

#include <QStringList>

#include <cstdint>
#include <optional>

namespace airportrisk {

/// What a column measures, which decides the units that its header may name. The first unit of each is the engine's.
enum class Quantity : std::uint8_t { Text, Number, Metres, SquareMetres, Kilograms, Tonnes, Degrees, Percent, PerYear };

/// A column that a reader looks for.
struct Field {
    const char *name; ///< as documented
    /// All its names as header keys, between spaces, best first. Dutch ones follow a '|', and those that could as well
    /// mean something else a '?'.
    const char *aliases;
    Quantity quantity = Quantity::Text;
};

struct HeaderMatch {
    int rank = 0; ///< of the alias; the lowest wins
    bool isDutch = false;
    bool isGuess = false;
    std::optional<double> unit; ///< the factor to the engine's unit, if the header names one
    QString unknownUnit;
};

/// Lower case, without accents, spaces and punctuation: "MTOW (kg)" and "mtow_kg" both give "mtowkg".
QString headerKey(const QString &header);

std::optional<HeaderMatch> matchHeader(const QString &header, const Field &field);

} // namespace airportrisk
