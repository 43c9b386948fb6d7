#pragma once

#include "algorithms/layers/output/layer_writer.h"
#include "engine/scenario/scenario.h"

namespace airportrisk {

/// Returns the layout of a layer with the fields airport, runway and phase, to which a caller adds its own.
LayerLayout placeLayout(compat::Wkb type, const QgsCoordinateReferenceSystem &crs, LayerRole role);

/// Returns the layout of a layer that can be read as ROUTES, with each route's `length_m` as well.
LayerLayout routeLayout(const QgsCoordinateReferenceSystem &crs);
/// Returns a route's values for the fields of `routeLayout`.
QVector<QVariant> routeAttributes(const QString &airport, const Scenario &scenario, const Route &route);

} // namespace airportrisk
