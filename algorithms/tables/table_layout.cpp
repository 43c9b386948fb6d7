#include "algorithms/tables/table_layout.h"

#include "algorithms/tables/geometry_fields.h"
#include "algorithms/tables/remarks.h"
#include "algorithms/tables/values/units.h"

#include <QRegularExpression>

namespace airportrisk {
namespace {

/// Works out a TableLayout: first the header, then the columns, the data records and the decimal marks.
class LayoutFinder {
public:
    LayoutFinder(const Sheet &sheet, const Schema &schema, const QString &label, Findings &findings)
        : mSheet(sheet), mSchema(schema), mLabel(label), mFindings(findings) {}

    TableLayout find() {
        if (!fieldNamesWillDo())
            mLayout.header =
                findHeader(mSheet, [this](const QStringList &cells) { return mSchema.score(cells); }).record;
        if (mSheet.isLayer && hasGeometry(mLayout.header)) // a feature is no header, whatever its values are
            mLayout.header = 0;
        static_cast<FoundColumns &>(mLayout) = findColumns(mSheet, mLayout.header, mSchema, mLabel, mFindings);
        if (mLayout.isComplete && mSheet.size() > 0) {
            findRecords();
            findDecimalMarks();
            for (const Column &column : mLayout.columns) {
                reportThousandsMark(mSheet, mLayout.records, column, mLabel, mFindings);
                if (column.field->quantity == Quantity::Percent)
                    checkForFractions(column);
            }
        }
        return std::move(mLayout);
    }

private:
    /// Whether the sheet is a layer whose field names include all required columns. Only if not, its rows are searched
    /// for a header.
    bool fieldNamesWillDo() const {
        return mSheet.isLayer && !mSchema.required.empty() &&
               Schema{mSchema.required, {}, Schema::NoGeometry, mSchema.named}.score(mSheet.cells(0)) ==
                   static_cast<int>(mSchema.required.size());
    }

    bool isRequired(const Field *field) const {
        return std::count(mSchema.required.begin(), mSchema.required.end(), field) > 0;
    }

    bool hasGeometry(std::size_t record) const {
        return !mSheet.geometries.empty() && !mSheet.geometries[record].isNull();
    }

    std::size_t filledCells(std::size_t record, std::size_t from = 0) const {
        std::size_t count = 0;
        for (std::size_t column = from; column < mSheet.width(record); ++column)
            count += mSheet.cell(record, column).empty() ? 0 : 1;
        return count;
    }

    std::size_t firstFilled(std::size_t record) const {
        std::size_t column = 0;
        while (column < mSheet.width(record) && mSheet.cell(record, column).empty())
            ++column;
        return column;
    }

    /// Whether a record says that it is a total and could not be data, so that a helipad named Total stays one.
    bool isTotal(std::size_t record) const {
        static const QRegularExpression label(
            QStringLiteral(R"(^(sub|eind|grand )?(totaa?ls?|totalen|sum|som)\b|\btotaa?l\W*$)"),
            QRegularExpression::CaseInsensitiveOption);
        bool lacksRequired = false;
        bool hasOtherText = false;
        const std::size_t first = firstFilled(record);
        for (const Column &column : mLayout.columns) {
            const bool empty = mSheet.cell(record, column.index).empty();
            lacksRequired = lacksRequired || (empty && isRequired(column.field));
            hasOtherText =
                hasOtherText || (!empty && column.index != first && column.field->quantity == Quantity::Text);
        }
        const std::string_view text = mSheet.cell(record, first);
        // Each of the label's words has an o or a u, and looking for those spares most rows the slow expression.
        const bool mayBeLabel = text.find_first_of("oOuU") != std::string_view::npos;
        return (lacksRequired || !hasOtherText) && mayBeLabel && label.match(toQString(text)).hasMatch();
    }

    bool repeatsHeader(std::size_t record) const {
        return mLayout.columns.size() > 1 &&
               std::all_of(mLayout.columns.begin(), mLayout.columns.end(), [&](const Column &column) {
                   return mSheet.cell(record, column.index) == mSheet.cell(mLayout.header, column.index);
               });
    }

    /// Whether a record is a lone sentence or comment, such as a source under the table.
    bool isRemark(std::size_t record) const {
        const std::string_view text = mSheet.cell(record, 0);
        if (mLayout.columns.size() <= 1 || text.empty())
            return false;
        constexpr std::size_t longestName = 12; // bytes; a longer text with a space in it is taken for prose
        const bool isProse = text.size() > longestName && text.find(' ') != std::string_view::npos;
        return (text[0] == '#' || isProse) && filledCells(record) == 1;
    }

    void report(Severity severity, std::size_t record, const QString &text) {
        mFindings.add({severity, text, mLabel, mSheet.record(record).number});
    }

