#pragma once

#include "algorithms/layers/styles/appearance.h"

#include <QDomElement>

namespace airportrisk {

/// The keys of the rules of a level legend start with this.
inline const QString levelRuleKey = QStringLiteral("airportrisk-");

bool hasLevelLegend(LayerRole role);

/// The field that tells the entries of one level apart.
QString variantFieldOf(LayerRole role);

/// The level with its meaning for the law: "Demolition zone (10⁻⁵)".
QString zoneLabel(double level);

/// Adds a renderer with a rule for each of the layer's own levels.
void addLevelLegend(const QDomElement &style, const Appearance &appearance);

} // namespace airportrisk
