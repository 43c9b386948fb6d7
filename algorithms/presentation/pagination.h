#pragma once

#include <QTextDocument>

#include <optional>
#include <vector>

namespace airportrisk {

/// A horizontal band of a document that is laid out as one endless page.
struct TextBand {
    double top = 0;
    double bottom = 0;

    double height() const { return bottom - top; }
};

/// What one page shows of such a document.
struct PrintedPage {
    TextBand content;
    std::optional<TextBand> tableHeader; ///< repeated above the content, if the page starts inside a table
};

/// Cuts a document into pages. No row of a table is split unless it is higher than a page, a heading stays with what
/// follows it, and no page is left nearly empty. The second heading of level 1 ends the first page.
std::vector<PrintedPage> paginate(const QTextDocument &document, double firstPageHeight, double pageHeight);

} // namespace airportrisk
