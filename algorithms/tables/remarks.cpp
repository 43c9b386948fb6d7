#include "algorithms/tables/remarks.h"

#include <algorithm>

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

} // namespace

void reportRemarks(const Sheet &sheet, const std::vector<std::size_t> &records, std::size_t columns,
                   const QString &label, Findings &findings) {
    const auto report = [&](Severity severity, std::size_t record, const QString &text) {
        findings.add({severity, text, label, sheet.record(record).number});
    };
    constexpr int mostLettersShown = 80;
    const auto startOf = [&sheet](std::size_t record) {
        return toQString(sheet.cell(record, 0)).left(mostLettersShown);
    };
    std::vector<std::size_t> remarks;
    std::vector<std::size_t> rows;
    for (const std::size_t record : records) {
        if (isWholeRow(sheet.cell(record, 0), columns))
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
