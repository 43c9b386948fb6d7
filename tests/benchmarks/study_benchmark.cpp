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

double secondsOfExampleStudy(const Workspace &work) {
    return secondsOfAlgorithm(
        work, "study",
        {{"PACKAGE", work.run("createexample", {{"OUTPUT", work.path("example.gpkg")}}).path("OUTPUT")},
         {"SCENARIO", "2035"},
         {"REFERENCE_SCENARIO", "2025"},
         {"OUTPUT_FOLDER", work.path("out")}});
}

void benchmarkStudy() {
    printRatio("example, study with a reference", secondsOfExampleStudy(Workspace()), "the engine on regional",
               engineSeconds(loadCase("regional"), 21), 40);
}

void benchmarkRegister() {
    const Workspace work;
    const QStringList files{work.path("pand.gpkg"), work.path("verblijfsobject.gpkg")};
    writeRegister(files[0], files[1]);
    const double copy = secondsToCopy(work, files);
    const double example = secondsOfExampleStudy(work);
    const QVariantMap bag{{"BUILDINGS", files[0]}, {"MORE_BUILDINGS", files[1]}};
    const QVariantMap hub = caseParameters("hub") + bag + QVariantMap{{"OUTPUT_FOLDER", work.path("out")}};
    printRatio("hub, study with 200,000 objects", secondsOfAlgorithm(work, "study", hub), "3 copies and the example",
               3 * copy + example, 1);
    const QVariantMap kept = hub + QVariantMap{{"OUTPUT_FOLDER", work.path("hub")}};
    printResult("hub, that study's peak memory", figure(costOfProcess("study", kept, 1).peakMebibytes, " MiB"), "1024");
    const QVariantMap assessed = bag + QVariantMap{{"ZONE", work.path("hub/results.gpkg|layername=zones")},
                                                   {"OUTPUT", work.path("out/assessed.gpkg")},
                                                   {"TABLE", work.path("out/counts.csv")}};
    printRatio("hub, assessing 200,000 objects", secondsOfAlgorithm(work, "assessbuildings", assessed), "a copy", copy,
               1.5);
}

const std::array<BenchmarkSection, 2> studySections{{{"study", benchmarkStudy}, {"register", benchmarkRegister}}};

} // namespace
} // namespace airportrisk::test
