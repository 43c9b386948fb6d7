#include "algorithms/shared/contour_layer.h"

#include "algorithms/layers/geo/geometry.h"
#include "algorithms/scenario/schema/zone_tables.h"
#include "algorithms/tables/row_account.h"
#include "algorithms/tables/values/words.h"
#include "engine/risk/individual_risk.h"
#include "engine/zones/stylize.h"

namespace airportrisk {
namespace {

Allowance allowanceStatedIn(const Row &row) {
    if (parseYesNo(row.text(fields::contourMeteo)).value_or(false))
        return Allowance::Surcharge;
    return parseYesNo(row.text(fields::contourEnvelope)).value_or(false) ? Allowance::Envelope : Allowance::None;
}

} // namespace

std::optional<double> levelOf(const Row &row) {
    const std::optional<double> level = row.number(fields::contourLevel);
    return level ? std::optional(QString::number(*level, 'e', 6).toDouble()) : level;
}

std::vector<Contour> readContours(const Table &table, const WorkingCrs &workingCrs, Findings &findings) {
    table.requireRows(findings);
    if (table.layout().unrecognised.contains(QLatin1String("change")))
        table.report(findings, Severity::Error,
                     tr("it has a field change, so it holds pieces that were changed and not contours or zones."));
    const Projector projector(table, workingCrs, findings);
    std::vector<Contour> contours;
    RowAccount account(table, findings);
    for (const Row &row : table.rows(findings)) {
        const std::optional<double> level = levelOf(row);
        const bool isEmpty = table.hasGeometry() && !row.hasGeometry();
        const QgsGeometry geometry = isEmpty ? QgsGeometry() : projector.geometryOf(row, {compat::polygonGeometry});
        if (!level)
            continue;
        account.use(row);
        contours.push_back({*level, allowanceStatedIn(row), {}, polygonsOf(geometry)});
    }
    account.close();
    return envelopeOf(contours);
}

std::vector<Contour> contoursOfRasters(const RiskRaster &risk, const std::optional<RiskRaster> &withMeteo,
                                       const std::vector<double> &levels, Findings &findings,
                                       const Progress &progress) {
    if (isEnvelope(risk.tags))
        findings.add({Severity::Warning,
                      tr("it is an envelope of weather years, but contours below 1e-5 take the mean use."),
                      risk.label});
    else if (risk.tags.value(tags::content) == QLatin1String("risk_meteo"))
        findings.add({Severity::Warning,
                      tr("it includes the meteo surcharge, which contours below 1e-5 must not (2.7)."), risk.label});
    if (withMeteo) {
        requireAligned(risk, *withMeteo);
        if (withMeteo->tags.value(tags::checksum) != risk.tags.value(tags::checksum))
            findings.add(
                {Severity::Warning, tr("it was calculated from other inputs than %1.", risk.label), withMeteo->label});
    }
    if (!risk.grid.box().contains(risk.reach().value_or(Box())))
        findings.add({Severity::Warning,
                      tr("it lacks a part of the risk above 1e-6, so its contours and their areas are too small."),
                      risk.label});
    const Allowance allowance = withMeteo && isEnvelope(withMeteo->tags) ? Allowance::Envelope : Allowance::Surcharge;
    if (allowance == Allowance::Envelope && std::any_of(levels.begin(), levels.end(), takesMeteoSurcharge))
        findings.add({Severity::Note,
                      tr("it has only the highest weather year of each cell, so its contours can be slightly larger "
                         "than the envelope that 'Individual risk' draws."),
                      withMeteo ? withMeteo->label : QString()});
    std::vector<Contour> contours =
        traceContours(risk.grid, withMeteo ? &withMeteo->grid : nullptr, levels, progress, allowance);
    for (const Contour &contour : contours) {
        const RiskRaster &traced = contour.allowance != Allowance::None && withMeteo ? *withMeteo : risk;
        if (!traced.grid.box().expandedBy(-edgeMargin).contains(contour.box()))
            findings.add({Severity::Warning,
                          tr("the %1 contour comes within 200 m of its edge (2.1), and may be cut off.", contour.level),
                          traced.label});
    }
    return contours;
}

} // namespace airportrisk
