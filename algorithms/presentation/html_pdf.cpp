#include "algorithms/presentation/html.h"

#include "algorithms/presentation/pagination.h"
#include "algorithms/text.h"

#include <QAbstractTextDocumentLayout>
#include <QBuffer>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgRenderer>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextDocument>
#include <QTextTable>
#include <QUrl>

#include <cmath>

namespace airportrisk {
namespace {

constexpr int dotsPerInch = 300;
constexpr double footHeight = 0.3 * dotsPerInch;
/// The room for three lines above the text, on all pages but the first.
constexpr double headHeight = 0.45 * dotsPerInch;
/// The picture on the first page shrinks to no less than this share of its size, to fit there.
constexpr double smallestFittedShare = 0.45;
/// The share of the text's width that the widest picture takes, which leaves room for rounding.
constexpr double widestPictureShare = 0.99;
/// The share of the foot's width that the title may take, beside the page number.
constexpr double footTitleShare = 0.85;
constexpr const char *printStyle = "h1 { font-size: 17pt; margin-bottom: 6px; } "
                                   "h2 { font-size: 12pt; color: #1d3557; margin-top: 14px; margin-bottom: 4px; } "
                                   "p, ul { margin-top: 4px; margin-bottom: 4px; } "
                                   "li { margin-bottom: 2px; } "
                                   "table { margin-top: 4px; margin-bottom: 6px; } "
                                   "td, th { font-size: 8pt; padding: 2px 4px; } "
                                   "th { background: #e4e9f0; } "
                                   ".marked { font-weight: bold; background: #fff3c4; }";

/// Renders an SVG picture on white, `width` pixels wide.
QImage imageOf(const QByteArray &svg, double width) {
    QSvgRenderer drawing(svg);
    const QSizeF size = drawing.viewBoxF().size();
    QImage image(static_cast<int>(width), static_cast<int>(width * size.height() / size.width()), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    drawing.render(&painter);
    return image;
}

void shadeAlternateRows(QTextDocument &document) {
    // Outside an edit block, Qt lays the table out again for each cell, which takes a minute for thousands of
    // addresses.
    QTextCursor cursor(&document);
    cursor.beginEditBlock();
    for (QTextFrame *frame : document.rootFrame()->childFrames()) {
        auto *table = qobject_cast<QTextTable *>(frame);
        if (table == nullptr)
            continue;
        for (int row = table->format().headerRowCount() + 1; row < table->rows(); row += 2) {
            for (int column = 0; column < table->columns(); ++column) {
                QTextTableCell cell = table->cellAt(row, column);
                if (QTextCharFormat format = cell.format(); format.background().style() == Qt::NoBrush) {
                    format.setBackground(QColor(0xF4F4F4));
                    cell.setFormat(format);
                }
            }
        }
    }
    cursor.endEditBlock();
}

/// Shrinks a picture in the first part as far as is needed to keep it on the first page.
void fitFirstPicture(QTextDocument &document, double pageHeight) {
    for (QTextBlock block = document.begin().next(); block.isValid(); block = block.next()) {
        if (block.blockFormat().headingLevel() == 1)
            return;
        QTextCursor cursor(block);
        cursor.movePosition(QTextCursor::NextCharacter, QTextCursor::KeepAnchor);
        QTextImageFormat picture = cursor.charFormat().toImageFormat();
        if (block.text().isEmpty() || !picture.isValid())
            continue;
        constexpr double spaceBelow = 0.12 * dotsPerInch;
        const QRectF box = document.documentLayout()->blockBoundingRect(block);
        const double share = std::clamp((pageHeight - spaceBelow - box.top()) / box.height(), smallestFittedShare, 1.0);
        picture.setWidth(std::floor(share * picture.width()));
        picture.setHeight(std::floor(share * picture.height()));
        cursor.setCharFormat(picture);
        document.markContentsDirty(0, document.characterCount()); // Qt would leave other blocks where they were
        return;
    }
}

/// Draws a band of the document with its top at `y` on the page.
void drawBand(QPainter &painter, const QTextDocument &document, TextBand band, double y) {
    painter.save();
    painter.translate(0, y - band.top);
    const QRectF area(0, band.top, document.textWidth(), band.height());
    QAbstractTextDocumentLayout::PaintContext part;
    part.clip = area.adjusted(0, 2, 0, -2);           // or the lines that touch it would be in the page's text, unseen
    part.palette.setColor(QPalette::Text, Qt::black); // whatever the desktop's theme
    painter.setClipRect(area);
    document.documentLayout()->draw(&painter, part);
    painter.restore();
}

/// Draws each page of the document, with the title and the page number at its foot. All but the first have the head.
void printPages(const QTextDocument &document, QPdfWriter &writer, QSizeF textArea, const QString &title,
                const QString &head) {
    const double belowHead = head.isEmpty() ? 0 : headHeight;
    const std::vector<PrintedPage> pages = paginate(document, textArea.height(), textArea.height() - belowHead);
    QPainter painter(&writer);
    painter.setRenderHint(QPainter::LosslessImageRendering);
    QFont font = document.defaultFont();
    font.setPointSizeF(7);
    for (std::size_t page = 0; page < pages.size(); ++page) {
        double y = 0;
        if (page > 0) {
            writer.newPage();
            painter.setFont(font);
            painter.setPen(QColor(0x666666));
            painter.drawText(QRectF(0, 0, textArea.width(), belowHead), Qt::TextWordWrap | Qt::TextDontClip, head);
            y = belowHead;
        }
        if (const std::optional<TextBand> &header = pages[page].tableHeader) {
            drawBand(painter, document, *header, y);
            y += header->height();
        }
        drawBand(painter, document, pages[page].content, y);
        const QRectF foot(0, textArea.height(), textArea.width(), footHeight);
        painter.setFont(font);
        painter.setPen(QColor(0x666666));
        painter.drawText(foot, Qt::AlignLeft | Qt::AlignBottom,
                         painter.fontMetrics().elidedText(title, Qt::ElideRight,
                                                          static_cast<int>(footTitleShare * textArea.width())));
        painter.drawText(foot, Qt::AlignRight | Qt::AlignBottom,
                         QStringLiteral("%1 / %2").arg(page + 1).arg(pages.size()));
    }
}

} // namespace

QByteArray Html::pdf(const QString &title) const {
    QBuffer content;
    content.open(QIODevice::WriteOnly);
    QPdfWriter writer(&content);
    writer.setResolution(dotsPerInch);
    writer.setPageLayout({QPageSize(QPageSize::A4), QPageLayout::Portrait, {18, 16, 18, 12}, QPageLayout::Millimeter});
    writer.setTitle(title);
    writer.setCreator(QStringLiteral("Airport Risk " AIRPORTRISK_VERSION));
    const QSizeF textArea(writer.width(), writer.height() - footHeight);

    QTextDocument document;
    document.setUndoRedoEnabled(false);
    document.setDocumentMargin(0);
    document.documentLayout()->setPaintDevice(&writer);
    QFont font = document.defaultFont();
    font.setPointSizeF(9);
    document.setDefaultFont(font);
    document.setDefaultStyleSheet(asText(printStyle));
    QString body = QStringLiteral("<h1>%1</h1>").arg(title.toHtmlEscaped()) + mPrinted;
    const double dotsPerPixel = static_cast<double>(dotsPerInch) / QImage(1, 1, QImage::Format_RGB32).logicalDpiY();
    for (std::size_t index = 0; index < mPictures.size(); ++index) {
        const double width = widestPictureShare * mPictures[index].second * textArea.width();
        const QString name = QStringLiteral("picture-%1").arg(index);
        const QImage image = imageOf(mPictures[index].first, width);
        document.addResource(QTextDocument::ImageResource, QUrl(name), image);
        // Outside the GUI thread, Qt does not work out the height.
        body.replace(QStringLiteral("<img src=\"%1\"").arg(name),
                     QStringLiteral("<img src=\"%1\" width=\"%2\" height=\"%3\"")
                         .arg(name, asText(std::floor(image.width() / dotsPerPixel)),
                              asText(std::floor(image.height() / dotsPerPixel))));
    }
    document.setHtml(body);
    shadeAlternateRows(document);
    document.setTextWidth(textArea.width());
    fitFirstPicture(document, textArea.height());

    printPages(document, writer, textArea, title, mRunningHead);
    return content.data();
}

} // namespace airportrisk
