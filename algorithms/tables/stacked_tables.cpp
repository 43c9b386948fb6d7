#include "algorithms/tables/stacked_tables.h"

#include "algorithms/tables/header_rows.h"

#include <map>

namespace airportrisk {
namespace {

/// A header and the records under it, up to the next one.
struct StackedPart {
    std::size_t header;
    bool hasRows = false;
    std::vector<Column> columns = {};
    std::vector<std::size_t> targets = {}; ///< per column of its own, that of the joined table
};

/// A column of the joined table.
struct JoinedColumn {
    std::string header;
    const Field *field; ///< null if it is not read
    std::optional<double> unit;
};

/// Finds the parts of a sheet, gives their columns a place in one table, and moves the cells there.
class PartJoiner {
public:
    PartJoiner(Sheet &sheet, const Schema &schema, const QString &label, Findings &findings)
        : mSheet(sheet), mSchema(schema), mLabel(label), mFindings(findings) {}

    bool join() {
        findParts();
        const auto differs = [this](const StackedPart &part) {
            return mSheet.cells(part.header) != mSheet.cells(mParts.front().header);
        };
        if (mParts.size() < 2 || std::none_of(mParts.begin(), mParts.end(), differs))
            return true;
        if (!mSheet.geometries.empty())
            return refuse(*std::find_if(mParts.begin(), mParts.end(), differs),
                          tr("this is a second header, with other columns, but QGIS made the geometry by the first. "
                             "Remove the layer from the project and give the file's path."));
        for (StackedPart &part : mParts)
            if (part.hasRows && !placeColumnsOf(part))
                return false;
        if (mColumns.empty())
            return true;
        reportParts();
        moveMarks();
        moveCells();
        return areAllColumnsRead();
    }

private:
    void findParts() {
        const HeaderSpotter spotter(mSchema);
        const std::size_t best = headerOf(mSheet, mSchema);
        if (!mSchema.hasRequired(mSheet.cells(best))) // the table is refused anyway
            return;
        for (std::size_t record = 0; record < mSheet.size(); ++record) {
            if (record == best || spotter.isHeader(mSheet, record))
                mParts.push_back({record});
            else if (!mParts.empty() && !mParts.back().hasRows)
                mParts.back().hasRows = mSheet.filledCells(record) > 1;
        }
    }

    qint64 rowOf(const StackedPart &part) const { return mSheet.record(part.header).number; }

    bool refuse(const StackedPart &part, const QString &text) {
        mFindings.add({Severity::Error, text, mLabel, rowOf(part)});
        return false;
    }

    /// Gives each column of a part the joined column with the same field and unit, or else with the same name.
    bool placeColumnsOf(StackedPart &part) {
        Findings own;
        const FoundColumns found = findColumns(mSheet, part.header, mSchema, mLabel, own);
        for (Finding finding : own.all()) {
            if (finding.severity == Severity::Error)
                finding.row = rowOf(part);
            mFindings.add(finding);
        }
        part.columns = found.columns;
        std::vector<bool> isTaken(mColumns.size(), false);
        for (std::size_t index = 0; index < mSheet.width(part.header); ++index) {
            JoinedColumn wanted{std::string(mSheet.cell(part.header, index)), nullptr, {}};
            for (const Column &column : part.columns)
                if (column.index == index)
                    wanted = {wanted.header, column.field, column.match.unit};
            std::size_t target = 0;
            while (target < isTaken.size() && (isTaken[target] || !isSame(mColumns[target], wanted)))
                ++target;
            if (target < isTaken.size()) {
                isTaken[target] = true;
            } else {
                target = mColumns.size();
                mColumns.push_back(wanted);
            }
            part.targets.push_back(target);
        }
        return found.isComplete;
    }

    static bool isSame(const JoinedColumn &a, const JoinedColumn &b) {
        return a.field == b.field && a.unit == b.unit && (a.field != nullptr || a.header == b.header);
    }

