#include "algorithms/layers/input/recovery.h"

#include "algorithms/layers/input/cell_comparison.h"
#include "algorithms/tables/header_rows.h"

#include <QRegularExpression>

#include <map>
#include <unordered_map>

namespace airportrisk {

namespace {

/// Stands for the index of a record or column that has no counterpart.
constexpr std::size_t nowhere = std::numeric_limits<std::size_t>::max();

/// Whether all fields from the file are named like field_1, as when the provider found no header.
bool hasMadeUpNames(const Sheet &shown, const LayerOfFile &link) {
    static const QRegularExpression madeUp(QStringLiteral(R"(^field_?\d+$)"),
                                           QRegularExpression::CaseInsensitiveOption);
    for (std::size_t column = 0; column < link.providerColumns.size(); ++column)
        if (link.providerColumns[column] >= 0 && !madeUp.match(toQString(shown.cell(0, column))).hasMatch())
            return false;
    return true;
}

/// One way in which a layer's rows and columns may lie in its file, and whether they do.
class Correspondence {
public:
    Correspondence(const Sheet &shown, const Sheet &file, const LayerOfFile &link, bool usesHeader,
                   const Progress &progress)
        : mShown(shown), mFile(file), mLink(link), mProgress(progress), mFirstRecord(usesHeader ? 1 : 0),
          mShift(link.mayShiftIds && !usesHeader ? 1 : 0), mShownOf(file.size(), nowhere) {
        mapColumns();
        compareRows();
    }

    /// Returns the first cell or row that disproves this correspondence; nothing if it holds.
    const std::optional<Finding> &objection() const { return mObjection; }

    /// Returns the numbers of the file's rows that hold data but are no feature of the layer.
    std::vector<qint64> rowsNotShown() const {
        std::vector<qint64> rows;
        for (std::size_t record = mFirstRecord; record < mFile.size(); ++record)
            if (mShownOf[record] == nowhere && !mFile.cells(record).join(QString()).isEmpty())
                rows.push_back(mFile.record(record).number);
        return rows;
    }

    /// Returns a note for each column in which accents, leading zeros or percent signs are put back.
    std::vector<Finding> losses() const {
        const std::map<Likeness, QString> kinds{{Likeness::LostAccents, tr("accents")},
                                                {Likeness::LostZeros, tr("leading zeros")},
                                                {Likeness::LostPercentSign, tr("percent signs")}};
        std::vector<Finding> notes;
        for (const auto &[loss, place] : mFirstLosses)
            if (kinds.count(loss.second) > 0)
                notes.push_back(
                    findingAt(Severity::Note, place, loss.first,
                              tr("the file has '%1'. The %2 that QGIS lost in this column are taken from it.",
                                 toQString(mFile.cell(place, mColumns[loss.first])), kinds.at(loss.second))));
        return notes;
    }

    /// Returns a warning for the first number in each column, such as 12.125, that the layer and our own rules read
    /// differently.
    std::vector<Finding> doubtfulNumbers(const Schema &schema) const {
        std::vector<Finding> warnings;
        std::optional<TableLayout> own;
        for (std::size_t column = 0; column < mColumns.size() && mFile.origin == Sheet::DelimitedText; ++column) {
            if (!mShown.isNumeric(column))
                continue;
            for (std::size_t record = mFirstRecord; record < mFile.size(); ++record) {
                const NumberReadings readings = readNumber(mFile.cell(record, mColumns[column]));
                if (mShownOf[record] == nowhere || isEdited(mShownOf[record]) || !readings.isAmbiguous())
                    continue;
                if (!own) {
                    Findings ignored;
                    own = layoutOf(mFile, schemaFor(mFile, schema), {}, ignored);
                }
                const auto read = std::find_if(own->columns.begin(), own->columns.end(), [&](const Column &found) {
                    return found.index == mColumns[column] && found.field->quantity != Quantity::Text;
                });
                const std::optional<double> value = readNumber(mShown.cell(mShownOf[record], column)).withPoint;
                if (read == own->columns.end() || readings.under(read->mark) == value)
                    continue;
                const std::optional<double> other =
                    value == readings.withPoint ? readings.withComma : readings.withPoint;
                warnings.push_back(
                    findingAt(Severity::Warning, record, column,
                              tr("it is used as the layer shows it, but the file's '%1' may mean %2. If so, give the "
                                 "layer another decimal mark, or no field types.",
                                 toQString(mFile.cell(record, mColumns[column])), other.value_or(0))));
                break;
            }
        }
        return warnings;
    }

