#pragma once

#include "algorithms/layers/styles/appearance.h"

#include <QDomElement>

namespace airportrisk {

/// The keys of the rules of a level legend start with this.
inline const QString levelRuleKey = QStringLiteral("airportrisk-");

/// The variant of a legend entry whose contour is an envelope of weather years, and the field that says so.
inline const QString envelopeVariant = QStringLiteral("envelope");

/// Whether a layer with this role is drawn by its field `level`, with a legend entry for each risk level that it holds.
bool hasLevelLegend(LayerRole role);

/// Returns the field that tells the legend entries of one level apart.
QString variantFieldOf(LayerRole role);

/// Names a level by its meaning for the law, as in "Demolition zone (10⁻⁵)".
QString zoneLabel(double level);

/// Adds a renderer with a rule for each of the layer's own levels.
void addLevelLegend(const QDomElement &style, const Appearance &appearance);

} // namespace airportrisk
