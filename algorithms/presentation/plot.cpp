#include "algorithms/presentation/plot.h"

#include "algorithms/presentation/figures.h"
#include "algorithms/presentation/plot_axis.h"

#include <QBuffer>
#include <QImage>
#include <QImageWriter>
#include <QPainter>
#include <QSvgGenerator>

#include <array>

namespace airportrisk {
namespace {

/// Colours after Okabe and Ito, which stay distinct with colour blindness.
constexpr std::array<QRgb, 8> palette{0x222222, 0xE69F00, 0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0x56B4E9, 0x999933};

// Sizes are in the SVG's pixels. A PNG has `pngScale` of its own to each.
constexpr int pngScale = 2;
constexpr QSize panelSize(640, 470);
/// The frame around the data in a panel. Names of rows move its left side to `rowNamesWidth`.
constexpr QRectF dataFrame(84, 34, 530, 340);
constexpr double rowNamesWidth = 250;
constexpr int captionHeight = 30;
constexpr int plotTextPixels = 12;
/// A panel has room for this many rows of its legend, and grows for each further one.
constexpr int legendRowsInPanel = 3;
constexpr int legendRowHeight = 16;
/// The room for the sample before a name in the legend, and between two entries.
constexpr int legendSampleWidth = 28;
constexpr int legendGap = 14;

int widthOfPlotText(const QString &text, int pixels) {
    QFont font;
    font.setPixelSize(pixels);
    return QFontMetrics(font).horizontalAdvance(text);
}

/// The place of one series in the legend.
struct LegendPlace {
    std::size_t series;
    int row;
    double left;
    double nameWidth;
};

/// Lays out the named series in rows, from the left side of the frame to the edge of the panel.
std::vector<LegendPlace> layOutLegend(const Plot &plot) {
    std::vector<LegendPlace> places;
    int row = 0;
    double left = dataFrame.left();
    for (std::size_t index = 0; index < plot.series.size(); ++index) {
        const Series &series = plot.series[index];
        if (series.name.isEmpty() || series.style == Series::Bars)
            continue;
        const double nameWidth = widthOfPlotText(series.name, plotTextPixels) + 4;
        if (left + legendSampleWidth + nameWidth > panelSize.width() && left > dataFrame.left()) {
            ++row;
            left = dataFrame.left();
        }
        places.push_back({index, row, left, nameWidth});
        left += legendSampleWidth + nameWidth + legendGap;
    }
    return places;
}

/// Returns a height for all panels, in which the longest legend fits.
int panelHeightFor(const std::vector<Plot> &plots) {
    int rows = legendRowsInPanel;
    for (const Plot &plot : plots)
        if (const std::vector<LegendPlace> places = layOutLegend(plot); !places.empty())
            rows = std::max(rows, places.back().row + 1);
    return panelSize.height() + (rows - legendRowsInPanel) * legendRowHeight;
}

/// Returns the largest size of text at which all labels of an axis fit the width. A number that is cut short would
/// mislead.
int textPixelsToFit(const Axis &axis, int width) {
    constexpr int smallest = 6;
    int pixels = plotTextPixels;
    for (const Axis::Tick &tick : axis.ticks)
        while (pixels > smallest && widthOfPlotText(tick.label, pixels) >= width)
            --pixels;
    return pixels;
}

/// Returns a bar's value with its sign. A value below 0.1 gets a second decimal.
QString barFigure(double value) {
    const bool isSmall = value != 0 && std::abs(value) < 0.1;
    QString figure = fixed(std::abs(value), isSmall ? 2 : 1);
    if (value < 0)
        figure.prepend(QStringLiteral("−"));
    else if (value > 0)
        figure.prepend('+');
    return figure;
}

/// Paints one plot, with the top left corner of its panel at the painter's origin.
class PanelPainter {
public:
    PanelPainter(QPainter &painter, const Plot &plot) : mPainter(painter), mPlot(plot) {
        Box box;
        for (const Series &series : plot.series) {
            Line &line = mLines.emplace_back();
            for (const Point point : series.points) {
                const double x = isLogX() ? std::log10(point.x) : point.x;
                const double y = isLogY() ? std::log10(point.y) : point.y;
                if (std::isfinite(x) && std::isfinite(y))
                    line.push_back({x, y});
            }
            box.include(boxOf(line));
        }
        setAxes(box.isEmpty() ? Box{0, 0, 1, 1} : box);
    }

