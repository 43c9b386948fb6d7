#include "tests/algorithms/workspace.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

#include <qgsvectorlayer.h>

#include <QRegularExpression>

namespace airportrisk::test {

/// The forms in which registers and maps give buildings. The zones are strips from y = 463000 to 463010: 1e-5 from
/// x = 156000 to 156100, and 1e-6 to 156500.
class BuildingSourcesTest : public QObject {
    Q_OBJECT

    static QString outline(int west, int width = 10, int north = 463010) {
        return QStringLiteral("\"POLYGON((%1 463000,%2 463000,%2 %3,%1 %3,%1 463000))\"")
            .arg(west)
            .arg(west + width)
            .arg(north);
    }
    static QString point(double x) { return QStringLiteral("POINT(%1 463005)").arg(x, 0, 'f', 1); }
    static QString pandId(int number) { return QStringLiteral("099910%1").arg(number, 10, 10, QChar('0')); }
    static QString unitId(int number) { return QStringLiteral("099901%1").arg(number, 10, 10, QChar('0')); }
    static QString line(const QStringList &cells) { return '\n' + cells.join(','); }

    static QString zones(const Workspace &work) {
        return work.layer("zones.csv", "level,WKT\n1e-5," + outline(156000, 100) + "\n1e-6," + outline(156000, 500));
    }

    /// The first layer is BUILDINGS, and the others are MORE_BUILDINGS.
    static Outcome assess(const Workspace &work, const QStringList &layers) {
        QStringList paths;
        for (const QString &layer : layers)
            paths << work.layer(QStringLiteral("layer%1.csv").arg(paths.size()), layer);
        QVariantMap parameters{{"ZONE", zones(work)},
                               {"BUILDINGS", paths.takeFirst()},
                               {"OUTPUT", "TEMPORARY_OUTPUT"},
                               {"TABLE", "TEMPORARY_OUTPUT"}};
        if (!paths.isEmpty())
            parameters.insert("MORE_BUILDINGS", paths);
        return work.run("assessbuildings", parameters);
    }

    static QString classesIn(const Outcome &outcome) {
        QStringList classes;
        for (const Record &row : outcome.rows("OUTPUT"))
            classes << row["class"].toString();
        return classes.join(' ');
    }

    /// Sums the dwellings that the log's accounts give after a phrase.
    static int accounted(const Outcome &outcome, const QString &phrase) {
        int sum = 0;
        for (auto found = QRegularExpression(phrase + R"( \((\d+) dwellings\))").globalMatch(outcome.notes);
             found.hasNext();)
            sum += found.next().captured(1).toInt();
        return sum;
    }

    /// Returns the standing and the planned dwellings of all listed objects, as "standing+planned".
    static QString dwellingsIn(const QStringList &layers) {
        const Workspace work;
        const Outcome outcome = assess(work, layers);
        double standing = 0;
        double planned = 0;
        for (const Record &row : outcome.rows("OUTPUT")) {
            standing += row.number("n_dwell");
            planned += row.number("plan_dwell");
        }
        return QStringLiteral("%1+%2").arg(standing).arg(planned);
    }

    static QString pandOfTwo(const QString &status = "Pand in gebruik") {
        return "identificatie,status,gebruiksdoel,aantal_verblijfsobjecten,WKT" +
               line({pandId(1), status, "woonfunctie", "2", outline(156010)});
    }

    static QString twoFlats(const QString &status = "Verblijfsobject in gebruik") {
        return "identificatie,status,gebruiksdoel,pand_id,WKT" +
               line({unitId(1), status, "woonfunctie", pandId(1), point(156012)}) +
               line({unitId(2), status, "woonfunctie", pandId(1), point(156012)});
    }

    static QString twoAddresses(double x) {
        return "huisnummer,use,WKT" + line({"1", "home", point(x)}) + line({"3", "home", point(x)});
    }

