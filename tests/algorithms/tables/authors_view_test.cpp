#include "algorithms/tables/log_reducer.h"
#include "algorithms/tables/values/dates.h"
#include "tests/algorithms/tables/test_workbooks.h"
#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

#include <qgsvectorlayer.h>

namespace airportrisk::test {

/// Tables as people build them are read as their author sees them, or the doubt is named.
class AuthorsViewTest : public QObject {
    Q_OBJECT

    /// The TRG of one take-off and one landing of Pax Gen.3 at 70 t (annex 2, Table 3).
    static constexpr double perPair = 70 * (9.5e-8 + 9.0e-7);
    static constexpr double refused = -1;

    /// `H` stands for the header, and `@` for a category and its weight.
    static QString spelt(QString text) {
        return text.replace(QRegularExpression("\\bH\\b"), "runway;phase;category;mtow_kg;movements")
            .replace('@', "Pax Gen.3;70000");
    }
    static QString pairs(int count) { return spelt("H\n06;takeoff;@;%1\n06;landing;@;%1").arg(count); }

    static QString asLayer(const Workspace &work, const QString &path) {
        return work.project().addMapLayer(new QgsVectorLayer(path, "traffic", "ogr"))->id();
    }
    static Outcome weigh(const Workspace &work, const QString &traffic) {
        return work.run("totalriskweight", {{"TRAFFIC", traffic}});
    }

private slots:
    void oneSheet_data() {
        QTest::addColumn<QString>("suffix");
        QTest::addColumn<bool>("isLayer");
        QTest::addColumn<QString>("text");
        QTest::addColumn<double>("pairs");
        QTest::addColumn<QString>("said"); // if empty, there must be no warning
        QStringList forms{"xlsx", "ods", "xlsx layer", "ods layer"};
        const auto row = [&forms](const char *name, const QString &text, double pairs, const QString &said = {}) {
            for (const QString &form : forms)
                QTest::addRow("%s, %s", name, qPrintable(form))
                    << form.section(' ', 0, 0) << form.endsWith("layer") << spelt(text) << pairs << said;
        };
        const QString table = "H\n06;takeoff;@;100\n06;landing;@;100\n";
        row("merged names", "H\n06;takeoff;@;100\n^;landing;Pax Gen.3;^;100", 100);
        row("merged count", "H\n06;takeoff;@;100\n06;landing;@;^", refused, "merged over rows 2, 3");
        row("merged title", "Forecast;<;<;<;<\n" + table, 100);
        row("header over two columns", "H;<\n06;takeoff;@;100;7\n06;landing;@;100;7", refused,
            "merged over several columns");
        row("total behind a merge", "scenario;H\nA;06;takeoff;@;100\n^;06;landing;@;100\n^;Total;;;;200", 100);
        row("hidden row", "H\n06;takeoff;@;100\n~06;landing;@;100", 100, "are read like the others: 3.");
        row("text thousands", "H\n06;takeoff;@;'1.200\n06;landing;@;1199.5\n24;landing;@;1", refused,
            "may mean 1.2 or 1200");
        row("text thousands beside a comma", "H\n06;takeoff;@;'1.200\n24;takeoff;@;1.125\n06;landing;@;'1201,1250",
            1201.125, "text among numbers, and is read as 1200");
        row("formula with an error", table + "#N/A", 100, "give an error instead of a value, in row(s) 4");
        row("formula without a value", "H;period\n06;takeoff;@;100;=\n06;landing;@;100;day", refused,
            "whose value is not in the file");

        forms = QStringList{"xlsx", "ods", "xlsx layer"};
        row("merged header", "runway;phase;category;mtow;movements\n^;^;^;kg;^\n06;takeoff;@;100\n06;landing;@;100",
            100);
        row("tall row", "H\n06;takeoff;@;100\n^;^;^;^;^\n06;landing;@;100", 100);
        row("merges side by side", "runway;category;mtow_kg;phase;movements\n06;@;takeoff;100\n^;^;^;landing;100", 100);

        forms = QStringList{"csv", "csv layer", "xlsx", "ods layer"};
        const QString other =
            "Aantal;Baan;MTOW (t);Categorie;Vluchtfase\n5;24;70;Pax Gen.3;start\n5;24;70;Pax Gen.3;landing\n";
        row("second header", table + other, 105);
        row("better second header", table + "H;period\n24;takeoff;@;5;day\n24;landing;@;5;day", 105, "lacks a column");
        row("data above the header", "24;takeoff;@;5\n" + table, refused, "row(s) 1 above it look like data");
        row("unknown first header", "a;b;c;d;e\n5;takeoff;24;@\n" + table, refused, "row(s) 2 above it look like data");
        row("title with values", "Airport;EHRD;;Year;2030\n" + table, 100);
        for (const char *footer : {"Bron: CBS", "Concept", ";;;;* estimate", "Source:;CBS;2024"})
            row(footer, table + footer, 100, "is taken for a remark");
        for (const char *lacking : {"24", ";takeoff", ";;;;50"})
            row(lacking, table + lacking, refused, "row 4");
    }
    void oneSheet() {
        QFETCH(QString, suffix);
        QFETCH(bool, isLayer);
        QFETCH(QString, text);
        QFETCH(double, pairs);
        QFETCH(QString, said);
        const Workspace work;
        const QString path = work.path("t." + suffix);
        if (suffix == "csv")
            work.write("t.csv", text.toUtf8());
        else
            books::write(path, {{"data", text}});
        const Outcome outcome = weigh(work, isLayer ? asLayer(work, path) : path);
        if (pairs == refused) {
            VERIFY_CONTAINS(outcome.error, said);
            return;
        }
        COMPARE_RELATIVE(outcome.number("TRG"), pairs * perPair, 1e-12);
        if (said.isEmpty())
            QCOMPARE(outcome.warnings, "");
        else
            VERIFY_CONTAINS(outcome.warnings, said);
    }

