#include "algorithms/tables/log_reducer.h"

#include "algorithms/tables/table_layout.h"
#include "algorithms/tables/values/dates.h"

namespace airportrisk {

void LogReducer::findColumnsIn(const Sheet &sheet) {
    mSchema = schemaFor(sheet, mSchema);
    mSpotter = std::make_unique<HeaderSpotter>(mSchema);
    Findings reportedByTable;
    const TableLayout layout = layoutOf(sheet, mSchema, {}, reportedByTable);
    const QStringList headers = sheet.cells(layout.header);
    // A column that is not read so far may still be, once a later row has a number in it.
    for (const QString &header : headers)
        mColumnRoles.push_back(mSchema.score({header}) > 0 ? ColumnRole::Optional : ColumnRole::None);
    for (const Column &column : layout.columns) {
        const bool isRequired = std::count(mSchema.required.begin(), mSchema.required.end(), column.field) > 0;
        mColumnRoles[column.index] = isRequired ? ColumnRole::Required : ColumnRole::Optional;
    }
    // A column is cut down to its day only if no other field could read it.
    const Schema ofDays{{mSchema.dayOfLog}, {}, Schema::NoGeometry, mSchema.named};
    for (int index = 0; index < headers.size(); ++index)
        if (ofDays.score({headers[index]}) > 0 && mSchema.score({headers[index]}) == 1)
            mColumnRoles[index] = ColumnRole::Day;
    if (!layout.isComplete)
        mColumnRoles.assign(mColumnRoles.size(), ColumnRole::None); // the table is refused anyway
    mHeaders = headers;
    for (std::size_t record = 0; record < sheet.size(); ++record)
        noteIfHeader(sheet, record);
}

bool LogReducer::noteIfHeader(const Sheet &sheet, std::size_t record) {
    const bool isHeader = mSpotter->isHeader(sheet, record);
    if (isHeader && sheet.cells(record) != mHeaders)
        mHasOtherHeader = true;
    return isHeader;
}

bool LogReducer::makeKey(const Sheet &sheet, std::size_t record, std::string &key) const {
    key.clear();
    for (std::size_t column = mColumnRoles.size(); column < sheet.width(record); ++column)
        if (!sheet.cell(record, column).empty())
            return false;
    for (std::size_t column = 0; column < mColumnRoles.size(); ++column) {
        if (mColumnRoles[column] == ColumnRole::None)
            continue;
        const std::string_view cell = sheet.cell(record, column);
        if (mColumnRoles[column] == ColumnRole::Required && cell.empty())
            return false;
        std::optional<std::array<qint32, 2>> days;
        if (mColumnRoles[column] == ColumnRole::Day)
            days = possibleDaysIn(cell);
        // The first byte tells days from a text, so that the two can never be taken for each other.
        if (days)
            key.append(1, '\0').append(reinterpret_cast<const char *>(days->data()), sizeof(*days));
        else
            key.append(1, '\1').append(cell).push_back('\0');
    }
    return true;
}

bool LogReducer::isSameFlight(const Sheet &sheet, std::size_t record, std::size_t other) const {
    for (std::size_t column = 0; column < mColumnRoles.size(); ++column)
        if (mColumnRoles[column] == ColumnRole::Day && sheet.cell(record, column) == sheet.cell(other, column))
            return std::fmod(readDate(sheet.cell(record, column)).time, 60) != 0;
    return false;
}

void LogReducer::reduceLast(Sheet &sheet) {
    if (sheet.size() <= keptAsTheyAre + 1)
        return;
    if (mColumnRoles.empty())
        findColumnsIn(sheet);
    const std::size_t last = sheet.size() - 1;
    if (mHasOtherHeader)
        return;
    if (!makeKey(sheet, last, mKey)) {
        noteIfHeader(sheet, last);
        return;
    }
    if (2 * mUsedSlots >= mSlots.size()) // at most half full, so that a search ends soon
        growSlots();
    const auto hash = static_cast<std::uint32_t>(std::hash<std::string>()(mKey));
    std::size_t at = hash % mSlots.size();
    for (; mSlots[at].record != 0; at = (at + 1) % mSlots.size()) {
        if (mSlots[at].hash == hash && makeKey(sheet, mSlots[at].record, mOtherKey) && mOtherKey == mKey) {
            if (mCopiesKept < mostCopiesKept && isSameFlight(sheet, mSlots[at].record, last)) {
                ++mCopiesKept;
                return;
            }
            sheet.countAgain(mSlots[at].record);
            sheet.dropLastRecord();
            return;
        }
    }
    if (noteIfHeader(sheet, last))
        return;
    mSlots[at] = {hash, static_cast<std::uint32_t>(last)};
    ++mUsedSlots;
}

void LogReducer::growSlots() {
    constexpr std::size_t fewestSlots = 1024;
    std::vector<Slot> larger(std::max(fewestSlots, 4 * mSlots.size()));
    for (const Slot &slot : mSlots) {
        if (slot.record == 0)
            continue;
        std::size_t at = slot.hash % larger.size();
        while (larger[at].record != 0)
            at = (at + 1) % larger.size();
        larger[at] = slot;
    }
    mSlots = std::move(larger);
}

RecordListener logReducerFor(const Schema &schema) {
    if (schema.dayOfLog == nullptr)
        return {};
    return [reducer = std::make_shared<LogReducer>(schema)](Sheet &sheet) { reducer->reduceLast(sheet); };
}

} // namespace airportrisk
