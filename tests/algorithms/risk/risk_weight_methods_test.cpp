#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

#include <QDate>

namespace airportrisk::test {

class RiskWeightMethodsTest : public QObject {
    Q_OBJECT

    static Outcome weigh(const Workspace &work, const QByteArray &table, const QVariantMap &more = {}) {
        return work.run("totalriskweight",
                        QVariantMap{{"TRAFFIC", work.write("t.csv", table)}, {"TRG_TABLE", "TEMPORARY_OUTPUT"}} + more);
    }

    /// A light take-off of one tonne on the 15th of each month from this one, so 1.58e-6 t each.
    static QByteArray monthlyLog(QDate first, int months) {
        QByteArray log = "date,runway,phase,category,mtow_kg\n";
        for (int month = 0; month < months; ++month)
            log += first.addMonths(month).toString(Qt::ISODate).toUtf8() + ",09,takeoff,Licht1500,1000\n";
        return log;
    }

private slots:
    void schipholsIsAMeanProbabilityTimesTheSummedWeight() {
        // Annex 8C2 has the B350 in generation 2 and the C525 in 3, whatever they weigh; the last three are unlisted.
        const Workspace work;
        const Outcome outcome = weigh(
            work,
            "runway,phase,aircraft,category,mtow_kg,movements\n06,takeoff,B738,,79000,100\n06,landing,b350,,5000,50\n"
            "06,landing,AN12,Cargo,61000,10\n06,takeoff,C525,Licht5700,4800,40\n06,takeoff,C172,,1000,30\nH,takeoff,"
            "EC35,,2900,99\n"
            "06,takeoff,B38M,,82000,200\n06,landing,SIRA,,5699,10",
            {{"METHOD", 1}});
        const double accidents = 340 * (0.062 + 0.046 + 0.062 + 0.124) / 2 + 50 * (0.109 + 0.046 + 0.2 + 0.145) / 2 +
                                 10 * (0.377 + 0.126 + 0.251 + 0.753) / 2;
        const double heavy = accidents / 400 * (7900 + 250 + 610 + 192 + 16400);
        const double light = (2.24 + 6.71) / 2 * (30 + 56.99);
        COMPARE_RELATIVE(outcome.number("TRG"), (heavy + light) * 1e-6, 1e-12);
        COMPARE_RELATIVE(outcome.row("TRG_TABLE", {{"name", "Light"}}).number("trg_t"), light * 1e-6, 1e-12);
        VERIFY_CONTAINS(outcome.warnings, "1 row(s) with 99 movements are left out");
        VERIFY_CONTAINS(outcome.notes, "count as Generation 3: B38M");
    }

    void schipholsRefusesAWeightInTheWrongUnit() {
        const Workspace work;
        for (const char *row : {"B738,Pax Gen.3,79.016", "B738,,79", "B38M,,82", "C172,Licht1500,5000", "C172,,111100"})
            VERIFY_CONTAINS(
                weigh(work, QByteArray("runway,phase,aircraft,category,mtow_kg\n06,takeoff,") + row, {{"METHOD", 1}})
                    .error,
                " kg is too ");
    }

    void hubByBothMethods() {
        const Workspace work;
        const QVariantMap inputs{{"TRAFFIC", casePath("hub", "traffic.csv")}, {"MODEL", 2}};
        const Outcome byChapter7 = work.run("totalriskweight", inputs);
        COMPARE_WITHIN(byChapter7.number("TRG"), 7.2248, 5e-5);
        VERIFY_CONTAINS(byChapter7.warnings, "not the figure that Schiphol's limit is on");
        const Outcome schiphols = work.run("totalriskweight", inputs + QVariantMap{{"METHOD", 1}});
        COMPARE_WITHIN(schiphols.number("TRG"), 7.1955, 5e-5);
        VERIFY_CONTAINS(schiphols.warnings, "They keep the generation of their category");
    }

    void quartersCountFromTheStartOfTheOperatingYear() {
        const Workspace work;
        const Outcome outcome = weigh(work, monthlyLog({2023, 11, 15}, 14),
                                      {{"YEAR_START", 11}, {"LIMIT", 10 * 1.58e-6}, {"QUARTERS", "TEMPORARY_OUTPUT"}});
        QStringList quarters;
        for (const Record &row : outcome.rows("QUARTERS"))
            quarters << QStringLiteral("%1 %2 %3 %4")
                            .arg(row["last_day"].toString())
                            .arg(row.number("cum_trg") / 1.58e-6)
                            .arg(row.number("limit_pct"))
                            .arg(row.number("within"));
        QCOMPARE(quarters, QStringList({"2024-01-31 3 30 1", "2024-04-30 6 60 1", "2024-07-31 9 90 1",
                                        "2024-10-31 12 120 0", "2025-01-31 2 20 1"}));
        QCOMPARE(outcome.rows("QUARTERS").last()["log_end"].toString(), "2024-12-15");
        VERIFY_CONTAINS(outcome.warnings, "more than one operating year");
    }

