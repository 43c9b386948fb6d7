#include "algorithms/people/population.h"

#include "algorithms/layers/gdal_support.h"

namespace airportrisk {
namespace {

/// A raster cell in the plane; nothing if a corner has no place there.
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

void readPopulationLayer(const Table &table, const Field &day, const Field &night, const Plane &plane,
                         Population &population, Findings &findings, const Progress &progress) {
    const Projector projector(table, plane, findings);
    PeopleCounter counter;
    std::size_t done = 0;
    for (const Row &row : table.rows(findings)) {
        if (done++ % 4096 == 0)
            progress.report(static_cast<double>(done) / static_cast<double>(table.size()));
        const double byDay = counter.countIn(row, day);
        const People people{byDay, &day == &night ? byDay : counter.countIn(row, night)};
        if (people[0] == 0 && people[1] == 0)
            continue;
        if (const std::optional<Footprint> footprint = footprintOf(row, projector);
            footprint && !population.add(*footprint, people))
            row.error(tr("its polygon crosses itself or has no area. Run 'Fix geometries' on the layer."));
    }
    counter.report(table.label(), findings);
}

void readPopulationRaster(const RasterSource &source, const People &weights, const Plane &plane, Population &population,
                          Findings &findings, const Progress &progress) {
    const GdalErrors errors;
    const Dataset dataset(GDALOpen(source.uri.toUtf8().constData(), GA_ReadOnly));
    std::array<double, 6> placing{};
    if (!dataset || GDALGetRasterCount(dataset.get()) < 1 ||
        GDALGetGeoTransform(dataset.get(), placing.data()) != CE_None)
        fail(tr("%1: the file '%2' cannot be read.", source.label, source.uri));
    const Projector projector(source.crs, source.label, plane, findings);
    GDALRasterBandH band = GDALGetRasterBand(dataset.get(), 1);
    const double scale = GDALGetRasterScale(band, nullptr);
    const double offset = GDALGetRasterOffset(band, nullptr);
    const int columns = GDALGetRasterXSize(dataset.get());
    const int rows = GDALGetRasterYSize(dataset.get());
    std::vector<double> values(columns);
    std::vector<unsigned char> hasData(columns);
    PeopleCounter counter;
    for (int row = 0; row < rows && projector.isUsable(); ++row) {
        progress.report(static_cast<double>(row) / rows);
        if (GDALRasterIO(band, GF_Read, 0, row, columns, 1, values.data(), columns, 1, GDT_Float64, 0, 0) != CE_None ||
            GDALRasterIO(GDALGetMaskBand(band), GF_Read, 0, row, columns, 1, hasData.data(), columns, 1, GDT_Byte, 0,
                         0) != CE_None)
            fail(tr("%1: the file '%2' cannot be read.", source.label, source.uri) + ' ' + GdalErrors::last());
        for (int column = 0; column < columns; ++column) {
            const double value = values[column] * scale + offset;
            const std::optional<double> count =
                hasData[column] == 0 || std::isnan(value) ? 0.0 : counter.countOf(value);
            if (count == 0.0)
                continue;
            const std::optional<Footprint> cell = count ? cellFootprint(placing, column, row, projector) : std::nullopt;
            if (!count || !cell || !population.add(*cell, {*count * weights[0], *count * weights[1]}))
                findings.add(
                    {Severity::Error,
                     count ? tr("this cell has no place in the calculation's CRS. Check the raster's CRS, or clip it.")
                           : tr("this is not a number of people."),
                     source.label, row, tr("column %1", column), asText(value)});
        }
    }
    counter.report(source.label, findings);
}

} // namespace airportrisk