    /// Returns the layer's rows, mended and in the order of the file. The file's other records stand between them, and
    /// are not picked.
    Sheet merged() const {
        Sheet sheet = mShown.withoutRecords();
        sheet.origin = mFile.origin;
        sheet.separator = mFile.separator;
        sheet.passedOver.insert(sheet.passedOver.end(), mFile.passedOver.begin(), mFile.passedOver.end());
        sheet.marks = marksInLayer();
        std::unordered_set<qint64> &picked = sheet.picked.emplace();
        for (const auto &[loss, place] : mFirstLosses) {
            // Only a text field can hold the leading zeros that whole numbers get back.
            QgsField &field = sheet.fields[static_cast<int>(loss.first)];
            if (loss.second == Likeness::LostZeros && field.type() != compat::realField)
                field = QgsField(field.name(), compat::textField);
        }
        addRecord(sheet, 0, mFirstRecord > 0 ? 0 : nowhere);
        for (std::size_t record = mFirstRecord; record < mFile.size(); ++record) {
            mProgress.throwIfCancelled();
            addRecord(sheet, mShownOf[record], record);
        }
        for (const std::size_t added : mAdded)
            addRecord(sheet, added, nowhere);
        for (std::size_t record = 1; record < mShown.size(); ++record)
            picked.insert(mShown.record(record).feature);
        return sheet;
    }

private:
    bool isEdited(std::size_t shownRecord) const { return mLink.edited.count(mShown.record(shownRecord).feature) > 0; }

    /// Returns the place that a column of the file has in the merged sheet; `nowhere` if the layer has deleted it.
    std::size_t columnInLayer(std::size_t inFile) const {
        if (inFile >= mWidth)
            return mColumns.size() + inFile - mWidth;
        const auto found = std::find(mColumns.begin(), mColumns.end(), inFile);
        return found == mColumns.end() ? nowhere : static_cast<std::size_t>(found - mColumns.begin());
    }

    /// Returns the marks of a workbook, by the columns of the layer.
    std::optional<WorkbookMarks> marksInLayer() const {
        if (!mFile.marks)
            return {};
        WorkbookMarks marks = *mFile.marks;
        marks.moveCells([this](const CellPlace &place) { return columnInLayer(place.second); });
        marks.hiddenColumns.clear();
        for (const std::size_t column : mFile.marks->hiddenColumns)
            marks.hiddenColumns.insert(columnInLayer(column));
        return marks;
    }

    Finding findingAt(Severity severity, std::size_t record, std::size_t column, const QString &text) const {
        return {severity,
                text,
                {},
                mFile.record(record).number,
                toQString(mShown.cell(0, column)),
                toQString(mShown.cell(mShownOf[record], column))};
    }

    /// Returns the index of the WKT column, which is named by its header or as field_3; -1 if there is none.
    int geometryColumnInFile() const {
        if (mLink.geometryColumn.isEmpty())
            return -1;
        if (mFirstRecord > 0) {
            if (const auto index = static_cast<int>(mFile.cells(0).indexOf(mLink.geometryColumn)); index >= 0)
                return index;
        }
        if (mLink.geometryColumn.startsWith(QLatin1String("field_")))
            return mLink.geometryColumn.section('_', 1).toInt() - 1;
        return -1;
    }

    /// Finds each field's column in the file. The provider makes no field of a WKT column, so those after it shift by
    /// one.
    void mapColumns() {
        const int leftOut = geometryColumnInFile();
        mWidth = leftOut + 1;
        for (const int index : mLink.providerColumns) {
            if (index < 0) {
                mColumns.push_back(nowhere);
                continue;
            }
            const bool isShifted = leftOut >= 0 && index >= leftOut;
            mColumns.push_back(isShifted ? index + 1 : index);
            mWidth = std::max(mWidth, mColumns.back() + 1);
        }
        for (const QgsField &field : mShown.fields)
            mFields.push_back(field);
    }

    Likeness likenessOf(std::size_t shownRecord, std::size_t record, std::size_t column) const {
        if (mColumns[column] == nowhere || record == nowhere)
            return Likeness::Same;
        return compareCells(mShown.cell(shownRecord, column), shownRecord == 0 ? mHeaderField : mFields[column],
                            mFile.cell(record, mColumns[column]), mFile.origin == Sheet::Workbook);
    }

    /// Pairs each feature with the file's record of the same id and compares them, until one disproves the
    /// correspondence.
    void compareRows() {
        std::unordered_map<qint64, std::size_t> recordOf;
        for (std::size_t record = mFirstRecord; record < mFile.size(); ++record)
            recordOf[mFile.record(record).feature + mShift] = record;
        for (std::size_t shown = 1; shown < mShown.size() && !mObjection; ++shown) {
            mProgress.throwIfCancelled();
            const auto found = recordOf.find(mShown.record(shown).feature);
            if (found != recordOf.end() && mShownOf[found->second] == nowhere) {
                mShownOf[found->second] = shown;
                compareRow(shown, found->second);
            } else if (isEdited(shown)) {
                mAdded.push_back(shown);
            } else {
                mObjection = {
                    Severity::Warning, tr("the layer's file has no such row."), {}, mShown.record(shown).number};
            }
        }
    }

