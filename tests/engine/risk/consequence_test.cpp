#include "engine/model/parameter_file.h"
#include "tests/reference/formulas.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

namespace airportrisk::test {

class ConsequenceTest : public QObject {
    Q_OBJECT

    static double areaOf(BuiltInSet set, const char *category, double mtowKg) {
        const ParameterSet parameters = loadParameters(set);
        return parameters.categories.at(parameters.findCategory(category)).risks.front().area.at(mtowKg);
    }

private slots:
    void clause_3_5_areasOfTheSources() {
        QCOMPARE(areaOf(BuiltInSet::Regulation2015, "Pax Gen.3", 400000), 33200.0);
        COMPARE_WITHIN(std::sqrt(areaOf(BuiltInSet::Regulation2015, "Pax Gen.3", 400000) / pi), 102.8, 0.05);
        QCOMPARE(areaOf(BuiltInSet::Regulation2015, "Pax Gen.3", 79000), 6557.0);
        QCOMPARE(areaOf(BuiltInSet::Nlr2025, "Pax Gen.3", 79000), 5135.0);
        QCOMPARE(areaOf(BuiltInSet::Nlr2025, "Licht1500", 900), 145.0);
        QCOMPARE(areaOf(BuiltInSet::Regulation2015, "Licht5700", 4000), 340.0);
    }

    void clause_4_3_helicopterAreaIsLogarithmic() {
        QCOMPARE(areaOf(BuiltInSet::Regulation2015, "MET", 1000), 330.0);
        COMPARE_WITHIN(areaOf(BuiltInSet::Regulation2015, "SET", 2718.281828), 560, 1e-6);
    }

    void clause_3_6_everyDiscKeepsItsOwnSize() {
        Dice dice(3);
        std::vector<Disc> discs{
            {pi * 12.5 * 12.5, 1, 1}, {pi * (37.5 * 37.5 + 12.5 * 12.5), 1, 1}, {pi * 2 * 37.5 * 37.5, 1, 1}};
        while (discs.size() < 300)
            discs.push_back({dice.between(1, 47000), dice.unit(), std::pow(10, dice.between(-6, 0))});
        const Stencil stencil = riskStencil(discs, 25);
        for (int cell = 0; cell < 36; ++cell) {
            double expected = 0;
            for (const Disc &disc : discs)
                expected +=
                    disc.frequency * disc.lethality * reference::discInCell(disc.area, cell % 6, cell / 6, 25) / 625;
            COMPARE_WITHIN(stencil.at(cell % 6, cell / 6), expected, 1e-6 * expected);
        }
    }

    void clause_3_6_overlapsSumToTheArea() {
        for (const double area : {1.0, 145.0, 490.8738521, 981.75, 6557.0, 33200.0, 1e6}) {
            const int reach = reachOf(area, 25);
            const std::vector<double> overlaps = weightedOverlaps({{area, 1, 1}}, reach, 25);
            double sum = 0;
            for (int row = -reach; row <= reach; ++row) {
                for (int column = -reach; column <= reach; ++column) {
                    const double overlap = overlaps[std::abs(row) * (reach + 1) + std::abs(column)];
                    sum += overlap;
                    COMPARE_WITHIN(overlap, reference::discInCell(area, column, row, 25), 1e-8);
                }
            }
            COMPARE_RELATIVE(sum, area, 1e-12);
        }
    }

    void clause_3_6_examplesOfTheRivmNote() {
        QCOMPARE(coverStencil(4000, 100).weights, std::vector<float>{0.4F});
        // The note rounds this to 1.4: a whole cell and four times 0.1. But the disc misses the cell's corners.
        const Stencil wide = coverStencil(15000, 100);
        COMPARE_WITHIN(wide.at(0, 0) + 4 * wide.at(1, 0) + 4 * wide.at(1, 1), 1.5, 1e-6);
    }
};

REGISTER_TEST(ConsequenceTest);

} // namespace airportrisk::test

#include "consequence_test.moc"
