#include "tests/benchmarks/benchmark.h"

#include <hwy/targets.h>
#include <omp.h>

/// Runs the sections that the arguments name, or all.
int main(int argc, char **argv) {
    using namespace airportrisk::test;
    const QgisSession session(argc, argv);
    try {
        printResult("threads, instruction set", QStringLiteral("%1, %2")
                                                    .arg(omp_get_max_threads())
                                                    .arg(hwy::TargetName(hwy::SupportedAndGeneratedTargets().front())));
        for (const auto &[name, run] : benchmarkSections())
            if (argc < 2 || QCoreApplication::arguments().contains(name))
                run();
    } catch (const std::exception &failure) {
        qWarning("%s", failure.what());
        return 1;
    }
    return 0;
}
