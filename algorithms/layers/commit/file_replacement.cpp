#include "algorithms/layers/commit/file_replacement.h"

#include "algorithms/layers/commit/file_system.h"
#include "algorithms/text.h"

#include <QFileInfo>

namespace airportrisk {

FolderChange &FileReplacement::changeAround(const QString &path) {
    const QString folder = QFileInfo(path).path();
    return mChanges.try_emplace(folder, folder).first->second;
}

void FileReplacement::write(const QString &path, std::string_view content) {
    if (const QString obstacle = obstacleToWriting(path); !obstacle.isEmpty())
        fail(tr("'%1' cannot be written: %2", path, obstacle));
    mWritten << path;
    changeAround(path).write(QFileInfo(path).fileName(), content);
}

void FileReplacement::remove(const QString &path) {
    if (fileExists(path))
        changeAround(path).remove(QFileInfo(path).fileName());
}

void FileReplacement::keep(const QString &path, const QString &backupPath) {
    if (fileExists(path))
        changeAround(path).keep(QFileInfo(path).fileName(), QFileInfo(backupPath).fileName());
}

void FileReplacement::apply(const std::function<void()> &commitRest) {
    for (const QString &path : std::as_const(mWritten))
        if (const QString lock = lockOn(path); !lock.isEmpty())
            fail(tr("'%1' cannot be written: %2", path, lock));
    try {
        for (auto &[folder, change] : mChanges)
            change.apply();
        commitRest();
    } catch (...) {
        for (auto &[folder, change] : mChanges)
            change.undo();
        throw;
    }
    mChanges.clear();
}

} // namespace airportrisk
