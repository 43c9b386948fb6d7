#include "tests/algorithms/random_airport.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

/// The same random airport, written down in different ways, has the same contours and zones.
class RandomDrawingsTest : public QObject {
    Q_OBJECT

    /// Returns the contours and the zones of both legal levels, each under a name.
    static QMap<QString, QgsGeometry> resultsOf(Way way, unsigned seed) {
        const Workspace work;
        QVariantMap tables = writeRandomAirport(seed, work, way);
        const QVariantMap contours{{"CONTOURS", work.path("contours.gpkg")}};
        const Outcome risk = work.run("individualrisk", tables + contours + QVariantMap{{"LEVELS", "1e-5,1e-6"}});
        QMap<QString, QgsGeometry> shapes;
        for (const Record &row : risk.rows("CONTOURS"))
            shapes["contour " + QString::number(row.number("level"))] = row.geometry();
        tables.remove("TRAFFIC");
        tables.remove("SECTORS");
        const Outcome zones =
            work.run("stylizecontours", tables + contours + QVariantMap{{"OUTPUT", work.path("zones.gpkg")}});
        for (const Record &row : zones.rows("OUTPUT"))
            shapes["zone " + QString::number(row.number("level"))] = row.geometry();
        return shapes;
    }

private slots:
    void theWayOfWritingChangesNothing_data() {
        QTest::addColumn<unsigned>("seed");
        const int count =
            qEnvironmentVariableIsSet("AIRPORTRISK_SEEDS") ? qEnvironmentVariableIntValue("AIRPORTRISK_SEEDS") : 2;
        for (int seed = 1; seed <= count; ++seed)
            QTest::addRow("seed %d", seed) << static_cast<unsigned>(seed);
    }
    void theWayOfWritingChangesNothing() {
        // The risk may be off by 0.1 %, and an area follows it about in proportion.
        constexpr double toleratedShare = 1e-3;
        QFETCH(unsigned, seed);
        const QMap<QString, QgsGeometry> plain = resultsOf(Plain, seed);
        QVERIFY(plain["zone 1e-06"].area() > 0);
        QStringList faults;
        for (const auto &[way, label] : {std::pair{RowsShuffled, "rows shuffled"},
                                         {LinesReversed, "lines reversed"},
                                         {ExtraVertices, "extra vertices"},
                                         {RowsSplit, "rows split"}}) {
            const QMap<QString, QgsGeometry> other = resultsOf(way, seed);
            QCOMPARE(other.keys(), plain.keys());
            for (const QString &name : plain.keys()) {
                if (plain[name].isEmpty() && other[name].isEmpty())
                    continue;
                const QgsGeometry moved = plain[name].symDifference(other[name]);
                if (moved.isNull() || moved.area() > toleratedShare * plain[name].area())
                    faults << QStringLiteral("%1: %2 of %3 m² of %4")
                                  .arg(label)
                                  .arg(moved.area())
                                  .arg(plain[name].area())
                                  .arg(name);
            }
        }
        QVERIFY2(faults.isEmpty(), qPrintable(faults.join("; ")));
    }
};

REGISTER_TEST(RandomDrawingsTest);

} // namespace airportrisk::test

#include "random_drawings_test.moc"
