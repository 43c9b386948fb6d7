#include "algorithms/framework/algorithm.h"
#include "algorithms/tables/findings/warning_groups.h"
#include "algorithms/tables/formats/delimited_text.h"
#include "algorithms/tables/row_account.h"
#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class AccountTest : public QObject {
    Q_OBJECT

    static constexpr Field name{"name", "name"};
    static constexpr Field size{"size", "size", Quantity::Number};

    static Table threeRows(Findings &findings) {
        const Schema schema{{&name, &size}};
        const HeaderScore score = [&schema](const QStringList &headers) { return schema.score(headers); };
        return {parseDelimitedText("A title\nname,size\na,1\nb,20\nc,300\nTotal,\n", "T", score), schema, "T",
                findings};
    }

    /// The error with which the account closes after the reader has used these rows.
    static QString errorAfterUsing(const std::vector<int> &indices) {
        Findings findings;
        const Table table = threeRows(findings);
        RowAccount account(table, findings);
        for (const int index : indices)
            account.use(table.rows(findings).at(index));
        try {
            account.close();
        } catch (const QgsProcessingException &failure) {
            return failure.what();
        }
        return {};
    }

private slots:
    void everyRowIsUsedOrHasAReason() {
        Findings findings;
        const Table table =
            threeRows(findings).without([](const Row &row) { return row.text(name) == "a" ? "of a" : ""; }, findings);
        RowAccount rows(table, findings, {"kg", [](const Row &row) { return row.number(size).value_or(0); }});
        rows.leaveOut(table.rows(findings).at(0), "of b");
        rows.use(table.rows(findings).at(1));
        QCOMPARE(rows.close().describe(), "T: 1 of 5 row(s) are used (300 kg). Left out:\n"
                                          "• 1 row(s) above the header: row 1\n"
                                          "• 1 row(s) with a total: row 6\n"
                                          "• 1 row(s) of a (1 kg): row 3\n"
                                          "• 1 row(s) of b (20 kg): row 4");
    }

    void aReaderThatLosesOrDoublesARowFails() {
        QCOMPARE(errorAfterUsing({0, 1, 2}), "");
        VERIFY_CONTAINS(errorAfterUsing({0, 2}), "does not balance");
        VERIFY_CONTAINS(errorAfterUsing({0, 1, 1, 2}), "does not balance");
    }

    void theFilesOfAFolderAreSummed() {
        std::vector<Account> accounts{{"RUNWAYS (a)", {}, {}, 1, {1}}};
        for (int file = 0; file < 6; ++file)
            accounts.push_back({QStringLiteral("TRACK_FOLDER (%1.csv)").arg(file),
                                {},
                                "flights",
                                5,
                                {4, 1},
                                {{"lost", {1}, {2}, false}}});
        const std::vector<Account> shown = withFoldersSummed(accounts);
        QCOMPARE(shown.size(), 2U);
        QCOMPARE(shown[1].describe(),
                 "TRACK_FOLDER (6 files): 24 of 30 row(s) are used (6 flights). Left out:\n• 6 row(s) lost");
    }

    void theLogTheCheckAndTheReportGiveTheAccount() {
        const Workspace work;
        const QVariantMap inputs = work.smallAirport(
            {{"TRAFFIC",
              work.write("t.csv", "airport,scenario,runway,phase,category,mtow_kg,movements\n"
                                  "A,now,09,takeoff,Licht1500,1000,5000\nA,now,09,landing,Licht1500,1000,5000\n"
                                  "A,now,09,landing,Excluded,300,70\nA,later,09,takeoff,Licht1500,1000,800\n"
                                  "B,now,09,takeoff,Licht1500,1000,9\n")},
             {"AIRPORT", "A"},
             {"SCENARIO", "now"},
             {"GROWTH", 1.5},
             {"CELL_SIZE", 100}});
        const Outcome risk = work.run("individualrisk", inputs + QVariantMap{{"REPORT", work.path("r.html")}});
        const Outcome check = work.run("checkinputs", inputs + QVariantMap{{"FINDINGS", "TEMPORARY_OUTPUT"}});
        QString inFindings;
        for (const Record &row : check.rows("FINDINGS"))
            inFindings += row["message"].toString();
        for (const QString &text : {risk.notes, check.notes, inFindings}) {
            VERIFY_CONTAINS(text, "for A, now: 2 of 5 row(s) are used (10000 movements)");
            VERIFY_CONTAINS(text, "1 row(s) of other airports (9 movements): row 6");
            VERIFY_CONTAINS(text, "1 row(s) of the scenario 'later' (800 movements): row 5");
            VERIFY_CONTAINS(text, "1 row(s) of the category Excluded (2.6.3 B) (70 movements): row 4");
            VERIFY_CONTAINS(text, "RUNWAYS (runways.csv): 1 of 1 row(s) are used.");
        }
        QCOMPARE(risk.number("MOVEMENTS_COUNTED"), 15000.0);
        QCOMPARE(check.number("MOVEMENTS_COUNTED"), 15000.0);
        const QString report = QString::fromUtf8(readAll(work.path("r.html")));
        VERIFY_CONTAINS(report, "left out: those of other airports");
        VERIFY_CONTAINS(report, "800 movements");
    }

    void everyAlgorithmCountsItsWarningsAndItsMovements() {
        for (const AlgorithmFactory make : algorithmFactories()) {
            const std::unique_ptr<QgsProcessingAlgorithm> algorithm(make()->create());
            const QgsProcessingParameterDefinition *traffic = algorithm->parameterDefinition("TRAFFIC");
            const bool takesTraffic = traffic != nullptr && !traffic->isDestination();
            QVERIFY(algorithm->outputDefinition("WARNINGS") != nullptr);
            const bool readsTrafficOfStudy = algorithm->name() == QLatin1String("updatestudy");
            QCOMPARE(algorithm->outputDefinition("MOVEMENTS_COUNTED") != nullptr, takesTraffic || readsTrafficOfStudy);
            QCOMPARE(algorithm->parameterDefinition("YEAR") != nullptr, takesTraffic);
        }
    }

    void warningsComeOncePerKindAndTheGravestFirst() {
        Findings findings;
        findings.warn("Mind the licence.", Gravity::Formality);
        findings.add({Severity::Warning, "it turns 90° at x 5, y 6. Draw an arc.", "ROUTES", 2, "route", "A"});
        findings.warn("Rows are lost.", Gravity::RowsInDoubt);
        findings.add({Severity::Warning, "it turns 50° at x 7, y 8. Draw an arc.", "ROUTES", 3, "route", "B"});
        QStringList texts;
        for (const WarningGroup &group : warningGroupsOf(findings))
            texts << group.describe();
        QCOMPARE(texts,
                 (QStringList{"Rows are lost.",
                              "ROUTES, row 2, route 'A': it turns 90° at x 5, y 6. Draw an arc. 1 more of this kind:\n"
                              "• ROUTES, row 3, route 'B': it turns 50° at x 7, y 8.",
                              "Mind the licence."}));
    }

    void theRegionalCaseHasTwoKindsOfWarning() {
        const Outcome outcome = Workspace().run("individualrisk", caseParameters("regional"));
        QCOMPARE(outcome.number("WARNINGS"), 2.0);
        VERIFY_CONTAINS(outcome.warnings, "11 more of this kind"); // four circuits with three corners each
        QCOMPARE(outcome.warnings.count(" 3 more of this kind"), 1);
    }
};

REGISTER_TEST(AccountTest);

} // namespace airportrisk::test

#include "account_test.moc"
