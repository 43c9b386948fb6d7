#include "algorithms/tables/formats/workbook_marks.h"

namespace airportrisk {

void WorkbookMarks::moveCells(const std::function<std::size_t(const CellPlace &)> &newColumnOf) {
    for (MergedCells &merge : merges)
        for (std::size_t &column : merge.columns)
            column = newColumnOf({merge.firstRow, column});
    for (std::set<CellPlace> *places : {&textCells, &formulasWithoutValue, &formulaErrors}) {
        std::set<CellPlace> moved;
        for (const CellPlace &place : *places)
            moved.emplace(place.first, newColumnOf(place));
        *places = std::move(moved);
    }
}

} // namespace airportrisk
