#include "tests/algorithms/random_airport.h"

namespace airportrisk::test {
namespace {

/// A row with a line. Its arcs are written as such, or cut into chords of about `chordAngle` degrees.
struct LineRow {
    QString cells;
    Path path;
    double chordAngle = 0;
};
struct TrafficRow {
    QString cells;
    int movements = 0;
};
struct Airport {
    std::vector<LineRow> runways;
    std::vector<LineRow> routes;
    QStringList helipads;
    QStringList sectors;
    std::vector<TrafficRow> traffic;
};

QString textOf(Point point) {
    return QString::asprintf("%.6f %.6f", point.x, point.y);
}

/// Draws a route that starts on the runway, at the anchor or short of it, with turns and corners.
Path openRouteFrom(const Anchor &anchor, Dice &dice) {
    const std::array starts{0.0, -dice.between(50, 700), dice.between(20, 300)};
    Turtle turtle(anchor.point + starts.at(dice.below(3)) * anchor.outward, anchor.outward);
    turtle.straight(dice.between(800, 2500));
    for (int bends = dice.below(4); bends > 0; --bends) {
        const double side = dice.sign();
        const double radius = dice.between(400, 4000);
        if (dice.below(3) == 0)
            turtle.corner(side * dice.between(0.5, 30));
        else
            turtle.turn(radius, side * dice.between(8, 110));
        if (dice.below(4) > 0)
            turtle.straight(dice.between(150, 2000));
    }
    return turtle.straight(20000).path;
}

/// Draws half a circuit or a whole one, with round or square turns.
Path circuitFrom(const Anchor &anchor, double runwayLength, Dice &dice) {
    const double upwind = dice.between(400, 1000);
    const double radius = dice.between(300, 600);
    const double side = dice.sign();
    const bool isRound = dice.below(2) == 0;
    Turtle turtle(anchor.point, anchor.outward);
    const auto turnBack = [&] {
        if (isRound)
            turtle.turn(radius, 180 * side);
        else
            turtle.corner(90 * side).straight(2 * radius).corner(90 * side);
    };
    turtle.straight(upwind);
    turnBack();
    turtle.straight(runwayLength + 2 * upwind);
    if (dice.below(2) == 0) {
        turnBack();
        turtle.straight(dice.below(2) == 0 ? upwind : upwind + runwayLength);
    }
    return turtle.path;
}

/// Adds a route and a circuit for one phase of a runway direction, with their traffic.
void addFlights(Airport &airport, const QString &use, const Anchor &anchor, double runwayLength, Dice &dice) {
    const auto chordAngle = [&dice] { return dice.below(3) == 0 ? 0 : dice.between(1, 10); };
    airport.routes.push_back({"OUT," + use, openRouteFrom(anchor, dice), chordAngle()});
    airport.traffic.push_back(
        {use + ",OUT,Pax Gen.3," + QString::number(20000 + dice.below(100000)), 200 + dice.below(5000)});
    airport.traffic.push_back({use + ",OUT,Licht5700,4000", 200 + dice.below(8000)});
    airport.traffic.push_back({use + ",,Business Jet,12000", 10 + dice.below(500)});
    if (dice.below(2) == 0) {
        airport.routes.push_back({"CIRCUIT," + use, circuitFrom(anchor, runwayLength, dice), chordAngle()});
        airport.traffic.push_back({use + ",CIRCUIT,Licht1500,900", 2000 + dice.below(40000)});
    }
}

Airport airportOf(unsigned seed) {
    Dice dice(seed);
    Airport airport;
    const auto somewhere = [&dice] {
        return Point{200000 + dice.between(-800, 800), 500000 + dice.between(-800, 800)};
    };
    const int firstNumber = dice.below(18);
    for (int runway = dice.below(2); runway >= 0; --runway) {
        const int number = 1 + (firstNumber + 7 * runway) % 18;
        const Point heading = fromBearing(10 * number + dice.between(-5, 5));
        const double length = dice.between(900, 2800);
        const Point start = somewhere() - length / 2 * heading;
        const std::array ends{start, start + length * heading};
        const std::array names{QString::asprintf("%02d", number), QString::number(number + 18)};
        const std::array displaced{dice.below(2) * (50 + dice.below(300)), dice.below(2) * (50 + dice.below(300))};
        airport.runways.push_back({names[0] + '/' + names[1] + QString::asprintf(",%d,%d", displaced[0], displaced[1]),
                                   {Segment::straight(ends[0], ends[1])}});
        for (std::size_t end = 0; end < 2; ++end) {
            const Point onward = unit(ends[1 - end] - ends[end]);
            addFlights(airport, names[end] + ",takeoff", {ends[1 - end], onward}, length, dice);
            addFlights(airport, names[end] + ",landing", {ends[end] + displaced[end] * onward, -onward}, length, dice);
        }
    }
    for (int pad = dice.below(3); pad > 0; --pad) {
        const QString name = "H" + QString::number(pad);
        const int from = dice.below(120);
        airport.helipads << name + ",POINT(" + textOf(somewhere()) + ')';
        airport.sectors << name + QString::asprintf(",%d,%d,70", from, from + 40)
                        << name + QString::asprintf(",%d,%d,30", from + 170, from + 230);
        for (const char *phase : {"takeoff", "landing"})
            airport.traffic.push_back({name + ',' + phase + ",,MET,3000", 200 + dice.below(3000)});
    }
    return airport;
}

/// Returns the vertices of a segment. A straight may get extra ones, evenly or at random.
std::vector<Point> verticesOn(const Segment &segment, double chordAngle, Way way, Dice &dice) {
    if (segment.isArc() && chordAngle == 0)
        return {segment.start, segment.pointAt(segment.length() / 2), segment.end};
    if (segment.isArc())
        return pointsAlong({segment}, segment.radius() * chordAngle * degree);
    if (way != ExtraVertices)
        return {segment.start, segment.end};
    if (dice.below(2) == 0)
        return pointsAlong({segment}, dice.between(20, 600));
    std::vector<Point> points{segment.start};
    double along = 0;
    for (int extra = dice.below(6); extra > 0; --extra) {
        along += std::pow(dice.unit(), 3) * (segment.length() - along);
        points.push_back(segment.pointAt(along));
    }
    points.push_back(segment.end);
    return points;
}

QString wktOf(const LineRow &row, Way way, Dice &dice) {
    QStringList parts;
    for (const Segment &segment : way == LinesReversed ? reversed(row.path) : row.path) {
        QStringList vertices;
        for (const Point point : verticesOn(segment, row.chordAngle, way, dice))
            vertices << textOf(point);
        const bool isCurve = segment.isArc() && row.chordAngle == 0;
        parts << (isCurve ? "CIRCULARSTRING(" : "(") + vertices.join(',') + ')';
    }
    return "\"COMPOUNDCURVE(" + parts.join(',') + ")\"";
}

/// Writes the airport's tables in one of the ways, and returns them as parameters.
QVariantMap written(const Airport &airport, Way way, Dice &dice, const Workspace &work) {
    QVariantMap tables;
    const auto add = [&](const QString &name, const QString &header, QStringList rows) {
        for (int left = static_cast<int>(rows.size()); way == RowsShuffled && left > 1; --left)
            std::swap(rows[left - 1], rows[dice.below(left - 1)]);
        if (!rows.isEmpty())
            tables[name] = work.layer(name + ".csv", header + '\n' + rows.join('\n'));
    };
    const auto rowsOf = [&](const std::vector<LineRow> &lines) {
        QStringList rows;
        for (const LineRow &line : lines)
            rows << line.cells + ',' + wktOf(line, way, dice);
        return rows;
    };
    QStringList traffic;
    for (const TrafficRow &row : airport.traffic) {
        const int part = way == RowsSplit ? dice.below(row.movements) : 0;
        traffic << row.cells + ',' + QString::number(row.movements - part);
        if (part > 0)
            traffic << row.cells + ',' + QString::number(part);
    }
    add("RUNWAYS", "runway,displace1,displace2,WKT", rowsOf(airport.runways));
    add("ROUTES", "route,runway,phase,WKT", rowsOf(airport.routes));
    add("HELIPADS", "helipad,WKT", airport.helipads);
    add("SECTORS", "helipad,from_deg,to_deg,share", airport.sectors);
    add("TRAFFIC", "runway,phase,route,category,mtow_kg,movements", traffic);
    return tables;
}

} // namespace

QVariantMap writeRandomAirport(unsigned seed, const Workspace &work, Way way) {
    Dice dice(seed);
    return written(airportOf(seed), way, dice, work);
}

} // namespace airportrisk::test
