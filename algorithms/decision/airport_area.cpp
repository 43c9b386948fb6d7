#include "algorithms/decision/airport_area.h"

#include "algorithms/layers/geo/geometry.h"
#include "algorithms/presentation/figures.h"
#include "algorithms/scenario/airport_choice.h"
#include "algorithms/scenario/schema/airport_tables.h"
#include "algorithms/tables/row_account.h"

namespace airportrisk {

namespace param {
constexpr ParameterName needsDecree{"NEEDS_DECREE"};
} // namespace param

void declareAirportArea(Declarations &add) {
    add.input(param::airportArea, airportAreaTable()).optional();
    add.result<QgsProcessingOutputBoolean>(param::needsDecree, tr("The 1e-6 contour leaves the airport's own area"));
}

std::optional<Shape> readAirportArea(Run &run, const QString &airport, const WorkingCrs &workingCrs) {
    if (!run.has(param::airportArea))
        return {};
    Table table = run.scenarioTable(param::airportArea, airportAreaTable().schema());
    narrowToAirport(table, airportsOf(table).size() > 1 ? airport : QString(), run.findings);
    table.requireRows(run.findings);
    const Projector projector(table, workingCrs, run.findings);
    std::vector<Shape> parts;
    RowAccount account(table, run.findings);
    for (const Row &row : table.rows(run.findings)) {
        parts.push_back(Shape(polygonsOf(projector.geometryOf(row, {compat::polygonGeometry}))).repaired());
        account.use(row);
    }
    account.close();
    return Shape::unionOf(parts);
}

QString answerArticle5(Run &run, const Shape &area, const std::vector<Contour> &contours) {
    constexpr double roundingOfCoordinates = 1; // m²; so much may lie outside merely because coordinates were rounded
    const auto outer = std::find_if(contours.begin(), contours.end(), [](const Contour &one) {
        return isLegalLevel(one.level) && !takesMeteoSurcharge(one.level);
    });
    if (outer == contours.end())
        fail(tr("AIRPORT_AREA can only be held against the level 1e-6, which is not given."));
    const Shape contour(outer->polygons);
    if (!contour.isEmpty() && !area.intersects(contour))
        run.findings.warn(tr("AIRPORT_AREA does not touch the 1e-6 contour. Check that it is this airport's."));
    const double outside = (contour - area).area();
    const bool needsDecree = outside > roundingOfCoordinates;
    run.outputs.value(param::needsDecree, needsDecree);
    if (needsDecree)
        return tr(
            "The 10⁻⁶ contour leaves the airport's own area, by %1 m², so the airport needs a full decree (art. 5).",
            fixed(outside, 0));
    return tr("The 10⁻⁶ contour stays within the airport's own area, so risk does not call for a full decree (art. 5). "
              "Noise may.");
}

} // namespace airportrisk
