#include "algorithms/presentation/pagination.h"

#include <QAbstractTextDocumentLayout>
#include <QTextBlock>
#include <QTextCursor>
#include <QTextTable>

namespace airportrisk {
namespace {

/// A part starts on a new page if the page before it is filled to this share. Otherwise it follows on that page.
constexpr double fillBeforeNewPart = 0.6;
/// A last page that is filled to less than this share takes some of the pages before it.
constexpr double leastFillOfLastPage = 0.33;
/// For that, those pages are shortened by this share at a time, and at most this many times.
constexpr double shorteningStep = 0.01;
constexpr int mostShorteningSteps = 20;
/// A paragraph may only be split between its lines if it has more than this many.
constexpr int mostLinesKeptTogether = 8;

/// A table stays on one page if it is no higher than this share of the text's width, which is a quarter of a page.
constexpr double highestWholeTable = 0.36;

/// A paragraph, a line or a row of a table: what is never split.
struct Unbroken {
    TextBand band;
    bool staysWithNext = false;
    bool startsPart = false;
    std::optional<std::size_t> headerIndex = {}; ///< of the row that heads its table
};

void addBlock(const QTextBlock &block, std::vector<Unbroken> &all) {
    if (block.text().isEmpty())
        return;
    const QRectF box = block.document()->documentLayout()->blockBoundingRect(block);
    const QTextLayout &lines = *block.layout();
    const int level = block.blockFormat().headingLevel();
    if (lines.lineCount() <= mostLinesKeptTogether) {
        // The paragraph under a heading introduces what follows it.
        const bool introduces = block.previous().blockFormat().headingLevel() > 0 && !block.textList();
        all.push_back({{box.top(), box.bottom()}, level > 0 || introduces, level == 1 && !all.empty()});
        return;
    }
    for (int index = 0; index < lines.lineCount(); ++index) {
        const QRectF line = lines.lineAt(index).rect();
        all.push_back({{box.top() + line.top(), box.top() + line.bottom()}});
    }
}

void addRows(const QTextTable &table, std::vector<Unbroken> &all) {
    const QAbstractTextDocumentLayout &layout = *table.document()->documentLayout();
    const bool hasHeader = table.format().headerRowCount() > 0;
    const std::size_t first = all.size();
    for (int row = 0; row < table.rows(); ++row) {
        QRectF box;
        for (int column = 0; column < table.columns(); ++column)
            box |= layout.blockBoundingRect(table.cellAt(row, column).firstCursorPosition().block());
        Unbroken piece{{box.top(), box.bottom()}};
        if (hasHeader && row > 0)
            piece.headerIndex = first;
        all.push_back(piece);
    }
    const bool isShort =
        all.back().band.bottom - all[first].band.top <= highestWholeTable * table.document()->textWidth();
    // Of a longer table, no page gets a single row.
    for (std::size_t index = first; index + 1 < all.size(); ++index)
        all[index].staysWithNext = isShort || index < first + 2 || index + 2 == all.size();
}

/// Lists the pieces from the top down. The space between two is shared equally, so that their bands adjoin.
std::vector<Unbroken> unbrokenPiecesOf(const QTextDocument &document) {
    std::vector<Unbroken> all;
    for (auto child = document.rootFrame()->begin(); !child.atEnd(); ++child) {
        if (const auto *table = qobject_cast<const QTextTable *>(child.currentFrame()))
            addRows(*table, all);
        else
            addBlock(child.currentBlock(), all);
    }
    for (std::size_t index = 1; index < all.size(); ++index) {
        const double middle = (all[index - 1].band.bottom + all[index].band.top) / 2;
        all[index - 1].band.bottom = middle;
        all[index].band.top = middle;
    }
    if (!all.empty())
        all.back().band.bottom = document.size().height();
    return all;
}

/// Returns the index after the last piece for a page that starts with `first`, at `top`, and has this much room. That
/// is `first` itself if not even that piece fits.
std::size_t endOfPage(const std::vector<Unbroken> &all, std::size_t first, double top, double room) {
    std::size_t end = first;
    while (end < all.size() && all[end].band.bottom - top <= room) {
        const bool isFilled = first == 0 || all[end].band.top - top >= fillBeforeNewPart * room;
        if (end > first && all[end].startsPart && isFilled)
            return end;
        ++end;
    }
    std::size_t kept = end;
    while (end < all.size() && kept > first && all[kept - 1].staysWithNext)
        --kept;
    return kept > first ? kept : end;
}

std::vector<PrintedPage> pagesOf(const std::vector<Unbroken> &all, double firstPageHeight, double pageHeight) {
    std::vector<PrintedPage> pages;
    double top = 0;
    for (std::size_t first = 0; first < all.size();) {
        PrintedPage page;
        double room = pages.empty() ? firstPageHeight : pageHeight;
        if (const auto header = all[first].headerIndex; header && all[*header].band.height() < room / 2) {
            page.tableHeader = all[*header].band;
            room -= all[*header].band.height();
        }
        const std::size_t end = endOfPage(all, first, top, room);
        page.content = {top, end > first ? all[end - 1].band.bottom : top + room};
        pages.push_back(page);
        top = page.content.bottom;
        first = end;
    }
    return pages;
}

} // namespace

std::vector<PrintedPage> paginate(const QTextDocument &document, double firstPageHeight, double pageHeight) {
    const std::vector<Unbroken> all = unbrokenPiecesOf(document);
    for (int step = 0; step <= mostShorteningSteps; ++step) {
        std::vector<PrintedPage> pages = pagesOf(all, firstPageHeight, (1 - step * shorteningStep) * pageHeight);
        if (pages.empty() || pages.back().content.height() >= leastFillOfLastPage * pageHeight)
            return pages;
    }
    return pagesOf(all, firstPageHeight, pageHeight);
}

} // namespace airportrisk
