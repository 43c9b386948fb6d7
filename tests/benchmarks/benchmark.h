#pragma once

#include "algorithms/scenario/scenario_reader.h"
#include "engine/risk/risk_grid.h"
#include "tests/algorithms/workspace.h"

namespace airportrisk::test {

/// Sections by name, run in the order of their names.
std::map<QString, void (*)()> &benchmarkSections();

struct BenchmarkSection {
    BenchmarkSection(const char *name, void (*run)()) { benchmarkSections()[QString::fromLatin1(name)] = run; }
};

/// The median of the wall-clock times.
double secondsFor(const std::function<void()> &work, int repeats);

/// The runs of which the median is taken for the fast side of a ratio. AIRPORTRISK_REPEATS sets it, as for a profile.
int timedRuns();

/// The median time of an algorithm in this process. Its outputs, which must lie in the folder `out` of the workspace,
/// are removed before each run.
double secondsOfAlgorithm(const Workspace &work, const char *algorithm, const QVariantMap &parameters);

/// The median time that ogr2ogr takes to copy the layers of these files to one new GeoPackage.
double secondsToCopy(const Workspace &work, const QStringList &paths);

struct ProcessCost {
    double seconds;
    double peakMebibytes;
    QString refusal = {};
};

/// The median time and the highest peak memory of whole runs of qgis_process, each capped at 6 GB and ten minutes.
ProcessCost costOfProcess(const char *algorithm, const QVariantMap &parameters, int repeats = 3);

/// Of one run, with the reason if it is refused.
void printCost(const QString &what, const char *algorithm, const QVariantMap &parameters);

/// Writes the header and then the rows, to a file that may be gzipped.
QString writeRows(const Workspace &work, const QString &name, const QByteArray &header, int count,
                  const std::function<QByteArray(int)> &rowAt);

struct LoadedCase {
    Scenario scenario;
    Box extent;
};
LoadedCase loadCase(const QString &name);
Scenario loadExample();

/// From the scenario to both grids.
RiskGrids bothGrids(const LoadedCase &loaded);
double engineSeconds(const LoadedCase &loaded, int repeats = 5);

/// Prints a time beside its baseline, and their ratio beside the most that it should be.
void printRatio(const QString &what, double seconds, const QString &baseline, double baselineSeconds, double target);

void printResult(const QString &what, const QString &measured, const QString &target = {});
QString figure(double value, const char *unit);

} // namespace airportrisk::test
