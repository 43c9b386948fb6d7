#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

#include <qgsvectorlayer.h>

namespace airportrisk::test {

class ColumnsTest : public QObject {
    Q_OBJECT

    /// Of one take-off of 70 t in Pax Gen.3.
    static constexpr double perTakeoff = 70 * 0.095e-6;

    static Outcome weigh(const Workspace &work, const QByteArray &table, const QString &columns = {}) {
        return work.run("totalriskweight", {{"TRAFFIC", work.write("t.csv", table)}, {"COLUMNS", columns}});
    }

private slots:
    void countsHaveManyNames_data() {
        QTest::addColumn<bool>("isGuess");
        for (const char *name :
             {"total", "Totaal", "flights", "vluchten_jr", "Aantal vluchten", "ATMs", "n", "Operations (per year)"})
            QTest::newRow(name) << true;
        for (const char *name : {"Number of movements", "total_movements", "vliegtuigbewegingen", "VTB"})
            QTest::newRow(name) << false;
    }
    void countsHaveManyNames() {
        QFETCH(bool, isGuess);
        const Workspace work;
        const QByteArray name = QTest::currentDataTag();
        const Outcome outcome =
            weigh(work, "runway,phase,category,mtow_kg," + name + "\n09,takeoff,Pax Gen.3,70000,1500\n");
        COMPARE_RELATIVE(outcome.number("TRG"), 1500 * perTakeoff, 1e-12);
        VERIFY_CONTAINS(isGuess ? outcome.warnings : outcome.notes,
                        isGuess ? "'" + name + "' is guessed to be movements" : "movements=" + name);
    }

    void aGuessYieldsToABetterNameToTextAndToTheUser() {
        const Workspace work;
        const QByteArray head = "runway,phase,category,mtow_kg,";
        const QByteArray row = "\n09,takeoff,Pax Gen.3,70000,";
        COMPARE_RELATIVE(weigh(work, head + "total,movements" + row + "180,4").number("TRG"), 4 * perTakeoff, 1e-12);
        COMPARE_RELATIVE(weigh(work, head + "flights" + row + "KL1234").number("TRG"), perTakeoff, 1e-12);
        const Outcome log = weigh(work, head + "total" + row + "180", "movements=");
        COMPARE_RELATIVE(log.number("TRG"), perTakeoff, 1e-12);
        VERIFY_CONTAINS(log.warnings, "each of its 1 rows counts as one movement");
    }

    void namedColumnsWinOverEveryAlias() {
        const Workspace work;
        const QByteArray table =
            "Forecast\nstrip,type,klasse,\"gewicht, max\",movements,2030\n09,takeoff,Pax Gen.3,70,1,250\n";
        const QString names =
            "runway=STRIP, phase = type;categorie=klasse, mtow_t='gewicht, max', TRAFFIC.movements=2030";
        const Outcome outcome = weigh(work, table, names);
        COMPARE_RELATIVE(outcome.number("TRG"), 250 * perTakeoff, 1e-12);
        VERIFY_CONTAINS(outcome.notes, "movements=2030");
        VERIFY_CONTAINS(outcome.warnings, "'movements' is not read");
        COMPARE_RELATIVE(weigh(work, table,
                               "TRAFFIC.movements=movements, runway=strip, phase=type, category=klasse, mtow_t=gewicht "
                               "max, movements=2030")
                             .number("TRG"),
                         perTakeoff, 1e-12);

        auto *layer = new QgsVectorLayer(
            "None?field=a:string&field=b:string&field=category:string&field=w_t:double&field=c:integer", "t", "memory");
        QgsFeature feature(layer->fields());
        feature.setAttributes(QVector<QVariant>{"09", "takeoff", "Pax Gen.3", 70, 12});
        layer->dataProvider()->addFeature(feature);
        work.project().addMapLayer(layer);
        COMPARE_RELATIVE(work.run("totalriskweight",
                                  {{"TRAFFIC", layer->id()}, {"COLUMNS", "runway=a,phase=b,mtow=w_t,movements=c"}})
                             .number("TRG"),
                         12 * perTakeoff, 1e-12);
    }

