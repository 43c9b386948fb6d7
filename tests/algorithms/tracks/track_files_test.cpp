#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

#include <qgsvectorfilewriter.h>
#include <qgsvectorlayer.h>

#include <QDateTime>
#include <QDir>

namespace airportrisk::test {

/// One aircraft lands on 09 just before midnight, at a field 400 m high.
class TrackFilesTest : public QObject {
    Q_OBJECT

    /// The pattern once per point, with its {names} filled in.
    static QString each(const QString &pattern, const QString &separator = "\n", double lowest = 0) {
        QStringList rows;
        for (int index = 0; index < (lowest > 0 ? 70 : 42); ++index) {
            const double x = -10000 + 280 * index;
            const double metres = 400 + std::max(0.0524 * (300 - x), lowest) + 0.1 * std::max(x - 1800, 0.0);
            const QDateTime time = QDateTime::fromSecsSinceEpoch(1735689500 + 4 * index).toUTC();
            const bool isDown = metres == 400;
            const QString feet = QString::number(std::round(metres / 0.3048));
            const std::map<QString, QString> values{{"i", QString::number(index)},
                                                    {"dt", QString::number(4 * index)},
                                                    {"lon", QString::number(6 + x / 68678, 'f', 6)},
                                                    {"lat", "52.000000"},
                                                    {"m", QString::number(metres, 'f', 1)},
                                                    {"ft", feet},
                                                    {"fl", QString::number(metres / 30.48, 'f', 2)},
                                                    {"ft0", isDown ? "0" : feet},
                                                    {"ftg", isDown ? "\"ground\"" : feet},
                                                    {"down", isDown ? "True" : "False"},
                                                    {"s", QString::number(time.toSecsSinceEpoch())},
                                                    {"iso", time.toString(Qt::ISODate)},
                                                    {"day", time.toString("dd-MM-yyyy")},
                                                    {"clock", time.toString("HH:mm:ss")},
                                                    {"hms", time.toString("HHmmss")},
                                                    {"call", index < 5 ? "" : "KLM12"}};
            QString row = pattern;
            for (const auto &[name, value] : values)
                row.replace('{' + name + '}', value);
            rows << row;
        }
        return rows.join(separator);
    }

    static Outcome survey(const Workspace &work, const QString &name, const QString &content,
                          const QVariantMap &more = {}) {
        return work.run(
            "routesfromtracks",
            QVariantMap{
                {"TRACKS", name.isEmpty() ? QString() : work.write(name, content.toUtf8())},
                {"RUNWAYS", work.layer("runways.csv", "runway,WKT\n09/27,\"LINESTRING(6 52,6.03 52)\"", "EPSG:4326")},
                {"MOVEMENTS", "TEMPORARY_OUTPUT"}} +
                more);
    }

    static QString gpx() {
        return "<gpx><wpt lat='52' lon='6'><name>Home</name></wpt><trk><name>KLM12</name><trkseg>" +
               each("<trkpt lat='{lat}' lon='{lon}'><ele>{m}</ele><time>{iso}</time></trkpt>") +
               "</trkseg></trk></gpx>";
    }

private slots:
    void flightLevelsAreHundredsOfFeet() {
        const Workspace work;
        const Outcome outcome = survey(work, "t.csv", "flight,time,lat,lon,FL\n" + each("KLM12,{s},{lat},{lon},{fl}"));
        COMPARE_WITHIN(outcome.row("MOVEMENTS", {{"phase", "landing"}}).number("ground_m"), 400, 10);
    }

    void pointsThatAreNotUsedAreAccountedFor() {
        const Workspace work;
        const Outcome outcome = survey(work, "t.csv",
                                       "flight,time,lat,lon,altitude\n" + each("KLM12,{s},{lat},{lon},{ft}") +
                                           "\nKLM12,,52,6,0\n,1735689000,52,6,0\nFAR,1735689000,53,7,0");
        VERIFY_CONTAINS(outcome.notes, "43 of 45 row(s) are used (2 flights)");
        VERIFY_CONTAINS(outcome.notes, "2 row(s) without a flight, a time or a usable position: row 44, 45");
        VERIFY_CONTAINS(outcome.warnings, "1 point(s) without a time");
    }

