#include "tests/support/test_registry.h"

namespace airportrisk::test {

std::map<QString, std::function<std::unique_ptr<QObject>()>> &registeredTests() {
    static std::map<QString, std::function<std::unique_ptr<QObject>()>> tests;
    return tests;
}

int runNamedTest(int argc, char **argv) {
    const auto found = registeredTests().find(QString::fromUtf8(argc > 1 ? argv[1] : ""));
    if (found != registeredTests().end())
        return QTest::qExec(found->second().get(), argc - 1, argv + 1);
    qWarning("Name one of:");
    for (const auto &[name, create] : registeredTests())
        qWarning("  %s", qPrintable(name));
    return 2;
}

} // namespace airportrisk::test
