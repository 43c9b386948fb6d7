#pragma once

#include "algorithms/tables/formats/json_records.h"

namespace airportrisk {

/// Turns JSON into a sheet. It may be a list of flat objects, one object per line, one of pandas' other orientations,
/// or an aircraft's trace from the ADS-B decoder readsb. The text comes in blocks, which may end anywhere. Lines are
/// read as they come; any other form is held whole.
class JsonText {
public:
    explicit JsonText(const QString &label, const RecordListener &listener = {}, const Progress &progress = {})
        : mRecords(label, listener, progress) {}

    void add(std::string_view block);
    Sheet finish();

private:
    /// Whether each line is a document of its own. The first line that is not blank decides.
    enum Form : std::uint8_t { NotKnown, Lines, Whole };

    void takeLine(std::string_view line);

    Form mForm = NotKnown;
    qint64 mLines = 0; ///< before what is pending
    std::string mPending;
    JsonRecords mRecords;
};

/// Reads a file in any of the forms that JsonText knows. Fails if it is too large or has another form.
Sheet readJsonFile(const QString &path, const QString &label, const RecordListener &listener, const Progress &progress);

} // namespace airportrisk
