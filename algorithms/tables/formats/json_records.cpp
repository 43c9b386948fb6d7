#include "algorithms/tables/formats/json_records.h"

#include "algorithms/text.h"

#include <QJsonObject>
#include <QLocale>

namespace airportrisk {

JsonRecords::JsonRecords(QString label, RecordListener listener, Progress progress)
    : mLabel(std::move(label)), mProgress(std::move(progress)), mListener(std::move(listener)) {
    mSheet.origin = Sheet::Json;
    mSheet.startRecord(0, -1);
}

void JsonRecords::start() {
    mProgress.throwIfCancelled();
    storeRecord();
    ++mRow;
}

void JsonRecords::add(const QString &key, const QJsonValue &value) {
    auto column = mColumnOfKey.constFind(key);
    if (column == mColumnOfKey.constEnd()) {
        column = mColumnOfKey.insert(key, static_cast<int>(mKeys.size()));
        mKeys << key;
        mCells.emplace_back();
    }
    QString text;
    if (value.isDouble())
        text = QString::number(value.toDouble(), 'f', QLocale::FloatingPointShortest);
    else
        text = value.toVariant().toString();
    mCells[*column] = text.toStdString();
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
                fault.isEmpty() ? tr("row %1", mRow + 1) : fault));
}

Sheet JsonRecords::finish() {
    storeRecord();
    widenToAllKeys();
    return std::move(mSheet);
}

void JsonRecords::storeRecord() {
    if (mRow == 0)
        return;
    // Copying the sheet for each new key could take for ever, and the header matters only once the listener reads it.
    if (mRow == 1 || mRow == rowsBeforeReducing)
        widenToAllKeys();
    mSheet.startRecord(mRow, -1);
    for (std::string &cell : mCells) {
        mSheet.addCell(cell);
        cell.clear();
    }
    if (mListener)
        mListener(mSheet);
}

void JsonRecords::widenToAllKeys() {
    if (mSheet.width(0) == mCells.size())
        return;
    Sheet wider = mSheet.withoutRecords();
    wider.startRecord(0, -1);
    for (const QString &key : mKeys)
        wider.addCell(key.toStdString());
    for (std::size_t record = 1; record < mSheet.size(); ++record) {
        mProgress.throwIfCancelled();
        wider.startRecord(mSheet.record(record).number, -1);
        wider.countAgain(record, mSheet.record(record).count - 1);
        for (std::size_t column = 0; column < mCells.size(); ++column)
            wider.addCell(mSheet.cell(record, column));
    }
    mSheet = std::move(wider);
}

} // namespace airportrisk
