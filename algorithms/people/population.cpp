#include "algorithms/people/population.h"

#include "algorithms/tables/row_account.h"

namespace airportrisk {
namespace {

/// Returns the outline of a raster cell in the working CRS, or nothing if a corner has no place there. `placing` is
/// GDAL's geotransform.
std::optional<Footprint> cellFootprint(const std::array<double, 6> &placing, int column, int row,
                                       const Projector &projector) {
    Line ring;
    for (const Point corner : {Point{0, 0}, Point{0, 1}, Point{1, 1}, Point{1, 0}}) {
        const Point at{column + corner.x, row + corner.y};
        const std::optional<Point> point = projector.project(Point{placing[0] + at.x * placing[1] + at.y * placing[2],
                                                                   placing[3] + at.x * placing[4] + at.y * placing[5]});
        if (!point)
            return {};
        ring.push_back(*point);
    }
    ring.push_back(ring.front());
    if (signedArea(ring) < 0)
        std::reverse(ring.begin(), ring.end());
    return Footprint{{}, std::vector<Polygon>(1, Polygon(1, ring))};
}

} // namespace

void readPopulationLayer(const Table &table, const Field &day, const Field &night, const WorkingCrs &workingCrs,
                         Population &population, Findings &findings, const Progress &progress,
                         const PeopleListener &listener) {
    const Projector projector(table, workingCrs, findings);
    PeopleCounter counter;
    const auto mostPresent = [&](const Row &row) {
        PeopleCounter unreported;
        return std::max(unreported.countIn(row, day), unreported.countIn(row, night));
    };
    RowAccount account(table, findings, {tr("people at most"), mostPresent});
    const QString withoutPeople = tr("without people");
    std::size_t done = 0;
    for (const Row &row : table.rows(findings)) {
        if (done++ % 4096 == 0)
            progress.report(static_cast<double>(done) / static_cast<double>(table.size()));
        const double byDay = counter.countIn(row, day);
        const People people{byDay, &day == &night ? byDay : counter.countIn(row, night)};
        if (people[0] == 0 && people[1] == 0) {
            account.leaveOut(row, withoutPeople);
            continue;
        }
        account.use(row, std::max(people[0], people[1]));
        const std::optional<Footprint> footprint = footprintOf(row, projector);
        if (footprint && listener)
            listener(*footprint, people);
        if (footprint && !population.add(*footprint, people))
            row.error(tr("its polygon crosses itself or has no area. Run 'Fix geometries' on the layer."));
    }
    account.close();
    counter.report(table.label(), findings);
}

void readPopulationRaster(const RasterSource &source, const People &weights, const WorkingCrs &workingCrs,
                          Population &population, Findings &findings, const Progress &progress) {
    RasterBand band(source, findings);
    const std::optional<std::array<double, 6>> placed = band.geoTransform();
    if (!placed)
        band.failToRead();
    const std::array<double, 6> &placing = *placed;
    const Projector projector(source.crs, source.label, workingCrs, findings);
    PeopleCounter counter;
    for (int row = 0; row < band.rows() && projector.isUsable(); ++row) {
        progress.report(static_cast<double>(row) / band.rows());
        const std::vector<double> &values = band.row(row);
        for (int column = 0; column < static_cast<int>(values.size()); ++column) {
            const double value = values[column];
            const std::optional<double> count = std::isnan(value) ? 0.0 : counter.countOf(value);
            if (count == 0.0)
                continue;
            const auto refuse = [&](const QString &reason) {
                findings.add({Severity::Error, reason, source.label, row, tr("column %1", column), asText(value)});
            };
            if (!count) {
                refuse(tr("this is not a number of people."));
                continue;
            }
            const std::optional<Footprint> cell = cellFootprint(placing, column, row, projector);
            if (!cell || !population.add(*cell, {*count * weights[0], *count * weights[1]}))
                refuse(tr("this cell has no place in the calculation's CRS. Check the raster's CRS, or clip it."));
        }
    }
    counter.report(source.label, findings);
}

} // namespace airportrisk