    /// Reads one layer with a column res as RECEPTORS and as POPULATION, and returns each run's notes and warnings.
    static QStringList logsOfPeople(const QString &layer, const QString &airport = {}) {
        const Workspace work;
        const QString path = work.layer("people.csv", layer);
        const Outcome receptors = work.run(
            "riskatreceptors", work.smallAirport({{"RECEPTORS", path}, {"SUM_FIELD", "res"}, {"AIRPORT", airport}}));
        const Outcome societal = work.run(
            "societalrisk", work.smallAirport({{"POPULATION", path}, {"DAY_FIELD", "res"}, {"AIRPORT", airport}}));
        return {receptors.notes + receptors.warnings, societal.notes + societal.warnings};
    }

    struct DrawnUnit {
        int number = 0;
        int pand = 0;
        double x = 0;
        QString use;
        QString status;
        bool hasGoneAnnex = false; ///< it is also in pand 1000 + `pand`, which is demolished
    };

    /// A street, with the counts that follow from its coordinates.
    struct Neighbourhood {
        QString panden = "id,identificatie,status,gebruiksdoel,aantal_verblijfsobjecten,WKT";
        std::vector<DrawnUnit> units;
        int inDemolition = 0;
        int inRestriction = 0;
        int standing = 0;
        int planned = 0;
        int withdrawn = 0;
    };

    static Neighbourhood randomNeighbourhood(unsigned seed) {
        const QStringList uses{"woonfunctie", "woonfunctie", "woonfunctie", "winkelfunctie", "onderwijsfunctie"};
        const QStringList statuses{"existing", "existing", "existing", "existing", "planned", "withdrawn"};
        Dice dice(seed);
        Neighbourhood street;
        const int start = 155940 + dice.below(20);
        for (int pand = 1; pand <= 32; ++pand) {
            const int west = start + 20 * pand;
            const bool isMissing = dice.below(8) == 0;
            QStringList summary;
            for (int left = dice.below(4); left > 0; --left) {
                const DrawnUnit unit{static_cast<int>(street.units.size()) + 1,
                                     pand,
                                     west + 3.0 + 10 * dice.below(2),
                                     uses[dice.below(5)],
                                     statuses[dice.below(6)],
                                     dice.below(4) == 0};
                street.units.push_back(unit);
                if (unit.status != "withdrawn")
                    summary << unit.use;
                if (unit.use != "woonfunctie")
                    continue;
                street.planned += unit.status == "planned" ? 1 : 0;
                street.withdrawn += unit.status == "withdrawn" ? 1 : 0;
                if (unit.status != "existing")
                    continue;
                const Box place = isMissing ? Box{unit.x, 0, unit.x, 0} : Box{west + 0.0, 0, west + 16.0, 0};
                ++street.standing;
                street.inDemolition += place.east >= 156000 && place.west <= 156100 ? 1 : 0;
                street.inRestriction += place.east >= 156000 && place.west <= 156500 ? 1 : 0;
            }
            const QString count = QString::number(summary.size());
            summary.removeDuplicates();
            if (!isMissing)
                street.panden += line({QStringLiteral("f-%1").arg(pand), pandId(pand), "Pand in gebruik",
                                       summary.join(';'), count, outline(west, 16)});
            street.panden += line({QStringLiteral("f-%1").arg(1000 + pand), pandId(1000 + pand), "Pand gesloopt",
                                   "woonfunctie", "1", outline(west + 16, 2)});
        }
        return street;
    }

