#pragma once

#include "algorithms/tables/table_layout.h"

#include <memory>

namespace airportrisk {

class Table;

/// One row of a table. Whatever is wrong with a value is reported with the layer, the row and the value.
class Row {
public:
    Row(const Table &table, std::size_t record, Findings &findings)
        : mTable(&table), mRecord(record), mFindings(&findings) {}

    qint64 rowNumber() const;
    /// How many rows of a long log it stands for.
    qint64 count() const;
    const QString &tableLabel() const;
    std::size_t record() const { return mRecord; }
    /// Empty if the table has no such column.
    std::string_view raw(const Field &field) const;
    bool has(const Field &field) const { return !raw(field).empty(); }
    QString text(const Field &field) const { return toQString(raw(field)); }
    /// Reports an empty cell.
    QString requiredText(const Field &field) const;

    /// In the engine's unit. Nothing, and an error, unless the cell holds one clear number in the range.
    std::optional<double> number(const Field &field, Range range) const;
    /// The same, in the range that the field declares.
    std::optional<double> number(const Field &field) const { return number(field, field.range); }
    std::optional<double> numberOr(const Field &field, Range range, double ifEmpty) const {
        return has(field) ? number(field, range) : ifEmpty;
    }
    std::optional<double> numberOr(const Field &field, double ifEmpty) const {
        return numberOr(field, field.range, ifEmpty);
    }
    /// Both readings of the cell in its own unit, for a caller that can tell them apart.
    NumberReadings readings(const Field &field) const;

    bool hasGeometry() const;
    /// From the layer, a WKT column, or x and y columns. Null, and an error, if there is none.
    QgsGeometry geometry() const;

    void report(Severity severity, const Field &field, const QString &text) const;
    void error(const Field &field, const QString &text) const { report(Severity::Error, field, text); }
    void warn(const Field &field, const QString &text) const { report(Severity::Warning, field, text); }
    /// For a fault of the whole row.
    void error(const QString &text) const;

private:
    const Column *columnOf(const Field &field) const;
    std::optional<double> numberIn(const Column &column) const;

    const Table *mTable;
    std::size_t mRecord;
    Findings *mFindings;
};

/// The data rows of a layer or file under a schema. Copies share the cells.
class Table {
public:
    Table(Sheet sheet, const Schema &schema, QString label, Findings &findings);
    /// Stands in for a table whose failure to be read has been reported.
    static Table unreadable(QString label);

    const QString &label() const { return mLabel; }
    const Sheet &sheet() const { return *mSheet; }
    const TableLayout &layout() const { return mLayout; }
    /// The layer's; or WGS 84 for a table without one whose coordinates are headed longitude and latitude.
    QgsCoordinateReferenceSystem crs() const;
    bool isComplete() const { return mLayout.isComplete; }
    std::size_t size() const { return mLayout.records.size(); }
    /// As the user counts them, which for a long log is more than `size`.
    qint64 rowCount() const;
    /// Null if the table has no such column.
    const Column *column(const Field &field) const;
    bool has(const Field &field) const { return column(field) != nullptr; }
    bool hasGeometry() const;
    std::vector<Row> rows(Findings &findings) const;

    /// The same table with only these of its records.
    Table withRecords(std::vector<std::size_t> records) const;

    /// Goes on as if there were no such column.
    void ignore(const Field &field);
    /// Reads a column another way, when its values show how it was meant.
    void reinterpret(const Field &field, DecimalMark mark, double unit);
    void report(Findings &findings, Severity severity, const QString &text) const {
        findings.add({severity, text, mLabel});
    }
    /// Reports a table that could be read but has no rows.
    void requireRows(Findings &findings) const;
    /// The headers that no field took, for a message.
    QString unrecognisedColumns() const;

private:
    Table() = default;

    std::shared_ptr<const Sheet> mSheet;
    QString mLabel;
    TableLayout mLayout;
};

} // namespace airportrisk
