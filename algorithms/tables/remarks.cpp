#include "algorithms/tables/remarks.h"

#include "algorithms/tables/geometry_fields.h"
#include "algorithms/tables/values/units.h"

#include <algorithm>
#include <array>

namespace airportrisk {
namespace {

constexpr std::size_t mostRemarksNamed = 20;

/// Whether the text of one cell looks like a row with so many columns. Prose has more spaces than separators.
bool isWholeRow(std::string_view text, std::size_t columns) {
    const auto countOf = [text](char letter) {
        return static_cast<std::size_t>(std::count(text.begin(), text.end(), letter));
    };
    const std::size_t separators = std::max({countOf(','), countOf(';'), countOf('\t'), countOf('|')});
    return text[0] != '#' && separators + 1 >= columns && separators > countOf(' ');
}

/// Whether a text is a label such as "Source:", a footnote or a sentence, as no name or number is.
bool readsAsProse(std::string_view text) {
    constexpr int spacesOfSentence = 5;
    constexpr std::size_t shortestWord = 4;
    if (text.size() < shortestWord)
        return false;
    if (text.front() == '*' || text.back() == ':')
        return true;
    static constexpr std::array<std::string_view, 7> labels{"Source", "Bron",      "Note",       "Noot",
                                                            "Remark", "Opmerking", "Toelichting"};
    if (std::find(labels.begin(), labels.end(), text) != labels.end())
        return true;
    int spaces = 0;
    for (std::size_t at = 1; at < text.size(); ++at)
        if (text[at] == ' ' && (text[at - 1] == ':' || ++spaces == spacesOfSentence))
            return true;
    return false;
}

/// Whether a text looks like a designator, a type or a date: 06, RWY 06, B738, 2024-05-01.
bool readsAsCode(std::string_view text) {
    constexpr std::size_t longestWithSpace = 8;
    return text.find_first_of("0123456789") != std::string_view::npos &&
           text.find_first_of(",;|\t") == std::string_view::npos &&
           (text.size() <= longestWithSpace || text.find(' ') == std::string_view::npos);
}

} // namespace

RemarkSpotter::RemarkSpotter(const Sheet &sheet, std::size_t header, const std::vector<Column> &columns,
                             const Schema &schema)
    : mSheet(sheet), mHeader(header), mColumns(columns) {
    for (const Column &column : columns) {
        const auto isOfSameField = [&column](const Column &other) { return other.field == column.field; };
        if (schema.isRequired(column.field) && std::count_if(columns.begin(), columns.end(), isOfSameField) == 1)
            mRequired.push_back(column.index);
    }
}

bool RemarkSpotter::hasWholeNumber(std::size_t record) const {
    const auto isDigit = [](char letter) { return letter >= '0' && letter <= '9'; };
    return std::any_of(mColumns.begin(), mColumns.end(), [&](const Column &column) {
        if (column.field->quantity == Quantity::Text)
            return false;
        const std::string_view cell = mSheet.cell(record, column.index);
        return !cell.empty() && std::all_of(cell.begin(), cell.end(), isDigit);
    });
}

bool RemarkSpotter::lacksRequired(std::size_t record) const {
    return std::any_of(mRequired.begin(), mRequired.end(),
                       [&](std::size_t column) { return mSheet.cell(record, column).empty(); });
}

bool RemarkSpotter::hasProse(std::size_t record) const {
    if (mRequired.empty() || lacksRequired(record))
        return readsAsProse(mSheet.cell(record, mSheet.firstFilled(record)));
    return std::any_of(mRequired.begin(), mRequired.end(),
                       [&](std::size_t column) { return readsAsProse(mSheet.cell(record, column)); });
}

bool RemarkSpotter::fitsColumn(std::string_view cell, const Column &column) {
    if (column.field->quantity != Quantity::Text)
        return readNumber(measureIn(cell, column.field->quantity).number).isNumber();
    if (column.field == &fields::wkt) {
        const std::size_t open = cell.find('(');
        return open != std::string_view::npos &&
               QgsWkbTypes::parseType(toQString(cell.substr(0, open))) != compat::Wkb::Unknown;
    }
    const auto [names, isNew] = mNames.try_emplace(column.index);
    for (std::size_t record = mHeader + 1; isNew && record < mSheet.size(); ++record)
        if (mSheet.filledCells(record) > 1 && !lacksRequired(record) && !hasProse(record))
            names->second.insert(mSheet.cell(record, column.index));
    return names->second.count(cell) > 0;
}

bool RemarkSpotter::isRemark(std::size_t record) {
    if (mColumns.size() <= 1 || hasWholeNumber(record))
        return false;
    constexpr std::size_t longestName = 12; // bytes; a longer text with a space in it, alone in its row, is prose
    const std::string_view first = mSheet.cell(record, 0);
    const bool isAlone = mSheet.cell(record, 1).empty() && !first.empty() && mSheet.filledCells(record) == 1;
    if (isAlone && first[0] == '#')
        return true;
    const bool isProse =
        hasProse(record) || (isAlone && first.size() > longestName && first.find(' ') != std::string_view::npos);
    if (!isProse && !lacksRequired(record))
        return false;
    std::size_t filled = 0;
    for (const Column &column : mColumns) {
        const std::string_view cell = mSheet.cell(record, column.index);
        if (cell.empty())
            continue;
        if (fitsColumn(cell, column) || (!isProse && readsAsCode(cell)))
            return false;
        ++filled;
    }
    // A row of names alone that fills every column is data, however long those names are.
    const auto isText = [](const Column &column) { return column.field->quantity == Quantity::Text; };
    return filled < mColumns.size() || !std::all_of(mColumns.begin(), mColumns.end(), isText);
}

void reportRemarks(const Sheet &sheet, const std::vector<std::size_t> &records, std::size_t columns,
                   const QString &label, Findings &findings) {
    const auto report = [&](Severity severity, std::size_t record, const QString &text) {
        findings.add({severity, text, label, sheet.record(record).number});
    };
    const auto startOf = [&sheet](std::size_t record) {
        QStringList cells = sheet.cells(record);
        cells.removeAll(QString());
        return shortened(cells.join(' '));
    };
    std::vector<std::size_t> remarks;
    std::vector<std::size_t> rows;
    for (const std::size_t record : records) {
        if (isWholeRow(sheet.cell(record, sheet.firstFilled(record)), columns))
            rows.push_back(record);
        else
            remarks.push_back(record);
    }

    if (!rows.empty())
        report(Severity::Error, rows.front(),
               tr("'%1' looks like a whole row in one cell, as do %2 more. Give all rows the header's separator.",
                  startOf(rows.front()), rows.size() - 1));
    for (std::size_t index = 0; index < std::min(remarks.size(), mostRemarksNamed); ++index)
        report(Severity::Warning, remarks[index],
               tr("'%1' is taken for a remark and not counted.", startOf(remarks[index])));
    if (remarks.size() > mostRemarksNamed)
        report(Severity::Warning, remarks[mostRemarksNamed],
               tr("from here to row %1, %2 more row(s) are taken for remarks and not counted. Check that they hold no "
                  "data.",
                  sheet.record(remarks.back()).number, remarks.size() - mostRemarksNamed));
}

} // namespace airportrisk
