#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class DirtyTextTest : public QObject {
    Q_OBJECT

    static Outcome weigh(const QString &name, const QByteArray &content) {
        const Workspace work;
        return work.run("totalriskweight", {{"TRAFFIC", work.write(name, content)}});
    }

private slots:
    void rowsBetweenStrayQuotationMarksAreMissed() {
        const auto withRemarks = [](const QByteArray &first, const QByteArray &last) {
            const QByteArray row = "\n06,takeoff,Licht1500,1000,1,";
            return weigh("t.csv", "runway,phase,category,mtow_kg,movements,remark" + row + first + row + row + last)
                .warnings;
        };
        VERIFY_CONTAINS(withRemarks("\"bird strike", "tyre 6\""), "row 2 holds 2 more line(s) that look like rows");
        VERIFY_CONTAINS(withRemarks("\"", "\""), "row 2 holds 2 more line(s) that look like rows");
        QCOMPARE(withRemarks("\"late,\nand wet\"", "tyre 6\""), "");
    }

    void rowsWithAnotherSeparatorAreNoRemarks() {
        const QByteArray row = "2024-05-01 10:00,06,takeoff,Licht1500,1000,1";
        const QByteArray table = "date,runway,phase,category,mtow_kg,movements\n" + row + '\n';
        for (const QByteArray &other :
             {QByteArray(row).replace(',', ';'), QByteArray(row).replace(',', '\t'), QByteArray('"' + row + '"')})
            VERIFY_CONTAINS(weigh("t.csv", table + other + '\n' + other + '\n' + other).error,
                            "looks like a whole row in one cell, as do 2 more");
        VERIFY_CONTAINS(weigh("t.csv", table + "Sources: tower; radar; fees; noise; fuel; customs").warnings,
                        "taken for a remark");
    }

    void anEmptyFileIsNotAskedForOtherNames() { VERIFY_CONTAINS(weigh("t.csv", "").error, "it has no columns."); }

    void twoEncodingsInOneFileAreBothRead() {
        const QByteArray header = "\xEF\xBB\xBF\"airport\",runway,phase,category,mtow_kg,movements\n";
        const QByteArray rest = "ge,06,takeoff,Licht1500,1000,1\n";
        const Outcome joined = weigh("t.csv", header + "Li\xC3\xA8" + rest + header + "Li\xE8" + rest);
        QCOMPARE(joined.number("TRG"), 2 * weigh("t.csv", header + "Lie" + rest).number("TRG"));
        VERIFY_CONTAINS(joined.warnings, "mixes UTF-8 and Windows-1252");
    }

    void oneStrayCellThatDecidesForManyWarns() {
        const auto warningsWith = [](int ambiguous) {
            const QByteArray row = "\n06;takeoff;Licht1500;1000;";
            const QByteArray table = "runway;phase;category;mtow_kg;movements" + row + "1,0";
            const QByteArray landings = "\n06;landing;Licht1500;1000;" + QByteArray::number(1000 * ambiguous + 1);
            return weigh("t.csv", table + QByteArray(row + "1.000").repeated(ambiguous) + landings).warnings;
        };
        VERIFY_CONTAINS(warningsWith(100), "this is read as 1000");
        QCOMPARE(warningsWith(5), "");
    }

    void aDoubtfulMarkOrOrderIsNamed() {
        VERIFY_CONTAINS(weigh("t.csv", "runway;phase;category;mtow_kg;movements\n06;takeoff;Licht1500;1000;1,250\n06;"
                                       "takeoff;Licht1500;1000;0.5")
                            .warnings,
                        "this is read as 1250");
        const QByteArray rest = ",06,takeoff,Licht1500,1000,1\n";
        const Workspace work;
        const QVariantMap log{{"TRAFFIC", work.write("t.csv", "date,runway,phase,category,mtow_kg,movements\n1/2/2024" +
                                                                  rest + "13/2/2024" + rest + "2/14/2024" + rest)},
                              {"QUARTERS", "TEMPORARY_OUTPUT"}};
        VERIFY_CONTAINS(work.run("totalriskweight", log).error, "the day first in row 3, and the month first in row 4");
        VERIFY_CONTAINS(work.run("totalriskweight", log + QVariantMap{{"DATE_ORDER", 1}}).error,
                        "row 4, date '2/14/2024': this is no date with the day first");
    }

    void jsonIsReadByLinesOrWhole_data() {
        QTest::addColumn<QString>("form");
        QTest::newRow("lines") << "\n@\r\n\n@\n@";
        QTest::newRow("a list on one line") << "[@,@,@]\n";
        QTest::newRow("a list on several") << "\n[\n@,\n@,\n@\n]";
    }
    void jsonIsReadByLinesOrWhole() {
        QFETCH(QString, form);
        const QString record = "{'runway':'06','phase':'takeoff','category':'Licht1500','mtow_kg':1000,'remark':'" +
                               QString(700000, 'x') + "'}";
        QCOMPARE(weigh("t.json", form.replace('@', record).replace('\'', '"').toUtf8()).number("TRG"),
                 weigh("t.csv", "runway,phase,category,mtow_kg,movements\n06,takeoff,Licht1500,1000,3").number("TRG"));
    }

    void aFaultInJsonHasItsLine() {
        VERIFY_CONTAINS(weigh("t.json", "\n{}\n\n{]\n{}").error, "(line 4: ");
        VERIFY_CONTAINS(weigh("t.json", "\n[\n{},\n{x},\n{}]").error, "(line 4: ");
    }
};

REGISTER_TEST(DirtyTextTest);

} // namespace airportrisk::test

#include "dirty_text_test.moc"
