#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class CasesTest : public QObject {
    Q_OBJECT

private slots:
    void agreesWithIndependentValues_data() {
        QTest::addColumn<QString>("name");
        for (const char *name : {"straight", "heliport", "regional", "hub"})
            QTest::newRow(name) << name;
    }
    void agreesWithIndependentValues() {
        QFETCH(QString, name);
        const CaseDeviations worst = Workspace().checkCase(name);
        qInfo("case %s: cells %.2g, areas %.2g, TRG %.2g", qPrintable(name), worst.cells, worst.areas,
              worst.riskWeight);
        COMPARE_WITHIN(worst.overall(), 0, 1);
    }
};

REGISTER_TEST(CasesTest);

} // namespace airportrisk::test

#include "cases_test.moc"
