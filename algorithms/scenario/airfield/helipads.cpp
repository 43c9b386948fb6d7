#include "algorithms/scenario/airfield/helipads.h"

#include "algorithms/layers/geo/geometry.h"
#include "algorithms/scenario/schema/airfield_tables.h"
#include "algorithms/scenario/schema/fields.h"
#include "algorithms/tables/row_account.h"

namespace airportrisk {
namespace {

/// How far the sum of the shares may be from 100, in percent. It lets three shares of 33.33 pass.
constexpr double shareSlack = 0.011;

std::optional<Sector> sectorOf(const Row &row) {
    const std::optional<double> from = row.number(fields::sectorFrom);
    const std::optional<double> to = row.number(fields::sectorTo);
    const std::optional<double> share = row.number(fields::share);
    if (!from || !to || !share)
        return {};
    const Sector sector{*from, *to, *share};
    constexpr double narrowestSector = 0.01; // degrees; anything less counts as no width
    if (sector.width() < narrowestSector) {
        row.error(fields::sectorTo, tr("the sector has no width; the full circle is 0 to 360."));
        return {};
    }
    return sector;
}

} // namespace

void readHelipads(const Table &table, const WorkingCrs &workingCrs, Draft &draft, Findings &findings) {
    draft.placesAreKnown = draft.placesAreKnown && table.isComplete();
    const Projector projector(table, workingCrs, findings);
    RowAccount account(table, findings);
    for (const Row &row : table.rows(findings)) {
        account.use(row);
        Place place;
        place.name = place.runway = row.requiredText(fields::helipad).simplified().toStdString();
        place.isHelipad = true;
        const std::vector<Point> points = verticesOf(projector.geometryOf(row, {compat::pointGeometry}));
        if (points.size() > 1)
            row.error(fields::helipad, tr("it has %1 points; a helipad is one.", points.size()));
        if (points.size() == 1)
            place.nearEnd = place.farEnd = points.front();
        if (const std::optional<int> index = draft.addPlace(place, row, fields::helipad); index && points.size() != 1)
            draft.placesWithoutGeometry.insert(*index);
    }
    account.close();
}

void readSectors(const Table &table, Draft &draft, Findings &findings) {
    draft.sectorsAreKnown = table.isComplete();
    std::map<std::pair<int, Phase>, std::vector<Row>> groups;
    RowAccount account(table, findings);
    for (const Row &row : table.rows(findings)) {
        const std::optional<int> place = draft.placeOf(row, fields::helipad);
        const bool isForBoth = !row.has(fields::phase);
        std::optional<Phase> only;
        if (!isForBoth)
            only = phaseOf(row);
        const std::optional<Sector> sector = sectorOf(row);
        if (!place || !sector || (!isForBoth && !only)) {
            draft.sectorsAreKnown = false;
            continue;
        }
        account.use(row);
        for (const Phase phase : bothPhases) {
            if (isForBoth || only == phase) {
                draft.scenario.places[*place].sectors[static_cast<std::size_t>(phase)].push_back(*sector);
                groups[{*place, phase}].push_back(row);
            }
        }
    }
    account.close();
    for (const auto &[key, rows] : groups) {
        const Place &place = draft.scenario.places[key.first];
        double sum = 0;
        for (const Sector &sector : place.sectorsFor(key.second))
            sum += sector.sharePercent;
        QStringList numbers;
        for (const Row &row : rows)
            numbers << asText(row.rowNumber());
        if (draft.sectorsAreKnown && std::abs(sum - 100) > shareSlack)
            rows.front().error(fields::share, tr("the shares of '%1' for %2 (rows %3) sum to %4 instead of 100.",
                                                 place.name, nameOf(key.second), numbers, sum));
    }
}

} // namespace airportrisk
