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
        const QString areas =
            caseSummary(name).contains("contour_km2") ? QString::asprintf(" areas %.2g,", worst.areas) : QString();
        qInfo("case %s: cells %.2g,%s TRG %.2g", qPrintable(name), worst.cells, qPrintable(areas), worst.riskWeight);
        COMPARE_WITHIN(worst.overall(), 0, 1);
    }
};

REGISTER_TEST(CasesTest);

} // namespace airportrisk::test

#include "cases_test.moc"
