#include "algorithms/tables/formats/delimited_text.h"

#include "algorithms/tables/formats/spreadsheet_text.h"
#include "algorithms/text.h"

namespace airportrisk {
namespace {

/// Splits text by RFC 4180, with any line ending. GDAL's reader cannot serve: it hides line numbers and guesses at the
/// header.
class Splitter {
public:
    Splitter(std::string_view text, const TextForm &form, DelimitedText::Position &position, bool isAll)
        : mText(text), mForm(form), mPosition(position), mIsAll(isAll) {
        if (position.firstLineEnd != '\0')
            return;
        if (const std::size_t end = text.find_first_of("\r\n"); end != std::string_view::npos)
            position.firstLineEnd = text[end];
    }

    /// Adds records to the sheet, and returns how many bytes it took. If more text may follow, the last line may be cut
    /// off, and is left for the next time.
    std::size_t split(Sheet &sheet, std::size_t mostRecords, const RecordListener &listener) {
        while (mAt < mText.size() && sheet.size() < mostRecords) {
            const std::size_t start = mAt;
            const DelimitedText::Position before = mPosition;
            const bool isRecord = mPosition.line > mForm.skippedLines && !atLineEnd();
            if (isRecord)
                addRecord(sheet);
            else if (!atLineEnd())
                mAt = std::min(mText.find_first_of("\r\n", mAt), mText.size());
            take('\r');
            take('\n');
            ++mPosition.line;
            if (!mIsAll && mAt >= mText.size()) {
                if (isRecord)
                    sheet.dropLastRecord();
                mPosition = before;
                return start;
            }
            if (isRecord && mPosition.line > before.line + 1)
                checkForSwallowedRows(sheet, mPosition.line - before.line - 1);
            if (isRecord && listener)
                listener(sheet);
        }
        return mAt;
    }

private:
    bool atLineEnd() const { return mAt >= mText.size() || mText[mAt] == '\n' || mText[mAt] == '\r'; }
    bool take(char letter) {
        const bool found = mAt < mText.size() && mText[mAt] == letter;
        mAt += found ? 1 : 0;
        return found;
    }

    void addRecord(Sheet &sheet) {
        sheet.startRecord(mPosition.line,
                          mForm.ids == FeatureIds::ByLine ? mPosition.line + mPosition.linesAhead : mPosition.records);
        ++mPosition.records;
        do
            sheet.addCell(withoutFormulaGuard(nextCell()));
        while (take(mForm.separator));
    }

    /// Warns if a cell of the last record, which runs over `lines` more lines, seems to hold rows. A stray quotation
    /// mark and a later one make one cell of all the rows between them.
    void checkForSwallowedRows(Sheet &sheet, qint64 lines) const {
        constexpr int mostDoubts = 20;
        const std::size_t record = sheet.size() - 1;
        const auto perRow = static_cast<std::ptrdiff_t>(sheet.width(record)) - 1;
        for (std::size_t column = 0; column < sheet.width(record) && perRow > 0 && sheet.warnings.size() < mostDoubts;
             ++column) {
            const std::string_view cell = sheet.cell(record, column);
            const std::ptrdiff_t separators = std::count(cell.begin(), cell.end(), mForm.separator);
            // Rows would have about this many separators; within a factor of two is near enough.
            const qint64 expected = lines * perRow;
            if (separators >= perRow && 2 * separators > expected && separators < 2 * expected)
                sheet.warnings << tr(
                    "between two quotation marks, a cell of row %1 holds %2 more line(s) that look like "
                    "rows. They are not counted; remove the marks if they are rows.",
                    sheet.record(record).number, lines);
        }
    }

    std::string_view restOfCell() {
        const std::size_t start = mAt;
        while (!atLineEnd() && mText[mAt] != mForm.separator)
            ++mAt;
        return mText.substr(start, mAt - start);
    }

    /// Takes a cell, without its quotation marks. The text lasts until the next call.
    std::string_view nextCell() {
        while (take(' ')) {
        }
        if (mAt + 1 < mText.size() && mText[mAt] == '=' && mText[mAt + 1] == '"') // Excel's way to keep a leading zero
            ++mAt;
        if (!take('"'))
            return restOfCell();
        const qint64 opened = mPosition.line;
        mQuoted.clear();
        while (mAt < mText.size()) {
            const char letter = mText[mAt++];
            if (letter == '"' && !take('"')) { // a doubled mark stands for one, and a single one closes the cell
                mQuoted += restOfCell();
                return mQuoted;
            }
            if (letter == mPosition.firstLineEnd)
                ++mPosition.linesAhead;
            if (letter == '\n') {
                ++mPosition.line;
                --mPosition.linesAhead;
            }
            mQuoted += letter;
        }
        mPosition.unclosedQuoteLine = opened;
        return {};
    }

    std::string_view mText;
    const TextForm &mForm;
    DelimitedText::Position &mPosition;
    bool mIsAll;
    std::size_t mAt = 0;
    std::string mQuoted;
};

/// Returns the separator under which the most headers are recognised, and of those the one that gives the widest
/// header.
char bestSeparator(std::string_view text, const HeaderScore &score, TextForm form) {
    char best = ',';
    std::pair<int, std::size_t> bestFit{0, 0};
    for (const char separator : {',', ';', '\t', '|'}) {
        form.separator = separator;
        DelimitedText::Position position;
        Sheet start;
        try {
            Splitter(text, form, position, true).split(start, recordsSearchedForHeader, {});
        } catch (const TableTooLarge &) {
            // A header that is too wide still shows the separator. The commas of a geometry between semicolons do not.
            const bool mayBeHeader = start.size() == 1 || score(start.cells(start.size() - 1)) > 1;
            if (!mayBeHeader)
                start.dropLastRecord();
        }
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

DelimitedText::DelimitedText(HeaderScore score, const TextForm &form, RecordListener listener, std::size_t leadingBytes)
    : mScore(std::move(score)), mForm(form), mListener(std::move(listener)), mBytesNeeded(leadingBytes) {
    mSheet.origin = Sheet::DelimitedText;
}

void DelimitedText::split(bool isAll) {
    if (mForm.separator == '\0')
        mForm.separator = bestSeparator(mPending, mScore, mForm);
    mSheet.separator = mForm.separator;
    Splitter splitter(mPending, mForm, mPosition, isAll);
    const std::size_t taken = splitter.split(mSheet, std::numeric_limits<std::size_t>::max(), mListener);
    mPending.erase(0, taken);
    mBytesNeeded = 2 * mPending.size(); // so that a very long line is not split again for every block
}

void DelimitedText::add(std::string_view block) {
    mPending += block;
    if (mPending.size() > mBytesNeeded)
        split(false);
}

Sheet DelimitedText::finish(const QString &label) {
    if (!mPending.empty() && mPending.back() == '\x1A') // the end-of-file mark of DOS
        mPending.pop_back();
    split(true);
    if (mPosition.unclosedQuoteLine != 0)
        fail(tr("%1, row %2: a quotation mark is opened and never closed.", label, mPosition.unclosedQuoteLine));
    return std::move(mSheet);
}

Sheet parseDelimitedText(std::string_view text, const QString &label, const HeaderScore &score, const TextForm &form) {
    DelimitedText whole(score, form, {}, text.size());
    whole.add(text);
    return whole.finish(label);
}

} // namespace airportrisk