    void paint() {
        paintAxes();
        mPainter.save();
        mPainter.setClipRect(mArea.adjusted(-4, -4, 4, 4));
        for (std::size_t index = 0; index < mLines.size(); ++index) {
            QPolygonF points;
            for (const Point at : mLines[index])
                points << QPointF(xOf(at.x), yOf(at.y));
            paintSeries(index, points);
        }
        mPainter.restore();
        paintLegend();
    }

private:
    bool isLogX() const { return mPlot.scale == Plot::LogX || mPlot.scale == Plot::LogLog; }
    bool isLogY() const { return mPlot.scale == Plot::LogLog; }

    /// Widens the box around the data to the shape of the frame, so that both axes have the same scale.
    Box mapViewOf(const Box &data) const {
        constexpr double zoomOut = 1.05;
        constexpr double leastPerPixel = 1e-6; // gives a single point a view too
        const double perPixel =
            zoomOut * std::max({data.width() / mArea.width(), data.height() / mArea.height(), leastPerPixel});
        const Point half{perPixel * mArea.width() / 2, perPixel * mArea.height() / 2};
        const Point centre = data.centre();
        return {centre.x - half.x, centre.y - half.y, centre.x + half.x, centre.y + half.y};
    }

    /// Sets the axes for rows of bars: x includes 0 and leaves room for the figures, and y counts the rows.
    void setBarAxes(const Box &data) {
        constexpr double figureShare = 0.14; // of the bars' range, on either side
        constexpr double leastRange = 1e-3;  // for when all bars are 0
        constexpr double marginRows = 0.7;
        mArea.setLeft(rowNamesWidth);
        const double least = std::min(data.west, 0.0);
        const double most = std::max(data.east, 0.0);
        const double room = figureShare * std::max(most - least, leastRange);
        const auto lastRow = static_cast<double>(mPlot.yTicks.size() - 1);
        mX = Axis::linear(least - room, most + room);
        mY = {-marginRows, lastRow + marginRows, {}};
    }

    void setAxes(Box box) {
        if (mPlot.scale == Plot::Map)
            box = mapViewOf(box);
        mX = isLogX() ? Axis::logarithmic(box.west, box.east) : Axis::linear(box.west, box.east);
        mY = isLogY() ? Axis::logarithmic(box.south, box.north) : Axis::linear(box.south, box.north);
        if (mPlot.scale == Plot::Map) { // ending at round numbers would change the scale
            mX = {box.west, box.east, mX.ticks};
            mY = {box.south, box.north, mY.ticks};
        }
        if (!mPlot.xTicks.empty()) {
            mX = {box.west, std::max(box.east, box.west + 1), {}};
            for (const auto &[at, label] : mPlot.xTicks)
                mX.ticks.push_back({at, label});
        }
        if (!mPlot.yTicks.empty())
            setBarAxes(box);
    }

    double xOf(double at) const { return mArea.left() + mArea.width() * mX.shareOf(at); }
    double yOf(double at) const { return mArea.bottom() - mArea.height() * mY.shareOf(at); }

    /// Writes a text in the place, shortened with an ellipsis if it does not fit.
    void write(const QRectF &place, int alignment, const QString &text, int pixels = plotTextPixels,
               bool bold = false) {
        QFont font = mPainter.font();
        font.setPixelSize(pixels);
        font.setBold(bold);
        mPainter.setFont(font);
        mPainter.setPen(QColor(palette[0]));
        mPainter.drawText(place, alignment,
                          QFontMetrics(font).elidedText(text, Qt::ElideRight, static_cast<int>(place.width())));
    }

