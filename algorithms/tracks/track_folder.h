#pragma once

#include "algorithms/framework/run.h"

namespace airportrisk {

/// A folder with files of tracks, in any format that a single file may have.
class TrackFolder {
public:
    /// Lists the folder that the parameter names, if it is given. It warns of the files that are no table or layer,
    /// unless they are sidecar files, and fails if no others are left.
    TrackFolder(Run &run, ParameterName parameter);

    std::size_t size() const { return mPaths.size(); }
    /// Reads one file. If that holds something else than tracks, it warns, accounts for the rows, and returns nothing.
    std::optional<Table> read(std::size_t index);
    /// Reports an error if the folder is given, and none of the files that were read holds tracks.
    void requireTracks() const;

private:
    /// Opens a file as a single one would be opened.
    TableSource sourceOf(const QString &path) const;

    Run &mRun;
    ParameterName mParameter;
    QStringList mPaths;
    QStringList mReasons; ///< a line for each file that was read and holds no tracks
};

} // namespace airportrisk
