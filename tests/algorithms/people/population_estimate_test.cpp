#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

/// People from buildings. The expected numbers are worked out by hand from the key figures in docs/people.md.
class PopulationEstimateTest : public QObject {
    Q_OBJECT

    /// Makes a layer of verblijfsobjecten in one pand from rows of status, use and area.
    static QString units(const QStringList &rows) {
        QString text = "identificatie,pandidentificatie,status,gebruiksdoel,oppervlakte,WKT";
        for (int index = 0; index < rows.size(); ++index)
            text += QStringLiteral("\n09990100000000%1,0999100000000001,%2,POINT(%3 463005)")
                        .arg(10 + index)
                        .arg(rows[index].startsWith("Verblijfsobject") ? rows[index]
                                                                       : "Verblijfsobject in gebruik," + rows[index])
                        .arg(156200 + index);
        return text;
    }

    static Outcome estimate(const Workspace &work, const QString &buildings, const QVariantMap &more = {}) {
        return work.run(
            "populationfrombuildings",
            QVariantMap{{"BUILDINGS", work.layer("buildings.csv", buildings)}, {"OUTPUT", "TEMPORARY_OUTPUT"}} + more);
    }

    static QString totalsOf(const Outcome &outcome) {
        return QStringLiteral("%1/%2").arg(outcome.number("PEOPLE_DAY")).arg(outcome.number("PEOPLE_NIGHT"));
    }

private slots:
    void eachUseHasItsKeyFigure() {
        const Workspace work;
        const std::vector<std::tuple<QString, double, double>> cases{{"woonfunctie,60", 1.2, 2.4},
                                                                     {"woonfunctie,59", 0.6, 1.2},
                                                                     {"kantoorfunctie,300", 10, 0},
                                                                     {"onderwijsfunctie,300", 30, 0},
                                                                     {"winkelfunctie,300", 30, 0},
                                                                     {"industriefunctie,300", 6, 0},
                                                                     {"gezondheidszorgfunctie,300", 10, 6},
                                                                     {"logiesfunctie,300", 6, 12},
                                                                     {"bijeenkomstfunctie,300", 60, 60},
                                                                     {"celfunctie,300", 7.5, 7.5},
                                                                     {"sportfunctie,300", 15, 0},
                                                                     {"\"woonfunctie,winkelfunctie\",200", 11.2, 2.4},
                                                                     {"\"woonfunctie,winkelfunctie\",100", 5.6, 1.2}};
        QStringList rows;
        for (const auto &[row, day, night] : cases)
            rows << row;
        const Outcome outcome = estimate(work, units(rows << "overige gebruiksfunctie,300"));
        const QList<Record> written = outcome.rows("OUTPUT");
        QCOMPARE(static_cast<std::size_t>(written.size()), cases.size());
        for (int index = 0; index < written.size(); ++index) {
            COMPARE_WITHIN(written[index].number("day"), std::get<1>(cases[index]), 1e-9);
            COMPARE_WITHIN(written[index].number("night"), std::get<2>(cases[index]), 1e-9);
        }
        QCOMPARE(outcome.warnings, "");
    }

    void eachObjectCountsOnce() {
        const Workspace work;
        const QString flats = units({"woonfunctie,80", "winkelfunctie,100", "Verblijfsobject gevormd,woonfunctie,80",
                                     "Verblijfsobject ingetrokken,winkelfunctie,500"});
        const QString secondAddress = '\n' + flats.section('\n', 2, 2);
        const QStringList more{
            work.layer("panden.csv",
                       "identificatie,gebruiksdoel,oppervlakte,WKT\n0999100000000001,\"woonfunctie,winkelfunctie\",900,"
                       "\"POLYGON((156190 463000,156220 463000,156220 463010,156190 463010,156190 463000))\""),
            work.layer("points.csv", "use,oppervlakte,WKT\nshop,100,POINT(156210 463005)"),
            work.layer("plots.csv", "identificatie,WKT\n0999020000000001,POINT(156300 463005)")};
        const Outcome outcome = estimate(work, flats + secondAddress, {{"MORE_BUILDINGS", more}});
        QCOMPARE(totalsOf(outcome), "12.4/4.8"); // a flat, a shop and a houseboat
        VERIFY_CONTAINS(outcome.notes, "1 planned object(s) get no people");
    }