    /// Paints a grid line and a label for each tick that lies on its axis.
    void paintTicks() {
        const auto isOn = [](const Axis &axis, const Axis::Tick &tick) {
            constexpr double rounding = 1e-4; // as a share of the axis
            return axis.shareOf(tick.at) >= -rounding && axis.shareOf(tick.at) <= 1 + rounding;
        };
        const auto colourOf = [](const Axis::Tick &tick) { return QColor(tick.label.isEmpty() ? 0xEEEEEE : 0xD0D0D0); };
        for (const Axis::Tick &tick : mX.ticks) {
            if (!isOn(mX, tick))
                continue;
            mPainter.setPen(colourOf(tick));
            mPainter.drawLine(QLineF(xOf(tick.at), mArea.top(), xOf(tick.at), mArea.bottom()));
            write({xOf(tick.at) - 40, mArea.bottom() + 4, 80, 16}, Qt::AlignCenter, tick.label);
        }
        constexpr int labelWidth = 56; // between the title of the y axis and the frame
        const int pixels = textPixelsToFit(mY, labelWidth);
        for (const Axis::Tick &tick : mY.ticks) {
            if (!isOn(mY, tick))
                continue;
            mPainter.setPen(colourOf(tick));
            mPainter.drawLine(QLineF(mArea.left(), yOf(tick.at), mArea.right(), yOf(tick.at)));
            write({mArea.left() - 62, yOf(tick.at) - 8, labelWidth, 16}, Qt::AlignRight | Qt::AlignVCenter, tick.label,
                  pixels);
        }
    }

    void paintAxes() {
        paintTicks();
        for (const auto &[at, label] : mPlot.yTicks)
            write({4, yOf(at) - 8, mArea.left() - 10, 16}, Qt::AlignRight | Qt::AlignVCenter, label);
        mPainter.setPen(QColor(0x555555));
        if (!mPlot.yTicks.empty())
            mPainter.drawLine(QLineF(xOf(0), mArea.top(), xOf(0), mArea.bottom()));
        mPainter.setBrush(Qt::NoBrush);
        mPainter.drawRect(mArea);
        write({mArea.left(), 8, mArea.width(), 22}, Qt::AlignLeft, mPlot.title, 14, true);
        write({mArea.left(), mArea.bottom() + 22, mArea.width(), 18}, Qt::AlignCenter, mPlot.xLabel);
        mPainter.save();
        mPainter.rotate(-90);
        write({-mArea.bottom(), 4, mArea.height(), 18}, Qt::AlignCenter, mPlot.yLabel);
        mPainter.restore();
    }

    void paintBars(const Line &ends, const QColor &colour) {
        const double half = std::min(12.0, 0.35 * (yOf(0) - yOf(1)));
        for (const Point end : ends) {
            const QPointF tip(xOf(end.x), yOf(end.y));
            mPainter.fillRect(QRectF(QPointF(xOf(0), tip.y() - half), tip + QPointF(0, half)).normalized(), colour);
            if (end.x < 0)
                write({tip.x() - 64, tip.y() - 8, 60, 16}, Qt::AlignVCenter | Qt::AlignRight, barFigure(end.x), 11);
            else
                write({tip.x() + 4, tip.y() - 8, 60, 16}, Qt::AlignVCenter | Qt::AlignLeft, barFigure(end.x), 11);
        }
    }

