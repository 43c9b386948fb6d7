#include "algorithms/tables/table.h"

#include "algorithms/tables/geometry_fields.h"
#include "algorithms/tables/header_rows.h"
#include "algorithms/tables/merged_cells.h"
#include "algorithms/tables/stacked_tables.h"
#include "algorithms/tables/values/units.h"
#include "algorithms/tables/values/words.h"
#include "algorithms/tables/workbook_checks.h"

namespace airportrisk {
namespace {

/// Whether a WKT cell claims to hold a geometry. If a layer failed to make one of it, that is a fault, and not a row
/// without a geometry.
bool namesAGeometry(std::string_view wkt) {
    return !wkt.empty() && !toQString(wkt).endsWith(QLatin1String("EMPTY"), Qt::CaseInsensitive);
}

} // namespace

const QString &Row::tableLabel() const {
    return mTable->label();
}

qint64 Row::rowNumber() const {
    return mTable->sheet().record(mRecord).number;
}

qint64 Row::count() const {
    return mTable->sheet().record(mRecord).count;
}

const Column *Row::columnOf(const Field &field) const {
    const Column *found = nullptr;
    for (const Column &column : mTable->layout().columns)
        if (column.field == &field && (found == nullptr || mTable->sheet().cell(mRecord, found->index).empty()))
            found = &column;
    return found;
}

std::string_view Row::raw(const Field &field) const {
    const Column *column = columnOf(field);
    return column == nullptr ? std::string_view() : mTable->sheet().cell(mRecord, column->index);
}

QString Row::requiredText(const Field &field) const {
    if (!has(field))
        error(field, tr("a value is needed here."));
    return text(field);
}

NumberReadings Row::readings(const Field &field) const {
    return readNumber(measureIn(raw(field), field.quantity).number);
}

std::optional<double> Row::numberIn(const Column &column) const {
    const Measure cell = measureIn(mTable->sheet().cell(mRecord, column.index), column.field->quantity);
    const bool hasPoint = !column.markIsForAllCells && mTable->sheet().isNumberCell(mRecord, column.index);
    const std::optional<double> value = readNumber(cell.number).under(hasPoint ? DecimalMark::Point : column.mark);
    if (!value)
        return {};
    return *value * cell.unit.value_or(column.match.unit.value_or(1));
}

std::optional<double> Row::number(const Field &field, Range range) const {
    if (!has(field)) {
        error(field, tr("a value is needed here."));
        return {};
    }
    const Column &column = *columnOf(field);
    const std::optional<double> value = numberIn(column);
    if (!value) {
        const NumberReadings both = readings(field);
        if (both.isNumber())
            error(field,
                  tr("this may mean %1 or %2, and the rest of the table does not show which. Leave out the thousands "
                     "marks, or give one value of this column other than three decimals.",
                     both.withPoint.value_or(0), both.withComma.value_or(0)));
        else
            error(field, tr("this is not a number."));
        return {};
    }
    if (!(*value >= range.least && *value <= range.most)) {
        const double unit = measureIn(raw(field), field.quantity).unit.value_or(column.match.unit.value_or(1));
        if (*value < 0 && range.least == 0)
            error(field, tr("this cannot be negative."));
        else
            error(field, tr("this must be from %1 to %2.", range.least / unit, range.most / unit));
        return {};
    }
    // Columns that give the field in different units may differ by this share of the value, as each is rounded.
    constexpr double roundingSlack = 0.01;
    for (const Column &other : mTable->layout().columns) {
        if (other.field == &field && &other != &column &&
            std::abs(numberIn(other).value_or(*value) - *value) > roundingSlack * std::abs(*value)) {
            error(field, tr("the column '%1' says something else.", other.header));
            return {};
        }
    }
    return value;
}

bool Row::hasGeometry() const {
    if (mTable->sheet().geometries.empty())
        return has(fields::wkt) || has(fields::x);
    return !mTable->sheet().geometries[mRecord].isEmpty() || namesAGeometry(raw(fields::wkt));
}

QgsGeometry Row::geometry() const {
    QgsGeometry found;
    if (!mTable->sheet().geometries.empty()) {
        found = mTable->sheet().geometries[mRecord];
    } else if (has(fields::wkt)) {
        found = QgsGeometry::fromWkt(text(fields::wkt));
        if (found.isEmpty()) {
            error(fields::wkt, tr("this is not a geometry in WKT."));
            return {};
        }
    } else if (mTable->has(fields::x) && mTable->has(fields::y)) {
        const std::optional<double> x = number(fields::x);
        const std::optional<double> y = number(fields::y);
        return x && y ? QgsGeometry::fromPointXY({*x, *y}) : QgsGeometry();
    }
    if (found.isEmpty()) {
        error(tr("it has no geometry."));
        return {};
    }
    return found;
}

void Row::report(Severity severity, const Field &field, const QString &text) const {
    const Column *column = columnOf(field);
    mFindings->add({severity, text, mTable->label(), rowNumber(),
                    column != nullptr ? column->header : asText(field.name), toQString(raw(field))});
}

void Row::error(const QString &text) const {
    mFindings->add({Severity::Error, text, mTable->label(), rowNumber()});
}

Table::Table(Sheet sheet, const Schema &declared, QString label, Findings &findings) : mLabel(std::move(label)) {
    const Schema schema = schemaFor(sheet, declared);
    fillMergedCells(sheet, schema);
    if (joinStackedTables(sheet, schema, mLabel, findings))
        mLayout = layoutOf(sheet, schema, mLabel, findings);
    else
        mLayout.isComplete = false;
    checkMergedCells(sheet, mLayout, mLabel, findings);
    checkWorkbook(sheet, mLayout, mLabel, findings);
    mSheet = std::make_shared<const Sheet>(std::move(sheet));
}

Table Table::unreadable(QString label) {
    Table table;
    table.mLabel = std::move(label);
    table.mSheet = std::make_shared<const Sheet>();
    table.mLayout.isComplete = false;
    return table;
}

const Column *Table::column(const Field &field) const {
    for (const Column &column : mLayout.columns)
        if (column.field == &field)
            return &column;
    return nullptr;
}

QgsCoordinateReferenceSystem Table::crs() const {
    const Column *x = column(fields::x);
    if (mSheet->crs.isValid() || x == nullptr)
        return mSheet->crs;
    const bool isFromColumns = mSheet->geometries.empty() ? !has(fields::wkt) : x->header == mSheet->xHeader;
    const bool isLongitude = isOneOf(headerKey(x->header).left(3), "lon lng len"); // the Dutch is lengtegraad
    if (isFromColumns && isLongitude)
        return QgsCoordinateReferenceSystem(QStringLiteral("EPSG:4326"));
    return mSheet->crs;
}

bool Table::hasGeometry() const {
    return !mSheet->geometries.empty() || has(fields::wkt) || (has(fields::x) && has(fields::y));
}

qint64 Table::rowCount() const {
    qint64 count = 0;
    for (const std::size_t record : mLayout.records)
        count += mSheet->record(record).count;
    return count;
}

std::vector<Row> Table::rows(Findings &findings) const {
    std::vector<Row> all;
    all.reserve(size());
    for (const std::size_t record : mLayout.records)
        all.emplace_back(*this, record, findings);
    return all;
}

void Table::requireRows(Findings &findings) const {
    if (isComplete() && size() == 0 && !sheet().isOfArea)
        report(findings, Severity::Error, tr("it has no rows."));
}

QString Table::unrecognisedColumns() const {
    QStringList names = mLayout.unrecognised;
    names.removeAll(QStringLiteral("fid")); // Every layer of a GeoPackage has it, and it is never what was meant.
    return names.isEmpty() ? tr("none") : asText(names);
}

Table Table::without(const std::function<QString(const Row &)> &reasonToLeaveOut, Findings &findings) const {
    Table part = *this;
    part.mLayout.records.clear();
    for (const std::size_t record : mLayout.records) {
        const QString reason = reasonToLeaveOut(Row(*this, record, findings));
        if (reason.isEmpty())
            part.mLayout.records.push_back(record);
        else
            part.mLayout.skipped.add(record, reason, true);
    }
    return part;
}

void Table::ignore(const Field &field) {
    std::vector<Column> &columns = mLayout.columns;
    columns.erase(
        std::remove_if(columns.begin(), columns.end(), [&](const Column &column) { return column.field == &field; }),
        columns.end());
}

void Table::readAs(const Field &field, const Field &other) {
    for (Column &column : mLayout.columns)
        if (column.field == &field)
            column.field = &other;
}

void Table::reinterpret(const Field &field, DecimalMark mark, double unit) {
    for (Column &column : mLayout.columns) {
        if (column.field == &field) {
            column.mark = mark;
            column.markIsForAllCells = true;
            column.match.unit = unit;
        }
    }
}

} // namespace airportrisk
