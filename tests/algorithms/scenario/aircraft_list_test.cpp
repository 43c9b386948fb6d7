#include "algorithms/scenario/aircraft/known_types.h"
#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class AircraftListTest : public QObject {
    Q_OBJECT

    /// Rows of one take-off each.
    static Outcome weigh(const Workspace &work, const QString &columns, const QStringList &rows,
                         const QVariantMap &more = {}) {
        const QString table = "runway,phase," + columns + "\n09,takeoff," + rows.join("\n09,takeoff,");
        return work.run("totalriskweight", QVariantMap{{"TRAFFIC", work.write("log.csv", table.toUtf8())},
                                                       {"AIRCRAFT_LIST", 1},
                                                       {"TRG_TABLE", "TEMPORARY_OUTPUT"}} +
                                               more);
    }

    static QString categoriesOf(const Outcome &outcome) {
        QStringList names;
        for (const Record &row : outcome.rows("TRG_TABLE"))
            if (row["scope"] == "category")
                names << row["name"].toString();
        names.sort();
        return names.join(", ");
    }

private slots:
    void aLogOfTypesIsEnough() {
        const Workspace work;
        const Outcome outcome = weigh(work, "aircraft", {"A20N", "b38m", "E295", "BCS3", "GLID", "F16"});
        COMPARE_RELATIVE(outcome.number("TRG"), (79 + 82.1 + 61.5 + 70.9) * 0.095e-6, 1e-12);
        VERIFY_CONTAINS(outcome.warnings, "6 type(s) take values from the built-in aircraft list");
        VERIFY_CONTAINS(outcome.warnings, "not RIVM's standard list");
        VERIFY_CONTAINS(outcome.warnings, "2 row(s) with 2 movements are left out");
        VERIFY_CONTAINS(outcome.warnings, "no flight of a passenger type counts as cargo");
        VERIFY_CONTAINS(outcome.notes, "A20N: Pax Gen.3 (model-labelled), 79000 kg (Open-ALAQS)");
        VERIFY_CONTAINS(weigh(work, "type", {"A20N", "ZZZZ"}).error,
                        "so AIRCRAFT must give them: ZZZZ (row 3). They are read from the column 'type'");
        VERIFY_CONTAINS(weigh(work, "aircraft", {"A20N"}, {{"AIRCRAFT_LIST", 0}}).error,
                        "with AIRCRAFT or AIRCRAFT_LIST");
    }

    void commonTypesWeighWhatSchipholTakes() {
        for (const auto &[type, tonnes] : {std::pair("A319", 76), {"A333", 235}, {"B772", 298}, {"E190", 52}})
            QCOMPARE(knownType(type).mtowKg, 1000.0 * tonnes);
    }

    void theRowAndAircraftComeFirst() {
        const Workspace work;
        const QString own = work.write("own.csv", "aircraft,category,mtow_t\nB738,,60\nA320,Pax Gen.2,\n");
        const Outcome outcome = weigh(work, "aircraft,mtow_t", {"B738,", "B738,56"}, {{"AIRCRAFT", own}});
        COMPARE_RELATIVE(outcome.number("TRG"), 116 * 0.095e-6, 1e-12);
        VERIFY_CONTAINS(outcome.notes, "B738: Pax Gen.3 (annex 8C2).");
        QCOMPARE(categoriesOf(weigh(work, "aircraft", {"A320"}, {{"AIRCRAFT", own}})), "Pax Gen.2");
        QCOMPARE(categoriesOf(weigh(work, "aircraft,mtow_kg", {"C182,1600", "BE20,6100", "C550,5600"})),
                 "Licht5700, Pax Gen.2");
    }

    void anMtowIsHeldAgainstItsType() {
        const Workspace work;
        VERIFY_CONTAINS(weigh(work, "aircraft,mtow_kg", {"B738,79.016"}).error,
                        "row 2, mtow_kg '79.016': the MTOW is read as 79.016 kg, but type B738 has about 79000 kg");
        VERIFY_CONTAINS(weigh(work, "aircraft,mtow", {"C172,2450", "B738,174165"}).error, "but type C172 has about");
        VERIFY_CONTAINS(
            weigh(work, "aircraft,mtow_t,category", {"A320,780,Pax Gen.3"}, {{"AIRCRAFT_LIST", 0}}).warnings,
            "but type A320 has about");
    }

    void aWeightThatIsNotReadIsNamed() {
        VERIFY_CONTAINS(weigh(Workspace(), "aircraft,max weight lbs", {"B738,150000"}).warnings,
                        "give COLUMNS mtow=max weight lbs");
    }

    void cargoIsOfTheFlight() {
        const Workspace work;
        const QStringList flights{"B744,yes", "B744,no", "B742,ferry", "FA20,ja", "C208,yes", "GLF5,"};
        QCOMPARE(categoriesOf(weigh(work, "aircraft,cargo", flights)),
                 "Business Jet, Cargo, Licht5700, Pax Gen.2, Pax Gen.3");
        QCOMPARE(categoriesOf(weigh(work, "aircraft,cargo", flights, {{"AIRPORT_CLASS", 1}})),
                 "Business Jet, Cargo Gen.1, Cargo Gen.3, Licht5700, Pax Gen.2, Pax Gen.3");
        QCOMPARE(categoriesOf(weigh(work, "aircraft,cargo", flights, {{"MODEL", 2}})),
                 "Cargo Gen.1, Cargo Gen.3, Licht5700, Pax Gen.2, Pax Gen.3");
        VERIFY_CONTAINS(weigh(work, "aircraft,cargo", {"B744,12.5"}).error,
                        "row 2, cargo '12.5': this does not say whether");
        VERIFY_CONTAINS(weigh(work, "aircraft,cargo,category", {"B744,yes,Pax Gen.3"}).warnings,
                        "the row's own category");
    }

    void everyTypeCanBeCalculatedAndHasItsSources() {
        const Workspace work;
        const Sheet list = aircraftListSheet();
        QVERIFY(list.size() > 400);
        QStringList types;
        for (std::size_t record = 1; record < list.size(); ++record) {
            const QStringList row = list.cells(record);
            types << row[0];
            QVERIFY2(!row[6].isEmpty() && row[2].isEmpty() == row[7].isEmpty() && row[3].isEmpty() == row[8].isEmpty(),
                     qPrintable(row[0]));
            QCOMPARE(row[8] == "annex 8C2" ? knownType(row[0]).schipholGeneration.value_or(-1) : row[3].toInt(),
                     row[3].toInt());
        }
        QCOMPARE(types.removeDuplicates(), 0);
        for (const QVariantMap &method : {QVariantMap{{"MODEL", 0}}, {{"MODEL", 1}}, {{"MODEL", 2}}, {{"METHOD", 1}}})
            QCOMPARE(weigh(work, "aircraft", types, method).error, "");
    }

    void exportIsEditedAndGivenBack() {
        const Workspace work;
        const QString path = work.run("exportaircraft", {{"OUTPUT", work.path("types.csv")}}).path("OUTPUT");
        const QVariantMap asTable{{"AIRCRAFT", path}, {"AIRCRAFT_LIST", 0}};
        const QStringList flights{"A20N,", "B744,yes", "EC35,", "C172,", "ULAC,"};
        const Outcome same = weigh(work, "aircraft,cargo", flights, asTable);
        QCOMPARE(same.number("TRG"), weigh(work, "aircraft,cargo", flights).number("TRG"));
        VERIFY_CONTAINS(same.warnings, "not RIVM's standard list");
        work.write("types.csv", readAll(path).replace("A20N,Pax Gen.3,79000", "A20N,Pax Gen.3,73500"));
        COMPARE_RELATIVE(weigh(work, "aircraft", {"A20N"}, asTable).number("TRG"), 73.5 * 0.095e-6, 1e-12);
        VERIFY_CONTAINS(weigh(work, "aircraft", {"A20N"}, asTable).notes,
                        "Pax Gen.3 (model-labelled), 73500 kg (edited)");
        work.write("types.csv", readAll(path).replace("A20N,Pax Gen.3,73500,3", "A20N,Pax Gen.3,73500,2"));
        VERIFY_CONTAINS(weigh(work, "aircraft", {"A20N"}, asTable).warnings,
                        "generation '2': the row's own category, Pax Gen.3, is used");
        VERIFY_CONTAINS(work.run("exportaircraft", {{"OUTPUT", path}}).warnings, "it may have been edited");
    }
};

REGISTER_TEST(AircraftListTest);

} // namespace airportrisk::test

#include "aircraft_list_test.moc"
