#include "algorithms/layers/output/layer_writer.h"
#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

#include <qgsvectorlayer.h>

namespace airportrisk::test {

class TablesTest : public QObject {
    Q_OBJECT

    static constexpr double heavyPart = 1200.5 * 79.016 * 0.095e-6;
    static constexpr double lightPart = 3000 * 1.111 * 5.53e-6;

    static double riskWeightOfSelected(const Workspace &work, const QString &uri, const QString &provider,
                                       const QString &value) {
        auto *layer = new QgsVectorLayer(uri, "selected", provider);
        work.project().addMapLayer(layer);
        QgsFeature feature;
        QgsFeatureIds ids;
        for (QgsFeatureIterator features = layer->getFeatures(); features.nextFeature(feature);)
            if (feature.attributes().contains(value))
                ids << feature.id();
        layer->selectByIds(ids);
        return work
            .run("totalriskweight",
                 {{"TRAFFIC", QVariant::fromValue(QgsProcessingFeatureSourceDefinition(layer->id(), true))}})
            .number("TRG");
    }

private slots:
    void formsOfOneTable_data() {
        QTest::addColumn<QByteArray>("content");
        const QString clean = "runway,phase,category,mtow_kg,movements\n06,takeoff,Pax "
                              "Gen.3,79016,1200.5\n24,landing,Licht1500,1111,3000\n";
        const auto utf16 = [&](bool bigEndian, bool mark) {
            QByteArray bytes;
            const QString text = QString(mark ? QChar(0xFEFF) + clean : clean).replace(',', '\t');
            for (const QChar letter : text)
                bytes += bigEndian ? QByteArray(1, static_cast<char>(letter.row())) + static_cast<char>(letter.cell())
                                   : QByteArray(1, static_cast<char>(letter.cell())) + static_cast<char>(letter.row());
            return bytes;
        };
        const auto row = [](const char *name, const QByteArray &content) { QTest::newRow(name) << content; };
        row("clean", clean.toUtf8());
        row("byte-order mark and CRLF", "\xEF\xBB\xBF" + clean.toUtf8().replace("\n", "\r\n"));
        row("CR and pipes", clean.toUtf8().replace('\n', '\r').replace(',', '|'));
        row("UTF-16 LE", utf16(false, true));
        row("UTF-16 BE", utf16(true, true));
        row("UTF-16 without a mark", utf16(false, false));
        row("sep line", "sep=;\n" + clean.toUtf8().replace(',', ';'));
        row("Dutch Excel",
            "Prognose \xE9\xE9n, 2030;;;;\n;;;;\nBaan;Vluchtfase;Categorie;MTOW (kg);Aantal\n6;Start;pax gen "
            "3;79.016;1.200,50\n\n24;Nadering;LICHT 1500;1.111;3.000\nTotaal;;;;4.200,50\n");
        row("English thousands",
            "RUNWAY,Phase,Category,MTOW [kg],Movements\n\" RWY 06 \", Take-off ,Pax "
            "Gen.3,\"79,016\",\"1,200.5\"\n24,Arrival,Light1500,\"1,111\",\"3,000\"\nSource: an invented forecast\n");
        row("bare MTOW in tonnes", "runway,phase,category,mtow,movements\n06,takeoff,Pax "
                                   "Gen.3,79.016,1200.5\n24,landing,Licht1500,1.111,3000\n");
        row("bare MTOW in kilograms", clean.toUtf8().replace("mtow_kg", "MTOW"));
        row("both units", "runway,phase,category,mtow_kg,mtow_t,movements\n06,takeoff,Pax "
                          "Gen.3,,79.016,1200.5\n24,landing,,1111,,3000\n");
    }
    void formsOfOneTable() {
        QFETCH(QByteArray, content);
        const Workspace work;
        const Outcome outcome = work.run(
            "totalriskweight", {{"TRAFFIC", work.write("traffic.csv", content)}, {"TRG_TABLE", "TEMPORARY_OUTPUT"}});
        COMPARE_RELATIVE(outcome.number("TRG"), heavyPart + lightPart, 1e-12);
        QCOMPARE(outcome.row("TRG_TABLE", {{"name", "06"}}).number("movements"), 1200.5);
        QCOMPARE(outcome.notes.contains("row(s) with a total"), content.contains("Totaal"));
    }

