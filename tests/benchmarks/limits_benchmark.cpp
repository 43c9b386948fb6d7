#include "tests/benchmarks/benchmark.h"

// Each limit of docs/limits.md: the largest input that is let through, and one that is refused.
namespace airportrisk::test {
namespace {

const QByteArray trafficHeader = "runway,phase,category,mtow_kg,movements\n";

void benchmarkLimitsOfSettings() {
    const Workspace work;
    const auto cost = [&work](const QString &what, const QVariantMap &changes) {
        printCost(what, "individualrisk",
                  work.smallAirport({{"RISK", work.path("risk.tif")}, {"CONTOURS", work.path("contours.gpkg")}}) +
                      changes);
    };
    cost("64 million cells", {{"EXTENT", "55000,255000,363000,563000 [EPSG:28992]"}});
    cost("more cells", {{"EXTENT", "55000,256000,363000,563000 [EPSG:28992]"}});
    for (const double size : {1.0, 1000.0, 0.5})
        cost(QStringLiteral("cells of %1 m").arg(size), {{"CELL_SIZE", size}});
    QStringList levels;
    for (int level = 0; level < 100; ++level)
        levels << QString::number(std::pow(10, -4 - 8 * level / 99.0), 'e', 3);
    cost("100 levels, down to 1e-12", {{"LEVELS", levels.join(';')}});
    cost("101 levels", {{"LEVELS", levels.join(';') + ";1e-3"}});
    cost("a level of 1e-13", {{"LEVELS", "1e-13"}});

    const auto withFile = [&work](const QByteArray &content) {
        return QVariantMap{{"MODEL_FILE", work.write("set.json", R"({"format_version": 1, )" + content + '}')}};
    };
    for (const int size : {999000, 1001000})
        cost(QStringLiteral("a parameter file of %1 kB").arg(size / 1000),
             withFile(R"("origin": ")" + QByteArray(size, 'x') + '"'));
    cost("the finest refinement", withFile(R"("refinement": {"subcells": 50, "along_m": 100000, "across_m": 10000})"));
    for (const char *perTonne : {"0", "1"})
        cost(QStringLiteral("a consequence area of 1 km² + %1 m²").arg(perTonne),
             withFile(R"("categories": {"Licht1500": {"area": {"fixed_m2": 1e6, "per_tonne_m2": )" +
                      QByteArray(perTonne) + "}}}"));
    for (const char *row : {"1000000,1e8", "1000001,1", "19,1", "70000,1.1e8"})
        cost(QStringLiteral("MTOW and movements of ") + row,
             {{"TRAFFIC", work.write("heavy.csv", trafficHeader + "09,takeoff,Pax Gen.3," + row)}});
    for (const int kilometres : {4900, 5100})
        cost(QStringLiteral("a route of %1 km").arg(kilometres),
             {{"ROUTES",
               work.layer(
                   "long.csv",
                   QStringLiteral("route,runway,phase,WKT\nEAST,09,takeoff,\"LINESTRING(156000 463000, %1 463000)\"")
                       .arg(156000 + 1000 * kilometres))}});
    printCost("a layout template of 51 MB", "study",
              work.smallAirport({{"TEMPLATE", work.write("large.qpt", QByteArray(51000000, ' '))},
                                 {"OUTPUT_FOLDER", work.path("study")}}));
}

void benchmarkLimitsOfTables() {
    const Workspace work;
    const auto cost = [&work](const QString &what, const QString &name, const QByteArray &header, int count,
                              const QByteArray &block) {
        printCost(what, "totalriskweight",
                  {{"TRAFFIC", writeRows(work, name, header, count, [&block](int) { return QByteArray(block); })}});
    };
    const QByteArray row = "06,takeoff,Licht1500,1000,1";
    const QByteArray widest = row + QByteArray(19995, ',') + '\n';
    cost("20,000 columns and 250 million cells", "wide.csv.gz", trafficHeader, 12499, widest);
    cost("more cells", "wide.csv.gz", trafficHeader, 12600, widest);
    cost("a million columns", "wide.csv.gz", trafficHeader, 100, QByteArray(999999, ',') + '\n');
    cost("61 million rows that cannot be reduced", "long.csv.gz", trafficHeader, 610,
         QByteArray("x\n").repeated(100000));
    const QByteArray records =
        QByteArray(R"({"runway":"06","phase":"takeoff","category":"Licht1500","mtow_kg":1000,"movements":1})"
                   "\n")
            .repeated(10000);
    cost("JSON of 172 MB", "log.jsonl.gz", {}, 200, records);
    cost("JSON of 1.9 GB", "log.jsonl.gz", {}, 2200, records);
    cost("JSON of 2.1 GB", "log.jsonl.gz", {}, 2450, records);

    QFile tracks(work.write("flights/tracks.kml", {}));
    if (tracks.open(QIODevice::WriteOnly) && tracks.resize(1001000000))
        printCost("KML of 1,001 MB", "routesfromtracks",
                  {{"TRACK_FOLDER", work.path("flights")}, {"RUNWAYS", work.smallAirport()["RUNWAYS"]}});
    for (const int count : {3000, 3001})
        printCost(
            QStringLiteral("%1 accidents").arg(count), "fitconsequences",
            {{"ACCIDENTS", writeRows(work, "accidents.csv", "mtow_t,area_m2\n", count, [](int index) -> QByteArray {
                  return QByteArray::number(10 + index % 300) + ',' + QByteArray::number(1000 + index * 7919 % 20000) +
                         '\n';
              })}});
}

void benchmarkLimitsOfPeople() {
    const Workspace work;
    const auto square = [&work](double people, int kilometres) {
        const int half = 500 * kilometres;
        return work.layer("square.csv", QStringLiteral("day,WKT\n%1,\"POLYGON((%2 %4, %3 %4, %3 %5, %2 %5, %2 %4))\"")
                                            .arg(people)
                                            .arg(155000 - half)
                                            .arg(155000 + half)
                                            .arg(463000 - half)
                                            .arg(463000 + half));
    };
    for (const int side : {99, 101})
        printCost(QStringLiteral("a receptor of %1 x %1 km").arg(side), "riskatreceptors",
                  work.smallAirport({{"RECEPTORS", square(1, side)}}));
    for (const int side : {280, 600})
        printCost(QStringLiteral("people on %1 x %1 km").arg(side), "societalrisk",
                  work.smallAirport(
                      {{"POPULATION", square(17e6, side)},
                       {"TRAFFIC", work.traffic("09,landing,,Pax Gen.3,70000,20000\n09,takeoff,,Licht1500,1000,50000",
                                                "heavy.csv")}}));
    for (const char *people : {"4e6", "9e6"})
        printCost(people + QStringLiteral(" people at one point"), "societalrisk",
                  work.smallAirport(
                      {{"POPULATION",
                        work.layer("crowd.csv", QStringLiteral("day,WKT\n%1,POINT(156100 463000)").arg(people))}}));
}

const BenchmarkSection limitsSection("limits", [] {
    benchmarkLimitsOfSettings();
    benchmarkLimitsOfTables();
    benchmarkLimitsOfPeople();
});

} // namespace
} // namespace airportrisk::test
