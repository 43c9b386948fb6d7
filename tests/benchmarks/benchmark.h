#pragma once

#include "algorithms/scenario/scenario_reader.h"
#include "tests/algorithms/workspace.h"

namespace airportrisk::test {

/// Sections by name, run in the order of their names.
std::map<QString, void (*)()> &benchmarkSections();

struct BenchmarkSection {
    BenchmarkSection(const char *name, void (*run)()) { benchmarkSections()[QString::fromLatin1(name)] = run; }
};

/// The median of the wall-clock times.
double secondsFor(const std::function<void()> &work, int repeats);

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

void printResult(const QString &what, const QString &measured, const QString &target = {});
QString figure(double value, const char *unit);

} // namespace airportrisk::test
