#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

/// The zones are strips along y = 463000: 1e-5 from x = 156000 to 156100, and 1e-6 to 156500.
class BuildingsTest : public QObject {
    Q_OBJECT

    static QString square(double west, double size = 10) {
        return QStringLiteral("\"POLYGON((%1 463000,%2 463000,%2 463010,%1 463010,%1 463000))\"")
            .arg(west, 0, 'f', 0)
            .arg(west + size, 0, 'f', 0);
    }
    static QString point(double x) { return QStringLiteral("POINT(%1 463005)").arg(x, 0, 'f', 0); }

    static QString zones(const Workspace &work, double inner = 100, double outer = 500,
                         const QString &name = "zones.csv") {
        return work.layer(name, "level,WKT\n1e-5," + square(156000, inner) + "\n1e-6," + square(156000, outer));
    }

    static Outcome assess(const Workspace &work, const QString &buildings, const QVariantMap &more = {}) {
        return work.run("assessbuildings", QVariantMap{{"ZONE", zones(work)},
                                                       {"BUILDINGS", work.layer("buildings.csv", buildings)},
                                                       {"OUTPUT", work.path("out.gpkg")},
                                                       {"TABLE", "TEMPORARY_OUTPUT"}} +
                                               more);
    }

    static QString counted(const Outcome &outcome, const char *zone, const char *use,
                           const QStringList &fields = {"buildings", "dwellings"}) {
        QStringList values;
        for (const QString &field : fields)
            values << outcome.row("TABLE", {{"zone", zone}, {"class", use}})[field].toString();
        return values.join(' ');
    }

    static QString history() {
        return "identificatie,status,gebruiksdoel,voorkomenIdentificatie,beginGeldigheid,eindGeldigheid,"
               "tijdstipInactief,day,WKT\n"
               "0999100000000001,Bouw gestart,woonfunctie,1,2010-01-01,2012-01-01,,2," +
               square(156020) +
               "\n"
               "0999100000000001,Pand in gebruik,woonfunctie,2,2012-01-01,,,2," +
               square(156020) +
               "\n"
               "0999100000000002,Pand in gebruik,woonfunctie,1,1650-01-01,2015-01-01,,30," +
               square(156040) +
               "\n"
               "0999100000000002,Pand gesloopt,woonfunctie,2,2015-01-01,9999-12-31,,30," +
               square(156040) +
               "\n"
               "0999100000000003,Niet gerealiseerd pand,woonfunctie,1,2016-01-01,,,400," +
               square(156060) +
               "\n"
               "0999100000000004,Bouwvergunning verleend,woonfunctie,1,2020-01-01,,,5000," +
               square(156080) +
               "\n"
               "0999100000000005,Pand in gebruik,woonfunctie,1,2010-01-01,,2011-01-01T10:00:00,60000," +
               square(156000);
    }

private slots:
    void article_1_usesGiveTheClass_data() {
        QTest::addColumn<QString>("expected");
        const std::map<QString, QString> classes{
            {"dwelling", "woonfunctie|winkelfunctie,woonfunctie|(2:sportfunctie,woonfunctie)|['Woonfunctie']|{"
                         "kantoorfunctie,woonfunctie}|residential"},
            {"vulnerable", "onderwijsfunctie|gezondheidszorgfunctie;kantoorfunctie"},
            {"less_vulnerable",
             "kantoorfunctie|celfunctie|industriefunctie|sportfunctie|logiesfunctie,winkelfunctie|less_vulnerable"},
            {"other", "bijeenkomstfunctie|winkelfunctie|overige gebruiksfunctie"},
            {"unknown", "woonfuntie"}};
        for (const auto &[name, cells] : classes)
            for (const QString &cell : cells.split('|'))
                QTest::newRow(qPrintable(cell)) << name;
    }

