#include "algorithms/layers/staged_files.h"

#include "algorithms/text.h"

#include <cpl_string.h>
#include <cpl_vsi.h>

#include <QDir>
#include <QSaveFile>
#include <QUuid>

namespace airportrisk {
namespace {

QString uniqueWord() {
    return QUuid::createUuid().toString(QUuid::Id128).left(12);
}

/// Files that would describe the old content if they stayed beside the new.
QStringList companionsOf(const QFileInfo &file) {
    QStringList paths;
    const QString suffix = file.suffix().toLower();
    const QString base = file.dir().filePath(file.completeBaseName());
    for (const char *ending : {".aux.xml", ".ovr", "-wal", "-shm"})
        paths << file.filePath() + QLatin1String(ending);
    if (suffix == QLatin1String("shp"))
        for (const char *ending : {".qix", ".sbn", ".sbx", ".qpj", ".prj", ".cpg"})
            paths << base + QLatin1String(ending);
    return paths;
}

/// Renames that undo themselves unless they are kept.
class Replacement {
public:
    Replacement() = default;
    Replacement(const Replacement &) = delete;
    Replacement &operator=(const Replacement &) = delete;
    ~Replacement() {
        for (auto move = mMoves.rbegin(); move != mMoves.rend(); ++move)
            QDir().rename(move->second, move->first);
        for (const QString &path : mKept ? mSetAside : mPartial)
            QFile::remove(path);
    }

    void prepare(const QString &path, const char *data, qint64 size) {
        if (const QString obstacle = obstacleToWriting(path); !obstacle.isEmpty())
            fail(tr("'%1' cannot be written: %2", path, obstacle));
        const QString partial = hiddenBeside(path, "partial");
        QDir().mkpath(QFileInfo(path).absolutePath());
        QSaveFile file(partial);
        if (!file.open(QIODevice::WriteOnly) || file.write(data, size) != size || !file.flush() || !file.commit())
            fail(tr("'%1' cannot be written: %2", path, file.errorString()));
        mPartial << partial;
        mTargets << path;
    }

    void apply(const QStringList &outdated) {
        for (const QString &path : mTargets + outdated) {
            if (QFileInfo(path).isFile()) {
                mSetAside << hiddenBeside(path, "old");
                move(path, mSetAside.back(), path);
            }
        }
        for (int index = 0; index < mTargets.size(); ++index)
            move(mPartial[index], mTargets[index], mTargets[index]);
        mMoves.clear();
        mKept = true;
    }

private:
    static QString hiddenBeside(const QString &path, const char *kind) {
        return QFileInfo(path).dir().filePath(
            QStringLiteral(".airportrisk-%1.%2").arg(uniqueWord(), QLatin1String(kind)));
    }

    void move(const QString &from, const QString &to, const QString &output) {
        if (!QDir().rename(from, to))
            fail(tr("'%1' cannot be replaced. Close it in QGIS and in other programs.", output));
        mMoves.emplace_back(from, to);
    }

    QStringList mTargets;
    QStringList mPartial;
    QStringList mSetAside;
    std::vector<std::pair<QString, QString>> mMoves;
    bool mKept = false;
};

} // namespace

QString obstacleToWriting(const QString &path) {
    const QFileInfo file(path);
    if (file.exists() && !file.isFile())
        return tr("it is not a regular file.");
    if (file.exists() &&
        (!file.isWritable() || (file.permissions() & (QFile::WriteOwner | QFile::WriteGroup | QFile::WriteOther)) == 0))
        return tr("the file is read-only.");
    // SQLite's unfinished transactions, and the lock files of Excel and LibreOffice.
    const QString name = file.fileName();
    for (const QString &lock : QStringList{name + "-wal", name + "-journal", "~$" + name, ".~lock." + name + '#'})
        if (file.exists() && QFileInfo(file.dir().filePath(lock)).size() > 0)
            return tr("it is locked, as '%1' beside it shows. Close it in QGIS and in other programs.", lock);
    QFileInfo folder(file.absolutePath());
    while (!folder.exists() && folder.absolutePath() != folder.absoluteFilePath())
        folder = QFileInfo(folder.absolutePath());
    return folder.isDir() && folder.isWritable()
               ? QString()
               : tr("'%1' is not a folder that can be written to.", folder.filePath());
}

StagedFiles::StagedFiles() : mRoot(QStringLiteral("/vsimem/airportrisk-") + uniqueWord()) {}

StagedFiles::~StagedFiles() {
    VSIRmdirRecursive(mRoot.toUtf8().constData());
}

QString StagedFiles::folderOf(std::size_t index) const {
    return mRoot + '/' + QString::number(index);
}

QString StagedFiles::stage(const QString &path) {
    const QFileInfo file(path);
    mPaths.push_back(file.isSymLink() ? file.symLinkTarget() : file.absoluteFilePath());
    const QString folder = folderOf(mPaths.size() - 1);
    VSIRmdirRecursive(folder.toUtf8().constData());
    VSIMkdirRecursive(folder.toUtf8().constData(), 0700);
    return folder + '/' + QFileInfo(mPaths.back()).fileName();
}

void StagedFiles::write(const QString &path, const QByteArray &content) {
    VSILFILE *file = VSIFOpenL(stage(path).toUtf8().constData(), "wb");
    const auto size = static_cast<std::size_t>(content.size());
    const bool written = file != nullptr && VSIFWriteL(content.constData(), 1, size, file) == size;
    if (file == nullptr || VSIFCloseL(file) != 0 || !written)
        fail(tr("'%1' cannot be written: %2", path, tr("out of memory.")));
}

void StagedFiles::commit() {
    Replacement replacement;
    QStringList outdated;
    for (std::size_t index = 0; index < mPaths.size(); ++index) {
        const QFileInfo target(mPaths[index]);
        const CPLStringList names(VSIReadDirRecursive(folderOf(index).toUtf8().constData()));
        for (int entry = 0; entry < names.size(); ++entry) {
            const QString name = QString::fromUtf8(names[entry]);
            if (name.endsWith('/'))
                continue;
            vsi_l_offset size = 0;
            const GByte *data = VSIGetMemFileBuffer((folderOf(index) + '/' + name).toUtf8().constData(), &size, FALSE);
            replacement.prepare(target.dir().filePath(name), reinterpret_cast<const char *>(data),
                                static_cast<qint64>(size));
        }
        outdated << companionsOf(target);
    }
    replacement.apply(outdated);
}

} // namespace airportrisk
