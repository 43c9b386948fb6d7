#include "algorithms/layers/commit/folder_change.h"

#include "algorithms/layers/commit/file_system.h"
#include "algorithms/text.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace airportrisk {

namespace {

constexpr const char *journalEnding = "journal";

/// A journal may have come with a folder from someone else, so it may only name files in that folder.
bool staysInFolder(const QString &name) {
    return !name.contains('/') && !name.contains('\\') && name != QLatin1String("..");
}

} // namespace

FolderChange::Step &FolderChange::stepFor(const QString &name) {
    const auto known =
        std::find_if(mSteps.begin(), mSteps.end(), [&name](const Step &step) { return step.name == name; });
    return known != mSteps.end() ? *known : mSteps.emplace_back(Step{name});
}

QString FolderChange::hiddenPathOf(const Step &step, const char *kind) const {
    return mHidden.path(QString::number(&step - mSteps.data()) + '.' + kind);
}

QString FolderChange::earlierPathOf(const Step &step) const {
    if (step.backupName.isEmpty())
        return hiddenPathOf(step, "earlier");
    return mHidden.folder() + '/' + step.backupName;
}

void FolderChange::write(const QString &name, std::string_view content) {
    Step &step = stepFor(name);
    step.hasNewContent = true;
    const QString hidden = hiddenPathOf(step, "new");
    if (const QString reason = writeDurably(hidden, content); !reason.isEmpty())
        fail(tr("'%1' cannot be written: %2", pathOf(step), reason));
    copyPermissions(pathOf(step), hidden);
    step.after = sizeAndTimeOf(hidden);
}

void FolderChange::writeJournal() const {
    QJsonArray steps;
    for (const Step &step : mSteps)
        steps << QJsonObject{
            {"name", step.name}, {"backup", step.backupName}, {"before", step.before}, {"after", step.after}};
    const std::string content = QJsonDocument(steps).toJson().toStdString();
    if (const QString reason = writeDurably(mHidden.path(journalEnding), content); !reason.isEmpty())
        fail(tr("'%1' cannot be written: %2", mHidden.folder(), reason));
}

void FolderChange::readJournal() {
    QFile journal(mHidden.path(journalEnding));
    if (!journal.open(QIODevice::ReadOnly))
        return;
    const QJsonArray entries = QJsonDocument::fromJson(journal.readAll()).array();
    for (const auto &entry : entries) {
        const auto text = [&entry](const char *key) { return entry.toObject().value(asText(key)).toString(); };
        if (!staysInFolder(text("name")) || !staysInFolder(text("backup"))) {
            mSteps.clear();
            return;
        }
        mSteps.push_back({text("name"), text("backup"), !text("after").isEmpty(), text("before"), text("after")});
    }
}

void FolderChange::carryOut(Step &step) {
    const QString path = pathOf(step);
    bool isDone = true;
    if (step.hasNewContent) {
        if (fileExists(path) && !giveSecondName(path, earlierPathOf(step)))
            fail(tr("'%1' cannot be written: %2", path,
                    reasonOfFailedWrite(mHidden.folder(), tr("the earlier file cannot be set aside."))));
        isDone = renameOver(hiddenPathOf(step, "new"), path);
    } else if (fileExists(path)) {
        isDone = renameOver(path, earlierPathOf(step));
    }
    if (!isDone)
        fail(tr("'%1' cannot be replaced. Close it in QGIS and in other programs.", path));
    step.isDone = true;
}

void FolderChange::apply() {
    for (Step &step : mSteps)
        step.before = sizeAndTimeOf(pathOf(step));
    writeJournal();
    // Outdated sidecars go first, so that none ever describes a new file.
    for (const bool hasNewContent : {false, true})
        for (Step &step : mSteps)
            if (step.hasNewContent == hasNewContent)
                carryOut(step);
}

bool FolderChange::takeBack(const Step &step) const {
    const QString earlier = earlierPathOf(step);
    if (!step.isDone) {
        // The step may have stopped halfway, when the earlier file already had its second name. Another file of
        // that name is someone else's.
        if (step.hasNewContent && fileExists(pathOf(step)) && sizeAndTimeOf(earlier) == step.before)
            removeFile(earlier);
        return true;
    }
    if (fileExists(earlier))
        return renameOver(earlier, pathOf(step));
    if (step.hasNewContent && step.before.isEmpty())
        removeFile(pathOf(step));
    return true;
}

void FolderChange::undo() {
    for (auto step = mSteps.rbegin(); step != mSteps.rend(); ++step)
        mIsStuck = !takeBack(*step) || mIsStuck;
    if (mIsStuck)
        mHidden.abandon();
}

void FolderChange::recoverFromJournal(Findings &findings) {
    readJournal();
    QStringList names;
    bool isComplete = true;
    bool isChangedSince = false;
    for (Step &step : mSteps) {
        const QString now = sizeAndTimeOf(pathOf(step));
        step.isDone = now == step.after && !fileExists(hiddenPathOf(step, "new"));
        isComplete = isComplete && step.isDone;
        isChangedSince = isChangedSince || (!step.isDone && now != step.before);
        if (step.hasNewContent)
            names << step.name;
    }
    const QString folder = mHidden.folder();
    if (mSteps.empty()) {
        findings.note(tr("The hidden files of an interrupted run are cleared from '%1'.", folder));
        return;
    }
    // These have been there to be used ever since, so they stay.
    if (isComplete) {
        findings.warn(tr("A run was interrupted just after it replaced these files in '%1': %2. Its outputs in other "
                         "folders or in a database may still be the earlier ones.",
                         folder, names));
        return;
    }
    // Putting an earlier file back would destroy whatever was done to the new one since.
    if (isChangedSince) {
        findings.warn(tr("A run was interrupted while it replaced these files in '%1': %2. Some have changed since, so "
                         "they are left as they are, and may not belong together. Make them again.",
                         folder, names));
        return;
    }
    undo();
    if (mIsStuck)
        fail(tr("A run was interrupted while it replaced these files in '%1': %2. The earlier ones cannot be put back. "
                "Close them in QGIS and in other programs.",
                folder, names));
    findings.warn(
        tr("A run was interrupted while it replaced these files in '%1': %2. They are put back as they were before it.",
           folder, names));
}

void FolderChange::recover(const QString &folder, Findings &findings) {
    for (HiddenFiles &abandoned : HiddenFiles::abandonedIn(folder))
        FolderChange(std::move(abandoned)).recoverFromJournal(findings);
    if (const QStringList names = leftByEarlierReleases(folder); !names.isEmpty())
        findings.warn(
            tr("An interrupted run of an earlier release left hidden files in '%1': %2. One that ends in .old "
               "is an earlier result. Delete them if you miss nothing.",
               folder, names),
            Gravity::Formality);
}

} // namespace airportrisk