    /// Paints points of the page in the style of a series. A line of one point becomes a dot.
    void paintSeries(std::size_t index, const QPolygonF &points) {
        const Series &series = mPlot.series[index];
        QColor colour(palette[(series.colour < 0 ? index : series.colour) % palette.size()]);
        if (series.style == Series::Bars) {
            paintBars(mLines[index], colour);
            return;
        }
        if (series.style == Series::Faint)
            colour.setAlpha(45);
        else if (series.style == Series::Dots)
            colour.setAlpha(170);
        const double width = series.style == Series::Faint ? 1 : 2;
        mPainter.setPen(QPen(colour, width, series.style == Series::Dashed ? Qt::DashLine : Qt::SolidLine));
        if (series.style != Series::Dots && points.size() > 1) {
            mPainter.drawPolyline(points);
            return;
        }
        mPainter.setPen(Qt::NoPen);
        mPainter.setBrush(colour);
        for (const QPointF &point : points)
            mPainter.drawEllipse(point, 2.6, 2.6);
    }

    /// Paints a sample and the name of each named series, in rows below the frame.
    void paintLegend() {
        for (const LegendPlace &place : layOutLegend(mPlot)) {
            const Series &series = mPlot.series[place.series];
            const QPointF at(place.left, mArea.bottom() + 54 + place.row * legendRowHeight);
            QPolygonF sample;
            if (series.style == Series::Dots)
                sample << at + QPointF(12, 0);
            else
                sample << at << at + QPointF(22, 0);
            paintSeries(place.series, sample);
            write({at.x() + legendSampleWidth, at.y() - 8, place.nameWidth, 16}, Qt::AlignLeft | Qt::AlignVCenter,
                  series.name);
        }
    }

    QPainter &mPainter;
    const Plot &mPlot;
    QRectF mArea = dataFrame;
    std::vector<Line> mLines; ///< the points of each series, in the coordinates of the axes
    Axis mX;
    Axis mY;
};

void paintAll(QPaintDevice &device, const QSize &size, const std::vector<Plot> &plots, int columns,
              const QString &caption) {
    QPainter painter(&device);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(QRect({}, size), Qt::white);
    if (!caption.isEmpty()) {
        painter.save();
        QFont font = painter.font();
        font.setPixelSize(16);
        font.setBold(true);
        painter.setFont(font);
        painter.setPen(QColor(0x1D3557));
        const QRect place(static_cast<int>(dataFrame.left()), 8, size.width() - 100, captionHeight - 8);
        painter.drawText(place, Qt::AlignLeft, QFontMetrics(font).elidedText(caption, Qt::ElideRight, place.width()));
        painter.restore();
        painter.translate(0, captionHeight);
    }
    const int panelHeight = panelHeightFor(plots);
    for (int index = 0; index < static_cast<int>(plots.size()); ++index) {
        painter.save();
        painter.translate(QPoint(index % columns * panelSize.width(), index / columns * panelHeight));
        PanelPainter(painter, plots[index]).paint();
        painter.restore();
    }
}

} // namespace

QByteArray drawPlots(const std::vector<Plot> &plots, int columns, PictureFormat format, const QString &caption) {
    const int count = std::max(1, static_cast<int>(plots.size()));
    columns = std::min(columns, count);
    const int rows = (count + columns - 1) / columns;
    const QSize size(columns * panelSize.width(),
                     rows * panelHeightFor(plots) + (caption.isEmpty() ? 0 : captionHeight));
    QBuffer content;
    if (format == PictureFormat::Svg) {
        QSvgGenerator drawing;
        drawing.setOutputDevice(&content);
        drawing.setViewBox(QRect({}, size));
        drawing.setTitle(plots.empty() ? QString() : plots.front().title.toHtmlEscaped());
        paintAll(drawing, size, plots, columns, caption);
    } else {
        QImage image(pngScale * size, QImage::Format_RGB32);
        if (image.isNull()) // Qt could not allocate it
            throw std::bad_alloc();
        image.setDevicePixelRatio(pngScale);
        paintAll(image, size, plots, columns, caption);
        QImageWriter writer(&content, "PNG");
        if (!writer.write(image))
            fail(tr("The plot cannot be saved as PNG: %1", writer.errorString()));
    }
    return content.data();
}

} // namespace airportrisk