    /// Returns the layers of units of each form, by the form's name.
    static std::map<QString, QStringList> formsOf(const std::vector<DrawnUnit> &units) {
        const QString columns = "status,gebruiksdoel,WKT";
        QString lists = columns + ",identificatie,pandidentificatie";
        QString flat = columns + ",identificatie,pandidentificatie,pandstatus";
        QString links = columns + ",identificatie,pand.href";
        QString unlinked = columns + ",identificatie";
        QString nameless = columns + ",pand_id";
        QString addresses = columns + ",adresseerbaarobject_id";
        QString bare = columns + ",pand_id"; // only an id links a planned point to a standing pand
        const QString service = "https://bag.example/collections/pand/items/f-%1";
        for (const DrawnUnit &unit : units) {
            const QString row = line({unit.status, unit.use, point(unit.x)});
            const QString named = row + ',' + unitId(unit.number);
            lists += named + ',' + pandId(unit.pand);
            links += named + ',' + service.arg(unit.pand);
            if (unit.hasGoneAnnex) {
                lists += ';' + pandId(1000 + unit.pand);
                links += ';' + service.arg(1000 + unit.pand);
                flat += named + ',' + pandId(1000 + unit.pand) + ",Pand gesloopt";
            }
            flat += named + ',' + pandId(unit.pand) + ",Pand in gebruik";
            unlinked += named;
            nameless += row + ',' + pandId(unit.pand);
            addresses += named.repeated(1 + unit.number % 2);
            bare += row + ',' + (unit.status == "planned" ? pandId(unit.pand) : QString());
        }
        return {{"lists of ids", {lists}},
                {"a row per pand", {flat}},
                {"web addresses", {links}},
                {"no links", {unlinked}},
                {"no ids of their own", {nameless}},
                {"addresses", {addresses}},
                {"bare points", {bare}},
                {"twice, by id", {links, addresses}},
                {"twice, once without ids", {lists, bare}}};
    }

private slots:
    void aRandomNeighbourhoodGivesTheSameCountsInEveryForm() {
        const int seeds = std::max(3, qEnvironmentVariableIntValue("AIRPORTRISK_SEEDS"));
        for (int seed = 1; seed <= seeds; ++seed) {
            const Neighbourhood street = randomNeighbourhood(seed);
            for (const auto &[form, units] : formsOf(street.units)) {
                const QStringList forwards = QStringList{street.panden} + units;
                for (const QStringList &layers : {forwards, QStringList(forwards.rbegin(), forwards.rend())}) {
                    const Workspace work;
                    const Outcome outcome = assess(work, layers);
                    double listed = 0;
                    for (const Record &row : outcome.rows("OUTPUT"))
                        listed += row.number("n_dwell");
                    const QString counts =
                        QStringLiteral("seed %1, %2: ").arg(seed).arg(form) + "%1 and %2 inside, %3 listed, %4 used";
                    QCOMPARE(counts.arg(outcome.number("DWELLINGS_1E5"))
                                 .arg(outcome.number("DWELLINGS_1E6"))
                                 .arg(listed)
                                 .arg(accounted(outcome, "are used")),
                             counts.arg(street.inDemolition)
                                 .arg(street.inRestriction)
                                 .arg(street.standing)
                                 .arg(street.standing + street.planned));
                    if (!form.contains(
                            "once without ids")) // a withdrawn unit has no place that would show it to be a repeat
                        QCOMPARE(accounted(outcome, ""), street.standing + street.planned + street.withdrawn);
                }
            }
        }
    }

    void aPlanIsKeptApartFromWhatItIsDrawnOver() {
        const QString planned = "use,dwellings,status,WKT\nhome,30,planned,";
        const QString plan = planned + outline(156010);
        QCOMPARE(dwellingsIn({plan, "use,WKT\nschool," + point(156012)}), "0+30");
        QCOMPARE(dwellingsIn({plan, twoAddresses(156012)}), "2+30");
        QCOMPARE(dwellingsIn({twoFlats(), plan}), "2+30");
        QCOMPARE(dwellingsIn({"use,WKT\nhome," + outline(156010), plan}), "1+30");
        QCOMPARE(dwellingsIn({pandOfTwo(), plan}), "2+30");
        QCOMPARE(dwellingsIn({pandOfTwo(), twoFlats(), planned + point(156012)}), "2+30");
        QCOMPARE(dwellingsIn({pandOfTwo("Bouw gestart"), twoAddresses(156012)}), "0+2");
        const Workspace work;
        VERIFY_CONTAINS(assess(work, {pandOfTwo(), planned + point(156012)}).warnings, "hold a planned point");
    }

