#include "algorithms/layers/geo/geometry.h"
#include "algorithms/layers/output/layer_writer.h"
#include "algorithms/layers/output/raster_writer.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/scenarios.h"

namespace airportrisk::test {
namespace {

const char *const rdNew = "EPSG:28992";

void benchmarkSocietal() {
    // A million cells of 25 m with people, the 25 x 25 km around the hub; half the traffic rows fly at night.
    const Workspace work;
    Grid people({3960, 18740, 1000, 1000}, 25);
    Dice dice(1);
    for (float &value : people.values)
        value = static_cast<float>(0.1 + 30 * std::pow(dice.unit(), 8));
    writeRaster(work.path("people.tif"), people, QgsCoordinateReferenceSystem(rdNew), {}, {});
    QByteArray points = "x,y,day,night\n";
    for (int row = people.window.row; row < people.window.endRow(); ++row)
        for (int column = people.window.column; column < people.window.endColumn(); ++column)
            points += QStringLiteral("%1,%2,%3,%3\n")
                          .arg(column * 25 + 12)
                          .arg(row * 25 + 12)
                          .arg(people.at(column, row), 0, 'f', 2)
                          .toUtf8();
    QList<QByteArray> traffic = readAll(casePath("hub", "traffic.csv")).split('\n');
    for (int row = 1; row < traffic.size(); ++row)
        if (dice.below(2) == 0)
            traffic[row].replace(",day,", ",night,");
    const QVariantMap hub =
        caseParameters("hub") + QVariantMap{{"TRAFFIC", work.write("traffic.csv", traffic.join('\n'))}};

    const QVariantMap individual =
        hub + QVariantMap{{"RISK", work.path("risk.tif")}, {"CONTOURS", work.path("contours.gpkg")}};
    const double base = secondsFor([&] { work.run("individualrisk", individual).number("TRG"); }, 3);
    const std::map<QString, QVariantMap> forms{
        {"a raster", {{"DAY_RASTER", work.path("people.tif")}}},
        {"points", {{"POPULATION", work.layer("points.csv", points)}, {"DAY_FIELD", "day"}, {"NIGHT_FIELD", "night"}}}};
    for (const auto &[form, population] : forms) {
        const QVariantMap inputs =
            hub + population + QVariantMap{{"FN_TABLE", work.path("fn.csv")}, {"FN_PLOT", work.path("fn.png")}};
        const double seconds = secondsFor([&] { work.run("societalrisk", inputs).number("EXPECTED_DEATHS"); }, 3);
        printResult("hub, societal risk, a million cells as " + form,
                    figure(seconds, " s; individual ") + figure(base, " s; ") + figure(seconds / base, " times; ") +
                        figure(costOfProcess("societalrisk", inputs, 1).peakMebibytes, " MiB"),
                    "10; 2048 MiB");
    }
}

void benchmarkReceptors() {
    const Workspace work;
    Dice dice(2);
    constexpr int manyBuildings = 100000;
    for (const int count : {5, manyBuildings}) {
        const QString path = work.path(QStringLiteral("buildings%1.gpkg").arg(count));
        LayerWriter file(
            LayerLayout{{}, compat::Wkb::MultiPolygon, QgsCoordinateReferenceSystem(rdNew)}.integer("residents", {}));
        file.openFile(path, path);
        for (int building = 0; building < count; ++building) {
            const Point at{dice.between(96000, 126000), dice.between(466000, 496000)};
            file.add({3}, toGeometry(std::vector<Polygon>{
                              {{at, at + Point{12, 3}, at + Point{10, 11}, at + Point{-2, 8}, at}}}));
        }
        file.closeFile();
        const QVariantMap inputs = caseParameters("hub") + QVariantMap{{"RECEPTORS", path},
                                                                       {"SUM_FIELD", "residents"},
                                                                       {"OUTPUT", work.path("out/receptors.gpkg")},
                                                                       {"ATTRIBUTION", work.path("out/parts.gpkg")},
                                                                       {"ZONES", work.path("out/zones.csv")}};
        const QString what = QStringLiteral("hub, %1 buildings with attribution").arg(count);
        const double fresh = secondsOfAlgorithm(work, "riskatreceptors", inputs);
        if (count < manyBuildings) {
            printResult(what, figure(fresh, " s"));
            continue;
        }
        const double again = secondsFor([&] { work.run("riskatreceptors", inputs).number("INSIDE_1E6"); }, timedRuns());
        const double copy = secondsToCopy(work, {inputs["OUTPUT"].toString(), inputs["ATTRIBUTION"].toString()});
        printRatio(what, fresh, "a copy of the results", copy, 2);
        printRatio("the same over earlier files", again, "a copy of the results", copy, 2);
    }
}

const std::array<BenchmarkSection, 2> peopleSections{
    {{"societal", benchmarkSocietal}, {"receptors", benchmarkReceptors}}};

} // namespace
} // namespace airportrisk::test
