#include "algorithms/layers/output/long_table.h"

#include "algorithms/layers/commit/content_checksum.h"
#include "algorithms/layers/commit/users_work.h"
#include "algorithms/layers/output/memory_database.h"
#include "algorithms/qgis_compat.h"

#include <cmath>

namespace airportrisk {

namespace {

/// The rows in one transaction, and between two checks for cancelling.
constexpr std::size_t rowsPerRound = 10000;
/// The rows in one INSERT, which spreads the cost of running a statement.
constexpr std::size_t rowsPerStatement = 100;

/// One value of a row: the text if there is one, or else the number.
struct LongCell {
    const std::string *text;
    double number;
};

void bindCell(const Statement &statement, int place, const LongCell &cell) {
    if (cell.text != nullptr)
        sqlite3_bind_text(statement.get(), place, cell.text->data(), static_cast<int>(cell.text->size()), nullptr);
    else if (std::isfinite(cell.number))
        sqlite3_bind_double(statement.get(), place, cell.number); // an integer column makes it whole
    else
        sqlite3_bind_null(statement.get(), place);
}

/// Inserts whole rows of `width` cells in one transaction. `insertion` is the statement up to and including VALUES.
void insertCells(MemoryDatabase &database, const QByteArray &insertion, std::size_t width,
                 const std::vector<LongCell> &cells) {
    constexpr std::size_t mostBesideText = 24; // a number, its type, and a share of the row's id and the tree
    std::size_t bytes = 0;
    for (const LongCell &cell : cells)
        bytes += mostBesideText + (cell.text != nullptr ? cell.text->size() : 0);
    database.makeRoomFor(2 * bytes); // pages are at least half full
    database.execute("BEGIN");
    const QByteArray row = "(?" + QByteArray(", ?").repeated(static_cast<int>(width) - 1) + ')';
    std::size_t next = 0;
    // The rows that do not fill a long statement go in one by one.
    for (const std::size_t rows : {rowsPerStatement, std::size_t{1}}) {
        const Statement statement =
            database.statement(insertion + row + QByteArray(',' + row).repeated(static_cast<int>(rows) - 1));
        while (next + rows * width <= cells.size()) {
            for (int place = 1; place <= static_cast<int>(rows * width); ++place)
                bindCell(statement, place, cells[next++]);
            database.execute(statement);
        }
    }
    database.execute("COMMIT");
}

} // namespace

LongTable::LongTable(QString path, const QgsFields &fields, LongRows rows, const Progress &progress)
    : mPath(std::move(path)), mNames(fields.names()), mRows(std::move(rows)), mProgress(progress.silent()) {
    for (const QgsField &field : fields) {
        if (field.type() == compat::realField)
            mKinds.push_back(Kind::Real);
        else if (field.type() == compat::textField)
            mKinds.push_back(Kind::Text);
        else
            mKinds.push_back(Kind::Integer);
    }
    for (const QVector<QVariant> &pattern : mRows.patterns) {
        auto &texts = mTexts.emplace_back();
        for (const QVariant &value : pattern)
            texts.push_back(compat::isNull(value) ? std::nullopt : std::optional(value.toString().toStdString()));
    }
    mFilling = std::async(std::launch::async, [this] { fill(); });
}

void LongTable::forEachRow(const LongRows::Visitor &visit) const {
    std::size_t count = 0;
    mRows.forEach([&](std::size_t pattern, const double *numbers) {
        if (++count % rowsPerRound == 0) {
            mProgress.throwIfCancelled();
            if (mIsAbandoned)
                throw Cancelled();
        }
        visit(pattern, numbers);
    });
}

void LongTable::fill() const {
    MemoryDatabase database(mPath);
    // GDAL's triggers count the rows one by one. They are dropped, and made again once the count is known.
    const QByteArray ofTriggers = " FROM sqlite_master WHERE name GLOB 'trigger_*_feature_count_*'";
    const QByteArray triggers = database.textFrom("SELECT group_concat(sql, ';')" + ofTriggers);
    database.execute(database.textFrom("SELECT group_concat(printf('DROP TRIGGER \"%w\"', name), ';')" + ofTriggers));
    const QByteArray insertion = "INSERT INTO " + sqlName(database.textFrom("SELECT table_name FROM gpkg_contents")) +
                                 "(\"" + mNames.join(QLatin1String("\", \"")).toUtf8() + "\") VALUES ";

    std::vector<LongCell> cells;
    qulonglong count = 0;
    forEachRow([&](std::size_t pattern, const double *numbers) {
        for (std::size_t field = 0; field < mKinds.size(); ++field) {
            const std::optional<std::string> &text = mTexts[pattern][field];
            if (mKinds[field] == Kind::Text)
                cells.push_back({text ? &*text : nullptr, NAN});
            else
                cells.push_back({nullptr, *numbers++});
        }
        if (++count % rowsPerRound == 0) {
            insertCells(database, insertion, mKinds.size(), cells);
            cells.clear();
        }
    });
    insertCells(database, insertion, mKinds.size(), cells);
    database.execute(triggers + "; UPDATE gpkg_ogr_contents SET feature_count = " + QByteArray::number(count));
    database.putBack();
}

QByteArray LongTable::checksum() const {
    ContentChecksum content(mNames);
    forEachRow([&](std::size_t pattern, const double *numbers) {
        for (std::size_t field = 0; field < mKinds.size(); ++field) {
            const std::optional<std::string> &text = mTexts[pattern][field];
            if (mKinds[field] == Kind::Text) {
                content.addText(text ? *text : std::string_view());
                continue;
            }
            const double number = *numbers++;
            if (mKinds[field] == Kind::Real)
                content.addReal(std::isfinite(number) ? number : 0);
            else if (std::isfinite(number))
                content.addInteger(static_cast<qint64>(number));
            else
                content.addText({});
        }
    });
    return content.result();
}

void LongTable::finish() {
    const QByteArray seal = checksum(); // while the other thread is still filling
    mFilling.get();
    setSeal(mPath, seal);
}

} // namespace airportrisk
