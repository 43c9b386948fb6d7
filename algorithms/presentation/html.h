#pragma once

#include <QStringList>

#include <vector>

namespace airportrisk {

/// Builds a document for the browser and for print. Every text that goes in is escaped.
class Html {
public:
    struct Row {
        QStringList cells;
        bool isMarked = false;
    };

    void heading(const QString &text) { element("h2", text); }
    /// A heading that starts a new page.
    void part(const QString &text);
    void paragraph(const QString &text) { element("p", text); }
    /// Stands out, as something that the author must still attend to.
    void reminder(const QString &text);
    void list(const QStringList &items);
    /// Columns from `firstNumber` on are aligned right. Without headers it is a list of names and values.
    void table(const QStringList &headers, const std::vector<Row> &rows, int firstNumber = 99);
    /// An SVG file, at a share of the text's width.
    void picture(const QByteArray &svg, const QString &description, double share = 1);

    QByteArray page(const QString &title) const;
    /// On A4, with the title and the page number at the foot.
    QByteArray pdf(const QString &title) const;

private:
    void element(const char *tag, const QString &text);
    void markup(const QString &trusted) { markup(trusted, trusted); }
    void markup(const QString &inBrowser, const QString &inPrint);

    QString mBody;
    QString mPrinted; ///< in the HTML that Qt can lay out
    std::vector<std::pair<QByteArray, double>> mPictures;
};

} // namespace airportrisk