    void saysWhatGotNoPeople() {
        const Workspace work;
        const Outcome outcome =
            estimate(work, "use,dwellings,floor_area,WKT\ndwelling,3,,POINT(156200 463005)\n"
                           "office,,,POINT(156210 463005)\nshop,,many,POINT(156220 463005)\n"
                           "vulnerable,,500,POINT(156230 463005)\ndwelling,4,200,POINT(156240 463005)");
        QCOMPARE(totalsOf(outcome), "6/12"); // three large dwellings, and four of 50 m²
        VERIFY_CONTAINS(outcome.warnings, "2 object(s) get no people for a use that goes by floor area");
        VERIFY_CONTAINS(outcome.warnings, "1 object(s) get no people, because they have no use");
        VERIFY_CONTAINS(outcome.warnings, "(156230, 463005)");
        VERIFY_CONTAINS(estimate(work, units({"winkelfunctie,999999"})).warnings, "such as 99999");
    }

    void keyFiguresCanBeSavedAndReplaced() {
        const Workspace work;
        const QString buildings = units({"woonfunctie,50", "woonfunctie,80", "gezondheidszorgfunctie,300"});
        for (const char *name : {"figures.csv", "figures.xlsx", "figures.gpkg"}) {
            QCOMPARE(totalsOf(estimate(work, buildings, {{"KEY_FIGURES_TABLE", work.path(name)}})), "11.8/9.6");
            const Outcome again = estimate(work, buildings, {{"KEY_FIGURES", work.path(name)}});
            QCOMPARE(totalsOf(again), "11.8/9.6");
            QCOMPARE(again.warnings, "");
        }
        const auto with = [&](const QByteArray &rows) {
            return estimate(
                work, buildings,
                {{"KEY_FIGURES", work.write("own.csv", "use,people,m2_person,day_pct,night_pct\n" + rows)}});
        };
        const Outcome own = with("dwelling,3,,25,100");
        QCOMPARE(totalsOf(own), "1.5/6");
        VERIFY_CONTAINS(own.warnings, "holds for: gezondheidszorgfunctie");
        VERIFY_CONTAINS(with("dwelling,3,,0.5,1").error, "are percentages");
        VERIFY_CONTAINS(with("dwelling,3,20,50,100").error, "either people or m2_person");
        VERIFY_CONTAINS(with("dwelling,3,,50,100\nwoonfunctie,2,,50,100").error, "an earlier row");
        VERIFY_CONTAINS(with("castle,3,,50,100").error, "give one of these uses");
    }

    void societalRiskCallsItAnEstimate() {
        const Workspace work;
        const auto riskOf = [&](const QString &people) {
            return work.run("societalrisk",
                            work.smallAirport({{"POPULATION", people}, {"FN_PLOT", work.path("fn.svg")}}));
        };
        const Outcome counted = riskOf(work.layer("people.csv", "day,night,WKT\n60,60,POINT(156200 463005)"));
        QVERIFY(counted.number("EXPECTED_DEATHS") > 0);
        QVERIFY(!counted.notes.contains("estimate"));
        for (const char *name : {"estimate.gpkg", "estimate.shp"}) {
            const Outcome risk =
                riskOf(estimate(work, units({"bijeenkomstfunctie,300"}), {{"OUTPUT", work.path(name)}}).path("OUTPUT"));
            COMPARE_RELATIVE(risk.number("EXPECTED_DEATHS"), counted.number("EXPECTED_DEATHS"), 1e-9);
            QCOMPARE(risk.warnings, counted.warnings);
            VERIFY_CONTAINS(risk.notes, "are estimates");
            QVERIFY(readAll(work.path("fn.svg")).contains("estimated population"));
        }
    }
};

REGISTER_TEST(PopulationEstimateTest);

} // namespace airportrisk::test

#include "population_estimate_test.moc"
