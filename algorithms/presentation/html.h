#pragma once

#include <QStringList>

#include <vector>

namespace airportrisk {

/// Builds a page. Every text that goes in is escaped, except that of `markup`.
class Html {
public:
    struct Row {
        QStringList cells;
        bool isMarked = false;
    };

    void heading(const QString &text) { element("h2", text); }
    void paragraph(const QString &text) { element("p", text); }
    void list(const QStringList &items);
    /// Columns from `firstNumber` on are aligned right. Without headers it is a list of names and values.
    void table(const QStringList &headers, const std::vector<Row> &rows, int firstNumber = 99);
    /// An SVG file, as an image of the page's width.
    void picture(const QByteArray &svg, const QString &description);
    void markup(const QString &trusted) { mBody += trusted + '\n'; }

    QByteArray page(const QString &title) const;

private:
    void element(const char *tag, const QString &text) {
        markup(QStringLiteral("<%1>%2</%1>").arg(QLatin1String(tag), text.toHtmlEscaped()));
    }

    QString mBody;
};

} // namespace airportrisk
