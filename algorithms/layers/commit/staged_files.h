#pragma once

#include "algorithms/layers/commit/file_replacement.h"

namespace airportrisk {

/// A dataset that is about to be replaced.
struct ReplacedFile {
    QString path;
    bool existed = false;
    QString keptAs; ///< where the earlier one goes, if it holds the user's work
    QString reasonToKeep;
};

/// The first of name-backup-1, name-backup-2 and so on that is free, sidecars included.
QString backupPathFor(const QString &path);

/// Output files that are first made in memory, where no write can fail, and then put in place all together or not at
/// all. GDAL's drivers do not report every failed write, so they never write to the disk themselves.
class StagedFiles {
public:
    StagedFiles();
    ~StagedFiles();
    StagedFiles(const StagedFiles &) = delete;
    StagedFiles &operator=(const StagedFiles &) = delete;

    /// The GDAL path to write a dataset to instead of `path`. Sidecars written beside it come along.
    QString stage(const QString &path, bool hasGeometry = true);
    /// A file that is no dataset. With a `reasonToKeep`, the one that is there gets another name.
    void write(const QString &path, const QByteArray &content, const QString &reasonToKeep = {});
    /// Forgets what was staged after `count()` returned this number.
    void dropFrom(std::size_t count) { mFiles.resize(count); }
    std::size_t count() const { return mFiles.size(); }

    /// Hands every file to the replacement, which is then ready to be applied.
    std::vector<ReplacedFile> handTo(FileReplacement &replacement) const;

private:
    struct File {
        QString path;
        bool hasGeometry = false;
        bool isDataset = true;
        QString reasonToKeep = {};
    };

    QString folderOf(std::size_t index) const;

    QString mRoot;
    std::vector<File> mFiles;
};

} // namespace airportrisk
