#pragma once

#include "algorithms/tables/formats/json_records.h"

namespace airportrisk {

/// A list of flat objects, one object per line, pandas' other orientations, or a trace of readsb. It comes in blocks,
/// which may end anywhere. Lines are read as they come; any other form is held whole.
class JsonText {
public:
    explicit JsonText(const QString &label, const Schema *schema = nullptr, const Progress &progress = {})
        : mRecords(label, schema, progress) {}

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

/// With a schema, a long log is reduced while it is read.
Sheet readJsonFile(const QString &path, const QString &label, const Schema *schema, const Progress &progress);

} // namespace airportrisk