    void addressesBesideTheUnitsAddNoDwellings() {
        const QString numbered = "identificatie,use,WKT" + line({"0999200000000001", "home", point(156012)}) +
                                 line({"0999200000000002", "home", point(156012)});
        QCOMPARE(dwellingsIn({pandOfTwo(), twoFlats(), numbered}), "2+0");
        QCOMPARE(dwellingsIn({numbered, twoFlats()}), "2+0");
        QCOMPARE(dwellingsIn({pandOfTwo(), twoFlats(), twoAddresses(156016)}), "2+0");
        QCOMPARE(dwellingsIn({twoAddresses(156016), twoFlats(), pandOfTwo()}), "2+0");
        const Workspace work;
        VERIFY_CONTAINS(assess(work, {pandOfTwo(), twoFlats(), "dwellings,WKT\n3," + point(156016)}).warnings,
                        "have more dwellings than the verblijfsobjecten");
    }

    void withdrawnUnitsDoNotComeBackThroughTheirPand() {
        const Workspace work;
        const Outcome outcome = assess(work, {pandOfTwo(), twoFlats("Verblijfsobject ingetrokken")});
        QCOMPARE(outcome.number("DWELLINGS_1E5"), 0.0);
        VERIFY_CONTAINS(outcome.warnings, "all their verblijfsobjecten are withdrawn");
    }

    void aSecondaryAddressDoesNotDoubleThePeople() {
        const QString main = line({unitId(1), "nee", "3", point(156010)});
        const QString rows = main + line({unitId(1), "t", "3", point(156010)});
        for (const char *header : {"vbo_id,nevenadres,res,WKT", "a,nevenadres,res,WKT"})
            for (const QString &log : logsOfPeople(header + rows))
                VERIFY_CONTAINS(log, "used (3 ");
        for (const QString &log : logsOfPeople("a,nevenadres,res,WKT" + main + line({"b", "ja", "2", point(156014)})))
            VERIFY_CONTAINS(log, "1 row(s) are a secondary address, and count too");
    }

    void copiedRowsAreNamed() {
        const Workspace work;
        const QString rows = line({"1", "home", "5", outline(156010)}) + line({"2", "home", "5", outline(156010)});
        const QString warning = "1 of its 2 rows have the same geometry and values";
        VERIFY_CONTAINS(assess(work, {"fid,use,res,WKT" + rows}).warnings, warning);
        for (const QString &log : logsOfPeople("fid,use,res,WKT" + rows))
            VERIFY_CONTAINS(log, warning);
        QVERIFY(!assess(work, {twoAddresses(156012)}).warnings.contains("same geometry"));
    }

