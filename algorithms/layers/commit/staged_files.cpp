#include "algorithms/layers/commit/staged_files.h"

#include "algorithms/layers/commit/file_system.h"
#include "algorithms/layers/commit/sidecars.h"
#include "algorithms/layers/commit/users_work.h"
#include "algorithms/layers/gdal_support.h"
#include "algorithms/text.h"

#include <cpl_string.h>

#include <QDir>

#include <future>

namespace airportrisk {

namespace {

void writeFolder(const QString &staged, const QString &target, FileReplacement &replacement) {
    const CPLStringList names(VSIReadDirRecursive(staged.toUtf8().constData()));
    for (int entry = 0; entry < names.size(); ++entry)
        if (const QString name = QString::fromUtf8(names[entry]); !name.endsWith('/'))
            replacement.write(QDir(target).filePath(name), bytesInMemory(staged + '/' + name));
}

/// Has the replacement give a dataset and its sidecars a backup name, and returns the new path of the main file.
QString keepBeside(const QString &path, FileReplacement &replacement) {
    QString kept = backupPathFor(path);
    const QStringList files = sidecarsOf(path, true) << path;
    const QStringList keptFiles = sidecarsOf(kept, true) << kept;
    // A table's text file does not take along the .prj of a shapefile beside it.
    const QString shared = fileSharedWithNeighbour(path, true).file;
    for (int index = 0; index < files.size(); ++index)
        if (files[index] != shared)
            replacement.keep(files[index], keptFiles[index]);
    return kept;
}

} // namespace

QString backupPathFor(const QString &path) {
    const QFileInfo file(path);
    for (int number = 1;; ++number) {
        QString kept = file.dir().filePath(
            QStringLiteral("%1-backup-%2.%3").arg(file.completeBaseName(), QString::number(number), file.suffix()));
        const QStringList files = sidecarsOf(kept, true) << kept;
        if (std::none_of(files.begin(), files.end(), fileExists))
            return kept;
    }
}

StagedFiles::StagedFiles() : mRoot(QStringLiteral("/vsimem/airportrisk-") + uniqueWord()) {
    VSIMkdir(mRoot.toUtf8().constData(), 0700);
}

StagedFiles::~StagedFiles() {
    VSIRmdirRecursive(mRoot.toUtf8().constData());
}

QString StagedFiles::folderOf(std::size_t index) const {
    return mRoot + '/' + QString::number(index);
}

QString StagedFiles::stage(const QString &path, bool hasGeometry) {
    const QFileInfo file(path);
    QString target = path;
    if (!path.startsWith(QLatin1String("/vsimem/")))
        target = file.isSymLink() ? file.symLinkTarget() : file.absoluteFilePath();
    mFiles.push_back({target, hasGeometry});
    const QString folder = folderOf(mFiles.size() - 1);
    VSIRmdirRecursive(folder.toUtf8().constData()); // it may hold a file that `dropFrom` forgot
    VSIMkdirRecursive(folder.toUtf8().constData(), 0700);
    return folder + '/' + QFileInfo(target).fileName();
}

QString StagedFiles::stageCopyOf(const QString &path) {
    QString staged = stage(path, false);
    mFiles.back().isDataset = false;
    const GdalErrors errors;
    const QString &original = mFiles.back().path;
    const Dataset dataset(GDALOpenEx(original.toUtf8().constData(), GDAL_OF_VECTOR, nullptr, nullptr, nullptr));
    const CPLStringList parts(dataset ? GDALGetFileList(dataset.get()) : nullptr);
    QStringList files = sidecarsOf(original, true) << original;
    for (int index = 0; index < parts.size(); ++index)
        files << QString::fromUtf8(parts[index]);
    files.removeDuplicates();
    for (const QString &file : std::as_const(files)) {
        const QString copy = QFileInfo(staged).path() + '/' + QFileInfo(file).fileName();
        if (fileExists(file) && CPLCopyFile(copy.toUtf8().constData(), file.toUtf8().constData()) != 0)
            failWithGdalsReason(path);
    }
    return staged;
}

QString StagedFiles::stageBackup(const QString &path) {
    QString staged = stage(path, false);
    mFiles.back().isDataset = false;
    return staged;
}

void StagedFiles::write(const QString &path, const QByteArray &content, const QString &reasonToKeep) {
    writeGdalFileOrFail(stage(path, false), {content.constData(), static_cast<std::size_t>(content.size())}, path);
    mFiles.back().isDataset = false;
    mFiles.back().reasonToKeep = reasonToKeep;
}

std::vector<ReplacedFile> StagedFiles::handTo(FileReplacement &replacement) const {
    std::vector<ReplacedFile> replaced;
    std::future<void> writing; // the disk works while checksums are made
    for (std::size_t index = 0; index < mFiles.size(); ++index) {
        const File &file = mFiles[index];
        const QFileInfo target(file.path);
        const QString staged = folderOf(index) + '/' + target.fileName();
        if (!fileExists(staged))
            fail(tr("'%1' cannot be written: %2", file.path, tr("GDAL has made no file of that name.")));
        if (file.isDataset && isGeoPackage(target.filePath()))
            sealGeoPackage(staged);
        if (writing.valid())
            writing.get();
        writing =
            std::async(std::launch::async, writeFolder, folderOf(index), target.dir().path(), std::ref(replacement));

        ReplacedFile &earlier = replaced.emplace_back(ReplacedFile{file.path, fileExists(file.path), {}, {}});
        if (earlier.existed)
            earlier.reasonToKeep = file.isDataset ? workThatWouldBeLost(file.path, staged) : file.reasonToKeep;
    }
    if (writing.valid())
        writing.get();
    for (std::size_t index = 0; index < mFiles.size(); ++index) {
        for (const QString &sidecar : sidecarsOf(mFiles[index].path, mFiles[index].hasGeometry))
            replacement.remove(sidecar); // it would describe the old content
        if (!replaced[index].reasonToKeep.isEmpty())
            replaced[index].keptAs = keepBeside(mFiles[index].path, replacement);
    }
    return replaced;
}

} // namespace airportrisk
