#include "tests/benchmarks/benchmark.h"

namespace airportrisk::test {
namespace {

/// Times the room for growth within a decree for 1.5 times the traffic, against one run of the individual risk. Both
/// run in this process, since the start of QGIS would hide the difference.
void benchmarkGrowth() {
    constexpr int repeats = 3;
    for (const auto &[name, ownGroup] :
         {std::pair<const char *, const char *>{"regional", "period = 'night'"}, {"hub", "phase = 'landing'"}}) {
        const Workspace work;
        QVariantMap airport = caseParameters(name);
        airport.remove("EXTENT");
        const QVariantMap contours{{"CONTOURS", work.path("contours.gpkg")}};
        work.run("individualrisk", airport + contours + QVariantMap{{"GROWTH", 1.5}});
        const Outcome zones = work.run(
            "stylizecontours",
            airport + contours + QVariantMap{{"OUTPUT", work.path("zones.gpkg")}, {"CHANGES", work.path("cuts.gpkg")}});
        const QVariantMap decree{
            {"ZONE", zones.path("OUTPUT")}, {"CUTS", zones.path("CHANGES")}, {"OUTPUT", work.path("binding.gpkg")}};
        const double oneRun = secondsFor(
            [&] {
                work.run("individualrisk", airport + contours + QVariantMap{{"RISK", work.path("risk.tif")}});
            },
            repeats);
        printResult(name + QStringLiteral(", one run"), figure(oneRun, " s"));
        for (const QString group : {"", ownGroup}) {
            double factor = 0;
            const QVariantMap parameters = airport + decree + QVariantMap{{"GROUP", group}};
            const double seconds =
                secondsFor([&] { factor = work.run("roomforgrowth", parameters).number("FACTOR"); }, repeats);
            printResult(QStringLiteral("%1, room for growth of %2 (factor %3)")
                            .arg(name, group.isEmpty() ? QStringLiteral("all") : group, QString::number(factor)),
                        figure(seconds, " s, ") + figure(seconds / oneRun, " times one run"), "3 times");
        }
    }
}

const BenchmarkSection growthSection("growth", benchmarkGrowth);

} // namespace
} // namespace airportrisk::test
