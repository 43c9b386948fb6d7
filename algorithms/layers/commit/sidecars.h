#pragma once

#include <QStringList>

namespace airportrisk {

/// Lists the files that belong to a dataset beside its main one, such as a shapefile's .dbf, whether they exist or not.
QStringList sidecarsOf(const QString &path, bool hasGeometry);

/// Whether two paths name one file or would, on a file system that ignores the case of the suffix.
bool isSameFile(const QString &path, const QString &other);

/// A file that two datasets in one folder would both count as theirs, such as the .prj of roads.shp and roads.csv.
struct SharedFile {
    QString file;
    QString owner; ///< the main file of the other dataset
};

/// Finds a file that writing this dataset would take from another one in its folder. The texts are empty if there is
/// none.
SharedFile fileSharedWithNeighbour(const QString &path, bool hasGeometry);

} // namespace airportrisk
