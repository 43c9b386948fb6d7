#include "algorithms/layers/commit/file_system.h"

#include "algorithms/layers/gdal_support.h"
#include "algorithms/layers/output/sqlite_support.h"
#include "algorithms/text.h"

#include <QDateTime>
#include <QDir>
#include <QSaveFile>
#include <QStorageInfo>
#include <QThread>

#include <filesystem>

namespace airportrisk {

namespace {

/// On Windows a map that is still being drawn, or a virus scanner, holds a file for a moment. So a rename is tried
/// again for two seconds.
constexpr int renameRetries = 20;
constexpr int renamePauseMilliseconds = 100;

/// A disk with less room than this counts as full, since a file system keeps a few blocks for itself.
constexpr qint64 leastFreeBytes = 256LL * 1024;

bool renameOnce(const QString &from, const QString &to) {
    if (isInMemory(from))
        return VSIRename(from.toUtf8().constData(), to.toUtf8().constData()) == 0;
    // Unlike the renames of Qt and GDAL, this one replaces an existing file on Windows too.
    std::error_code failure;
    std::filesystem::rename(from.toStdU16String(), to.toStdU16String(), failure);
    return !failure;
}

} // namespace

bool isInMemory(const QString &path) {
    return path.startsWith(QLatin1String("/vsimem/")) || path == QLatin1String("/vsimem");
}

bool fileExists(const QString &path) {
    VSIStatBufL status;
    return VSIStatL(path.toUtf8().constData(), &status) == 0 && VSI_ISREG(status.st_mode);
}

QString reasonOfFailedWrite(const QString &folder, const QString &systemsReason) {
    const QStorageInfo disk(folder);
    const bool isFull = disk.isValid() && disk.bytesAvailable() >= 0 && disk.bytesAvailable() < leastFreeBytes;
    return isFull ? tr("the disk is full.") : systemsReason;
}

QString writeDurably(const QString &path, std::string_view content) {
    if (isInMemory(path)) {
        writeGdalFileOrFail(path, content, path);
        return {};
    }
    QSaveFile file(path);
    bool isWritten = file.open(QIODevice::WriteOnly | QIODevice::Unbuffered);
    // A write that only partly fits gives no reason; the next one does.
    while (isWritten && !content.empty()) {
        const qint64 bytes = file.write(content.data(), static_cast<qint64>(content.size()));
        isWritten = bytes > 0;
        if (isWritten)
            content.remove_prefix(static_cast<std::size_t>(bytes));
    }
    if (isWritten && file.commit())
        return {};
    return reasonOfFailedWrite(QFileInfo(path).path(), file.errorString());
}

bool renameOver(const QString &from, const QString &to) {
    for (int attempt = 0; !renameOnce(from, to); ++attempt) {
        if (attempt == renameRetries)
            return false;
        QThread::msleep(renamePauseMilliseconds);
    }
    return true;
}

bool giveSecondName(const QString &path, const QString &secondName) {
    if (isInMemory(path))
        return writeGdalFile(secondName, bytesInMemory(path));
    std::error_code failure;
    std::filesystem::create_hard_link(path.toStdU16String(), secondName.toStdU16String(), failure);
    return !failure || QFile::copy(path, secondName);
}

void removeFile(const QString &path) {
    VSIUnlink(path.toUtf8().constData());
}

void copyPermissions(const QString &from, const QString &to) {
    std::error_code failure;
    const std::filesystem::file_status status = std::filesystem::status(from.toStdU16String(), failure);
    if (!failure)
        std::filesystem::permissions(to.toStdU16String(), status.permissions(), failure);
}

QString sizeAndTimeOf(const QString &path) {
    const QFileInfo file(path);
    if (!file.isFile())
        return {};
    return QStringLiteral("%1 %2").arg(file.size()).arg(file.lastModified().toMSecsSinceEpoch());
}

QString obstacleToWriting(const QString &path) {
    const QFileInfo file(path);
    // Outside Windows this is a letter of the name, but GDAL would take it for a folder.
    if (file.fileName().contains('\\'))
        return tr("its name has a backslash. On this system, folders are separated by /.");
    if (isInMemory(path))
        return {};
    if (path.startsWith(QLatin1String("/vsi")) && !QFileInfo::exists(path.section('/', 0, 1)))
        return tr("of GDAL's virtual file systems, only /vsimem/ can be written to.");
    if (file.exists() && !file.isFile())
        return tr("it is not a regular file.");
    if (file.exists() &&
        (!file.isWritable() || (file.permissions() & (QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther)) == 0))
        return tr("the file is read-only.");
    // Missing folders will be made, so the nearest one that exists decides.
    QFileInfo folder(file.absolutePath());
    while (!folder.exists() && folder.absolutePath() != folder.absoluteFilePath())
        folder = QFileInfo(folder.absolutePath());
    if (!folder.isDir() || !folder.isWritable())
        return tr("'%1' is not a folder that can be written to.", folder.filePath());
    return {};
}

void settleDatabase(const QString &path) {
    const bool hasJournal = QFileInfo::exists(path + "-journal");
    constexpr qint64 leastDatabaseBytes = 512; // SQLite would take a shorter file for an empty database
    if ((!hasJournal && !QFileInfo::exists(path + "-wal")) || QFileInfo(path).size() < leastDatabaseBytes)
        return;
    // Reading is enough to clear a log. A journal goes with the next transaction that changes something, even if that
    // is rolled back. Both fail at once if the database is in use.
    const Database database = openDatabase(path.toUtf8(), SQLITE_OPEN_READWRITE);
    const char *statements = hasJournal ? "BEGIN IMMEDIATE; PRAGMA user_version = 0; ROLLBACK" : "PRAGMA user_version";
    sqlite3_exec(database.get(), statements, nullptr, nullptr, nullptr);
}

QString lockOn(const QString &path) {
    const QFileInfo file(path);
    if (!file.exists())
        return {};
    settleDatabase(path);
    // A database in edit mode has a log, even if that is empty. The others are SQLite's unfinished transactions, and
    // the lock files of Excel and LibreOffice.
    const QString name = file.fileName();
    const QString log = name + "-wal";
    for (const QString &lock : QStringList{log, name + "-journal", "~$" + name, ".~lock." + name + '#'})
        if (const QFileInfo found(file.dir().filePath(lock)); found.exists() && (lock == log || found.size() > 0))
            return tr("it is locked, as '%1' beside it shows. Close it in QGIS and in other programs.", lock);
    return {};
}

} // namespace airportrisk
