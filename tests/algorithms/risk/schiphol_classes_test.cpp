#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

/// Schiphol's TRG with a parameter file, and the values of such a file that a run cannot use. All rates are invented.
class SchipholClassesTest : public QObject {
    Q_OBJECT

    /// The probabilities are 16 per million for Licht1500, 5 for Licht5700, 7 for MET and 2 for SET.
    static QByteArray rates() {
        return R"("categories": {"Licht1500": {"rates": {"takeoff": 12e-6, "landing": 20e-6}},
            "Licht5700": {"rates": {"takeoff": 3e-6, "landing": 7e-6}},
            "MET": {"rates": {"takeoff": 6e-6, "landing": 8e-6}}, "SET": {"rates": {"takeoff": 1e-6, "landing": 3e-6}}})";
    }

    static QVariantMap fileWith(const Workspace &work, const QByteArray &content) {
        return {{"MODEL_FILE", work.write("own.json", R"({"format_version": 1, )" + content + '}')}};
    }

    /// Rows of aircraft, category, mtow_kg and movements.
    static Outcome weigh(const Workspace &work, const QStringList &rows, const QVariantMap &more) {
        const QString table =
            "runway,phase,aircraft,category,mtow_kg,movements\n06,takeoff," + rows.join("\n06,takeoff,");
        return work.run("totalriskweight",
                        QVariantMap{{"TRAFFIC", work.write("t.csv", table.toUtf8())}, {"METHOD", 1}} + more);
    }

    /// The keys that the run says it cannot use.
    static QString unusedIn(const Outcome &outcome) {
        return outcome.error + outcome.warnings.section("so they change nothing: ", 1).section(". ", 0, 0);
    }

