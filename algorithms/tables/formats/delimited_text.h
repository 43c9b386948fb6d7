#pragma once

#include "algorithms/tables/formats/record_listener.h"
#include "engine/common/progress.h"

namespace airportrisk {

/// How a QGIS provider numbers the records of a text file.
enum class FeatureIds : std::uint8_t { ByLine, ByRecord };

/// What is known beforehand of how a text is split and its records are numbered.
struct TextForm {
    char separator = '\0'; ///< by default the one under which the most headers are recognised
    int skippedLines = 0;
    FeatureIds ids = FeatureIds::ByRecord;
};

/// Splits CSV and its like into a sheet. The text is in UTF-8 and comes in blocks, which may end anywhere.
class DelimitedText {
public:
    /// Splitting starts once more than `leadingBytes` have come, since the separator is found from those.
    DelimitedText(HeaderScore score, const TextForm &form, RecordListener listener = {},
                  std::size_t leadingBytes = 1 << 20);

    void add(std::string_view block);
    /// Splits what is left and returns the sheet. Fails, with `label` in the message, if a quotation mark is never
    /// closed.
    Sheet finish(const QString &label);
    std::size_t bytesHeld() const { return mSheet.bytesHeld() + mPending.size(); }

    /// Where splitting has come to.
    struct Position {
        qint64 line = 1;
        qint64 records = 0;
        // Inside a cell, QGIS's text provider counts only the kind of line end that it met first.
        char firstLineEnd = '\0';
        qint64 linesAhead = 0;        ///< how far that provider's count is ahead of `line`
        qint64 unclosedQuoteLine = 0; ///< 0 if there is none
    };

private:
    /// Moves the complete lines of the pending text to the sheet, and with `isAll` its last line too.
    void split(bool isAll);

    HeaderScore mScore;
    TextForm mForm;
    RecordListener mListener;
    std::size_t mBytesNeeded; ///< before the pending text is split
    std::string mPending;
    Position mPosition;
    Sheet mSheet;
};

/// Splits a text that is in memory as a whole.
Sheet parseDelimitedText(std::string_view text, const QString &label, const HeaderScore &score,
                         const TextForm &form = {});

} // namespace airportrisk
