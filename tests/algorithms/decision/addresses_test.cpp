#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

/// The addresses of buildings. The zones are strips: 1e-5 from x = 156000 to 156100, and 1e-6 to 156500.
class AddressesTest : public QObject {
    Q_OBJECT

    static QString strip(int west, int east) {
        return QStringLiteral("\"POLYGON((%1 463000,%2 463000,%2 463010,%1 463010,%1 463000))\"").arg(west).arg(east);
    }

    static Outcome assess(const Workspace &work, const QString &buildings, const QVariantMap &more = {}) {
        const QString zones = "level,WKT\n1e-5," + strip(156000, 156100) + "\n1e-6," + strip(156000, 156500);
        return work.run("assessbuildings", QVariantMap{{"ZONE", work.layer("zones.csv", zones)},
                                                       {"BUILDINGS", work.layer("buildings.csv", buildings)},
                                                       {"OUTPUT", "TEMPORARY_OUTPUT"},
                                                       {"ADDRESSES", "TEMPORARY_OUTPUT"}} +
                                               more);
    }

    static QString cellsOf(const QList<Record> &rows, const QStringList &fields) {
        QStringList lines;
        for (const Record &row : rows) {
            QStringList cells;
            for (const QString &field : fields)
                cells << row[field].toString();
            lines << cells.join('|');
        }
        return lines.join("; ");
    }

    static QString panden() {
        return "identificatie,WKT\n0999100000000001," + strip(156010, 156020) + "\n0999100000000002," +
               strip(156030, 156040) + "\n0999100000000003," + strip(156200, 156210) + "\n0999100000000004," +
               strip(156400, 156410);
    }

    static QVariantMap units(const Workspace &work) {
        return {
            {"MORE_BUILDINGS",
             QStringList{work.layer(
                 "units.csv",
                 "identificatie,gebruiksdoel,openbare_ruimte,huisnummer,huisletter,toevoeging,postcode,woonplaats,WKT\n"
                 "0999010000000001,woonfunctie,Dorpsweg,10,,,1234AB,Zand,POINT(156011 463005)\n"
                 "0999010000000001,woonfunctie,Akker,1,,3,1234AC,Zand,POINT(156011 463005)\n"
                 "0999010000000002,winkelfunctie,Dorpsweg,2,A,,1234AB,Zand,POINT(156015 463005)\n"
                 "0999010000000003,woonfunctie,,,,,,,POINT(156035 463005)\n"
                 "0999010000000004,woonfunctie,Kade,1,,,1111AA,Beek,POINT(156205 463005)\n"
                 "0999010000000005,woonfunctie,Kade,7,,,1111AA,Beek,POINT(156405 463005)")}}};
    }

private slots:
    void listsWhatLosesItsFunctionOrChangesZone() {
        const Workspace work;
        const Outcome outcome = assess(work, panden(), units(work));
        QCOMPARE(cellsOf(outcome.rows("OUTPUT"), {"address"}), "Akker 1-3, Dorpsweg 2A, Dorpsweg 10; ; Kade 1; Kade 7");
        QCOMPARE(
            cellsOf(outcome.rows("ADDRESSES"), {"address", "postcode", "object_id", "class", "dwellings", "x"}),
            "Akker 1-3|1234AC|0999010000000001|dwelling|0|156011; Dorpsweg 2A|1234AB|0999010000000002|other|0|156015; "
            "Dorpsweg 10|1234AB|0999010000000001|dwelling|1|156011; ||0999100000000002|dwelling|1|156035");

        const QString earlier = "level,WKT\n1e-5," + strip(156000, 156025) + "\n1e-6," + strip(156000, 156300);
        const Outcome changed =
            assess(work, panden(), units(work) + QVariantMap{{"REFERENCE_ZONE", work.layer("old.csv", earlier)}});
        QCOMPARE(cellsOf(changed.rows("ADDRESSES"), {"address", "ref_zone", "change"}),
                 "Kade 7|outside|new; Akker 1-3|1e-5|; Dorpsweg 2A|1e-5|; Dorpsweg 10|1e-5|; |1e-6|stricter");
    }

    void readsTheUsualColumns_data() {
        QTest::addColumn<QString>("headers");
        QTest::addColumn<QString>("cells");
        QTest::addColumn<QString>("expected");
        QTest::newRow("osm") << "addr:street,addr:housenumber,addr:city"
                             << "Kade,1-3,Beek"
                             << "Kade 1-3|Beek";
        QTest::newRow("tags") << "other_tags"
                              << R"("""addr:city""=>""Beek"",""addr:housenumber""=>""4"",""addr:street""=>""Kade""")"
                              << "Kade 4|Beek";
        QTest::newRow("plain") << "adres,huisnummer"
                               << "Kade 5a,5"
                               << "Kade 5a|";
        QTest::newRow("street as address") << "adres,huisnummer"
                                           << "Plein 1944,19"
                                           << "Plein 1944 19|";
        QTest::newRow("number") << "huisnummer"
                                << "1-3"
                                << "nr. 1-3|";
    }
    void readsTheUsualColumns() {
        QFETCH(QString, headers);
        QFETCH(QString, cells);
        QFETCH(QString, expected);
        const Workspace work;
        const Outcome outcome = assess(work, "use," + headers + ",WKT\nhouse," + cells + ",POINT(156011 463005)");
        QCOMPARE(cellsOf(outcome.rows("ADDRESSES"), {"address", "town"}), expected);
    }

    void keepsSecondaryAddressesAndOwnFields() {
        const Workspace work;
        const Outcome outcome = assess(work, "use,address,nevenadres,WKT\nhouse,Kade 1,nee,POINT(156011 463005)\n"
                                             "house,Kade 3,ja,POINT(156011 463005)");
        QCOMPARE(cellsOf(outcome.rows("ADDRESSES"), {"address", "dwellings"}), "Kade 1|1; Kade 3|0");
        QCOMPARE(cellsOf(outcome.rows("OUTPUT"), {"address", "address_1"}), "Kade 1|Kade 1, Kade 3");
    }

    void fitsSpreadsheetsAndShapefiles() {
        const Workspace work;
        const auto savedAs = [&](const char *name) {
            return assess(work, panden(), units(work) + QVariantMap{{"ADDRESSES", work.path(name)}}).path("ADDRESSES");
        };
        QVERIFY(
            readAll(savedAs("list.csv")).contains("Akker 1-3,1234AC,Zand,NL.IMBAG.Verblijfsobject.0999010000000001,"));
        QCOMPARE(readFeatures(savedAs("list.xlsx")).front()["object_id"].toString(), "0999010000000001");
        QCOMPARE(assess(work, "use,WKT\nshed,POINT(156011 463005)", {{"ADDRESSES", work.path("none.xlsx")}}).error, "");

        QString flats = "use,straat,huisnummer,WKT";
        for (int number = 10; number < 60; ++number)
            flats += QStringLiteral("\nhouse,Dorpsweg,%1,POINT(156011 463005)").arg(number);
        const Outcome outcome = assess(
            work, panden(),
            {{"MORE_BUILDINGS", QStringList{work.layer("flats.csv", flats)}}, {"OUTPUT", work.path("assessed.shp")}});
        QVERIFY(outcome.rows("OUTPUT").front()["address"].toString().endsWith("Dorpsweg 27 and 32 more"));
    }
};

REGISTER_TEST(AddressesTest);

} // namespace airportrisk::test

#include "addresses_test.moc"
