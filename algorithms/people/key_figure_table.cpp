#include "algorithms/people/key_figure_table.h"

#include "algorithms/scenario/buildings/building_uses.h"
#include "algorithms/scenario/schema/building_tables.h"
#include "algorithms/tables/row_account.h"

namespace airportrisk {

namespace {

/// Returns the one use function that a row is about, or reports an error.
std::optional<UseFunction> useFunctionIn(const Row &row) {
    const Uses uses = parseUses(row.text(fields::buildingUse));
    QStringList names;
    for (std::size_t bit = 0; bit < uses.functions.size(); ++bit) {
        if (uses.functions[bit] && uses.functions.count() == 1 && !uses.hasUnknown)
            return static_cast<UseFunction>(bit);
        names << nameOf(static_cast<UseFunction>(bit));
    }
    row.error(fields::buildingUse, tr("give one of these uses: %1.", names.join(QLatin1String(", "))));
    return {};
}

/// Reads one row, and reports what is wrong with it. It returns nothing if the use is not known.
std::optional<KeyFigure> keyFigureIn(const Row &row) {
    const std::optional<UseFunction> function = useFunctionIn(row);
    if (!function)
        return {};
    if (row.has(fields::peopleEach) == row.has(fields::areaPerPerson))
        row.error(tr("give either people or m2_person. For a use without people, give people 0."));
    const auto given = [&row](const Field &field) { return row.has(field) ? row.number(field) : std::nullopt; };
    return KeyFigure{*function,
                     given(fields::peopleEach).value_or(0),
                     given(fields::areaPerPerson),
                     {row.number(fields::presentByDay).value_or(0), row.number(fields::presentByNight).value_or(0)},
                     given(fields::belowArea)};
}

/// Tells whether the percentages look like fractions, which would give a hundredth of the people.
bool presenceIsInFractions(const KeyFigures &figures) {
    double highest = 0;
    for (const KeyFigure &figure : figures)
        highest = std::max({highest, figure.percentPresent[0], figure.percentPresent[1]});
    return highest > 0 && highest <= 1;
}

} // namespace

Declared declareKeyFigures(Declarations &add) {
    return add.input(param::keyFigures, keyFigureTable()).optional();
}

KeyFigures readKeyFigures(Run &run) {
    if (!run.has(param::keyFigures))
        return defaultKeyFigures();
    const Table table = run.table(param::keyFigures, keyFigureTable().schema());
    table.requireRows(run.findings);
    RowAccount account(table, run.findings);
    KeyFigures figures;
    figures.reserve(table.size());
    for (const Row &row : table.rows(run.findings)) {
        const std::optional<KeyFigure> figure = keyFigureIn(row);
        if (!figure)
            continue;
        for (const KeyFigure &earlier : figures)
            if (earlier.function == figure->function && earlier.belowArea == figure->belowArea)
                row.error(fields::buildingUse,
                          tr("an earlier row is also about %1, with the same below_m2.", nameOf(earlier.function)));
        figures.push_back(*figure);
        account.use(row);
    }
    account.close();
    if (presenceIsInFractions(figures))
        table.report(run.findings, Severity::Error,
                     tr("day_pct and night_pct are percentages, but none is over 1. Write 50 for a half."));
    return figures;
}

void writeKeyFigures(TableCopy copy, const KeyFigures &figures) {
    for (const KeyFigure &figure : figures) {
        TableCopy::Cells cells{{&fields::buildingUse, nameOf(figure.function)},
                               {&fields::presentByDay, figure.percentPresent[0]},
                               {&fields::presentByNight, figure.percentPresent[1]}};
        if (figure.areaPerPerson)
            cells[&fields::areaPerPerson] = *figure.areaPerPerson;
        else
            cells[&fields::peopleEach] = figure.peopleEach;
        if (figure.belowArea)
            cells[&fields::belowArea] = *figure.belowArea;
        copy.add(nullptr, cells);
    }
}

} // namespace airportrisk
