#pragma once

#include <QString>

#include <vector>

namespace airportrisk {

/// Output files that are first made in memory, where no write can fail, and then put in place all together or not at
/// all. GDAL's drivers do not report every failed write, so they never write to the disk themselves.
class StagedFiles {
public:
    StagedFiles();
    ~StagedFiles();
    StagedFiles(const StagedFiles &) = delete;
    StagedFiles &operator=(const StagedFiles &) = delete;

    /// The GDAL path to write to instead of `path`. Companion files written beside it come along.
    QString stage(const QString &path);
    void write(const QString &path, const QByteArray &content);
    /// Forgets what was staged after `count()` returned this number.
    void dropFrom(std::size_t count) { mPaths.resize(count); }
    std::size_t count() const { return mPaths.size(); }

    /// Fails, with every earlier file as it was, if any file cannot be written or replaced.
    void commit();

private:
    QString folderOf(std::size_t index) const;

    QString mRoot;
    std::vector<QString> mPaths;
};

/// Why a file could not be written here, or an empty text. It changes nothing.
QString obstacleToWriting(const QString &path);

} // namespace airportrisk
