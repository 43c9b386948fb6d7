#include "algorithms/presentation/plot.h"
#include "tests/support/test_registry.h"

#include <QDomDocument>
#include <QImage>
#include <QRegularExpression>
#include <QTransform>

#include <stdexcept>

namespace airportrisk::test {

/// A panel is 640 x 470 pixels. Its frame runs from x = 84 to 614, and from y = 374 up to 34.
class PlotTest : public QObject {
    Q_OBJECT

    static constexpr QRgb blue = 0xFF0072B2; // colour 2 of the palette
    static constexpr QRgb red = 0xFFD55E00;  // colour 3
    static constexpr QRgb white = 0xFFFFFFFF;

    static std::vector<double> numbersIn(const QString &text) {
        std::vector<double> numbers;
        for (const QString &word : text.split(QRegularExpression("[ ,()]|matrix"), Qt::SkipEmptyParts))
            numbers.push_back(word.toDouble());
        return numbers;
    }

    /// What an SVG holds, in the coordinates of the whole picture.
    struct Drawing {
        QString source;
        QString viewBox;
        QMultiMap<QString, QPointF> texts; ///< each with the start of its baseline
        QList<QPolygonF> blueLines;
        QPolygonF dots;

        explicit Drawing(const std::vector<Plot> &plots, int columns = 1, const QString &caption = {})
            : source(QString::fromUtf8(drawPlots(plots, columns, PictureFormat::Svg, caption))) {
            QDomDocument document;
            if (!document.setContent(source))
                throw std::runtime_error("The SVG is not well-formed.");
            viewBox = document.documentElement().attribute("viewBox");
            read(document.documentElement(), {}, {});
        }

        void read(const QDomElement &element, QTransform transform, const QString &outerStroke) {
            if (const std::vector<double> m = numbersIn(element.attribute("transform")); m.size() == 6)
                transform = QTransform(m[0], m[1], m[2], m[3], m[4], m[5]) * transform;
            const auto place = [&](const char *x, const char *y) {
                return transform.map(QPointF(element.attribute(x).toDouble(), element.attribute(y).toDouble()));
            };
            const QString stroke = element.attribute("stroke", outerStroke);
            if (element.tagName() == "text")
                texts.insert(element.text().trimmed(), place("x", "y"));
            if (element.tagName() == "circle" || element.tagName() == "ellipse")
                dots << place("cx", "cy");
            if (element.tagName() == "polyline" && stroke == QColor(blue).name()) {
                const std::vector<double> numbers = numbersIn(element.attribute("points"));
                QPolygonF line;
                for (std::size_t index = 0; index + 1 < numbers.size(); index += 2)
                    line << QPointF(numbers[index], numbers[index + 1]);
                blueLines << transform.map(line);
            }
            for (QDomElement child = element.firstChildElement(); !child.isNull(); child = child.nextSiblingElement())
                read(child, transform, stroke);
        }

        QString allTexts() const { return QStringList(texts.keys()).join('|'); }
    };

    static Plot blueLine(const Line &points, Plot::Scale scale = Plot::Linear) {
        return {"Title", "Across", "Up", scale, {{{}, points, Series::Solid, 2}}};
    }

    static Plot twoBars() {
        Plot plot{"Title", "Change", {}};
        plot.series = {{{}, {{-10, 0}}, Series::Bars, 2}, {{}, {{20, 1}, {0.04, 0}}, Series::Bars, 3}};
        plot.yTicks = {{0, "Lower"}, {1, "Upper"}};
        return plot;
    }

    static Plot withNames(int count) {
        Plot plot = blueLine({{0, 0}, {1, 1}});
        for (int index = 0; index < count; ++index)
            plot.series.push_back({QString("Runway end %1").arg(index), {{0, 0}, {1, 0.03 * index}}});
        return plot;
    }

    /// Writes points to a tenth of a pixel.
    static QString written(const QPolygonF &points) {
        QStringList texts;
        for (const QPointF &point : points)
            texts << QString("%1,%2").arg(std::round(10 * point.x()) / 10).arg(std::round(10 * point.y()) / 10);
        return texts.join(' ');
    }

