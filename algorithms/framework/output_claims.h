#pragma once

#include "algorithms/layers/commit/destination.h"
#include "algorithms/layers/project/loaded_layers.h"

namespace airportrisk {

/// Refuses, before anything is calculated, an output that cannot be written or that would harm something else.
class OutputClaims {
public:
    /// Both arguments must outlive this object.
    OutputClaims(const std::vector<DataLocation> &inputs, const LoadedLayers &loaded)
        : mInputs(inputs), mLoaded(loaded) {}

    /// Reserves a destination. Fails if it or a sidecar of it is an input, another output or part of another dataset,
    /// if it is read-only, locked or being edited, or if it is of a kind that cannot be written safely.
    void claim(const Destination &destination, bool hasGeometry);

private:
    /// Reserves a file that is replaced as a whole, with its sidecars.
    void claimWholeFile(const DataLocation &output, bool hasGeometry);

    const std::vector<DataLocation> &mInputs;
    const LoadedLayers &mLoaded;
    std::vector<DataLocation> mOutputs;
    std::vector<DataLocation> mSidecars;
};

} // namespace airportrisk
