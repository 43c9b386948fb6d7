#pragma once

#include "algorithms/tables/formats/record_listener.h"
#include "engine/common/progress.h"

namespace airportrisk {

/// How a QGIS provider numbers the records of a text file.
enum class FeatureIds : std::uint8_t { ByLine, ByRecord };

struct TextForm {
    char separator = '\0'; ///< by default the one under which the most headers are recognised
    int skippedLines = 0;
    FeatureIds ids = FeatureIds::ByRecord;
};

/// Splits UTF-8 text that comes in blocks, which may end anywhere.
class DelimitedText {
public:
    /// `leadingBytes` are gathered to find the separator.
    DelimitedText(HeaderScore score, const TextForm &form, RecordListener listener = {},
                  std::size_t leadingBytes = 1 << 20);

    void add(std::string_view block);
    Sheet finish(const QString &label);
    std::size_t bytesHeld() const { return mSheet.bytesHeld() + mPending.size(); }

    /// Where splitting has come to.
    struct Position {
        qint64 line = 1;
        qint64 records = 0;
        // Inside a cell, QGIS's text provider counts only the kind of line end that it met first.
        char firstLineEnd = '\0';
        qint64 linesAhead = 0;
        qint64 unclosedQuoteLine = 0;
    };

private:
    void split(bool isAll);

    HeaderScore mScore;
    TextForm mForm;
    RecordListener mListener;
    std::size_t mBytesNeeded;
    std::string mPending;
    Position mPosition;
    Sheet mSheet;
};

Sheet parseDelimitedText(std::string_view text, const QString &label, const HeaderScore &score,
                         const TextForm &form = {});

} // namespace airportrisk