    static QImage pictureOf(const std::vector<Plot> &plots, int columns = 1) {
        QImage image = QImage::fromData(drawPlots(plots, columns, PictureFormat::Png), "PNG");
        if (const QString folder = qEnvironmentVariable("AIRPORTRISK_SCREENSHOTS"); !folder.isEmpty())
            image.save(folder + "/plot-" + QTest::currentTestFunction() + ".png");
        return image;
    }

private slots:
    void pointsLieWhereTheAxesSay() {
        const Drawing drawing({blueLine({{0, 0}, {25, 4}, {100, 5}})});
        QCOMPARE(written(drawing.blueLines.value(0)), "84,374 216.5,102 614,34");
        // The label 40 is centred under x = 84 + 0.4 * 530, and the label 3 stands beside y = 374 - 0.6 * 340.
        COMPARE_WITHIN(drawing.texts.value("40").x(), 296 - 7, 3);
        COMPARE_WITHIN(drawing.texts.value("40").y(), 390, 3);
        COMPARE_WITHIN(drawing.texts.value("3").x(), 78 - 7, 3);
        COMPARE_WITHIN(drawing.texts.value("3").y(), 170 + 4, 3);
        QVERIFY(drawing.texts.value("Title").y() < 34);
        QVERIFY(drawing.texts.value("Across").y() > 400);
        QVERIFY(drawing.texts.contains("Up") && drawing.texts.value("Up").x() < 24);
    }

    void decadesAreEquallyFarApart() {
        const Line points{{1, 1e-4}, {10, 1e-5}, {100, 1e-8}};
        const Drawing drawing({blueLine(points, Plot::LogLog)});
        QCOMPARE(written(drawing.blueLines.value(0)), "84,34 349,119 614,374");
        COMPARE_WITHIN(drawing.texts.value("10⁻⁶").y(), 204 + 4, 3);
        QCOMPARE(written(Drawing({blueLine({{1, 0}, {10, 1}, {100, 5}}, Plot::LogX)}).blueLines.value(0)),
                 "84,374 349,306 614,34");
    }

    void aMapHasOneScale() {
        const QPolygonF line = Drawing({blueLine({{150, 460}, {152, 460}, {152, 462}}, Plot::Map)}).blueLines.value(0);
        QCOMPARE(line.size(), 3);
        COMPARE_WITHIN(line[1].x() - line[0].x(), 340 / 1.05, 0.01);
        COMPARE_WITHIN(line[1].y() - line[2].y(), 340 / 1.05, 0.01);
    }

    void pointsWithoutAPlaceAreLeftOut() {
        const Line linear{{0, 0}, {NAN, 900}, {900, infinity}, {-infinity, 1}, {100, 5}};
        QCOMPARE(Drawing({blueLine(linear)}).source, Drawing({blueLine({{0, 0}, {100, 5}})}).source);
        const Line logarithmic{{1, 1}, {0, 5}, {5, 0}, {-3, 5}, {100, 10}};
        QCOMPARE(written(Drawing({blueLine(logarithmic, Plot::LogLog)}).blueLines.value(0)), "84,374 614,34");
    }

    void emptyAndConstantDataStillGetAxes() {
        const std::vector<Line> cases{{}, {{NAN, NAN}}, {{0, 0}}, {{0, 0}, {0, 0}}, {{3, 7}}, {{1, -2}, {5, -2}}};
        for (const Plot::Scale scale : {Plot::Linear, Plot::LogX, Plot::LogLog, Plot::Map}) {
            for (const Line &points : cases) {
                const Drawing drawing({blueLine(points, scale)});
                QVERIFY(!drawing.source.contains(QRegularExpression(R"(\b(nan|inf)\b)")));
                QVERIFY2(drawing.texts.size() >= 3 + 2 * 2, qPrintable(drawing.allTexts()));
                for (const QPointF &point : drawing.dots + drawing.blueLines.value(0))
                    QVERIFY(QRectF(83.9, 33.9, 530.2, 340.2).contains(point));
            }
        }
        QCOMPARE(Drawing({blueLine({{3, 7}})}).dots.size(), 1);
        QCOMPARE(Drawing(std::vector<Plot>()).viewBox, "0 0 640 470");
    }

    void numbersOnAnAxisAreNeverCutShort() {
        VERIFY_CONTAINS(Drawing({blueLine({{0, 0}, {1, 5.5e7}})}).allTexts(), "|50000000|");
        VERIFY_CONTAINS(Drawing({blueLine({{0, 0.000101}, {1, 0.000131}})}).allTexts(), "|0.000125|");
        VERIFY_CONTAINS(Drawing({blueLine({{0, -5.5e7}, {1, 0}})}).allTexts(), "|-50000000|");
    }