    void filesAreReadAsTheyAre_data() {
        QTest::addColumn<QString>("content");
        const auto file = [](const char *name, const QString &content) { QTest::newRow(name) << content; };
        file("opensky.csv",
             "time,icao24,lat,lon,callsign,onground,baroaltitude,geoaltitude\n" +
                 each("{s},484506,{lat},{lon},{call}  ,{down},{m},0\n{s}.5,484506,NaN,NaN,,False,NaN,NaN"));
        file("flightradar24.csv",
             "Timestamp,UTC,Callsign,Position,Altitude,Speed\n" + each("{s},{iso},KLM12,\"{lat},{lon}\",{ft0},140"));
        file("readsb.csv", "hex,flight,time,lat,lon,alt_baro\n" + each("484506,{call},{s},{lat},{lon},{ftg}"));
        file("zeros.csv", "flight,time,lat,lon,altitude\n" + each("KLM12,{s},0,0,{ft}\nKLM12,{s}.5,{lat},{lon},{ft}"));
        file("two columns.csv", "vlucht;datum;tijd;latitude;longitude;hoogte\n" +
                                    each("KLM12;{day};{clock};{lat};{lon};{m}").replace('.', ','));
        file("day numbers.csv", "flight,date,time,lat,lon,altitude\n" + each("KLM12,{day},{clock},{lat},{lon},{ft}")
                                                                            .replace("31-12-2024", "45657")
                                                                            .replace("01-01-2025", "45658"));
        file("clock as number.csv", "flight,date,time,lat,lon,altitude\n" + each("KLM12,{day},{hms},{lat},{lon},{ft}"));
        const QString record =
            R"({"callsign":"KLM12","timestamp":{s}000,"latitude":{lat},"longitude":{lon},"altitude":{ft}})";
        file("records.json", '[' + each(record, ",") + ']');
        file("lines.jsonl", each(record) + '\n');
        file("lines.json", each(record));
        file("index.json", '{' + each("\"{i}\":" + record, ",") + '}');
        file("split.json", R"({"columns":["callsign","timestamp","latitude","longitude","altitude"],"data":[)" +
                               each(R"(["KLM12",{s}000000000,{lat},{lon},{ft}])", ",") + "]}");
        const auto column = [](const char *name, const char *value) {
            return QStringLiteral("\"%1\":{%2}").arg(name, each(QStringLiteral("\"{i}\":") + value, ","));
        };
        file("columns.json",
             '{' +
                 QStringList{column("callsign", "\"KLM12\""), column("timestamp", "\"{iso}\""),
                             column("latitude", "{lat}"), column("longitude", "{lon}"), column("altitude", "{ft}")}
                     .join(',') +
                 '}');
        file("trace_full.json", R"({"icao":"484506","t":"B738","timestamp":1735689500,"trace":[)" +
                                    each(R"([{dt},{lat},{lon},{ftg},140,90,0,0,{"flight":"{call} "}])", ",\n") + "]}");
        file("log.gpx", gpx());
        file("points.geojson", R"({"type":"FeatureCollection","features":[)" +
                                   each(R"({"type":"Feature","properties":{"flight":"KLM12","time":{s}},)"
                                        R"("geometry":{"type":"Point","coordinates":[{lon},{lat},{m}]}})",
                                        ",") +
                                   "]}");
        file("units in cells.csv", "flight,time,lat,lon,altitude\n" + each("KLM12,{s},{lat},{lon},{ft} ft"));
        const QString pin = "<Placemark><name>EHXX</name><Point><coordinates>6,52,0</coordinates></Point></Placemark>";
        file("flightaware.kml", "<kml xmlns:gx='g'><Document>" + pin + "<Placemark><name>KLM12</name><gx:Track>" +
                                    each("<when>{iso}</when>") + each("<gx:coord>{lon} {lat} {m}</gx:coord>") +
                                    "</gx:Track></Placemark></Document></kml>");
        file("flightradar24.kml",
             "<kml><Document><name>KLM12</name><Folder><name>Route</name>" +
                 each("<Placemark><name>{iso}</name><TimeStamp><when>{iso}</when></"
                      "TimeStamp><Point><coordinates>{lon},{lat},{m}</coordinates></Point></Placemark>") +
                 "</Folder><Folder><name>Trail</name><Placemark><name>P-1</"
                 "name><MultiGeometry><LineString><coordinates>" +
                 each("{lon},{lat},{m}", " ") +
                 "</coordinates></LineString></MultiGeometry></Placemark></Folder></Document></kml>");
        file("line.kml", "<kml><Document>" + pin + "<Placemark><name>KLM12</name><LineString><coordinates>" +
                             each("{lon},{lat},{m}") + "</coordinates></LineString></Placemark></Document></kml>");
    }
    void filesAreReadAsTheyAre() {
        QFETCH(QString, content);
        const Workspace work;
        const QString name = QTest::currentDataTag();
        const Outcome outcome = survey(work, name, content);
        QCOMPARE(outcome.rows("MOVEMENTS").size(), 1);
        const Record movement = outcome.row("MOVEMENTS", {{"flight", "KLM12"}, {"runway", "09"}, {"phase", "landing"}});
        COMPARE_WITHIN(movement.number("ground_m"), 400, 10);
        QCOMPARE(movement["time"].toString().left(18), name == "line.kml" ? "" : "2025-01-01T00:00:4");
        VERIFY_CONTAINS(outcome.notes, "a glide slope of 3°");
    }

