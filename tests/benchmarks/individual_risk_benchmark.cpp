#include "engine/risk/individual_risk.h"
#include "tests/benchmarks/benchmark.h"
#include "tests/support/scenarios.h"

#include <qgsapplication.h>
#include <qgsprocessingregistry.h>

#include <chrono>
#include <thread>

namespace airportrisk::test {
namespace {

/// Returns the reference's time.
double compareWithReference(const QString &name, const char *target) {
    const LoadedCase loaded = loadCase(name);
    reference::Risk expected;
    const double literal = secondsFor(
        [&] { expected = reference::individualRisk(loaded.scenario, wholeKilometres(loaded.extent, 25)); }, 1);
    const double tuned = engineSeconds(loaded, 9);
    printResult(name + ", engine",
                figure(tuned, " s; reference ") + figure(literal, " s; ") + figure(literal / tuned, " times as fast"),
                target);
    printResult(name + ", worst of all cells", figure(worstDeviation(bothGrids(loaded), expected), " of the tolerance"),
                "1");
    return literal;
}

QVariantMap allOutputs(const Workspace &work) {
    return {{"RISK", work.path("risk.tif")},
            {"RISK_METEO", work.path("meteo.tif")},
            {"CONTOURS", work.path("contours.gpkg")},
            {"TRG_TABLE", work.path("trg.csv")}};
}

void benchmarkHub() {
    const double literal = compareWithReference("hub", "1800");
    const Workspace work;
    const ProcessCost cost = costOfProcess("individualrisk", caseParameters("hub") + allOutputs(work));
    printResult("hub, qgis_process",
                figure(cost.seconds, " s; ") + figure(literal / cost.seconds, " times as fast; ") +
                    figure(cost.peakMebibytes, " MiB"),
                "55; 1024 MiB");
    printResult("start-up of qgis_process alone",
                figure(costOfProcess("exportparameters", {{"OUTPUT", work.path("set.json")}}).seconds, " s"));
}

void benchmarkInRunningQgis() {
    const Workspace work;
    const QVariantMap outputs{{"RISK", work.path("out/risk.tif")},
                              {"RISK_METEO", work.path("out/meteo.tif")},
                              {"CONTOURS", work.path("out/contours.gpkg")}};
    printRatio("hub, both rasters and contours",
               secondsOfAlgorithm(work, "individualrisk", caseParameters("hub") + outputs), "the engine",
               engineSeconds(loadCase("hub"), 9), 1.3);
}

void benchmarkEngine() {
    for (const char *name : {"regional", "hub"})
        printResult(name + QStringLiteral(", engine"), figure(engineSeconds(loadCase(name), 21), " s"));
}

/// Ordinary runs and envelopes take turns, so that both meet the same load on the machine.
void benchmarkWeatherYears() {
    const std::array<std::pair<Alike, const char *>, 3> kinds{
        {{Alike::ByDirection, "by direction"},
         {Alike::ByDirectionPhaseAndPeriod, "by direction, phase and period"},
         {Alike::None, "each row its own"}}};
    constexpr std::size_t turns = 9;
    for (const char *name : {"regional", "hub"}) {
        const LoadedCase ordinary = loadCase(name);
        for (const auto &[alike, label] : kinds) {
            const LoadedCase envelope{withWeatherYears(ordinary.scenario, 10, alike), ordinary.extent};
            const auto ratioOf = [&](const std::function<void(const LoadedCase &)> &work) {
                std::vector<double> ratios(turns);
                for (double &ratio : ratios)
                    ratio = secondsFor([&] { work(envelope); }, 1) / secondsFor([&] { work(ordinary); }, 1);
                std::sort(ratios.begin(), ratios.end());
                return ratios[turns / 2];
            };
            const auto wholeRun = [](const LoadedCase &one) {
                individualRisk(one.scenario, {1e-5, 1e-6, 1e-7}, one.extent);
            };
            printResult(name + QStringLiteral(", ten weather years, ") + label,
                        figure(ratioOf(bothGrids), " times the time for the grids; ") +
                            figure(ratioOf(wholeRun), " with contours and checks"),
                        "2");
        }
    }
}

void benchmarkAutomaticArea() {
    const std::vector<double> levels{1e-5, 1e-6, 1e-7};
    for (const char *name : {"regional", "hub"}) {
        const Scenario scenario = loadCase(name).scenario;
        Box area;
        const double automatic = secondsFor([&] { area = individualRisk(scenario, levels).grids.risk.box(); }, 9);
        const double given = secondsFor([&] { individualRisk(scenario, levels, area); }, 9);
        printResult(name + QStringLiteral(", automatic study area"),
                    figure(automatic, " s; given ") + figure(given, " s; ") + figure(automatic / given, " times"),
                    "1.5");
    }
}

/// Each route ten times, fanned out about its start, with the traffic shared between them.
LoadedCase withTenTimesTheRoutes(LoadedCase loaded) {
    const Scenario original = loaded.scenario;
    loaded.scenario.routes.clear();
    loaded.scenario.traffic.clear();
    for (int copy = 0; copy < 10; ++copy) {
        for (Route route : original.routes) {
            const Point pivot = route.path.front().start;
            for (Segment &segment : route.path)
                for (Point *point : {&segment.start, &segment.end, &segment.centre})
                    *point = pivot + rotated(*point - pivot, copy * degree);
            loaded.scenario.routes.push_back(route);
        }
        for (Traffic row : original.traffic) {
            row.route += row.route < 0 ? 0 : copy * static_cast<int>(original.routes.size());
            row.movements /= 10;
            loaded.scenario.traffic.push_back(row);
        }
    }
    return loaded;
}

/// The peak resident memory of this process during `work`, on Linux.
double peakMebibytesOf(const std::function<void()> &work) {
    const auto peak = [] {
        return QString(readAll("/proc/self/status")).section("VmHWM:", 1).section("kB", 0, 0).toDouble() / 1024;
    };
    QFile reset("/proc/self/clear_refs");
    if (reset.open(QIODevice::WriteOnly | QIODevice::Unbuffered))
        reset.write("5");
    work();
    return peak();
}

void benchmarkScaling() {
    const LoadedCase hub = loadCase("hub");
    const double base = engineSeconds(hub);
    const double baseMemory = peakMebibytesOf([&] { bothGrids(hub); });
    const LoadedCase moreRoutes = withTenTimesTheRoutes(hub);
    printResult("hub, ten times the routes",
                figure(engineSeconds(moreRoutes, 3) / base, " times the time; peak ") +
                    figure(peakMebibytesOf([&] { bothGrids(moreRoutes); }), " MiB against ") + figure(baseMemory, ""),
                "12; no growth");

    LoadedCase moreRows = hub;
    for (int copy = 1; copy < 10; ++copy) {
        for (Traffic row : hub.scenario.traffic) {
            row.mtowKg -= copy;
            moreRows.scenario.traffic.push_back(row);
        }
    }
    printResult("hub, ten times the rows", figure(engineSeconds(moreRows) / base, " times the time"), "12");
    printResult("hub, ten times the cells, by area",
                figure(engineSeconds({hub.scenario, hub.extent.expandedBy(60000)}, 3) / base, " times the time"), "12");
    const double finer = secondsFor(
        [&] {
            const RiskModel model = riskModelOf(hub.scenario, 8);
            RiskCalculator(model).calculate(wholeKilometres(hub.extent, 8));
        },
        3);
    printResult("hub, ten times the cells, by cells of 8 m", figure(finer / base, " times the time"), "12");
}

void benchmarkCancel() {
    using Clock = std::chrono::steady_clock;
    const Workspace work;
    const QVariantMap inputs = caseParameters("hub") + allOutputs(work);
    const double whole = secondsFor([&] { work.run("individualrisk", inputs); }, 1);
    double slowest = 0;
    for (int step = 0; step < 20; ++step) {
        Clock::time_point cancelled;
        QgsProcessingFeedback feedback(false);
        std::thread canceller([&] {
            std::this_thread::sleep_for(std::chrono::duration<double>(whole * step / 20));
            cancelled = Clock::now();
            feedback.cancel();
        });
        QgsProcessingContext context;
        QgsApplication::processingRegistry()
            ->algorithmById("airportrisk:individualrisk")
            ->run(inputs, context, &feedback);
        const Clock::time_point stopped = Clock::now();
        canceller.join();
        slowest = std::max(slowest, std::chrono::duration<double>(stopped - cancelled).count());
    }
    printResult("hub, slowest of 20 cancellations across the run", figure(slowest, " s"), "0.5 s");
}

const std::array<BenchmarkSection, 8> individualRiskSections{
    {{"regional", [] { compareWithReference("regional", "800"); }},
     {"hub", benchmarkHub},
     {"engine", benchmarkEngine},
     {"running", benchmarkInRunningQgis},
     {"weather", benchmarkWeatherYears},
     {"area", benchmarkAutomaticArea},
     {"scaling", benchmarkScaling},
     {"cancel", benchmarkCancel}}};

} // namespace
} // namespace airportrisk::test