    /// Gives the columns their units if this record holds those, and no number.
    bool takeUnitsFrom(std::size_t record) {
        std::vector<std::pair<Column *, double>> units;
        for (Column &column : mLayout.columns) {
            const QString key = headerKey(toQString(mSheet.cell(record, column.index)));
            const bool isCoordinate = column.field == &fields::x || column.field == &fields::y;
            if (const std::optional<double> unit = factorOfUnit(key, column.field->quantity))
                units.emplace_back(&column, *unit);
            else if (column.field->quantity != Quantity::Text && !key.isEmpty() &&
                     !(isCoordinate && factorOfUnit(key, Quantity::Degrees)))
                return false;
        }
        for (const auto &[column, unit] : units) {
            if (column->match.unit.value_or(unit) != unit)
                mFindings.add({Severity::Error, tr("the header names another unit."), mLabel,
                               mSheet.record(record).number, column->header,
                               toQString(mSheet.cell(record, column->index))});
            column->match.unit = unit;
        }
        const QString whole = mSheet.cells(record).join(QString());
        return !units.empty() || (whole.contains('-') && headerKey(whole).isEmpty()); // or dashes alone, for no unit
    }

    void skip(std::size_t record, const QString &reason) { mLayout.skipped.add(record, reason, false); }

    /// Sorts every record but the header into the data and those that are skipped.
    void findRecords() {
        for (std::size_t record = 0; record < mLayout.header; ++record)
            skip(record, tr("above the header"));
        const std::size_t width = mSheet.width(mLayout.header);
        std::size_t first = mLayout.header + 1;
        if (first < mSheet.size() && !hasGeometry(first) && takeUnitsFrom(first))
            skip(first++, tr("with the units of the columns"));
        const QString notShown = tr("that the layer does not show");
        const QString empty = tr("that are empty");
        std::vector<std::size_t> remarks;
        for (std::size_t record = first; record < mSheet.size(); ++record) {
            if (!mSheet.isPicked(record)) {
                mLayout.skipped.add(record, notShown, true);
            } else if (!hasGeometry(record) && firstFilled(record) == mSheet.width(record)) {
                skip(record, empty);
            } else if (!hasGeometry(record) && isTotal(record)) {
                skip(record, tr("with a total"));
            } else if (repeatsHeader(record)) {
                skip(record, tr("that repeat the header"));
            } else if (!hasGeometry(record) && isRemark(record)) {
                skip(record, tr("with a remark"));
                remarks.push_back(record);
            } else if (filledCells(record, width) > 0) {
                report(Severity::Error, record,
                       tr("it has more cells than the header, ending in '%1'. Put a value that holds the separator, "
                          "such as a decimal comma, in quotation marks.",
                          toQString(mSheet.cell(record, mSheet.width(record) - 1))));
            } else {
                mLayout.records.push_back(record);
            }
        }
        reportRemarks(mSheet, remarks, mLayout.columns.size(), mLabel, mFindings);
    }

    /// Returns the decimal mark that the cells of a column prove, and whether any cell is ambiguous without it. Records
    /// that a filter leaves out count too.
    std::pair<DecimalMark, bool> evidenceIn(std::size_t column, Quantity quantity) const {
        DecimalMark mark = DecimalMark::Unknown;
        bool needed = false;
        for (std::size_t record = mLayout.header + 1; record < mSheet.size(); ++record) {
            const std::string_view text = measureIn(mSheet.cell(record, column), quantity).number;
            if (text.find_first_of(".,") == std::string_view::npos)
                continue;
            const NumberReadings readings = readNumber(text);
            mark = combined(mark, readings.evidence());
            needed = needed || readings.isAmbiguous();
        }
        return {mark, needed};
    }

    /// Returns the decimal mark that all number columns together prove, or that the kind of file suggests.
    DecimalMark evidenceInFile() const {
        DecimalMark mark = DecimalMark::Unknown;
        bool hasDutchHeader = false;
        for (const Column &column : mLayout.columns) {
            hasDutchHeader = hasDutchHeader || column.match.isDutch;
            if (column.field->quantity != Quantity::Text && !mSheet.isNumeric(column.index))
                mark = combined(mark, evidenceIn(column.index, column.field->quantity).first);
        }
        // The number cells of these arrive with a point, whatever their text cells use.
        if (mSheet.origin == Sheet::Workbook || mSheet.origin == Sheet::FlightLog || mSheet.origin == Sheet::Json)
            return combined(mark, DecimalMark::Point);
        if (mark == DecimalMark::Unknown && mSheet.separator == ';' && hasDutchHeader)
            return DecimalMark::Comma;
        return mark;
    }

