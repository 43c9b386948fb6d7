#pragma once

#include "algorithms/layers/styles/appearance.h"

#include <QDomDocument>

namespace airportrisk {

/// Returns the layer's whole style as QML, in the user's language. It starts from the role's template, if there is one.
QDomDocument styleOf(const Appearance &appearance);

} // namespace airportrisk
