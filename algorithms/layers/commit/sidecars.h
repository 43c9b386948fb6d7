#pragma once

#include <QStringList>

namespace airportrisk {

/// The files beside a dataset's main one that are part of it, whether they exist or not.
QStringList sidecarsOf(const QString &path, bool hasGeometry);

/// Whether two paths name one file or would, on a file system that ignores the case of the suffix.
bool isSameFile(const QString &path, const QString &other);

struct SharedFile {
    QString file;
    QString owner; ///< the main file of the other dataset
};

/// A file that writing this dataset would take from another one in its folder; empty texts if there is none.
SharedFile fileSharedWithNeighbour(const QString &path, bool hasGeometry);

} // namespace airportrisk
