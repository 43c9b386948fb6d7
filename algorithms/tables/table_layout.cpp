#include "algorithms/tables/table_layout.h"

#include "algorithms/tables/geometry_fields.h"
#include "algorithms/tables/header_rows.h"
#include "algorithms/tables/remarks.h"
#include "algorithms/tables/values/dates.h"
#include "algorithms/tables/values/units.h"

#include <QRegularExpression>

namespace airportrisk {
namespace {

bool isLabelOfTotal(std::string_view text) {
    static const QRegularExpression label(
        QStringLiteral(R"(^(sub|eind|grand )?(totaa?ls?|totalen|sum|som)\b|\btotaa?l\W*$)"),
        QRegularExpression::CaseInsensitiveOption);
    // Each of the label's words has an o or a u, and looking for those spares most rows the slow expression.
    return text.find_first_of("oOuU") != std::string_view::npos && label.match(toQString(text)).hasMatch();
}

/// Works out a TableLayout: first the header, then the columns, the data records and the decimal marks.
class LayoutFinder {
public:
    LayoutFinder(const Sheet &sheet, const Schema &schema, const QString &label, Findings &findings)
        : mSheet(sheet), mSchema(schema), mLabel(label), mFindings(findings) {}

    TableLayout find() {
        mLayout.header = headerOf(mSheet, mSchema);
        static_cast<FoundColumns &>(mLayout) = findColumns(mSheet, mLayout.header, mSchema, mLabel, mFindings);
        if (mLayout.isComplete && mSheet.size() > 0) {
            findRecords();
            findDecimalMarks();
            for (const Column &column : mLayout.columns) {
                reportThousandsMark(mSheet, mLayout.records, column, mLabel, mFindings);
                if (column.field->quantity == Quantity::Percent)
                    checkForFractions(column);
                if (column.field == mSchema.dayOfLog && !mLayout.records.empty())
                    noteUnixTime(column, mLayout.records.front());
            }
        }
        return std::move(mLayout);
    }

private:
    /// Whether a record says that it is a total and could not be data, so that a helipad named Total stays one.
    bool isTotal(std::size_t record) const {
        bool lacksRequired = false;
        bool hasOtherText = false;
        const std::size_t first = mSheet.firstFilled(record);
        for (const Column &column : mLayout.columns) {
            const bool empty = mSheet.cell(record, column.index).empty();
            lacksRequired = lacksRequired || (empty && mSchema.isRequired(column.field));
            hasOtherText =
                hasOtherText || (!empty && column.index != first && column.field->quantity == Quantity::Text);
        }
        if (!lacksRequired)
            return !hasOtherText && isLabelOfTotal(mSheet.cell(record, first));
        // The label may stand behind a merged cell, such as the scenario's.
        const std::size_t end = mSheet.marks && !mSheet.marks->merges.empty() ? mSheet.width(record) : first + 1;
        for (std::size_t column = first; column < end; ++column)
            if (isLabelOfTotal(mSheet.cell(record, column)))
                return true;
        return false;
    }

    bool repeatsHeader(std::size_t record) const {
        return mLayout.columns.size() > 1 &&
               std::all_of(mLayout.columns.begin(), mLayout.columns.end(), [&](const Column &column) {
                   return mSheet.cell(record, column.index) == mSheet.cell(mLayout.header, column.index);
               });
    }

    void report(Severity severity, std::size_t record, const QString &text) {
        mFindings.add({severity, text, mLabel, mSheet.record(record).number});
    }

    /// Gives the columns their units if this record holds those, and no number. Under a later header, they must be the
    /// units that the columns already have.
    bool takeUnitsFrom(std::size_t record) {
        const bool isUnderFirstHeader = record == mLayout.header + 1;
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
            if (column->match.unit.value_or(isUnderFirstHeader ? unit : 1) != unit)
                mFindings.add({Severity::Error, tr("the header names another unit."), mLabel,
                               mSheet.record(record).number, column->header,
                               toQString(mSheet.cell(record, column->index))});
            if (isUnderFirstHeader)
                column->match.unit = unit;
        }
        const QString whole = mSheet.cells(record).join(QString());
        return !units.empty() || (whole.contains('-') && headerKey(whole).isEmpty()); // or dashes alone, for no unit
    }

