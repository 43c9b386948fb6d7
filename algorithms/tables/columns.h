#pragma once

#include "algorithms/tables/findings/findings.h"
#include "algorithms/tables/formats/sheet.h"
#include "algorithms/tables/headers.h"
#include "algorithms/tables/values/numbers.h"

namespace airportrisk {

/// The user's word on which column is a field.
struct NamedColumn {
    QString field;  ///< any of its names, with or without a unit
    QString header; ///< empty to say that the table has no such column
};

/// The columns that a reader looks for in one kind of table. `InputTable::schema` makes those of the inputs.
struct Schema {
    /// `WholeFeatures` also keeps every attribute, for a result that copies the input.
    enum Shape : std::uint8_t { NoGeometry, WithGeometry, WholeFeatures };

    std::vector<const Field *> required;
    std::vector<const Field *> optional = {};
    Shape shape = NoGeometry;
    std::vector<NamedColumn> named = {}; ///< these win over every alias
    /// Set for a log whose rows are only summed, and of whose dates, in this field, only the day matters.
    const Field *dayOfLog = nullptr;
    /// Set if the reader looks for copied rows, so that the columns it does not read matter too.
    bool comparesRows = false;
    /// Optional fields of which the table needs at least one, which tells it from other sheets of a workbook.
    std::vector<const Field *> needsOneOf = {};

    /// Sets of columns by which the table is known if it lacks some of the required ones, which it can then do without.
    std::vector<std::vector<const Field *>> alternatives = {};

    /// Returns the schema for a table with these headers. If they only fit an alternative, that is what it requires.
    Schema fittedTo(const QStringList &headers) const;
    /// The required fields, then the optional ones, then those that can give a geometry.
    std::vector<const Field *> all() const;
    /// How many of the fields these headers name.
    int score(const QStringList &headers) const;
    /// Whether a table must have this field.
    bool isRequired(const Field *field) const;
    /// Whether these headers name every required field.
    bool hasRequired(const QStringList &headers) const;
};

/// A field as it was found in one sheet.
struct Column {
    const Field *field;
    std::size_t index;
    QString header;
    HeaderMatch match;
    DecimalMark mark = DecimalMark::Unknown;
    bool markIsForAllCells = false; ///< if not, the number cells of a workbook have a decimal point whatever `mark` is
};

/// What the headers of a sheet were taken for.
struct FoundColumns {
    /// A field has several only if they name different units, as mtow_kg and mtow_t do.
    std::vector<Column> columns;
    QStringList unrecognised;
    std::vector<std::size_t> namesUsed; ///< indices in the schema's `named`
    bool isComplete = true;
};

/// Lists a table's headers for a message.
QString listOfHeaders(const QStringList &headers);

/// Reports the columns that are missing, doubtful, or read under another name than their own.
FoundColumns findColumns(const Sheet &sheet, std::size_t headerRecord, const Schema &schema, const QString &label,
                         Findings &findings);

} // namespace airportrisk
