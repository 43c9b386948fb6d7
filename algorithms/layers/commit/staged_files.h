#pragma once

#include "algorithms/layers/commit/file_replacement.h"

namespace airportrisk {

/// Tells what happens to the earlier file at the path of an output.
struct ReplacedFile {
    QString path;
    bool existed = false;
    QString keptAs;       ///< where the earlier one goes, if it holds the user's work
    QString reasonToKeep; ///< a clause for a message
};

/// Returns the first of name-backup-1, name-backup-2 and so on that is free, sidecars included.
QString backupPathFor(const QString &path);

/// Holds output files in memory until all are made, so that they can be put in place together or not at all. GDAL's
/// drivers do not report every failed write, so they never write to the disk themselves.
class StagedFiles {
public:
    StagedFiles();
    ~StagedFiles();
    StagedFiles(const StagedFiles &) = delete;
    StagedFiles &operator=(const StagedFiles &) = delete;

    /// Returns the GDAL path to write a dataset to instead of `path`. Sidecars written beside it come along.
    QString stage(const QString &path, bool hasGeometry = true);
    /// Stages a copy of a dataset with its sidecars, to be changed and put back. Returns the GDAL path of the copy.
    QString stageCopyOf(const QString &path);
    /// Returns the GDAL path to write a backup to. It is put in place as it is written, without a seal.
    QString stageBackup(const QString &path);
    /// Returns a GDAL path for a file with this name that goes nowhere.
    QString scratch(const QString &name) const { return mRoot + '/' + name; }
    /// Stages a file that is no dataset. With a `reasonToKeep`, the earlier file gets a backup name instead of being
    /// replaced.
    void write(const QString &path, const QByteArray &content, const QString &reasonToKeep = {});
    /// Forgets what was staged after `count()` returned this number.
    void dropFrom(std::size_t count) { mFiles.resize(count); }
    std::size_t count() const { return mFiles.size(); }

    /// Hands every file to the replacement, which is then ready to be applied. On the way it seals GeoPackages, and has
    /// earlier files kept that hold the user's work.
    std::vector<ReplacedFile> handTo(FileReplacement &replacement) const;

private:
    struct File {
        QString path;
        bool hasGeometry = false;
        bool isDataset = true; ///< a new one, which is sealed and held against the earlier one
        QString reasonToKeep = {};
    };

    /// Returns the folder in /vsimem/ that holds one staged file and its sidecars.
    QString folderOf(std::size_t index) const;

    QString mRoot;
    std::vector<File> mFiles;
};

} // namespace airportrisk
