#include "algorithms/scenario/names.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/scenario/schema/traffic_tables.h"
#include "algorithms/scenario/traffic/traffic.h"
#include "algorithms/shared/levels.h"
#include "algorithms/tables/values/numbers.h"
#include "tests/support/scenarios.h"
#include "tests/support/test_registry.h"

#include <qgsexception.h>

namespace airportrisk::test {

class ParsingTest : public QObject {
    Q_OBJECT

private slots:
    void numbersInAnyStyleReadBack() {
        const std::vector<std::pair<char, QString>> styles{{'.', ""},          {'.', ","},          {'.', "'"},
                                                           {'.', " "},         {',', ""},           {',', "."},
                                                           {',', QChar(0xA0)}, {',', QChar(0x202F)}};
        Dice dice(1);
        for (int trial = 0; trial < 20000; ++trial) {
            const auto &[decimal, group] = styles[dice.below(8)];
            const double magnitude = std::pow(10, dice.between(-2, 9));
            const QString plain = QString::number(magnitude, 'f', dice.below(6));
            const bool negative = dice.below(4) == 0;
            QString text = QString(plain).replace('.', decimal);
            for (auto at = plain.section('.', 0, 0).size() - 3; at > 0; at -= 3)
                text.insert(at, group);
            const NumberReadings readings = readNumber((negative ? '-' + text : text).toStdString());
            const double wanted = negative ? -plain.toDouble() : plain.toDouble();
            const DecimalMark mark = decimal == '.' ? DecimalMark::Point : DecimalMark::Comma;
            QVERIFY2(readings.under(mark) == wanted, qPrintable(text));
            // Without knowing the style it is right or refused, and it never proves the wrong style.
            QVERIFY2(readings.under(DecimalMark::Unknown).value_or(wanted) == wanted, qPrintable(text));
            QVERIFY2(combined(readings.evidence(), mark) == mark, qPrintable(text));
        }
    }

    void nonNumbersAreRefused() {
        for (const char *text : {"", "-", ".", "nan", "inf", "1e999", "0x10", "1,2,3", "1.234,5.6", "12 34", "1e",
                                 "5 kg", "1-2", "#N/A", "1.000.00"})
            QVERIFY2(!readNumber(text).isNumber(), text);
        QVERIFY(readNumber("79.016").isAmbiguous() && !readNumber("0.016").isAmbiguous());
        QVERIFY(readNumber("7.902E+04").under(DecimalMark::Comma) == 79020.0);
        QVERIFY(readNumber("7,902E+04").under(DecimalMark::Point) == 79020.0);
    }

    void headersMatchTheirOwnFieldHoweverTheyAreWritten() {
        const std::vector<std::tuple<const char *, const Field *, double>> headers{
            {"runway", &fields::place, 0},
            {"baankop", &fields::place, 0},
            {"vlucht fase", &fields::phase, 0},
            {"categorie", &fields::category, 0},
            {"mtow", &fields::mtow, 0},
            {"mtow kg", &fields::mtow, 1},
            {"mtow (t)", &fields::mtow, 1000},
            {"mtow in ton", &fields::mtow, 1000},
            {"mtow [lb]", &fields::mtow, 0.45359237},
            {"aantal bewegingen", &fields::movements, 0},
            {"movements (per year)", &fields::movements, 1}};
        Dice dice(2);
        for (int trial = 0; trial < 1000; ++trial) {
            const auto &[plain, own, unit] = headers[dice.below(static_cast<int>(headers.size()))];
            QString header(dice.below(2), ' ');
            for (const QChar letter : QString(plain))
                header += letter == ' '        ? QChar(" _-\n"[dice.below(4)])
                          : dice.below(2) == 0 ? letter.toUpper()
                                               : letter;
            for (const Field *field : trafficTable().schema().all()) {
                const std::optional<HeaderMatch> match = matchHeader(header, *field);
                QVERIFY2(match.has_value() == (field == own), qPrintable(header));
                QVERIFY2(!match || match->unit.value_or(0) == unit, qPrintable(header));
            }
        }
    }

    void designators() {
        for (const char *text : {"6", "06", "RWY 06", "rwy06", " 6.0 ", "Baan 6"})
            QCOMPARE(placeName(text), "06");
        QCOMPARE(placeName("18 r"), "18R");
        for (const char *text : {"06/24", "06-24", "6 - 24", "RWY 06–24", "RWY 06 / RWY 24"})
            QCOMPARE(Designator::parsePair(QString::fromUtf8(text)).value().second.text(), "24");
        QCOMPARE(Designator::parse("36L").value().opposite().text(), "18R");
    }

    void levels() {
        QCOMPARE(parseLevels("1e-6,1E-05, 1e-6", "L"), (std::vector{1e-5, 1e-6}));
        QCOMPARE(parseLevels(QStringLiteral("2,5e-6; 10^-7 5×10⁻⁸"), "L"), (std::vector{2.5e-6, 1e-7, 5e-8}));
        QCOMPARE(parseLevels("0.00001,0.000001", "L"), (std::vector{1e-5, 1e-6}));
        for (const char *text : {"", "0", "1e6", "nan", "-1e-6", "1e-30", "high"}) {
            QString error;
            try {
                parseLevels(text, "LEVELS");
            } catch (const QgsProcessingException &failure) {
                error = failure.what();
            }
            VERIFY_CONTAINS(error, "LEVELS: ");
        }
    }
};

REGISTER_TEST(ParsingTest);

} // namespace airportrisk::test

#include "parsing_test.moc"
