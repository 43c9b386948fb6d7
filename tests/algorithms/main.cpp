#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

int main(int argc, char **argv) {
    const airportrisk::test::QgisSession session(argc, argv);
    try {
        return airportrisk::test::runNamedTest(argc, argv);
    } catch (const std::exception &failure) {
        qWarning("%s", failure.what());
        return 1;
    }
}