    void reportParts() {
        std::vector<qint64> rows;
        for (const StackedPart &part : mParts) {
            if (!part.hasRows)
                continue;
            rows.push_back(rowOf(part));
            QStringList lacking;
            for (const JoinedColumn &joined : mColumns) {
                const auto isOwn = [&joined](const Column &column) { return column.field == joined.field; };
                if (joined.field != nullptr && std::none_of(part.columns.begin(), part.columns.end(), isOwn))
                    lacking << asText(joined.header);
            }
            if (lacking.isEmpty())
                continue;
            Finding warning{
                Severity::Warning,
                tr("this header lacks a column that another header has, so that is empty in the rows under it: %1.",
                   lacking),
                mLabel, rowOf(part)};
            warning.gravity = Gravity::RowsInDoubt;
            mFindings.add(warning);
        }
        if (rows.size() > 1)
            mFindings.add({Severity::Note,
                           tr("the tables under the headers in rows %1 are read as one.", listOfRows(rows)), mLabel});
    }

    /// A cell past the end of its own header stays past the end of the joined one.
    std::size_t targetOf(const StackedPart &part, std::size_t column) const {
        if (column < part.targets.size())
            return part.targets[column];
        return std::max(column, mColumns.size() + (column - part.targets.size()));
    }

    void moveMarks() {
        if (!mSheet.marks)
            return;
        std::map<qint64, const StackedPart *> byRow;
        std::set<std::size_t> hidden;
        for (const StackedPart &part : mParts) {
            byRow[rowOf(part)] = &part;
            for (const std::size_t column : mSheet.marks->hiddenColumns)
                hidden.insert(targetOf(part, column));
        }
        mSheet.marks->hiddenColumns = hidden;
        mSheet.marks->moveCells([&](const CellPlace &place) {
            const auto next = byRow.upper_bound(place.first);
            return next == byRow.begin() ? place.second : targetOf(*std::prev(next)->second, place.second);
        });
    }

    void moveCells() {
        std::size_t next = 0;
        mSheet.rewrite([&](std::size_t record, std::vector<std::string_view> &cells) {
            if (next < mParts.size() && record == mParts[next].header) {
                ++next;
                cells.resize(mColumns.size());
                for (std::size_t column = 0; column < mColumns.size(); ++column)
                    cells[column] = mColumns[column].header;
            } else if (next > 0 && mParts[next - 1].hasRows) {
                std::vector<std::string_view> moved(mColumns.size() + cells.size());
                for (std::size_t column = 0; column < cells.size(); ++column)
                    moved[targetOf(mParts[next - 1], column)] = cells[column];
                while (!moved.empty() && moved.back().empty())
                    moved.pop_back();
                cells = std::move(moved);
            }
        });
        // A layer's fields no longer say what its columns hold.
        mSheet.fields.clear();
        mSheet.attributes.clear();
    }

    /// Refuses a column that its own header has as a field, but that loses to another one in the joined table.
    bool areAllColumnsRead() {
        Findings reportedByLayout;
        const FoundColumns joined = findColumns(mSheet, mParts.front().header, mSchema, mLabel, reportedByLayout);
        for (const StackedPart &part : mParts) {
            for (const Column &own : part.columns) {
                const auto isIt = [&](const Column &column) { return column.index == part.targets[own.index]; };
                if (std::none_of(joined.columns.begin(), joined.columns.end(), isIt))
                    return refuse(
                        part,
                        tr("the column '%1' has another name and unit under another header. Make the headers the same.",
                           own.header));
            }
        }
        return true;
    }

    Sheet &mSheet;
    const Schema &mSchema;
    const QString &mLabel;
    Findings &mFindings;
    std::vector<StackedPart> mParts;
    std::vector<JoinedColumn> mColumns;
};

} // namespace

bool joinStackedTables(Sheet &sheet, const Schema &schema, const QString &label, Findings &findings) {
    return PartJoiner(sheet, schema, label, findings).join();
}

} // namespace airportrisk
