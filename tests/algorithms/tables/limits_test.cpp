#include "algorithms/tables/findings/findings.h"
#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class LimitsTest : public QObject {
    Q_OBJECT

    static Outcome weigh(const QString &name, const QByteArray &content) {
        const Workspace work;
        return work.run("totalriskweight", {{"TRAFFIC", work.write(name, content)}});
    }

private slots:
    void oneKindOfWarningCrowdsOutNoOther() {
        Findings findings;
        for (int row = 1; row <= 1500; ++row)
            findings.add({Severity::Warning, QString("'R%1' has %1 bends.").arg(row), "ROUTES", row});
        findings.warn("The study area is too small.");
        const QStringList lines = findings.described(Severity::Warning);
        QCOMPARE(lines.mid(1000), QStringList({"The study area is too small.", "500 more warning(s) are not shown."}));
    }

    void aRowHasAtMost20000Columns() {
        const QByteArray table = "runway,phase,category,mtow_kg,movements\n06,takeoff,Licht1500,1000,1";
        QCOMPARE(weigh("t.csv", table + QByteArray(19995, ',')).number("TRG"), weigh("t.csv", table).number("TRG"));
        VERIFY_CONTAINS(weigh("t.csv", table + QByteArray(19996, ',')).error,
                        "(t.csv): row 2 has more than the limit of 20000 columns");
    }

    void commasInACellAreNoColumns() {
        const QByteArray table = "runway;phase;category;mtow_kg;movements;remark\n06;takeoff;Licht1500;1000;1;";
        QCOMPARE(weigh("t.csv", table + QByteArray(30000, ',')).number("TRG"), weigh("t.csv", table).number("TRG"));
    }

    void recordsWithKeysOfTheirOwnAreRefused() {
        QByteArray records = "[{";
        for (int key = 1; key <= 20000; ++key)
            records += "\"k" + QByteArray::number(key) + (key % 100 == 0 ? "\": 1},{" : "\": 1,");
        VERIFY_CONTAINS(weigh("t.json", records + "\"last\": 1}]").error,
                        "(t.json): row 201 has more than the limit of 20000 columns");
    }

    void aLongListIsCutShort() {
        QByteArray table = "airport,runway,phase,category,mtow_kg,movements\n";
        for (int airport = 1000; airport < 2234; ++airport)
            table += 'A' + QByteArray::number(airport) + ",06,takeoff,Licht1500,1000,1\n";
        VERIFY_CONTAINS(weigh("t.csv", table).error, "A1999 and 234 more");
    }

    void aHugeReceptorIsNamed() {
        const Workspace work;
        const QString places =
            work.layer("places.csv", "WKT\nPOINT(156100 463000)\n\"MULTIPOINT(100000 400000, 201000 500000)\"");
        VERIFY_CONTAINS(work.run("riskatreceptors", work.smallAirport({{"RECEPTORS", places}})).error,
                        "(places.csv), row 3: it spans 101 x 100 km");
    }
};

REGISTER_TEST(LimitsTest);

} // namespace airportrisk::test

#include "limits_test.moc"
