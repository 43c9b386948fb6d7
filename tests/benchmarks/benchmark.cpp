#include "tests/benchmarks/benchmark.h"

#include "algorithms/layers/input/table_source.h"
#include "algorithms/scenario/airfield/helipads.h"
#include "algorithms/scenario/airfield/routes.h"
#include "algorithms/scenario/airfield/runways.h"
#include "algorithms/scenario/schema/airfield_tables.h"
#include "algorithms/scenario/schema/traffic_tables.h"
#include "engine/model/parameter_file.h"

#include <cpl_vsi.h>

#include <QProcess>

#include <QDir>
#include <chrono>
#include <cstdio>

namespace airportrisk::test {

std::map<QString, void (*)()> &benchmarkSections() {
    static std::map<QString, void (*)()> sections;
    return sections;
}

double secondsFor(const std::function<void()> &work, int repeats) {
    std::vector<double> times;
    for (int repeat = 0; repeat < repeats; ++repeat) {
        const auto start = std::chrono::steady_clock::now();
        work();
        times.push_back(std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count());
    }
    std::sort(times.begin(), times.end());
    return times[times.size() / 2];
}

int timedRuns() {
    constexpr int usual = 5;
    return qEnvironmentVariableIsSet("AIRPORTRISK_REPEATS") ? qEnvironmentVariableIntValue("AIRPORTRISK_REPEATS")
                                                            : usual;
}

namespace {

double medianInEmptyFolder(const Workspace &work, int repeats, const std::function<void()> &job) {
    std::vector<double> times(repeats);
    for (double &time : times) {
        QDir(work.path("out")).removeRecursively();
        QDir().mkpath(work.path("out"));
        time = secondsFor(job, 1);
    }
    std::sort(times.begin(), times.end());
    return times[times.size() / 2];
}

} // namespace

double secondsOfAlgorithm(const Workspace &work, const char *algorithm, const QVariantMap &parameters) {
    return medianInEmptyFolder(work, timedRuns(), [&] { work.run(algorithm, parameters).number("WARNINGS"); });
}

double secondsToCopy(const Workspace &work, const QStringList &paths) {
    const QString copy = work.path("copy.gpkg");
    const auto copyAll = [&] {
        QFile::remove(copy);
        for (const QString &path : paths) {
            QStringList arguments{copy, path};
            if (QFile::exists(copy))
                arguments << "-update"
                          << "-overwrite";
            if (QProcess::execute("ogr2ogr", arguments) != 0)
                throw std::runtime_error("ogr2ogr has failed");
        }
    };
    return secondsFor(copyAll, std::min(timedRuns(), 3));
}

ProcessCost costOfProcess(const char *algorithm, const QVariantMap &parameters, int repeats) {
    QStringList arguments{"--format=%M",
                          "timeout",
                          "600",
                          "prlimit",
                          "--as=6000000000",
                          sourcePath("tools/qgis-process"),
                          "run",
                          QStringLiteral("airportrisk:") + algorithm,
                          "--"};
    for (auto entry = parameters.begin(); entry != parameters.end(); ++entry)
        arguments << entry.key() + '=' + entry.value().toString();
    double peak = 0;
    QString refusal;
    const double seconds = secondsFor(
        [&] {
            QProcess process;
            process.start("/usr/bin/time", arguments);
            const bool succeeded = process.waitForFinished(-1) && process.exitCode() == 0;
            const QByteArray log = process.readAllStandardError().trimmed();
            refusal = succeeded ? QString() : QString(log).section("ERROR:", 1).simplified().left(200);
            if (!succeeded && refusal.isEmpty())
                throw std::runtime_error(log.toStdString());
            peak = std::max(peak, log.split('\n').back().toDouble() / 1024);
        },
        repeats);
    return {seconds, peak, refusal};
}

void printCost(const QString &what, const char *algorithm, const QVariantMap &parameters) {
    const ProcessCost cost = costOfProcess(algorithm, parameters, 1);
    printResult(what + ", qgis_process", figure(cost.seconds, " s; ") + figure(cost.peakMebibytes, " MiB") +
                                             (cost.refusal.isEmpty() ? QString() : "; refused: " + cost.refusal));
}

QString writeRows(const Workspace &work, const QString &name, const QByteArray &header, int count,
                  const std::function<QByteArray(int)> &rowAt) {
    const QString path = work.path(name);
    VSILFILE *file = VSIFOpenL(((name.endsWith(".gz") ? "/vsigzip/" : "") + path).toUtf8().constData(), "wb");
    QByteArray block = header;
    for (int row = 0; row <= count; ++row) {
        block += row < count ? rowAt(row) : QByteArray();
        if ((block.size() > 1000000 || row == count) && VSIFWriteL(block.constData(), block.size(), 1, file) == 1)
            block.truncate(0);
    }
    VSIFCloseL(file);
    return work.path(name);
}

namespace {

Scenario scenarioOf(const QVariantMap &parameters) {
    QgsProcessingContext context;
    Findings findings;
    const auto table = [&](const char *parameter, const Schema &schema) -> std::optional<Table> {
        if (!parameters.contains(parameter))
            return {};
        return TableSource(parameter, parameters[parameter], context).read(schema, findings, {});
    };
    ScenarioSettings settings;
    settings.parameters = loadParameters(BuiltInSet::Regulation2015);
    settings.atFiveAirports = parameters["AIRPORT_CLASS"].toInt() == 1;
    const LoadedScenario loaded = readScenario({table("RUNWAYS", runwayTable().schema()),
                                                table("ROUTES", routeTable().schema()),
                                                table("HELIPADS", helipadTable().schema()),
                                                table("SECTORS", sectorTable().schema()),
                                                table("TRAFFIC", trafficTable().schema()),
                                                {},
                                                {}},
                                               settings, findings, {});
    findings.failOnErrors();
    return loaded.scenario;
}

} // namespace

Scenario loadExample() {
    return scenarioOf(exampleParameters());
}

LoadedCase loadCase(const QString &name) {
    const QVariantMap parameters = caseParameters(name);
    const QStringList edges = parameters["EXTENT"].toString().section(' ', 0, 0).split(',');
    return {scenarioOf(parameters),
            {edges[0].toDouble(), edges[2].toDouble(), edges[1].toDouble(), edges[3].toDouble()}};
}

RiskGrids bothGrids(const LoadedCase &loaded) {
    const RiskModel model = riskModelOf(loaded.scenario);
    return RiskCalculator(model).calculate(wholeKilometres(loaded.extent, 25));
}

double engineSeconds(const LoadedCase &loaded, int repeats) {
    return secondsFor([&] { bothGrids(loaded); }, repeats);
}

void printRatio(const QString &what, double seconds, const QString &baseline, double baselineSeconds, double target) {
    printResult(what,
                figure(seconds, " s; ") + baseline + ' ' + figure(baselineSeconds, " s; ") +
                    figure(seconds / baselineSeconds, " times"),
                figure(target, ""));
}

void printResult(const QString &what, const QString &measured, const QString &target) {
    std::printf("%-52s %-58s %s\n", qPrintable(what), qPrintable(measured),
                qPrintable(target.isEmpty() ? target : "target: " + target));
    std::fflush(stdout);
}

QString figure(double value, const char *unit) {
    return (value >= 100 ? QString::number(value, 'f', 0) : QString::number(value, 'g', 3)) + unit;
}

} // namespace airportrisk::test