    void aWrongUnitShowsInTheGlideSlope() {
        const Workspace work;
        const QString goAround = "time,icao24,lat,lon,baroaltitude\n" + each("{s},484506,{lat},{lon},{m}", "\n", 140);
        const Outcome found = survey(work, "t.csv", goAround);
        VERIFY_CONTAINS(found.notes, "from the column 'baroaltitude', in metres");
        VERIFY_CONTAINS(found.rows("MOVEMENTS").at(0)["reason"].toString(), "09: passes low over a runway");
        VERIFY_CONTAINS(survey(work, "t.csv", goAround, {{"ALTITUDE_UNIT", 0}}).warnings,
                        "a glide slope of 0.9°. About 3° is usual");
        VERIFY_CONTAINS(survey(work, "t.gpx", gpx(), {{"ELEVATION", 20}}).warnings,
                        "ELEVATION is 20 m, but the tracks have the ground at 400 m");
    }

    void faultsAreNamed() {
        const Workspace work;
        const QString noAltitude = "flight,time,lat,lon,mode_c\n" + each("A,{s},{lat},{lon},{ft}");
        VERIFY_CONTAINS(survey(work, "t.csv", noAltitude).warnings, "it has no altitudes");
        VERIFY_CONTAINS(survey(work, "t.csv", noAltitude, {{"COLUMNS", "altitude=mode_c"}}).notes,
                        "from the column 'mode_c', in feet");
        VERIFY_CONTAINS(survey(work, "t.csv", "flight,time,where\nA,1,here\n").error, "it has no coordinates");
        VERIFY_CONTAINS(survey(work, "t.csv", "flight,when,lat,lon\nA,1,52,6\n").error,
                        "points need a column time. Columns not recognised: when");
        VERIFY_CONTAINS(survey(work, "t.csv", "flight,time,position\nA,1,52N 6E\n").error, "row 2, position '52N 6E'");
        VERIFY_CONTAINS(survey(work, "t.gpx", gpx().left(900)).error, "cut off or damaged at line");
        VERIFY_CONTAINS(survey(work, "t.jsonl", "{\"lat\":1}\n{\"lat\":2}\n{\"la").error, "line 3");
        for (const char *name : {"t.csv", "t.json", "t.kml"})
            VERIFY_CONTAINS(survey(work, name, "").error, name);
        VERIFY_CONTAINS(survey(work, "t.json", "[]").error, "it has no rows");
        VERIFY_CONTAINS(survey(work, {}, {}).error, "TRACKS / TRACK_FOLDER is needed");
    }

    void aFailedNumberCostsAtMostItsPoint() {
        const Workspace work;
        const QString points = each("KLM12,{s},{lat},{lon},{ft},0") + '\n';
        QString failed;
        for (const char *value : {"inf", "-Infinity", "-nan", "1e999", "-1e300", "#DIV/0!", "1.#INF"})
            failed += QStringLiteral("KLM12,%1,52,5.9,3000,0\nKLM12,1735689501,%1,5.9,3000,0\n"
                                     "KLM12,1735689501,52,%1,3000,0\nKLM12,1735689501,52,5.8554,%1,%1\n")
                          .arg(value);
        const Outcome outcome = survey(work, "t.csv", "flight,time,lat,lon,altitude,onground\n" + points + failed);
        COMPARE_WITHIN(outcome.row("MOVEMENTS", {{"phase", "landing"}}).number("ground_m"), 400, 10);
        VERIFY_CONTAINS(outcome.notes, "49 of 70 row(s) are used");
        VERIFY_CONTAINS(outcome.notes,
                        "7 point(s) with an infinite or absurd altitude are used without it: row 47, 51");
        const QString positions = "flight,time,position,altitude\n" + each("A,{s},\"{lat},{lon}\",{ft}");
        VERIFY_CONTAINS(survey(work, "t.csv", positions + "\nA,1735689501,\"inf,nan\",0").notes, "42 of 43 row(s)");
        VERIFY_CONTAINS(survey(work, "t.csv", positions + "\nA,1735689501,\"52,6\",high").error, "not a number");
    }

