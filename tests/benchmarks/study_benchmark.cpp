#include "algorithms/layers/geo/geometry.h"
#include "algorithms/layers/output/layer_writer.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/scenarios.h"

namespace airportrisk::test {
namespace {

/// As the BAG has them: 100,000 buildings around the hub, with a unit each.
void writeRegister(const QString &buildingsPath, const QString &unitsPath) {
    const QgsCoordinateReferenceSystem dutchGrid("EPSG:28992");
    const auto layoutOf = [&dutchGrid](compat::Wkb type) {
        return LayerLayout{{}, type, dutchGrid}
            .text("identificatie", {})
            .text("status", {})
            .text("begingeldigheid", {});
    };
    LayerWriter buildings(layoutOf(compat::Wkb::MultiPolygon));
    LayerWriter units(layoutOf(compat::Wkb::Point).text("gebruiksdoel", {}).text("pandidentificatie", {}));
    buildings.openFile(buildingsPath, buildingsPath);
    units.openFile(unitsPath, unitsPath);
    Dice dice(3);
    for (int index = 0; index < 100000; ++index) {
        const Point at{dice.between(96000, 126000), dice.between(466000, 496000)};
        const QString number = QString::number(index).rightJustified(10, '0');
        const QString id = "099910" + number;
        buildings.add(
            {id, "Pand in gebruik", "2010-01-01"},
            toGeometry(std::vector<Polygon>{{{at, at + Point{12, 3}, at + Point{10, 11}, at + Point{-2, 8}, at}}}));
        units.add({QString("099901" + number), "Verblijfsobject in gebruik", "2010-01-01",
                   index % 10 == 0 ? "kantoorfunctie" : "woonfunctie", id},
                  toGeometry(at + Point{5, 5}));
    }
    buildings.closeFile();
    units.closeFile();
}

void benchmarkStudy() {
    const Workspace work;
    const QVariantMap example{
        {"PACKAGE", work.run("createexample", {{"OUTPUT", work.path("example.gpkg")}}).path("OUTPUT")},
        {"SCENARIO", "2035"},
        {"REFERENCE_SCENARIO", "2025"},
        {"OUTPUT_FOLDER", work.path("example")}};
    printResult("example, study with a reference",
                figure(secondsFor([&] { work.run("study", example).number("TRG"); }, 3), " s; by qgis_process ") +
                    figure(costOfProcess("study", example).seconds, " s"),
                "10 s");

    writeRegister(work.path("pand.gpkg"), work.path("verblijfsobject.gpkg"));
    const QVariantMap bag{{"BUILDINGS", work.path("pand.gpkg")}, {"MORE_BUILDINGS", work.path("verblijfsobject.gpkg")}};
    const QVariantMap hub = caseParameters("hub") + bag + QVariantMap{{"OUTPUT_FOLDER", work.path("hub")}};
    printResult("hub, study with 200,000 objects",
                figure(secondsFor([&] { work.run("study", hub).number("TRG"); }, 1), " s"));
    const QVariantMap assessed = bag + QVariantMap{{"ZONE", work.path("hub/results.gpkg|layername=zones")},
                                                   {"OUTPUT", work.path("assessed.gpkg")},
                                                   {"TABLE", work.path("counts.csv")}};
    printResult("hub, assessing 200,000 objects",
                figure(secondsFor([&] { work.run("assessbuildings", assessed).number("DWELLINGS_1E6"); }, 3), " s"),
                "seconds");
}

const BenchmarkSection studySection("study", benchmarkStudy);

} // namespace
} // namespace airportrisk::test
