#include "engine/geometry/polygon.h"

namespace airportrisk {

bool isClosed(const Line &line) {
    return line.size() > 2 && line.front().x == line.back().x && line.front().y == line.back().y;
}

double signedArea(const Line &ring) {
    double twice = 0;
    for (std::size_t index = 2; index < ring.size(); ++index)
        twice += cross(ring[index - 1] - ring.front(), ring[index] - ring.front());
    return twice / 2;
}

double areaOf(const std::vector<Polygon> &polygons) {
    double area = 0;
    for (const Polygon &polygon : polygons)
        for (const Line &ring : polygon)
            area += signedArea(ring);
    return area;
}

Box boxOf(const Line &line) {
    Box box;
    for (const Point point : line)
        box.include(point);
    return box;
}

Box boxOf(const std::vector<Polygon> &polygons) {
    Box box;
    for (const Polygon &polygon : polygons)
        box.include(boxOf(polygon.front()));
    return box;
}

bool encloses(const Line &ring, Point point) {
    bool inside = false;
    for (std::size_t index = 1; index < ring.size(); ++index) {
        const Point a = ring[index - 1] - point;
        const Point b = ring[index] - point;
        if ((a.y > 0) != (b.y > 0) && (cross(a, b) > 0) == (b.y > a.y))
            inside = !inside;
    }
    return inside;
}

std::vector<Polygon> nestRings(std::vector<Line> rings) {
    std::vector<std::pair<double, Line *>> bySize;
    bySize.reserve(rings.size());
    for (Line &ring : rings)
        bySize.emplace_back(signedArea(ring), &ring);
    std::stable_sort(bySize.begin(), bySize.end(), [](const auto &a, const auto &b) { return a.first > b.first; });

    std::vector<Polygon> polygons;
    std::vector<Box> boxes;
    for (const auto &[area, ring] : bySize) {
        if (area > 0) {
            boxes.push_back(boxOf(*ring));
            polygons.push_back({std::move(*ring)});
            continue;
        }
        for (std::size_t index = polygons.size(); index-- > 0;) {
            if (boxes[index].contains(ring->front()) && encloses(polygons[index].front(), ring->front())) {
                polygons[index].push_back(std::move(*ring));
                break;
            }
        }
    }
    return polygons;
}

} // namespace airportrisk
