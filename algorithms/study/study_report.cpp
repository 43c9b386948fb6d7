#include "algorithms/study/study_report.h"

#include "algorithms/decision/building_results.h"
#include "algorithms/decision/zone_changes.h"
#include "algorithms/layers/styles/level_legend.h"
#include "algorithms/presentation/figures.h"
#include "algorithms/presentation/report.h"
#include "algorithms/presentation/report_map.h"
#include "algorithms/presentation/sources.h"
#include "algorithms/scenario/buildings/building_uses.h"
#include "algorithms/study/motivation.h"
#include "engine/scenario/risk_weight.h"

namespace airportrisk {

namespace {

QString hectares(double squareMetres) {
    return fixed(squareMetres / 1e4, 2);
}

QString signedPercent(double now, double before) {
    return before > 0
               ? asText(now >= before ? "+" : "−") + fixed(100 * std::abs(now / before - 1), 1) + QStringLiteral(" %")
               : QStringLiteral("–");
}

TrafficSums totalOf(const StudiedScenario &scenario) {
    return riskWeightTable(scenario.loaded.scenario).front().sums;
}

QString nameOfReference(const StudyResults &study) {
    return (tr("Reference") + ' ' + (study.reference ? study.reference->loaded.scenarioName : QString())).trimmed();
}

void addFrontPage(Html &html, const StudyResults &study, const Findings &findings) {
    const LoadedScenario &loaded = study.actual.loaded;
    std::vector<Html::Row> rows;
    for (const auto &[label, text] :
         {std::pair(tr("Client"), study.texts.client), std::pair(tr("Author"), study.texts.author),
          std::pair(tr("Parameter set"), inUsersLanguage(asText(loaded.scenario.parameters.name))),
          std::pair(tr("Date"), longDate(QDate::currentDate()))})
        if (!text.isEmpty())
            rows.push_back({{label, text}});
    html.table({}, rows);
    html.heading(tr("Conclusions"));
    html.list(conclusionsOf(study));
    if (const int warnings = findings.count(Severity::Warning))
        html.reminder(tr("Read the %1 warning(s) in the annex before using these figures.", warnings));
    std::vector<Point> homes;
    for (std::size_t index = 0; study.buildings && index < study.buildings->listed.size(); ++index)
        if (const AssessedObject &one = study.buildings->listed[index]; one.zone != Zone::Outside && one.dwellings > 0)
            homes.push_back(one.object->footprint.box().centre());
    html.picture(reportMap(loaded.scenario, study.actual.zones(), study.actual.risk.grids.risk.box(), homes),
                 tr("Zones"), 0.88);
}

void addAreas(Html &html, const StudiedScenario &scenario) {
    html.heading(tr("Areas"));
    html.paragraph(tr(
        "Individual risk is the yearly chance that someone who is always at one place is killed there by an aircraft "
        "accident. A zone is its contour after stylising. Each area includes what lies inside it, the airport too."));
    std::vector<Html::Row> rows;
    for (const Contour &contour : scenario.risk.contours) {
        const auto zone = std::find_if(scenario.stylized.begin(), scenario.stylized.end(),
                                       [&contour](const StylizedZone &one) { return one.zone.level == contour.level; });
        const bool isZone = zone != scenario.stylized.end();
        rows.push_back({{isZone ? zoneLabel(contour.level) : tr("%1 per year", levelLabel(contour.level)),
                         contour.withMeteo ? tr("with meteo surcharge") : tr("without meteo surcharge"),
                         hectares(contour.area()), isZone ? hectares(zone->zone.area()) : QStringLiteral("–")}});
    }
    html.table({tr("Level"), {}, tr("Contour (ha)"), tr("Zone (ha)")}, rows, 2);
}

void addBuildings(Html &html, const BuildingAssessment &assessment, const QDate &date) {
    html.heading(tr("Buildings and dwellings"));
    html.paragraph(
        tr("As on %1. A building counts in the highest zone that it touches, with all its dwellings.", longDate(date)));
    std::vector<Html::Row> rows;
    for (const Zone zone : {Zone::Demolition, Zone::Restriction}) {
        QString name = zone == Zone::Demolition ? tr("Inside 10⁻⁵ (art. 10)") : tr("From 10⁻⁵ to 10⁻⁶ (art. 11)");
        for (const BuildingClass use : allBuildingClasses) {
            const BuildingCounts counts = assessment.of(zone, use);
            if (use == BuildingClass::Unknown && counts.standing.buildings + counts.planned.buildings == 0)
                continue;
            const auto dwellings = [&](const Tally &tally) {
                return use == BuildingClass::Dwelling && assessment.knowsUses ? fixed(tally.dwellings, 0) : QString();
            };
            rows.push_back(
                {{std::exchange(name, {}), labelOf(use), fixed(counts.standing.buildings, 0),
                  dwellings(counts.standing), fixed(counts.planned.buildings, 0), dwellings(counts.planned)}});
        }
    }
    html.table({tr("Zone"), tr("Class (art. 1)"), tr("Buildings"), tr("Dwellings"), tr("Planned buildings"),
                tr("Planned dwellings")},
               rows, 2);
    html.paragraph(
        tr("Under article 10, dwellings and vulnerable buildings lose their function and nothing new is built. Under "
           "article 11, new building other than a company dwelling needs a declaration of no objection."));
    html.paragraph(limitsOfBuildingData());
}

void addRiskWeight(Html &html, const StudiedScenario &scenario) {
    html.heading(tr("Total risk weight"));
    html.paragraph(tr("The TRG is the sum, over all movements, of the chance of an accident times the maximum take-off "
                      "weight. It has no meteo surcharge."));
    std::vector<Html::Row> rows;
    for (const RiskWeightRow &row : riskWeightTable(scenario.loaded.scenario))
        if (const std::string scope = row.scope; scope == "total" || scope == "category")
            rows.push_back({{scope == "total" ? tr("Total") : asText(row.name), fixed(row.sums.movements, 0),
                             fixed(row.sums.riskWeight, 4)}});
    html.table({tr("Category"), tr("Movements per year"), tr("TRG (tonnes per year)")}, rows, 1);
}

void addComparison(Html &html, const StudyResults &study, const StudiedScenario &reference) {
    html.heading(tr("Comparison"));
    std::vector<Html::Row> rows;
    const auto add = [&rows](const QString &what, double now, double before, int decimals) {
        rows.push_back({{what, fixed(now, decimals), fixed(before, decimals), signedPercent(now, before)}});
    };
    add(tr("Movements per year"), totalOf(study.actual).movements, totalOf(reference).movements, 0);
    add(tr("TRG (tonnes per year)"), totalOf(study.actual).riskWeight, totalOf(reference).riskWeight, 4);
    for (std::size_t index = 0; index < reference.stylized.size(); ++index) {
        const Contour &zone = study.actual.stylized[index].zone;
        add(zoneLabel(zone.level) + QStringLiteral(", ha"), zone.area() / 1e4,
            reference.stylized[index].zone.area() / 1e4, 2);
        if (const Zone which = takesMeteoSurcharge(zone.level) ? Zone::Demolition : Zone::Restriction;
            study.buildings && study.buildings->knowsUses)
            add(tr("Dwellings inside %1", levelLabel(zone.level)), study.buildings->inside(which).dwellings,
                study.buildings->inside(which, &BuildingCounts::before).dwellings, 0);
    }
    if (study.societal && study.societal->reference)
        rows.push_back(
            {{tr("Expected deaths per year"), significant(study.societal->risk.expectedDeaths),
              significant(study.societal->reference->expectedDeaths),
              signedPercent(study.societal->risk.expectedDeaths, study.societal->reference->expectedDeaths)}});
    const QString name = study.actual.loaded.scenarioName.isEmpty() ? tr("Scenario") : study.actual.loaded.scenarioName;
    html.table({{}, name, nameOfReference(study), tr("Change")}, rows, 1);
    rows.clear();
    for (const AreaChange &change : study.changes)
        rows.push_back({{levelLabel(change.gained.level), hectares(change.area), hectares(change.referenceArea),
                         hectares(change.gained.area()), hectares(change.lost.area())}});
    html.table({tr("Contour (ha)"), name, nameOfReference(study), tr("Gained"), tr("Lost")}, rows, 1);
}

void addSocietalRisk(Html &html, const FnCurves &curves) {
    html.heading(tr("Societal risk"));
    html.picture(drawPlots({fnPlot(curves)}, 1, PictureFormat::Svg), tr("FN plot"), 0.7);
    html.paragraph(tr("The curve gives how often an accident kills n or more people on the ground. The law sets no "
                      "limit on it for airports."));
}

/// Those inside in all variants, and those inside in at least one.
std::pair<int, int> dwellingsInVariants(const BuildingStock &stock, const std::vector<BuildingAssessment> &variants,
                                        Zone zone) {
    std::pair<int, int> dwellings;
    for (std::size_t index = 0; index < stock.objects.size(); ++index) {
        const auto isInside = [&](const BuildingAssessment &variant) { return variant.zones[index] >= zone; };
        const int own = stock.objects[index].isPlanned ? 0 : stock.objects[index].dwellings;
        dwellings.first += std::all_of(variants.begin(), variants.end(), isInside) ? own : 0;
        dwellings.second += std::any_of(variants.begin(), variants.end(), isInside) ? own : 0;
    }
    return dwellings;
}

void addSensitivity(Html &html, const StudyResults &study, const Sensitivity &sensitivity) {
    const std::vector<BuildingAssessment> &buildings = study.inVariants;
    html.part(tr("Sensitivity"));
    html.paragraph(whatARangeIs());
    html.list({rangeInWords(sensitivity, 0), rangeInWords(sensitivity, 1)});
    QStringList headers{tr("Variant"), tr("%1 contour (ha)", levelLabel(demolitionLevel)),
                        tr("%1 contour (ha)", levelLabel(restrictionLevel))};
    if (!buildings.empty())
        headers << tr("Dwellings inside %1", levelLabel(demolitionLevel))
                << tr("Dwellings inside %1", levelLabel(restrictionLevel));
    std::vector<Html::Row> rows;
    for (std::size_t variant = 0; variant < sensitivity.variants.size(); ++variant) {
        rows.push_back({{sensitivity.variants[variant].label, hectares(sensitivity.area(variant, 0)),
                         hectares(sensitivity.area(variant, 1))}});
        if (!buildings.empty())
            rows.back().cells << fixed(buildings[variant].inside(Zone::Demolition).dwellings, 0)
                              << fixed(buildings[variant].inside(Zone::Restriction).dwellings, 0);
    }
    const auto addSummary = [&](const QString &label, const Contour &inner, const Contour &outer,
                                std::pair<int, int> dwellings) {
        rows.push_back({QStringList{label, hectares(inner.area()), hectares(outer.area()), fixed(dwellings.first, 0),
                                    fixed(dwellings.second, 0)}
                            .mid(0, headers.size()),
                        true});
    };
    const auto dwellingsIn = [&](Zone zone) {
        return study.stock && !buildings.empty() ? dwellingsInVariants(*study.stock, buildings, zone) : std::pair(0, 0);
    };
    const std::pair inner = dwellingsIn(Zone::Demolition);
    const std::pair outer = dwellingsIn(Zone::Restriction);
    addSummary(tr("Inside in all variants"), sensitivity.bands[0].certain, sensitivity.bands[1].certain,
               {inner.first, outer.first});
    addSummary(tr("Inside in at least one"), sensitivity.bands[0].possible, sensitivity.bands[1].possible,
               {inner.second, outer.second});
    addSummary(tr("The zones, after stylising"), study.actual.stylized[0].zone, study.actual.stylized[1].zone,
               study.buildings ? std::pair(study.buildings->inside(Zone::Demolition).dwellings,
                                           study.buildings->inside(Zone::Restriction).dwellings)
                               : std::pair(0, 0));
    html.table(headers, rows, 1);
    html.picture(reportMap(study.actual.loaded.scenario, {sensitivity.bands[0].possible, sensitivity.bands[1].possible},
                           study.actual.risk.grids.risk.box()),
                 tr("Inside in at least one"), 0.7);
    html.paragraph(tr("The map shows all that is inside in at least one variant. The layer bands in results.gpkg has "
                      "what is inside in all."));
    for (const Plot &plot : tornadoPlots(sensitivity))
        html.picture(drawPlots({plot}, 1, PictureFormat::Svg), plot.title, 0.55);
}

void addCuts(Html &html, const std::vector<StylizedZone> &zones) {
    html.heading(tr("Stylising"));
    html.paragraph(tr("The zones are a proposal by the rules of chapter 6, which leaves the final line to the "
                      "competent authority. The layer of pieces in results.gpkg shows each one."));
    std::vector<Html::Row> rows;
    for (const StylizedZone &zone : zones) {
        std::map<std::pair<ZoneChange::Kind, ZoneChange::Rule>, std::pair<int, double>> sums;
        for (const ZoneChange &change : zone.changes) {
            auto &[pieces, area] = sums[{change.kind, change.rule}];
            ++pieces;
            area += change.piece.area();
        }
        QString name = zoneLabel(zone.zone.level);
        const std::array kinds{tr("Removed"), tr("Added"), tr("Kept for a building")};
        for (const auto &[key, sum] : sums)
            rows.push_back({{std::exchange(name, {}), kinds[key.first], labelOf(key.second), fixed(sum.first, 0),
                             fixed(sum.second, 0)}});
    }
    if (rows.empty())
        html.paragraph(tr("None."));
    else
        html.table({tr("Zone"), tr("Change"), tr("Rule"), tr("Pieces"), tr("Area (m²)")}, rows, 3);
}

} // namespace

QString longDate(const QDate &date) {
    return QLocale(language()).toString(date, QStringLiteral("d MMMM yyyy"));
}

QStringList conclusionsOf(const StudyResults &study) {
    const Contour &inner = study.actual.stylized.front().zone;
    const Contour &outer = study.actual.stylized.back().zone;
    QStringList sentences{
        outer.polygons.empty() ? tr("The risk reaches 10⁻⁶ nowhere, so there are no zones.")
        : inner.polygons.empty()
            ? tr("The restriction zone (10⁻⁶) covers %1 ha. There is no demolition zone (10⁻⁵).",
                 hectares(outer.area()))
            : tr("The restriction zone (10⁻⁶) covers %1 ha, of which %2 ha is demolition zone (10⁻⁵).",
                 hectares(outer.area()), hectares(inner.area()))};
    sentences << (study.buildings ? conclusionsOf(*study.buildings)
                                  : QStringList{tr("No buildings were given, so no dwellings are counted.")});
    const TrafficSums total = totalOf(study.actual);
    sentences << tr("The total risk weight is %1 tonnes per year, from %2 movements.", significant(total.riskWeight),
                    fixed(total.movements, 0));
    if (study.reference)
        sentences << tr("%1: the restriction zone changes by %2, and the total risk weight by %3.",
                        tr("Against %1", study.reference->loaded.scenarioName.isEmpty()
                                             ? tr("the reference")
                                             : study.reference->loaded.scenarioName),
                        signedPercent(outer.area(), study.reference->stylized.back().zone.area()),
                        signedPercent(total.riskWeight, totalOf(*study.reference).riskWeight));
    if (study.sensitivity)
        sentences << rangeInWords(*study.sensitivity, 1) + ' ' + whatARangeIs();
    if (!study.article5.isEmpty())
        sentences << study.article5;
    if (study.societal) {
        const SocietalRisk &risk = study.societal->risk;
        const double frequency = risk.frequencies[0].size() >= 10 ? risk.frequency(10) : 0;
        constexpr double negligible = 1e-10;
        sentences << (frequency < negligible
                          ? tr("An accident with ten or more deaths on the ground is rarer than 10⁻¹⁰ per year.")
                          : tr("An accident with ten or more deaths on the ground is expected once in %1 years.",
                               fixed(QString::number(1 / frequency, 'e', 1).toDouble(), 0)));
    }
    return sentences;
}

Html studyReport(const StudyResults &study, const Findings &findings, const Progress &progress) {
    Html html;
    addFrontPage(html, study, findings);
    html.part(tr("Results"));
    html.paragraph(disclaimer());
    addAreas(html, study.actual);
    if (study.buildings)
        addBuildings(html, *study.buildings, study.buildingDate);
    addRiskWeight(html, study.actual);
    if (study.reference)
        addComparison(html, study, *study.reference);
    if (study.societal)
        addSocietalRisk(html, *study.societal);
    addCuts(html, study.actual.stylized);
    addMotivation(html, study);
    if (study.sensitivity)
        addSensitivity(html, study, *study.sensitivity);
    html.part(tr("Annex: the calculation"));
    addAudit(html, study.actual.loaded, study.actual.risk, findings, progress, study.checksums);
    return html;
}

} // namespace airportrisk
