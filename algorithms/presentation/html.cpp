#include "algorithms/presentation/html.h"

#include "algorithms/text.h"

#include <QFile>

namespace airportrisk {

void Html::list(const QStringList &items) {
    markup(QStringLiteral("<ul>"));
    for (const QString &item : items)
        element("li", item);
    markup(QStringLiteral("</ul>"));
}

void Html::table(const QStringList &headers, const std::vector<Row> &rows, int firstNumber) {
    const auto cells = [firstNumber](const char *tag, const QStringList &texts) {
        QString line;
        for (int column = 0; column < texts.size(); ++column)
            line += QStringLiteral("<%1%2>%3</%1>")
                        .arg(QLatin1String(tag), QLatin1String(column >= firstNumber ? " class=\"number\"" : ""),
                             texts[column].toHtmlEscaped());
        return line;
    };
    markup(headers.isEmpty() ? QStringLiteral("<table>")
                             : QStringLiteral("<table><thead><tr>%1</tr></thead>").arg(cells("th", headers)));
    for (const Row &row : rows)
        markup(QLatin1String(row.isMarked ? "<tr class=\"marked\">" : "<tr>") + cells("td", row.cells) +
               QLatin1String("</tr>"));
    markup(QStringLiteral("</table>"));
}

void Html::picture(const QByteArray &svg, const QString &description) {
    markup(QStringLiteral(R"(<img alt="%1" src="data:image/svg+xml;base64,%2">)")
               .arg(description.toHtmlEscaped(), QString::fromLatin1(svg.toBase64())));
}

QByteArray Html::page(const QString &title) const {
    QFile style(QStringLiteral(":/airportrisk/metadata/styles/report.css"));
    return QStringLiteral("<!DOCTYPE html>\n<html lang=\"%1\">\n<head>\n<meta "
                          "charset=\"utf-8\">\n<title>%2</title>\n<style>\n%3</style>\n</head>\n<body>\n<h1>%2</"
                          "h1>\n%4</body>\n</html>\n")
        .arg(language(), title.toHtmlEscaped(),
             style.open(QIODevice::ReadOnly) ? QString::fromUtf8(style.readAll()) : QString(), mBody)
        .toUtf8();
}

} // namespace airportrisk
