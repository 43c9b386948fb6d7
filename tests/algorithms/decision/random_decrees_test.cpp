#include "tests/algorithms/random_airport.h"
#include "tests/support/test_registry.h"

#include <qgscoordinatetransform.h>

#include <QRegularExpression>

namespace airportrisk::test {

/// Holds what is concluded from the risk of random airports against what must be true of it.
class RandomDecreesTest : public QObject {
    Q_OBJECT

    using Zones = QList<std::pair<double, QgsGeometry>>;

    static void addSeeds(int usualCount) {
        QTest::addColumn<unsigned>("seed");
        for (int seed = 1; seed <= std::max(usualCount, qEnvironmentVariableIntValue("AIRPORTRISK_SEEDS")); ++seed)
            QTest::addRow("seed %d", seed) << static_cast<unsigned>(seed);
    }

    /// Writes zones, or with `change` the pieces cut from them, as text with so many decimals.
    static QString written(const Workspace &work, const QString &name, const Zones &zones, const char *crs,
                           int decimals, bool areCuts = false) {
        const QgsCoordinateTransform transform(QgsCoordinateReferenceSystem("EPSG:28992"),
                                               QgsCoordinateReferenceSystem(crs), QgsCoordinateTransformContext());
        QString text = areCuts ? "level,change,WKT" : "level,WKT";
        for (auto [level, geometry] : zones) {
            if (geometry.isEmpty())
                continue;
            geometry.transform(transform);
            text += '\n' + QString::number(level) + (areCuts ? ",removed,\"" : ",\"") + geometry.asWkt(decimals) + '"';
        }
        return work.layer(name, text, crs);
    }

    /// Returns each zone as its parts west and east of the airport.
    static Zones inParts(const Zones &zones) {
        const QgsGeometry west = QgsGeometry::fromRect(QgsRectangle(100000, 400000, 200000, 600000));
        Zones parts;
        for (const auto &[level, geometry] : zones)
            parts << std::pair(level, geometry.intersection(west)) << std::pair(level, geometry.difference(west));
        return parts;
    }

    /// Returns rows of buildings of all uses, some planned, that lie scattered around the vertices of the contours.
    static QStringList buildingsAround(const QList<Record> &contours, Dice &dice) {
        const QStringList uses{"woonfunctie", "woonfunctie", "onderwijsfunctie", "kantoorfunctie", "winkelfunctie"};
        QStringList rows;
        for (const Record &contour : contours) {
            const QgsGeometry outline = contour.geometry();
            for (int count = 0; count < 150 && !outline.isEmpty(); ++count) {
                const QgsPoint vertex = outline.vertexAt(dice.below(outline.constGet()->nCoordinates()));
                const double x = vertex.x() + dice.between(-40, 40);
                const double y = vertex.y() + dice.between(-40, 40);
                const QString &use = uses[dice.below(5)];
                rows << QStringList{use, QString::number(use == uses[0] ? 1 + dice.below(9) : 0),
                                    dice.below(10) == 0 ? "Bouwvergunning verleend" : "Pand in gebruik",
                                    '"' + QgsGeometry::fromRect(QgsRectangle(x, y, x + 12, y + 9)).asWkt(2) + '"'}
                            .join(',');
            }
        }
        return rows;
    }

    /// Returns the buildings and the dwellings that the report gives after some words, as in "3 12".
    static QString countsAfter(const QString &report, const QString &words) {
        const QRegularExpression counts(QRegularExpression::escape(words) +
                                        R"(: (?:none|([\d,]+) buildings?, with ([\d,]+) dwellings?))");
        const QRegularExpressionMatch match = counts.match(report);
        if (!match.hasMatch())
            return "missing";
        return QStringLiteral("%1 %2")
            .arg(match.captured(1).remove(',').toInt())
            .arg(match.captured(2).remove(',').toInt());
    }