    void doubtIsAnError_data() {
        QTest::addColumn<QByteArray>("content");
        QTest::addColumn<QString>("message");
        const auto row = [](const char *content, const char *message) {
            QTest::newRow(message) << QByteArray(content) << message;
        };
        row("runway;phase;category;mtow_kg;movements\n06;takeoff;Pax Gen.3;79016;1.200",
            "row 2, movements '1.200': this may mean 1.2 or 1200");
        row("runway,phase,category,mtow_kg,movements\n06,takeoff,Pax Gen.3,79016,\"1,200\"", "may mean 1200 or 1.2");
        row("runway,phase,category,mtow_kg,movements\n06,takeoff,Pax Gen.3,79016,12,5",
            "row 2: it has more cells than the header");
        row("runway,phase,category,mtow_kg,movements\n06,takeoff,Licht1500,1.111,5",
            "mtow_kg '1.111': this must be from 20");
        row("runway,phase,category,mtow_kg,movements (per day)\n06,takeoff,Pax Gen.3,79016,5", "the unit 'per day'");
        row("runway,phase,category,mtow_kg,movements,Movements\n06,takeoff,Pax Gen.3,79016,5,6",
            "both look like movements");
        row("runway,phase,category,mtow_kg,mtow_t,movements\n06,takeoff,Pax Gen.3,79016,60,5",
            "'mtow_t' says something else");
        row("runway,phase,mtow,movements\n06,takeoff,600,5", "may be in kilograms or in tonnes");
        row("runway,category,mtow_kg\n06,Pax Gen.3,79016", "no column named phase");
        row("runway,phase,category,mtow_kg,movements\n06,\"takeoff,Pax Gen.3,79016,5\n", "row 2: a quotation mark");
        row("runway,phase,category,mtow_kg,movements\n", "it has no rows");
        row("airport,runway,phase,category,mtow_kg\nEHRD,06,takeoff,MET,3000\nEHLE,05,takeoff,MET,3000",
            "several airports: EHLE, EHRD");
    }
    void doubtIsAnError() {
        QFETCH(QByteArray, content);
        QFETCH(QString, message);
        const Workspace work;
        VERIFY_CONTAINS(work.run("totalriskweight", {{"TRAFFIC", work.write("traffic.csv", content)}}).error, message);
    }

    void workbooks_data() {
        QTest::addColumn<QString>("suffix");
        QTest::newRow("xlsx") << "xlsx";
        QTest::newRow("ods") << "ods";
    }
    void workbooks() {
        QFETCH(QString, suffix);
        const Workspace work;
        const QString path = work.path("traffic." + suffix);
        LayerWriter writer(LayerLayout().text("Forecast", {}).text("b", {}).text("c", {}).text("d", {}).text("e", {}));
        writer.openFile(path, path);
        for (const QString row : {"Baan;Vluchtfase;Categorie;MTOW (kg);Aantal", "06;start;Pax Gen.3;79.016;1200,5",
                                  "24;landing;Licht1500;1.111;3000", "Totaal;;;;4200,5"})
            writer.add(QVariant(row.split(';')).toList().toVector());
        writer.closeFile();
        COMPARE_RELATIVE(work.run("totalriskweight", {{"TRAFFIC", path}}).number("TRG"), heavyPart + lightPart, 1e-12);
        COMPARE_RELATIVE(riskWeightOfSelected(work, path, "ogr", "Licht1500"), lightPart, 1e-12);
    }

