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

/// After Okabe and Ito, which stays distinct with colour blindness.
constexpr std::array<QRgb, 8> palette{0x222222, 0xE69F00, 0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0x56B4E9, 0x999933};
constexpr QSize panelSize(640, 470);
constexpr int captionHeight = 30;

class PanelPainter {
public:
    PanelPainter(QPainter &painter, const Plot &plot) : mPainter(painter), mPlot(plot) {
        Box box;
        for (const Series &series : plot.series) {
            Line &line = mLines.emplace_back();
            for (const Point point : series.points) {
                const bool logX = plot.scale == Plot::LogX || plot.scale == Plot::LogLog;
                const Point at{logX ? std::log10(point.x) : point.x,
                               plot.scale == Plot::LogLog ? std::log10(point.y) : point.y};
                if (std::isfinite(at.x) && std::isfinite(at.y))
                    line.push_back(at);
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
    void setAxes(Box box) {
        const bool logX = mPlot.scale == Plot::LogX || mPlot.scale == Plot::LogLog;
        if (mPlot.scale == Plot::Map) {
            const double perPixel = 1.05 * std::max({box.width() / mArea.width(), box.height() / mArea.height(), 1e-6});
            const Point half{perPixel * mArea.width() / 2, perPixel * mArea.height() / 2};
            box = {box.centre().x - half.x, box.centre().y - half.y, box.centre().x + half.x, box.centre().y + half.y};
        }
        mX = logX ? Axis::logarithmic(box.west, box.east) : Axis::linear(box.west, box.east);
        mY = mPlot.scale == Plot::LogLog ? Axis::logarithmic(box.south, box.north) : Axis::linear(box.south, box.north);
        if (mPlot.scale == Plot::Map) {
            mX = {box.west, box.east, mX.ticks};
            mY = {box.south, box.north, mY.ticks};
        }
        if (!mPlot.xTicks.empty()) {
            mX = {box.west, std::max(box.east, box.west + 1), {}};
            for (const auto &[at, label] : mPlot.xTicks)
                mX.ticks.push_back({at, label});
        }
        if (!mPlot.yTicks.empty()) {
            mArea.setLeft(250);
            const double room =
                0.14 * std::max(std::max(box.east, 0.0) - std::min(box.west, 0.0), 1e-3); // for the figures
            mX = Axis::linear(std::min(box.west, 0.0) - room, std::max(box.east, 0.0) + room);
            mY = {-0.7, static_cast<double>(mPlot.yTicks.size()) - 0.3, {}};
        }
    }

    double xOf(double at) const { return mArea.left() + mArea.width() * mX.shareOf(at); }
    double yOf(double at) const { return mArea.bottom() - mArea.height() * mY.shareOf(at); }

    void write(const QRectF &place, int alignment, const QString &text, int pixels = 12, bool bold = false) {
        QFont font = mPainter.font();
        font.setPixelSize(pixels);
        font.setBold(bold);
        mPainter.setFont(font);
        mPainter.setPen(QColor(palette[0]));
        mPainter.drawText(place, alignment,
                          QFontMetrics(font).elidedText(text, Qt::ElideRight, static_cast<int>(place.width())));
    }

    void paintAxes() {
        for (const Axis *axis : {&mX, &mY}) {
            for (const Axis::Tick &tick : axis->ticks) {
                if (std::abs(axis->shareOf(tick.at) - 0.5) > 0.5001)
                    continue;
                mPainter.setPen(QColor(tick.label.isEmpty() ? 0xEEEEEE : 0xD0D0D0));
                if (axis == &mX) {
                    mPainter.drawLine(QLineF(xOf(tick.at), mArea.top(), xOf(tick.at), mArea.bottom()));
                    write({xOf(tick.at) - 40, mArea.bottom() + 4, 80, 16}, Qt::AlignCenter, tick.label);
                } else {
                    mPainter.drawLine(QLineF(mArea.left(), yOf(tick.at), mArea.right(), yOf(tick.at)));
                    write({mArea.left() - 62, yOf(tick.at) - 8, 56, 16}, Qt::AlignRight | Qt::AlignVCenter, tick.label);
                }
            }
        }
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
            const bool isLeft = end.x < 0;
            write({tip.x() + (isLeft ? -64 : 4), tip.y() - 8, 60, 16},
                  Qt::AlignVCenter | (isLeft ? Qt::AlignRight : Qt::AlignLeft),
                  asText(isLeft      ? "−"
                         : end.x > 0 ? "+"
                                     : "") +
                      fixed(std::abs(end.x), std::abs(end.x) < 0.1 && end.x != 0 ? 2 : 1),
                  11);
        }
    }

    void paintSeries(std::size_t index, const QPolygonF &points) {
        const Series &series = mPlot.series[index];
        QColor colour(palette[(series.colour < 0 ? index : series.colour) % palette.size()]);
        if (series.role == Series::Bars) {
            paintBars(mLines[index], colour);
            return;
        }
        colour.setAlpha(series.role == Series::Faint ? 45 : series.role == Series::Dots ? 170 : 255);
        mPainter.setPen(QPen(colour, series.role == Series::Faint ? 1 : 2,
                             series.role == Series::Dashed ? Qt::DashLine : Qt::SolidLine));
        if (series.role != Series::Dots && points.size() > 1) {
            mPainter.drawPolyline(points);
            return;
        }
        mPainter.setPen(Qt::NoPen);
        mPainter.setBrush(colour);
        for (const QPointF &point : points)
            mPainter.drawEllipse(point, 2.6, 2.6);
    }

    void paintLegend() {
        QPointF at(mArea.left(), mArea.bottom() + 54);
        for (std::size_t index = 0; index < mLines.size(); ++index) {
            const Series &series = mPlot.series[index];
            if (series.name.isEmpty())
                continue;
            const double width = QFontMetrics(mPainter.font()).horizontalAdvance(series.name) + 4;
            if (at.x() + 28 + width > panelSize.width() && at.x() > mArea.left())
                at = {mArea.left(), at.y() + 16};
            paintSeries(index, series.role == Series::Dots ? QPolygonF() << at + QPointF(12, 0)
                                                           : QPolygonF() << at << at + QPointF(22, 0));
            write({at.x() + 28, at.y() - 8, width, 16}, Qt::AlignLeft | Qt::AlignVCenter, series.name);
            at.rx() += width + 42;
        }
    }

    QPainter &mPainter;
    const Plot &mPlot;
    QRectF mArea{84, 34, 530, 340};
    std::vector<Line> mLines;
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
        const QRect place(84, 8, size.width() - 100, captionHeight - 8);
        painter.drawText(place, Qt::AlignLeft, QFontMetrics(font).elidedText(caption, Qt::ElideRight, place.width()));
        painter.restore();
        painter.translate(0, captionHeight);
    }
    for (int index = 0; index < static_cast<int>(plots.size()); ++index) {
        painter.save();
        painter.translate(QPoint(index % columns * panelSize.width(), index / columns * panelSize.height()));
        PanelPainter(painter, plots[index]).paint();
        painter.restore();
    }
}

} // namespace

QByteArray drawPlots(const std::vector<Plot> &plots, int columns, PictureFormat format, const QString &caption) {
    const int count = std::max(1, static_cast<int>(plots.size()));
    columns = std::min(columns, count);
    const QSize size(columns * panelSize.width(),
                     (count + columns - 1) / columns * panelSize.height() + (caption.isEmpty() ? 0 : captionHeight));
    QBuffer content;
    if (format == PictureFormat::Svg) {
        QSvgGenerator drawing;
        drawing.setOutputDevice(&content);
        drawing.setViewBox(QRect({}, size));
        drawing.setTitle(plots.empty() ? QString() : plots.front().title.toHtmlEscaped());
        paintAll(drawing, size, plots, columns, caption);
    } else {
        QImage image(2 * size, QImage::Format_RGB32);
        if (image.isNull()) // Qt could not allocate it
            throw std::bad_alloc();
        image.setDevicePixelRatio(2);
        paintAll(image, size, plots, columns, caption);
        QImageWriter writer(&content, "PNG");
        if (!writer.write(image))
            fail(tr("The plot cannot be saved as PNG: %1", writer.errorString()));
    }
    return content.data();
}

} // namespace airportrisk
