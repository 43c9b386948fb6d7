#pragma once

#include "algorithms/tables/columns.h"
#include "algorithms/tables/formats/record_listener.h"

namespace airportrisk {

/// Keeps a long log small while it is read. Past its first rows, one that says the same as an earlier one in all the
/// columns that the schema may read, the time of day apart, only raises that record's count.
class LogReducer {
public:
    static constexpr std::size_t keptAsTheyAre = rowsBeforeReducing;

    explicit LogReducer(const Schema &schema) : mSchema(schema) {}

    /// To be called for each record, when it is complete.
    void reduceLast(Sheet &sheet);

private:
    void findColumnsIn(const Sheet &sheet);
    /// False for a record that may be no plain row, such as a total or a remark.
    bool makeKey(const Sheet &sheet, std::size_t record, std::string &key) const;
    void growSlots();

    enum class ColumnRole : std::uint8_t { None, Optional, Required, Day };

    const Schema &mSchema;
    std::vector<ColumnRole> mColumnRoles; ///< by column
    // An open hash table of records. A map with its own keys would double the cost of a log that does not repeat.
    struct Slot {
        std::uint32_t hash = 0;
        std::uint32_t record = 0; ///< 0 while it is free
    };
    std::vector<Slot> mSlots;
    std::size_t mUsedSlots = 0;
    std::string mOtherKey;
    std::string mKey;
};

/// Returns a listener that passes each record to a LogReducer of its own, or an empty one if the schema is not that of
/// a log. It serves one sheet, and the schema must outlive it.
RecordListener logReducerFor(const Schema &schema);

} // namespace airportrisk
