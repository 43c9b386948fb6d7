#pragma once

#include <QByteArray>

#include <memory>
#include <sqlite3.h>

namespace airportrisk {

using Database = std::unique_ptr<sqlite3, int (*)(sqlite3 *)>;
using Statement = std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt *)>;

/// Opens a database for use by one thread at a time. A failure shows when its first statement is prepared.
inline Database openDatabase(const QByteArray &name, int flags) {
    sqlite3 *database = nullptr;
    sqlite3_open_v2(name.constData(), &database, flags | SQLITE_OPEN_NOMUTEX, nullptr);
    return {database, sqlite3_close};
}

/// Prepares a statement, or returns null if that fails.
inline Statement prepared(const Database &database, const QByteArray &sql) {
    sqlite3_stmt *statement = nullptr;
    sqlite3_prepare_v2(database.get(), sql.constData(), -1, &statement, nullptr);
    return {statement, sqlite3_finalize};
}

/// Quotes the name of a table or a column for SQL.
inline QByteArray sqlName(QByteArray name) {
    return '"' + name.replace('"', "\"\"") + '"';
}

} // namespace airportrisk
