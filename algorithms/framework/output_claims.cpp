#include "algorithms/framework/output_claims.h"

#include "algorithms/layers/commit/file_system.h"
#include "algorithms/layers/commit/sidecars.h"
#include "algorithms/layers/database/table_transactions.h"
#include "algorithms/text.h"

#include <QFileInfo>

namespace airportrisk {

namespace {

/// Fails, unless the obstacle is empty.
void refuseOutput(const DataLocation &output, const QString &obstacle) {
    if (!obstacle.isEmpty())
        fail(output.parameter + QStringLiteral(": ") + tr("'%1' cannot be written: %2", output.shown(), obstacle));
}

} // namespace

void OutputClaims::claim(const Destination &destination, bool hasGeometry) {
    const DataLocation &output = destination.location;
    refuseOutput(output, destination.obstacle);
    if (destination.kind == Destination::Kind::Memory || destination.kind == Destination::Kind::Folder)
        return;
    for (const std::vector<DataLocation> *others : {&mInputs, &std::as_const(mOutputs)})
        for (const DataLocation &other : *others)
            if (output.collidesWith(other))
                fail(tr("%1: '%2' is also %3, which would be overwritten. Choose another path.", output.parameter,
                        output.shown(), other.parameter));
    mLoaded.refuseIfEdited(output);
    const bool isInDatabase =
        destination.kind == Destination::Kind::Table && (output.isOnServer() || isDatabaseFile(output.path));
    if (!isInDatabase)
        claimWholeFile(output, hasGeometry);
    else if (!output.isOnServer())
        refuseOutput(output, obstacleToWriting(output.path));
    if (destination.kind == Destination::Kind::Table)
        requireWritableTable(destination);
    mOutputs.push_back(output);
}

void OutputClaims::claimWholeFile(const DataLocation &output, bool hasGeometry) {
    const auto refuseShared = [&output](const QString &file, const QString &owner) {
        refuseOutput(output, tr("'%1' would be replaced, which is also part of %2. Choose another name.",
                                QFileInfo(file).fileName(), owner));
    };
    std::vector<DataLocation> others = mInputs;
    others.insert(others.end(), mOutputs.begin(), mOutputs.end());
    const QStringList sidecars = sidecarsOf(output.path, hasGeometry);
    others.insert(others.end(), mSidecars.begin(), mSidecars.end());
    const QString stem = QFileInfo(output.path).baseName();
    for (const DataLocation &other : others)
        if (QFileInfo(other.path).baseName().compare(stem, Qt::CaseInsensitive) == 0)
            for (const QString &file : sidecars + QStringList{output.path})
                if (isSameFile(file, other.path))
                    refuseShared(file, other.parameter);
    if (const SharedFile shared = fileSharedWithNeighbour(output.path, hasGeometry); !shared.file.isEmpty()) {
        const auto input = std::find_if(mInputs.begin(), mInputs.end(), [&](const DataLocation &one) {
            return one.collidesWith({{}, shared.owner, {}});
        });
        const QString name = '\'' + QFileInfo(shared.owner).fileName() + '\'';
        refuseShared(shared.file, input != mInputs.end() ? input->parameter + ' ' + name : name);
    }
    for (const QString &sidecar : sidecars)
        mSidecars.push_back({output.parameter, sidecar, {}});

    refuseOutput(output, obstacleToWriting(output.path));
    if (!mLoaded.uses(output)) // otherwise the lock may be QGIS's own; it is checked once the layer is closed
        refuseOutput(output, lockOn(output.path));
}

} // namespace airportrisk
