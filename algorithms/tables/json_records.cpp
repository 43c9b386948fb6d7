#include "algorithms/tables/json_records.h"

#include "algorithms/text.h"

#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLocale>

namespace airportrisk {

bool isJsonList(const QString &path) {
    if (path.endsWith(QLatin1String(".json.gz"), Qt::CaseInsensitive))
        return true;
    QFile file(path);
    return path.endsWith(QLatin1String(".json"), Qt::CaseInsensitive) && file.open(QIODevice::ReadOnly) &&
           file.read(200).trimmed().startsWith('[');
}

Sheet parseJsonRecords(const std::string &text, const QString &label) {
    QJsonParseError failure{};
    const QJsonDocument document = QJsonDocument::fromJson(QByteArray::fromStdString(text), &failure);
    if (!document.isArray())
        fail(tr("%1: this is not a JSON list of records (%2).", label, failure.errorString()));
    const QJsonArray records = document.array();
    QStringList keys;
    for (const auto &record : records)
        for (const QString &key : record.toObject().keys())
            if (!keys.contains(key))
                keys << key;

    Sheet sheet;
    sheet.origin = Sheet::Json;
    sheet.startRecord(0, -1);
    for (const QString &key : std::as_const(keys))
        sheet.addCell(key.toStdString());
    for (const auto &record : records) {
        if (!record.isObject())
            fail(tr("%1: this is not a JSON list of records (%2).", label, tr("row %1", sheet.size())));
        const QJsonObject object = record.toObject();
        sheet.startRecord(static_cast<qint64>(sheet.size()), -1);
        for (const QString &key : std::as_const(keys)) {
            const QJsonValue value = object.value(key);
            sheet.addCell((value.isDouble() ? QString::number(value.toDouble(), 'f', QLocale::FloatingPointShortest)
                                            : value.toVariant().toString())
                              .toStdString());
        }
    }
    return sheet;
}

} // namespace airportrisk
