#pragma once

#include <QTest>

#include <functional>
#include <map>
#include <memory>

namespace airportrisk::test {

/// Test classes by the name of their file, without ".cpp".
std::map<QString, std::function<std::unique_ptr<QObject>()>> &registeredTests();

template <typename Test>
struct TestRegistration {
    explicit TestRegistration(const char *file) {
        registeredTests()[QString::fromUtf8(file).replace('\\', '/').section('/', -1).chopped(4)] = [] {
            return std::make_unique<Test>();
        };
    }
};

/// Runs the class that the first argument names; the other arguments are Qt Test's.
int runNamedTest(int argc, char **argv);

} // namespace airportrisk::test

#define REGISTER_TEST(Class) const airportrisk::test::TestRegistration<Class> registrationOf##Class(__FILE__)

/// Fails for NaN too.
#define COMPARE_WITHIN(actual, expected, tolerance)                                                                    \
    do {                                                                                                               \
        const double actualValue = (actual);                                                                           \
        const double expectedValue = (expected);                                                                       \
        QVERIFY2(std::abs(actualValue - expectedValue) <= (tolerance),                                                 \
                 qPrintable(QStringLiteral(#actual " is %1, expected %2")                                              \
                                .arg(actualValue, 0, 'g', 12)                                                          \
                                .arg(expectedValue, 0, 'g', 12)));                                                     \
    } while (false)

#define COMPARE_RELATIVE(actual, expected, share) COMPARE_WITHIN(actual, expected, (share)*std::abs(expectedValue))

#define VERIFY_CONTAINS(text, part)                                                                                    \
    do {                                                                                                               \
        const QString &wholeText = (text);                                                                             \
        QVERIFY2(wholeText.contains(part), qPrintable(QStringLiteral("'%1' is not in: %2").arg(part, wholeText)));     \
    } while (false)