private slots:
    void ratesAloneGiveFiveClassesAndHelicopters() {
        const Workspace work;
        const Outcome outcome = weigh(
            work, {"C172,,1000,3", ",,1500,1", "EC35,,3000,2", ",SET,2000,6", ",MET,12001,1", ",SEP other,1000,1"},
            fileWith(work, rates()));
        const double light = (3 * 16 + 5) / 4.0 * 4.5;
        const double helicopters = (2 * 7 + 6 * 2) / 8.0 * 18;
        COMPARE_RELATIVE(outcome.number("TRG"), (light + helicopters) * 1e-6, 1e-12);
        for (const char *note :
             {"Class Light under 1500 kg has the rates of Licht1500: 12 per million take-offs and 20",
              "assumed that class Light under 1500 kg belongs to the group 'light'",
              "The group 'helicopters' has one mean accident probability, over: SET, MET."})
            VERIFY_CONTAINS(outcome.notes, note);
        VERIFY_CONTAINS(outcome.warnings, "of MET over 12000 kg");
        VERIFY_CONTAINS(outcome.warnings, "of SEP other, for which");
        QCOMPARE(unusedIn(outcome), "");
    }

    void groupsDecideWhatIsAveraged() {
        const Workspace work;
        const Outcome outcome = weigh(
            work, {",,1000,3", ",,4000,1", ",MET,3000,2", ",SET,2000,6"},
            fileWith(work,
                     rates() + R"(, "schiphol_trg": {"groups": {"Licht1500": "a", "MET": "light", "SET": "b"}})"));
        COMPARE_RELATIVE(outcome.number("TRG"), (16 * 3 + (5 + 2 * 7) / 3.0 * 10 + 2 * 12) * 1e-6, 1e-12);
        QVERIFY(!outcome.notes.contains("It is assumed"));
        VERIFY_CONTAINS(
            weigh(work, {",,1000,3"}, fileWith(work, R"("schiphol_trg": {"groups": {"Cargo": "a"}})")).error,
            "'Cargo' cannot have a group");
    }

    void classOfAType() {
        // Annex 8C2 has the C525 in generation 3 and the E170 in generation 2.
        const Workspace work;
        const auto perMillion = [&](const QString &type, int tonnes, const QByteArray &choices) {
            const QVariantMap file = fileWith(work, rates() + R"(, "schiphol_trg": {)" + choices + '}');
            return 1e6 * weigh(work, {type + ",," + QString::number(1000 * tonnes) + ",1"}, file).number("TRG") /
                   tonnes;
        };
        QCOMPARE(perMillion("C525", 5, R"("classes": "automatic")"), 5.0);
        QCOMPARE(perMillion("C525", 5, R"("classes": "four")"), 0.147);
        QCOMPARE(perMillion("C172", 1, R"("classes": "four")"), 5.0);
        QCOMPARE(perMillion("C525", 5, R"("types": {"C525": 2})"), 0.25);
        QCOMPARE(perMillion("E170", 39, R"("classes": "five")"), 0.25);
        QCOMPARE(perMillion("E170", 39, R"("types": {"e170": 3})"), 0.147);
    }

    void fileWithOneLightClassKeepsItsFigure() {
        const Workspace work;
        const QVariantMap file =
            fileWith(work, R"("categories": {"Licht5700": {"rates": {"takeoff": 3e-6, "landing": 7e-6}}})");
        COMPARE_RELATIVE(weigh(work, {",Licht1500,1000,1", ",MET,3000,1"}, file).number("TRG"), 5e-6, 1e-12);
    }

    void exportChangesNothingUntilItIsEdited() {
        const Workspace work;
        const QString path =
            work.run("exportparameters", {{"MODEL", 2}, {"OUTPUT", work.path("2.json")}}).path("OUTPUT");
        VERIFY_CONTAINS(readAll(path), "schiphol_trg");
        const QStringList rows{"C172,,1000,3", "C525,,5000,1", ",MET,3000,1"};
        const Outcome same = weigh(work, rows, {{"MODEL_FILE", path}});
        COMPARE_RELATIVE(same.number("TRG"), (3 * 4.475 + 5 * 0.147) * 1e-6, 1e-12);
        QCOMPARE(same.warnings, weigh(work, rows, {}).warnings);
        QCOMPARE(unusedIn(weigh(work, {",MET,3000,1"}, {{"MODEL_FILE", path}, {"METHOD", 0}, {"MODEL", 2}})), "");
        // The export still says to leave helicopters out.
        work.write("2.json", readAll(path).replace("1.051e-06", "2e-06"));
        const Outcome edited = weigh(work, rows, {{"MODEL_FILE", path}});
        QCOMPARE(unusedIn(edited), "categories/MET/rates/takeoff");
        VERIFY_CONTAINS(edited.warnings, "MODEL_FILE (2.json): this run cannot use");
    }

    void unusedValuesAreNamed_data() {
        QTest::addColumn<QString>("algorithm");
        QTest::addColumn<QVariantMap>("settings");
        QTest::addColumn<QStringList>("unused");
        const QString spread = "location/undershoot_route/sigma1";
        const QString groups = "schiphol_trg/groups/Licht5700";
        const QString cargo = "categories/Cargo/rates/landing_overrun";
        const QString lethality = "categories/Licht5700/lethality";
        QTest::newRow("risk") << "checkinputs" << QVariantMap() << QStringList{groups};
        QTest::newRow("five airports") << "checkinputs" << QVariantMap{{"AIRPORT_CLASS", 1}}
                                       << QStringList{spread, groups};
        QTest::newRow("set 2") << "checkinputs" << QVariantMap{{"MODEL", 2}} << QStringList{cargo, groups};
        QTest::newRow("chapter 7") << "totalriskweight" << QVariantMap() << QStringList{spread, lethality, groups};
        QTest::newRow("Schiphol") << "totalriskweight" << QVariantMap{{"METHOD", 1}}
                                  << QStringList{spread, lethality, cargo};
        QTest::newRow("risk mass") << "riskmass" << QVariantMap() << QStringList{spread, lethality, groups};
    }
    void unusedValuesAreNamed() {
        QFETCH(QString, algorithm);
        QFETCH(QVariantMap, settings);
        QFETCH(QStringList, unused);
        const Workspace work;
        const QVariantMap file = fileWith(work, R"("location": {"undershoot_route": {"sigma1": 0.01}},
            "categories": {"Licht5700": {"lethality": 0.2}, "Cargo": {"rates": {"landing_overrun": 1e-6}}},
            "schiphol_trg": {"groups": {"Licht5700": "small"}})");
        QVariantMap inputs = work.smallAirport(file + settings);
        inputs["REFERENCE_TRAFFIC"] = inputs["TRAFFIC"];
        QCOMPARE(unusedIn(work.run(qPrintable(algorithm), inputs)), unused.join(", "));
    }
};

REGISTER_TEST(SchipholClassesTest);

} // namespace airportrisk::test

#include "schiphol_classes_test.moc"
