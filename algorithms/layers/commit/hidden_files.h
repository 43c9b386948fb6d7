#pragma once

#include <QLockFile>
#include <QStringList>

#include <memory>
#include <vector>

namespace airportrisk {

/// The hidden files that one run has in one folder, all named .airportrisk-<its mark>.<something>. One of them is a
/// lock, by which another run can tell whether their owner is still alive. They are removed with this object.
class HiddenFiles {
public:
    /// Makes the folder if need be, and takes a new mark. Fails if nothing can be written there.
    explicit HiddenFiles(const QString &folder);
    ~HiddenFiles();
    HiddenFiles(HiddenFiles &&) = default;
    HiddenFiles &operator=(HiddenFiles &&) = delete;

    /// Takes over the hidden files of each run that was killed in this folder.
    static std::vector<HiddenFiles> abandonedIn(const QString &folder);

    const QString &folder() const { return mFolder; }
    /// Returns the path of the hidden file with this ending.
    QString path(const QString &ending) const;
    /// Leaves the files on the disk, for a later run to deal with.
    void abandon() { mLock.reset(); }

private:
    HiddenFiles(QString folder, QString mark);

    QString mFolder;
    QString mMark;
    std::unique_ptr<QLockFile> mLock; ///< null if the files are not this object's to remove
};

/// Returns twelve random hexadecimal digits, for the name of a temporary file.
QString uniqueWord();

/// Lists the hidden files that an interrupted run of release 1.0.0 or 1.1.0 left in the folder. Nothing records what
/// they were, and one may be the only copy of an earlier result.
QStringList leftByEarlierReleases(const QString &folder);

} // namespace airportrisk
