#include "engine/contours/contour.h"

#include "engine/contours/tracer.h"

#include <array>
#include <map>

namespace airportrisk {
namespace {

/// The rectangle through the outer cell centres, with positions on it from 0 to 4, counter-clockwise from south-west.
class Rim {
public:
    explicit Rim(const Grid &grid) : mBox(grid.box().expandedBy(-grid.cellSize / 2)) {}

    Point corner(int index) const {
        const std::array<Point, 4> corners{
            {{mBox.west, mBox.south}, {mBox.east, mBox.south}, {mBox.east, mBox.north}, {mBox.west, mBox.north}}};
        return corners[index % 4];
    }

    /// Returns the position of a point that lies on the rim.
    double positionOf(Point p) const {
        const std::array<double, 4> gaps{p.y - mBox.south, mBox.east - p.x, mBox.north - p.y, p.x - mBox.west};
        const int side = static_cast<int>(std::min_element(gaps.begin(), gaps.end()) - gaps.begin());
        return side + distance(corner(side), p) / distance(corner(side), corner(side + 1));
    }

private:
    Box mBox;
};

/// Joins the lines that end on the rim into rings, following the rim from each end to the next start.
std::vector<Line> ringsOf(const std::vector<Line> &lines, const Grid &risk, double level) {
    const Rim rim(risk);
    std::vector<Line> rings;
    std::map<double, const Line *> open;
    for (const Line &line : lines) {
        if (isClosed(line))
            rings.push_back(line);
        else
            open[rim.positionOf(line.front())] = &line;
    }
    if (open.empty() && risk.window.columns > 1 && risk.window.rows > 1 && risk.values.front() > level)
        rings.push_back({rim.corner(0), rim.corner(1), rim.corner(2), rim.corner(3), rim.corner(0)});

    while (!open.empty()) {
        const auto first = open.begin();
        Line ring;
        auto current = first;
        do {
            ring.insert(ring.end(), current->second->begin(), current->second->end());
            if (current != first)
                open.erase(current);
            const double from = rim.positionOf(ring.back());
            current = open.upper_bound(from);
            const double lap = current == open.end() ? 4 : 0;
            if (current == open.end())
                current = open.begin();
            for (int corner = static_cast<int>(from) + 1; corner < current->first + lap; ++corner)
                ring.push_back(rim.corner(corner));
        } while (current != first);
        open.erase(first);
        ring.push_back(ring.front());
        rings.push_back(std::move(ring));
    }
    return rings;
}

} // namespace

void orderLines(std::vector<Line> &lines, const Grid &grid) {
    const Point origin = grid.centreOf(grid.window.column, grid.window.row);
    for (Line &line : lines) {
        if (!isClosed(line)) {
            if (std::pair(line.back().x, line.back().y) < std::pair(line.front().x, line.front().y))
                std::reverse(line.begin(), line.end());
            continue;
        }
        if (signedArea(line) < 0)
            std::reverse(line.begin(), line.end());
        line.pop_back();
        std::rotate(line.begin(),
                    std::min_element(line.begin(), line.end(),
                                     [origin](Point a, Point b) { return distance(a, origin) < distance(b, origin); }),
                    line.end());
        line.push_back(line.front());
    }
}

Contour traceContour(const Grid &risk, double level) {
    Contour contour{level, Allowance::None, traceLines(risk, level), {}};
    contour.polygons = nestRings(ringsOf(contour.lines, risk, level));
    orderLines(contour.lines, risk);
    return contour;
}

std::vector<Contour> traceContours(const Grid &risk, const Grid *withMeteo, const std::vector<double> &levels,
                                   const Progress &progress, Allowance allowance) {
    const bool hasAllowance =
        withMeteo != nullptr && (allowance == Allowance::Envelope || withMeteo->values != risk.values);
    std::vector<Contour> contours(levels.size());
    parallelFor(levels.size(), progress, [&](std::size_t index) {
        const bool meteo = hasAllowance && takesMeteoSurcharge(levels[index]);
        contours[index] = traceContour(meteo ? *withMeteo : risk, levels[index]);
        contours[index].allowance = meteo ? allowance : Allowance::None;
    });
    return contours;
}

} // namespace airportrisk