    void article_1_usesGiveTheClass() {
        QFETCH(QString, expected);
        const Workspace work;
        const Outcome outcome =
            assess(work, QStringLiteral("gebruiksdoel,WKT\n\"%1\",").arg(QTest::currentDataTag()) + square(156020));
        const Record building = outcome.rows("OUTPUT").at(0);
        QCOMPARE(building["class"].toString(), expected);
        QCOMPARE(building["loses_use"].toBool(), expected == "dwelling" || expected == "vulnerable");
        QCOMPARE(outcome.warnings.contains("these uses are not known: 'woonfuntie' (1×, first in row 2)"),
                 expected == "unknown");
    }

    void article_10_theLineItselfIsInside() {
        const Workspace work;
        const Outcome outcome =
            assess(work, "use,dwellings,WKT\nhome,2," + square(156100) + "\nhome,30," + square(156101) + "\nhome,400," +
                             square(156500) + "\nhome,5000," + square(156501));
        QCOMPARE(outcome.number("DWELLINGS_1E5"), 2.0);
        QCOMPARE(outcome.number("DWELLINGS_1E6"), 432.0);
        QCOMPARE(counted(outcome, "1e-6", "dwelling"), "2 430");
        QStringList articles;
        for (const Record &building : outcome.rows("OUTPUT"))
            articles << (building["article"].isNull() ? "none" : building["article"].toString());
        QCOMPARE(articles.join(' '), "10 11 11 none");
        VERIFY_CONTAINS(outcome.notes, "company dwellings");
    }

    void onlyWhatHoldsOnTheDateCounts() {
        const Workspace work;
        const QStringList fields{"buildings", "plan_build"};
        const Outcome today = assess(work, history());
        QCOMPARE(counted(today, "1e-5", "dwelling", fields), "1 1");
        VERIFY_CONTAINS(today.notes, "2 of 7 row(s) are used");
        VERIFY_CONTAINS(today.notes, "3 row(s) that do not hold");
        QCOMPARE(counted(assess(work, history(), {{"DATE", "2011-12-31"}}), "1e-5", "dwelling", fields), "1 1");
        QCOMPARE(counted(assess(work, history(), {{"DATE", "2012-01-01"}}), "1e-5", "dwelling", fields), "2 0");
        VERIFY_CONTAINS(assess(work, history(), {{"DATE", "soon"}}).error, "DATE");
    }

    void receptorsAndPopulationGetTheSameFilter() {
        const Workspace work;
        const QString buildings = work.layer("history.csv", history());
        const Outcome receptors = work.run("riskatreceptors", work.smallAirport({{"RECEPTORS", buildings},
                                                                                 {"ZONE", zones(work)},
                                                                                 {"SUM_FIELD", "day"},
                                                                                 {"ZONES", "TEMPORARY_OUTPUT"}}));
        QCOMPARE(receptors.number("INSIDE_1E5"), 1.0);
        QCOMPARE(receptors.row("ZONES", {{"zone", "1e-5"}, {"planned", 1}}).number("sum"), 2.0);
        VERIFY_CONTAINS(
            work.run("societalrisk", work.smallAirport({{"POPULATION", buildings}, {"DAY_FIELD", "day"}})).notes,
            "holds 2 people by day");
        const Outcome twice =
            work.run("riskatreceptors",
                     work.smallAirport({{"ZONE", zones(work)},
                                        {"RECEPTORS", work.layer("twice.csv", "identificatie,WKT\n7," + point(156010) +
                                                                                  "\n7," + point(156010))}}));
        QCOMPARE(twice.number("INSIDE_1E5"), 1.0);
        VERIFY_CONTAINS(twice.warnings, "1 row(s) repeat an object");
    }

