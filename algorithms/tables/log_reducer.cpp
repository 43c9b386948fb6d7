#include "algorithms/tables/log_reducer.h"

#include "algorithms/tables/table_layout.h"
#include "algorithms/tables/values/dates.h"

namespace airportrisk {

void LogReducer::findColumnsIn(const Sheet &sheet) {
    Findings saidLater;
    const TableLayout layout = layoutOf(sheet, mSchema, {}, saidLater);
    const QStringList headers = sheet.cells(layout.header);
    // A column that is not read so far may still be, once a later row has a number in it.
    for (const QString &header : headers)
        mColumnRoles.push_back(mSchema.score({header}) > 0 ? ColumnRole::Optional : ColumnRole::None);
    for (const Column &column : layout.columns)
        mColumnRoles[column.index] = std::count(mSchema.required.begin(), mSchema.required.end(), column.field) > 0
                                         ? ColumnRole::Required
                                         : ColumnRole::Optional;
    const Schema ofDays{{mSchema.dayOfLog}, {}, Schema::NoGeometry, mSchema.named};
    for (int index = 0; index < headers.size(); ++index)
        if (ofDays.score({headers[index]}) > 0 && mSchema.score({headers[index]}) == 1)
            mColumnRoles[index] = ColumnRole::Day;
    if (!layout.isComplete)
        mColumnRoles.assign(mColumnRoles.size(), ColumnRole::None); // the table is refused anyway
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
        if (const std::optional<std::array<qint32, 2>> days =
                mColumnRoles[column] == ColumnRole::Day ? possibleDaysIn(cell) : std::nullopt)
            key.append(1, '\0').append(reinterpret_cast<const char *>(days->data()), sizeof(*days));
        else
            key.append(1, '\1').append(cell).push_back('\0');
    }
    return true;
}

void LogReducer::reduceLast(Sheet &sheet) {
    if (sheet.size() <= keptAsTheyAre + 1)
        return;
    if (mColumnRoles.empty())
        findColumnsIn(sheet);
    const std::size_t last = sheet.size() - 1;
    if (!makeKey(sheet, last, mKey))
        return;
    if (2 * mUsedSlots >= mSlots.size())
        growSlots();
    const auto hash = static_cast<std::uint32_t>(std::hash<std::string>()(mKey));
    std::size_t at = hash % mSlots.size();
    for (; mSlots[at].record != 0; at = (at + 1) % mSlots.size()) {
        if (mSlots[at].hash == hash && makeKey(sheet, mSlots[at].record, mOtherKey) && mOtherKey == mKey) {
            sheet.countAgain(mSlots[at].record);
            sheet.dropLastRecord();
            return;
        }
    }
    mSlots[at] = {hash, static_cast<std::uint32_t>(last)};
    ++mUsedSlots;
}

void LogReducer::growSlots() {
    std::vector<Slot> larger(std::max<std::size_t>(1024, 4 * mSlots.size()));
    for (const Slot &slot : mSlots) {
        std::size_t at = slot.hash % larger.size();
        while (slot.record != 0 && larger[at].record != 0)
            at = (at + 1) % larger.size();
        if (slot.record != 0)
            larger[at] = slot;
    }
    mSlots = std::move(larger);
}

RecordListener logReducerFor(const Schema &schema) {
    if (schema.dayOfLog == nullptr)
        return {};
    return [reducer = LogReducer(schema)](Sheet &sheet) mutable { reducer.reduceLast(sheet); };
}

} // namespace airportrisk
