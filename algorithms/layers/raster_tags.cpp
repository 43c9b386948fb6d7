#include "algorithms/layers/raster_tags.h"

#include <QStringList>

namespace airportrisk {

QString reachTag(const Box &box, const QgsCoordinateReferenceSystem &crs) {
    QStringList edges;
    for (const double edge : {box.west, box.east, box.south, box.north})
        edges << QString::number(edge, 'f', 2);
    return (box.isEmpty() ? QStringLiteral("none") : edges.join(',')) + QStringLiteral(" [%1]").arg(crs.authid());
}

std::optional<Box> parseReachTag(const QString &text, const QgsCoordinateReferenceSystem &crs) {
    if (!text.endsWith(QStringLiteral(" [%1]").arg(crs.authid())))
        return {};
    const QStringList edges = text.section(' ', 0, 0).split(',');
    if (edges.size() != 4)
        return Box();
    return Box{edges[0].toDouble(), edges[2].toDouble(), edges[1].toDouble(), edges[3].toDouble()};
}

} // namespace airportrisk
