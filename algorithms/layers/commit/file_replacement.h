#pragma once

#include "algorithms/layers/commit/folder_change.h"

#include <functional>
#include <map>

namespace airportrisk {

/// Puts files in place in any number of folders, all of them or none. Paths may be in GDAL's /vsimem/.
class FileReplacement {
public:
    /// Writes the content to a hidden file beside `path`.
    void write(const QString &path, std::string_view content);
    /// Has `apply` remove this file, if it exists and gets no new content.
    void remove(const QString &path);
    /// Has `apply` keep this file, if it exists, under another path in the same folder.
    void keep(const QString &path, const QString &backupPath);

    /// Puts the files in place, and then calls `commitRest`. If a file is locked or cannot be renamed, or if
    /// `commitRest` throws, it fails and leaves the earlier files as they were.
    void apply(const std::function<void()> &commitRest);

private:
    FolderChange &changeAround(const QString &path);

    QStringList mWritten;
    std::map<QString, FolderChange> mChanges; ///< by folder
};

} // namespace airportrisk
