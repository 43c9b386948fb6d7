#include "algorithms/layers/long_table.h"

#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/users_work.h"
#include "algorithms/qgis_compat.h"

#include <sqlite3.h>

#include <cstring>

namespace airportrisk {

namespace {

using Statement = std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt *)>;

void expectSuccess(bool succeeded) {
    if (!succeeded)
        throw std::bad_alloc();
}

Statement prepared(sqlite3 *database, const QByteArray &sql) {
    sqlite3_stmt *statement = nullptr;
    expectSuccess(sqlite3_prepare_v2(database, sql.constData(), -1, &statement, nullptr) == SQLITE_OK);
    return {statement, sqlite3_finalize};
}

QByteArray textFrom(sqlite3 *database, const char *query) {
    const Statement statement = prepared(database, query);
    expectSuccess(sqlite3_step(statement.get()) == SQLITE_ROW);
    return reinterpret_cast<const char *>(sqlite3_column_text(statement.get(), 0));
}

void executeIn(sqlite3 *database, const QByteArray &sql) {
    expectSuccess(sqlite3_exec(database, sql.constData(), nullptr, nullptr, nullptr) == SQLITE_OK);
}

} // namespace

LongTable::LongTable(QString path, const QgsFields &fields)
    : mPath(std::move(path)), mDatabase(nullptr, sqlite3_close) {
    sqlite3 *database = nullptr;
    sqlite3_open_v2(":memory:", &database, SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX, nullptr);
    mDatabase.reset(database);
    const std::string_view bytes = bytesInMemory(mPath);
    const auto size = static_cast<sqlite3_int64>(bytes.size());
    auto *copy = static_cast<unsigned char *>(sqlite3_malloc64(bytes.size()));
    expectSuccess(database != nullptr && copy != nullptr);
    std::memcpy(copy, bytes.data(), bytes.size());
    expectSuccess(sqlite3_deserialize(database, "main", copy, size, size,
                                      SQLITE_DESERIALIZE_FREEONCLOSE | SQLITE_DESERIALIZE_RESIZEABLE) == SQLITE_OK);
    sqlite3_int64 largest = std::numeric_limits<sqlite3_int64>::max();
    sqlite3_file_control(database, "main", SQLITE_FCNTL_SIZE_LIMIT, &largest);

    // GDAL's triggers count the rows one by one.
    mTriggers = textFrom(
        database, "SELECT group_concat(sql, ';') FROM sqlite_master WHERE name GLOB 'trigger_*_feature_count_*'");
    executeIn(database, "PRAGMA journal_mode = OFF; BEGIN;" +
                            textFrom(database, "SELECT group_concat(printf('DROP TRIGGER \"%w\"', name), ';') FROM "
                                               "sqlite_master WHERE name GLOB 'trigger_*_feature_count_*'"));
    mInsertion = textFrom(database, "SELECT printf('INSERT INTO \"%w\" ', table_name) FROM gpkg_contents") + "(\"" +
                 fields.names().join(QLatin1String("\", \"")).toUtf8() + "\") VALUES ";
    for (const QgsField &field : fields)
        mKinds.push_back(field.type() == compat::realField   ? Cell::Real
                         : field.type() == compat::textField ? Cell::Text
                                                             : Cell::Integer);
    mSeal.addData(fields.names().join('\n').toUtf8());
}

LongTable::Cell LongTable::cellOf(const QVariant &value, Cell::Kind kind) {
    if (compat::isNull(value))
        return {};
    if (kind != Cell::Text)
        return {kind, value.toDouble()};
    const QString text = value.toString();
    const auto [known, isNew] = mTexts.try_emplace(text.constData());
    if (isNew)
        known->second = {text, text.toUtf8()};
    return {kind, 0, &known->second.second};
}

void LongTable::add(const QVector<QVariant> &values) {
    constexpr qint64 rowsPerRound = 10000;
    for (std::size_t field = 0; field < mKinds.size(); ++field) {
        const Cell &cell = mCells.emplace_back(cellOf(values[static_cast<int>(field)], mKinds[field]));
        // The bytes that sealGeoPackage would read back.
        if (mKinds[field] == Cell::Real)
            mSealedBytes.append(reinterpret_cast<const char *>(&cell.number), sizeof cell.number);
        else if (cell.kind == Cell::Text)
            mSealedBytes.append(cell.text->constData(), cell.text->size() + 1);
        else
            mSealedBytes.append(cell.kind == Cell::Null ? std::string() : std::to_string(static_cast<int>(cell.number)))
                .push_back('\0');
    }
    if (++mRows % rowsPerRound == 0)
        handOver();
}

void LongTable::handOver() {
    mSeal.addData(QByteArray::fromRawData(mSealedBytes.data(), static_cast<int>(mSealedBytes.size())));
    mSealedBytes.clear();
    if (mInserting.valid())
        mInserting.get();
    const std::size_t size = mCells.size();
    mInserting = std::async(std::launch::async, [this, cells = std::move(mCells)] { insert(cells); });
    mCells = {};
    mCells.reserve(size);
}

void LongTable::insert(const std::vector<Cell> &cells) const {
    const std::size_t width = mKinds.size();
    const QByteArray row = "(?" + QByteArray(", ?").repeated(static_cast<int>(width) - 1) + ')';
    std::size_t next = 0;
    for (const std::size_t rows : {100, 1}) {
        const Statement statement =
            prepared(mDatabase.get(), mInsertion + row + QByteArray(',' + row).repeated(static_cast<int>(rows) - 1));
        while (next + rows * width <= cells.size()) {
            for (int place = 1; place <= static_cast<int>(rows * width); ++place) {
                const Cell &cell = cells[next++];
                if (cell.kind == Cell::Text)
                    sqlite3_bind_text(statement.get(), place, cell.text->constData(),
                                      static_cast<int>(cell.text->size()), nullptr);
                else if (cell.kind == Cell::Null)
                    sqlite3_bind_null(statement.get(), place);
                else
                    sqlite3_bind_double(statement.get(), place, cell.number); // an integer column makes it whole
            }
            expectSuccess(sqlite3_step(statement.get()) == SQLITE_DONE && sqlite3_reset(statement.get()) == SQLITE_OK);
        }
    }
}

void LongTable::finish() {
    handOver();
    mInserting.get();
    executeIn(mDatabase.get(),
              mTriggers + "; UPDATE gpkg_ogr_contents SET feature_count = " + QByteArray::number(mRows) + "; COMMIT");
    sqlite3_int64 size = 0;
    const unsigned char *bytes = sqlite3_serialize(mDatabase.get(), "main", &size, SQLITE_SERIALIZE_NOCOPY);
    expectSuccess(bytes != nullptr &&
                  writeGdalFile(mPath, {reinterpret_cast<const char *>(bytes), static_cast<std::size_t>(size)}));
    mDatabase.reset();
    setSeal(mPath, mSeal.result().toHex());
}

} // namespace airportrisk
