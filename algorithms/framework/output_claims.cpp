#include "algorithms/framework/output_claims.h"

#include "algorithms/layers/commit/file_replacement.h"
#include "algorithms/layers/commit/sidecars.h"
#include "algorithms/text.h"

#include <QFileInfo>

namespace airportrisk {

void OutputClaims::claim(const FileUse &output, bool hasGeometry) {
    if (output.path.isEmpty())
        return;
    const auto refuse = [&output](const QString &obstacle) {
        if (!obstacle.isEmpty())
            fail(output.parameter + QStringLiteral(": ") + tr("'%1' cannot be written: %2", output.path, obstacle));
    };
    const auto refuseShared = [&](const QString &file, const QString &owner) {
        refuse(tr("'%1' would be replaced, which is also part of %2. Choose another name.", QFileInfo(file).fileName(),
                  owner));
    };
    std::vector<FileUse> others = mInputs;
    others.insert(others.end(), mOutputs.begin(), mOutputs.end());
    for (const FileUse &other : others)
        if (output.collidesWith(other))
            fail(tr("%1: '%2' is also %3, which would be overwritten. Choose another path.", output.parameter,
                    output.path, other.parameter));
    mOutputs.push_back(output);
    mLoaded.refuseIfEdited(output);
    if (!output.layerName.isEmpty())
        return;

    const QStringList sidecars = sidecarsOf(output.path, hasGeometry);
    others.insert(others.end(), mSidecars.begin(), mSidecars.end());
    const QString stem = QFileInfo(output.path).baseName();
    for (const FileUse &other : others)
        if (QFileInfo(other.path).baseName().compare(stem, Qt::CaseInsensitive) == 0)
            for (const QString &file : sidecars + QStringList{output.path})
                if (isSameFile(file, other.path))
                    refuseShared(file, other.parameter);
    if (const SharedFile shared = fileSharedWithNeighbour(output.path, hasGeometry); !shared.file.isEmpty()) {
        const auto input = std::find_if(mInputs.begin(), mInputs.end(), [&](const FileUse &one) {
            return one.collidesWith({{}, shared.owner, {}});
        });
        const QString name = '\'' + QFileInfo(shared.owner).fileName() + '\'';
        refuseShared(shared.file, input != mInputs.end() ? input->parameter + ' ' + name : name);
    }
    for (const QString &sidecar : sidecars)
        mSidecars.push_back({output.parameter, sidecar, {}});

    refuse(obstacleToWriting(output.path));
    if (!mLoaded.uses(output)) // otherwise the lock may be QGIS's own; it is checked once the layer is closed
        refuse(lockOn(output.path));
}

} // namespace airportrisk
