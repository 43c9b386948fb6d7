#include "tests/fuzz/targets.h"

#include <cstdint>
#include <cstdlib>

/// AIRPORTRISK_FUZZ_TARGET names the parser.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t *data,
                                      std::size_t size) { // NOLINT(readability-identifier-naming)
    static const char *const name = std::getenv("AIRPORTRISK_FUZZ_TARGET");
    static const airportrisk::test::FuzzTarget target =
        airportrisk::test::fuzzTargets().at(name != nullptr ? name : "");
    target({reinterpret_cast<const char *>(data), size});
    return 0;
}
