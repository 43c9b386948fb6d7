#pragma once

#include "algorithms/tables/findings.h"
#include "algorithms/tables/headers.h"
#include "algorithms/tables/numbers.h"
#include "algorithms/tables/sheet.h"

namespace airportrisk {

/// The columns of one kind of table.
struct Schema {
    enum Shape : std::uint8_t { NoGeometry, WithGeometry, WholeFeatures };

    std::vector<const Field *> required;
    std::vector<const Field *> optional = {};
    Shape shape = NoGeometry;

    std::vector<const Field *> all() const;
    int score(const QStringList &headers) const;
};

struct Column {
    const Field *field;
    std::size_t index;
    QString header;
    HeaderMatch match;
    DecimalMark mark = DecimalMark::Unknown;
};

/// Where the header, the columns and the data are in a sheet, and how its numbers are written.
struct TableLayout {
    std::size_t header = 0;
    /// A field has several only if they name different units, as mtow_kg and mtow_t do.
    std::vector<Column> columns;
    QStringList unrecognised;
    std::vector<std::size_t> records; ///< none if a required column is missing
    bool isComplete = true;
};

/// Reports missing or doubtful columns, and every record that is passed over.
TableLayout layoutOf(const Sheet &sheet, const Schema &schema, const QString &label, Findings &findings);

/// Says so, once, if a value such as 1.200 is read as a number of thousands.
void reportThousandsMark(const Sheet &sheet, const std::vector<std::size_t> &records, const Column &column,
                         const QString &label, Findings &findings);

} // namespace airportrisk
