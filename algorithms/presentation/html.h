#pragma once

#include <QStringList>

#include <limits>
#include <vector>

namespace airportrisk {

/// Builds a document for the browser and for print. Every text that goes in is escaped.
class Html {
public:
    /// A row of a table. A marked one is highlighted.
    struct Row {
        QStringList cells;
        bool isMarked = false;
    };

    void heading(const QString &text) { element("h2", text); }
    /// Adds the heading of a part. In print it starts a new page, unless that would leave the page before half empty.
    void part(const QString &text);
    void paragraph(const QString &text) { element("p", text); }
    /// Adds a highlighted paragraph, for something that the report's author must still attend to.
    void reminder(const QString &text);
    void list(const QStringList &items);
    /// Adds a table whose columns from `firstNumber` on are aligned right. Without headers it is a list of names and
    /// values.
    void table(const QStringList &headers, const std::vector<Row> &rows,
               int firstNumber = std::numeric_limits<int>::max());
    /// Adds an SVG picture that takes this share of the text's width. Before the first part, it shrinks to fit the
    /// first printed page.
    void picture(const QByteArray &svg, const QString &description, double share = 1);
    /// Sets the small text above every printed page but the first.
    void setRunningHead(const QString &text) { mRunningHead = text; }

    /// Returns the document as one self-contained HTML page.
    QByteArray page(const QString &title) const;
    /// Returns the document as a PDF on A4, with the title and the page number at the foot.
    QByteArray pdf(const QString &title) const;

private:
    void element(const char *tag, const QString &text);
    /// Adds HTML as it is, without escaping.
    void markup(const QString &trusted) { markup(trusted, trusted); }
    void markup(const QString &inBrowser, const QString &inPrint);

    QString mRunningHead;
    QString mBody;                                        ///< for the browser
    QString mPrinted;                                     ///< the same in the subset of HTML that Qt can lay out
    std::vector<std::pair<QByteArray, double>> mPictures; ///< each SVG with its share of the width
};

} // namespace airportrisk
