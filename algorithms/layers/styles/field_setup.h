#pragma once

#include "algorithms/layers/styles/appearance.h"

#include <QDomElement>

namespace airportrisk {

/// Adds the aliases and the layout of the attribute table, and for an input its form.
void addFieldSetup(const QDomElement &style, const Appearance &appearance);

} // namespace airportrisk