    void skip(std::size_t record, const QString &reason) { mLayout.skipped.add(record, reason, false); }

    /// Sorts every record but the header into the data and those that are skipped.
    void findRecords() {
        for (std::size_t record = mSheet.hasMadeUpFieldNames() ? 1 : 0; record < mLayout.header; ++record)
            skip(record, tr("above the header"));
        const std::size_t width = mSheet.width(mLayout.header);
        RemarkSpotter spotter(mSheet, mLayout.header, mLayout.columns, mSchema);
        std::size_t lastHeader = mLayout.header;
        const QString notShown = tr("that the layer does not show");
        const QString empty = tr("that are empty");
        std::vector<std::size_t> remarks;
        for (std::size_t record = mLayout.header + 1; record < mSheet.size(); ++record) {
            const bool isPlain = !mSheet.hasGeometry(record);
            if (record == lastHeader + 1 && isPlain && takeUnitsFrom(record)) {
                skip(record, tr("with the units of the columns"));
            } else if (repeatsHeader(record)) {
                skip(record, tr("that repeat the header"));
                lastHeader = record;
                mLayout.laterHeaders.push_back(record);
            } else if (!mSheet.isPicked(record)) {
                mLayout.skipped.add(record, notShown, true);
            } else if (isPlain && mSheet.firstFilled(record) == mSheet.width(record)) {
                skip(record, empty);
            } else if (isPlain && isTotal(record)) {
                skip(record, tr("with a total"));
                mLayout.totals.push_back(record);
            } else if (isPlain && spotter.isRemark(record)) {
                skip(record, tr("with a remark"));
                remarks.push_back(record);
            } else if (mSheet.filledCells(record, width) > 0) {
                report(Severity::Error, record,
                       tr("it has more cells than the header, ending in '%1'. Put a value that holds the separator, "
                          "such as a decimal comma, in quotation marks.",
                          toQString(mSheet.cell(record, mSheet.width(record) - 1))));
            } else {
                mLayout.records.push_back(record);
            }
        }
        reportRemarks(mSheet, remarks, mLayout.columns.size(), mLabel, mFindings);
        const std::vector<qint64> lost = dataAboveHeader(mSheet, mLayout.header, mLayout.columns, mLayout.records);
        if (!lost.empty())
            report(Severity::Error, mLayout.header,
                   tr("this is the header, but row(s) %1 above it look like data. Put the same header above them, or "
                      "delete them.",
                      listOfRows(lost)));
    }

    /// Returns the decimal mark that the cells of a column prove, and whether any cell is ambiguous without it. Records
    /// that a filter leaves out count too.
    std::pair<DecimalMark, bool> evidenceIn(std::size_t column, Quantity quantity) const {
        DecimalMark mark = DecimalMark::Unknown;
        bool needed = false;
        for (std::size_t record = mLayout.header + 1; record < mSheet.size(); ++record) {
            const std::string_view text = measureIn(mSheet.cell(record, column), quantity).number;
            if (text.find_first_of(".,") == std::string_view::npos || mSheet.isNumberCell(record, column))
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
        // The number cells of these arrive with a point, whatever their text cells use. With marks, the two are told
        // apart.
        if ((mSheet.origin == Sheet::Workbook && !mSheet.marks) || mSheet.origin == Sheet::FlightLog ||
            mSheet.origin == Sheet::Json)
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

    /// Says how a date is read if it is a number.
    void noteUnixTime(const Column &column, std::size_t record) {
        const std::string_view cell = mSheet.cell(record, column.index);
        if (const DateReadings date = readDate(cell); date.isUnixTime)
            mFindings.add(
                {Severity::Note,
                 tr("such numbers are read as Unix time, so this is %1 in UTC.", date.dayFirst.toString(Qt::ISODate)),
                 mLabel, mSheet.record(record).number, column.header, toQString(cell)});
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
        if (cell.find(thousands) == std::string_view::npos ||
            (!column.markIsForAllCells && sheet.isNumberCell(record, column.index)))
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
