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

    /// Returns the number by which the user finds this row: its line or row in a file, or else its feature id.
    qint64 rowNumber() const;
    /// Returns how many rows it stands for, which is more than one only in a long log (see LogReducer).
    qint64 count() const;
    const QString &tableLabel() const;
    const Table &table() const { return *mTable; }
    std::size_t record() const { return mRecord; }
    /// Returns the cell's text in UTF-8, which is empty if the table has no such column.
    std::string_view raw(const Field &field) const;
    bool has(const Field &field) const { return !raw(field).empty(); }
    QString text(const Field &field) const { return toQString(raw(field)); }
    /// Returns the cell's text, and reports an error if it is empty.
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
    /// Reads the cell with either decimal mark and in its own unit, for a caller that can tell which is meant.
    NumberReadings readings(const Field &field) const;

    bool hasGeometry() const;
    /// Returns the geometry from the layer, a WKT column, or x and y columns. If there is none, it reports an error and
    /// returns a null one.
    QgsGeometry geometry() const;

    void report(Severity severity, const Field &field, const QString &text) const;
    void error(const Field &field, const QString &text) const { report(Severity::Error, field, text); }
    void warn(const Field &field, const QString &text) const { report(Severity::Warning, field, text); }
    /// Reports a fault of the whole row.
    void error(const QString &text) const;

private:
    /// Returns the field's column, or null. Of several, such as mtow_kg and mtow_t, it is the first that this row
    /// fills.
    const Column *columnOf(const Field &field) const;
    std::optional<double> numberIn(const Column &column) const;

    const Table *mTable;
    std::size_t mRecord;
    Findings *mFindings;
};

/// The data rows of a layer or file under a schema. Copies share the cells.
class Table {
public:
    /// Finds the header, the columns and the data in the sheet, and reports what is missing or doubtful. The label
    /// names the table in messages.
    Table(Sheet sheet, const Schema &declared, QString label, Findings &findings);
    /// Stands in for a table whose failure to be read has been reported.
    static Table unreadable(QString label);

    const QString &label() const { return mLabel; }
    const Sheet &sheet() const { return *mSheet; }
    const TableLayout &layout() const { return mLayout; }
    /// Returns the layer's CRS. A table without one is in WGS 84 if its coordinates are headed longitude and latitude.
    QgsCoordinateReferenceSystem crs() const;
    /// Whether the table could be read, and its required columns were found beyond doubt. If not, it has no rows.
    bool isComplete() const { return mLayout.isComplete; }
    std::size_t size() const { return mLayout.records.size(); }
    /// Counts the rows as the user does, which for a long log gives more than `size`.
    qint64 rowCount() const;
    /// Returns the field's first column, or null if the table has none.
    const Column *column(const Field &field) const;
    bool has(const Field &field) const { return column(field) != nullptr; }
    bool hasGeometry() const;
    /// Returns the data rows, which report to `findings`. They refer to this table, so it must outlive them.
    std::vector<Row> rows(Findings &findings) const;

    /// Returns the same table without the rows for which `reasonToLeaveOut` gives a reason, which is a phrase that can
    /// follow "rows". This is the only way to drop rows, and the table's account will name them.
    Table without(const std::function<QString(const Row &)> &reasonToLeaveOut, Findings &findings) const;
    /// The airport or scenario that the rows were picked for, which tells two accounts of one input apart.
    const QString &purpose() const { return mPurpose; }
    void addPurpose(const QString &name) {
        mPurpose = mPurpose.isEmpty() ? name : mPurpose + QStringLiteral(", ") + name;
    }

    /// Goes on as if there were no such column.
    void ignore(const Field &field);
    /// Goes on as if a field's column were that of another field.
    void readAs(const Field &field, const Field &other);
    /// Reads a column another way, when its values show how it was meant.
    void reinterpret(const Field &field, DecimalMark mark, double unit);
    void report(Findings &findings, Severity severity, const QString &text) const {
        findings.add({severity, text, mLabel});
    }
    void warn(Findings &findings, Gravity gravity, const QString &text) const {
        Finding warning{Severity::Warning, text, mLabel};
        warning.gravity = gravity;
        findings.add(warning);
    }
    /// Reports an error if the table could be read but has no rows.
    void requireRows(Findings &findings) const;
    /// Lists the headers that no field took, for a message.
    QString unrecognisedColumns() const;

private:
    Table() = default;

    std::shared_ptr<const Sheet> mSheet;
    QString mLabel;
    QString mPurpose;
    TableLayout mLayout;
};

} // namespace airportrisk
