#pragma once

#include <QStringList>

#include <string_view>
#include <vector>

namespace airportrisk {

/// Puts files in place by renaming them, and undoes the renames unless all succeed. Paths may be in GDAL's /vsimem/.
class FileReplacement {
public:
    FileReplacement() = default;
    ~FileReplacement();
    FileReplacement(const FileReplacement &) = delete;
    FileReplacement &operator=(const FileReplacement &) = delete;

    /// Writes the content to a hidden file beside `path`, with the permissions of the file that it will replace.
    void write(const QString &path, std::string_view content);
    /// Has `apply` remove this file, if it exists.
    void remove(const QString &path) { mOutdated << path; }
    /// Has `apply` give this file another name, if it exists.
    void keep(const QString &path, const QString &otherName) { mKept.emplace_back(path, otherName); }

    /// Carries out all the renames. If a file is locked or cannot be renamed, it fails and leaves the earlier files as
    /// they were.
    void apply();

private:
    /// Renames a file, or undoes all renames so far and fails with a message about `output`.
    void move(const QString &from, const QString &to, const QString &output);
    void undo();

    QStringList mTargets;
    QStringList mPartial; ///< the hidden file for each target
    QStringList mOutdated;
    std::vector<std::pair<QString, QString>> mKept;  ///< each path with its other name
    std::vector<std::pair<QString, QString>> mMoves; ///< the renames that are done, from and to
};

/// Whether there is a regular file at this path, on disk or in /vsimem/.
bool fileExists(const QString &path);
/// Returns twelve random hexadecimal digits, for the name of a temporary file.
QString uniqueWord();

/// Returns why a file could not be written here, or an empty text if it could. It changes nothing.
QString obstacleToWriting(const QString &path);
/// Returns a sentence for the user if a lock file shows that some program has this file open, or else an empty text.
QString lockOn(const QString &path);

} // namespace airportrisk
