#include "algorithms/tables/delimited_text.h"

#include "algorithms/tables/spreadsheet_text.h"
#include "algorithms/text.h"

namespace airportrisk {
namespace {

/// RFC 4180, with any line ending. GDAL's reader cannot serve: it hides line numbers and guesses at the header.
class Splitter {
public:
    Splitter(std::string_view text, char separator, const TextForm &form)
        : mText(text), mSeparator(separator), mIds(form.ids) {
        if (const std::size_t end = text.find_first_of("\r\n"); end != std::string_view::npos)
            mFirstLineEnd = text[end];
        while (mLine <= form.skippedLines && mAt < mText.size()) {
            mAt = std::min(mText.find_first_of("\r\n", mAt), mText.size());
            endLine();
        }
    }

    Sheet split(std::size_t mostRecords, const Progress &progress) {
        Sheet sheet;
        sheet.origin = Sheet::DelimitedText;
        sheet.separator = mSeparator;
        while (mAt < mText.size() && sheet.size() < mostRecords && unclosedQuoteLine == 0) {
            if (!atLineEnd()) {
                if (sheet.size() % 65536 == 0)
                    progress.throwIfCancelled();
                sheet.startRecord(mLine,
                                  mIds == FeatureIds::ByLine ? mLine + mLinesAhead : static_cast<qint64>(sheet.size()));
                do
                    sheet.addCell(withoutFormulaGuard(nextCell()));
                while (take(mSeparator));
            }
            endLine();
        }
        return sheet;
    }

    qint64 unclosedQuoteLine = 0;

private:
    bool atLineEnd() const { return mAt >= mText.size() || mText[mAt] == '\n' || mText[mAt] == '\r'; }
    bool take(char letter) {
        const bool found = mAt < mText.size() && mText[mAt] == letter;
        mAt += found ? 1 : 0;
        return found;
    }

    void endLine() {
        take('\r');
        take('\n');
        ++mLine;
    }

    std::string_view restOfCell() {
        const std::size_t start = mAt;
        while (!atLineEnd() && mText[mAt] != mSeparator)
            ++mAt;
        return mText.substr(start, mAt - start);
    }

    std::string_view nextCell() {
        while (take(' ')) {
        }
        if (mText.compare(mAt, 2, "=\"") == 0) // Excel's way to keep a leading zero
            ++mAt;
        if (!take('"'))
            return restOfCell();
        const qint64 opened = mLine;
        mQuoted.clear();
        while (mAt < mText.size()) {
            const char letter = mText[mAt++];
            if (letter == '"' && !take('"'))
                return mQuoted += restOfCell();
            mLine += letter == '\n' ? 1 : 0;
            mLinesAhead += (letter == mFirstLineEnd ? 1 : 0) - (letter == '\n' ? 1 : 0);
            mQuoted += letter;
        }
        unclosedQuoteLine = opened;
        return {};
    }

    std::string_view mText;
    char mSeparator;
    FeatureIds mIds;
    std::size_t mAt = 0;
    qint64 mLine = 1;
    // Inside a cell, QGIS's text provider counts only the kind of line end that it met first.
    char mFirstLineEnd = '\n';
    qint64 mLinesAhead = 0;
    std::string mQuoted;
};

char bestSeparator(std::string_view text, const HeaderScore &score, const TextForm &form) {
    char best = ',';
    std::pair<int, std::size_t> bestFit{0, 0};
    for (const char separator : {',', ';', '\t', '|'}) {
        const Sheet start = Splitter(text, separator, form).split(50, {});
        const HeaderRow header = findHeader(start, score);
        const std::pair fit(header.score, start.size() > 0 ? start.width(header.record) : 0);
        if (fit > bestFit) {
            best = separator;
            bestFit = fit;
        }
    }
    return best;
}

} // namespace

Sheet parseDelimitedText(std::string_view text, const QString &label, const HeaderScore &score, const TextForm &form,
                         const Progress &progress) {
    if (!text.empty() && text.back() == '\x1A') // the end-of-file mark of DOS
        text.remove_suffix(1);
    Splitter splitter(text, form.separator != '\0' ? form.separator : bestSeparator(text, score, form), form);
    Sheet sheet = splitter.split(std::numeric_limits<std::size_t>::max(), progress);
    if (splitter.unclosedQuoteLine != 0)
        fail(tr("%1, row %2: a quotation mark is opened and never closed.", label, splitter.unclosedQuoteLine));
    return sheet;
}

} // namespace airportrisk