    void columnsThatAreNotReadTellTheFeaturesOfALayerApart() {
        const auto warnsOf = [](const QString &column) {
            const Workspace work;
            const QString flat = R"({"type": "Feature", "properties": {"use": "home", "%1": %2},
                "geometry": {"type": "Point", "coordinates": [5.4, 52.155]}})";
            const QString path =
                work.write("flats.geojson", (R"({"type": "FeatureCollection", "features": [)" +
                                             flat.arg(column).arg(1) + ',' + flat.arg(column).arg(2) + "]}")
                                                .toUtf8());
            return work.run("assessbuildings", {{"ZONE", zones(work)}, {"BUILDINGS", path}})
                .warnings.contains("same geometry");
        };
        QVERIFY(warnsOf("gid"));
        QVERIFY(!warnsOf("huisnummer"));
    }

    void theAirportPicksItsRowsAndThoseOfNone() {
        const Workspace work;
        const QString layer = "airport,dwellings,res,WKT" + line({"Here", "1", "1", point(156010)}) +
                              line({"There", "2", "2", point(156020)}) + line({"", "4", "4", point(156030)});
        const auto at = [&](const QString &airport) {
            return work.run("assessbuildings",
                            {{"ZONE", zones(work)}, {"BUILDINGS", work.layer("two.csv", layer)}, {"AIRPORT", airport}});
        };
        QCOMPARE(at("here").number("DWELLINGS_1E5"), 5.0);
        VERIFY_CONTAINS(at("").warnings, "which all count");
        VERIFY_CONTAINS(at("Elsewhere").warnings, "no row names the airport 'Elsewhere'");
        for (const QString &log : logsOfPeople(layer, "Here"))
            VERIFY_CONTAINS(log, "used (5 ");
    }

    void withheldDwellingsCountAsNone() {
        const Workspace work;
        const Outcome outcome = assess(work, {"dwellings,WKT\n40," + outline(156010) + "\n-99997," + outline(156030)});
        QCOMPARE(outcome.number("DWELLINGS_1E5"), 40.0);
        VERIFY_CONTAINS(outcome.warnings, "1 value(s) are withheld");
    }

    void aPointForASchoolCastsNoDoubtOnOtherPanden() {
        const Workspace work;
        const QString panden = pandOfTwo() + line({pandId(2), "Pand in gebruik", "woonfunctie", "1", outline(156030)});
        QVERIFY(!assess(work, {panden, "use,WKT\nschool," + point(156012)}).warnings.contains("count twice"));
    }

    void theLogSaysHowUnitsWereLinked() {
        const Workspace work;
        const QString panden = "id,identificatie,verblijfsobject.href,WKT" +
                               line({"a", pandId(1), "", outline(156010)}) +
                               line({"b", pandId(2), "https://bag.example/items/u3/?f=json", outline(156030)});
        // Only the link puts the first three in the demolition zone. The fourth lies just beside its wall.
        const QString byId = "identificatie,use,pand_id,WKT" + line({unitId(1), "home", pandId(1), point(156200)});
        const QString others = "id,identificatie,use,pand.href,WKT" +
                               line({"u2", unitId(2), "home", "https://bag.example/items/a", point(156210)}) +
                               line({"u3", unitId(3), "home", "", point(156220)}) +
                               line({"u4", unitId(4), "home", "", point(156040.4)}) +
                               line({"u5", unitId(5), "home", "", point(156230)});
        const Outcome outcome = assess(work, {panden, byId, others});
        QCOMPARE(outcome.number("DWELLINGS_1E5"), 4.0);
        VERIFY_CONTAINS(outcome.notes,
                        "1 are linked to their building by an id, 2 by a web address, 1 by their place, and 1 to none");
    }

    void pointsDoNotTakeAwayTheDwellingsThatTheyDoNotMakeUp() {
        const Workspace work;
        const QString block = "use,dwellings,WKT\nhome,10," + outline(156010);
        const QString points = "use,WKT\nschool," + point(156012) + "\nhome," + point(156016);
        for (const QStringList &layers : {QStringList{block, points}, QStringList{points, block}}) {
            const Outcome outcome = assess(work, layers);
            QCOMPARE(outcome.number("DWELLINGS_1E5"), 10.0);
            QCOMPARE(outcome.row("TABLE", {{"zone", "1e-5"}, {"class", "dwelling"}}).number("buildings"), 1.0);
        }
        const QString pand = "pand_id,gebruiksdoel,WKT" + line({pandId(1), "woonfunctie", outline(156010)});
        QCOMPARE(assess(work, {pand, "vbo_id,WKT" + line({unitId(1), point(156012)})}).number("DWELLINGS_1E5"), 1.0);
        QCOMPARE(
            assess(work, {pand, "vbo_id,use,WKT" + line({unitId(1), "home", point(156012)})}).number("DWELLINGS_1E5"),
            1.0);
    }

    void whatMayBeLostOrDoubledIsSaid() {
        const Workspace work;
        const QString gone = "identificatie,status,WKT" + line({pandId(1), "Pand gesloopt", outline(156010)});
        const QString unit = line({unitId(1), "Verblijfsobject in gebruik", "woonfunctie", pandId(1), point(156012)});
        const QString columns = "identificatie,status,gebruiksdoel,pand_id,WKT";
        const Outcome counted = assess(work, {columns + unit, gone});
        QCOMPARE(counted.number("DWELLINGS_1E5"), 1.0);
        VERIFY_CONTAINS(counted.warnings, "1 object(s) in the zones count by their own status");
        const QString house = line({unitId(2), "Verblijfsobject in gebruik", "woonfunctie", pandId(2), point(156032)});
        const Outcome leftOut =
            assess(work, {columns + ",pandstatus" + unit + ",Pand gesloopt" + house + ",Pand in gebruik"});
        QCOMPARE(leftOut.number("DWELLINGS_1E5"), 1.0);
        VERIFY_CONTAINS(leftOut.warnings, "1 row(s) are left out because their pand is gone");
        const QString pand = "identificatie,gebruiksdoel,WKT" + line({pandId(7), "woonfunctie", outline(156050)});
        VERIFY_CONTAINS(assess(work, {pand, columns + unit}).warnings,
                        "1 building(s) in the zones have none of the given");
        VERIFY_CONTAINS(assess(work, {pand, "use,WKT\nhouse," + outline(156052, 4)}).warnings, "and both count");
        QCOMPARE(assess(work, {pand, "use,WKT\nhouse," + outline(156050)}).number("DWELLINGS_1E5"), 1.0);
    }

    void aSecondaryAddressIsNoFurtherDwelling() {
        const Workspace work;
        const QString rows = line({"0999200000000001", unitId(1), "nee", "woonfunctie", point(156010)}) +
                             line({"0999200000000002", unitId(1), "ja", "woonfunctie", point(156010)}) +
                             line({"0999200000000003", unitId(2), "nee", "woonfunctie", point(156010)});
        for (const char *header :
             {"identificatie,verblijfsobject_id,a", "a,vbo_id,b", "a,object_id,b", "a,b,nevenadres"})
            QCOMPARE(assess(work, {header + QStringLiteral(",gebruiksdoel,WKT") + rows}).number("DWELLINGS_1E5"), 2.0);
        const QString receptors = work.layer("addresses.csv", "a,vbo_id,b,c,WKT" + rows);
        VERIFY_CONTAINS(work.run("riskatreceptors", work.smallAirport({{"RECEPTORS", receptors}})).warnings,
                        "COLUMNS identificatie=vbo_id");
    }

    void tagsOfOpenStreetMapAndOvertureGiveTheClass() {
        const Workspace work;
        const auto layerOf = [](QString text, const QStringList &rows) {
            for (int index = 0; index < rows.size(); ++index)
                text += line({rows[index], outline(156000 + 20 * index)});
            return text;
        };
        const Outcome osm =
            assess(work, {layerOf("id,@id,building,amenity,WKT", {"1,1,detached,", "2,2,yes,school", "3,3,yes,",
                                                                  "4,4,barn,", "5,5,garage,", "6,6,house,doctors"})});
        QCOMPARE(classesIn(osm), "dwelling vulnerable unknown less_vulnerable other dwelling");
        QCOMPARE(osm.number("DWELLINGS_1E6"), 2.0);
        VERIFY_CONTAINS(osm.warnings, "gets no class from them: 'yes' (1×, first in row 4).");
        VERIFY_CONTAINS(osm.notes, "Overture: building, amenity.");
        const Outcome overture = assess(
            work,
            {layerOf("type,subtype,class,WKT", {"building,residential,garage", "building,residential,",
                                                "building,medical,", "building,,", "building,residential,cabin"})});
        QCOMPARE(classesIn(overture), "other dwelling vulnerable unknown unknown");
        const Outcome unrelated = assess(work, {layerOf("building,class,WKT", {"Block A,1", "Block B,2", "House,3"})});
        QCOMPARE(classesIn(unrelated), "unknown unknown unknown");
        QVERIFY(unrelated.results["DWELLINGS_1E6"].isNull());
        QVERIFY(assess(work, {layerOf("building,WKT", {"yes", "yes"})}).results["DWELLINGS_1E6"].isNull());
    }

    void unknownUsesAreListedByFrequency() {
        const Workspace work;
        QString layer = "use,WKT";
        for (int number = 1; number <= 33; ++number)
            layer += line({QStringLiteral("kind%1").arg(number), point(156000 + number)});
        layer += line({"kind33", point(156050)});
        const QString warnings = assess(work, {layer}).warnings;
        VERIFY_CONTAINS(warnings, "not known: 'kind33' (2×, first in row 34), 'kind1' (1×");
        VERIFY_CONTAINS(warnings, "and 3 more that are not listed (3× in all)");
    }

    void nestedAttributesAreWrittenAsText() {
        const Workspace work;
        auto *layer =
            new QgsVectorLayer("Point?crs=EPSG:28992&field=use:string&field=photo:binary", "photos", "memory");
        QgsFeature feature(layer->fields());
        feature.setAttributes(QVector<QVariant>{"house", QByteArray("\x01\xff")});
        feature.setGeometry(QgsGeometry::fromPointXY({156010, 463005}));
        layer->dataProvider()->addFeature(feature);
        work.project().addMapLayer(layer);
        const QString nested =
            work.write("nested.geojson", R"({"type": "FeatureCollection", "features": [{"type": "Feature",
            "properties": {"use": "house", "box": {"a": 1}, "sources": [{"b": 2}], "floors": [1, 2]},
            "geometry": {"type": "Point", "coordinates": [5.4, 52.155]}}]})");
        const auto written = [&work](const QString &buildings, const QString &name) {
            return work
                .run("assessbuildings", {{"ZONE", zones(work)}, {"BUILDINGS", buildings}, {"OUTPUT", work.path(name)}})
                .rows("OUTPUT")
                .at(0);
        };
        for (const QString &suffix : QStringLiteral("gpkg shp csv gml fgb sqlite geojson xlsx").split(' ')) {
            QVERIFY(written(layer->id(), "bytes_" + suffix + '.' + suffix).feature.isValid());
            const Record house = written(nested, "objects_" + suffix + '.' + suffix);
            if (suffix == "geojson" || suffix == "xlsx") // these are read back as objects, or without their header
                continue;
            QCOMPARE(house["box"].toString(), R"({"a":1})");
            QCOMPARE(house["sources"].toString(), R"([{"b":2}])");
            QCOMPARE(house["floors"].toString(), "1,2");
        }
        QCOMPARE(written(layer->id(), "photo.shp")["photo"].toString(), "01ff");
    }

    void aPolygonsPeopleAreSummedByAreaAndWhole() {
        const Workspace work;
        // Of the first square's 200 x 20 m, 50 x 10 m lie in 1e-5 and 150 x 10 m in the rest of 1e-6.
        const QString people =
            "identificatie,status,residents,WKT" + line({"a", "existing", "800", outline(156050, 200, 463020)}) +
            line({"b", "existing", "5", outline(156300)}) + line({"c", "existing", "3", point(156010)}) +
            line({"c", "existing", "3", point(156010)}) + line({"d", "demolished", "70", point(156020)});
        const Outcome outcome =
            work.run("riskatreceptors", work.smallAirport({{"RECEPTORS", work.layer("people.csv", people)},
                                                           {"ZONE", zones(work)},
                                                           {"SUM_FIELD", "residents"},
                                                           {"ZONES", "TEMPORARY_OUTPUT"}}));
        QStringList sums;
        for (const Record &zone : outcome.rows("ZONES"))
            sums << QStringLiteral("%1/%2").arg(zone.number("sum")).arg(zone.number("sum_whole"));
        QCOMPARE(sums.join(' '), "103/803 305/5 400/0");
        VERIFY_CONTAINS(outcome.notes, "is 408 inside 1e-6, of which 103 inside 1e-5");
        VERIFY_CONTAINS(outcome.notes, "whole it is 808 inside 1e-6");
        VERIFY_CONTAINS(outcome.notes, "are used (808 residents)");
        VERIFY_CONTAINS(outcome.notes, "never built (70 residents)");
        VERIFY_CONTAINS(outcome.notes, "that repeat an object (3 residents)");
    }
};

REGISTER_TEST(BuildingSourcesTest);

} // namespace airportrisk::test

#include "building_sources_test.moc"