    void severalSheets_data() {
        QTest::addColumn<QString>("suffix");
        QTest::newRow("xlsx") << ".xlsx";
        QTest::newRow("ods") << ".ods";
    }
    void severalSheets() {
        QFETCH(QString, suffix);
        const Workspace work;
        const QString richer = spelt("H;period\n06;takeoff;@;7;day\n06;landing;@;7;day");
        const QString draft =
            books::write(work.path("a" + suffix), {{"~Draft", richer}, {"Final", pairs(9)}, {"Notes", "Hello"}});
        const Outcome outcome = weigh(work, draft);
        COMPARE_RELATIVE(outcome.number("TRG"), 9 * perPair, 1e-12);
        QCOMPARE(outcome.warnings, "");
        for (const char *words : {"the sheet 'Final' is read", "3 row(s) on the hidden sheet 'Draft'", "2 of 6 row(s)"})
            VERIFY_CONTAINS(outcome.notes, words);
        VERIFY_CONTAINS(weigh(work, draft + "|layername=Finl").error,
                        "no sheet named 'Finl'. Its sheets are: Draft, Final, Notes.");
        const QString ofLayer = weigh(work, asLayer(work, draft)).warnings;
        VERIFY_CONTAINS(ofLayer, "'Draft' is hidden");
        VERIFY_CONTAINS(ofLayer, "look like this table too: Final");

        const auto weighBook = [&](const QString &name, const std::vector<books::Page> &pages) {
            return weigh(work, books::write(work.path(name + suffix), pages));
        };
        VERIFY_CONTAINS(weighBook("b", {{"A", richer}, {"B", pairs(9)}}).error, "the sheets A, B all look like");
        VERIFY_CONTAINS(weighBook("c", {{"~A", richer}, {"B", "Hello"}}).error, "only hidden sheets");
        VERIFY_CONTAINS(weighBook("d", {{"A", pairs(9), 4}}).warnings, "the column 'movements' is hidden");

        for (const char *more : {"platform;phase;category;mtow_kg;movements\nH1;takeoff;@;5", "06;takeoff;@;5"})
            VERIFY_CONTAINS(weighBook("e", {{"A", pairs(9)}, {"B", spelt(more)}}).warnings,
                            "'B' is not read, but looks like");
        const Outcome whole =
            weighBook("f", {{"Routes", "route;runway;phase\nEAST;06;takeoff"}, {"Traffic", pairs(9)}});
        COMPARE_RELATIVE(whole.number("TRG"), 9 * perPair, 1e-12);
        QCOMPARE(whole.warnings, "");
        const QString titled = books::write(work.path("g" + suffix), {{"A", "Forecast\n" + pairs(9)}});
        VERIFY_CONTAINS(weigh(work, asLayer(work, titled)).notes, "2 of 3 row(s) are used");
    }

