#pragma once

#include <QString>

#include <string_view>

// What the commit needs of a file system. Every path may be on disk or in GDAL's /vsimem/.
namespace airportrisk {

bool isInMemory(const QString &path);
/// Whether there is a regular file at this path.
bool fileExists(const QString &path);

/// Writes a file through to the disk. Returns why that failed, or an empty text.
QString writeDurably(const QString &path, std::string_view content);
/// Returns the reason for a failed write in this folder: that its disk is full, or else `systemsReason`.
QString reasonOfFailedWrite(const QString &folder, const QString &systemsReason);

/// Renames a file over another in one step, so that the new name never stands empty. Returns false if that fails.
bool renameOver(const QString &from, const QString &to);
/// Gives a file a second name: a hard link, or a copy on a file system without those. Returns false if that fails.
bool giveSecondName(const QString &path, const QString &secondName);
void removeFile(const QString &path);
void copyPermissions(const QString &from, const QString &to);

/// Returns a text that changes when the file is written to, but not when it is renamed. It is empty if there is no
/// such file on disk.
QString sizeAndTimeOf(const QString &path);

/// Returns why a file could not be written here, or an empty text if it could. It changes nothing.
QString obstacleToWriting(const QString &path);
/// Has SQLite clear the log or journal that a killed program left beside a database. One that is in use stays.
void settleDatabase(const QString &path);
/// Returns a sentence for the user if a lock file shows that some program has this file open, or else an empty text.
QString lockOn(const QString &path);

} // namespace airportrisk