    void ownTicksReplaceTheNumbers() {
        Plot plot = blueLine({{1000, 0}, {1100, 5}});
        plot.xTicks = {{990, "Dec"}, {1050, "Jan"}};
        const Drawing drawing({plot});
        QVERIFY(!drawing.texts.contains("Dec") && !drawing.texts.contains("1000"));
        COMPARE_WITHIN(drawing.texts.value("Jan").x(), 349 - 10, 4);
    }

    void panelsFillRowsUnderTheCaption() {
        std::vector<Plot> plots(3, blueLine({{0, 0}, {100, 5}}));
        const Drawing drawing(plots, 2, "Lelystad");
        QCOMPARE(drawing.viewBox, "0 0 1280 970");
        QVERIFY(drawing.texts.contains("Lelystad") && drawing.texts.value("Lelystad").y() < 30);
        QCOMPARE(written(drawing.blueLines.value(1)), "724,404 1254,64");
        QCOMPARE(written(drawing.blueLines.value(2)), "84,874 614,534");
        QCOMPARE(Drawing(plots, 9).viewBox, "0 0 1920 470");
    }

    void textsAreEscaped() {
        Plot plot = blueLine({{0, 0}, {1, 1}});
        plot.title = "<a> & \"b\"";
        plot.series[0].name = "x < 1";
        const Drawing drawing({plot}, 1, "R&D");
        for (const QString &text : {plot.title, plot.series[0].name, QString("R&D")})
            QVERIFY2(drawing.texts.contains(text), qPrintable(drawing.allTexts()));
    }

    void theLegendStaysInItsPanel() {
        QVERIFY(pictureOf({withNames(30)}).height() > 2 * 470);
        for (const int count : {1, 9, 12, 30}) {
            const Drawing drawing({withNames(count), blueLine({{0, 0}, {1, 1}})});
            const double nextTitle =
                std::max(drawing.texts.values("Title")[0].y(), drawing.texts.values("Title")[1].y());
            for (int index = 0; index < count; ++index) {
                const QPointF at = drawing.texts.value(QString("Runway end %1").arg(index));
                QVERIFY2(at.x() > 84 && at.x() < 640 - 60 && at.y() > 414 && at.y() < nextTitle - 20,
                         qPrintable(QString("%1 of %2 is at ").arg(index).arg(count) + written(QPolygonF() << at)));
            }
        }
    }

    void barsRunFromZeroAndShowTheirFigures() {
        // The x axis runs from -20 to 30 over x = 250 to 614, and the y axis from row -0.7 to 1.7.
        const auto pixel = [](double value, double row) {
            return (2 * QPointF(250 + 364 * (value + 20) / 50, 374 - 340 * (row + 0.7) / 2.4)).toPoint();
        };
        const QImage image = pictureOf({twoBars()});
        QCOMPARE(image.pixel(pixel(-9.7, 0)), blue);
        QCOMPARE(image.pixel(pixel(-0.3, 0)), blue);
        QCOMPARE(image.pixel(pixel(0.3, 1)), red);
        QCOMPARE(image.pixel(pixel(19.7, 1)), red);
        QCOMPARE(image.pixel(pixel(-5, 1)), white);
        QCOMPARE(image.pixel(pixel(5, 0.5)), white);
        const Drawing drawing({twoBars()});
        COMPARE_WITHIN(drawing.texts.value("+20.0").x(), pixel(20, 1).x() / 2.0 + 4, 1);
        QVERIFY(drawing.texts.contains("−10.0") && drawing.texts.contains("+0.04"));
        QVERIFY(drawing.texts.value("Upper").y() < drawing.texts.value("Lower").y());
    }

    void aPngHasTwiceThePixels() {
        const QImage image = pictureOf({blueLine({{0, 0}, {100, 5}}), blueLine({{1, 1e-4}, {100, 1e-8}}, Plot::LogLog),
                                        withNames(9), blueLine({{0, -5.5e7}, {1, 0}})},
                                       2);
        QCOMPARE(image.size(), QSize(2560, 1880));
        QCOMPARE(image.pixel(2 * 349, 2 * 204), blue);
        QCOMPARE(image.pixel(2 * (640 + 349), 2 * 204), blue);
        QCOMPARE(image.pixel(2 * 349, 2 * 190), white);
        QCOMPARE(image.pixel(0, 0), white);
    }
};

REGISTER_TEST(PlotTest);

} // namespace airportrisk::test

#include "plot_test.moc"
