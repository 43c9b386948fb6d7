#include "tests/algorithms/workspace.h"
#include "tests/support/test_registry.h"

#include <QRegularExpression>

#include <random>

namespace airportrisk::test {

namespace {

using Cells = QStringList;
using Lines = QList<Cells>;

/// A category with a weight that fits it, and its rates in table 3 of the regulation.
struct KindOfAircraft {
    const char *category;
    int mtowKg;
    double takeoffRate;
    double landingRate;
};

constexpr std::array<KindOfAircraft, 3> kindsOfAircraft{{{"Licht1500", 1100, 1.58e-6, 5.53e-6},
                                                         {"Business Jet", 12000, 1.859e-6, 9.16e-6},
                                                         {"Pax Gen.3", 70000, 9.5e-8, 9.0e-7}}};

enum TrafficColumn : std::uint8_t { Runway, PhaseName, RouteName, CategoryName, Weight, Count };

/// A forecast as planners make it: a fleet, split over runways and routes. Its TRG follows from plain arithmetic.
struct RandomTraffic {
    Cells header{"runway", "phase", "route", "category", "mtow_kg", "movements"};
    Lines rows;
    double movements = 0;
    double riskWeight = 0;

    explicit RandomTraffic(std::mt19937 &random) {
        const int rounding = std::array{1, 1, 10, 100}[random() % 4];
        const QStringList routes = QStringList{"NORTH", "EAST", "SOUTH", ""}.mid(0, 2 + static_cast<int>(random() % 3));
        for (const KindOfAircraft &kind : kindsOfAircraft) {
            for (const char *runway : {"06", "24"}) {
                std::vector<int> counts;
                for (int route = 0; route < routes.size(); ++route)
                    counts.push_back(rounding * static_cast<int>(1 + random() % (9000 / rounding)));
                for (const bool isTakeoff : {true, false}) {
                    std::shuffle(counts.begin(), counts.end(), random);
                    for (int route = 0; route < routes.size(); ++route)
                        add(kind, runway, isTakeoff, routes[route], counts[route]);
                }
            }
        }
    }

    void add(const KindOfAircraft &kind, const char *runway, bool isTakeoff, const QString &route, int count) {
        rows << Cells{runway,        isTakeoff ? "takeoff" : "landing", route,
                      kind.category, QString::number(kind.mtowKg),      QString::number(count)};
        movements += count;
        riskWeight += count * (kind.mtowKg / 1000.0) * (isTakeoff ? kind.takeoffRate : kind.landingRate);
    }
};

/// The same traffic as someone might hand it over.
struct Arrangement {
    Lines lines;
    QVariantMap parameters = {};
    /// If set, the figures are allowed to change, but a warning must then hold this.
    QString cause = {};
};

Lines withColumn(const Lines &rows, const QString &value) {
    Lines wider = rows;
    for (Cells &row : wider)
        row << value;
    return wider;
}

Cells totalOf(const Lines &rows) {
    Cells total = rows.back();
    int sum = 0;
    for (const Cells &row : rows)
        sum += row[Count].toInt();
    total[Count] = QString::number(sum);
    return total;
}

/// The ways in which tables are laid out, each a function of the traffic and of chance.
std::map<QString, std::function<Arrangement()>> arrangementsOf(const RandomTraffic &traffic, std::mt19937 &random) {
    const Cells &header = traffic.header;
    const Lines &rows = traffic.rows;
    const auto anyRow = [&] { return 1 + static_cast<int>(random() % (rows.size() - 1)); };
    const auto widened = [&header](const char *name) { return Lines{header + Cells{name}}; };
    const int perGroup = static_cast<int>(rows.size() / (4 * kindsOfAircraft.size()));
    return {{"as it is", [&] { return Arrangement{Lines{header} + rows}; }},
            {"shuffled",
             [&] {
                 Lines shuffled = rows;
                 std::shuffle(shuffled.begin(), shuffled.end(), random);
                 return Arrangement{Lines{header} + shuffled};
             }},
            {"a row split in two",
             [&, anyRow] {
                 Lines split = rows;
                 const int index = anyRow();
                 split[index][Count] = QString::number(rows[index][Count].toInt() / 2.0);
                 split.insert(index, Cells(split[index]));
                 return Arrangement{Lines{header} + split};
             }},
            {"a title, gaps and a footer",
             [&, anyRow] {
                 const int cut = anyRow();
                 const Cells footer{std::array{"Bron: CBS", "Concept", "All figures are per year"}[random() % 3]};
                 return Arrangement{Lines{{"Forecast of an invented airport"}, {"", ""}, header} + rows.mid(0, cut) +
                                    Lines{{"", "", ""}} + rows.mid(cut) + Lines{footer}};
             }},
            {"a total without its cells",
             [&] {
                 return Arrangement{Lines{header} + rows + Lines{{"Total", "", "", "", "", totalOf(rows)[Count]}}};
             }},
            {"a second header",
             [&, anyRow] {
                 const int cut = anyRow();
                 return Arrangement{Lines{header} + rows.mid(0, cut) + Lines{header} + rows.mid(cut)};
             }},
            {"a second header with a column more",
             [&, anyRow, widened] {
                 const int cut = anyRow();
                 return Arrangement{Lines{header} + rows.mid(0, cut) + widened("period") +
                                    withColumn(rows.mid(cut), "day")};
             }},
            {"a second header in another order",
             [&, anyRow] {
                 const int cut = anyRow();
                 Lines second = Lines{header} + rows.mid(cut);
                 for (Cells &row : second)
                     std::reverse(row.begin(), row.end());
                 return Arrangement{Lines{header} + rows.mid(0, cut) + second};
             }},
            {"beside another scenario",
             [&, widened] {
                 return Arrangement{widened("scenario") + withColumn(rows, "2030") + withColumn(rows, "2035"),
                                    {{"SCENARIO", "2030"}}};
             }},
            {"beside another airport",
             [&, widened] {
                 return Arrangement{widened("airport") + withColumn(rows, "EHRD") + withColumn(rows, "EHLE"),
                                    {{"AIRPORT", "EHLE"}}};
             }},
            {"one of two years",
             [&, widened] {
                 return Arrangement{widened("year") + withColumn(rows, "2023") + withColumn(rows, "2024"),
                                    {{"YEAR", 2024}}};
             }},
            {"two years",
             [&, widened] {
                 return Arrangement{
                     widened("year") + withColumn(rows, "2023") + withColumn(rows, "2024"), {}, "several years"};
             }},
            {"a mistyped scenario",
             [&, anyRow, widened] {
                 Lines named = withColumn(rows, "2030");
                 named[anyRow()].back() = std::array{"NULL2030", "20300", "2O30"}[random() % 3];
                 return Arrangement{widened("scenario") + named, {{"SCENARIO", "2030"}}, "nearly matches"};
             }},
            {"a labelled subtotal",
             [&, perGroup] {
                 Cells total = totalOf(rows.mid(0, perGroup));
                 total[random() % 2 == 0 ? Runway : RouteName] = std::array{"Totaal", "All", "Subtotal"}[random() % 3];
                 return Arrangement{
                     Lines{header} + rows.mid(0, perGroup) + Lines{total} + rows.mid(perGroup), {}, "look like totals"};
             }},
            {"a block pasted twice",
             [&] {
                 return Arrangement{
                     Lines{header} + rows + rows.mid(static_cast<int>(random() % 20)), {}, "repeat earlier ones"};
             }},
            {"without its landings", [&] {
                 Lines takeoffs;
                 std::copy_if(rows.begin(), rows.end(), std::back_inserter(takeoffs),
                              [](const Cells &row) { return row[PhaseName] == "takeoff"; });
                 return Arrangement{Lines{header} + takeoffs, {}, "do not balance"};
             }}};
}

QByteArray asCsv(const Lines &lines, char separator) {
    QStringList texts;
    for (const Cells &line : lines)
        texts << line.join(separator);
    return texts.join('\n').toUtf8();
}

} // namespace

/// However a table is laid out, the result is right or a warning says why it may not be; and every line is accounted
/// for.
class RearrangedTrafficTest : public QObject {
    Q_OBJECT

