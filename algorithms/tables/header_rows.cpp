#include "algorithms/tables/header_rows.h"

#include <QSet>

namespace airportrisk {
namespace {

int numbersInRecord(const Sheet &sheet, std::size_t record) {
    int count = 0;
    for (std::size_t column = 0; column < sheet.width(record); ++column)
        count += readNumber(sheet.cell(record, column)).isNumber() ? 1 : 0;
    return count;
}

/// Returns the first leading record that is about as full as the fullest, which a title is not.
std::size_t firstFullRecord(const Sheet &sheet) {
    const bool hasMadeUpNames =
        sheet.isLayer && toQString(sheet.cell(0, 0)).startsWith(QLatin1String("field"), Qt::CaseInsensitive);
    const std::size_t first = hasMadeUpNames && sheet.size() > 1 ? 1 : 0;
    std::size_t fullest = 0;
    for (std::size_t record = first; record < std::min(sheet.size(), recordsSearchedForHeader); ++record)
        fullest = std::max(fullest, sheet.filledCells(record));
    constexpr double leastShare = 0.75; // a header may leave a few columns without a name
    std::size_t record = first;
    while (static_cast<double>(sheet.filledCells(record)) < leastShare * static_cast<double>(fullest))
        ++record;
    return record;
}

/// Returns an ASCII letter or digit as it is in a header key, and 0 for any other byte.
char keyLetterOf(char letter) {
    if (letter >= 'A' && letter <= 'Z')
        return static_cast<char>(letter - 'A' + 'a');
    const bool isKept = (letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9');
    return isKept ? letter : '\0';
}

/// Whether a cell's header key may be `key`, perhaps with something in brackets or a unit after it.
bool maySpell(std::string_view cell, const std::string &key, bool mayHaveUnit) {
    std::size_t matched = 0;
    for (const char letter : cell) {
        const bool mayBeAccent = static_cast<unsigned char>(letter) >= 0x80;
        if (mayBeAccent || (matched == key.size() && (mayHaveUnit || letter == '(' || letter == '[')))
            return true;
        const char own = keyLetterOf(letter);
        if (own == '\0')
            continue;
        if (matched == key.size() || own != key[matched])
            return false;
        ++matched;
    }
    return matched == key.size();
}

/// Returns a letter per column, which says whether the record has a number there, a text or nothing.
QString patternOfCells(const Sheet &sheet, std::size_t record, const std::vector<Column> &columns) {
    QString pattern;
    for (const Column &column : columns) {
        const std::string_view cell = sheet.cell(record, column.index);
        if (cell.empty())
            pattern += '-';
        else
            pattern += readNumber(cell).isNumber() ? 'n' : 't';
    }
    return pattern;
}

} // namespace

std::size_t headerOf(const Sheet &sheet, const Schema &schema) {
    if (sheet.size() == 0 || !sheet.geometries.empty() ||
        (sheet.isLayer && !schema.required.empty() && schema.hasRequired(sheet.cells(0))))
        return 0;
    const HeaderRow best = findHeader(sheet, [&schema](const QStringList &cells) { return schema.score(cells); });
    // A cell of data may happen to be a name, as an X is.
    const bool hasNumbers = numbersInRecord(sheet, best.record) >= best.score;
    bool mayBeChance = best.score == 1 && hasNumbers;
    if (!schema.required.empty())
        mayBeChance = !schema.hasRequired(sheet.cells(best.record)) && (best.score <= 1 || hasNumbers);
    if (!mayBeChance)
        return best.record;
    const std::size_t full = firstFullRecord(sheet);
    return best.score == 0 ? full : std::min(full, best.record);
}

Schema schemaFor(const Sheet &sheet, const Schema &schema) {
    return schema.alternatives.empty() ? schema : schema.fittedTo(sheet.cells(headerOf(sheet, schema)));
}

HeaderSpotter::HeaderSpotter(const Schema &schema) : mSchema(schema) {
    for (const Field *field : schema.required.empty() ? schema.all() : schema.required) {
        QStringList names = asText(field->aliases).split(' ');
        for (const NamedColumn &named : schema.named)
            if (matchHeader(named.field, *field))
                names << named.header;
        for (const QString &name : names)
            if (const std::string key = headerKey(name).toStdString(); !key.empty())
                mNames[static_cast<unsigned char>(key[0])].push_back({key, field->quantity != Quantity::Text});
    }
}

bool HeaderSpotter::mayBeName(std::string_view cell) const {
    for (const char letter : cell) {
        const char first = keyLetterOf(letter);
        if (first == '\0')
            continue;
        for (const Name &name : mNames[static_cast<unsigned char>(first)])
            if (maySpell(cell, name.key, name.mayHaveUnit))
                return true;
        break;
    }
    return false;
}

bool HeaderSpotter::isHeader(const Sheet &sheet, std::size_t record) const {
    constexpr int fewestNames = 2;
    if (sheet.hasGeometry(record))
        return false;
    const std::size_t needed = mSchema.required.empty() ? fewestNames : mSchema.required.size();
    const std::size_t width = sheet.width(record);
    std::size_t found = 0;
    for (std::size_t column = 0; found < needed && column + needed <= width + found; ++column)
        found += mayBeName(sheet.cell(record, column)) ? 1 : 0;
    if (found < needed)
        return false;
    const QStringList cells = sheet.cells(record);
    const int score = mSchema.score(cells);
    if (score < fewestNames)
        return false;
    if (!mSchema.required.empty())
        return mSchema.hasRequired(cells);
    // With nothing required, most cells must be names, or an X and a Y among the data would make a header.
    return 2 * static_cast<std::size_t>(score) > sheet.filledCells(record);
}

std::vector<qint64> dataAboveHeader(const Sheet &sheet, std::size_t header, const std::vector<Column> &columns,
                                    const std::vector<std::size_t> &records) {
    constexpr std::size_t recordsCompared = 200;
    constexpr int fewestCells = 3; // a title may well be a label and a value
    QSet<QString> patterns;
    std::set<std::string_view> names;
    for (std::size_t index = 0; header > 0 && index < std::min(records.size(), recordsCompared); ++index) {
        patterns << patternOfCells(sheet, records[index], columns);
        for (const Column &column : columns)
            if (column.field->quantity == Quantity::Text)
                names.insert(sheet.cell(records[index], column.index));
    }
    names.erase(std::string_view());
    std::vector<qint64> rows;
    for (std::size_t record = 0; record < header; ++record) {
        const QString pattern = patternOfCells(sheet, record, columns);
        const auto numbers = pattern.count('n');
        const bool isTelling = numbers > 1 || (numbers == 1 && numbers + pattern.count('t') >= fewestCells);
        // The columns may be in another order, under names that are not known. Then most of its texts recur below.
        std::size_t recurring = 0;
        std::size_t others = 0;
        for (std::size_t column = 0; column < sheet.width(record); ++column) {
            const std::string_view cell = sheet.cell(record, column);
            if (names.count(cell) > 0)
                ++recurring;
            else if (!cell.empty() && !readNumber(cell).isNumber())
                ++others;
        }
        const bool sharesNames = recurring > others && sheet.filledCells(record) >= fewestCells;
        if ((record == 0 || sheet.isPicked(record)) && (sharesNames || (isTelling && patterns.contains(pattern))))
            rows.push_back(sheet.record(record).number);
    }
    return rows;
}

} // namespace airportrisk
