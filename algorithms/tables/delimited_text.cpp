#include "algorithms/tables/delimited_text.h"

#include "algorithms/tables/spreadsheet_text.h"
#include "algorithms/text.h"

namespace airportrisk {
namespace {

/// RFC 4180, with any line ending. GDAL's reader cannot serve: it hides line numbers and guesses at the header.
class Splitter {
public:
    Splitter(std::string_view text, char separator, FeatureIds ids) : mText(text), mSeparator(separator), mIds(ids) {}

    Sheet split(std::size_t mostRecords, const Progress &progress) {
        Sheet sheet;
        sheet.origin = Sheet::DelimitedText;
        sheet.separator = mSeparator;
        while (mAt < mText.size() && sheet.size() < mostRecords && unclosedQuoteLine == 0) {
            if (!atLineEnd()) {
                if (sheet.size() % 65536 == 0)
                    progress.throwIfCancelled();
                sheet.startRecord(mLine, mIds == FeatureIds::ByLine ? mLine : static_cast<qint64>(sheet.size()));
                do
                    sheet.addCell(withoutFormulaGuard(nextCell()));
                while (take(mSeparator));
            }
            take('\r');
            take('\n');
            ++mLine;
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
    std::string mQuoted;
};

char bestSeparator(std::string_view text, const HeaderScore &score) {
    char best = ',';
    std::pair<int, std::size_t> bestFit{0, 0};
    for (const char separator : {',', ';', '\t', '|'}) {
        const Sheet start = Splitter(text, separator, FeatureIds::ByLine).split(50, {});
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

Sheet parseDelimitedText(std::string_view text, const QString &label, const HeaderScore &score, FeatureIds ids,
                         const Progress &progress) {
    if (!text.empty() && text.back() == '\x1A') // the end-of-file mark of DOS
        text.remove_suffix(1);
    Splitter splitter(text, bestSeparator(text, score), ids);
    Sheet sheet = splitter.split(std::numeric_limits<std::size_t>::max(), progress);
    if (splitter.unclosedQuoteLine != 0)
        fail(tr("%1, row %2: a quotation mark is opened and never closed.", label, splitter.unclosedQuoteLine));
    return sheet;
}

} // namespace airportrisk
