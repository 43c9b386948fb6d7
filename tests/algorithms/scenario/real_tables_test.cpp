#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class RealTablesTest : public QObject {
    Q_OBJECT

private slots:
    void lettersArePhasesAndPeriods() {
        const Workspace work;
        const auto weigh = [&](const QByteArray &header, const QByteArray &letters) {
            QByteArray rows = "runway_time;aircraft_registration;" + header + ";runway;period;category;mtow_t\n";
            for (int index = 0; index < letters.size(); ++index)
                rows += QByteArray("2024-01-01 05:10:00;;") + letters[index] + ";09;" + "DEN"[index % 3] +
                        ";Pax Gen.3;70\n";
            return work.run("totalriskweight",
                            {{"TRAFFIC", work.write("log.csv", rows)}, {"TRG_TABLE", "TEMPORARY_OUTPUT"}});
        };
        for (const char *letters : {"ADD", "ltt", "LSS"}) {
            const Outcome outcome = weigh("departure_arrival", letters);
            QCOMPARE(outcome.row("TRG_TABLE", {{"name", "takeoff"}}).number("movements"), 2.0);
            QCOMPARE(outcome.row("TRG_TABLE", {{"name", "landing"}}).number("movements"), 1.0);
            VERIFY_CONTAINS(outcome.notes, "evening traffic counts as night");
            VERIFY_CONTAINS(outcome.warnings, "its dates span 1 day(s)");
        }
        VERIFY_CONTAINS(weigh("A/D", "ADT").error, "row 4, A/D 'T': beside the column's other letters");
        VERIFY_CONTAINS(weigh("phase", "ADLT").warnings, "read as a take-off, not as a touch-and-go");
    }
};

REGISTER_TEST(RealTablesTest);

} // namespace airportrisk::test

#include "real_tables_test.moc"
