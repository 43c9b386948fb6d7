#include "algorithms/tables/formats/sheet.h"

#include "algorithms/tables/headers.h"
#include "algorithms/tables/values/words.h"
#include "algorithms/text.h"

#include <QCryptographicHash>
#include <QRegularExpression>

namespace airportrisk {
namespace {

constexpr std::size_t mostColumns = 20000;        // Excel has 16,384
constexpr std::size_t mostRecordsHeld = 60000000; // 2 GB
constexpr std::size_t mostCellsHeld = 250000000;  // 1 GB beside their text

std::string_view withoutOuterSpace(std::string_view text) {
    constexpr std::string_view noBreakSpace = "\xC2\xA0";
    const auto isSpace = [](char letter) { return static_cast<unsigned char>(letter) <= ' '; };
    while (!text.empty() && (isSpace(text.front()) || text.substr(0, 2) == noBreakSpace))
        text.remove_prefix(isSpace(text.front()) ? 1 : 2);
    while (!text.empty() && (isSpace(text.back()) || (text.size() > 1 && text.substr(text.size() - 2) == noBreakSpace)))
        text.remove_suffix(isSpace(text.back()) ? 1 : 2);
    return text;
}

} // namespace

void Sheet::startRecord(qint64 number, qint64 feature) {
    if (mRecords.size() > mostRecordsHeld || mCellEnds.size() > mostCellsHeld)
        throw TableTooLarge(tr("it has more than the limit of %1 million rows or %2 million cells. Split it.",
                               mostRecordsHeld / 1000000, mostCellsHeld / 1000000));
    mRecords.push_back({mCellEnds.size() - 1, number, feature});
}

void Sheet::addCell(std::string_view text) {
    if (mCellEnds.size() - mRecords.back().firstCell > mostColumns) {
        const qint64 row = mRecords.back().number;
        if (row > 0)
            throw TableTooLarge(tr("row %1 has more than the limit of %2 columns.", row, mostColumns));
        throw TableTooLarge(tr("it has more than the limit of %1 columns.", mostColumns));
    }
    mText += withoutOuterSpace(text);
    if (mText.size() > std::numeric_limits<int>::max())
        throw TableTooLarge(tr("it holds more than the limit of 2 GB of text. Split it."));
    mCellEnds.push_back(static_cast<std::uint32_t>(mText.size()));
}

void Sheet::dropLastRecord() {
    mCellEnds.resize(mRecords.back().firstCell + 1);
    mText.resize(mCellEnds.back());
    mRecords.pop_back();
}

void Sheet::rewrite(const std::function<void(std::size_t, std::vector<std::string_view> &)> &change) {
    Sheet changed;
    std::vector<std::string_view> texts;
    for (std::size_t index = 0; index < size(); ++index) {
        texts.resize(width(index));
        for (std::size_t column = 0; column < texts.size(); ++column)
            texts[column] = cell(index, column);
        change(index, texts);
        changed.startRecord(mRecords[index].number, mRecords[index].feature);
        changed.mRecords.back().count = mRecords[index].count;
        for (const std::string_view text : texts)
            changed.addCell(text);
    }
    mText = std::move(changed.mText);
    mCellEnds = std::move(changed.mCellEnds);
    mRecords = std::move(changed.mRecords);
}

std::size_t Sheet::filledCells(std::size_t record, std::size_t from) const {
    std::size_t count = 0;
    for (std::size_t column = from; column < width(record); ++column)
        count += cell(record, column).empty() ? 0 : 1;
    return count;
}

QStringList Sheet::cells(std::size_t record) const {
    QStringList texts;
    for (std::size_t column = 0; record < size() && column < width(record); ++column)
        texts << toQString(cell(record, column));
    return texts;
}

bool Sheet::hasMadeUpFieldNames() const {
    static const QRegularExpression madeUp(QStringLiteral(R"(^[Ff]ield_?\d+$)"));
    const QStringList names = cells(0);
    return isLayer && names.filter(madeUp).size() == names.size();
}

Sheet Sheet::withoutRecords() const {
    Sheet empty;
    empty.origin = origin;
    empty.isLayer = isLayer;
    empty.passedOver = passedOver;
    empty.fields = fields;
    empty.geometryType = geometryType;
    return empty;
}

QByteArray Sheet::checksum() const {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    QByteArray line;
    for (std::size_t index = 0; index < size(); ++index) {
        if (index > 0 && !isPicked(index))
            continue;
        for (std::size_t column = 0; column < width(index); ++column) {
            const std::string_view text = cell(index, column);
            line.append(text.data(), static_cast<int>(text.size())).append('\0');
        }
        if (mRecords[index].count > 1)
            line.append(QByteArray::number(mRecords[index].count));
        if (!geometries.empty())
            line.append(geometries[index].asWkb());
        hash.addData(line.append('\n'));
        line.truncate(0);
    }
    return hash.result();
}

bool namesRowNumbers(const QString &header) {
    return isOneOf(headerKey(header), "fid id ogcfid gid oid objectid rowid row rij index volgnummer volgnr");
}

bool mayBeRowNumber(std::string_view cell) {
    constexpr std::size_t mostDigits = 9;
    return cell.size() <= mostDigits && cell.find_first_not_of("0123456789") == std::string_view::npos;
}

HeaderRow findHeader(const Sheet &sheet, const HeaderScore &score) {
    // A table that QGIS loaded may have lost its header; a layer with geometry has not.
    const std::size_t leadingRecords = sheet.geometries.empty() ? recordsSearchedForHeader : 1;
    HeaderRow best;
    for (std::size_t record = 0; record < std::min(sheet.size(), leadingRecords); ++record)
        if (const int found = score(sheet.cells(record)); found > best.score)
            best = {record, found};
    return best;
}

} // namespace airportrisk
