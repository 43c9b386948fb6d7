#include "tests/algorithms/workspace.h"
#include "tests/fuzz/targets.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

#include <QDir>

namespace airportrisk::test {

/// The inputs that fuzzing starts from and all that it has found, each also with a few bytes changed.
class FuzzedInputsTest : public QObject {
    Q_OBJECT

private slots:
    void everyParserKeepsItsPromises() {
        Dice dice(1);
        for (const auto &[name, target] : fuzzTargets()) {
            const QFileInfoList files =
                QDir(sourcePath("tests/fuzz/inputs/" + QString::fromStdString(name))).entryInfoList(QDir::Files);
            QVERIFY(!files.isEmpty());
            for (const QFileInfo &file : files) {
                const std::string given = readAll(file.filePath()).toStdString();
                for (int trial = 0; trial < 100; ++trial) {
                    std::string text = given;
                    const auto anywhere = [&dice](const std::string &in) {
                        return dice.below(static_cast<int>(in.size()));
                    };
                    for (int change = 0; trial > 0 && change <= trial % 4; ++change)
                        text.replace(anywhere(text), dice.below(3), given.substr(anywhere(given), dice.below(4)));
                    try {
                        target(text);
                    } catch (const std::exception &broken) {
                        QFAIL(qPrintable(QString::asprintf("%s: %s: %s", name.c_str(), broken.what(), text.c_str())));
                    }
                }
            }
        }
    }
};

REGISTER_TEST(FuzzedInputsTest);

} // namespace airportrisk::test

#include "fuzzed_inputs_test.moc"