    void unitsAndSecondCountsAreNotPassedOver() {
        const Workspace work;
        const QByteArray table = "runway,phase,category,Gewicht (t),n (x1000),bewegingen,bewegingen "
                                 "nacht\n09,takeoff,Pax Gen.3,70,1,900,100\n";
        VERIFY_CONTAINS(weigh(work, table, "mtow_kg=Gewicht (t), movements=bewegingen").error,
                        "COLUMNS says mtow_kg, but the header 'Gewicht (t)' names another unit");
        const Outcome outcome = weigh(work, table, "mtow=Gewicht (t)");
        COMPARE_RELATIVE(outcome.number("TRG"), 900 * perTakeoff, 1e-12);
        VERIFY_CONTAINS(outcome.warnings, "'bewegingen nacht' is not read");
        VERIFY_CONTAINS(weigh(work, table, "mtow=Gewicht (t), movements=n (x1000)").warnings,
                        "'n (x1000)' seems to name a unit");
    }

    void aNameThatServesNoTableIsAnError() {
        const Workspace work;
        const QByteArray table = "runway,phase,category,mtow_kg,jaar2030\n09,takeoff,Pax Gen.3,70000,many\n";
        VERIFY_CONTAINS(weigh(work, table, "movements=jaar2031").error,
                        "COLUMNS 'movements=jaar2031': there is no such column");
        VERIFY_CONTAINS(weigh(work, table, "jaar2030=movements").error, "no table of this run has a field jaar2030");
        VERIFY_CONTAINS(weigh(work, table, "METEO.movements=jaar2030").error, "no table of this run has a field");
        VERIFY_CONTAINS(weigh(work, table, "jaar2030").error, "is not written as field=column");
        VERIFY_CONTAINS(weigh(work, table, "movements=jaar2030").error, "row 2, jaar2030 'many'");
    }

    void unitsStandInCellsOrUnderTheHeader_data() {
        QTest::addColumn<QByteArray>("rows");
        const auto row = [](const char *name, const QByteArray &rows) { QTest::newRow(name) << rows; };
        row("kg", "09;takeoff;Pax Gen.3;70000 kg;2\n");
        row("mixed", "09;takeoff;Pax Gen.3;70t;1\n09;takeoff;Pax Gen.3;70.000 KG;1\n");
        row("pounds", "09;takeoff;Pax Gen.3;154323.5835294143 lb;2\n");
        row("row of dashes", ";;;;-\n09;takeoff;Pax Gen.3;70 t;2\n");
        row("row of units", ";;;t;per year\n09;takeoff;Pax Gen.3;70;2\n");
        row("row of bracketed units", "[-];[-];[-];[kg];[-]\n09;takeoff;Pax Gen.3;70000;2\n");
    }
    void unitsStandInCellsOrUnderTheHeader() {
        QFETCH(QByteArray, rows);
        COMPARE_RELATIVE(weigh(Workspace(), "runway;phase;category;mtow;movements\n" + rows).number("TRG"),
                         2 * perTakeoff, 1e-12);
    }

    void unitsThatAreUnknownOrDisagreeAreErrors() {
        const Workspace work;
        const QByteArray head = "runway,phase,category,mtow_kg,movements\n";
        VERIFY_CONTAINS(weigh(work, head + "09,takeoff,Pax Gen.3,70 m,2\n").error, "'70 m': this is not a number");
        VERIFY_CONTAINS(weigh(work, head + ",,,lb,\n09,takeoff,Pax Gen.3,70000,2\n").error,
                        "row 2, mtow_kg 'lb': the header names another unit");
    }
};

REGISTER_TEST(ColumnsTest);

} // namespace airportrisk::test

#include "columns_test.moc"
