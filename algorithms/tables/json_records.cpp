#include "algorithms/tables/json_records.h"

#include "algorithms/text.h"

#include <QJsonObject>
#include <QLocale>

namespace airportrisk {

void JsonRecords::start() {
    mProgress.throwIfCancelled();
    mValues.startRecord(static_cast<qint64>(mValues.size()) + 1, -1);
}

void JsonRecords::add(const QString &key, const QJsonValue &value) {
    auto column = mColumnOfKey.constFind(key);
    if (column == mColumnOfKey.constEnd()) {
        column = mColumnOfKey.insert(key, static_cast<int>(mKeys.size()));
        mKeys << key;
    }
    const QString text = value.isDouble() ? QString::number(value.toDouble(), 'f', QLocale::FloatingPointShortest)
                                          : value.toVariant().toString();
    mValues.addCell(text.toStdString());
    mColumns.push_back(*column);
}

void JsonRecords::addObject(const QJsonValue &record) {
    require(record.isObject());
    start();
    const QJsonObject object = record.toObject();
    for (auto member = object.begin(); member != object.end(); ++member)
        add(member.key(), member.value());
}

void JsonRecords::require(bool isAsExpected, const QString &fault) const {
    if (!isAsExpected)
        fail(tr("%1: this is not a JSON list of records (%2).", mLabel,
                fault.isEmpty() ? tr("row %1", mValues.size() + 1) : fault));
}

Sheet JsonRecords::toSheet() const {
    Sheet sheet;
    sheet.origin = Sheet::Json;
    sheet.startRecord(0, -1);
    for (const QString &key : mKeys)
        sheet.addCell(key.toStdString());
    std::vector<std::string_view> cells;
    for (std::size_t record = 0; record < mValues.size(); ++record) {
        mProgress.throwIfCancelled();
        cells.assign(mKeys.size(), {});
        for (std::size_t value = 0; value < mValues.width(record); ++value)
            cells[mColumns[mValues.record(record).firstCell + value]] = mValues.cell(record, value);
        sheet.startRecord(mValues.record(record).number, -1);
        for (const std::string_view cell : cells)
            sheet.addCell(cell);
    }
    return sheet;
}

} // namespace airportrisk