    void aFolderMayMixFormatsAndOtherFiles() {
        const Workspace work;
        QDir(work.path("")).mkdir("flights");
        const QVariantMap folder{{"TRACK_FOLDER", work.path("flights")}};
        work.write("flights/README.txt", "Tracks of one day\nas the receiver gave them\n");
        work.write("flights/area.geojson", R"({"type":"Polygon","coordinates":[[[6,52],[7,52],[7,53],[6,52]]]})");
        VERIFY_CONTAINS(survey(work, {}, {}, folder).error, "no file holds tracks");

        const QString line = R"({"type":"LineString","coordinates":[)" + each("[{lon},{lat},{m}]", ",") + "]}";
        QgsVectorLayer layer(work.write("flights/a.geojson", line.toUtf8()));
        for (const auto &[name, driver] : {std::pair("a.shp", "ESRI Shapefile"), std::pair("a.gpkg", "GPKG")}) {
            QgsVectorFileWriter::SaveVectorOptions options;
            options.driverName = driver;
            QgsVectorFileWriter::writeAsVectorFormatV3(&layer, work.path("flights/") + name, {}, options);
        }
        work.write("flights/b.gpx", gpx().toUtf8());
        work.write("flights/photo.jpg", "no table");
        const Outcome outcome = survey(work, {}, {}, folder);
        QCOMPARE(outcome.rows("MOVEMENTS").size(), 4);
        VERIFY_CONTAINS(outcome.warnings, "these files are not read: photo.jpg.");
        VERIFY_CONTAINS(outcome.warnings, "README.txt");
        VERIFY_CONTAINS(outcome.notes, "2 row(s) of a file without tracks");

        work.write("flights/cut.geojson", line.left(200).toUtf8());
        VERIFY_CONTAINS(survey(work, {}, {}, folder).error, "cut.geojson");
    }

    void aFolderOfFlightsLeadsToRisk() {
        const Workspace work;
        QDir(work.path("")).mkdir("flights");
        for (int day = 10; day < 16; ++day)
            work.write(QStringLiteral("flights/%1.gpx").arg(day),
                       gpx()
                           .replace("2024-12-31", QStringLiteral("2024-11-%1").arg(day))
                           .replace("2025-01-01", QStringLiteral("2024-11-%1").arg(day + 1))
                           .toUtf8());
        const QVariantMap options{{"TRACK_FOLDER", work.path("flights")},
                                  {"DEFAULT_TYPE", "a20n"},
                                  {"YEAR_MOVEMENTS", 12000},
                                  {"ROUTES", work.path("routes.gpkg")},
                                  {"TRAFFIC", work.path("traffic.gpkg")}};
        const Outcome fit = survey(work, {}, {}, options);
        QCOMPARE(fit.number("ASSIGNED"), 6.0);
        VERIFY_CONTAINS(fit.warnings, "counts 2000 times");
        QVERIFY(!fit.warnings.contains("twice"));
        const Outcome risk = work.run("individualrisk", {{"RUNWAYS", work.path("runways.csv")},
                                                         {"ROUTES", fit.path("ROUTES")},
                                                         {"TRAFFIC", fit.path("TRAFFIC")},
                                                         {"AIRCRAFT_LIST", 1}});
        COMPARE_RELATIVE(risk.number("TRG"), 12000 * 79 * (0.73e-6 + 0.17e-6), 1e-12);

        work.write("flights/copy.gpx", readAll(work.path("flights/10.gpx")));
        const Outcome again = survey(work, {}, {}, options);
        QCOMPARE(again.number("ASSIGNED"), 7.0);
        VERIFY_CONTAINS(again.warnings, "1 movement(s) are within 10 s of another");
    }
};

REGISTER_TEST(TrackFilesTest);

} // namespace airportrisk::test

#include "track_files_test.moc"
