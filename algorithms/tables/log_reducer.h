#pragma once

#include "algorithms/tables/columns.h"
#include "algorithms/tables/formats/record_listener.h"
#include "algorithms/tables/header_rows.h"

namespace airportrisk {

/// Keeps a long log small while it is read. Past the first rows, a row that repeats an earlier one is dropped, and
/// raises that record's count instead. Only the columns that the schema may read are compared, and of a date only the
/// day.
class LogReducer {
public:
    static constexpr std::size_t keptAsTheyAre = rowsBeforeReducing;

    /// The schema must have a `dayOfLog`.
    explicit LogReducer(Schema schema) : mSchema(std::move(schema)) {}

    /// Drops the sheet's last record if it repeats an earlier one. Call it for each record, when that is complete.
    void reduceLast(Sheet &sheet);

private:
    /// Gives each column its role, from the rows that have been read so far.
    void findColumnsIn(const Sheet &sheet);
    /// Fills `key` with all that two records must share to be repeats. Returns false for a record that may be no plain
    /// row, such as a total or a remark.
    bool makeKey(const Sheet &sheet, std::size_t record, std::string &key) const;
    /// Whether two records with the same key have the same time too, to the second, so that one may be a copy of the
    /// other.
    bool isSameFlight(const Sheet &sheet, std::size_t record, std::size_t other) const;
    /// Whether a record is a header. One with other columns ends the reducing, since the roles no longer hold.
    bool noteIfHeader(const Sheet &sheet, std::size_t record);
    void growSlots();

    /// How a column counts in a key: not at all, by its text (a required one must have some), or by its day.
    enum class ColumnRole : std::uint8_t { None, Optional, Required, Day };

    Schema mSchema;
    std::unique_ptr<HeaderSpotter> mSpotter; ///< made once the columns are known
    QStringList mHeaders;
    bool mHasOtherHeader = false;
    std::vector<ColumnRole> mColumnRoles; ///< by column
    // An open hash table of records. A map with its own keys would double the cost of a log that does not repeat.
    struct Slot {
        std::uint32_t hash = 0;
        std::uint32_t record = 0; ///< 0 while it is free
    };
    std::vector<Slot> mSlots;
    std::size_t mUsedSlots = 0;
    /// So many copies of flights stay in the sheet, so that the check for repeated rows can name them.
    static constexpr std::size_t mostCopiesKept = 5000;
    std::size_t mCopiesKept = 0;
    // These are members only so that their memory is reused for each row.
    std::string mOtherKey;
    std::string mKey;
};

/// Returns a listener that passes each record to a LogReducer of its own, or an empty one if the schema is not that of
/// a log. It serves one sheet.
RecordListener logReducerFor(const Schema &schema);

} // namespace airportrisk
