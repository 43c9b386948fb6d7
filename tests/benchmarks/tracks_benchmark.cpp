#include "algorithms/layers/gdal_support.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/synthetic_tracks.h"
#include <ogr_api.h>

namespace airportrisk::test {
namespace {

/// On the routes of `regional` that leave the airport, with stray points and gaps.
void benchmarkTracks() {
    const Workspace work;
    std::vector<Route> routes;
    for (Route &route : loadCase("regional").scenario.routes)
        if (route.name != "CIRCUIT")
            routes.push_back({route.name, route.place, route.phase, partOf(route.path, 0, 20000)});
    Dice dice(1);
    QByteArray rows = "flight,time,x,y,altitude (m)\n";
    int points = 0;
    for (int flight = 0; flight < 50000; ++flight) {
        const Route &route = routes[flight % routes.size()];
        for (const TrackPoint &point :
             trackAlong(route.path, route.phase, {10, route.phase == Phase::Takeoff ? 0.04 : 0.01, 0.005, 0.1}, dice)) {
            rows += 'F' + QByteArray::number(flight) + ',' + QByteArray::number(point.time) + ',' +
                    QByteArray::number(point.place.x, 'f', 1) + ',' + QByteArray::number(point.place.y, 'f', 1) + ',' +
                    QByteArray::number(point.height, 'f', 0) + '\n';
            ++points;
        }
    }
    const QVariantMap inputs{{"TRACKS", work.write("tracks.csv", rows)},
                             {"RUNWAYS", casePath("regional", "runways.csv")},
                             {"CRS", "EPSG:28992"},
                             {"ROUTES", "TEMPORARY_OUTPUT"},
                             {"STATISTICS", "TEMPORARY_OUTPUT"},
                             {"TRAFFIC", work.path("traffic.csv")},
                             {"PLOT", work.path("plot.png")},
                             {"MODEL_FILE", work.path("fit.json")}};
    Outcome outcome;
    const double seconds = secondsFor([&] { outcome = work.run("routesfromtracks", inputs); }, timedRuns());
    const auto readAlone = [&] {
        const std::array<const char *, 2> options{"AUTODETECT_TYPE=YES", nullptr};
        const Dataset file(
            GDALOpenEx(qPrintable(inputs["TRACKS"].toString()), GDAL_OF_VECTOR, nullptr, options.data(), nullptr));
        while (OGRFeatureH row = OGR_L_GetNextFeature(GDALDatasetGetLayer(file.get(), 0)))
            OGR_F_Destroy(row);
    };
    printRatio(QStringLiteral("50,000 tracks of %1 points in all").arg(points), seconds, "GDAL's reading",
               secondsFor(readAlone, 1), 3);
    printResult("routes found, and tracks assigned", QStringLiteral("%1 of %2; %3")
                                                         .arg(outcome.rows("ROUTES").size())
                                                         .arg(routes.size())
                                                         .arg(outcome.number("ASSIGNED")));
    const auto sigma1 = [&](const char *phase) {
        return outcome.row("STATISTICS", {{"subject", "all"}, {"part", phase}, {"statistic", "sigma1"}})
            .number("value");
    };
    printResult("sigma1 of take-offs and landings", figure(sigma1("takeoff"), "; ") + figure(sigma1("landing"), ""),
                "0.04; 0.01");
}

const BenchmarkSection tracksSection("tracks", benchmarkTracks);

} // namespace
} // namespace airportrisk::test
