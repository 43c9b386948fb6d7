#include "algorithms/scenario/plausibility/total_rows.h"

#include "algorithms/scenario/schema/traffic_tables.h"
#include "algorithms/scenario/traffic/traffic.h"

#include <QRegularExpression>

namespace airportrisk {

namespace {

/// What a cell says about its row. "All" may also mean any operator or any type, so it needs more proof.
enum class Label : std::uint8_t { None, All, Total };

Label labelIn(std::string_view cell) {
    static const QRegularExpression total(
        QStringLiteral(R"(^\W*(sub|eind|grand )?-?(totaa?ls?|totalen|totale|sum|som)\b|(\b|jaar|eind|sub)totaa?l\W*$)"),
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression all(
        QStringLiteral(
            R"(^\W*(all|alle|alles|both|beide|hele jaar|whole year|full year|year|jaar|annual)\W*$|^(all|alle) )"),
        QRegularExpression::CaseInsensitiveOption);
    const QString text = toQString(cell);
    if (total.match(text).hasMatch())
        return Label::Total;
    return all.match(text).hasMatch() ? Label::All : Label::None;
}

/// How strongly a row that equals the sum of some neighbours looks like their total.
enum class Likeness : std::uint8_t { None, UnlessByChance, Clear };

/// Finds the total rows of one table that has a movements column.
class TotalFinder {
public:
    TotalFinder(const Table &table, bool namesAreChecked)
        : mTable(table), mSheet(table.sheet()), mRows(table.rows(mSaidBefore)), mLabels(mRows.size()) {
        mMovements.reserve(mRows.size());
        for (const Row &row : mRows)
            mMovements.push_back(movementsIn(row));
        for (std::size_t column = 0; column < mSheet.width(table.layout().header); ++column)
            findLabelsIn(column, namesAreChecked);
    }

    void report(Findings &findings) const {
        std::vector<std::size_t> clear;
        std::vector<std::size_t> doubtful;
        double expectedByChance = 0;
        for (std::size_t index = 0; index < mRows.size(); ++index) {
            const Likeness likeness = mLabels[index] == Label::Total
                                          ? Likeness::Clear
                                          : std::max(likenessTo(index, -1), likenessTo(index, +1));
            // A number of one or two digits and zeros is the sum of two others in many a forecast.
            constexpr double fewestSteps = 100;
            const double steps = stepsOf(mMovements[index]);
            if (steps >= fewestSteps)
                expectedByChance += 2 / steps; // once for the rows above, and once for those below
            if (likeness == Likeness::Clear && mMovements[index] > 0)
                clear.push_back(index);
            else if (likeness == Likeness::UnlessByChance && steps >= fewestSteps)
                doubtful.push_back(index);
        }
        if (clear.empty())
            clear = labelledBlock();
        // So an ordinary table gets this warning about once in fifty at the very most.
        constexpr double timesChance = 50;
        if (static_cast<double>(doubtful.size()) >= timesChance * expectedByChance)
            clear.insert(clear.end(), doubtful.begin(), doubtful.end());
        if (!clear.empty())
            warnOf(clear, findings);
    }

private:
    /// The number without its trailing zeros, which tells how many other values it might as well have had.
    static double stepsOf(double movements) {
        double steps = std::round(100 * movements);
        while (steps > 0 && std::fmod(steps, 10) == 0)
            steps /= 10;
        return steps;
    }

    std::string_view cell(std::size_t index, std::size_t column) const {
        return mSheet.cell(mRows[index].record(), column);
    }

    bool isColumnOf(std::size_t column, const Field &field) const {
        return mTable.has(field) && mTable.column(field)->index == column;
    }

    void findLabelsIn(std::size_t column, bool namesAreChecked) {
        for (const Field *field :
             {&fields::movements, &fields::mtow, &fields::date, &fields::scenario, &fields::airport})
            if (isColumnOf(column, *field))
                return;
        const bool isOfRunways = isColumnOf(column, fields::place);
        const bool holdsRealNames = namesAreChecked && (isOfRunways || isColumnOf(column, fields::route));
        std::unordered_map<std::string_view, Label> known;
        std::vector<std::pair<std::size_t, Label>> found;
        for (std::size_t index = 0; index < mRows.size(); ++index) {
            const auto [entry, isNew] = known.try_emplace(cell(index, column));
            if (isNew)
                entry->second = labelIn(entry->first);
            if (entry->second != Label::None)
                found.emplace_back(index, entry->second);
        }
        if (found.size() == mRows.size()) // a table of totals alone has nothing twice
            return;
        for (auto [index, label] : found) {
            if (holdsRealNames)
                label = Label::All;
            else if (isOfRunways)
                label = Label::Total;
            mLabels[index] = std::max(mLabels[index], label);
            mLabelTexts.try_emplace(index, cell(index, column));
        }
    }

    /// The rows with a label, if together they equal the rows without one, as a block for the whole year does.
    std::vector<std::size_t> labelledBlock() const {
        std::vector<std::size_t> labelled;
        double difference = 0;
        for (std::size_t index = 0; index < mRows.size(); ++index) {
            if (mLabels[index] != Label::None)
                labelled.push_back(index);
            difference += mLabels[index] != Label::None ? mMovements[index] : -mMovements[index];
        }
        constexpr double rounding = 1e-6;
        const bool hasSeveralPartsEach = mRows.size() >= 3 * labelled.size();
        return hasSeveralPartsEach && std::abs(difference) < rounding ? labelled : std::vector<std::size_t>();
    }

    /// Holds a row against the rows right above it (direction -1) or below it (+1).
    Likeness likenessTo(std::size_t index, int direction) const {
        constexpr std::size_t mostParts = 500; // keeps a long table quick
        const double wanted = mMovements[index];
        const double rounding = 1e-9 * wanted;
        double sum = 0;
        std::size_t count = 0;
        const std::size_t room = std::min(direction < 0 ? index : mRows.size() - 1 - index, mostParts);
        while (count < room && sum < wanted - rounding) {
            ++count;
            sum += mMovements[direction < 0 ? index - count : index + count];
        }
        if (count < 2 || std::abs(sum - wanted) > rounding)
            return Likeness::None;
        const std::size_t first = direction < 0 ? index - count : index + 1;
        return likenessTo(index, first, first + count);
    }

    /// A total says what all its parts say, and where those differ it has a label, nothing, or the cell of one of them.
    Likeness likenessTo(std::size_t index, std::size_t first, std::size_t end) const {
        if (mLabels[index] != Label::None)
            return Likeness::Clear;
        Likeness likeness = Likeness::UnlessByChance;
        std::vector<bool> isCopied(end - first, true);
        for (const Column &column : mTable.layout().columns) {
            if (column.field == &fields::movements)
                continue;
            const std::string_view own = cell(index, column.index);
            bool partsDiffer = false;
            bool partsAreFilled = true;
            for (std::size_t part = first; part < end; ++part) {
                const std::string_view theirs = cell(part, column.index);
                partsDiffer = partsDiffer || theirs != cell(first, column.index);
                partsAreFilled = partsAreFilled && !theirs.empty();
                isCopied[part - first] = isCopied[part - first] && (own.empty() || own == theirs);
            }
            // An empty route or type is ordinary, but no table has rows by day, by night and by neither.
            const bool isOfTime = column.field == &fields::trafficPeriod || column.field == &fields::date;
            if (isOfTime && own.empty() && partsDiffer && partsAreFilled)
                likeness = Likeness::Clear;
        }
        const auto begin = mMovements.begin() + static_cast<std::ptrdiff_t>(first);
        const bool isEvenSplit = std::equal(begin + 1, begin + static_cast<std::ptrdiff_t>(end - first), begin);
        if (std::find(isCopied.begin(), isCopied.end(), true) == isCopied.end() || !sharesPhase(index, first, end))
            return Likeness::None;
        return isEvenSplit && likeness != Likeness::Clear ? Likeness::None : likeness;
    }

    /// The landings in one row often equal the take-offs in several, and are no total of those.
    bool sharesPhase(std::size_t index, std::size_t first, std::size_t end) const {
        for (std::size_t part = first; part < end; ++part)
            if (mRows[part].raw(fields::phase) != mRows[index].raw(fields::phase))
                return false;
        return true;
    }

    void warnOf(std::vector<std::size_t> totals, Findings &findings) const {
        std::sort(totals.begin(), totals.end());
        std::vector<qint64> numbers;
        QStringList labels;
        double movements = 0;
        for (const std::size_t index : totals) {
            numbers.push_back(mRows[index].rowNumber());
            movements += mMovements[index];
            if (const auto label = mLabelTexts.find(index); label != mLabelTexts.end())
                labels << '\'' + toQString(label->second) + '\'';
        }
        labels.removeDuplicates();
        const QString sign =
            labels.isEmpty() ? tr("Each equals the sum of its neighbours.") : tr("They are labelled %1.", labels);
        mTable.warn(findings, Gravity::RowsInDoubt,
                    tr("some rows look like totals, but are counted as traffic, with %1 movements: %2. %3 If they are "
                       "totals, delete them, for that traffic now counts twice.",
                       amountInWords(movements), listOfRows(numbers), sign));
    }

    const Table &mTable;
    const Sheet &mSheet;
    Findings mSaidBefore;
    std::vector<Row> mRows;
    std::vector<Label> mLabels;     ///< by row
    std::vector<double> mMovements; ///< by row
    std::map<std::size_t, std::string_view> mLabelTexts;
};

} // namespace

void checkForTotalRows(const Table &traffic, bool namesAreChecked, Findings &findings) {
    if (traffic.has(fields::movements))
        TotalFinder(traffic, namesAreChecked).report(findings);
}

} // namespace airportrisk
