#pragma once

#include "algorithms/layers/output/layer_writer.h"
#include "engine/scenario/scenario.h"

namespace airportrisk {

/// The fields airport, runway and phase.
LayerLayout placeLayout(compat::Wkb type, const QgsCoordinateReferenceSystem &crs, LayerRole role);

/// The fields of ROUTES, and `length_m`.
LayerLayout routeLayout(const QgsCoordinateReferenceSystem &crs);
QVector<QVariant> routeAttributes(const QString &airport, const Scenario &scenario, const Route &route);

} // namespace airportrisk
