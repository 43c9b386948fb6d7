#pragma once

#include <QStringList>

#include <string_view>
#include <vector>

namespace airportrisk {

/// Puts files in place by renames, which undo themselves unless all succeed. Paths may be in GDAL's /vsimem/.
class FileReplacement {
public:
    FileReplacement() = default;
    ~FileReplacement();
    FileReplacement(const FileReplacement &) = delete;
    FileReplacement &operator=(const FileReplacement &) = delete;

    /// Writes the content beside its place, with the permissions of the file that is there.
    void write(const QString &path, std::string_view content);
    /// These two are for files that may not exist, and take effect in `apply`.
    void remove(const QString &path) { mOutdated << path; }
    void keep(const QString &path, const QString &otherName) { mKept.emplace_back(path, otherName); }

    void apply();

private:
    void move(const QString &from, const QString &to, const QString &output);
    void undo();

    QStringList mTargets;
    QStringList mPartial;
    QStringList mOutdated;
    std::vector<std::pair<QString, QString>> mKept;
    std::vector<std::pair<QString, QString>> mMoves;
};

/// On disk or in /vsimem/.
bool fileExists(const QString &path);
/// Twelve random hexadecimal digits.
QString uniqueWord();

/// Why a file could not be written here, or an empty text. It changes nothing.
QString obstacleToWriting(const QString &path);
/// The same, for a file that some program has open.
QString lockOn(const QString &path);

} // namespace airportrisk
