#pragma once

#include "algorithms/text.h"

#include <QLocale>

namespace airportrisk {

/// Writes a number with this many decimals, in the notation of the user's language.
inline QString fixed(double value, int decimals) {
    return QLocale(language()).toString(value, 'f', decimals);
}

/// Writes a number in four significant digits, in the notation of the user's language.
inline QString significant(double value) {
    return QLocale(language()).toString(value, 'g', 4);
}

} // namespace airportrisk
