#include "algorithms/presentation/html.h"

#include "algorithms/text.h"

#include <QFile>

namespace airportrisk {

namespace {

QString escaped(const QString &text) {
    return text.toHtmlEscaped().replace('\n', QLatin1String("<br>"));
}

} // namespace

void Html::markup(const QString &inBrowser, const QString &inPrint) {
    mBody += inBrowser + '\n';
    mPrinted += inPrint;
}

void Html::element(const char *tag, const QString &text) {
    markup(QStringLiteral("<%1>%2</%1>").arg(QLatin1String(tag), escaped(text)));
}

void Html::part(const QString &text) {
    markup(QStringLiteral(R"(<h1 style="page-break-before: always">%1</h1>)").arg(escaped(text)),
           QStringLiteral(R"(<h1 style="margin-top: 20px">%1</h1>)").arg(escaped(text)));
}

void Html::reminder(const QString &text) {
    markup(QStringLiteral(R"(<p class="marked">%1</p>)").arg(escaped(text)));
}

void Html::list(const QStringList &items) {
    markup(QStringLiteral("<ul>"));
    for (const QString &item : items)
        element("li", item);
    markup(QStringLiteral("</ul>"));
}

void Html::table(const QStringList &headers, const std::vector<Row> &rows, int firstNumber) {
    const auto addRow = [&](const char *tag, const Row &row) {
        markup(QLatin1String(row.isMarked ? "<tr class=\"marked\">" : "<tr>"));
        mBody.chop(1); // keeps the row on one line
        for (int column = 0; column < row.cells.size(); ++column) {
            const QString cell = QStringLiteral("<%1%2>%3</%1>");
            const bool isNumber = column >= firstNumber;
            mBody += cell.arg(asText(tag), asText(isNumber ? " class=\"number\"" : ""), escaped(row.cells[column]));
            QString printAttributes = asText(isNumber ? R"( align="right")" : R"( align="left")");
            if (row.isMarked)
                printAttributes += QLatin1String(R"( class="marked")");
            mPrinted += cell.arg(asText(tag), printAttributes, escaped(row.cells[column]));
        }
        markup(QStringLiteral("</tr>"));
    };
    markup(QStringLiteral("<table>"), QStringLiteral(R"(<table width="100%" cellspacing="0" cellpadding="2">)"));
    if (!headers.isEmpty()) {
        markup(QStringLiteral("<thead>"));
        addRow("th", {headers});
        markup(QStringLiteral("</thead>"));
    }
    for (const Row &row : rows)
        addRow("td", row);
    markup(QStringLiteral("</table>"));
}

void Html::picture(const QByteArray &svg, const QString &description, double share) {
    markup(QStringLiteral(R"(<figure style="width: %1%" aria-label="%2">%3</figure>)")
               .arg(asText(100 * share), description.toHtmlEscaped(), QString::fromUtf8(svg.mid(svg.indexOf("<svg")))),
           QStringLiteral(R"(<p align="center" style="margin-top: 8px"><img src="picture-%1"></p>)")
               .arg(mPictures.size()));
    mPictures.emplace_back(svg, share);
}

QByteArray Html::page(const QString &title) const {
    QFile styleFile(QStringLiteral(":/airportrisk/metadata/styles/report.css"));
    QString style;
    if (styleFile.open(QIODevice::ReadOnly))
        style = QString::fromUtf8(styleFile.readAll());
    return QStringLiteral("<!DOCTYPE html>\n<html lang=\"%1\">\n"
                          "<head>\n<meta charset=\"utf-8\">\n<title>%2</title>\n<style>\n%3</style>\n</head>\n"
                          "<body>\n<h1>%2</h1>\n%4</body>\n</html>\n")
        .arg(language(), title.toHtmlEscaped(), style, mBody)
        .toUtf8();
}

} // namespace airportrisk
