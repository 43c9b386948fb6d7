#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

#include <QDate>

namespace airportrisk::test {

/// VERDICT of the algorithms that hold a year of traffic against a limit or a reference.
class VerdictTest : public QObject {
    Q_OBJECT

    /// Writes a log of light take-offs of one tonne, so 1.58e-6 t each, with a row per month from January.
    static QString monthly(const Workspace &work, const QString &name, int months, int each) {
        QString log = "date,runway,phase,category,mtow_kg,movements\n";
        for (int month = 0; month < months; ++month)
            log += QStringLiteral("%1,09,takeoff,Licht1500,1000,%2\n")
                       .arg(QDate(2024, 1, 15).addMonths(month).toString(Qt::ISODate))
                       .arg(each);
        return work.write(name, log.toUtf8());
    }

    static QString verdictIn(const Outcome &outcome) { return outcome.error + outcome.results["VERDICT"].toString(); }

private slots:
    void theMissingDaysOfALogMayDecide() {
        const Workspace work;
        QString log = "date,runway,phase,category,mtow_kg,movements\n";
        for (int day = 0; day < 355; ++day)
            log += QDate(2025, 1, 1).addDays(day).toString(Qt::ISODate) + ",09,takeoff,Licht1500,1000,1\n";
        const auto verdict = [&](int mostTakeoffs) {
            return verdictIn(work.run("totalriskweight", {{"TRAFFIC", work.write("log.csv", log.toUtf8())},
                                                          {"LIMIT", mostTakeoffs * 1.58e-6}}));
        };
        QCOMPARE(verdict(354), "exceeded");
        QCOMPARE(verdict(360), "not tested");
        QCOMPARE(verdict(366), "within");
    }

    void theFiveYearlyCheckNeedsOneYear() {
        const Workspace work;
        const auto calculate = [&](int months, const QVariantMap &output) {
            return work.run(
                "individualrisk",
                work.smallAirport(output + QVariantMap{{"TRAFFIC", monthly(work, "log.csv", months, 1000)}}));
        };
        const QString zones = calculate(12, {{"CONTOURS", work.path("zones.gpkg")}}).path("CONTOURS");
        const auto verdict = [&](int months) {
            const QString risk = calculate(months, {{"RISK", work.path("risk.tif")}}).path("RISK");
            return verdictIn(work.run("comparescenarios", {{"RISK", risk}, {"ZONE", zones}}));
        };
        QCOMPARE(verdict(12), "within");
        QCOMPARE(verdict(4), "not tested");
        QCOMPARE(verdict(24), "not tested");
    }

    void totalRiskWeight() {
        const Workspace work;
        const auto verdict = [&](int months, int each) {
            return verdictIn(work.run("totalriskweight", {{"TRAFFIC", monthly(work, "log.csv", months, each)},
                                                          {"LIMIT", 12 * 100 * 1.58e-6}}));
        };
        QCOMPARE(verdict(12, 100), "within");
        QCOMPARE(verdict(12, 101), "exceeded");
        QCOMPARE(verdict(6, 100), "not tested");
        QCOMPARE(verdict(6, 201), "exceeded");
        QCOMPARE(verdict(24, 50), "within");
        QCOMPARE(verdict(24, 100), "not tested");
        QCOMPARE(verdict(24, 101), "exceeded");
        QCOMPARE(verdict(12, 0), "not tested");
        const QString withGap =
            work.write("gap.csv", readAll(monthly(work, "log.csv", 3, 1)) + "2025-02-15,09,takeoff,Licht1500,1000,1\n");
        QCOMPARE(verdictIn(work.run("totalriskweight", {{"TRAFFIC", withGap}, {"LIMIT", 1}})), "not tested");
        const Outcome withoutLimit = work.run("totalriskweight", {{"TRAFFIC", monthly(work, "log.csv", 12, 1)}});
        QCOMPARE(verdictIn(withoutLimit), "not tested");
        QCOMPARE(withoutLimit.results["WITHIN_LIMIT"], QVariant(true));
        const Outcome leftOut = work.run(
            "totalriskweight", {{"TRAFFIC", work.traffic("H1,takeoff,,MET,3000,5")}, {"METHOD", 1}, {"LIMIT", 1}});
        QCOMPARE(verdictIn(leftOut), "not tested");
        VERIFY_CONTAINS(leftOut.warnings, "The traffic has no movements that count.");
    }

    void againstAReference_data() {
        QTest::addColumn<QString>("algorithm");
        QTest::newRow("risk mass") << "riskmass";
        QTest::newRow("risk zone area") << "riskzonearea";
    }
    void againstAReference() {
        QFETCH(QString, algorithm);
        const Workspace work;
        const auto verdict = [&](int months, int each, int referenceMonths, int referenceEach) {
            const QVariantMap pair{{"TRAFFIC", monthly(work, "log.csv", months, each)},
                                   {"REFERENCE_TRAFFIC", monthly(work, "ref.csv", referenceMonths, referenceEach)}};
            return verdictIn(work.run(qPrintable(algorithm), work.smallAirport(pair)));
        };
        QCOMPARE(verdict(12, 1500, 12, 2000), "within");
        QCOMPARE(verdict(12, 2500, 12, 2000), "exceeded");
        QCOMPARE(verdict(6, 2500, 12, 2000), "not tested");
        QCOMPARE(verdict(6, 5000, 12, 2000), "exceeded");
        QCOMPARE(verdict(12, 2500, 24, 2000), "not tested");
        QCOMPARE(verdict(12, 1500, 6, 2000), "not tested");
        QCOMPARE(verdict(12, 0, 12, 2000), "not tested");
        for (const int each : {0, 1500})
            VERIFY_CONTAINS(verdict(12, each, 12, 0), algorithm == "riskmass" ? "not tested" : "No traffic is left");
    }

    void ownLimitNeedsNoWholeReference() {
        const Workspace work;
        QCOMPARE(
            verdictIn(work.run("riskmass", {{"TRAFFIC", monthly(work, "log.csv", 12, 10)},
                                            {"REFERENCE_TRAFFIC", monthly(work, "ref.csv", 6, 10)},
                                            {"LIMITS", work.write("limits.csv", "runway,max_movements\n09,119")}})),
            "exceeded");
    }

    void levelThatNeitherScenarioReaches() {
        const Workspace work;
        const Outcome outcome =
            work.run("riskzonearea", work.smallAirport({{"TRAFFIC", monthly(work, "log.csv", 12, 20)},
                                                        {"REFERENCE_TRAFFIC", monthly(work, "ref.csv", 12, 10)},
                                                        {"LEVEL", "1e-4"}}));
        QCOMPARE(verdictIn(outcome), "not tested");
        VERIFY_CONTAINS(outcome.warnings, "Neither scenario has a zone");
    }
};

REGISTER_TEST(VerdictTest);

} // namespace airportrisk::test

#include "verdict_test.moc"
