#include "algorithms/layers/commit/hidden_files.h"

#include "algorithms/layers/commit/file_system.h"
#include "algorithms/text.h"

#include <cpl_string.h>
#include <cpl_vsi.h>

#include <QDir>
#include <QUuid>

#include <set>

namespace airportrisk {

namespace {

constexpr const char *hiddenPrefix = ".airportrisk-";
constexpr const char *lockEnding = "lock";

/// Whether a process on another computer still lives cannot be seen. Its lock is respected for a day.
constexpr int foreignLockMilliseconds = 24 * 3600 * 1000;

QStringList hiddenNamesIn(const QString &folder) {
    QStringList names;
    const CPLStringList entries(VSIReadDir(folder.toUtf8().constData()));
    for (int index = 0; index < entries.size(); ++index)
        if (const QString name = asText(entries[index]); name.startsWith(QLatin1String(hiddenPrefix)))
            names << name;
    return names;
}

} // namespace

QString uniqueWord() {
    constexpr int digits = 12;
    return QUuid::createUuid().toString(QUuid::Id128).left(digits);
}

HiddenFiles::HiddenFiles(QString folder, QString mark)
    : mFolder(std::move(folder)), mMark(std::move(mark)), mLock(std::make_unique<QLockFile>(path(lockEnding))) {
    mLock->setStaleLockTime(foreignLockMilliseconds);
}

HiddenFiles::HiddenFiles(const QString &folder) : HiddenFiles(folder, uniqueWord()) {
    if (isInMemory(folder)) // no other process can see it
        return;
    QDir().mkpath(folder);
    if (!mLock->tryLock())
        fail(tr("'%1' cannot be written: %2", folder,
                reasonOfFailedWrite(folder, tr("'%1' is not a folder that can be written to.", folder))));
}

HiddenFiles::~HiddenFiles() {
    if (!mLock)
        return;
    for (const QString &name : hiddenNamesIn(mFolder)) {
        const QString file = mFolder + '/' + name;
        if (file.startsWith(path({})) && file != path(lockEnding)) // the lock goes last, by itself
            removeFile(file);
    }
}

std::vector<HiddenFiles> HiddenFiles::abandonedIn(const QString &folder) {
    std::set<QString> marks;
    const QStringList foreign = leftByEarlierReleases(folder);
    for (const QString &name : isInMemory(folder) ? QStringList() : hiddenNamesIn(folder))
        if (!foreign.contains(name))
            marks.insert(name.mid(asText(hiddenPrefix).size()).section('.', 0, 0));
    std::vector<HiddenFiles> abandoned;
    for (const QString &mark : marks) {
        HiddenFiles files(folder, mark);
        if (files.mLock->tryLock())
            abandoned.push_back(std::move(files));
        else
            files.abandon();
    }
    return abandoned;
}

QString HiddenFiles::path(const QString &ending) const {
    return mFolder + '/' + hiddenPrefix + mMark + '.' + ending;
}

QStringList leftByEarlierReleases(const QString &folder) {
    QStringList names;
    for (const QString &name : hiddenNamesIn(folder))
        if (name.endsWith(QLatin1String(".old")) || name.endsWith(QLatin1String(".partial")))
            names << name;
    return names;
}

} // namespace airportrisk