    /// The rows that the log's account gives in all, and as the sum of those used and left out.
    static std::pair<int, int> rowsInAccount(const QString &log) {
        const QRegularExpressionMatch head = QRegularExpression(R"((\d+) of (\d+) row\(s\) are used)").match(log);
        int explained = head.captured(1).toInt();
        for (auto reasons = QRegularExpression(R"(• (\d+) row\(s\))").globalMatch(log); reasons.hasNext();)
            explained += reasons.next().captured(1).toInt();
        return {head.captured(2).toInt(), explained};
    }

    static void check(const RandomTraffic &traffic, const Arrangement &given, const Outcome &outcome) {
        QCOMPARE(outcome.error, "");
        const int linesWithoutHeader = static_cast<int>(given.lines.size()) - 1;
        QCOMPARE(rowsInAccount(outcome.notes), std::pair(linesWithoutHeader, linesWithoutHeader));
        if (!given.cause.isEmpty()) {
            VERIFY_CONTAINS(outcome.warnings, given.cause);
            return;
        }
        COMPARE_RELATIVE(outcome.number("TRG"), traffic.riskWeight, 1e-9);
        COMPARE_RELATIVE(outcome.number("MOVEMENTS_COUNTED"), traffic.movements, 1e-9);
        // A footer is named, since it might have been a row of data; and so is a column that only one header has.
        const bool isOfLayout = outcome.warnings.contains("remark") || outcome.warnings.contains("this header lacks");
        QVERIFY2(outcome.number("WARNINGS") == (isOfLayout ? 1 : 0), qPrintable(outcome.warnings));
    }

private slots:
    void theSameRiskWeightOrAWarningThatNamesTheCause() {
        const int seeds =
            qEnvironmentVariableIsSet("AIRPORTRISK_SEEDS") ? qEnvironmentVariableIntValue("AIRPORTRISK_SEEDS") : 12;
        const Workspace work;
        for (int seed = 0; seed < seeds; ++seed) {
            std::mt19937 random(seed);
            const RandomTraffic traffic(random);
            for (const auto &[name, arrange] : arrangementsOf(traffic, random)) {
                const Arrangement given = arrange();
                const QString path = work.write("t.csv", asCsv(given.lines, ",;\t"[random() % 3]));
                check(traffic, given, work.run("totalriskweight", given.parameters + QVariantMap{{"TRAFFIC", path}}));
                QVERIFY2(!QTest::currentTestFailed(), qPrintable(QStringLiteral("seed %1, %2").arg(seed).arg(name)));
            }
        }
    }
};

REGISTER_TEST(RearrangedTrafficTest);

} // namespace airportrisk::test

#include "rearranged_traffic_test.moc"
