#include "tests/algorithms/workspace.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

/// The same random airport, written down in different ways, has the same contours and zones.
class RandomDrawingsTest : public QObject {
    Q_OBJECT

    enum Way : std::uint8_t { Plain, RowsShuffled, LinesReversed, ExtraVertices, RowsSplit };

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

    static QString textOf(Point point) { return QString::asprintf("%.6f %.6f", point.x, point.y); }

    /// Draws a route that starts on the runway, at the anchor or short of it, with turns and corners.
    static Path openRouteFrom(const Anchor &anchor, Dice &dice) {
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
    static Path circuitFrom(const Anchor &anchor, double runwayLength, Dice &dice) {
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
    static void addFlights(Airport &airport, const QString &use, const Anchor &anchor, double runwayLength,
                           Dice &dice) {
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

    static Airport airportOf(unsigned seed) {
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
            airport.runways.push_back(
                {names[0] + '/' + names[1] + QString::asprintf(",%d,%d", displaced[0], displaced[1]),
                 {Segment::straight(ends[0], ends[1])}});
            for (std::size_t near = 0; near < 2; ++near) {
                const Point onward = unit(ends[1 - near] - ends[near]);
                addFlights(airport, names[near] + ",takeoff", {ends[1 - near], onward}, length, dice);
                addFlights(airport, names[near] + ",landing", {ends[near] + displaced[near] * onward, -onward}, length,
                           dice);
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
    static std::vector<Point> verticesOn(const Segment &segment, double chordAngle, Way way, Dice &dice) {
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

    static QString wktOf(const LineRow &row, Way way, Dice &dice) {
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
    static QVariantMap written(const Airport &airport, Way way, Dice &dice, const Workspace &work) {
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

    /// Returns the contours and the zones of both legal levels, each under a name.
    static QMap<QString, QgsGeometry> resultsOf(const Airport &airport, Way way, unsigned seed) {
        const Workspace work;
        Dice dice(seed);
        QVariantMap tables = written(airport, way, dice, work);
        const QVariantMap contours{{"CONTOURS", work.path("contours.gpkg")}};
        const Outcome risk = work.run("individualrisk", tables + contours + QVariantMap{{"LEVELS", "1e-5,1e-6"}});
        QMap<QString, QgsGeometry> shapes;
        for (const Record &row : risk.rows("CONTOURS"))
            shapes["contour " + QString::number(row.number("level"))] = row.geometry();
        tables.remove("TRAFFIC");
        tables.remove("SECTORS");
        const Outcome zones =
            work.run("stylizecontours", tables + contours + QVariantMap{{"OUTPUT", work.path("zones.gpkg")}});
        for (const Record &row : zones.rows("OUTPUT"))
            shapes["zone " + QString::number(row.number("level"))] = row.geometry();
        return shapes;
    }

private slots:
    void theWayOfWritingChangesNothing_data() {
        QTest::addColumn<unsigned>("seed");
        const int count =
            qEnvironmentVariableIsSet("AIRPORTRISK_SEEDS") ? qEnvironmentVariableIntValue("AIRPORTRISK_SEEDS") : 2;
        for (int seed = 1; seed <= count; ++seed)
            QTest::addRow("seed %d", seed) << static_cast<unsigned>(seed);
    }
    void theWayOfWritingChangesNothing() {
        // The risk may be off by 0.1 %, and an area follows it about in proportion.
        constexpr double toleratedShare = 1e-3;
        QFETCH(unsigned, seed);
        const Airport airport = airportOf(seed);
        const QMap<QString, QgsGeometry> plain = resultsOf(airport, Plain, seed);
        QVERIFY(plain["zone 1e-06"].area() > 0);
        QStringList faults;
        for (const auto &[way, label] : {std::pair{RowsShuffled, "rows shuffled"},
                                         {LinesReversed, "lines reversed"},
                                         {ExtraVertices, "extra vertices"},
                                         {RowsSplit, "rows split"}}) {
            const QMap<QString, QgsGeometry> other = resultsOf(airport, way, seed);
            QCOMPARE(other.keys(), plain.keys());
            for (const QString &name : plain.keys()) {
                if (plain[name].isEmpty() && other[name].isEmpty())
                    continue;
                const QgsGeometry moved = plain[name].symDifference(other[name]);
                if (moved.isNull() || moved.area() > toleratedShare * plain[name].area())
                    faults << QStringLiteral("%1: %2 of %3 m² of %4")
                                  .arg(label)
                                  .arg(moved.area())
                                  .arg(plain[name].area())
                                  .arg(name);
            }
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join("; ")));
    }
};

REGISTER_TEST(RandomDrawingsTest);

} // namespace airportrisk::test

#include "random_drawings_test.moc"
