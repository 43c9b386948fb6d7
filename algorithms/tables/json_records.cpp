#include "algorithms/tables/json_records.h"

#include "algorithms/tables/numbers.h"
#include "algorithms/text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QLocale>

namespace airportrisk {

namespace {

/// Collects records whose keys may differ.
class Records {
public:
    explicit Records(QString label) : mLabel(std::move(label)) {}

    void start() { mStarts.push_back(mCells.size()); }
    std::size_t size() const { return mStarts.size(); }

    void add(const QString &key, const QJsonValue &value) {
        if (!mColumns.contains(key)) {
            mColumns.insert(key, static_cast<int>(mKeys.size()));
            mKeys << key;
        }
        const QString text = value.isDouble() ? QString::number(value.toDouble(), 'f', QLocale::FloatingPointShortest)
                                              : value.toVariant().toString();
        mCells.emplace_back(mColumns.value(key), text.toStdString());
    }

    void addObject(const QJsonValue &record) {
        require(record.isObject());
        start();
        const QJsonObject object = record.toObject();
        for (auto member = object.begin(); member != object.end(); ++member)
            add(member.key(), member.value());
    }

    void require(bool isAsExpected, const QString &fault = {}) const {
        if (!isAsExpected)
            fail(tr("%1: this is not a JSON list of records (%2).", mLabel,
                    fault.isEmpty() ? tr("row %1", size() + 1) : fault));
    }

    Sheet toSheet() const {
        Sheet sheet;
        sheet.origin = Sheet::Json;
        sheet.startRecord(0, -1);
        for (const QString &key : mKeys)
            sheet.addCell(key.toStdString());
        for (std::size_t record = 0; record < size(); ++record) {
            std::vector<std::string_view> cells(mKeys.size());
            for (std::size_t index = mStarts[record];
                 index < (record + 1 < size() ? mStarts[record + 1] : mCells.size()); ++index)
                cells[mCells[index].first] = mCells[index].second;
            sheet.startRecord(static_cast<qint64>(record) + 1, -1);
            for (const std::string_view cell : cells)
                sheet.addCell(cell);
        }
        return sheet;
    }

private:
    QString mLabel;
    QStringList mKeys;
    QHash<QString, int> mColumns;
    std::vector<std::pair<std::size_t, std::string>> mCells;
    std::vector<std::size_t> mStarts;
};

/// A point is [seconds, latitude, longitude, feet or "ground", speed, course, flags, climb, details, ...].
void addTrace(const QJsonObject &trace, Records &records) {
    constexpr int details = 8;
    const QJsonValue start = trace[QLatin1String("timestamp")];
    for (const auto &entry : trace[QLatin1String("trace")].toArray()) {
        const QJsonArray point = entry.toArray();
        records.require(start.isDouble() && point.at(0).isDouble());
        records.start();
        records.add(QStringLiteral("icao24"), trace[QLatin1String("icao")]);
        records.add(QStringLiteral("aircraft"), trace[QLatin1String("t")]);
        records.add(QStringLiteral("time"), start.toDouble() + point.at(0).toDouble());
        records.add(QStringLiteral("latitude"), point.at(1));
        records.add(QStringLiteral("longitude"), point.at(2));
        records.add(QStringLiteral("altitude (ft)"), point.at(3));
        records.add(QStringLiteral("callsign"), point.at(details).toObject().value(QLatin1String("flight")));
    }
}

void addSplit(const QJsonArray &columns, const QJsonArray &rows, Records &records) {
    for (const auto &entry : rows) {
        const QJsonArray row = entry.toArray();
        records.require(row.size() == columns.size());
        records.start();
        for (int column = 0; column < row.size(); ++column)
            records.add(columns[column].toVariant().toString(), row[column]);
    }
}

/// Row 2 comes before row 10.
QStringList keysInOrder(const QJsonObject &object) {
    QStringList keys = object.keys();
    std::stable_sort(keys.begin(), keys.end(), [](const QString &a, const QString &b) { return a.size() < b.size(); });
    return keys;
}

/// Pandas' {row: {column: value}}, or {column: {row: value}}.
void addNested(const QJsonObject &frame, Records &records) {
    const QStringList outer = keysInOrder(frame);
    if (std::all_of(outer.begin(), outer.end(),
                    [](const QString &key) { return readNumber(key.toStdString()).isNumber(); })) {
        for (const QString &row : outer)
            records.addObject(frame[row]);
        return;
    }
    std::vector<QJsonObject> columns;
    for (const QString &name : outer)
        columns.push_back(frame[name].toObject());
    const auto fullest = std::max_element(
        columns.begin(), columns.end(), [](const QJsonObject &a, const QJsonObject &b) { return a.size() < b.size(); });
    for (const QString &row : keysInOrder(*fullest)) {
        records.start();
        for (int column = 0; column < outer.size(); ++column)
            records.add(outer[column], columns[column].value(row));
    }
}

void addDocument(const QJsonDocument &document, Records &records) {
    const QJsonObject object = document.object();
    const QJsonValue data = document.isArray() ? document.array() : object[QLatin1String("data")];
    if (object[QLatin1String("trace")].isArray()) {
        addTrace(object, records);
    } else if (data.isArray() && object[QLatin1String("columns")].isArray()) {
        addSplit(object[QLatin1String("columns")].toArray(), data.toArray(), records);
    } else if (data.isArray()) {
        for (const auto &record : data.toArray())
            records.addObject(record);
    } else if (!object.isEmpty() &&
               std::all_of(object.begin(), object.end(), [](const QJsonValue &value) { return value.isObject(); })) {
        addNested(object, records);
    } else {
        records.addObject(object);
    }
}

} // namespace

Sheet parseJsonRecords(const std::string &text, const QString &label) {
    Records records(label);
    QJsonParseError failure{};
    const QByteArray bytes = QByteArray::fromRawData(text.data(), static_cast<int>(text.size()));
    if (const QJsonDocument whole = QJsonDocument::fromJson(bytes, &failure);
        failure.error != QJsonParseError::GarbageAtEnd) {
        records.require(!whole.isNull(), failure.errorString());
        addDocument(whole, records);
        return records.toSheet();
    }
    for (const QByteArray &line : bytes.split('\n')) {
        if (line.trimmed().isEmpty())
            continue;
        const QJsonDocument document = QJsonDocument::fromJson(line);
        records.require(!document.isNull());
        addDocument(document, records);
    }
    return records.toSheet();
}

} // namespace airportrisk