    /// Whether the file is separated by commas and no cell of the column holds one. That speaks for a decimal point,
    /// but would say nothing of a quoted "1,234".
    bool commaSeparatesAllOf(std::size_t column) const {
        for (std::size_t record = mLayout.header + 1; record < mSheet.size(); ++record)
            if (mSheet.cell(record, column).find(',') != std::string_view::npos)
                return false;
        return mSheet.separator == ',';
    }

    /// Gives each column its decimal mark: from its own cells, or from the rest of the file if they leave it open.
    void findDecimalMarks() {
        std::optional<DecimalMark> inFile;
        for (Column &column : mLayout.columns) {
            column.mark = DecimalMark::Point;
            if (column.field->quantity == Quantity::Text || mSheet.isNumeric(column.index))
                continue;
            const auto [own, needed] = evidenceIn(column.index, column.field->quantity);
            column.mark = own;
            if (own != DecimalMark::Unknown || !needed)
                continue;
            if (!inFile)
                inFile = evidenceInFile();
            column.mark = *inFile;
            if (column.mark == DecimalMark::Unknown && commaSeparatesAllOf(column.index))
                column.mark = DecimalMark::Point;
        }
    }

    /// Warns of a column of percentages that are all under 1. A spreadsheet that is saved in another format than xlsx
    /// or ods may turn 9 % into 0.09.
    void checkForFractions(const Column &column) {
        double largest = 0;
        for (const std::size_t record : mLayout.records) {
            const std::string_view text = mSheet.cell(record, column.index);
            if (!text.empty()) // a cell that is no bare number, such as 0.5%, rules the warning out
                largest = std::max(largest, readNumber(text).under(column.mark).value_or(100));
        }
        if (largest > 0 && largest < 1)
            mFindings.add({Severity::Warning,
                           tr("the column '%1' is read in percent, so its largest value is %2 %. If it holds "
                              "fractions, multiply them by 100.",
                              column.header, largest),
                           mLabel});
    }

    const Sheet &mSheet;
    const Schema &mSchema;
    const QString &mLabel;
    Findings &mFindings;
    TableLayout mLayout;
};

/// Whether the column's decimal mark rests on so few cells, beside those that can be read both ways, that they may be
/// slips.
bool strayCellsDecide(const Sheet &sheet, const std::vector<std::size_t> &records, const Column &column) {
    constexpr std::size_t ambiguousPerStray = 100;
    std::size_t showing = 0;
    std::size_t ambiguous = 0;
    for (const std::size_t record : records) {
        const std::string_view text = measureIn(sheet.cell(record, column.index), column.field->quantity).number;
        const NumberReadings readings = readNumber(text);
        showing += readings.evidence() == column.mark ? 1 : 0;
        ambiguous += readings.isAmbiguous() ? 1 : 0;
    }
    return showing > 0 && ambiguous >= ambiguousPerStray * showing;
}

} // namespace

void SkippedRecords::add(std::size_t record, const QString &reason, bool isData) {
    auto group = mGroupOfReason.constFind(reason);
    if (group == mGroupOfReason.constEnd()) {
        group = mGroupOfReason.insert(reason, mGroups.size());
        mGroups.push_back({reason, isData, {}});
    }
    mGroups[*group].records.push_back(record);
}

TableLayout layoutOf(const Sheet &sheet, const Schema &schema, const QString &label, Findings &findings) {
    return LayoutFinder(sheet, schema, label, findings).find();
}

void reportThousandsMark(const Sheet &sheet, const std::vector<std::size_t> &records, const Column &column,
                         const QString &label, Findings &findings) {
    if (column.field->quantity == Quantity::Text || sheet.isNumeric(column.index))
        return;
    const char thousands = column.mark == DecimalMark::Comma ? '.' : ',';
    for (const std::size_t record : records) {
        const std::string_view cell = sheet.cell(record, column.index);
        if (cell.find(thousands) == std::string_view::npos)
            continue;
        const NumberReadings readings = readNumber(measureIn(cell, column.field->quantity).number);
        if (const std::optional<double> value = readings.under(column.mark); value && readings.isAmbiguous()) {
            // In a layer, QGIS's own expressions would take a point for the decimal mark. Semicolons mostly
            // come with a decimal comma.
            const bool suggestsOtherMark = thousands == '.' ? sheet.isLayer : sheet.separator == ';';
            const bool isDoubtful = suggestsOtherMark || strayCellsDecide(sheet, records, column);
            findings.add(
                {isDoubtful ? Severity::Warning : Severity::Note,
                 tr("this is read as %1: in this column the '%2' marks thousands.", *value, QString(thousands)), label,
                 sheet.record(record).number, column.header, toQString(cell)});
            return;
        }
    }
}

} // namespace airportrisk
