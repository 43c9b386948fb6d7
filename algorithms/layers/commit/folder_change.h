#pragma once

#include "algorithms/layers/commit/hidden_files.h"
#include "algorithms/tables/findings/findings.h"

#include <string_view>

namespace airportrisk {

/// Replaces files in one folder so that each name holds a whole file at every moment, and so that all can be undone.
///
/// The new files are first written under hidden names. A journal then lists the steps. Each step gives the earlier
/// file a second name, and renames the new one over it. If the run is killed, `recover` reads the journal.
class FolderChange {
public:
    explicit FolderChange(const QString &folder) : mHidden(folder) {}

    /// Writes the new content of a file, with the permissions of the one that it will replace.
    void write(const QString &name, std::string_view content);
    /// Has `apply` remove this file, unless it gets new content.
    void remove(const QString &name) { stepFor(name); }
    /// Has `apply` keep the earlier file under another name.
    void keep(const QString &name, const QString &backupName) { stepFor(name).backupName = backupName; }

    /// Carries out the steps. After a failure, call `undo`. The change is final once this object is gone.
    void apply();
    /// Puts the earlier files back. If that fails too, the journal stays for the next run.
    void undo();

    /// Undoes what killed runs have left half done in this folder, clears their hidden files, and reports both.
    static void recover(const QString &folder, Findings &findings);

private:
    /// What happens to one file.
    struct Step {
        QString name;
        QString backupName = {};
        bool hasNewContent = false; ///< otherwise the file is removed
        QString before = {};        ///< `sizeAndTimeOf` the earlier file
        QString after = {};         ///< the same of the new one
        bool isDone = false;
    };

    explicit FolderChange(HiddenFiles abandoned) : mHidden(std::move(abandoned)) {}

    Step &stepFor(const QString &name);
    QString pathOf(const Step &step) const { return mHidden.folder() + '/' + step.name; }
    QString hiddenPathOf(const Step &step, const char *kind) const;
    /// Returns where the earlier file is while the change can be undone: at its backup's name, or at a hidden one.
    QString earlierPathOf(const Step &step) const;
    void carryOut(Step &step);
    /// Returns false if the earlier file cannot be put back.
    bool takeBack(const Step &step) const;
    void writeJournal() const;
    void readJournal();
    void recoverFromJournal(Findings &findings);

    HiddenFiles mHidden;
    std::vector<Step> mSteps;
    bool mIsStuck = false; ///< `undo` has failed
};

} // namespace airportrisk
