#pragma once

#include "algorithms/layers/styles/appearance.h"

#include <QDomDocument>

namespace airportrisk {

/// The whole style as QML, in the user's language.
QDomDocument styleOf(const Appearance &appearance);

} // namespace airportrisk
