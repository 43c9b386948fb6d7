#include "engine/geometry/smoothing.h"
#include "engine/risk/individual_risk.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/scenarios.h"

namespace airportrisk::test {
namespace {

QList<QByteArray> hubRows() {
    return readAll(casePath("hub", "traffic.csv")).trimmed().split('\n').mid(1);
}

void benchmarkJitter() {
    const Point anchor{2003.1, 611.7};
    const Path clean =
        Turtle(anchor, unit(anchor)).straight(1700).turn(1500, 90).straight(5000).turn(2500, -120).straight(9000).path;
    for (const auto &[vertices, jitter] :
         {std::pair(2000, 0.0), std::pair(2000, 0.3), std::pair(20000, 0.3), std::pair(200000, 0.3)}) {
        const std::vector<Point> points = jittered(clean, vertices, jitter, 1);
        double area = 0;
        const auto run = [&] {
            Scenario scenario = eastWestRunway();
            scenario.places[0].farEnd = scenario.places[1].nearEnd = anchor;
            scenario.routes.push_back({"R", 0, Phase::Takeoff, smoothedLine(points).path});
            addTraffic(scenario, 0, Phase::Takeoff, "Licht1500", 1000, 100000).route = 0;
            addTraffic(scenario, 0, Phase::Takeoff, "Cargo", 200000, 5000).route = 0;
            area = individualRisk(withAnchoredRoutes(scenario), {1e-5, 1e-6, 1e-7}).contours[1].area();
        };
        const double seconds = secondsFor(run, 3);
        printResult(QStringLiteral("a route of %1 vertices, jitter %2 m").arg(vertices).arg(jitter),
                    figure(seconds, " s; 1e-6 area ") + QString::number(area, 'f', 0));
    }
}

void benchmarkLongLog() {
    const Workspace work;
    const QList<QByteArray> rows = hubRows();
    const auto flight = [&rows](int number) -> QByteArray {
        const QByteArray &row = rows[number % rows.size()];
        return 'F' + QByteArray::number(number) + ',' + row.left(row.lastIndexOf(',')) + '\n';
    };
    for (const int count : {1000000, 10000000})
        printCost(
            QStringLiteral("a log of %1 million rows").arg(count / 1000000), "totalriskweight",
            {{"TRAFFIC", writeRows(work, "log.csv", "flight,runway,phase,route,aircraft,category,mtow_kg,period\n",
                                   count, flight)}});
}

void benchmarkOwnWeights() {
    const Workspace work;
    const QList<QByteArray> rows = hubRows();
    Dice dice(1);
    const auto ownWeight = [&](int number) -> QByteArray {
        QList<QByteArray> cells = rows[number % rows.size()].trimmed().split(',');
        cells[5] = QByteArray::number(cells[5].toDouble() * dice.between(1, 1.05), 'f', 2);
        cells[7] = QByteArray::number(cells[7].toDouble() * static_cast<double>(rows.size()) / 500000, 'f', 5);
        return cells.join(',') + '\n';
    };
    const QVariantMap inputs =
        caseParameters("hub") +
        QVariantMap{{"TRAFFIC",
                     writeRows(work, "weights.csv", "runway,phase,route,aircraft,category,mtow_kg,period,movements\n",
                               500000, ownWeight)},
                    {"RISK", work.path("risk.tif")}};
    printResult("hub, 500,000 rows with their own MTOW",
                figure(secondsFor([&] { work.run("individualrisk", inputs).number("TRG"); }, 3), " s"));
    if (!qEnvironmentVariableIsSet("AIRPORTRISK_QUICK"))
        printCost("those with cells of 1 m on 2 x 2 km", "individualrisk",
                  inputs + QVariantMap{{"CELL_SIZE", 1}, {"EXTENT", "111000,113000,479000,481000 [EPSG:28992]"}});
}

void benchmarkPackedFile() {
    const Workspace work;
    const QByteArray thousand = QByteArray("06,landing,Licht1500,1000,1\n").repeated(1000);
    const QString path = writeRows(work, "large.csv.gz", "runway,phase,category,mtow_kg,movements\n", 100000,
                                   [&thousand](int) { return QByteArray(thousand); });
    printCost("a .csv.gz of 2.8 GB as traffic", "totalriskweight", {{"TRAFFIC", path}});
    printCost("the same as another table", "totalriskweight",
              {{"TRAFFIC", casePath("hub", "traffic.csv")}, {"AIRCRAFT", path}});
}

void benchmarkReport() {
    const Workspace work;
    const auto seconds = [&work](const QVariantMap &more) {
        return secondsFor([&] { work.run("individualrisk", caseParameters("hub") + more).number("TRG"); }, 5);
    };
    printResult("hub, the report", figure(seconds({{"REPORT", work.path("report.html")}}) - seconds({}), " s more"));
}

const std::array<BenchmarkSection, 5> largeInputSections{{{"jitter", benchmarkJitter},
                                                          {"log", benchmarkLongLog},
                                                          {"weights", benchmarkOwnWeights},
                                                          {"packed", benchmarkPackedFile},
                                                          {"report", benchmarkReport}}};

} // namespace
} // namespace airportrisk::test