    void unitsAreCountedWithTheirBuildingWhicheverComesFirst() {
        const Workspace work;
        // The line crosses the first building, but not the points of its units.
        const QString buildings = "identificatie,status,WKT\n0999100000000001,Pand in gebruik," + square(156090, 40) +
                                  "\n0999100000000002,Pand in gebruik," + square(156200) +
                                  "\n0999100000000003,Pand in gebruik," + square(156300);
        const QString units =
            "identificatie,status,gebruiksdoel,pandidentificatie,WKT\n"
            "999010000000001,Verblijfsobject in gebruik,woonfunctie,999100000000001," +
            point(156120) + "\n999010000000002,Verblijfsobject in gebruik,woonfunctie,999100000000001," +
            point(156125) + "\n999010000000002,Verblijfsobject in gebruik,woonfunctie,999100000000002," +
            point(156125) + "\n999010000000003,Verblijfsobject gevormd,woonfunctie,999100000000001," + point(156121) +
            "\n999010000000004,Verblijfsobject ingetrokken,woonfunctie,999100000000002," + point(156205);
        const QString boats =
            work.layer("boats.csv", "identificatie,status,WKT\n0999020000000001,Plaats aangewezen," + square(156400));
        for (const auto &[first, second] : {std::pair(buildings, units), std::pair(units, buildings)}) {
            const Outcome outcome =
                assess(work, first, {{"MORE_BUILDINGS", QStringList{work.layer("more.csv", second), boats}}});
            QCOMPARE(counted(outcome, "1e-5", "dwelling", {"buildings", "dwellings", "plan_dwell"}), "1 2 1");
            QCOMPARE(counted(outcome, "1e-6", "dwelling"), "2 1");
            QCOMPARE(counted(outcome, "1e-6", "other"), "1 0");
            double listed = 0;
            for (const Record &row : outcome.rows("OUTPUT"))
                listed += row.number("n_dwell");
            QCOMPARE(listed, 3.0);
        }
        const Outcome alone = assess(work, units);
        QCOMPARE(counted(alone, "1e-6", "dwelling"), "1 2");
        VERIFY_CONTAINS(alone.warnings, "judged by their point");
    }

    void aSchoolWithAFlatLosesItsFunctionToo() {
        const Workspace work;
        const Outcome outcome =
            assess(work, "use,WKT\n\"woonfunctie,onderwijsfunctie\"," + square(156010) + "\nschool," + square(156030) +
                             "\nschool," + square(156200) + "\nhouse," + square(156050));
        VERIFY_CONTAINS(outcome.notes, "with or without dwellings: 2.");
    }

    void unitsThatAreMissingAreNoticed() {
        const Workspace work;
        QString buildings = "identificatie,WKT";
        for (int number = 1; number <= 3; ++number)
            buildings += QStringLiteral("\n099910000000000%1,").arg(number) + square(156000 + 20 * number);
        const QString unit = work.layer(
            "units.csv",
            "identificatie,gebruiksdoel,pandidentificatie,WKT\n0999010000000001,woonfunctie,0999100000000001," +
                point(156025));
        VERIFY_CONTAINS(assess(work, buildings, {{"MORE_BUILDINGS", QStringList{unit}}}).warnings, "2 of the 3 panden");

        const QByteArray extract = readAll(casePath("bag", "0999VBO.xml"));
        work.write("0999VBO01012024-000002.xml", extract);
        VERIFY_CONTAINS(
            assess(work, buildings, {{"BUILDINGS", work.write("0999VBO01012024-000001.xml", extract)}}).warnings,
            "1 more file(s) that are not read, such as '0999VBO01012024-000002.xml'");
    }

    void aPackageIsNeitherAddedNorGuessedFromInSilence() {
        const Workspace work;
        const QString package = work.run("createexample", {{"OUTPUT", work.path("airport.gpkg")}}).path("OUTPUT");
        const QStringList more{work.layer("more.csv", "use,WKT\nhouse," + square(156010))};
        VERIFY_CONTAINS(
            work.run("assessbuildings", {{"PACKAGE", package}, {"ZONE", zones(work)}, {"MORE_BUILDINGS", more}}).error,
            "BUILDINGS");
        VERIFY_CONTAINS(assess(work, {}, {{"BUILDINGS", package}}).warnings, "the file has several layers");
    }