    void aLongLogMayChangeItsColumns() {
        const int count = LogReducer::keptAsTheyAre / 2 + 10;
        // Under the second header, the weight is in the column that the first does not read.
        const QByteArray log =
            "runway,phase,category,mtow_kg,id\n" +
            QByteArray("06,takeoff,Pax Gen.3,70000,1\n06,landing,Pax Gen.3,70000,1\n").repeated(count) +
            "runway,phase,category,id,mtow_kg\n06,takeoff,Pax Gen.3,70000,140000\n06,landing,Pax Gen.3,70000,140000\n";
        const Workspace work;
        COMPARE_RELATIVE(weigh(work, work.write("t.csv", log)).number("TRG"), (count + 2) * perPair, 1e-9);
    }

    void datesMayBeUnixTime() {
        // 19,724 days after 1970 began, and 12 hours and a minute.
        for (const char *text : {"1704196860", "1704196860.0", "1704196860000", "1.70419686e+09"}) {
            QCOMPARE(readDate(text).dayFirst, QDate(2024, 1, 2));
            QCOMPARE(readDate(text).time, 12 * 3600 + 60.0);
        }
        for (const char *text : {"45293", "2024010212", "202401021201", "20240102120100"})
            QVERIFY(!possibleDaysIn(text));
        const Workspace work;
        const QString log = spelt("date;H\n1704196860;06;takeoff;@;1\n1735560000;06;landing;@;1");
        const Outcome outcome = weigh(work, work.write("t.csv", log.toUtf8()));
        VERIFY_CONTAINS(outcome.notes, "so this is 2024-01-02 in UTC");
        QVERIFY(!outcome.warnings.contains("not all dates"));
    }

    void aRefusalNamesItsCause() {
        const Workspace work;
        VERIFY_CONTAINS(
            weigh(work, work.write("wide.csv", "runway,phase" + QByteArray(20000, ',') + "\n06,landing")).error,
            "row 1 has more than the limit of 20000 columns");
        VERIFY_CONTAINS(weigh(work, work.write("t.csv", "Title\nSTRIP,WAY,KIND\nA,up,1\nB,down,N")).error,
                        "Its columns are: STRIP, WAY, KIND.");
        VERIFY_CONTAINS(weigh(work, work.write("many.csv", "c" + QByteArray(",c").repeated(49))).error,
                        "c and 10 more.");
        const QString error =
            work.run("individualrisk",
                     work.smallAirport(
                         {{"TRAFFIC", work.traffic("18,takeoff,,Licht1500,1000,5\n09,takeoff,WEST,Licht1500,1000,5",
                                                   "other.csv")}}))
                .error;
        for (const char *words : {"'runway' of Runways", "'helipad' of Helipads", "'route' of Routes"})
            VERIFY_CONTAINS(error, words);
    }
};

REGISTER_TEST(AuthorsViewTest);

} // namespace airportrisk::test

#include "authors_view_test.moc"