    void compareRow(std::size_t shown, std::size_t record) {
        for (std::size_t column = 0; column < mColumns.size() && !mObjection; ++column) {
            const Likeness likeness = likenessOf(shown, record, column);
            // An edited fraction beside cells that get their percent sign back would mix two units.
            const bool excused = isEdited(shown) && !(mFile.origin == Sheet::Workbook &&
                                                      toQString(mFile.cell(record, mColumns[column])).endsWith('%'));
            if (likeness == Likeness::Different && !excused)
                mObjection = findingAt(
                    Severity::Warning, record, column,
                    tr("the layer's file has '%1' here.", shortened(toQString(mFile.cell(record, mColumns[column])))));
            else if (likeness != Likeness::Same && likeness != Likeness::Different)
                mFirstLosses.try_emplace({column, likeness}, record);
        }
    }

    /// Adds a record of the layer with what it lost taken from the file's `record`. Either may be `nowhere`, and then
    /// the other is added as it is.
    void addRecord(Sheet &sheet, std::size_t shown, std::size_t record) const {
        const bool isShown = shown != nowhere;
        constexpr qint64 noFeature = std::numeric_limits<qint64>::min();
        const qint64 number = record != nowhere ? mFile.record(record).number : mShown.record(shown).number;
        sheet.startRecord(number, isShown ? mShown.record(shown).feature : noFeature);
        QgsAttributes values = isShown && !mShown.attributes.empty() ? mShown.attributes[shown] : QgsAttributes();
        for (std::size_t column = 0; column < mColumns.size(); ++column) {
            const Likeness likeness = isShown ? likenessOf(shown, record, column) : Likeness::Different;
            const bool isFromFile = !isShown || (likeness != Likeness::Same && likeness != Likeness::Different);
            const std::string_view text =
                isFromFile ? mFile.cell(record, mColumns[column]) : mShown.cell(shown, column);
            sheet.addCell(text);
            // An attribute takes the text if that was mended, or if its field has turned from numbers into text.
            const int index = static_cast<int>(column);
            if (index < values.size() && !text.empty() && !sheet.isNumeric(column) &&
                (isFromFile || mShown.isNumeric(column)))
                values[index] = toQString(text);
        }
        for (std::size_t column = mWidth; record != nowhere && !mLink.limitsColumns && column < mFile.width(record);
             ++column)
            sheet.addCell(mFile.cell(record, column));
        if (!mShown.attributes.empty())
            sheet.attributes.push_back(values);
        if (!mShown.geometries.empty())
            sheet.geometries.push_back(isShown ? mShown.geometries[shown] : QgsGeometry());
    }

    const Sheet &mShown;
    const Sheet &mFile;
    const LayerOfFile &mLink;
    const Progress &mProgress;
    std::size_t mFirstRecord; ///< of the file's data
    qint64 mShift;            ///< from the id of a record of the file to that of its feature
    const QgsField mHeaderField{QString(), compat::textField}; ///< a header is text, whatever its column holds
    std::vector<QgsField> mFields;
    std::vector<std::size_t> mColumns; ///< per field, its column in the file
    std::size_t mWidth = 0;            ///< the columns of the file that the layer has
    std::vector<std::size_t> mShownOf; ///< per record of the file, the layer's
    std::vector<std::size_t> mAdded;   ///< the layer's unsaved records that the file lacks
    std::map<std::pair<std::size_t, Likeness>, std::size_t> mFirstLosses; ///< by field and kind, a record of the file
    std::optional<Finding> mObjection;
};

} // namespace

Sheet recoverFromFile(Sheet shown, const Sheet &file, const LayerOfFile &link, const Schema &schema,
                      const QString &label, Findings &findings, const Progress &progress) {
    const auto report = [&](Finding finding) {
        finding.layer = label;
        findings.add(std::move(finding));
    };
    const bool usesHeader = link.usesHeader.value_or(!hasMadeUpNames(shown, link));
    std::optional<Correspondence> match(std::in_place, shown, file, link, usesHeader && file.size() > 0, progress);
    std::optional<Finding> objection = match->objection();
    // A header of empty cells also leaves made-up names, so a guess that there is none may be wrong.
    const bool guessedNoHeader = !usesHeader && !link.usesHeader;
    if (objection && guessedNoHeader && file.size() > 0)
        match.emplace(shown, file, link, true, progress);
    if (objection && match->objection()) {
        objection->text += ' ' + tr("The layer is used as QGIS shows it. If the file has changed, reload the layer. If "
                                    "QGIS misreads it, remove the layer from the project and give the file's path.");
        report(*objection);
        return shown;
    }
    const std::vector<qint64> rows = link.showsAllRows ? match->rowsNotShown() : std::vector<qint64>();
    if (!rows.empty())
        report({Severity::Warning, tr("%1 row(s) of its file are not in the layer, and are not counted. Rows: %2.",
                                      rows.size(), listOfRows(rows))});
    for (const Finding &finding : match->losses())
        report(finding);
    for (const Finding &finding : match->doubtfulNumbers(schema))
        report(finding);
    return match->merged();
}

} // namespace airportrisk
