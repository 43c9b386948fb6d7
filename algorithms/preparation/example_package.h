#pragma once

#include <QStringList>

namespace airportrisk {

/// The layers of examples/lelystad, in the order in which a map would draw them.
QStringList exampleLayerNames();

/// Writes them as one GeoPackage, with value lists for phase, category and period.
void writeExamplePackage(const QString &gdalPath);

} // namespace airportrisk