    void layersKeepTheirSelectionAndFilter_data() {
        QTest::addColumn<QString>("provider");
        QTest::newRow("ogr") << "ogr";
        QTest::newRow("delimitedtext") << "delimitedtext";
    }
    void layersKeepTheirSelectionAndFilter() {
        QFETCH(QString, provider);
        const Workspace work;
        const QString path =
            work.write("traffic.csv",
                       "baan;vluchtfase;categorie;mtow_kg;aantal;note\nH\xE9li;start;MET;3.000;7;\"two\nlines\"\n\n06;"
                       "start;Pax Gen.3;79.016;1200,5;\n;;;;;\n24;landing;Licht1500;1.111;3.000;\n");
        const QString uri = provider == "ogr" ? path
                                              : QUrl::fromLocalFile(path).toString() +
                                                    "?type=csv&delimiter=;&geomType=none&detectTypes=no";
        COMPARE_RELATIVE(riskWeightOfSelected(work, uri, provider, "Licht1500"), lightPart, 1e-12);

        auto *layer = work.project().addMapLayer(new QgsVectorLayer(uri, "filtered", provider));
        QVERIFY(qobject_cast<QgsVectorLayer *>(layer)->setSubsetString("vluchtfase = 'start'"));
        const Outcome outcome =
            work.run("totalriskweight", {{"TRAFFIC", layer->id()}, {"TRG_TABLE", "TEMPORARY_OUTPUT"}});
        COMPARE_RELATIVE(outcome.number("TRG"), heavyPart + 21 * 1.051e-6, 1e-12);
        QCOMPARE(outcome.row("TRG_TABLE", {{"name", QStringLiteral("Héli")}}).number("movements"), 7.0);
    }

    void flightLogCountsRowsAndFindsTypes() {
        const Workspace work;
        const QString aircraft = work.write(
            "aircraft.csv",
            "icao,ac_group,class,mtow,category\nB738,JET SMALL,L2J/M,78200,Pax Gen.3\nC172,PROPELLER,L1P/L,1100,\n"
            "PC12,TURBOPROP,L1T/L,4400,\nEC35,HELICOPTER HEAVY,H2T/L,2700,\nC56X,JET BUSINESS,L2J/M,9000,\nE190,JET "
            "REGIONAL,L2J/M,47900,\nJUNK,,,n/a,\n");
        const QByteArray log = "callsign,runway,phase,type\nA,06,start,b738\nB,06,start,B738\nC,06,start,C172\nD,06,"
                               "start,PC12\nE,H,start,EC35\nF,06,start,C56X\n";
        const Outcome outcome =
            work.run("totalriskweight", {{"TRAFFIC", work.write("log.csv", log)}, {"AIRCRAFT", aircraft}});
        COMPARE_RELATIVE(outcome.number("TRG"), 2 * 78.2 * 0.095e-6 + 5.5 * 1.58e-6 + 2.7 * 1.051e-6 + 9 * 1.859e-6,
                         1e-12);
        VERIFY_CONTAINS(outcome.warnings,
                        "each of its 6 rows counts as one movement. Columns not recognised: callsign.");
        const QString error =
            work.run("totalriskweight",
                     {{"TRAFFIC", work.write("log.csv", log + "G,06,start,XXX1\nH,06,start,XXX2\nI,06,start,E190\n")},
                      {"AIRCRAFT", aircraft}})
                .error;
        VERIFY_CONTAINS(error, "not in AIRCRAFT: XXX1 (row 8), XXX2 (row 9).");
        VERIFY_CONTAINS(error, "do not follow from MTOW: E190 (row 10).");
    }

    void airportPicksItsRows() {
        const Workspace work;
        const QByteArray rows = "airport,runway,phase,category,mtow_kg,movements\nEHRD,06,takeoff,Pax "
                                "Gen.3,79016,1200.5\nEHLE,23,landing,Licht1500,1111,3000\n";
        COMPARE_RELATIVE(
            work.run("totalriskweight", {{"TRAFFIC", work.write("t.csv", rows)}, {"AIRPORT", " ehle"}}).number("TRG"),
            lightPart, 1e-12);
        VERIFY_CONTAINS(work.run("totalriskweight", {{"TRAFFIC", work.path("t.csv")}, {"AIRPORT", "EHAM"}}).error,
                        "no airport 'EHAM'");
        VERIFY_CONTAINS(
            work.run("totalriskweight",
                     {{"TRAFFIC", work.write("t.csv", rows + ",23,landing,Licht1500,1111,1\n")}, {"AIRPORT", "EHLE"}})
                .error,
            "row 4, airport ''");
    }
};

REGISTER_TEST(TablesTest);

} // namespace airportrisk::test

#include "tables_test.moc"
