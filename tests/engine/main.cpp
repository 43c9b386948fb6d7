#include "tests/support/test_registry.h"

int main(int argc, char **argv) {
    return airportrisk::test::runNamedTest(argc, argv);
}
