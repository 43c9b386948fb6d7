#pragma once

#include "algorithms/tables/formats/json_records.h"

namespace airportrisk {

/// A list of flat objects, one object per line, pandas' other orientations, or a trace of readsb. It comes in blocks,
/// which may end anywhere. Lines are read as they come; any other form is held whole.
class JsonText {
public:
    explicit JsonText(const QString &label, const RecordListener &listener = {}, const Progress &progress = {})
        : mRecords(label, listener, progress) {}

    void add(std::string_view block);
    Sheet finish();

private:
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
