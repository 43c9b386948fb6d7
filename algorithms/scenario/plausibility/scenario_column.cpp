#include "algorithms/scenario/plausibility/scenario_column.h"

#include "algorithms/scenario/schema/fields.h"
#include "algorithms/scenario/traffic/traffic.h"

namespace airportrisk {

namespace {

void checkForNameElsewhere(const Table &table, const QString &wanted, Findings &findings) {
    const QStringList headers = table.sheet().cells(table.layout().header);
    for (const QString &header : table.layout().unrecognised) {
        const auto column = static_cast<std::size_t>(headers.indexOf(header));
        std::unordered_set<std::string_view> values;
        for (const std::size_t record : table.layout().records)
            values.insert(table.sheet().cell(record, column));
        const auto isWanted = [key = nameKey(wanted)](std::string_view value) {
            return nameKey(toQString(value)) == key;
        };
        // A column of numbers or ids may hold any name by chance.
        constexpr std::size_t mostScenarios = 50;
        if (values.size() > 1 && values.size() <= mostScenarios && std::any_of(values.begin(), values.end(), isWanted))
            table.warn(findings, Gravity::RowsInDoubt,
                       tr("it has no column scenario, so all its rows are summed. But the column '%1' holds '%2'. To "
                          "pick those rows, give COLUMNS scenario=%1.",
                          header, wanted));
    }
}

/// People write a name once above the rows that it is for, but an empty cell here means every scenario.
void checkForNamesOverBlocks(const Table &table, Findings &findings) {
    Findings saidBefore;
    const std::vector<Row> rows = table.rows(saidBefore);
    QSet<QString> names;
    std::vector<qint64> blanks;
    double movements = 0;
    for (std::size_t index = 0; index < rows.size(); ++index) {
        if (rows[index].has(fields::scenario)) {
            if (index + 1 == rows.size() || rows[index + 1].has(fields::scenario))
                return;
            names << nameKey(rows[index].text(fields::scenario));
        } else if (!names.isEmpty()) {
            blanks.push_back(rows[index].rowNumber());
            movements += movementsIn(rows[index]);
        }
    }
    if (names.size() > 1)
        table.warn(findings, Gravity::RowsInDoubt,
                   tr("the column '%1' seems to name each scenario on its first row only. A row without a name counts "
                      "in every scenario, which here are %2 movements in row(s) %3. Fill in the name on each row.",
                      table.column(fields::scenario)->header, amountInWords(movements), listOfRows(blanks)));
}

} // namespace

void checkScenarioColumn(const Table &allRows, const QString &wanted, Findings &findings) {
    if (wanted.isEmpty())
        return;
    if (allRows.has(fields::scenario))
        checkForNamesOverBlocks(allRows, findings);
    else
        checkForNameElsewhere(allRows, wanted, findings);
}

} // namespace airportrisk
