#include "algorithms/layers/commit/file_replacement.h"

#include "algorithms/layers/gdal_support.h"
#include "algorithms/text.h"

#include <cpl_vsi.h>

#include <QDir>
#include <QSaveFile>
#include <QThread>
#include <QUuid>

#include <filesystem>

namespace airportrisk {

namespace {

/// On Windows a map that is still being drawn, or a virus scanner, holds a file for a moment. So a rename is tried
/// again for two seconds.
constexpr int renameRetries = 20;
constexpr int renamePauseMilliseconds = 100;

bool isInMemory(const QString &path) {
    return path.startsWith(QLatin1String("/vsimem/"));
}

/// Returns a new hidden name in the same folder, so that renaming it never crosses file systems.
QString hiddenBeside(const QString &path, const char *kind) {
    return QFileInfo(path).dir().filePath(QStringLiteral(".airportrisk-%1.%2").arg(uniqueWord(), QLatin1String(kind)));
}

bool renameFile(const QString &from, const QString &to) {
    return VSIRename(from.toUtf8().constData(), to.toUtf8().constData()) == 0;
}

void removeFiles(const QStringList &paths) {
    for (const QString &path : paths)
        VSIUnlink(path.toUtf8().constData());
}

void copyPermissions(const QString &from, const QString &to) {
    std::error_code failure;
    const std::filesystem::file_status status = std::filesystem::status(from.toStdU16String(), failure);
    if (!failure)
        std::filesystem::permissions(to.toStdU16String(), status.permissions(), failure);
}

} // namespace

bool fileExists(const QString &path) {
    VSIStatBufL status;
    return VSIStatL(path.toUtf8().constData(), &status) == 0 && VSI_ISREG(status.st_mode);
}

QString uniqueWord() {
    return QUuid::createUuid().toString(QUuid::Id128).left(12);
}

FileReplacement::~FileReplacement() {
    removeFiles(mPartial);
}

void FileReplacement::write(const QString &path, std::string_view content) {
    if (const QString obstacle = obstacleToWriting(path); !obstacle.isEmpty())
        fail(tr("'%1' cannot be written: %2", path, obstacle));
    const QString partial = hiddenBeside(path, "partial");
    mPartial << partial;
    mTargets << path;
    if (isInMemory(path)) {
        writeGdalFileOrFail(partial, content, path);
        return;
    }
    QDir().mkpath(QFileInfo(path).absolutePath());
    QSaveFile file(partial);
    const auto size = static_cast<qint64>(content.size());
    if (!file.open(QIODevice::WriteOnly) || file.write(content.data(), size) != size || !file.flush() || !file.commit())
        fail(tr("'%1' cannot be written: %2", path, file.errorString()));
    copyPermissions(path, partial);
}

void FileReplacement::move(const QString &from, const QString &to, const QString &output) {
    for (int attempt = 0; !renameFile(from, to); ++attempt) {
        if (attempt == renameRetries) {
            undo();
            fail(tr("'%1' cannot be replaced. Close it in QGIS and in other programs.", output));
        }
        QThread::msleep(renamePauseMilliseconds);
    }
    mMoves.emplace_back(from, to);
}

void FileReplacement::undo() {
    for (; !mMoves.empty(); mMoves.pop_back())
        renameFile(mMoves.back().second, mMoves.back().first);
}

void FileReplacement::apply() {
    for (const QString &path : std::as_const(mTargets))
        if (const QString lock = lockOn(path); !lock.isEmpty())
            fail(tr("'%1' cannot be written: %2", path, lock));
    for (const auto &[path, otherName] : mKept)
        if (fileExists(path))
            move(path, otherName, path);
    QStringList setAside;
    for (const QString &path : mTargets + mOutdated) {
        if (fileExists(path)) {
            setAside << hiddenBeside(path, "old");
            move(path, setAside.back(), path);
        }
    }
    for (int index = 0; index < mTargets.size(); ++index)
        move(mPartial[index], mTargets[index], mTargets[index]);
    mPartial.clear();
    removeFiles(setAside);
}

QString obstacleToWriting(const QString &path) {
    if (isInMemory(path))
        return {};
    const QFileInfo file(path);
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

QString lockOn(const QString &path) {
    const QFileInfo file(path);
    if (!file.exists())
        return {};
    // A database in edit mode has an empty log. So has one that was left behind, which SQLite clears on closing it.
    const QString name = file.fileName();
    const QString log = name + "-wal";
    if (const QFileInfo found(file.dir().filePath(log)); found.exists() && found.size() == 0) {
        const GdalErrors quiet;
        GDALClose(GDALOpenEx(path.toUtf8().constData(), GDAL_OF_VECTOR | GDAL_OF_RASTER | GDAL_OF_UPDATE, nullptr,
                             nullptr, nullptr));
    }
    // The others are SQLite's unfinished transactions, and the lock files of Excel and LibreOffice.
    for (const QString &lock : QStringList{log, name + "-journal", "~$" + name, ".~lock." + name + '#'})
        if (const QFileInfo found(file.dir().filePath(lock)); found.exists() && (lock == log || found.size() > 0))
            return tr("it is locked, as '%1' beside it shows. Close it in QGIS and in other programs.", lock);
    return {};
}

} // namespace airportrisk
