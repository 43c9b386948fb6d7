#pragma once

#include "algorithms/text.h"

#include <QLocale>

namespace airportrisk {

/// Numbers in a report follow its language.
inline QString fixed(double value, int decimals) {
    return QLocale(language()).toString(value, 'f', decimals);
}
inline QString significant(double value) {
    return QLocale(language()).toString(value, 'g', 4);
}

} // namespace airportrisk
