#include "engine/model/parameter_file.h"
#include "engine/risk/checks/alignment.h"
#include "engine/risk/individual_risk.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class AlignmentTest : public QObject {
    Q_OBJECT

    const std::vector<double> mLevels{1e-5, 1e-6};

    static Scenario runway(Point from, Point to, double movements = 1, bool isHeavy = false) {
        Scenario scenario;
        scenario.parameters = loadParameters(BuiltInSet::Regulation2015);
        addRunway(scenario, "A", "B", from, to);
        for (const Phase phase : bothPhases)
            addTraffic(scenario, 0, phase, isHeavy ? "Pax Gen.3" : "Licht1500", isHeavy ? 70000 : 1000,
                       (isHeavy ? 1000 : 10000) * movements);
        return scenario;
    }

    static Scenario heliport(Point pad, double edge, double movements = 1) {
        Scenario scenario;
        scenario.parameters = loadParameters(BuiltInSet::Regulation2015);
        addHelipad(scenario, pad, {{edge, edge + 30, 60}, {edge + 180, edge + 210, 40}});
        for (const Phase phase : bothPhases)
            addTraffic(scenario, 0, phase, "MET", 3000, 1500 * movements);
        return scenario;
    }

    QString warningsOf(const Scenario &scenario) const {
        QStringList texts;
        for (const Message &warning : individualRisk(scenario, mLevels).warnings)
            texts << QString::fromStdString(warning.filledIn());
        return texts.filter("elsewhere on the grid").join('\n');
    }

private slots:
    void runwayEndBesideSamplePointsIsNamed() {
        const Scenario lengthened = runway({-1.23, 7}, {2000, 7});
        const QString warnings = warningsOf(lengthened);
        VERIFY_CONTAINS(warnings, "runway end or threshold");
        VERIFY_CONTAINS(
            warnings,
            QStringLiteral("covers %1 m²").arg(std::round(individualRisk(lengthened, mLevels).contours[0].area())));
    }

    void diagonalRunwayIsNamed() {
        VERIFY_CONTAINS(warningsOf(runway({0.01, 0}, {1500.01, 1500})), "runway end or threshold");
    }

    void sectorEdgeOnSamplePointsIsNamed() {
        VERIFY_CONTAINS(warningsOf(heliport({0, 0}, 45)), "a sector edge of 'H'");
    }

    void narrowSectorAlongTheCellsIsNamed() {
        Scenario scenario = heliport({0, 0}, 0, 5);
        scenario.places[0].sectors = {{{{89, 91, 100}}, {{89, 91, 100}}}};
        VERIFY_CONTAINS(warningsOf(scenario), "the flight path of 'H' runs along the cells");
    }

    void ordinaryRunwayIsQuiet() { QCOMPARE(warningsOf(runway({13.7, 5.2}, {1712.4, 1058.9})), ""); }

    /// The cheap signs may spare the five extra runs only where those would find nothing.
    void noDeviationGoesUnsaid() {
        Dice dice(5);
        const int count = std::max(30, qEnvironmentVariableIntValue("AIRPORTRISK_SEEDS"));
        int deviating = 0;
        int spared = 0;
        for (int index = 0; index < count; ++index) {
            const double roundTo = std::array{0.01, 1.0, 1.25, 25.0}[dice.below(4)];
            const auto rounded = [roundTo](Point point) {
                return roundTo * Point{std::round(point.x / roundTo), std::round(point.y / roundTo)};
            };
            const double nudge = std::array{0.0, 0.01, -0.01, 0.2}[dice.below(4)];
            const Point from = rounded({dice.between(0, 100), dice.between(0, 100)}) + Point{nudge, 0};
            const double bearing = index % 3 == 0 ? 45 * dice.below(8) : dice.between(0, 360);
            const double movements = std::pow(10, dice.between(-1, 1.5));
            Scenario scenario;
            if (index % 5 == 4) {
                scenario = heliport(from, std::fmod(bearing, 135), movements);
            } else {
                const Point to = from + rounded(dice.between(800, 3000) * fromBearing(bearing));
                scenario = runway(from, to, movements, index % 4 == 1);
            }
            const IndividualRisk risk = individualRisk(scenario, mLevels, {}, 25, {}, Checks::StudyArea);
            bool deviates = false;
            for (std::size_t level = 0; level < mLevels.size(); ++level) {
                std::vector<double> areas;
                areas.reserve(ordinaryOffsets.size());
                for (const Point offset : ordinaryOffsets)
                    areas.push_back(
                        individualRisk(scenario.movedBy(25 * offset), mLevels, {}, 25, {}, Checks::StudyArea)
                            .contours[level]
                            .area());
                std::sort(areas.begin(), areas.end());
                deviates =
                    deviates || std::abs(risk.contours[level].area() - areas[2]) > std::max(0.05 * areas[2], 625.0);
            }
            QVERIFY2(warningsOf(scenario).isEmpty() != deviates, qPrintable(QStringLiteral("airport %1").arg(index)));
            deviating += deviates ? 1 : 0;
            spared += mayBeAligned(riskModelOf(scenario), risk.contours, risk.grids) ? 0 : 1;
        }
        qInfo("%d of %d deviate; %d were spared the extra runs", deviating, count, spared);
        QVERIFY(deviating > 0 && spared > 0);
    }
};

REGISTER_TEST(AlignmentTest);

} // namespace airportrisk::test

#include "alignment_test.moc"
