#pragma once

#include "algorithms/layers/project/loaded_layers.h"

namespace airportrisk {

/// Refuses, before anything is calculated, an output that cannot be written or that would harm something else.
class OutputClaims {
public:
    /// Both arguments must outlive this object.
    OutputClaims(const std::vector<FileUse> &inputs, const LoadedLayers &loaded) : mInputs(inputs), mLoaded(loaded) {}

    /// Reserves the file for an output. Fails if it or a sidecar of it is an input, another output or part of another
    /// dataset, or if it is read-only, locked or being edited.
    void claim(const FileUse &output, bool hasGeometry);

private:
    const std::vector<FileUse> &mInputs;
    const LoadedLayers &mLoaded;
    std::vector<FileUse> mOutputs;
    std::vector<FileUse> mSidecars;
};

} // namespace airportrisk
