#include "algorithms/framework/interrupted_runs.h"

#include "algorithms/framework/inputs.h"
#include "algorithms/layers/commit/destination.h"
#include "algorithms/layers/commit/file_system.h"
#include "algorithms/layers/commit/folder_change.h"

#include <QFileInfo>

#include <set>

namespace airportrisk {

namespace {

/// Returns the paths that a value names. Some may be no path at all, such as the name of a scenario.
QStringList pathsNamedBy(const QgsProcessingParameterDefinition &parameter, const QVariant &value,
                         QgsProcessingContext &context) {
    if (const auto *output = dynamic_cast<const QgsProcessingDestinationParameter *>(&parameter)) {
        const std::optional<Destination> destination = Destination::of(*output, value, context);
        return destination ? QStringList{destination->location.path} : QStringList();
    }
    QStringList paths;
    for (const QVariant &item : itemsOf(value))
        paths << pathOfInput(item, context);
    return paths;
}

} // namespace

void recoverInterruptedRuns(const QgsProcessingAlgorithm &algorithm, const QVariantMap &parameters,
                            QgsProcessingContext &context, Findings &findings) {
    std::set<QString> folders;
    std::set<QString> files;
    for (const QgsProcessingParameterDefinition *parameter : algorithm.parameterDefinitions()) {
        for (const QString &path : pathsNamedBy(*parameter, parameters.value(parameter->name()), context)) {
            const QFileInfo named(path);
            if (named.isDir()) {
                folders.insert(named.canonicalFilePath());
            } else if (named.isFile()) {
                folders.insert(QFileInfo(named.canonicalFilePath()).path());
                files.insert(path);
            } else if (parameter->isDestination() && !path.isEmpty()) {
                folders.insert(named.absolutePath());
            }
        }
    }
    for (const QString &folder : folders)
        FolderChange::recover(folder, findings);
    // SQLite undoes an interrupted transaction itself, but only for a program that may write.
    for (const QString &file : files)
        if (QFileInfo::exists(file + "-journal"))
            settleDatabase(file);
}

} // namespace airportrisk