    static QString countsInLayer(const QList<Record> &buildings, const std::function<bool(const Record &)> &counts) {
        int standing = 0;
        double dwellings = 0;
        for (const Record &building : buildings) {
            if (counts(building) && !building["planned"].toBool()) {
                ++standing;
                dwellings += building.number("n_dwell");
            }
        }
        return QStringLiteral("%1 %2").arg(standing).arg(dwellings);
    }

    static QString countsInTable(const QList<Record> &table, const char *zone, const char *buildings,
                                 const char *dwellings) {
        std::array sums{0.0, 0.0};
        for (const Record &row : table) {
            if (row["zone"] == zone) {
                sums[0] += row.number(buildings);
                sums[1] += row.number(dwellings);
            }
        }
        return QStringLiteral("%1 %2").arg(sums[0]).arg(sums[1]);
    }

private slots:
    void trafficPassesItsOwnZonesHoweverTheyAreStored_data() { addSeeds(2); }
    void trafficPassesItsOwnZonesHoweverTheyAreStored() {
        QFETCH(unsigned, seed);
        const Workspace work;
        QVariantMap airport = writeRandomAirport(seed, work) + QVariantMap{{"LEVELS", "1e-5,1e-6"}};
        const QVariantMap contours{{"CONTOURS", work.path("contours.gpkg")}};
        const Outcome same =
            work.run("individualrisk", airport + contours + QVariantMap{{"RISK", work.path("same.tif")}});
        const Outcome more =
            work.run("individualrisk", airport + QVariantMap{{"GROWTH", 1.05}, {"RISK", work.path("more.tif")}});
        const Outcome decree = work.run("stylizecontours", airport + contours +
                                                               QVariantMap{{"TAILS", seed % 2},
                                                                           {"OUTPUT", work.path("zones.gpkg")},
                                                                           {"CHANGES", work.path("cuts.gpkg")}});
        Zones nested;
        for (const Record &zone : decree.rows("OUTPUT"))
            nested << std::pair(zone.number("level"), zone.geometry());
        Zones rings = nested;
        if (!nested[0].second.isEmpty())
            rings[1].second = nested[1].second.difference(nested[0].second);
        Zones cuts;
        for (const Record &piece : decree.rows("CHANGES"))
            if (piece["change"] == "removed")
                cuts << std::pair(piece.number("level"), piece.geometry());

        for (const auto &[zones, crs, decimals] :
             {std::tuple(nested, "EPSG:28992", 6), std::tuple(rings, "EPSG:28992", 2),
              std::tuple(inParts(rings), "EPSG:32631", 3), std::tuple(inParts(nested), "EPSG:4326", 7)}) {
            QVariantMap stored{{"ZONE", written(work, "zones.csv", zones, crs, decimals)},
                               {"TABLE", "TEMPORARY_OUTPUT"}};
            if (!cuts.isEmpty())
                stored["CUTS"] = written(work, "cuts.csv", cuts, crs, decimals, true);
            const Outcome passed = work.run("comparescenarios", stored + QVariantMap{{"RISK", same.path("RISK")}});
            QVERIFY2(passed.results["VERDICT"] == "within", qPrintable(crs + passed.error + passed.warnings));
            const Outcome failed = work.run("comparescenarios", stored + QVariantMap{{"RISK", more.path("RISK")}});
            QCOMPARE(failed.path("VERDICT"), "exceeded");
            QVERIFY(failed.row("TABLE", {{"level", 1e-6}}).number("out_km2") > 0);
        }
    }

