#include "algorithms/tables/formats/json_text.h"

#include "algorithms/tables/formats/text_file.h"
#include "algorithms/tables/values/numbers.h"
#include "algorithms/text.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace airportrisk {

namespace {

QJsonDocument documentIn(std::string_view text, QJsonParseError &failure) {
    return QJsonDocument::fromJson(QByteArray::fromRawData(text.data(), static_cast<int>(text.size())), &failure);
}

QString faultIn(qint64 line, const QJsonParseError &failure) {
    return tr("line %1: %2", line, failure.errorString());
}

/// Adds a record per point of a readsb trace. A point is [seconds, latitude, longitude, feet or "ground", speed,
/// course, flags, climb, details, ...].
void addTrace(const QJsonObject &trace, JsonRecords &records) {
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

/// Adds the rows of pandas' {columns: [...], data: [[...], ...]}.
void addSplit(const QJsonArray &columns, const QJsonArray &rows, JsonRecords &records) {
    for (const auto &entry : rows) {
        const QJsonArray row = entry.toArray();
        records.require(row.size() == columns.size());
        records.start();
        for (int column = 0; column < row.size(); ++column)
            records.add(columns[column].toVariant().toString(), row[column]);
    }
}

/// Returns the keys with the shorter ones first, so that row 2 comes before row 10.
QStringList keysInOrder(const QJsonObject &object) {
    QStringList keys = object.keys();
    std::stable_sort(keys.begin(), keys.end(), [](const QString &a, const QString &b) { return a.size() < b.size(); });
    return keys;
}

/// Adds the rows of pandas' {row: {column: value}} if all outer keys are numbers, or else of {column: {row: value}}.
void addNested(const QJsonObject &frame, JsonRecords &records) {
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

/// Tells the form of a document from its members, and adds its records.
void addDocument(const QJsonDocument &document, JsonRecords &records) {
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

void JsonText::add(std::string_view block) {
    const std::size_t searched = mPending.size();
    mPending += block;
    std::size_t taken = 0;
    for (std::size_t end = mPending.find('\n', searched); mForm != Whole && end != std::string::npos;
         end = mPending.find('\n', taken)) {
        takeLine(std::string_view(mPending).substr(taken, end - taken));
        if (mForm != Whole)
            taken = end + 1;
    }
    mPending.erase(0, taken);
}

void JsonText::takeLine(std::string_view line) {
    if (line.find_first_not_of(" \t\r") != std::string_view::npos) {
        QJsonParseError failure{};
        const QJsonDocument document = documentIn(line, failure);
        if (mForm == NotKnown)
            mForm = document.isNull() ? Whole : Lines;
        if (mForm == Whole)
            return;
        if (document.isNull())
            mRecords.require(false, faultIn(mLines + 1, failure));
        addDocument(document, mRecords);
    }
    ++mLines;
}

Sheet JsonText::finish() {
    if (mForm == Lines) {
        takeLine(mPending);
    } else {
        QJsonParseError failure{};
        const QJsonDocument whole = documentIn(mPending, failure);
        if (whole.isNull()) {
            const std::string_view read = std::string_view(mPending).substr(0, failure.offset);
            mRecords.require(false, faultIn(mLines + 1 + std::count(read.begin(), read.end(), '\n'), failure));
        }
        mPending = std::string();
        addDocument(whole, mRecords);
    }
    return mRecords.finish();
}

Sheet readJsonFile(const QString &path, const QString &label, const RecordListener &listener,
                   const Progress &progress) {
    checkTextSize(path, label, largestTable);
    JsonText text(label, listener, progress);
    const QStringList warnings = forEachTextBlock(path, label, [&](std::string_view block) {
        progress.throwIfCancelled();
        text.add(block);
    });
    Sheet sheet = text.finish();
    sheet.warnings = warnings;
    return sheet;
}

} // namespace airportrisk
