#pragma once

#include "algorithms/layers/styles/appearance.h"

#include <QDomElement>

namespace airportrisk {

/// Adds the aliases, the editors and the layout of the attribute table to a QML style, and for an input layer also the
/// rules of its form.
void addFieldSetup(const QDomElement &style, const Appearance &appearance);

} // namespace airportrisk