    void theFirstPageTheTableAndTheLayerCountAlike_data() { addSeeds(1); }
    void theFirstPageTheTableAndTheLayerCountAlike() {
        QFETCH(unsigned, seed);
        const Workspace work;
        Dice dice(seed);
        const QVariantMap airport = writeRandomAirport(seed, work);
        const Outcome risk = work.run("individualrisk",
                                      airport + QVariantMap{{"LEVELS", "1e-5,1e-6"}, {"CONTOURS", "TEMPORARY_OUTPUT"}});
        QStringList rows = buildingsAround(risk.rows("CONTOURS"), dice);
        const auto buildingsOf = [&](const char *name) {
            return work.layer(name, "use,dwellings,status,WKT\n" + rows.join('\n'));
        };

        // The reference has each row's movements changed, so that some buildings enter a zone and others leave one.
        QStringList reference = QString::fromUtf8(readAll(airport["TRAFFIC"].toString())).split('\n');
        for (int row = 1; row < reference.size(); ++row)
            reference[row] =
                reference[row].section(',', 0, -2) + ',' +
                QString::number(std::round(reference[row].section(',', -1).toInt() * dice.between(0.3, 1.7)));
        const Outcome study = work.run(
            "study",
            airport + QVariantMap{{"BUILDINGS", buildingsOf("buildings.csv")},
                                  {"REFERENCE_TRAFFIC", work.write("before.csv", reference.join('\n').toUtf8())},
                                  {"OUTPUT_FOLDER", work.path("study")}});
        const QString report = QString::fromUtf8(readAll(study.path("REPORT")));
        const QString package = work.path("study/results.gpkg") + "|layername=";
        const QList<Record> layer = readFeatures(package + "assessed_buildings");
        const QList<Record> table = readFeatures(package + "building_counts");
        const auto inLayer = [&layer](const QStringList &now, const QStringList &before) {
            return countsInLayer(layer, [&](const Record &one) {
                return now.contains(one["zone"].toString()) && before.contains(one["ref_zone"].toString());
            });
        };
        const QStringList inner{"1e-5"};
        const QStringList ring{"1e-6"};
        const QStringList outside{"outside"};
        const QStringList anywhere = inner + ring + outside;
        QCOMPARE(countsAfter(report, "In the demolition zone (art. 10)"), inLayer(inner, anywhere));
        QCOMPARE(countsInTable(table, "1e-5", "buildings", "dwellings"), inLayer(inner, anywhere));
        QCOMPARE(countsAfter(report, "restriction zone (art. 11)"), inLayer(ring, anywhere));
        QCOMPARE(countsInTable(table, "1e-6", "buildings", "dwellings"), inLayer(ring, anywhere));
        QCOMPARE(countsAfter(report, "New in the demolition zone"), inLayer(inner, ring + outside));
        QCOMPARE(countsInTable(table, "1e-5", "new_build", "new_dwell"), inLayer(inner, ring + outside));
        QCOMPARE(countsAfter(report, "No longer in it"), inLayer(ring + outside, inner));
        QCOMPARE(countsInTable(table, "1e-5", "rel_build", "rel_dwell"), inLayer(ring + outside, inner));
        QCOMPARE(countsAfter(report, "New in the two zones together"), inLayer(inner + ring, outside));
        QCOMPARE(countsAfter(report, "No longer in either"), inLayer(outside, inner + ring));
        QCOMPARE(study.path("DWELLINGS_1E6"), inLayer(inner + ring, anywhere).section(' ', 1));
        QVERIFY(study.number("DWELLINGS_1E6") > 0);

        // The layer agrees with the zones as they are stored, and the order of the buildings changes nothing.
        const QList<Record> zones = readFeatures(package + "zones");
        for (const Record &building : layer)
            QCOMPARE(building["zone"] != "outside", zones.at(1).geometry().intersects(building.geometry()));
        std::reverse(rows.begin(), rows.end());
        const Outcome again =
            work.run("assessbuildings", {{"ZONE", package + "zones"}, {"BUILDINGS", buildingsOf("reversed.csv")}});
        for (const char *count : {"DWELLINGS_1E5", "DWELLINGS_1E6"})
            QCOMPARE(again.number(count), study.number(count));
    }
};

REGISTER_TEST(RandomDecreesTest);

} // namespace airportrisk::test

#include "random_decrees_test.moc"