    void anExtractIsReadWithItsListsAndHistory() {
        const Workspace work;
        const QString extract = casePath("bag", "0999VBO.xml");
        const Outcome outcome = assess(work, {}, {{"BUILDINGS", extract}});
        QCOMPARE(counted(outcome, "1e-5", "dwelling"), "1 1");
        QCOMPARE(outcome.row("OUTPUT", {{"class", "dwelling"}})["gebruiksdoel"].toString(),
                 "winkelfunctie,woonfunctie");
        QCOMPARE(counted(assess(work, {}, {{"BUILDINGS", extract}, {"DATE", "2018-12-31"}}), "1e-5", "less_vulnerable"),
                 "1 0");
    }

    void whatTheDataCannotTellIsSaid() {
        const Workspace work;
        const Outcome mixed = assess(work, "identificatie,gebruiksdoel,aantal_verblijfsobjecten,WKT\n0999100000000001,"
                                           "\"winkelfunctie,woonfunctie\",9," +
                                               square(156020));
        QCOMPARE(mixed.number("DWELLINGS_1E5"), 8.0);
        VERIFY_CONTAINS(mixed.warnings, "is estimated for 1 building(s)");
        const Outcome bare = assess(work, "name,WKT\nA," + square(156020));
        QVERIFY(bare.results.contains("DWELLINGS_1E5") && bare.results["DWELLINGS_1E5"].isNull());
        VERIFY_CONTAINS(bare.warnings, "The use of 1 object(s) in the zones is not known");
        VERIFY_CONTAINS(assess(work, "use,WKT\nhome," + square(150000)).warnings,
                        "100 % of the zones lies over a kilometre");
        VERIFY_CONTAINS(assess(work, "identificatie,use,WKT\n9.99E+14,home," + square(156020)).error,
                        "row 2, identificatie '9.99E+14': this id has lost digits");
    }

    void aReferenceShowsWhoIsNewAndWhoIsReleased() {
        const Workspace work;
        const QString homes = "use,dwellings,WKT\nhome,1," + point(156010) + "\nhome,20," + point(156070) +
                              "\nhome,300," + point(156450) + "\nhome,4000," + point(156600);
        const Outcome outcome = assess(work, homes, {{"REFERENCE_ZONE", zones(work, 50, 700, "old.csv")}});
        QCOMPARE(counted(outcome, "1e-5", "dwelling", {"dwellings", "ref_dwell", "new_dwell", "rel_dwell"}),
                 "21 1 20 0");
        QCOMPARE(counted(outcome, "1e-6", "dwelling", {"dwellings", "ref_dwell", "new_dwell", "rel_dwell"}),
                 "300 4320 0 4000");
        QCOMPARE(outcome.row("OUTPUT", {{"change", "stricter"}}).number("n_dwell"), 20.0);
        QCOMPARE(outcome.row("OUTPUT", {{"change", "released"}}).number("n_dwell"), 4000.0);
        QCOMPARE(assess(work, homes, {{"REFERENCE_ZONE", zones(work, 100, 400, "old.csv")}})
                     .row("OUTPUT", {{"change", "new"}})
                     .number("n_dwell"),
                 300.0);
    }

    void article_5_isAboutTheContourAndNotTheZone() {
        const Workspace work;
        const QString home = "use,WKT\nhome," + point(156010);
        const QVariantMap area{{"AIRPORT_AREA", work.layer("area.csv", "name,WKT\nA," + square(155000, 1500))}};
        const Outcome byZone = assess(work, home, area);
        QCOMPARE(byZone.results["NEEDS_DECREE"], QVariant(false));
        VERIFY_CONTAINS(byZone.warnings, "Without CONTOURS");
        const Outcome byContour =
            assess(work, home, area + QVariantMap{{"CONTOURS", zones(work, 100, 530, "contours.csv")}});
        QCOMPARE(byContour.results["NEEDS_DECREE"], QVariant(true));
        VERIFY_CONTAINS(byContour.notes, "by 300 m²");
    }
};

REGISTER_TEST(BuildingsTest);

} // namespace airportrisk::test

#include "buildings_test.moc"