    void monthsCountFromTheStartOfTheOperatingYear() {
        const Workspace work;
        // A month has 1,000 light movements of one tonne at 4.475 per million.
        const QByteArray log =
            monthlyLog({2026, 11, 15}, 3).replace("mtow_kg", "mtow_kg,movements").replace(",1000", ",1000,1000");
        const QVariantMap schiphol{{"METHOD", 1}, {"MONTHS", "TEMPORARY_OUTPUT"}};
        const auto monthsOf = [](const Outcome &outcome) {
            QStringList months;
            for (const Record &row : outcome.rows("MONTHS"))
                months << QStringLiteral("%1 %2 %3 %4 %5")
                              .arg(row.number("month"))
                              .arg(row["last_day"].toString())
                              .arg(row.number("cum_trg") / 4.475e-3)
                              .arg(row.number("within"))
                              .arg(row["verdict"].toString());
            return months;
        };
        const Outcome outcome = weigh(work, log, schiphol + QVariantMap{{"YEAR_START", 11}, {"LIMIT", 0.01}});
        QCOMPARE(monthsOf(outcome),
                 QStringList({"1 2026-11-30 1 1 within", "2 2026-12-31 2 1 within", "3 2027-01-31 3 0 exceeded"}));
        VERIFY_CONTAINS(outcome.notes, "TRG from 2026-11-01 to 2026-12-31: 0.009 tonnes.");
        QVERIFY(!outcome.warnings.contains("starts on 1 November"));
        QCOMPARE(monthsOf(weigh(work, log, schiphol + QVariantMap{{"YEAR_START", 11}})).last(),
                 "3 2027-01-31 3 1 not tested");
        // By the calendar, the log lacks the first ten months.
        const Outcome byCalendar = weigh(work, log, schiphol + QVariantMap{{"LIMIT", 0.01}});
        QCOMPARE(monthsOf(byCalendar).mid(11),
                 QStringList({"12 2026-12-31 2 1 not tested", "1 2027-01-31 1 1 within"}));
        VERIFY_CONTAINS(byCalendar.warnings, "starts on 1 November, but YEAR_START is 1");
    }

    void logThatIsNotAYearGetsAWarningEverywhere() {
        const Workspace work;
        for (const char *algorithm : {"totalriskweight", "individualrisk", "checkinputs"})
            for (const int months : {3, 11, 12, 13})
                QCOMPARE(
                    work.run(algorithm,
                             work.smallAirport({{"TRAFFIC", work.write("log.csv", monthlyLog({2024, 1, 15}, months))}}))
                        .warnings.contains(months > 12 ? "it holds several years"
                                                       : "all rows count as one year's traffic"),
                    months != 12);
        VERIFY_CONTAINS(
            weigh(work, monthlyLog({2024, 1, 15}, 5) + monthlyLog({2024, 8, 15}, 5).mid(monthlyLog({}, 0).size()))
                .warnings,
            "no traffic between 2024-05-15 and 2024-08-15");
        QByteArray quarters = monthlyLog({}, 0);
        for (const char *day : {"03-31", "06-30", "09-30", "12-31"})
            quarters += QByteArray("2024-") + day + ",09,takeoff,Licht1500,1000\n";
        QVERIFY(!weigh(work, quarters).warnings.contains("one year's traffic"));
        const QByteArray unreadable = monthlyLog({2024, 1, 15}, 12) + "soon,09,takeoff,Licht1500,1000";
        COMPARE_RELATIVE(weigh(work, unreadable).number("TRG"), 13 * 1.58e-6, 1e-12);
        VERIFY_CONTAINS(weigh(work, unreadable).warnings, "row 14, date 'soon': not all dates can be read");
        VERIFY_CONTAINS(weigh(work, unreadable, {{"QUARTERS", "TEMPORARY_OUTPUT"}}).error, "row 14, date 'soon'");
    }

    void clause_2_6_3_glidersAndMicrolightsAreLeftOut() {
        const Workspace work;
        const QByteArray table =
            "runway,phase,aircraft,category,mtow_kg,movements\n09,takeoff,GLID,,,10\n09,takeoff,ulac,,450,20\n09,"
            "takeoff,DIMO,,770,30\n"
            "09,takeoff,G109,,850,40\n09,takeoff,C172,,1000,1\nH1,takeoff,EC35,,3000,1\n09,takeoff,,,500,2";
        const Outcome outcome =
            work.run("individualrisk",
                     work.smallAirport({{"TRAFFIC", work.write("t.csv", table)}, {"REPORT", work.path("r.html")}}));
        COMPARE_RELATIVE(outcome.number("TRG"), 2 * 1.58e-6 + 3 * 1.051e-6, 1e-12);
        VERIFY_CONTAINS(outcome.warnings, "4 row(s) with 100 movements are left out");
        VERIFY_CONTAINS(outcome.warnings, "light enough to be microlights");
        for (const char *line : {"Excluded is inferred for: DIMO, G109, GLID, ULAC.", "MET is inferred for: EC35.",
                                 "Licht1500 is inferred for: C172, rows without a type, from 500 to 500 kg."}) {
            VERIFY_CONTAINS(outcome.notes, line);
            VERIFY_CONTAINS(readAll(outcome.path("REPORT")), line);
        }
    }

    void clause_2_6_plainCargoAtTheFiveAirportsGetsAWarning() {
        const Workspace work;
        for (const int airportClass : {0, 1})
            QCOMPARE(weigh(work, "runway,phase,category,mtow_kg,movements\n06,takeoff,Cargo,60000,5",
                           {{"AIRPORT_CLASS", airportClass}})
                         .warnings.contains("2.6.1 gives cargo a generation"),
                     airportClass == 1);
    }
};

REGISTER_TEST(RiskWeightMethodsTest);

} // namespace airportrisk::test

#include "risk_weight_methods_test.moc"
